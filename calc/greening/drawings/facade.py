"""A facade's cable with its spans, sag and support forces, and one bracket with its lever."""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, radians, sin

from calc.core.paths import Path
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.greening.bracket_checks import differ
from calc.greening.facade_job import BETWEEN, ENDS, Facade, FacadeCheck
from calc.views.drawing import Drawing, Ink, Point, circle

_WALL, _CABLE = 50, 86
_LINE = 30  # the room that a support's lettering needs
_EXAGGERATION = 2
_ARC = [radians(degrees) for degrees in range(-90, 61, 15)]


def draw_facade(job: Facade, check: FacadeCheck, words: Words) -> list[Drawing]:
    cable = _upright(job, check, words) if job.is_vertical else _level(job, check, words)
    plate = [_plate(job, check, words)] if check.fixing_tension is not None else []
    return [cable, _bracket(job, check, words), *plate]


def _cell(check: FacadeCheck, index: int, column: str, words: Words) -> str:
    return check.shown(str(Path("supports", index + 1, column)), words.lang)


def _lettered(check: FacadeCheck, at: Sequence[float], room: float) -> list[int]:
    """The ends, and of the supports between them the most loaded that find room."""
    chosen = [0, len(at) - 1]
    for index in sorted(range(1, len(at) - 1), key=lambda each: -check.supports[each].normal):
        if all(abs(at[index] - at[other]) >= room for other in chosen):
            chosen.append(index)
    return chosen


def _bows(job: Facade, check: FacadeCheck, scale: float) -> list[float]:
    sags = [step.value for step in check.worked if step.quantity.name == "sag"]
    return [min(26, _EXAGGERATION * scale * sag) for sag in sags or [0.0] * len(job.spans)]


def curve(start: Point, end: Point, bow: Point) -> str:
    x, y = ((a + b) / 2 + 2 * c for a, b, c in zip(start, end, bow, strict=True))
    return f"M{start[0]:.1f} {start[1]:.1f}Q{x:.1f} {y:.1f} {end[0]:.1f} {end[1]:.1f}"


def letter_anchors(drawing: Drawing, check: Result, words: Words, top: Point, foot: Point) -> None:
    """The forces along an upright cable, at its ends."""
    for (x, y), away, name, symbol in ((top, -1, "top", "A_1"), (foot, 1, "bottom", "A_2")):
        drawing.arrow((x, y + 36 * away), (x, y + 5 * away), "ink")
        shown = check.shown(f"anchor_{name}", words.lang)
        drawing.text((x + 8, y + 28 * away + 4), shown, "start", symbol=symbol)


def _upright(job: Facade, check: FacadeCheck, words: Words) -> Drawing:
    top, tall = 42, min(320, max(150, 64 * len(job.spans)))
    drawing = Drawing(words("drawing.facade"), top + tall + 44)
    scale = tall / job.total_length
    ys = [top + tall - scale * each.position for each in check.supports]
    drawing.box((_WALL - 12, top - 20), (_WALL, top + tall + 20), "faint", "faint")
    drawing.path("".join(f"M{_WALL} {y:.1f}H{_CABLE}" for y in ys), width=2.5)
    spans = list(zip(pairwise(ys), job.spans, _bows(job, check, scale), strict=True))
    cable = (curve((_CABLE, low), (_CABLE, high), (bow, 0)) for (low, high), _, bow in spans)
    drawing.path("".join(cable), "accent", width=2.5)
    drawing.dots([(_CABLE, y) for y in (ys if not job.slides else (ys[0], ys[-1]))], 3.5)
    if all(low - high >= 7 * len(words.amount(L, "m")) for (low, high), L, _ in spans):
        for (low, high), L, _ in spans:
            drawing.dimension((24, high), (24, low), words.amount(L, "m"))
    else:
        drawing.dimension((24, ys[-1]), (24, ys[0]), words.amount(job.total_length, "m"))
    for index in _lettered(check, ys, _LINE):
        y, is_end = ys[index], index in (0, len(job.spans))
        drawing.arrow((_CABLE, y), (_CABLE + 44, y))
        normal = _cell(check, index, "normal", words)
        drawing.text((_CABLE + 48, y + 4), normal, "start", "load", symbol="N_d")
        if not is_end and check.supports[index].along:
            drawing.text((226, y + 4), _cell(check, index, "along", words), "start", symbol="A_d")
    letter_anchors(drawing, check, words, (_CABLE, ys[-1]), (_CABLE, ys[0]))
    force, deflection = (check.shown(name, words.lang) for name in ("force", "deflection"))
    drawing.text((318, top - 24), force, "end", "accent", symbol="F_d")
    drawing.text((318, top + tall + 32), deflection, "end", symbol="f_k")
    return drawing


