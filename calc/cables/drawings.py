"""The cable's true shape."""

from calc.cables.catenary import Catenary
from calc.cables.factors import design_values
from calc.cables.job import Span, SpanForces
from calc.cables.span import NO_LOAD, Vector, plane_of
from calc.core.check.sheet import Sheet
from calc.core.texts import Words
from calc.views.drawing import Drawing, Point, spread


def shape(span: Span, result: SpanForces) -> list[Vector]:
    """Points along the cable. An unloaded one is drawn as its chord."""
    if result.step_value("load") <= NO_LOAD:
        return [(0, 0, 0), (span.span, 0, span.rise)]
    forces = (result.step_value(name) for name in ("load", "across", "along"))
    cable = Catenary(result.unstretched_length, span.stiffness, *forces)
    plane = plane_of(design_values(span, Sheet()))
    return [plane.in_space(*cable.point(s)) for s in spread(0, cable.length, 33)]


def draw_span(span: Span, result: SpanForces, words: Words) -> list[Drawing]:
    points = shape(span, result)
    views = []
    if span.span or not span.wind_load:
        views.append(_view("side", [(x, z) for x, _, z in points], words))
    if span.wind_load and span.span >= abs(span.rise):
        views.append(_view("above", [(x, -y) for x, y, _ in points], words))
    elif span.wind_load:
        views.append(_view("along", [(y, z) for _, y, z in points], words))
    first = views[0]
    first.height += 18
    first.text(
        (12, first.height - 6), result.shown("force", words.lang), "start", "accent", symbol="F"
    )
    if result.sag is not None:
        first.text((308, first.height - 6), result.shown("sag", words.lang), "end", symbol="f")
    return views


def _view(name: str, points: list[Point], words: Words) -> Drawing:
    """One projection, with the same scale both ways."""
    xs, ys = [x for x, _ in points], [y for _, y in points]
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    scale = 1 / max(wide / 250, high / 170)
    left = 160 - wide * scale / 2
    placed = [(left + (x - min(xs)) * scale, 26 + (max(ys) - y) * scale) for x, y in points]
    drawing = Drawing(words(f"drawing.{name}"), 46 + high * scale)
    start, end = placed[0], placed[-1]
    drawing.line([start, end], "faint", dash="4 3")
    drawing.line(placed, "accent", 2.5)
    drawing.dots([start, end], 4)
    drawing.text((start[0] - 9, start[1] + 4), "1", "end")
    drawing.text((end[0] + 9, end[1] + 4), "2", "start")
    return drawing
