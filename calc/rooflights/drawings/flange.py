"""The upstand's flange, with its screws."""

import math
from itertools import pairwise

from calc.core.check.sheet import Sheet
from calc.core.texts import Words
from calc.rooflights import layout, loading, place
from calc.rooflights.drawings.plan import PlanDrawing
from calc.rooflights.drawings.section import draw_section
from calc.rooflights.drawings.vault import draw_vault
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.screws import EDGE_DISTANCE, END_DISTANCE, GREATEST_SPACING, Pattern, ScrewRow
from calc.views.drawing import Drawing, Point, circle, polyline, spread

_CENTRE = 160
_CLOSEST = 4.5  # between two screws; closer ones would merge into a line
_OPEN = 16  # each way from the middle of a row that is broken off


def draw_fixing(light: Rooflight, fixing: Fixing, words: Words) -> list[Drawing]:
    pattern = light.set_out(Sheet())
    drawings = [
        _rectangular(light, pattern, words)
        if light.length
        else _round(light, pattern.rows[0], words)
    ]
    if fixing.line_uplift is not None and loading.is_continuous(light):
        _name_long_side(drawings[0], fixing, words)
    if light.rise:
        drawings.append(draw_vault(light, fixing, words))
    if light.substrate:
        drawings.append(draw_section(light, fixing, words))
    if spots := layout.spots(light):
        plan = PlanDrawing(words("drawing.on_roof"), place.roof_plan(light, Sheet()), words, spots)
        if len(spots) == 1:
            plan.locate(spots[0])
        plan.add(spots, 1, "accent")
        plan.is_extra = True
        drawings.insert(0, plan)
    return drawings


def _name_long_side(drawing: Drawing, fixing: Fixing, words: Words) -> None:
    top = drawing.height
    drawing.height += 40
    drawing.text((_CENTRE, top + 14), words("drawing.long_side"), ink="load")
    line, screw = (fixing.shown(name, words.lang) for name in ("line_uplift", "pullout"))
    drawing.text((_CENTRE - 10, top + 31), line, "end", "load", symbol="w_d")
    drawing.text((_CENTRE + 10, top + 31), screw, "start", "load", symbol="F_t_d")


def _screws_along(start: float, end: float, count: int) -> list[float]:
    """All of a row or, if it is too crowded for that, its two ends."""
    if (end - start) / (count - 1) >= _CLOSEST:
        return spread(start, end, count)
    offsets = spread(0, (end - start) / 2 - _OPEN, 5)
    return [start + each for each in offsets] + [end - each for each in reversed(offsets)]


def _break_off(drawing: Drawing, start: Point, end: Point) -> None:
    """A gap across the flange, between two dash-dotted lines."""
    (x0, y0), (x1, y1) = start, end
    dx, dy = (4, 0) if x0 == x1 else (0, 4)
    drawing.box((x0 - dx, y0 - dy), (x1 + dx, y1 + dy), "paper", opacity=1)
    for side in (-1, 1):
        edge = [(x + side * dx, y + side * dy) for x, y in (start, end)]
        drawing.line(edge, "faint", dash="7 2 1 2")


def _crests(screws: list[float], ribs_apart: int) -> list[float]:
    """Under each screw, and those between. None is drawn where a row is broken off."""
    pitch = screws[1] - screws[0]
    if pitch / ribs_apart < _CLOSEST / 2:
        return screws
    whole = (pair for pair in pairwise(screws) if pair[1] - pair[0] < 1.5 * pitch)
    return [*screws, *(each for pair in whole for each in spread(*pair, ribs_apart + 1)[1:-1])]


