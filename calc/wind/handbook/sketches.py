"""What the empty forms show."""

from calc.core.texts import Words
from calc.views.drawing import circle, spread
from calc.views.sketch import Sketch


def pressure(words: Words) -> Sketch:
    """For every code: it letters only what they all ask."""
    sketch = Sketch(words)
    sketch.path("M12 12H104C96 70 80 112 50 128H12", None, fill="load", opacity=0.07)
    for y, tip in ((24, 101), (54, 94), (84, 84), (114, 65)):
        sketch.arrow((12, y), (tip, y))
    for x, radius in ((24, 6), (40, 4), (104, 7)):
        sketch.line([(x, 152), (x, 146)], "good")
        sketch.path(circle((x, 146 - radius), radius), "good", fill="good")
    sketch.area([(64, 152), (64, 141), (74, 133), (84, 141), (84, 152)], "faint", "ink")
    sketch.building((136, 40), (206, 152))
    sketch.terrain(152)
    sketch.label((8, 166), "terrain", "start")
    sketch.chain((218, 40), (218, 152))
    sketch.label((226, 96), "height", "start", letters=13)
    return sketch


def walls(words: Words) -> Sketch:
    sketch = Sketch(words, 196)
    sketch.building((104, 70), (224, 156), (56, -44))
    for x in (122, 176):
        sketch.line([(x, 70), (x, 156)], "faint", dash="4 3")
    sketch.wind(90, 88, 24)
    sketch.measure((104, 168), (224, 168), "depth", after=True)
    sketch.chain((94, 64), (150, 20))
    sketch.label((110, 28), "width", "end", letters=15)
    sketch.measure((292, 26), (292, 112), "height", after=True)
    return sketch


def force(words: Words) -> Sketch:
    sketch = Sketch(words)
    sketch.building((90, 24), (206, 172))
    sketch.box((112, 42), (184, 106), "accent", "accent")
    sketch.label((148, 74), "area")
    sketch.terrain(172)
    sketch.wind(74, 46)
    sketch.chain((218, 24), (218, 172))
    sketch.label((226, 98), "height", "start", letters=13)
    return sketch


def speed(words: Words) -> Sketch:
    """A windsock, and the same wind against a plate."""
    sketch = Sketch(words, 150)
    sketch.line([(36, 142), (36, 44)], width=1.5)
    sketch.path("M46 42L36 52L46 64", "ink")
    for n in range(4):
        x, top, foot = 46 + 18 * n, 42 + 3.5 * n, 64
        stripe = [(x, top), (x + 18, top + 3.5), (x + 18, foot), (x, foot)]
        sketch.area(stripe, "load", "ink", 0.05 if n % 2 else 0.45)
    sketch.arrow((46, 84), (118, 84), "accent")
    sketch.label((8, 20), "speed", "start")
    for y in spread(48, 112, 5):
        sketch.arrow((212, y), (249, y))
    sketch.box((250, 42), (257, 142), "faint", "ink", 0.3)
    sketch.label((312, 20), "pressure", "end")
    sketch.terrain(142)
    return sketch
