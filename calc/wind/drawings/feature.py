"""A hill or a cliff in section, with the site on it."""

from calc.core.texts import Words
from calc.views.drawing import Drawing
from calc.wind.orography import OnGround

_LEFT, _RIGHT, _CREST, _FOOT = 44, 300, 58, 112


def draw_feature(site: OnGround, factor: str, words: Words) -> Drawing:
    """Lengths are to scale, and heights are not."""
    H, L_u, x = site.feature_height or 0, site.upwind_length or 1, site.crest_distance or 0
    L_d = site.downwind_length
    first, last = min(-L_u, x), max(L_d or L_u / 2, x)

    def across(distance: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * (distance - first) / (last - first)

    def level(distance: float) -> float:
        fall = -distance / L_u if distance < 0 else distance / L_d if L_d else 0
        return _CREST + (_FOOT - _CREST) * min(fall, 1)

    drawing = Drawing(words(f"drawing.{site.feature}"), 160)
    ground = [(across(each), level(each)) for each in sorted({first, -L_u, 0, L_d or 0, last})]
    outline = [(30, _FOOT), *ground, (318, level(last))]
    drawing.area([*outline, (318, _FOOT + 8), (30, _FOOT + 8)], "good")
    drawing.line(outline, width=1.5)
    drawing.arrow((2, 34), (36, 34), "accent", 2)
    drawing.text((2, 24), words("drawing.wind"), "start", "accent")
    drawing.line([(across(0), 28), (across(0), _FOOT + 20)], "faint", dash="3 3")
    drawing.box((across(x) - 6, level(x) - 18), (across(x) + 6, level(x)), "load", "load", 0.4)
    drawing.text((318, 14), factor, "end", "load", symbol="c_o")
    drawing.text((100, 14), words.amount(x, "m"), "start", symbol="x")
    drawing.dimension((across(min(x, 0)), 32), (across(max(x, 0)) + 0.1, 32), "")
    drawing.dimension((20, _CREST), (20, _FOOT), words.amount(H, "m"), "H")
    y = _FOOT + 20
    drawing.dimension((across(-L_u), y), (across(0) + 0.1, y), "")
    drawing.text((_LEFT, y + 20), words.amount(L_u, "m"), "start", symbol="L_u")
    if L_d:
        drawing.dimension((across(0), y), (across(L_d) + 0.1, y), "")
        drawing.text((_RIGHT, y + 20), words.amount(L_d, "m"), "end", symbol="L_d")
    return drawing