def _level(job: Facade, check: FacadeCheck, words: Words) -> Drawing:
    """Seen from above."""
    left, right, wall, cable = 40, 280, 44, 76
    drawing = Drawing(words("drawing.facade_from_above"), 186)
    scale = (right - left) / job.total_length
    xs = [left + scale * each.position for each in check.supports]
    drawing.box((left - 24, wall - 12), (right + 24, wall), "faint", "faint")
    drawing.dimension((left, 22), (right, 22), words.amount(job.total_length, "m"))
    drawing.path("".join(f"M{x:.1f} {wall}V{cable}" for x in xs), width=2.5)
    spans = zip(pairwise(xs), _bows(job, check, scale), strict=True)
    curves = (curve((start, cable), (end, cable), (0, bow)) for (start, end), bow in spans)
    drawing.path("".join(curves), "accent", width=2.5)
    drawing.dots([(x, cable) for x in (xs if not job.slides else (left, right))], 3.5)
    for index in _lettered(check, xs, 2 * _LINE):
        drawing.arrow((xs[index], cable), (xs[index], cable + 40))
        drawing.text((xs[index], cable + 54), _cell(check, index, "normal", words), ink="load")
    drawing.arrow((left - 36, cable), (left - 5, cable), "ink")
    drawing.arrow((right + 36, cable), (right + 5, cable), "ink")
    drawing.text((2, 156), check.shown("anchor_bottom", words.lang), "start", symbol="A_2")
    drawing.text((318, 156), check.shown("anchor_top", words.lang), "end", symbol="A_1")
    drawing.text((2, 178), check.shown("force", words.lang), "start", "accent", symbol="F_d")
    drawing.text((318, 178), check.shown("deflection", words.lang), "end", symbol="f_k")
    return drawing


def _size(job: Facade, is_end: bool, words: Words) -> str:
    names = ENDS if is_end or not differ(job) else BETWEEN
    lengths = filter(None, (getattr(job, names[each]) for each in ("diameter", "wall")))
    size = " × ".join(map(words.number, lengths))
    return f"Ø {size} mm" if size else ""


def _plate(job: Facade, check: FacadeCheck, words: Words) -> Drawing:
    drawing = Drawing(words("drawing.plate"), 164)
    left, right, top, foot = 64, 144, 44, 124
    drawing.box((left - 16, top - 16), (right + 16, foot + 16), "faint", "ink")
    drawing.path(circle((104, 84), 14), fill="ink", opacity=0.5)
    drawing.dots([(x, y) for x in (left, right) for y in (top, foot)], 5, "warm")
    spacing = words.amount(job.anchor_spacing or 0, "mm")
    drawing.dimension((left, 20), (right, 20), spacing, "s")
    drawing.dimension((34, top), (34, foot), spacing, "s")
    drawing.line([(right + 6, top), (184, top)], "faint", 0.5)
    for y, name, symbol in ((top + 4, "fixing_tension", "T_d"), (top + 24, "fixing_shear", "V_d")):
        drawing.text((190, y), check.shown(name, words.lang), "start", "load", symbol=symbol)
    return drawing


def _bracket(job: Facade, check: FacadeCheck, words: Words) -> Drawing:
    """From the side. A horizontal cable's is seen from above, with the wall at the top."""
    number = check.governing["supports"]
    caption = "drawing.bracket" if job.is_vertical else "drawing.bracket_from_above"
    drawing = Drawing(words(caption, number=number), 176 if job.is_vertical else 216)

    def at(out: float, along: float) -> Point:
        """So far out from the wall, and so far along the cable."""
        return (40 + out, 66 + along) if job.is_vertical else (150 + along, 34 + 0.8 * out)

    def force(where: Point, column: str, symbol: str, ink: Ink = "load") -> None:
        drawing.text(where, _cell(check, number - 1, column, words), "start", ink, symbol=symbol)

    tip, has_lever = 150, check.bracket_moment is not None
    if job.stand_off and job.insulation:
        face = round(tip * job.insulation / (job.insulation + job.stand_off))
        drawing.box(at(0, -38), at(face, 60), "warm", "warm", 0.12)
    drawing.box(at(-30, -38), at(0, 60), "faint", "faint")
    drawing.line([at(0, 0), at(tip, 0)], width=6)
    drawing.line([at(2, -24), at(2, 24)], width=4)
    for side in (-18, 18) if job.anchor_spacing else ():
        drawing.line([at(7, side), at(-20, side)], "warm", 2.5)
    if size := _size(job, is_end=number in (1, len(job.spans) + 1), words=words):
        where = at(95, -9) if job.is_vertical else at(95, 9)
        drawing.text(where, size, "middle" if job.is_vertical else "start")
    drawing.line([at(tip, -38), at(tip, 60)], "accent", 2.5)
    drawing.dots([at(tip, 0)], 5)
    drawing.arrow(at(tip, 0), at(tip + 40, 0))
    # A first support is pulled towards the last, and any other is drawn as the last is pulled.
    way = 1 if job.is_vertical != (number == 1) else -1
    drawing.arrow(at(tip + 9, 8 * way), at(tip + 9, 50 * way), "ink")
    lever = words.amount(1000 * check.step_value("lever"), "mm", 0) if has_lever else ""
    if job.is_vertical:
        force(at(tip + 24, 18 * -way + 4), "normal", "N_d")
        force(at(tip + 18, 38 * way), "along", "A_d", "ink")
        drawing.dimension(at(0, 76), at(tip, 76), lever, "e", after=True)
    else:
        force(at(tip + 62, -30), "normal", "N_d")
        force(at(tip + 32, 18 if way > 0 else -104), "along", "A_d", "ink")
        force(at(tip - 14, 66), "downward", "G_d")
        drawing.dimension(at(0, -54), at(tip, -54), lever, "e")
    if has_lever:
        drawing.line([at(12 + 14 * cos(turn), 24 * way * sin(turn)) for turn in _ARC], "load", 1.5)
        drawing.arrow(at(20, 20 * way), at(10, 26 * way))
        force((10, 18) if job.is_vertical else at(30, 66), "moment", "M_d")
    return drawing