def _ribs(drawing: Drawing, crests: list[float], side: int, corner: Point, opposite: Point) -> None:
    """The crests under the rows on that `side`, and the frame under the two others."""
    (left, top), (right, foot) = corner, opposite
    if side == 0:
        lines = [[(x, top - 5), (x, foot + 5)] for x in crests]
        frames = [((x, top - 4), (x + 12, foot + 4)) for x in (left - 3, right - 9)]
    else:
        lines = [[(left - 5, y), (right + 5, y)] for y in crests]
        frames = [((left - 4, y), (right + 4, y + 12)) for y in (top - 3, foot - 9)]
    drawing.path("".join(map(polyline, lines)), "accent", width=1.5)
    for frame in frames:
        drawing.box(*frame, "warm", "warm", 0.45)


def _rectangular(light: Rooflight, pattern: Pattern, words: Words) -> Drawing:
    assert light.length is not None
    rows = pattern.rows
    across, up = (row.pitch * (row.screws - 1) + 2 * END_DISTANCE for row in rows)
    # A long rooflight is drawn foreshortened, so that its short side stays legible.
    scale = min(230 / across, 190 / up)
    scale_x, scale_y = max(scale, 120 / across), max(scale, 110 / up)
    left, right = _CENTRE - across * scale_x / 2, _CENTRE + across * scale_x / 2
    top, foot = 30, 30 + up * scale_y
    drawing = Drawing(words("drawing.flange"), foot + 62)
    end_x, end_y = END_DISTANCE * scale_x, END_DISTANCE * scale_y
    xs = _screws_along(left + end_x, right - end_x, rows[0].screws)
    ys = _screws_along(top + end_y, foot - end_y, rows[1].screws)
    if light.rib_pitch and (side := pattern.on_crests) is not None:
        crests = _crests((xs, ys)[side], round(rows[side].pitch / light.rib_pitch))
        _ribs(drawing, crests, side, (left, top), (right, foot))
    drawing.box((left, top), (right, foot), "faint", "ink")
    rim_x, rim_y = (across - 10 * light.width) / 2 * scale_x, (up - 10 * light.length) / 2 * scale_y
    rim_x, rim_y = max(rim_x, 9), max(rim_y, 9)
    drawing.box((left + rim_x, top + rim_y), (right - rim_x, foot - rim_y), "paper", "ink", 1)
    if pattern.on_crests is not None:
        drawing.legend, drawing.is_in_view = words("drawing.ribs"), True
    middle = (top + foot) / 2
    if len(xs) < rows[0].screws:
        _break_off(drawing, (_CENTRE, top - 4), (_CENTRE, foot + 4))
    if len(ys) < rows[1].screws:
        _break_off(drawing, (left - 4, middle), (right + 4, middle))
    if len(xs) + len(ys) < rows[0].screws + rows[1].screws:
        drawing.title, middle = words("drawing.flange_broken"), middle - 20
    inset = max(3, EDGE_DISTANCE * scale)
    points = [(x, y) for x in xs for y in (top + inset, foot - inset)]
    points += [(x, y) for y in ys for x in (left + inset, right - inset)]
    drawing.dots(points, min(2.4, (xs[1] - xs[0]) / 2.5, (ys[1] - ys[0]) / 2.5), "load")
    size = f"{words.number(light.width)} × {words.amount(light.length, 'cm')}"
    drawing.text((_CENTRE, middle + 4), size)
    gaps = [_gaps(row.screws - 1, row, words) for row in rows]
    drawing.dimension((xs[0], top - 9), (xs[-1], top - 9), gaps[0])
    drawing.dimension((left - 10, ys[-1]), (left - 10, ys[0]), gaps[1])
    counts = [words("drawing.screws", count=row.screws) for row in rows]
    drawing.text((_CENTRE, foot + 17), counts[0], ink="load")
    drawing.text((right + 17, (top + foot) / 2), counts[1], ink="load", upright=True)
    drawing.text((_CENTRE, foot + 39), words("drawing.edge_distance", distance=EDGE_DISTANCE))
    drawing.text((_CENTRE, foot + 56), words("drawing.end_distance", distance=END_DISTANCE))
    return drawing


def _round(light: Rooflight, ring: ScrewRow, words: Words) -> Drawing:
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


def _gaps(count: int, row: ScrewRow, words: Words) -> str:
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
