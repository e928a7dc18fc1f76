"""A wall's windows and doors, seen from outside, in m from its left end and from the ground."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.numbers import within
from calc.core.paths import Path
from calc.core.remarks import Remark
from calc.core.resolve.fields import Inputs, number, whole
from calc.core.texts import first_few

MOST_OPENINGS = 200
_COUNT = 1, MOST_OPENINGS
_LEAST = 0.05  # m


class Window(Inputs):
    """Or a door. It may be repeated to the right, and upwards."""

    left: float = number("x", "m", 0, 1000)
    bottom: float = number("z", "m", 0, 300)
    width: float = number("b_o", "m", _LEAST, 1000)
    height: float = number("h_o", "m", _LEAST, 300)
    bays: int | None = whole(*_COUNT, default=None, needed_with=["bay_step"], group="repeat")
    bay_step: float | None = number("s_x", "m", _LEAST, 1000, default=None, group="repeat")
    storeys: int | None = whole(*_COUNT, default=None, needed_with=["storey_step"], group="repeat")
    storey_step: float | None = number("s_z", "m", _LEAST, 300, default=None, group="repeat")


class Opening(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float
    row: int = 0  # of the inputs

    def grown(self, by: float) -> "Opening":
        sides = self.left - by, self.bottom - by, self.right + by, self.top + by
        left, bottom, right, top = (round(each, 9) for each in sides)
        return Opening(left, bottom, right, top, self.row)


class _Direction(NamedTuple):
    """The columns that place a window along the wall, or up it, and the refusal of going beyond."""

    start: str
    size: str
    repeats: str
    step: str
    beyond: str


_ALONG = _Direction("left", "width", "bays", "bay_step", "beside_the_wall")
_UP = _Direction("bottom", "height", "storeys", "storey_step", "above_the_wall")


def openings_of(windows: Sequence[Window], length: float, height: float) -> Iterator[Opening]:
    """Each one of each row, on a wall of this length and height."""
    count = 0
    for row, window in enumerate(windows, 1):
        count += (window.bays or 1) * (window.storeys or 1)
        if count > MOST_OPENINGS:
            raise InputError(f"windows.{row}", "too_many_openings", count=count, most=MOST_OPENINGS)
        bays = _stretches(window, row, _ALONG, length)
        for bottom, top in _stretches(window, row, _UP, height):
            yield from (Opening(left, bottom, right, top, row) for left, right in bays)


def remarks_on(windows: Sequence[Window], openings: Iterable[Opening]) -> Iterator[Remark]:
    """What may be a slip."""
    for row, each in enumerate(windows, 1):
        if (each.bays == 1 and each.bay_step) or (each.storeys == 1 and each.storey_step):
            yield Remark("info", "step_unused", row=Path("windows", row))
    if pairs := [f"{one} + {other}" for one, other in _overlapping(openings)]:
        yield Remark("warning", "openings_overlap", {"pairs": ", ".join(first_few(pairs, 5))})


def _overlapping(openings: Iterable[Opening]) -> list[tuple[int, int]]:
    """The rows of each two that overlap. Only neighbours along the wall are compared."""
    ordered, found = sorted(openings), set()
    for index, one in enumerate(ordered, 1):
        for other in islice(ordered, index, None):
            if within(one.right, other.left):
                break
            if not (within(one.top, other.bottom) or within(other.top, one.bottom)):
                found.add((min(one.row, other.row), max(one.row, other.row)))
    return sorted(found)


def _stretches(window: Window, row: int, way: _Direction, room: float) -> list[tuple[float, float]]:
    def refusal(column: str, code: str, **values: float) -> InputError:
        return InputError(f"windows.{row}.{column}", code, **values)

    start, size, count, step = (vars(window)[name] for name in way[:4])
    if (count or 1) > 1 and step is None:
        raise refusal(way.step, "no_step")
    if (count or 1) > 1 and not within(size, step):
        raise refusal(way.step, "short_step", size=size)
    starts = [round(start + index * (step or 0), 9) for index in range(count or 1)]
    for column, end in (
        (way.size, size),
        (way.start, start + size),
        (way.repeats, starts[-1] + size),
    ):
        if not within(end, room):
            reach = end if column == way.repeats else start + size
            raise refusal(column, way.beyond, reach=round(reach, 9), room=room)
    return [(each, round(each + size, 9)) for each in starts]
