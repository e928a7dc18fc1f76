"""The zones of a building's walls: EN 1991-1-4, table 7.1 and figure 7.5."""

from itertools import pairwise
from typing import Any, NamedTuple

from calc.core.check.formula import GEOMETRY, Quantity, Source, formula, smaller
from calc.core.check.sheet import Sheet
from calc.core.explore.advice import Advice
from calc.core.numbers import TINY, within
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, number
from calc.core.resolve.questions import Answer, options
from calc.core.texts import beyond
from calc.wind import areas
from calc.wind.code import Box, Code, Lengths
from calc.wind.codes import CODES
from calc.wind.eurocode import GREATEST_HEIGHT

TABLE = Source("en_walls", "printed")
FIGURE = Source("en_wall_zones", "computed")


class Coefficients(NamedTuple):
    large: float  # cpe,10
    small: float  # cpe,1


_SIDES = {
    "a": Coefficients(-1.2, -1.4),
    "b": Coefficients(-0.8, -1.1),
    "c": Coefficients(-0.5, -0.5),
}
# By h/d. The first row holds for every lower building too.
COEFFICIENTS = {
    0.25: _SIDES | {"d": Coefficients(0.7, 1.0), "e": Coefficients(-0.3, -0.3)},
    1: _SIDES | {"d": Coefficients(0.8, 1.0), "e": Coefficients(-0.5, -0.5)},
    5: _SIDES | {"d": Coefficients(0.8, 1.0), "e": Coefficients(-0.7, -0.7)},
}
ZONES = "abcde"
GREATEST_RATIO = max(COEFFICIENTS)
# Whose table applies. The recommended values come first.
COUNTRIES = {
    code.key: code
    for code in sorted(CODES.values(), key=lambda code: (code.is_national, bool(code.wall_lengths)))
}


@formula("e", "m", FIGURE, name="e")
def scale(b: float, h: float) -> float:
    """Figure 7.5: b is the side that the wind blows onto, and h the height, both in m."""
    return smaller(b, 2 * h)


@formula("r", "", GEOMETRY, limit=GREATEST_RATIO)
def slenderness(h: float, d: float) -> float:
    """Table 7.1 is read by it, up to 5. d is along the wind."""
    return h / d


@formula("l_A", "m", FIGURE)
def length_a(e: float, d: float) -> float:
    """Figure 7.5: from the windward corner of a wall of d m."""
    return smaller(e / 5, d)


@formula("l_B", "m", FIGURE)
def length_b(e: float, d: float) -> float:
    """Figure 7.5: from zone A up to e, where d is more than e/5."""
    return smaller(e, d) - e / 5


@formula("l_C", "m", FIGURE)
def length_c(e: float, d: float) -> float:
    """Figure 7.5: the rest of the wall, where d is more than e."""
    return d - e


class Building(Inputs):
    width: float = number("b", "m", 0.5, 1000)
    depth: float = number("d", "m", 0.5, 1000)
    height: float = number("h", "m", 0.5, GREATEST_HEIGHT)
    area: float = number("A", "m²", 0.01, 100_000, default=1.0)
    country: str | None = choice(tuple(COUNTRIES), default=None, group="more")


class WallZones(Result):
    e: float = output("e", "m", 2)
    length_a: float = output("l_A", "m", 2)
    length_b: float | None = output("l_B", "m", 2)
    length_c: float | None = output("l_C", "m", 2)
    cpe_a: float = output("c_pe_A", "", 2)
    cpe_b: float | None = output("c_pe_B", "", 2)
    cpe_c: float | None = output("c_pe_C", "", 2)
    cpe_d: float = output("c_pe_D", "", 2)
    cpe_e: float = output("c_pe_E", "", 2)


_SYMBOLS = {zone: (f"cpe_{zone}", f"c_pe_{zone.upper()}") for zone in ZONES}
_LOOKED_UP = {zone: Quantity(*each, "", TABLE) for zone, each in _SYMBOLS.items()}
_BY_RATIO = {zone: areas.between_rows.as_(*each) for zone, each in _SYMBOLS.items()}
_BY_AREA = {zone: areas.between_areas.as_(*each) for zone, each in _SYMBOLS.items()}
_LARGE_BY_RATIO = areas.between_rows.as_("cpe_10_d", "c_pe_10")


