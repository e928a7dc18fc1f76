"""One span with its loads and its forces."""

from calc.core.texts import Words
from calc.greening.drawings.facade import curve, letter_anchors
from calc.greening.job import Cable, CableCheck
from calc.views.drawing import Drawing, spread

_WALL, _ANCHORS, _TOP, _FOOT = 22, 110, 50, 210


def draw_cable(cable: Cable, check: CableCheck, words: Words) -> list[Drawing]:
    def shown(name: str) -> str:
        return check.shown(name, words.lang)

    drawing = Drawing(words("drawing.cable"), 260)
    drawing.box((_WALL - 14, 16), (_WALL, 244), "faint", "faint")
    middle = (_TOP + _FOOT) / 2
    bow = min(70, 4 * (_FOOT - _TOP) * check.sag / cable.length)
    top, foot = (_ANCHORS, _TOP), (_ANCHORS, _FOOT)
    drawing.line([top, foot], "faint", dash="3 3")
    drawing.path(curve(top, foot, (bow, 0)), "accent", width=3)
    drawing.dimension((_WALL + 24, _TOP), (_WALL + 24, _FOOT), words.amount(cable.length, "m"), "L")
    for y in spread(_TOP + 22, _FOOT - 22, 6):
        drawing.arrow((_ANCHORS - 38, y), (_ANCHORS - 8, y), width=1)
    drawing.text(
        (_ANCHORS - 44, middle), shown("wind_load"), ink="load", symbol="w_d", upright=True
    )
    drawing.line([(_ANCHORS, middle), (_ANCHORS + bow, middle)])
    right = _ANCHORS + bow + 12
    drawing.text((right, middle - 16), shown("force"), "start", "accent", symbol="F_d")
    drawing.text((right, middle + 4), shown("sag"), "start", symbol="f")
    drawing.arrow((right + 4, middle + 14), (right + 4, middle + 38), "good")
    weight = words.amount(check.step_value("load_cases.1.plant_weight"), "kN/m", 3)
    drawing.text((right + 14, middle + 30), weight, "start", "good", symbol="g_d")
    letter_anchors(drawing, check, words, top, foot)
    for y in (_TOP, _FOOT):
        drawing.line([(_WALL, y), (_ANCHORS, y)], width=3)
        drawing.dots([(_ANCHORS, y)], 4)
        drawing.arrow((_ANCHORS, y), (_ANCHORS + 62, y), "ink")
        drawing.text((_ANCHORS + 68, y + 4), shown("anchor_normal"), "start", symbol="A_n")
    return [drawing]
