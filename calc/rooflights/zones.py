"""The zones of a flat roof (FVLR-Richtlinie 03, section 4)."""

import math
from typing import NamedTuple

from calc.core.check.formula import Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.core.explore.advice import Advice
from calc.core.numbers import TINY, within
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, number
from calc.rooflights.suction import ROOF_ZONES
from calc.wind import walls
from calc.wind.building import HEIGHT, SIDE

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


_FORMULAS = {
    side: (
        scale.as_(f"e_{side}", f"e_{b}", b=b, h="z_e"),
        corner.as_(f"corner_{side}", f"b_F_{b}", e=f"e_{b}"),
        edge.as_(f"edge_{side}", f"b_G_{b}", b=b, b_F=f"b_F_{b}"),
        depth.as_(f"depth_{side}", f"t_{b}", e=f"e_{b}"),
    )
    for side, b in (("width", "B"), ("length", "L"))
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
    width: float
    length: float
    along_width: Strip
    along_length: Strip

    @property
    def middle(self) -> ZoneArea | None:
        """Zone H, unless the edges cover the whole roof."""
        x, y = self.along_length.depth, self.along_width.depth
        patch = ZoneArea(x, y, self.width - x, self.length - y)
        return patch if patch.overlaps(patch) else None

    def patches(self) -> dict[str, list[ZoneArea]]:
        """Zones F and G for wind from all four sides, the worse one first. The rest is H."""
        zones: dict[str, list[ZoneArea]] = {"F": [], "G": []}
        sides = (
            (self.width, self.length, self.along_width),
            (self.length, self.width, self.along_length),
        )
        for turned, (side, reach, strip) in enumerate(sides):
            deep, inner = min(strip.depth, reach), side - strip.corner
            for zone, a, b in (
                ("F", 0, strip.corner),
                ("G", strip.corner, inner),
                ("F", inner, side),
            ):
                for near, far in ((0, deep), (reach - deep, reach)):
                    zones[zone].append(
                        ZoneArea(near, a, far, b) if turned else ZoneArea(a, near, b, far)
                    )
        return zones

    def zone_of(self, outline: ZoneArea, is_round: bool) -> str:
        """The worst zone that any part of a rooflight touches."""
        x, y = (outline.x0 + outline.x1) / 2, (outline.y0 + outline.y1) / 2

        def touches(patch: ZoneArea) -> bool:
            return (
                patch.distance(x, y) < outline.x1 - x - TINY
                if is_round
                else patch.overlaps(outline)
            )

        return next(
            (zone for zone, all_of in self.patches().items() if any(map(touches, all_of))), "H"
        )


def lay_out(width: float, length: float, height: float, sheet: Sheet) -> Plan:
    strips = []
    for side, b in (("width", width), ("length", length)):
        find_scale, find_corner, find_edge, find_depth = _FORMULAS[side]
        e = sheet.step(find_scale, b, height)
        b_F = sheet.step(find_corner, e)
        strips.append(Strip(e, b_F, sheet.step(find_edge, b, b_F), sheet.step(find_depth, e)))
    return Plan(width, length, *strips)


def mildest_zone(B: float, L: float, h: float, a: float, b: float | None) -> str | None:
    """That of a × b m in the roof's middle, either way round. None if it does not fit."""
    plan, zones = lay_out(B, L, h, Sheet()), set()
    for across, along in ((a, b or a), (b or a, a)):
        if within(across, B) and within(along, L):
            outline = ZoneArea((B - across) / 2, (L - along) / 2, (B + across) / 2, (L + along) / 2)
            zones.add(plan.zone_of(outline, b is None))
    return next((zone for zone in ROOF_ZONES if zone in zones), None)


class Roof(Inputs):
    width: float = number("B", *SIDE)
    length: float = number("L", *SIDE)
    height: float = number("z_e", *HEIGHT)


class RoofZones(Result):
    free_strip: float = output("t", "m", 2)
    e_width: float = output("e_B", "m", 2)
    corner_width: float = output("b_F_B", "m", 2)
    edge_width: float = output("b_G_B", "m", 2)
    depth_width: float = output("t_B", "m", 2)
    e_length: float = output("e_L", "m", 2)
    corner_length: float = output("b_F_L", "m", 2)
    edge_length: float = output("b_G_L", "m", 2)
    depth_length: float = output("t_L", "m", 2)


def find_zones(roof: Roof, sheet: Sheet) -> RoofZones:
    """The corner and edge zones of a flat roof, and the strip that stays free of rooflights."""
    plan = lay_out(roof.width, roof.length, roof.height, sheet)
    across, along = plan.along_width, plan.along_length
    if roof.height > GREATEST_HEIGHT:
        sheet.outside_scope("too_tall", height=roof.height, limit=GREATEST_HEIGHT)
    if plan.middle is None:
        sheet.note("no_middle")
    sheet.note("keep_strip_free")
    return RoofZones(
        free_strip=sheet.step(free_strip, across.depth, along.depth),
        e_width=across.e,
        corner_width=across.corner,
        edge_width=across.edge,
        depth_width=across.depth,
        e_length=along.e,
        corner_length=along.corner,
        edge_length=along.edge,
        depth_length=along.depth,
    )


def lead_to_a_rooflight(zones: RoofZones, advice: Advice) -> None:
    size = {"roof_width": zones.job.width, "roof_length": zones.job.length}
    advice.lead("on_this_roof", "rooflight-fixing", ["height"], **size)
