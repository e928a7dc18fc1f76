"""What the empty forms show."""

from collections.abc import Sequence
from itertools import cycle

from calc.core.texts import Words
from calc.views.drawing import spread
from calc.views.sketch import Sketch


def _climber(sketch: Sketch, x: float, anchors: Sequence[float], grown: float) -> None:
    """A cable through its anchors, from the foot up, in leaf up to the level `grown`."""
    sketch.line([(x, anchors[0]), (x, anchors[-1])], "accent", 1.5)
    leaves = (
        f"M{x} {y}q{side * 3} -8 {side * 12} -7q{side * -3} 8 {side * -12} 7"
        for y, side in zip(range(int(anchors[0]) - 4, int(grown), -8), cycle((1, -1)))
    )
    sketch.path("".join(leaves), "good", width=0.7, fill="good", opacity=0.45)
    sketch.dots([(x, y) for y in anchors], 2.4)


def cable(words: Words) -> Sketch:
    sketch = Sketch(words)
    sketch.building((70, 12), (276, 172))
    for y in (32, 78, 124):
        sketch.box((222, y), (254, y + 24), "accent", "faint", 0.12)
    _climber(sketch, 150, (156, 30), 48)
    sketch.terrain(172)
    sketch.wind(56, 52)
    sketch.label((130, 104), "plant", "end", "good")
    sketch.measure((178, 30), (178, 156), "length", after=True)
    sketch.measure((290, 12), (290, 172), "building_height", after=True)
    return sketch


def facade(words: Words) -> Sketch:
    sketch, brackets = Sketch(words), spread(160, 26, 4)
    sketch.building((186, 12), (276, 172))
    for y in brackets:
        sketch.line([(158, y), (186, y)], width=2)
        sketch.line([(185, y - 5), (185, y + 5)], width=2.5)
    _climber(sketch, 158, brackets, 44)
    sketch.terrain(172)
    sketch.wind(56, 52)
    sketch.chain(*((132, y) for y in brackets))
    sketch.label((124, 93), "spans", "end")
    sketch.measure((290, 12), (290, 172), "building_height", after=True)
    return sketch


def wall(words: Words) -> Sketch:
    sketch = Sketch(words, 200)
    sketch.building((36, 38), (216, 160), (52, -30))
    for x, grown in zip(spread(54, 198, 6), (70, 54, 84, 60, 76, 56), strict=True):
        _climber(sketch, x, spread(153, 46, 4), grown)
    sketch.measure((24, 38), (24, 160), "building_height")
    sketch.measure((36, 172), (216, 172), "wall_length", after=True)
    sketch.chain((228, 161), (280, 131))
    sketch.label((314, 180), "building_depth", "end", letters=13)
    return sketch
