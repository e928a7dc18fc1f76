"""What to order for greening cables, one item for each product, and what a tender asks for."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calc.core.check.items import Item, Work, merged
from calc.core.numbers import fixed
from calc.core.texts import Words
from calc.greening import facade_model
from calc.greening.bracket_checks import differ
from calc.greening.facade_job import BETWEEN, ENDS, Bracketed, Facade, FacadeCheck
from calc.greening.job import Cable, CableCheck, Planted
from calc.greening.wall_job import Pieces, Wall, WallCheck
from calc.products.brackets import ANCHORS_A_PLATE

_PREMISES = ["qp", "plant", "load_class", "plant_load", "density", "wall_zone", "cpe"]
_PREMISES += ["direction", "brackets", "width", "pretension"]


def _rope(job: Planted, check: CableCheck | FacadeCheck, length: float, cables: int) -> Item:
    """Its allowance does not make it another product."""
    metres = facade_model.cut_length(cables, length, job.end_allowance or 0)
    details = {"breaking_load": check.breaking_load, "stiffness": job.stiffness}
    cut = float(fixed(facade_model.cut_length(1, length, job.end_allowance or 0), 3, "up"))
    size = str(check.diameter)
    return Item("cable", size, metres, "m", job.rope_product, details, cuts={cut: cables})


def cable_items(cable: Cable, check: CableCheck) -> list[Item]:
    demands = {"along": max(check.anchor_top, check.anchor_bottom), "normal": check.anchor_normal}
    ends = Item("end_anchor", str(check.diameter), 2, "", demands=demands)
    return [_rope(cable, check, cable.length, 1), ends]


def _kind(job: Bracketed, is_other: bool) -> dict[str, Any]:
    names = BETWEEN if is_other else ENDS
    details = {
        each: getattr(job, names[each]) for each in ("diameter", "wall", "strength", "moment")
    }
    if job.stand_off and job.insulation is not None:
        details["lever"] = job.stand_off + job.insulation
    else:
        details["stand_off"] = job.stand_off
    name = job.between_product if is_other else job.bracket_product
    return {"name": name, "details": details | {"plate": job.anchor_spacing}}


def _on_an_anchor(check: FacadeCheck) -> dict[str, float | None]:
    return {"design_tension": check.fixing_tension, "design_shear": check.fixing_shear}


def facade_items(job: Bracketed, check: FacadeCheck, cables: int = 0) -> list[Item]:
    """For so many `cables`, if they are not the check's own."""
    cables, size = cables or check.cables, str(check.diameter)
    first, *between, last = check.supports

    def supports(code: str, of: list[Any], is_other: bool) -> Item:
        forces = ("along", "normal", "downward", "moment")
        demands = {n: max((getattr(each, n) or 0 for each in of), default=0) for n in forces}
        demands["design_moment"] = demands.pop("moment")
        return Item(code, size, len(of) * cables, "", demands=demands, **_kind(job, is_other))

    anchors = ANCHORS_A_PLATE * len(check.supports) * cables if job.anchor_spacing else 0
    approved = {"tension": job.anchor_tension_resistance, "shear": job.anchor_shear_resistance}
    forces = {} if any(approved.values()) else _on_an_anchor(check)
    items = [
        _rope(job, check, job.total_length, cables),
        supports("end_anchor", [first, last], False),
        supports(f"{job.brackets}_bracket", between, differ(job)),
        Item("wall_anchor", "", anchors, "", job.anchor_product, approved, forces),
    ]
    return [item for item in items if item.amount]


def cable_size(cable: Cable, words: Words) -> str:
    return words.amount(cable.length, "m")


def facade_size(job: Bracketed, words: Words) -> str:
    return job.fields["spans"].shown(job.spans, {}, words)


