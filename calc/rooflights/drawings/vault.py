"""A section through a vault, with its thrust from wind and from snow."""

from calc.core.texts import Words
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.vault import THRUSTS
from calc.views.drawing import Drawing, Ink, spread

_LEFT, _RIGHT, _MIDDLE = 60, 260, 160
_LEAST_RISE, _GREATEST_RISE = 14, 100
_ARROW = 36


def draw_vault(light: Rooflight, fixing: Fixing, words: Words) -> Drawing:
    assert light.length
    assert light.rise
    a = min(light.width, light.length)
    rise = min(max((_RIGHT - _LEFT) * light.rise / a, _LEAST_RISE), _GREATEST_RISE)
    foot = 34 + rise
    drawing = Drawing(words("drawing.vault"), foot + 50)
    drawing.is_in_view = True

    def arch(x: float) -> float:
        return foot - rise * (1 - ((x - _MIDDLE) / (_RIGHT - _MIDDLE)) ** 2)

    drawing.path(f"M{_LEFT} {foot}Q{_MIDDLE} {foot - 2 * rise} {_RIGHT} {foot}", "accent", width=2)
    for x in spread(_LEFT + 24, _RIGHT - 24, 4):
        drawing.arrow((x, arch(x) - 3), (x, arch(x) - 24))
    for x, inwards in ((_LEFT, 1), (_RIGHT, -1)):
        drawing.box((x - 5, foot), (x + 5, foot + 22), "faint", "ink")
        drawing.line([(x + 5 * inwards, foot + 22), (x - 52 * inwards, foot + 22)], width=1.5)
        drawing.arrow((x + 7 * inwards, foot + 7), (x + (7 + _ARROW) * inwards, foot + 7))
        if fixing.thrust_outward is not None:
            tail = x - 7 * inwards
            drawing.arrow((tail, foot + 7), (tail - _ARROW * inwards, foot + 7), "accent")
    drawing.dimension((_MIDDLE, foot), (_MIDDLE, foot - rise), "")
    drawing.text((_MIDDLE, foot + 15), words.amount(light.rise, "cm"), symbol="f")
    drawing.dimension((_LEFT, foot + 32), (_RIGHT, foot + 32), words.amount(a, "cm"), after=True)
    for name in THRUSTS:
        if fixing.value(name) is not None:
            drawing.height += 18
            text = words.pair(words.brief(name), fixing.shown(name, words.lang))
            ink: Ink = "load" if name == "thrust_inward" else "accent"
            drawing.text((_MIDDLE, drawing.height - 3), text, ink=ink)
    return drawing
