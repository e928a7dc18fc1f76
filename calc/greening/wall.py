"""Checking a whole wall: the greening check, once for each kind of piece."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

from calc.core.check.formula import GEOMETRY, Quantity
from calc.core.check.outputs import Record
from calc.core.check.result import Checked, check
from calc.core.check.sheet import Sheet
from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.resolve.job import Resolved
from calc.greening import facade_model, strips, wall_remarks
from calc.greening.advice import holds, thinnest
from calc.greening.facade_job import Facade, FacadeCheck, SupportCheck
from calc.greening.job import WALL_ZONES
from calc.greening.pieces import SHORTEST_PIECE, PieceKind, WallLayout, lay_out
from calc.greening.wall_job import KindOfPiece, Pieces, Wall, WallCheck, Zone
from calc.wind.site import wind_on

R = TypeVar("R", bound=Record)

_OF_THE_WORST = ["force", "utilisation", "deflection", "breaking_load", *SupportCheck.outputs]
_PIECES = Quantity("cables", "n_p", "", strips.METHOD)
_CORNER_PIECES = Quantity("corner_cables", "n_pA", "", strips.METHOD)
_LENGTH_OF_PIECES = Quantity("cable_length", "L_c", "m", GEOMETRY)


def check_wall(one_cable: Declaration, wall: Wall, sheet: Sheet) -> WallCheck:
    """A wall's cables, cut around its openings: how many, how thick, and where each is fixed."""
    qp = wind_on(wall, sheet).qp
    layout = lay_out(wall, strips.cut(wall, sheet))
    if not layout.kinds:
        raise InputError("windows", "no_cable_left", least=SHORTEST_PIECE)
    kinds = [
        Pieces(kind.zone, layout.kinds[kind], _check_piece(one_cable, wall, kind, sheet))
        for kind in _to_check(wall, layout)
    ]
    zones = {z: own for z in WALL_ZONES[::-1] if (own := [k for k in kinds if k.zone == z])}

    cables, corner = _count(kinds), _count(zones.get("corner", ()))
    if wall.openings:
        sheet.take(_PIECES, cables)
        sheet.take(_CORNER_PIECES, corner)
        length = sheet.take(_LENGTH_OF_PIECES, sum(k.number * k.check.cable_length for k in kinds))
    else:
        length = facade_model.length_to_order(cables, wall.total_length, wall.end_allowance, sheet)

    wall_remarks.gather(wall, layout, list(zones.values()), sheet)
    return WallCheck(
        cables=cables,
        corner_cables=corner,
        corner_length=layout.strips.corner_length,
        corner_diameter=wall.diameter_in("corner") if "corner" in zones else None,
        middle_diameter=wall.diameter_in("middle") if "middle" in zones else None,
        qp=qp,
        cable_length=length,
        anchor_count=2 * cables,
        bracket_count=sum(each.number * each.check.bracket_count for each in kinds),
        zones=[_row(Zone, own) for own in zones.values()],
        kinds=[_row(KindOfPiece, [k], spans=[*k.check.job.spans]) for k in kinds]
        if wall.openings
        else None,
        fixing_points=layout.fixing_points,
        pieces=kinds,
        layout=layout,
        **{name: _largest(kinds, name) for name in _OF_THE_WORST},
    )


def choose_diameters(wall: Wall, runs: Callable[..., Iterator[Checked | None]]) -> dict[str, Any]:
    """Each zone is tried alone. The rope that its longest piece needs is mostly enough for all."""

    def in_zone(zone: str, least: int = 0, **only: bool) -> int:
        return thinnest(lambda diameter: runs(diameters={zone: diameter}, **only), least)

    if wall.diameter:
        return {}
    found = {zone: in_zone(zone, only_longest=True) for zone in WALL_ZONES}
    if not all(map(holds, runs(**_as_inputs(found)))):
        found = {zone: in_zone(zone, least) for zone, least in found.items()}
    return _as_inputs(found)


def _as_inputs(diameters: dict[str, int]) -> dict[str, Any]:
    one, *others = set(diameters.values())
    return {"diameters": diameters} if others else {"diameter": one}


def _to_check(wall: Wall, layout: WallLayout) -> list[PieceKind]:
    """All, unless a diameter is being tried."""
    kinds = [kind for kind in layout.kinds if wall.diameter_in(kind.zone)]
    return kinds[:1] if vars(wall).get("only_longest") else kinds


def _check_piece(one_cable: Declaration, wall: Wall, kind: PieceKind, sheet: Sheet) -> FacadeCheck:
    """As a cable of its own, with the full width and plant load."""
    values = {**dict.fromkeys(Facade.fields), **vars(wall), "facade_width": None}
    values |= {"wall_zone": kind.zone, "diameter": wall.diameter_in(kind.zone)}
    values |= {"spans": [*kind.spans], "direction": "vertical"}
    cable: FacadeCheck = check(Resolved(one_cable, values, sheet.given, {}, {}), sheet.assumed)
    return cable.but(origins={})  # The wall's own working has the site.


def _count(kinds: Sequence[Pieces]) -> int:
    return sum(each.number for each in kinds)


def _largest(kinds: Sequence[Pieces], name: str) -> Any:
    values = (vars(each.check).get(name) for each in kinds)
    return max((each for each in values if each is not None), default=None)


def _row(row: type[R], kinds: Sequence[Pieces], **more: Any) -> R:
    own = {"wall_zone": kinds[0].zone, "cables": _count(kinds), **more}
    return row(**{name: own.get(name) or _largest(kinds, name) for name in row.outputs})
