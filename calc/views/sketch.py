"""What an empty form shows: the thing asked about, lettered with the labels of its inputs."""

from itertools import pairwise
from textwrap import wrap

from calc.core.texts import Words
from calc.views.drawing import WIDTH, Anchor, Drawing, Ink, Point, polyline

_LEADING = 15


class Sketch(Drawing):
    def __init__(self, words: Words, height: float = 180) -> None:
        super().__init__(words("summary"), height)
        self.words = words

    def _named(self, name: str) -> str:
        return self.words.brief(name) or self.words.label(name)

    def label(
        self, at: Point, name: str, anchor: Anchor = "middle", ink: Ink = "ink", letters: int = 44
    ) -> None:
        """In lines of so many letters, centred on the point's level: languages differ in length."""
        lines = wrap(self._named(name), letters, break_long_words=False, break_on_hyphens=False)
        top = at[1] + 4 - _LEADING * (len(lines) - 1) / 2
        for row, line in enumerate(lines):
            self.text((at[0], top + row * _LEADING), line, anchor, ink)

    def measure(self, start: Point, end: Point, name: str, *, after: bool = False) -> None:
        """Like `dimension`, but clear of the ticks: a label may be longer than its line."""
        (x0, y0), (x1, y1), offset = start, end, 17 if after else -8
        at = (x0 + offset, (y0 + y1) / 2) if x0 == x1 else ((x0 + x1) / 2, y0 + offset)
        self.chain(start, end)
        self.text(at, self._named(name), upright=x0 == x1)

    def chain(self, *points: Point) -> None:
        """Dimension lines at any slope, to be lettered with `label`."""
        # An upright tick, as the usual slanted one would vanish in a line that rises.
        lean = 0 if any(a[0] != b[0] and a[1] != b[1] for a, b in pairwise(points)) else 3
        ticks = "".join(polyline([(x - lean, y + 3), (x + lean, y - 3)]) for x, y in points)
        self.path(polyline(points) + ticks, "faint")

    def terrain(self, level: float) -> None:
        self.line([(4, level), (WIDTH - 4, level)], width=1.5)

    def building(self, corner: Point, opposite: Point, back: Point | None = None) -> None:
        """Its front, from top left to bottom right. With an offset `back`, its roof and side."""
        (left, top), (right, foot) = corner, opposite
        self.box(corner, opposite, "faint", "ink", 0.07)
        if back:
            dx, dy = back
            far = (right + dx, top + dy)
            self.area([corner, (left + dx, top + dy), far, (right, top)], "faint", "ink", 0.03)
            self.area([(right, top), far, (right + dx, foot + dy), opposite], "faint", "ink")

    def flat_roof(self, corner: Point, opposite: Point, parapet: float) -> None:
        """A building in section, with a parapet of this height above its roof."""
        (left, top), (right, _) = corner, opposite
        self.building(corner, opposite)
        for x in (left, right - 6):
            self.box((x, top - parapet), (x + 6, top), "faint", "ink", 0.3)

    def wind(self, tip: float, top: float, step: float = 28) -> None:
        """From the left, and stronger with height."""
        for row, length in enumerate((44, 36, 26)):
            self.arrow((tip - length, top + row * step), (tip, top + row * step))
