"""The three kinds of load."""

from calc.core.texts import Words
from calc.loads.conversion import Converted, Load
from calc.views.drawing import Drawing, spread

_ROW = 92


def draw_kinds(load: Load, result: Converted, words: Words) -> list[Drawing]:
    drawing = Drawing(words("drawing.kinds"), 3 * _ROW + 4)
    upwards = any(value is not None and value < 0 for value in result.results.values())

    def press(x: float, y: float, length: float = 24, width: float = 1.2) -> None:
        tail, tip = (y, y - length) if upwards else (y - length, y)
        drawing.arrow((x, tail), (x, tip), width=width)

    def size(value: float | None) -> str:
        return "" if value is None else words.amount(value, "m")

    drawing.area([(10, 66), (120, 66), (150, 36), (40, 36)], "faint", "ink")
    for back in (0.15, 0.85):
        for x in spread(20, 110, 4):
            press(x + 30 * back, 66 - 30 * back, 20)
    drawing.text((65, 81), size(load.length), symbol="l")
    drawing.text((136, 66), size(load.width), "start", symbol="b")
    drawing.box((10, _ROW + 48), (130, _ROW + 56), "faint", "ink")
    for x in spread(14, 126, 7):
        press(x, _ROW + 47)
    drawing.text((70, _ROW + 72), size(load.length), symbol="l")
    drawing.box((62, 2 * _ROW + 48), (78, 2 * _ROW + 88), "faint", "ink")
    press(70, 2 * _ROW + 47, 40, 3)

    for row, (kind, symbol) in enumerate((("area", "sbar"), ("line", "s"), ("point", "F"))):
        name = f"{kind}_load"
        value = "" if result.results[name] is None else result.shown(name, words.lang)
        drawing.text((176, row * _ROW + 26), words.label(name), "start")
        drawing.text((176, row * _ROW + 44), value, "start", "load", symbol=symbol)
    return [drawing]
