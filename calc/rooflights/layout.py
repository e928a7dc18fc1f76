"""Where a job's rooflights lie on the roof: one by one, or in a grid. Lengths are in m."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.numbers import TINY, within
from calc.core.paths import named
from calc.rooflights.job import Centre, Rooflight
from calc.rooflights.zones import ZoneArea

_GAP = 1.0  # between those that are yet to be moved


class Spot(NamedTuple):
    """One rooflight. The inputs `<path>x` and `<path>y` move it, and with it all of its grid."""

    x: float
    y: float
    half_x: float
    half_y: float
    is_round: bool
    path: str

    @property
    def outline(self) -> ZoneArea:
        return ZoneArea(
            self.x - self.half_x, self.y - self.half_y, self.x + self.half_x, self.y + self.half_y
        )

    def overlaps(self, other: "Spot") -> bool:
        if self.is_round and other.is_round:
            return math.dist(self[:2], other[:2]) < self.half_x + other.half_x - TINY
        if self.is_round:
            return other.outline.distance(self.x, self.y) < self.half_x - TINY
        return other.overlaps(self) if other.is_round else self.outline.overlaps(other.outline)


def spots(light: Rooflight) -> list[Spot]:
    """The grid that begins at x and y, row by row, and then the single ones."""
    if not light.on_plan:
        return []
    size = light.width / 200, (light.length or light.width) / 200, light.length is None
    found = []
    if light.x is not None and light.y is not None:
        columns = _line(light.x, light.count_x, light.step_x, "x")
        for y in _line(light.y, light.count_y, light.step_y, "y"):
            found += [Spot(x, y, *size, "") for x in columns]
    for number, each in enumerate(light.centres or (), 1):
        assert isinstance(each, Centre)
        found.append(Spot(each.x, each.y, *size, f"centres.{number}."))
    _check_on_roof(light, found)
    return found


def in_the_corner(light: Rooflight, left: int) -> dict[str, float | None]:
    """The inputs for one more rooflight: in the corner, which has the worst wind, or beside those
    that still stand there. Once the last has its place, a declared zone is that of none.
    """
    path = f"centres.{len(light.centres or ()) + 1}." if light.on_plan else ""
    x, y = _first_free(light)
    place = {f"{path}x": x, f"{path}y": y}
    return {**place, **dict.fromkeys(["roof_zone", "unplaced"] if left == 1 else [])}


def _first_free(light: Rooflight) -> tuple[float, float]:
    """Row by row from the origin. On a roof that is full, they stand on one another."""
    a, b, taken = light.width / 100, (light.length or light.width) / 100, spots(light)
    columns, rows = (
        [round(size / 2 + n * (size + _GAP), 9) for n in range(int((side + _GAP) / (size + _GAP)))]
        for size, side in ((a, light.roof_width or 0), (b, light.roof_length or 0))
    )
    tried = (Spot(x, y, a / 2, b / 2, False, "") for y in rows for x in columns)
    return next((each[:2] for each in tried if not any(map(each.overlaps, taken))), (a / 2, b / 2))


def _line(first: float, count: int | None, step: float | None, axis: str) -> list[float]:
    if (count or 1) > 1 and step is None:
        raise InputError(f"step_{axis}", "needed_with", other=lambda w: named(f"count_{axis}", w))
    return [round(first + index * (step or 0), 9) for index in range(count or 1)]


def _check_on_roof(light: Rooflight, found: Sequence[Spot]) -> None:
    for axis, side_name in (("x", "roof_width"), ("y", "roof_length")):
        side, half = getattr(light, side_name), getattr(found[0], f"half_{axis}")
        if not within(2 * half, side):
            raise InputError(side_name, "roof_too_small", size=2 * half)
        for spot in found:
            centre = getattr(spot, axis)
            if within(half, centre) and within(centre, side - half):
                continue
            if spot.path or centre == getattr(light, axis):
                raise InputError(spot.path + axis, "off_the_roof", low=half, high=side - half)
            raise InputError(f"count_{axis}", "grid_off_the_roof", at=centre, high=side - half)


def overlapping(found: Sequence[Spot]) -> Iterator[tuple[int, int]]:
    """The indexes of each two that overlap. Only neighbours along the width are compared."""
    order = sorted(range(len(found)), key=lambda index: found[index].x - found[index].half_x)
    for place, one in enumerate(order):
        right = found[one].x + found[one].half_x
        for other in (order[each] for each in range(place + 1, len(order))):
            if found[other].x - found[other].half_x >= right:
                break
            if found[one].overlaps(found[other]):
                yield min(one, other), max(one, other)
