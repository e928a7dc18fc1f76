"""A wall's planting, cut into equal strips of one cable each. The method is ours. Units are m."""

from typing import NamedTuple

from calc.core.check.formula import GEOMETRY, Source, ceil, formula, larger, smaller
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import within
from calc.greening import facade_model
from calc.greening.wall_job import Wall
from calc.wind import walls

METHOD = Source("whole_wall", "derived")

_SCALE = walls.scale.as_("e", "e", b="b_w")


@formula("B", "m", GEOMETRY, name="facade_width")
def rest_of_the_wall(d_w: float, s_0: float) -> float:
    """From the planting's start s0 to the end of a wall of dw."""
    return d_w - s_0


@formula("b_s", "m", METHOD)
def strip_width(B: float, n: float) -> float:
    """At most the tributary width."""
    return B / n


@formula("n_l", "", METHOD)
def left_cables(l_A: float, s_0: float, b_s: float) -> float:
    """The strips that reach into zone A at the wall's left end."""
    return larger(ceil((l_A - s_0) / b_s), 0)


@formula("n_r", "", METHOD)
def right_cables(l_A: float, d_w: float, s_0: float, B: float, b_s: float) -> float:
    """The strips that reach into zone A at the wall's right end."""
    return larger(ceil((l_A - (d_w - s_0 - B)) / b_s), 0)


@formula("n_A", "", METHOD)
def corner_cables(n_l: float, n_r: float, n: float) -> float:
    """On a short wall, the strips of both ends are the same ones."""
    return smaller(n_l + n_r, n)


# With openings, a strip may have several cables, or none.
_OF_STRIPS = facade_model.cables.as_("strips", "n"), corner_cables.as_("corner_strips", "n_A")


class Strips(NamedTuple):
    start: float
    width: float
    cables: int
    corner_length: float
    left: int
    corner: int

    def middle_of(self, index: int) -> float:
        return round(self.start + (index + 0.5) * self.width, 9)

    def zone_of(self, index: int) -> str:
        return "middle" if self.left <= index < self.left + self.cables - self.corner else "corner"


def cut(wall: Wall, sheet: Sheet) -> Strips:
    """Wind along the wall meets the building's depth. Either end may be the windward one."""
    d_w, s_0 = wall.wall_length, wall.start
    if within(d_w, s_0):
        raise InputError("start", "beyond_the_wall", length=d_w)
    B = wall.facade_width or sheet.step(rest_of_the_wall, d_w, s_0)
    if not within(s_0 + B, d_w):
        raise InputError("facade_width", "beyond_the_wall", length=d_w)

    e = sheet.step(_SCALE, wall.building_depth, wall.top)
    l_A, _, _ = walls.zone_lengths(e, d_w, wall.code, sheet)
    counts = _OF_STRIPS if wall.openings else (facade_model.cables, corner_cables)
    n = sheet.step(counts[0], B, wall.width)
    b_s = sheet.step(strip_width, B, n)
    n_l = sheet.step(left_cables, l_A, s_0, b_s)
    n_r = sheet.step(right_cables, l_A, d_w, s_0, B, b_s)
    n_A = sheet.step(counts[1], n_l, n_r, n)
    return Strips(s_0, b_s, round(n), l_A, round(n_l), round(n_A))
