"""What the empty forms show."""

from calc.core.texts import Words
from calc.views.drawing import spread
from calc.views.sketch import Sketch


def conversion(words: Words) -> Sketch:
    """The strip of a surface that one beam carries."""
    sketch = Sketch(words, 160)
    sketch.area([(14, 112), (194, 112), (250, 56), (70, 56)], "faint", "ink", 0.07)
    sketch.line([(42, 84), (222, 84)], "accent", 3)
    for back in (10, 46):
        for x in spread(34, 174, 5):
            sketch.arrow((x + back, 90 - back), (x + back, 112 - back), width=1.2)
    sketch.label((150, 26), "area_load", ink="load")
    sketch.measure((14, 126), (194, 126), "length", after=True)
    sketch.chain((208, 114), (264, 58))
    sketch.label((232, 110), "width", "start", letters=12)
    return sketch


def design(words: Words) -> Sketch:
    sketch = Sketch(words, 160)
    sketch.box((30, 124), (290, 134), "faint", "ink")
    for x in spread(40, 280, 2):
        sketch.area([(x, 134), (x + 9, 150), (x - 9, 150)], "faint", "ink", 0.07)
    sketch.line([(30, 98), (290, 98)], "faint")
    for x in spread(30, 290, 11):
        sketch.arrow((x, 98), (x, 123), "faint", 1.2)
    sketch.label((160, 86), "permanent")
    sketch.line([(82, 34), (238, 34)], "load")
    for x in spread(82, 238, 7):
        sketch.arrow((x, 34), (x, 68), width=1.2)
    sketch.label((160, 22), "variable", ink="load")
    return sketch
