"""Characteristic against design values."""

from calc.core.texts import Words
from calc.loads.conversion import UNITS
from calc.loads.design import Actions, DesignLoad
from calc.views.drawing import Drawing, Ink


def draw_design(actions: Actions, result: DesignLoad, words: Words) -> list[Drawing]:
    bars: list[tuple[str, float, Ink]] = [
        ("permanent", actions.permanent, "faint"),
        ("permanent_design", result.permanent_design, "accent"),
        ("variable", actions.variable, "faint"),
        ("variable_design", result.variable_design, "accent"),
        ("total", result.total, "load"),
    ]
    low, high = min(0, *(bar[1] for bar in bars)), max(0, *(bar[1] for bar in bars))
    scale = 300 / (high - low or 1)
    zero = 10 - low * scale
    drawing = Drawing(words("drawing.design"), 40 * len(bars))
    for row, (name, value, ink) in enumerate(bars):
        top = 40 * row
        amount = words.amount(value, UNITS[actions.kind], 2)
        drawing.text((10, top + 14), words.pair(words.label(name), amount), "start")
        drawing.box((zero, top + 20), (zero + value * scale, top + 34), ink, ink, 0.4)
    return [drawing]
