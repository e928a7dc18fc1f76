"""The wind at a cable: the pressure, and the coefficient of its place on the wall."""

from functools import cache
from typing import NamedTuple

from calc.core.check.checks import beyond
from calc.core.check.formula import Formula, Quantity, Source
from calc.core.check.sheet import Sheet, within
from calc.greening.job import OnWall
from calc.wind import walls
from calc.wind.areas import SMALL_AREA
from calc.wind.code import Box
from calc.wind.site import Wind, doubt_if_calm, wind_on

# Ours: the smallest coefficient that EN 1991-1-4, table 7.1, has for any wall.
LEAST_COEFFICIENT = 0.3
TABLE_COEFFICIENT = 1.0  # The table applies none.
_ZONES = {"corner": "a", "middle": "b"}
_MIDDLE = abs(walls.COEFFICIENTS[1]["b"].small)
_CPE = Quantity("cpe", "c_pe", "", walls.TABLE)
_OWN_CPE = Quantity("cpe", "c_pe", "", Source("own_wall_table", "computed"))
_SLENDERNESS = walls.slenderness.as_("slenderness", "r", d="d_w")


class Exposure(NamedTuple):
    wind: Wind
    cpe: float
    building: float | None  # its height in m, if that is known
    slenderness: float | None = None  # h/d, where the coefficient depends on it
    by_box: bool = False  # whether it depends on the building's plan

    @property
    def pressure(self) -> float:
        """What counts as the table's qp."""
        return round(self.wind.qp * abs(self.cpe), 12)

    @property
    def greatest_rise(self) -> float:
        """How high a cable can reach on this building, with this pressure."""
        return min(self.building or float("inf"), self.wind.height or float("inf"))


def exposure(job: OnWall, shortest_span: float, sheet: Sheet) -> Exposure:
    """The job is at least as tall as its cable rises."""
    wall = walls.carried_wall(job.width * shortest_span, sheet)
    building = max(job.building_height or 0, wall.height if wall else 0) or None
    wind = wind_on(sheet, job.qp, max(building or 0, job.rise) or None)
    if job.cpe is not None or job.wall_zone is None:
        return Exposure(wind, TABLE_COEFFICIENT if job.cpe is None else job.cpe, building)

    if wind.site and (table := wind.site.code.wall_table):
        box = Box(max(job.top, wind.height or 0), job.building_depth, job.wall_length)
        cpe = sheet.take(_OWN_CPE, table(_ZONES[job.wall_zone], box, SMALL_AREA, sheet))
        return Exposure(wind, cpe, building, by_box=job.building_depth is not None)

    # EN 1991-1-4, table 7.1, cpe,1. A code may raise the corner's on a wall higher than long.
    cpe = sheet.take(_CPE, walls.COEFFICIENTS[1][_ZONES[job.wall_zone]].small)
    corner = wind.site.code.corner if wind.site and job.wall_zone == "corner" else None
    if corner is None:
        return Exposure(wind, cpe, building)
    if job.wall_length is None:
        ratio = sheet.take(Quantity("slenderness", "r", "", corner.source), walls.GREATEST_RATIO)
    else:
        height = max(job.building_height or 0, wind.height or 0)
        ratio = sheet.step(_SLENDERNESS, height, job.wall_length)
    cpe = sheet.step(_as_cpe(corner), cpe, ratio) if ratio > 1 else cpe
    return Exposure(wind, cpe, building, ratio)


def describe_exposure(job: OnWall, exposed: Exposure, sheet: Sheet) -> None:
    wind, _, building, ratio, by_box = exposed
    doubt_if_calm(wind, sheet.outside_scope)
    if building and building < job.rise:
        sheet.outside_scope("above_building", length=job.rise, height=building)
    if job.wall_length and not (ratio or by_box) and "wall_length" not in sheet.assumed:
        sheet.unused("wall_length", "no_own_corner")
    if job.building_depth and not by_box and "building_depth" not in sheet.assumed:
        sheet.unused("building_depth", "no_own_table")
    if job.cpe is not None:
        _doubt_if_low(abs(job.cpe), sheet)
    elif wind.site and wind.site.code.wall_table and job.wall_zone:
        sheet.note("own_wall_table", area=SMALL_AREA)
    elif job.wall_zone:
        sheet.doubt("wall_zone", area=SMALL_AREA)
    if ratio and not within(ratio, walls.GREATEST_RATIO):
        shown = beyond(ratio, walls.GREATEST_RATIO, 1)
        sheet.caveat("slender_wall", ratio=shown, limit=walls.GREATEST_RATIO)


@cache
def _as_cpe(corner: Formula[[float, float]]) -> Formula[[float, float]]:
    return corner.as_("cpe", "c_pe")


def _doubt_if_low(cpe: float, sheet: Sheet) -> None:
    if cpe < LEAST_COEFFICIENT:
        sheet.outside_scope("coefficient_too_low", cpe=cpe, limit=LEAST_COEFFICIENT)
    elif not within(_MIDDLE, cpe):
        code = "table_coefficient" if cpe == TABLE_COEFFICIENT else "low_coefficient"
        sheet.caveat(code, cpe=round(cpe, 3), middle=_MIDDLE)
