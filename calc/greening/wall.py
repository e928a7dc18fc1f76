"""Checking a whole wall: the greening check, once for each kind of cable."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from calc.core.check.result import Checked, check
from calc.core.check.sheet import Sheet
from calc.core.declaration import Declaration
from calc.core.paths import Path
from calc.core.resolve.job import Resolved
from calc.greening import facade_model, strips
from calc.greening.advice import thinnest
from calc.greening.facade_job import Facade, FacadeCheck, SupportCheck
from calc.greening.job import WALL_ZONES
from calc.greening.wall_job import Wall, WallCheck, Zone
from calc.wind.site import wind_on

_OF_THE_WORST = ["force", "utilisation", "breaking_load", *SupportCheck.outputs]


def check_wall(one_cable: Declaration, wall: Wall, sheet: Sheet) -> WallCheck:
    """A wall's cables by zone: how many, how thick, and the forces on their supports."""
    qp = wind_on(wall, sheet).qp
    cut = strips.cut(wall, sheet)
    zones = [zone for zone in cut.by_zone if wall.diameter_in(zone)]
    cables = {zone: _check_zone(one_cable, wall, zone, sheet) for zone in zones}
    length = facade_model.length_to_order(cut.cables, wall.total_length, wall.end_allowance, sheet)

    _gather(cables.values(), sheet)
    return WallCheck(
        cables=cut.cables,
        corner_cables=cut.corner,
        corner_length=cut.corner_length,
        corner_diameter=wall.diameter_in("corner") if "corner" in zones else None,
        middle_diameter=wall.diameter_in("middle") if "middle" in zones else None,
        qp=qp,
        cable_length=length,
        anchor_count=2 * cut.cables,
        bracket_count=(len(wall.spans) - 1) * cut.cables,
        zones=[_row(zone, cut.by_zone[zone], cable) for zone, cable in cables.items()],
        **{name: _largest(cables.values(), name) for name in _OF_THE_WORST},
    )


def choose_diameters(wall: Wall, runs: Callable[..., Iterator[Checked | None]]) -> dict[str, Any]:
    """Each zone is tried alone."""

    def in_zone(zone: str) -> int:
        return thinnest(lambda diameter: runs(diameters={zone: diameter}))

    return {} if wall.diameter else {"diameters": {zone: in_zone(zone) for zone in WALL_ZONES}}


def _check_zone(one_cable: Declaration, wall: Wall, zone: str, sheet: Sheet) -> FacadeCheck:
    values = {**dict.fromkeys(Facade.fields), **vars(wall), "facade_width": None}
    values |= {"wall_zone": zone, "diameter": wall.diameter_in(zone), "direction": "vertical"}
    cable: FacadeCheck = check(Resolved(one_cable, values, sheet.given, {}, {}), sheet.assumed)
    return cable.but(origins={})  # The wall's own working has the site.


def _largest(cables: Iterable[FacadeCheck], name: str) -> Any:
    return max((each.value(name) for each in cables if each.value(name) is not None), default=None)


def _row(zone: str, count: int, cable: FacadeCheck) -> Zone:
    values: dict[str, Any] = {name: vars(cable).get(name) for name in Zone.outputs}
    values |= {"wall_zone": zone, "cables": count}
    return Zone(**values)


def _gather(cables: Iterable[FacadeCheck], sheet: Sheet) -> None:
    """Each zone's checks and steps. Of remarks that differ only in their figures, the first."""
    said = {(each.code, each.row, None) for each in sheet.remarks}
    for number, cable in enumerate(cables, 1):
        for part, utilisation in cable.parts.items():
            sheet.row("zones", number).check(part, utilisation)
        sheet.annexes[Path("zones", number)] = cable
        sheet.idle |= cable.idle
        for name, limit, _ in (each for each in cable.limits if each.name in Zone.outputs):
            sheet.never_round_across(f"zones.{number}.{name}", limit)
        for remark in cable.remarks:
            key: Any = remark.code, remark.row, remark.values.get("name")
            if remark.kind != "fails" and key not in said:
                said.add(key)
                sheet.remarks.append(remark)
    sheet.note("whole_wall")
