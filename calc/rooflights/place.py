"""Where a rooflight sits: its roof zone, and the pressure from inside."""

from collections.abc import Sequence
from itertools import islice

from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.rooflights import suction
from calc.rooflights.job import Rooflight
from calc.rooflights.layout import Spot, overlapping
from calc.rooflights.suction import ROOF_ZONES
from calc.rooflights.zones import Plan, lay_out
from calc.wind.code import OnRoof
from calc.wind.site import Wind

_MOST_OVERLAPS = 5


def roof_plan(light: Rooflight, sheet: Sheet) -> Plan:
    assert light.roof_width and light.roof_length
    return lay_out(light.roof_width, light.roof_length, light.top, sheet)


def roof_zone(light: Rooflight, placed: Sequence[Spot], sheet: Sheet) -> str:
    """The worst that any of its rooflights touches. Those without a place are in `roof_zone`."""
    zones = [light.roof_zone] if light.roof_zone else []
    if placed:
        plan = roof_plan(light, sheet)
        found = max((plan.zone_of(s.outline, s.is_round) for s in placed), key=ROOF_ZONES.index)
        if light.is_all_placed and zones and ROOF_ZONES.index(found) > ROOF_ZONES.index(zones[0]):
            raise InputError("roof_zone", "other_zone_on_plan", zone=found)
        code = "zone_found" if len(placed) == 1 else "worst_of_several"
        sheet.note(code, zone=found, count=len(placed))
        zones.append(found)
    return max(zones, key=ROOF_ZONES.index)


def national_suction(light: Rooflight, placed: Sequence[Spot], wind: Wind, sheet: Sheet) -> float:
    """The least that the site's own code asks for, as a cpe, or 0."""
    rule = wind.code.roof_suction if wind.code else None
    if rule is None:
        return 0
    if not (light.is_all_placed and light.roof_width and light.roof_length):
        return rule(OnRoof(light.top, None, None), sheet)
    B, L, outlines = light.roof_width, light.roof_length, (each.outline for each in placed)
    nearest = min(min(x0, y0, B - x1, L - y1) for x0, y0, x1, y1 in outlines)
    return rule(OnRoof(light.top, (B, L), nearest), sheet)


def describe_place(light: Rooflight, placed: Sequence[Spot], sheet: Sheet) -> None:
    if not placed:
        sheet.unused("none_placed", "unplaced")
    elif light.unplaced:
        sheet.note("unplaced", count=light.unplaced, zone=light.roof_zone or "")
    for axis in "xy":
        if getattr(light, f"count_{axis}") == 1:
            sheet.unused("only_one", f"step_{axis}")
    if not placed and light.roof_zone == ROOF_ZONES[-1]:  # Any roof has a corner.
        sheet.idle |= {"roof_width", "roof_length"}
    for one, other in islice(overlapping(placed), _MOST_OVERLAPS):
        sheet.warn("overlap", one=one + 1, other=other + 1)


def inside_coefficient(light: Rooflight, sheet: Sheet) -> float:
    """The Eurocode always has some pressure from inside, and the guideline's table has none."""
    least, large = suction.UNKNOWN_OPENINGS, (suction.DOMINANT_SHARE, suction.WINDWARD_WALL)
    cpi, is_large = light.cpi, light.openings == "large"
    if cpi is None and is_large:
        return sheet.step(suction.dominant_cpi, *large)
    if cpi is not None and is_large:
        if cpi <= least:
            raise InputError("cpi", "cpi_contradicts", least=least)
        if cpi < (usual := suction.dominant_cpi(*large)):
            sheet.warn("low_cpi", cpi=cpi, usual=usual)
    if (not light.by_guideline or light.openings == "unknown") and (cpi or 0) < least:
        sheet.unused("least_cpi", "cpi")
        return sheet.take(suction.UNKNOWN_CPI, least)
    if cpi is not None:
        sheet.unused("cpi_given", "openings")
    if not cpi:
        sheet.note("no_inside_pressure")
    return cpi or 0.0
