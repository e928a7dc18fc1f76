"""The upstand's flange, with its screws."""

import math

from calc.core.sheet import Sheet
from calc.core.texts import Words
from calc.rooflights import place, screws
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.plan_drawing import PlanDrawing
from calc.rooflights.screws import EDGE_DISTANCE, END_DISTANCE, GREATEST_SPACING, Row
from calc.views.drawing import Drawing, circle, spread

_CENTRE = 160


def draw_fixing(light: Rooflight, _: Fixing, words: Words) -> list[Drawing]:
    rows = screws.set_out(light.width, light.length, light.spacing, Sheet()).rows
    drawings = [
        _round(light, rows[0], words) if light.length is None else _rectangular(light, rows, words)
    ]
    if located := place.on_plan(light, place.reference_height(light, Sheet()), Sheet()):
        plan = PlanDrawing(words("drawing.on_roof"), located[0], words)
        plan.place(located[1], is_round=light.length is None)
        drawings.insert(0, plan)
    return drawings


def _rectangular(light: Rooflight, rows: list[Row], words: Words) -> Drawing:
    assert light.length is not None
    across, up = (row.length + 2 * END_DISTANCE for row in rows)
    # A long rooflight is drawn foreshortened, so that its short side stays legible.
    scale = min(230 / across, 190 / up)
    scale_x, scale_y = max(scale, 120 / across), max(scale, 110 / up)
    left, right = _CENTRE - across * scale_x / 2, _CENTRE + across * scale_x / 2
    top, foot = 30, 30 + up * scale_y
    drawing = Drawing(words("drawing.flange"), foot + 62)
    drawing.box((left, top), (right, foot), "faint", "ink")
    rim_x, rim_y = (across - 10 * light.width) / 2 * scale_x, (up - 10 * light.length) / 2 * scale_y
    drawing.box(
        (left + rim_x, top + max(rim_y, 9)),
        (right - rim_x, foot - max(rim_y, 9)),
        "paper",
        "ink",
        1,
    )
    xs = spread(left + END_DISTANCE * scale_x, right - END_DISTANCE * scale_x, rows[0].screws)
    ys = spread(top + END_DISTANCE * scale_y, foot - END_DISTANCE * scale_y, rows[1].screws)
    inset = max(3, EDGE_DISTANCE * scale)
    points = [(x, y) for x in xs for y in (top + inset, foot - inset)]
    points += [(x, y) for y in ys for x in (left + inset, right - inset)]
    drawing.dots(points, min(2.4, max(0.6, (ys[1] - ys[0]) / 2.5)), "load")
    drawing.text(
        (_CENTRE, (top + foot) / 2 + 4),
        f"{words.number(light.width)} × {words.amount(light.length, 'cm')}",
    )
    drawing.dimension(
        (xs[0], top - 9), (xs[-1], top - 9), _gaps(rows[0].screws - 1, rows[0], words)
    )
    drawing.dimension(
        (left - 10, ys[-1]), (left - 10, ys[0]), _gaps(rows[1].screws - 1, rows[1], words)
    )
    drawing.text((_CENTRE, foot + 17), words("drawing.screws", count=rows[0].screws), ink="load")
    drawing.text(
        (right + 17, (top + foot) / 2),
        words("drawing.screws", count=rows[1].screws),
        ink="load",
        upright=True,
    )
    drawing.text((_CENTRE, foot + 39), words("drawing.edge_distance", distance=EDGE_DISTANCE))
    drawing.text((_CENTRE, foot + 56), words("drawing.end_distance", distance=END_DISTANCE))
    return drawing


def _round(light: Rooflight, ring: Row, words: Words) -> Drawing:
    diameter, radius, y = ring.length / math.pi, 92, 106
    drawing = Drawing(words("drawing.flange"), 268)
    drawing.path(circle((_CENTRE, y), radius + 8), fill="faint")
    drawing.path(
        circle((_CENTRE, y), radius * 10 * light.width / diameter), fill="paper", opacity=1
    )
    drawing.path(circle((_CENTRE, y), radius), "faint", width=0.5, dash="3 3")
    angles = spread(0, 2 * math.pi, ring.screws + 1)[:-1]
    points = [(_CENTRE + radius * math.sin(a), y - radius * math.cos(a)) for a in angles]
    drawing.dots(points, min(2.8, 240 / ring.screws), "load")
    drawing.text((_CENTRE, y - 4), f"Ø {words.amount(light.width, 'cm')}")
    drawing.text((_CENTRE, y + 13), words("drawing.screws", count=ring.screws), ink="load")
    drawing.text((_CENTRE, 226), words("drawing.screw_circle", diameter=diameter))
    drawing.text((_CENTRE, 243), words("drawing.along_arc", gaps=_gaps(ring.screws, ring, words)))
    drawing.text((_CENTRE, 260), words("drawing.edge_distance", distance=EDGE_DISTANCE))
    return drawing


def _gaps(count: int, row: Row, words: Words) -> str:
    return f"{count} × {words.amount(row.pitch, 'mm', 0)}"


def draw_detail(words: Words) -> Drawing:
    """One corner of a flange, with the distances that section 5 names."""
    drawing = Drawing(words("drawing.detail"), 215)
    drawing.area([(70, 50), (316, 50), (316, 130), (150, 130), (150, 210), (70, 210)], "faint")
    drawing.line([(316, 50), (70, 50), (70, 210)], width=1.5)
    drawing.line([(316, 130), (150, 130), (150, 210)], width=1.5)
    drawing.line([(316, 78), (98, 78), (98, 210)], "faint", dash="4 3")
    drawing.dots([(150, 78), (270, 78), (98, 130)], 4, "load")
    for x in (150, 270):
        drawing.line([(x, 30), (x, 72)], "faint", 0.5)
    drawing.dimension((70, 34), (150, 34), f"e1 ≤ {END_DISTANCE} mm")
    drawing.dimension((150, 34), (270, 34), f"e2 ≤ {GREATEST_SPACING} mm")
    drawing.dimension((70, 176), (98, 176), "")
    drawing.text((64, 172), "a1 ≥", "end")
    drawing.text((64, 188), f"{EDGE_DISTANCE} mm", "end")
    drawing.dimension((98, 176), (150, 176), "a2")
    drawing.text((236, 110), words("drawing.flange_label"))
    drawing.text((236, 176), words("drawing.opening"))
    return drawing
