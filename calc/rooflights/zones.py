"""A roof's zones: FVLR-Richtlinie 03, section 4, and EN 1991-1-4 for a pitched one."""

import math
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from calc.core.check.formula import Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.core.numbers import TINY, within
from calc.rooflights.pitched import LEAST_PITCH, Slope, WindZone
from calc.wind import walls

PITCHED_ZONES = Source("en_pitched_zones", "computed", is_secondhand=True)
SECTION_4 = Source("fvlr_zones", "computed")
GREATEST_HEIGHT = 25  # m, section 2


scale = walls.scale.cited(SECTION_4).as_("scale", "e", h="z_e")


@formula("b_F", "m", SECTION_4)
def corner(e: float) -> float:
    """Section 4: zone F along the edge, from each corner. e is in m."""
    return e / 4


@formula("b_G", "m", SECTION_4)
def edge(b: float, b_F: float) -> float:
    """Section 4: zone G, between the corners of a side of b m."""
    return b - 2 * b_F


@formula("t", "m", SECTION_4)
def depth(e: float) -> float:
    """Section 4: of both F and G. e is in m."""
    return e / 10


@formula("t", "m", SECTION_4)
def free_strip(t_B: float, t_L: float) -> float:
    """All round, for wind from any side. The depths are in m."""
    return larger(t_B, t_L)


# By the side, and by whether the roof is flat.
_FORMULAS = {
    (side, source is SECTION_4): (
        scale.cited(source).as_(f"e_{side}", f"e_{b}", b=b, h="z_e"),
        corner.cited(source).as_(f"corner_{side}", f"b_F_{b}", e=f"e_{b}"),
        edge.cited(source).as_(f"edge_{side}", f"b_G_{b}", b=b, b_F=f"b_F_{b}"),
        depth.cited(source).as_(f"depth_{side}", f"t_{b}", e=f"e_{b}"),
    )
    for side, b in (("width", "B"), ("length", "L"))
    for source in (SECTION_4, PITCHED_ZONES)
}


class Strip(NamedTuple):
    """The zones along a side, for wind onto that side."""

    e: float
    corner: float
    edge: float
    depth: float


class ZoneArea(NamedTuple):
    """A rectangle on the roof, in metres from one corner: x along the width, y along the length."""

    x0: float
    y0: float
    x1: float
    y1: float

    def overlaps(self, other: "ZoneArea") -> bool:
        """Whether they share more than an edge."""
        across = min(self.x1, other.x1) - max(self.x0, other.x0)
        along = min(self.y1, other.y1) - max(self.y0, other.y0)
        return across > TINY and along > TINY

    def distance(self, x: float, y: float) -> float:
        return math.hypot(max(self.x0 - x, 0, x - self.x1), max(self.y0 - y, 0, y - self.y1))


class Plan(NamedTuple):
    """A ridge runs along the length, and a monopitch roof rises with x."""

    width: float
    length: float
    along_width: Strip
    along_length: Strip
    slope: Slope

    @property
    def has_ridge(self) -> bool:
        return self.slope.shape == "duopitch"

    @property
    def middles(self) -> list[ZoneArea]:
        """What is zone H or I for every wind."""
        x, y = self.along_length.depth, self.along_width.depth
        edges = (0, self.width / 2, self.width) if self.has_ridge else (0, self.width)
        patches = (ZoneArea(a + x, y, b - x, self.length - y) for a, b in pairwise(edges))
        return [patch for patch in patches if patch.overlaps(patch)]

    def patches(self, letter: str) -> list[ZoneArea]:
        """For wind from all four sides."""
        return [area for zone, area in _wind_zones(self) if zone.letter == letter]

    def touched(self, outline: ZoneArea, is_round: bool) -> set[WindZone]:
        """The zones that any part of a rooflight lies in, for any wind."""
        if not is_round:
            return {zone for zone, area in _wind_zones(self) if area.overlaps(outline)}
        x, y = (outline.x0 + outline.x1) / 2, (outline.y0 + outline.y1) / 2
        reach = outline.x1 - x - TINY
        return {zone for zone, area in _wind_zones(self) if area.distance(x, y) < reach}

    def worst_of(self, zones: Iterable[WindZone]) -> str:
        return max({zone.letter for zone in zones}, key=self.slope.letters.index)

    def zone_of(self, outline: ZoneArea, is_round: bool) -> str:
        return self.worst_of(self.touched(outline, is_round))


