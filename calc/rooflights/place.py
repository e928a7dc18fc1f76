"""Where a rooflight sits: its roof zone, and the pressure from inside."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.rooflights import suction
from calc.rooflights.job import Rooflight
from calc.rooflights.layout import Spot, overlapping
from calc.rooflights.pitched import WindZone
from calc.rooflights.suction import Suction
from calc.rooflights.zones import Plan, describe_slope, lay_out
from calc.wind.code import OnRoof
from calc.wind.site import Wind

_MOST_OVERLAPS = 5


def roof_plan(light: Rooflight, sheet: Sheet) -> Plan:
    assert light.roof_width and light.roof_length
    return lay_out(light.roof_width, light.roof_length, light.top, light.slope, sheet)


class OnTheRoof(NamedTuple):
    zone: str  # the worst letter
    touched: set[WindZone]


def on_the_roof(light: Rooflight, placed: Sequence[Spot], sheet: Sheet) -> OnTheRoof:
    """All that any of its rooflights touches. Those without a place are in `roof_zone`."""
    slope, declared = light.slope, light.roof_zone
    letters, touched = ([declared], slope.zones_of(declared)) if declared else ([], set())
    if placed:
        plan = roof_plan(light, sheet)
        on_plan = set().union(*(plan.touched(each.outline, each.is_round) for each in placed))
        found, rank = plan.worst_of(on_plan), slope.letters.index
        if light.is_all_placed and declared and rank(found) > rank(declared):
            raise InputError("roof_zone", "other_zone_on_plan", zone=found)
        code = "zone_found" if len(placed) == 1 else "worst_of_several"
        sheet.note(code, zone=found, count=len(placed))
        letters, touched = [*letters, found], touched | on_plan
    return OnTheRoof(max(letters, key=slope.letters.index), touched)


def outside_coefficient(light: Rooflight, where: OnTheRoof, A: float, sheet: Sheet) -> Suction:
    """Ours: on a pitched roof, a parapet gives no relief."""
    if light.slope.is_flat:
        large, small = suction.on_a_flat_roof(where.zone, light.parapet or 0, light.height, sheet)
    else:
        large, small = suction.on_a_pitched_roof(light.slope, where.touched, sheet)
    return suction.for_an_area(large, small, A, sheet)


def national_suction(light: Rooflight, placed: Sequence[Spot], wind: Wind, sheet: Sheet) -> float:
    """The least that the site's own code asks for, as a cpe, or 0."""
    rule = wind.code.roof_suction if wind.code else None
    if rule is None:
        return 0
    if not (light.is_all_placed and light.roof_width and light.roof_length):
        return rule(OnRoof(light.top, None, None), sheet)
    size = light.roof_width, light.roof_length
    return rule(OnRoof(light.top, size, to_edge(light, placed)), sheet)


def to_edge(light: Rooflight, placed: Sequence[Spot]) -> float | None:
    """From the rooflight that is nearest to one, in m. Unknown, unless each has its place."""
    if not (light.is_all_placed and light.roof_width and light.roof_length):
        return None
    B, L, outlines = light.roof_width, light.roof_length, (each.outline for each in placed)
    return min(min(x0, y0, B - x1, L - y1) for x0, y0, x1, y1 in outlines)


def describe_place(light: Rooflight, placed: Sequence[Spot], sheet: Sheet) -> None:
    describe_slope(light.pitch, light.slope, light.roof_width, light.height, sheet)
    if not placed:
        sheet.unused("none_placed", "unplaced")
    elif light.unplaced:
        sheet.note("unplaced", count=light.unplaced, zone=light.roof_zone or "")
    for axis in "xy":
        if getattr(light, f"count_{axis}") == 1:
            sheet.unused("only_one", f"step_{axis}")
    if not placed and light.roof_zone == light.slope.letters[-1]:  # Any roof has that zone.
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
    if (not light.by_guideline or light.openings in ("unknown", "gates")) and (cpi or 0) < least:
        sheet.unused("least_cpi", "cpi")
        return sheet.take(suction.UNKNOWN_CPI, least)
    if cpi is not None and light.openings != "gates":
        sheet.unused("cpi_given", "openings")
    if not cpi:
        sheet.note("no_inside_pressure")
    return cpi or 0.0
