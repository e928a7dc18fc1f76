"""The limits within which the rope maker's table holds."""

from calc.core.checks import beyond
from calc.core.sheet import Sheet, within
from calc.greening import table
from calc.greening.job import Cable
from calc.wind.site import doubt_if_calm, wind_on

# Ours: the smallest coefficient that EN 1991-1-4, table 7.1, has for any wall.
LEAST_COEFFICIENT = 0.3


def check_scope(cable: Cable, sag: float, sheet: Sheet) -> None:
    if cable.length > table.LENGTHS[-1]:
        sheet.outside_scope("too_long", length=cable.length, limit=table.LENGTHS[-1])
    if not within(cable.pressure, table.PRESSURES[-1]):
        sheet.outside_scope("too_windy", qp=cable.pressure, limit=table.PRESSURES[-1])
    if abs(cable.cpe) < LEAST_COEFFICIENT:
        sheet.outside_scope("coefficient_too_low", cpe=abs(cable.cpe), limit=LEAST_COEFFICIENT)
    if cable.width > table.WIDTH and cable.plant_load is None:
        sheet.outside_scope("too_wide", width=cable.width, limit=table.WIDTH)
    sheet.judged("sag", table.GREATEST_SAG * cable.length)
    if not within(sag / cable.length, table.GREATEST_SAG):
        limit = 100 * table.GREATEST_SAG
        sheet.outside_scope(
            "too_slack", sag=beyond(100 * sag / cable.length, limit, 2), limit=limit
        )
    _check_height(cable, sheet)


def _check_height(cable: Cable, sheet: Sheet) -> None:
    """The cable is vertical, so the job is at least as tall as it is long."""
    building = cable.building_height
    wind = wind_on(sheet, cable.qp, max(building or 0, cable.length))
    doubt_if_calm(wind, sheet.outside_scope)
    if building and building < cable.length:
        sheet.outside_scope("above_building", length=cable.length, height=building)
    height = building or wind.height
    if height is None:
        sheet.note("building_assumed", limit=table.GREATEST_BUILDING)
    elif height > table.GREATEST_BUILDING:
        sheet.outside_scope("too_tall", height=height, limit=table.GREATEST_BUILDING)