@lru_cache(maxsize=8)
def _wind_zones(plan: Plan) -> list[tuple[WindZone, ZoneArea]]:
    """Each of the four winds covers the whole roof with its zones."""
    found, shape = [], plan.slope.shape
    for onto_eave, from_behind in product((False, True), repeat=2):
        b, d = (plan.length, plan.width) if onto_eave else (plan.width, plan.length)
        strip = plan.along_length if onto_eave else plan.along_width
        wind = 0 if plan.slope.is_flat else 90
        if onto_eave:
            wind = 180 if from_behind and shape == "monopitch" else 0
        for name, left, right, near, far in _from_the_edge(shape, onto_eave, b, d, strip):
            near, far = (d - min(far, d), d - near) if from_behind else (near, min(far, d))
            area = (near, left, far, right) if onto_eave else (left, near, right, far)
            if far - near > TINY:
                found.append((WindZone(wind, name), ZoneArea(*area)))
    return found


def _from_the_edge(
    shape: str, onto_eave: bool, b: float, d: float, strip: Strip
) -> list[tuple[str, float, float, float, float]]:
    """Each zone, from and to along the windward edge of b, and from and to in the depth d."""
    t, inner = strip.depth, b - strip.corner
    low, up = ("Flow", "Fup") if shape == "monopitch" and not onto_eave else ("F", "F")
    ends = {"H": d}
    if shape != "flat" and not onto_eave:
        ends = {"H": strip.e / 2, "I": d}
    elif shape == "duopitch":
        ends = {"H": d / 2, "J": d / 2 + t, "I": d}
    edge = [(low, 0, strip.corner), ("G", strip.corner, inner), (up, inner, b)]
    behind = zip(ends, pairwise([t, *ends.values()]), strict=True)
    return [*((*each, 0, t) for each in edge), *((n, 0, b, *depths) for n, depths in behind)]


def lay_out(width: float, length: float, height: float, slope: Slope, sheet: Sheet) -> Plan:
    strips = []
    for side, b in (("width", width), ("length", length)):
        find_scale, find_corner, find_edge, find_depth = _FORMULAS[side, slope.is_flat]
        e = sheet.step(find_scale, b, height)
        b_F = sheet.step(find_corner, e)
        strips.append(Strip(e, b_F, sheet.step(find_edge, b, b_F), sheet.step(find_depth, e)))
    return Plan(width, length, strips[0], strips[1], slope)


def mildest_zone(plan: Plan, a: float, b: float | None) -> str | None:
    """That of a × b m, either way round, in the middle of the roof or of one of its slopes.

    None if it does not fit.
    """
    B, L, zones = plan.width, plan.length, set()
    middles = (B / 2, B / 4) if plan.has_ridge else (B / 2,)
    for x, (across, along) in product(middles, ((a, b or a), (b or a, a))):
        if within(across, 2 * x) and within(along, L):
            outline = ZoneArea(x - across / 2, (L - along) / 2, x + across / 2, (L + along) / 2)
            zones.add(plan.zone_of(outline, b is None))
    return min(zones, key=plan.slope.letters.index, default=None)


def describe_slope(
    pitch: float | None, slope: Slope, width: float | None, height: float, sheet: Sheet
) -> None:
    """A height that is too low for the slope was probably measured to the eaves."""
    if slope.is_flat:
        if pitch is not None:
            sheet.note("counts_as_flat", least=LEAST_PITCH)
        return
    sheet.condition("highest_point")
    run = (width or 0) / (2 if slope.shape == "duopitch" else 1)
    if (rise := run * math.tan(math.radians(slope.pitch))) >= height:
        sheet.warn("eaves_underground", rise=round(rise, 1))
