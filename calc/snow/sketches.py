"""What the empty form shows."""

from calc.core.texts import Words
from calc.views.sketch import Sketch


def roof(words: Words) -> Sketch:
    sketch = Sketch(words, 190)
    snow = [(66, 80), (66, 54), (116, 68), (204, 68), (254, 54), (254, 80)]
    sketch.area(snow, "accent", "accent")
    sketch.dots([(x, 46 + 9 * (x % 3)) for x in range(124, 204, 10)], 1.3, "accent")
    sketch.flat_roof((60, 80), (260, 150), 30)
    sketch.terrain(150)
    sketch.chain((48, 50), (48, 80))
    sketch.line([(44, 65), (30, 65), (30, 30)], "faint", 0.7)
    sketch.label((8, 20), "obstruction_height", "start")
    sketch.measure((60, 164), (260, 164), "roof_width", after=True)
    return sketch
