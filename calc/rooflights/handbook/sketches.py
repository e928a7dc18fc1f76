"""What the empty forms show."""

from calc.core.texts import Words
from calc.views.drawing import Point
from calc.views.sketch import Sketch


def rooflight(words: Words) -> Sketch:
    """In plan, and below that in section on its building."""
    sketch = Sketch(words, 200)
    sketch.box((166, 34), (238, 84), "faint", "ink", 0.1)
    sketch.path("M172 40h60v38h-60Z", "accent", width=1.5, fill="accent", opacity=0.14)
    sketch.measure((166, 24), (238, 24), "width")
    sketch.chain((250, 34), (250, 84))
    sketch.label((257, 59), "length", "start")
    for x in (166, 238):
        sketch.line([(x, 88), (x, 126)], "faint", 0.7, "3 3")
    sketch.flat_roof((110, 132), (294, 194), 16)
    sketch.area([(166, 132), (172, 120), (232, 120), (238, 132)], "faint", "ink", 0.3)
    sketch.path("M172 120Q202 92 232 120Z", "accent", width=1.5, fill="accent", opacity=0.14)
    sketch.terrain(194)
    sketch.chain((99, 116), (99, 132), (99, 194))
    sketch.label((92, 122), "parapet", "end", letters=12)
    sketch.label((92, 165), "height", "end", letters=12)
    return sketch


def roof(words: Words) -> Sketch:
    sketch = Sketch(words, 190)

    def patch(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
        """A part of the roof, given in shares of its width and its length."""
        corners = (x0, y0), (x1, y0), (x1, y1), (x0, y1)
        return [(104 + 120 * x + 84 * y, 92 - 80 * y) for x, y in corners]

    sketch.building((104, 92), (224, 154), (84, -80))
    sketch.area(patch(0, 0, 1, 1), "warm", opacity=0.14)
    sketch.area(patch(0.16, 0.16, 0.84, 0.84), "paper", "faint", 1)
    for x in (0, 0.84):
        for y in (0, 0.84):
            sketch.area(patch(x, y, x + 0.16, y + 0.16), "load", opacity=0.3)
    sketch.chain((93, 92), (93, 154))
    sketch.label((86, 123), "height", "end", letters=12)
    sketch.measure((104, 166), (224, 166), "width", after=True)
    sketch.chain((234, 158), (316, 80))
    sketch.label((314, 158), "length", "end", letters=10)
    return sketch
