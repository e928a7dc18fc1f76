"""Checking a whole wall: each of its zones as a cable over several brackets."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from calc.core.check.items import Item, Work
from calc.core.check.result import Result, Working
from calc.core.check.sheet import Confirm, Remark, Scrap, Sheet
from calc.core.declaration import Declaration
from calc.core.explore.case import work
from calc.core.texts import Words, phrase
from calc.greening import facade_model, order, strips
from calc.greening.facade_job import Facade, SupportCheck
from calc.greening.job import WALL_ZONES, thinnest
from calc.greening.wall_job import Wall, WallCheck, Zone
from calc.wind.site import Site

_OF_THE_PLAN = ("wall_length", "building_depth")  # A wall always uses them, for its zones.
_OF_THE_WORST = ["force", "utilisation", "breaking_load", *SupportCheck.outputs]


def check_wall(one_cable: Declaration, wall: Wall, sheet: Sheet) -> WallCheck:
    """A wall's cables by zone: how many, how thick, and the forces on their supports."""
    cut = cut_into_strips(wall, sheet, sheet)
    zones = [zone for zone in cut.by_zone if wall.diameter_in(zone)]
    checked = {zone: _check_zone(one_cable, wall, zone, sheet) for zone in zones}
    worst: dict[str, Any] = {name: _largest(checked.values(), name) for name in _OF_THE_WORST}
    cable_length = facade_model.length_to_order(
        cut.cables, wall.total_length, wall.end_allowance, sheet
    )

    _gather(checked, sheet)
    sheet.advice = partial(
        _advise, list(checked.values()), partial(_passes, one_cable, wall, sheet)
    )
    return WallCheck(
        cables=cut.cables,
        corner_cables=cut.corner,
        corner_length=cut.corner_length,
        corner_diameter=wall.diameter_in("corner") if "corner" in zones else None,
        middle_diameter=wall.diameter_in("middle") if "middle" in zones else None,
        qp=wall.qp,
        cable_length=cable_length,
        anchor_count=2 * cut.cables,
        bracket_count=(len(wall.spans) - 1) * cut.cables,
        zones=[_row(zone, cut.by_zone[zone], result) for zone, result in checked.items()],
        **worst,
    )


def cut_into_strips(wall: Wall, check: Sheet, sheet: Sheet) -> strips.Strips:
    """By the code of the site that the `check` has."""
    pressure = check.origins.get("qp")
    return strips.cut(wall, Site.of(pressure).code if pressure else None, sheet)


def choose_diameters(wall: Wall, passes: Callable[..., bool]) -> dict[str, Any]:
    """Each zone is tried alone."""

    def in_zone(zone: str) -> int:
        return thinnest(lambda diameter: passes(diameters={zone: diameter}))

    return {} if wall.diameter else {"diameters": {zone: in_zone(zone) for zone in WALL_ZONES}}


def _check_zone(one_cable: Declaration, wall: Wall, zone: str, sheet: Sheet) -> Result:
    values: dict[str, Any] = {name: vars(wall).get(name) for name in Facade.fields}
    values |= {"wall_zone": zone, "diameter": wall.diameter_in(zone)}
    values |= {"direction": "vertical", "facade_width": None}
    own = type(sheet)()
    own.origins, own.chosen = dict(sheet.origins), sheet.chosen
    result = work(Working(one_cable, Facade(**values), set(), own, values))
    own.origins = {}  # The wall's own sheet shows them.
    return result


def _largest(results: Iterable[Result], name: str) -> float | None:
    values = (each.value(name) for each in results)
    return max((each for each in values if each is not None), default=None)


def _row(zone: str, cables: int, result: Result) -> Zone:
    values: dict[str, Any] = {name: vars(result).get(name) for name in Zone.outputs}
    values |= {"wall_zone": zone, "cables": cables}
    return Zone(**values)


def _gather(checked: Mapping[str, Result], sheet: Sheet) -> None:
    """Each zone's checks and steps, and every remark once."""
    remarks: list[Remark] = []
    for number, (zone, result) in enumerate(checked.items(), 1):
        own = result.working.sheet
        for part, utilisation in own.parts.items():
            if utilisation is None:
                sheet.unchecked(part)
            else:
                sheet.row("zones", number).check(part, utilisation)
        sheet.annexes.append((phrase(f"result.wall_zone.{zone}"), result))
        remarks += [each for each in own.remarks if each.level != "fails"]
    sheet.remarks += _once(each for each in remarks if each.values.get("name") not in _OF_THE_PLAN)
    sheet.note("whole_wall")


def _once(remarks: Iterable[Remark]) -> list[Remark]:
    """Of those that differ only in their figures, the first."""
    first: dict[object, Remark] = {}
    for each in remarks:
        first.setdefault((each.code, each.row, each.values.get("name")), each)
    return list(first.values())


def _passes(one_cable: Declaration, wall: Wall, check: Sheet, changes: Mapping[str, Any]) -> bool:
    trial = Scrap()
    trial.origins = check.origins
    check_wall(one_cable, wall.but(**changes), trial)
    return trial.status == "ok"


def _advise(
    results: Sequence[Result], passes: Confirm, sheet: Sheet, confirm: Confirm
) -> dict[str, int | None]:
    """What the most loaded zone suggests comes first. Each is confirmed for the whole wall."""
    diameters, remarks, bars = [], [], dict[str, int]()
    for result in sorted(results, key=lambda each: -each.value("force")):
        own, advice = Sheet(), result.working.sheet.advice
        assert advice
        found = advice(own, lambda changes: passes(changes) and confirm(changes))
        diameters.append(found["min_diameter"])
        bars = {name: D for name, D in found.items() if D and name != "min_diameter"} | bars
        remarks += own.remarks
        sheet.offers = own.offers | sheet.offers
    sheet.remarks += _once(remarks)
    return {"min_diameter": max(diameters) if all(diameters) else None, **bars}


def wall_items(wall: Wall, check: WallCheck) -> list[Item]:
    zones = zip(check.zones, check.working.sheet.annexes, strict=True)
    return [
        each for zone, (_, cable) in zones for each in order.facade_items(wall, cable, zone.cables)
    ]


def wall_size(wall: Wall, words: Words) -> str:
    planted = wall.facade_width or wall.wall_length - wall.start
    width, height = (words.number(round(each, 3)) for each in (planted, wall.total_length))
    return f"{width}\u00a0×\u00a0{height}\u00a0m"


def wall_works(wall: Wall, check: WallCheck, words: Words) -> list[Work]:
    zones = zip(check.zones, check.working.sheet.annexes, strict=True)
    return [
        each._replace(of=cable)
        for zone, (_, cable) in zones
        for each in order.facade_works(cable.working.job, cable, words, zone.cables)
    ]
