"""What the empty form shows."""

from calc.core.texts import Words
from calc.views.sketch import Sketch


def span(words: Words) -> Sketch:
    sketch = Sketch(words)
    sketch.path("M24 116V156M276 46V156M24 110H296", "faint", width=0.7, dash="3 3")
    sketch.path("M24 110Q150 128 276 40", "accent", width=2.5)
    sketch.dots([(24, 110), (276, 40)], 4)
    for share in (0.15, 0.29, 0.43, 0.57, 0.71, 0.85):
        x, y = 24 + 252 * share, 110 + 36 * share - 106 * share**2
        sketch.arrow((x, y - 34), (x, y - 6))
    sketch.label((116, 46), "vertical_load", ink="load")
    sketch.measure((24, 152), (276, 152), "span", after=True)
    sketch.measure((292, 40), (292, 110), "rise", after=True)
    return sketch
