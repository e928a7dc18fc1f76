"""The wind at a cable: the pressure, and the coefficient of its place on the wall."""

from functools import cache
from typing import NamedTuple

from calc.core.check.formula import Formula, Quantity, Source
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import within
from calc.core.texts import beyond
from calc.greening import geometry
from calc.greening.job import TABLE_COEFFICIENT, OnWall
from calc.wind import walls
from calc.wind.areas import SMALL_AREA
from calc.wind.building import describe_top
from calc.wind.code import Box
from calc.wind.site import doubt_if_calm, wind_on

# Ours: the smallest coefficient that EN 1991-1-4, table 7.1, has for any wall.
LEAST_COEFFICIENT = 0.3
_ZONES = {"corner": "a", "middle": "b"}
_CORNER, _MIDDLE = (abs(walls.COEFFICIENTS[1][zone].small) for zone in _ZONES.values())
_CPE = Quantity("cpe", "c_pe", "", walls.TABLE)
_OWN_CPE = Quantity("cpe", "c_pe", "", Source("own_wall_table", "computed"))
_SLENDERNESS = walls.slenderness.as_("slenderness", "r", d="d_w")


class Exposure(NamedTuple):
    qp: float
    cpe: float


def exposure(job: OnWall, sheet: Sheet) -> Exposure:
    if job.building_height and (job.site or job.parapet):
        describe_top(job.building_height, job.parapet, sheet)
    wind = wind_on(job, sheet)
    doubt_if_calm(wind, sheet.outside_scope)
    wall = walls.carried_wall(job, job.width * min(job.lengths), sheet)
    height = max(job.top, wall.height if wall else 0)
    if height and not within(job.rise, height):
        sheet.outside_scope("above_building", length=job.rise, height=height)
    if not (wind.site or job.rise or job.wall_length):
        sheet.unused("own_pressure", "building_height", "parapet")

    if job.by_table:
        sheet.unused("real_job_only", "wall_zone", "wall_length", "building_depth")
    if job.cpe is not None:
        return Exposure(wind.qp, _own_coefficient(job, job.cpe, sheet))
    return Exposure(wind.qp, TABLE_COEFFICIENT if job.by_table else _of_its_zone(job, sheet))


def _of_its_zone(job: OnWall, sheet: Sheet) -> float:
    """cpe,1 by the site's own table, or else by EN 1991-1-4, table 7.1."""
    assert job.wall_zone
    zone, code = _ZONES[job.wall_zone], job.code
    has_length = job.wall_length is not None and "wall_length" not in sheet.assumed
    if job.wall_zone == "middle" and has_length and "building_depth" not in sheet.given:
        reach = geometry.corner_length(job)
        sheet.condition("between_corners", corner=round(reach, 2))
    if code and code.wall_table:
        sheet.note("own_wall_table", area=SMALL_AREA)
        box = Box(job.top, job.building_depth, job.wall_length)
        return sheet.take(_OWN_CPE, code.wall_table(zone, box, SMALL_AREA, sheet))

    sheet.remark("doubt", "wall_zone", area=SMALL_AREA)
    cpe = sheet.take(_CPE, walls.COEFFICIENTS[1][zone].small)
    corner = code.corner if code and job.wall_zone == "corner" else None
    if job.wall_zone == "corner" or not has_length:
        sheet.unused("no_own_table", "building_depth")
    if job.wall_zone == "corner" and not (corner or job.along):
        sheet.unused("no_own_corner", "wall_length")
    return _on_a_short_wall(job, cpe, corner, sheet) if corner else cpe


def _on_a_short_wall(job: OnWall, cpe: float, corner: Formula[...], sheet: Sheet) -> float:
    """A code may raise the corner's suction where the building is higher than the wall is long."""
    if job.wall_length is None:
        ratio = sheet.take(Quantity("slenderness", "r", "", corner.source), walls.GREATEST_RATIO)
    else:
        ratio = sheet.step(_SLENDERNESS, job.top, job.wall_length)
    if not within(ratio, walls.GREATEST_RATIO):
        shown = beyond(ratio, walls.GREATEST_RATIO, 1)
        sheet.warn("slender_wall", ratio=shown, limit=walls.GREATEST_RATIO)
    return sheet.step(_as_cpe(corner), cpe, ratio) if ratio > 1 else cpe


@cache
def _as_cpe(corner: Formula[...]) -> Formula[...]:
    return corner.as_("cpe", "c_pe")


def _own_coefficient(job: OnWall, cpe: float, sheet: Sheet) -> float:
    """It is held against the mildest zone that the planting can be in."""
    is_below_a_corner = not (job.by_table or within(_CORNER, abs(cpe)))
    if is_below_a_corner and not geometry.fits_between_corners(job):
        raise InputError("cpe", "below_a_corner", corner=_CORNER)
    if not (job.by_table or job.cpe_from):
        sheet.unused("own_coefficient", "building_depth", *([] if job.along else ["wall_length"]))
    if abs(cpe) < LEAST_COEFFICIENT:
        sheet.outside_scope("coefficient_too_low", cpe=abs(cpe), limit=LEAST_COEFFICIENT)
    elif not within(_MIDDLE, abs(cpe)) and "cpe" not in job.real_job:
        sheet.warn("low_coefficient", cpe=round(abs(cpe), 3), middle=_MIDDLE)
    elif is_below_a_corner:
        sheet.condition("away_from_corners", corner=_CORNER)
    return cpe
