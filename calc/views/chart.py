"""A drawing with two axes."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from calc.core.texts import Words
from calc.views.drawing import WIDTH, Drawing, Ink, Point, circle, polyline

_LEFT, _RIGHT, _TOP, _BASE = 42, WIDTH - 16, 26, 202
_KEY_LINE = 17


class Axis(NamedTuple):
    label: str
    high: float
    low: float = 0

    def ticks(self) -> list[float]:
        """About five round values that cover the axis."""
        rough = (self.high - self.low) / 5
        decade = 10 ** math.floor(math.log10(rough))
        step = next(decade * size for size in (1, 2, 5, 10) if decade * size >= rough)
        first, last = math.floor(self.low / step), math.ceil(self.high / step - 1e-9)
        return [index * step for index in range(first, last + 1)]


class Chart(Drawing):
    def __init__(self, title: str, x: Axis, y: Axis, words: Words) -> None:
        super().__init__(title, 240)
        self._xs, self._ys = x.ticks(), y.ticks()
        grid = ""
        for value in self._xs:
            foot = self.at((value, self._ys[0]))
            grid += polyline([foot, (foot[0], _TOP)])
            self.text((foot[0], foot[1] + 15), words.number(value), ink="faint")
        for value in self._ys:
            start = self.at((self._xs[0], value))
            grid += polyline([start, (_RIGHT, start[1])])
            self.text((start[0] - 5, start[1] + 4), words.number(value), "end", "faint")
        self.path(grid, "faint", width=0.25)
        self.line([(_LEFT, _TOP), (_LEFT, _BASE), (_RIGHT, _BASE)])
        self.text(((_LEFT + _RIGHT) / 2, _BASE + 32), x.label)
        self.text((4, 13), y.label, "start")

    def band(self, low: float, high: float, ink: Ink, opacity: float = 0.16) -> None:
        """Tint the chart between two values of x."""
        self.box(self.at((low, 0)), self.at((high, self._ys[-1])), ink, opacity=opacity)

    def at(self, point: Point) -> Point:
        (x, y), xs, ys = point, self._xs, self._ys
        return (
            _LEFT + (_RIGHT - _LEFT) * (x - xs[0]) / (xs[-1] - xs[0]),
            _BASE - (_BASE - _TOP) * (y - ys[0]) / (ys[-1] - ys[0]),
        )

    def curve(self, points: Iterable[Point], ink: Ink, width: float = 2, dash: str = "") -> None:
        self.line(map(self.at, points), ink, width, dash)

    def mark(self, point: Point, label: str = "") -> None:
        """Ring a point, and explain the ring in the key."""
        self._ring(self.at(point))
        if label:
            self._ring((_LEFT - 14, self._key_line(label)))

    def key(self, label: str, ink: Ink, dash: str = "") -> None:
        y = self._key_line(label)
        self.line([(_LEFT - 26, y), (_LEFT - 2, y)], ink, 2, dash)

    def _key_line(self, label: str) -> float:
        self.height += _KEY_LINE
        self.text((_LEFT + 4, self.height - 5), label, "start")
        return self.height - 9

    def _ring(self, centre: Point) -> None:
        self.path(circle(centre, 5), "load", width=2.5, fill="paper", opacity=1)
