"""The snow on a flat roof, in section."""

from calc.core.texts import Words
from calc.snow.job import Snow, SnowLoad
from calc.views.drawing import Drawing

_LEFT, _RIGHT, _ROOF, _DEEPEST, _DRIFT_END = 50, 312, 96, 60, 190


def draw_snow(job: Snow, load: SnowLoad, words: Words) -> list[Drawing]:
    peak = load.drift_load or load.roof_load
    top, even = _ROOF - _DEEPEST, _ROOF - _DEEPEST * load.roof_load / peak
    drawing = Drawing(words("drawing.drift" if load.drift_load else "drawing.snow"), 140)
    outline = [(_LEFT, _ROOF), (_LEFT, top), (_DRIFT_END, even), (_RIGHT, even), (_RIGHT, _ROOF)]
    drawing.area(outline, "accent", "accent")
    drawing.box((_LEFT - 12, _ROOF), (_RIGHT, _ROOF + 8), "faint", "ink", 0.4)
    drawing.arrow((250, even + 2), (250, _ROOF - 1))
    drawing.text((_RIGHT, even - 8), load.shown("roof_load", words.lang), "end", symbol="s")
    if job.obstruction_height:
        height, length = words.amount(job.obstruction_height, "m"), "drift_length"
        drawing.box((_LEFT - 12, top - 8), (_LEFT, _ROOF), "faint", "ink", 0.4)
        drawing.arrow((_LEFT + 10, top + 6), (_LEFT + 10, _ROOF - 1))
        drawing.text(
            (_LEFT + 4, top - 8), load.shown("drift_load", words.lang), "start", symbol="s_2"
        )
        drawing.dimension((26, top - 8), (26, _ROOF), height, "h")
        ends = (_LEFT, _ROOF + 18), (_DRIFT_END, _ROOF + 18)
        drawing.dimension(*ends, load.shown(length, words.lang), "l_s", after=True)
    return [drawing]
