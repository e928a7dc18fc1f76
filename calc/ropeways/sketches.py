"""What the empty forms show."""

from collections.abc import Sequence
from itertools import pairwise

from calc.core.texts import Words
from calc.views.drawing import Point
from calc.views.sketch import Sketch

_TOWER, _SAG = 62, 8


def _ropeway(sketch: Sketch, tops: Sequence[Point]) -> None:
    """Towers on a slope, and a rope over their tops with a cabin in each span."""
    feet = [(x, y + _TOWER) for x, y in tops]
    slope = [(4, feet[0][1] + 4), *feet, (316, feet[-1][1] - 4)]
    sketch.area([*slope, (316, sketch.height - 4), (4, sketch.height - 4)], "good", opacity=0.1)
    sketch.line(slope, "good")
    for x, y in tops:
        sketch.path(f"M{x - 5} {y + _TOWER}L{x} {y}l5 {_TOWER}M{x - 10} {y + 2}l20 -4", width=1.5)
    for (x0, y0), (x1, y1) in pairwise(tops):
        control = f"{(x0 + x1) / 2} {(y0 + y1) / 2 + 2 * _SAG}"
        sketch.path(f"M{x0} {y0}Q{control} {x1} {y1}", "accent", width=2)
        x, y = x0 + (x1 - x0) / 4, y0 + (y1 - y0) / 4 + 0.75 * _SAG
        sketch.line([(x, y), (x, y + 10)], width=1.5)
        sketch.box((x - 8, y + 10), (x + 8, y + 25), "warm", "ink", 0.3)
        sketch.box((x - 5, y + 13), (x + 5, y + 18), "paper", "faint", 1)


def span(words: Words) -> Sketch:
    sketch = Sketch(words)
    _ropeway(sketch, [(84, 102), (290, 46)])
    sketch.wind(54, 62, 24)
    sketch.label((8, 30), "qp", "start", "load", 20)
    sketch.chain((187, 82), (187, 136))
    sketch.line([(189, 104), (222, 112), (222, 146)], "faint", 0.7)
    sketch.label((222, 158), "height")
    return sketch


def line(words: Words) -> Sketch:
    sketch, tops = Sketch(words, 200), [(20, 122), (150, 88), (300, 38)]
    _ropeway(sketch, tops)
    sketch.chain(*((x, y - 16) for x, y in tops))
    sketch.label((120, 64), "spans.length", "end")
    sketch.chain((225, 71), (225, 125))
    sketch.line([(227, 104), (244, 112), (244, 150)], "faint", 0.7)
    sketch.label((232, 170), "spans.height", letters=20)
    return sketch
