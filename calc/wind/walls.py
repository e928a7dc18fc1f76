"""The zones of a building's walls: EN 1991-1-4, table 7.1 and figure 7.5."""

from itertools import pairwise
from typing import NamedTuple

from calc.core.algebra import smaller
from calc.core.checks import beyond
from calc.core.fields import Inputs, number
from calc.core.formula import GEOMETRY, Quantity, Source, formula
from calc.core.numbers import TINY, plain
from calc.core.result import Result, output
from calc.core.sheet import Sheet, within
from calc.wind import areas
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
# cpe,1 of zone A at h/d = 5 in the German annex, which raises it from h/d = 1 on.
GERMAN_CORNER = -1.7


@formula("e", "m", FIGURE, name="e")
def scale(b: float, h: float) -> float:
    return smaller(b, 2 * h)


@formula("r", "", GEOMETRY, limit=GREATEST_RATIO)
def slenderness(h: float, d: float) -> float:
    return h / d


@formula("l_A", "m", FIGURE)
def length_a(e: float, d: float) -> float:
    return smaller(e / 5, d)


@formula("l_B", "m", FIGURE)
def length_b(e: float, d: float) -> float:
    return smaller(e, d) - e / 5


@formula("l_C", "m", FIGURE)
def length_c(e: float, d: float) -> float:
    return d - e


class Building(Inputs):
    width: float = number("b", "m", 0.5, 1000)
    depth: float = number("d", "m", 0.5, 1000)
    height: float = number("h", "m", 0.5, GREATEST_HEIGHT)
    area: float = number("A", "m²", 0.01, 100_000, default=1.0)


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
    a = sheet.step(length_a, e, d)
    beyond_a = sheet.step(length_b, e, d) if length_b(e, d) > TINY else None
    beyond_b = sheet.step(length_c, e, d) if length_c(e, d) > TINY else None

    def cpe(zone: str) -> float:
        return _coefficient(zone, ratio, building.area, sheet)

    zones = WallZones(
        e=e,
        length_a=a,
        length_b=beyond_a,
        length_c=beyond_b,
        cpe_a=cpe("a"),
        cpe_b=beyond_a and cpe("b"),
        cpe_c=beyond_b and cpe("c"),
        cpe_d=cpe("d"),
        cpe_e=cpe("e"),
    )
    if not within(ratio, GREATEST_RATIO):
        shown = beyond(ratio, GREATEST_RATIO, 2)
        sheet.outside_scope("too_slender", ratio=shown, limit=GREATEST_RATIO)
    if ratio > 1:
        sheet.warn("german_corner", cpe=GERMAN_CORNER, limit=GREATEST_RATIO)
    sheet.note("both_corners")
    if b != d:
        sheet.offer("turn_wind", width=plain(d), depth=plain(b))
    return zones


def _coefficient(zone: str, ratio: float, area: float, sheet: Sheet) -> float:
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


def carried_wall(loaded_area: float, sheet: Sheet) -> Building | None:
    """The building that a carried `cpe` was found for. A larger area has a kinder coefficient."""
    origin = sheet.origins.get("cpe")
    building: Building | None = origin and origin.working.job
    if building and min(building.area, areas.LARGE_AREA) > max(loaded_area, areas.SMALL_AREA):
        sheet.outside_scope("cpe_for_larger_area", found=building.area, loaded=loaded_area)
    return building
