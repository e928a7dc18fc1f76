"""The limits within which the rope maker's table holds."""

from collections.abc import Callable

from calc.core.checks import beyond
from calc.core.sheet import Sheet, within
from calc.greening import table
from calc.greening.job import Planted
from calc.wind.site import doubt_if_calm, wind_on
from calc.wind.walls import carried_wall

# Ours: the smallest coefficient that EN 1991-1-4, table 7.1, has for any wall.
LEAST_COEFFICIENT = 0.3
# What becomes of a limit of the table's own: it ends the scope, or is only named.
OverLimit = Callable[..., None]


def check_span(length: float, sag: float, over_limit: OverLimit, sheet: Sheet) -> None:
    if length > table.LENGTHS[-1]:
        over_limit("too_long", length=length, limit=table.LENGTHS[-1])
    if not within(sag / length, table.GREATEST_SAG):
        limit = 100 * table.GREATEST_SAG
        sheet.outside_scope("too_slack", sag=beyond(100 * sag / length, limit, 2), limit=limit)


def check_job(
    job: Planted, shortest_span: float, rise: float, over_limit: OverLimit, sheet: Sheet
) -> None:
    """The job is at least as tall as its cable rises."""
    if not within(job.pressure, table.PRESSURES[-1]):
        over_limit("too_windy", qp=job.pressure, limit=table.PRESSURES[-1])
    if abs(job.cpe) < LEAST_COEFFICIENT:
        sheet.outside_scope("coefficient_too_low", cpe=abs(job.cpe), limit=LEAST_COEFFICIENT)
    elif abs(job.cpe) < 1:
        sheet.warn("also_windward", cpe=abs(job.cpe))
    if job.width > table.WIDTH and job.plant_load is None:
        sheet.outside_scope("too_wide", width=job.width, limit=table.WIDTH)
    wall = carried_wall(job.width * shortest_span, sheet)
    building = max(job.building_height or 0, wall.height if wall else 0)
    wind = wind_on(sheet, job.qp, max(building, rise) or None)
    doubt_if_calm(wind, sheet.outside_scope)
    if building and building < rise:
        sheet.outside_scope("above_building", length=rise, height=building)
    height = max(building or wind.height or 0, rise)
    if height > table.GREATEST_BUILDING:
        over_limit("too_tall", height=height, limit=table.GREATEST_BUILDING)
    elif not (building or wind.height):
        sheet.note("building_assumed", limit=table.GREATEST_BUILDING)