def _works(
    job: Planted,
    items: Sequence[Item],
    force: float,
    scope: str,
    parts: Mapping[str, str],
    words: Words,
) -> list[Work]:
    """The rope comes first. Whatever rope is offered must hold the force."""
    rope, *fittings = (each._replace(name=None) for each in items)
    ends = "scope.with_allowance" if job.end_allowance else "scope.no_allowance"
    scope = f"{scope}, {words(ends, allowance=job.end_allowance or 0)}"
    return [
        Work(rope._replace(demands={"force": force}), "cable", _PREMISES, scope),
        *(Work(each, parts.get(each.code, "anchors")) for each in fittings),
    ]


def cable_works(cable: Cable, check: CableCheck, words: Words) -> list[Work]:
    scope = words("scope.cables", count=1, spans=cable_size(cable, words))
    return _works(cable, cable_items(cable, check), check.force, scope, {}, words)


def _over_brackets(kinds: Sequence[Pieces], words: Words) -> list[Work]:
    """Of cables with one rope."""
    scopes = (
        words("scope.cables", count=each.number, spans=facade_size(each.check.job, words))
        for each in kinds
    )
    job = max((each.check.job for each in kinds), key=lambda each: len(each.spans))
    between = "between" if differ(job) else "bracket"
    parts = {"end_anchor": "bracket", f"{job.brackets}_bracket": between}
    items = merged(
        item._replace(demands=_on_an_anchor(check)) if item.code == "wall_anchor" else item
        for _, number, check in kinds
        for item in facade_items(check.job, check, number)
    )
    force = max(each.check.force for each in kinds)
    return _works(job, items, force, "; ".join(scopes), parts, words)


def facade_works(job: Facade, check: FacadeCheck, words: Words) -> list[Work]:
    return _over_brackets([Pieces(job.wall_zone or "", check.cables, check)], words)


def wall_items(wall: Wall, check: WallCheck) -> list[Item]:
    """The ropes, the thickest first, and then what holds them."""
    items = merged(i for _, n, piece in check.pieces for i in facade_items(piece.job, piece, n))
    codes = ["cable", "end_anchor", f"{wall.brackets}_bracket", "wall_anchor"]
    return sorted(items, key=lambda each: (codes.index(each.code), -int(each.variant or 0)))


def wall_order(check: WallCheck, words: Words) -> Iterator[str]:
    """A line for each item. A rope has its cut lengths, and its own force and utilisation."""
    for item in wall_items(check.job, check):
        amount = words.amount(item.amount, item.unit) if item.unit else f"{item.amount:.0f}\u00a0×"
        line = f"{amount} {item.label(words)}."
        yield f"{line} {_of_a_rope(item, check, words)}" if item.code == "cable" else line
    if not check.job.anchor_spacing:
        yield words("order.no_plate", supports=check.anchor_count + check.bracket_count)


def _of_a_rope(item: Item, check: WallCheck, words: Words) -> str:
    own = [each.check for each in check.pieces if str(each.check.diameter) == item.variant]
    worst = max(own, key=lambda each: each.force)
    cuts = (f"{count}\u00a0×\u00a0{words.amount(length, 'm')}" for length, count in item.cut_list)
    figures = {name: worst.shown(name, words.lang) for name in ("force", "utilisation")}
    key = "order.with_allowance" if check.job.end_allowance else "order.no_allowance"
    return f"{words(key, cuts=words.listing(cuts))} {words('order.figures', **figures)}"


def wall_size(wall: Wall, words: Words) -> str:
    sizes = wall.planted_width, wall.total_length
    width, height = (words.number(round(each, 3)) for each in sizes)
    return f"{width}\u00a0×\u00a0{height}\u00a0m"


def wall_works(wall: Wall, check: WallCheck, words: Words) -> list[Work]:
    zones = ([k for k in check.pieces if k.zone == zone.wall_zone] for zone in check.zones)
    return [
        each._replace(of=kinds[0].check) for kinds in zones for each in _over_brackets(kinds, words)
    ]