def zone_walls(building: Building, sheet: Sheet) -> WallZones:
    """The zones A to E of a rectangular building's walls, and their pressure coefficients."""
    b, d, h = building.width, building.depth, building.height
    e, ratio = sheet.step(scale, b, h), sheet.step(slenderness, h, d)
    # Without a country, each figure is the worst of any table.
    codes = [COUNTRIES[building.country]] if building.country else [*COUNTRIES.values()]
    used = [max(codes, key=lambda code: zone_lengths(e, d, code, Sheet())[0])]
    a, beyond_a, beyond_b = zone_lengths(e, d, used[0], sheet)

    def cpe(zone: str) -> float:
        used.append(max(codes, key=lambda code: abs(_coefficient(zone, building, code, Sheet()))))
        return _coefficient(zone, building, used[-1], sheet)

    zones = WallZones(
        e=e,
        length_a=a,
        length_b=beyond_a or None,
        length_c=beyond_b,
        cpe_a=cpe("a"),
        cpe_b=None if beyond_a is None else cpe("b"),
        cpe_c=None if beyond_b is None else cpe("c"),
        cpe_d=cpe("d"),
        cpe_e=cpe("e"),
    )
    if not (all(code.wall_table for code in codes) or within(ratio, GREATEST_RATIO)):
        shown = beyond(ratio, GREATEST_RATIO, 2)
        sheet.outside_scope("too_slender", ratio=shown, limit=GREATEST_RATIO)
    for key in dict.fromkeys(code.key for code in used):
        sheet.remark("doubt", f"walls_of_{key}")
    sheet.note("both_corners")
    return zones


def turn_the_wind(zones: WallZones, advice: Advice) -> None:
    if zones.job.width != zones.job.depth:
        advice.remark("tip", "turn_wind")
        advice.offer("turn_wind", width=zones.job.depth, depth=zones.job.width)


def _coefficient(zone: str, building: Building, code: Code, sheet: Sheet) -> float:
    b, d, h = building.width, building.depth, building.height
    if code.wall_table:
        return code.wall_table(zone, Box(h, b, d), building.area, sheet)
    recommended = _recommended(zone, slenderness(h, d), building.area, sheet)
    if code.corner and zone == "a" and h > d:
        return sheet.step(code.corner, recommended, slenderness(h, d))
    return recommended


def countries(building: Building) -> list[Answer]:
    return [*options("country", COUNTRIES), Answer("any")]


def zone_lengths(e: float, d: float, code: Code | None, sheet: Sheet) -> Lengths:
    """A short wall ends before B or C begins."""
    has_b, has_c = length_b(e, d) > TINY, length_c(e, d) > TINY
    if code and code.wall_lengths:
        return code.wall_lengths(e, d, has_b, has_c, sheet)
    a = sheet.step(length_a, e, d)
    b = sheet.step(length_b, e, d) if has_b else None
    return a, b, sheet.step(length_c, e, d) if has_c else None


def _recommended(zone: str, ratio: float, area: float, sheet: Sheet) -> float:
    r = min(max(ratio, min(COEFFICIENTS)), GREATEST_RATIO)
    r_a, r_b = next(rows for rows in pairwise(COEFFICIENTS) if r <= rows[1])
    low, high = COEFFICIENTS[r_a][zone], COEFFICIENTS[r_b][zone]
    if areas.SMALL_AREA < area < areas.LARGE_AREA and low.small != low.large:
        large = low.large
        if high.large != large:
            large = sheet.step(_LARGE_BY_RATIO, large, high.large, r, r_a, r_b)
        return sheet.step(_BY_AREA[zone], low.small, large, area)
    c_a, c_b = (row.small if area <= areas.SMALL_AREA else row.large for row in (low, high))
    if c_a != c_b and r_a < r < r_b:
        return sheet.step(_BY_RATIO[zone], c_a, c_b, r, r_a, r_b)
    return sheet.take(_LOOKED_UP[zone], c_a if r < r_b else c_b)


def carried_wall(job: Any, loaded_area: float, sheet: Sheet) -> Building | None:
    """The building that a carried `cpe` was found for. The job's own must have no worse one."""
    if (zones := sheet.origins.get("cpe")) is None:
        return None
    building: Building = zones.job
    # A larger area has a kinder coefficient.
    if min(building.area, areas.LARGE_AREA) > max(loaded_area, areas.SMALL_AREA):
        sheet.outside_scope("cpe_for_larger_area", found=building.area, loaded=loaded_area)
    if job.site and not within(building.height, job.top):
        sheet.outside_scope("pressure_too_low_down", used=job.top, height=building.height)
    measures = {"height": job.top, "depth": vars(job).get("wall_length")}
    measures["width"] = vars(job).get("building_depth")
    own = zone_walls(building.but(**{n: v for n, v in measures.items() if v}), Sheet())
    names = [f"cpe_{zone}" for zone in ZONES]
    carried = min(names, key=lambda name: abs(abs(zones.value(name) or 0) - abs(job.cpe)))
    if not within(worse := abs(own.value(carried) or own.cpe_a), abs(zones.value(carried))):
        sheet.outside_scope("cpe_of_another_building", cpe=round(worse, 3))
    return building
