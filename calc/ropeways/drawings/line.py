"""A line's profile, with the load on each span and each tower."""

from collections.abc import Sequence
from itertools import pairwise

from calc.core.texts import Words
from calc.ropeways.line import LineLoads, RopewayLine
from calc.views.drawing import WIDTH, Drawing, Ink

_LEFT, _RIGHT, _SKY, _GROUND = 18, 302, 14, 120
_UNKNOWN_HEIGHT = 10  # m, only for drawing a span whose pressure is given
_SPANS, _TOWERS, _BAR = 218, 296, 36  # the base lines of the two rows of bars, and their height
_LABEL = 34  # the room that a figure needs


def draw_line(line: RopewayLine, loads: LineLoads, words: Words) -> list[Drawing]:
    drawing = Drawing(words("drawing.line"), _TOWERS + 6)
    total = loads.towers[-1].position
    xs = [_LEFT + (_RIGHT - _LEFT) * tower.position / total for tower in loads.towers]
    _profile(drawing, line, xs)
    length = words.amount(total, "m")
    drawing.dimension((_LEFT, _GROUND + 8), (_RIGHT, _GROUND + 8), length, after=True)

    def bars(name: str, extents: Sequence[tuple[float, float]], base: float, ink: Ink) -> None:
        values = [row.load for row in loads.value(name)]
        drawing.text((2, base - _BAR - 20), words(f"drawing.{name}"), "start", ink)
        drawing.line([(_LEFT, base), (_RIGHT, base)], "faint")
        taken: list[tuple[float, float]] = []  # by taller bars and their figures
        for index in sorted(range(len(values)), key=lambda index: -values[index]):
            (start, end), top = extents[index], base - _BAR * values[index] / max(values)
            drawing.box((start, top), (end, base), ink, ink, 0.25)
            middle = min(max((start + end) / 2, _LABEL * 0.7), WIDTH - _LABEL * 0.7)
            if all(not a - _LABEL / 2 < middle < b + _LABEL / 2 for a, b in taken):
                drawing.text((middle, top - 4), words.number(values[index], 1))
                start, end = min(start, middle - _LABEL / 2), max(end, middle + _LABEL / 2)
            taken.append((start, end))

    bars("span_results", list(pairwise(xs)), _SPANS, "load")
    bars("towers", [(x - 2, x + 2) for x in xs], _TOWERS, "accent")
    return [drawing]


def _at_towers(of_spans: Sequence[float]) -> list[float]:
    return [(a + b) / 2 for a, b in pairwise([of_spans[0], *of_spans, of_spans[-1]])]


def _profile(drawing: Drawing, line: RopewayLine, xs: Sequence[float]) -> None:
    """Only each span's mean height is known, so a tower stands between its neighbours'."""
    altitudes = [span.altitude for span in line.rows if span.altitude is not None]
    ground = altitudes if len(altitudes) == len(line.rows) else [0.0] * len(line.rows)
    heights = [_UNKNOWN_HEIGHT if span.height is None else span.height for span in line.rows]
    climb, tallest = max(ground) - min(ground), max(*heights, 1)
    room = _GROUND - _SKY - 10
    rise = 0.55 * room / climb if climb else 0
    feet = [_GROUND - 10 - rise * (each - min(ground)) for each in _at_towers(ground)]
    scale = (0.45 if climb else 1) * room / tallest
    tops = [foot - scale * each for foot, each in zip(feet, _at_towers(heights), strict=True)]
    drawing.area([(_LEFT, _GROUND), *zip(xs, feet, strict=True), (_RIGHT, _GROUND)], "good", "good")
    for x, foot, top in zip(xs, feet, tops, strict=True):
        drawing.line([(x, foot), (x, top)], width=2)
    for (x0, y0), (x1, y1) in pairwise(zip(xs, tops, strict=True)):
        bend = f"{(x0 + x1) / 2:.1f} {(y0 + y1) / 2 + min(8, (x1 - x0) / 6):.1f}"
        drawing.path(f"M{x0:.1f} {y0:.1f}Q{bend} {x1:.1f} {y1:.1f}", "accent", width=2)
