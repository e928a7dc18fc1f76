"""A facade's cable with its spans, sag and support forces, and one bracket with its lever."""

from collections.abc import Sequence
from itertools import pairwise

from calc.core.paths import Path
from calc.core.texts import Words
from calc.greening.facade_job import Facade, FacadeCheck
from calc.views.drawing import Drawing, Point

_WALL, _CABLE = 50, 86
_LINE = 30  # the room that a support's lettering needs
_EXAGGERATION = 2


def draw_facade(job: Facade, check: FacadeCheck, words: Words) -> list[Drawing]:
    cable = _upright(job, check, words) if job.is_vertical else _level(job, check, words)
    return [cable, _bracket(job, check, words)]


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
    sags = [step.value for step in check.working.steps if step.quantity.name == "sag"]
    return [min(26, _EXAGGERATION * scale * sag) for sag in sags or [0.0] * len(job.spans)]


def _curve(start: Point, end: Point, bow: Point) -> str:
    x, y = ((a + b) / 2 + 2 * c for a, b, c in zip(start, end, bow, strict=True))
    return f"M{start[0]:.1f} {start[1]:.1f}Q{x:.1f} {y:.1f} {end[0]:.1f} {end[1]:.1f}"


def _upright(job: Facade, check: FacadeCheck, words: Words) -> Drawing:
    top, tall = 42, min(320, max(150, 64 * len(job.spans)))
    drawing = Drawing(words("drawing.facade"), top + tall + 44)
    scale = tall / job.total_length
    ys = [top + tall - scale * each.position for each in check.supports]
    drawing.box((_WALL - 12, top - 20), (_WALL, top + tall + 20), "faint", "faint")
    drawing.path("".join(f"M{_WALL} {y:.1f}H{_CABLE}" for y in ys), width=2.5)
    spans = list(zip(pairwise(ys), job.spans, _bows(job, check, scale), strict=True))
    cable = (_curve((_CABLE, low), (_CABLE, high), (bow, 0)) for (low, high), _, bow in spans)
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
    for y, away, name, symbol in (
        (ys[-1], -1, "anchor_top", "A_1"),
        (ys[0], 1, "anchor_bottom", "A_2"),
    ):
        drawing.arrow((_CABLE, y + 36 * away), (_CABLE, y + 5 * away), "ink")
        shown = check.shown(name, words.lang)
        drawing.text((_CABLE + 8, y + 28 * away + 4), shown, "start", symbol=symbol)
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
    curves = (_curve((start, cable), (end, cable), (0, bow)) for (start, end), bow in spans)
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


def _bracket(job: Facade, check: FacadeCheck, words: Words) -> Drawing:
    number = check.working.sheet.governing["supports"]
    drawing = Drawing(words("drawing.bracket", number=number), 176)
    wall, tip, y = 40, 190, 66
    face = wall
    if job.stand_off and job.insulation:
        face += round((tip - wall) * job.insulation / (job.insulation + job.stand_off))
        drawing.box((wall, 28), (face, 126), "warm", "warm", 0.12)
    drawing.box((wall - 30, 28), (wall, 126), "faint", "faint")
    drawing.line([(wall, y), (tip, y)], width=6)
    drawing.line([(wall + 2, y - 16), (wall + 2, y + 16)], width=4)
    drawing.line([(tip, 28), (tip, 126)], "accent", 2.5)
    drawing.dots([(tip, y)], 5)
    drawing.arrow((tip, y), (tip + 40, y))
    drawing.text(
        (tip + 14, y - 12), _cell(check, number - 1, "normal", words), "start", "load", symbol="N_d"
    )
    drawing.arrow((tip + 9, y + 8), (tip + 9, y + 50), "ink")
    drawing.text(
        (tip + 18, y + 38), _cell(check, number - 1, "along", words), "start", symbol="A_d"
    )
    lever = words.amount(1000 * check.step_value("lever"), "mm", 0) if job.stand_off else ""
    drawing.dimension((wall, 142), (tip, 142), lever, "e", after=True)
    if job.stand_off:
        drawing.path(f"M{wall + 12} {y - 26}a28 28 0 0 1 6 48", "load", width=1.5)
        drawing.arrow((wall + 24, y + 17), (wall + 13, y + 26))
        drawing.text(
            (10, 18), _cell(check, number - 1, "moment", words), "start", "load", symbol="M_d"
        )
    return drawing
