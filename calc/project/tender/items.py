"""A tender's items. Like works share one, which then states the highest of their demands."""

from collections.abc import Iterator, Sequence
from functools import reduce

from calc.core.check.items import Item, Work
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.project import outline
from calc.project.positions import Position
from calc.project.tender import stating
from calc.project.tender.model import Block, TenderItem, Trade

Works = list[tuple[Position, Work]]


def works_of(position: Position, lang: str) -> list[Work]:
    result = position.calculated
    return list(result.calculator.specifying.works(result.job, result, result.words(lang)))


def trades(positions: Sequence[Position], snow: Sequence[Result], words: Words) -> list[Trade]:
    """Within a trade, the items of each kind of work stand together, as they first appear."""
    found: dict[str, dict[str, dict[object, Works]]] = {}
    for position in (each for each in positions if each.quantity):
        for work in works_of(position, words.lang):
            kinds = found.setdefault(position.calculated.words(words.lang)("trade"), {})
            key = work.item.product, _mark(position, work)
            kinds.setdefault(work.item.code, {}).setdefault(key, []).append((position, work))
    items = {t: [w for kind in kinds.values() for w in kind.values()] for t, kinds in found.items()}
    digits, numbered = max([2, *(len(str(len(each))) for each in items.values())]), []
    for number, (title, shared) in enumerate(items.items(), 1):
        entries = [_entry(f"{n:0{digits}}", each, snow, words) for n, each in enumerate(shared, 1)]
        numbered.append(Trade(f"{number:02}", title, entries))
    return numbered


def _mark(position: Position, work: Work) -> str:
    """Empty only for a work whose own part was checked, in a position that has passed."""
    if position.calculated.status != "ok":
        return "not_passed"
    return "" if position.calculated.status_of(work.part) == "ok" else "unchecked"


def _entry(number: str, works: Works, snow: Sequence[Result], words: Words) -> TenderItem:
    positions = list({each.id: each for each, _ in works}.values())
    total = reduce(Item.plus, (work.item.times(each.quantity) for each, work in works))
    result, first, mark = positions[0].calculated, works[0][1], _mark(*works[0])
    own = result.words(words.lang)
    short = own(f"work.{total.code}", variant=total.variant)
    short = words(f"tender.short_{mark}", text=short) if mark else short
    included = [own(f"spec.{name}", value=n * total.amount) for name, n in first.includes.items()]
    problems = outline.gathered(positions, lambda each: each.problems(words.lang))
    statuses = outline.gathered(positions, lambda each: [each.headline(words).text])
    warning = words("tender.not_passed" if mark == "not_passed" else "tender.warnings")
    long = [
        *([Block(warning, problems)] if problems or mark == "not_passed" else ()),
        Block(own(f"task.{total.code}"), [*total.facts("spec", own), *included]),
        *(_snow(snow, positions, words) if first.premises else ()),
        Block(own(f"proof.{total.code}")),
        Block(words("tender.positions"), list(_scopes(works, words))),
        Block(words("tender.status"), statuses),
    ]
    return TenderItem(number, short, long, total.amount, total.unit)


def _snow(snow: Sequence[Result], positions: Sequence[Position], words: Words) -> Iterator[Block]:
    """The project's. A position that has a snow of its own states that among its premises."""
    jobs = [each.calculated for each in positions]
    if not (name := jobs[0].calculator.from_project.snow):
        return
    if not snow and any(job.inputs[name] is None for job in jobs):
        yield Block(words("tender.no_snow"))
    for each in snow:
        yield Block(words("tender.snow"), list(stating.demands(each, words.lang)))


def _scopes(works: Works, words: Words) -> Iterator[str]:
    """How much each position has, and on what basis. Those on the same basis share a line."""
    alike: dict[str, dict[str, Item]] = {}
    for position, work in works:
        amounts = alike.setdefault(_basis(position, work, words), {})
        amounts[position.id] = work.item.times(position.quantity).plus(amounts.get(position.id))
    for basis, amounts in alike.items():
        where = ", ".join(
            f"{id} ({words.amount(item.amount, item.unit or words('tender.pieces'))})"
            for id, item in amounts.items()
        )
        yield words.pair(where, basis) if basis else where


def _basis(position: Position, work: Work, words: Words) -> str:
    whole, scope = position.calculated, work.scope
    if scope and position.quantity != 1:
        scope = f"{position.quantity}\u00a0×\u00a0({scope})"
    premises = stating.premises(work.of or whole, whole, work.premises, words.lang)
    return words.listing([scope, *(premises if work.premises else ())])
