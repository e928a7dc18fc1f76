"""How a facade's cable carries the loads of one case: its spans, and then its supports."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from calc.core.check.formula import Quantity
from calc.core.check.sheet import Scrap, Sheet
from calc.greening import facade_model as facade
from calc.greening import model
from calc.greening.facade_job import Facade
from calc.greening.facade_model import Run
from calc.greening.load_cases import Loads
from calc.products.ropes import EXPANSION

FOOT_PULL = Quantity("foot_pull", "V", "kN", facade.MODEL)
TOTAL_STRETCH = Quantity("total_stretch", "DeltaL", "mm", facade.MODEL)
TOTAL_SLACK = Quantity("total_slack", "DeltaL", "mm", facade.MODEL)
LARGEST_FORCE = Quantity("force", "F_d", "kN", facade.MODEL)
LEVEL_TENSION = Quantity("span_tension", "H", "kN", facade.MODEL)

_SPAN_FORCE = model.force.as_("span_force", "F")
_SPAN_TOP = model.anchor_top.as_("span_top", "A_1")
_SPAN_FOOT = model.anchor_bottom.as_("span_foot", "A_2")
# By direction: on a horizontal cable, q stands where a vertical one has w.
_ACROSS = {"vertical": "w_d", "horizontal": "q_d"}
_TENSION = {
    way: model.tension.as_("span_tension", "H", P_0="P_T", w_d=w) for way, w in _ACROSS.items()
}
_SAG = {way: model.sag.as_("sag", "f", w_d=w) for way, w in _ACROSS.items()}
_SLACK = {way: facade.slack.as_("slack", "DeltaL_f", w_d=w) for way, w in _ACROSS.items()}


class Course(NamedTuple):
    """All of a job that its cable's forces depend on, beside the rope and the loads."""

    spans: tuple[float, ...]
    total_length: float
    direction: str
    is_vertical: bool
    slides: bool
    pretension: float
    anchor_stiffness: float | None

    @staticmethod
    def of(job: Facade) -> "Course":
        return Course(
            tuple(job.spans),
            job.total_length,
            job.direction,
            job.is_vertical,
            job.slides,
            job.pretension,
            job.anchor_stiffness,
        )


class Span(NamedTuple):
    force: float
    sag: float
    # Between clamps, its own pulls along the cable.
    top: float = 0
    foot: float = 0


class Carried(NamedTuple):
    loads: Loads
    spans: list[Span]
    force: float
    pulls: list[float]  # along the cable, on each support from the foot up


def runs(course: Course, EA: float, loads: Loads) -> list[Run]:
    """The whole cable or, between clamps, each span."""
    across, along, P_0 = loads.wind, loads.weight, course.pretension
    if not course.is_vertical:
        across, along = facade.cross_load(across, along), 0
    if course.slides:
        return [Run(course.spans, EA, P_0, across, along, loads.cooling, course.anchor_stiffness)]
    return [Run([L], EA, P_0, across, along, loads.cooling) for L in course.spans]


def carry(course: Course, EA: float, loads: Loads, sheet: Sheet) -> Carried:
    if not course.is_vertical:
        sheet.step(facade.cross_load, loads.wind, loads.weight)
    pieces = runs(course, EA, loads)
    found = _sliding(course, pieces[0], sheet) if course.slides else _clamped(course, pieces, sheet)
    forces = [span.force for span in found[0]]
    sheet.governs("spans", 1 + forces.index(max(forces)))
    return Carried(loads, *found)


@lru_cache(maxsize=256)  # The suggestions, the zones of a wall and the next key try the same again.
def carried(course: Course, EA: float, loads: Loads) -> Carried:
    """Without its steps."""
    return carry(course, EA, loads, Scrap())


def _span(course: Course, run: Run, L: float, H: float, sheet: Sheet) -> Span:
    if course.is_vertical:
        force = sheet.step(_SPAN_FORCE, H, run.across, L, run.along)
    else:
        force = sheet.step(facade.level_force, H, run.across, L)
    sag = sheet.step(_SAG[course.direction], run.across, L, H) if run.across else 0.0
    return Span(force, sag)


def _sliding(course: Course, run: Run, sheet: Sheet) -> tuple[list[Span], float, list[float]]:
    """A reader is shown that the tensions are right: the cable stretches by what its sags need."""
    tensions, g, total = run.tensions(), run.along, course.total_length
    V = sheet.take(FOOT_PULL, tensions[0] - g * run.spans[0] / 2)
    spans, stretched, needed, is_proved = [], 0.0, 0.0, sheet.is_read and run.across
    for number, (L, z, H) in enumerate(zip(run.spans, run.middles, tensions, strict=True), 1):
        own = sheet.row("spans", number)
        if g:
            own.step(facade.tension, V, g, z)
        else:
            own.take(LEVEL_TENSION, H)
        if is_proved:
            stretched += own.step(facade.stretch, H, run.P_0, L, run.EA)
            needed += own.step(_SLACK[course.direction], run.across, L, H)
        spans.append(_span(course, run, L, H, own))
    if is_proved:
        stretched += sheet.step(facade.give, V, g, total, run.P_0, run.k) if run.k else 0
        stretched -= run.cooling and sheet.step(facade.shortening, EXPANSION, run.cooling, total)
        sheet.take(TOTAL_STRETCH, stretched)
        sheet.take(TOTAL_SLACK, needed)
    largest = max(span.force for span in spans)
    if not course.is_vertical:
        return spans, sheet.take(LARGEST_FORCE, largest), [V, *[0.0] * len(spans[1:]), V]
    force = sheet.step(facade.hanging_force, largest, g, total)
    top, foot = sheet.step(facade.anchor_top, V, g, total), sheet.step(facade.anchor_bottom, V)
    return spans, force, [foot, *[0.0] * len(spans[1:]), top]


def _clamped(
    course: Course, pieces: Sequence[Run], sheet: Sheet
) -> tuple[list[Span], float, list[float]]:
    first, spans = pieces[0], []
    P_T = sheet.step(facade.cold_pretension, first.P_0, first.EA, EXPANSION, first.cooling)
    for number, run in enumerate(pieces, 1):
        own, (L,) = sheet.row("spans", number), run.spans
        H = model.solve_tension(P_T, run.EA, run.across, L)
        if run.across:
            own.step(_TENSION[course.direction], P_T, run.EA, run.across, L, H)
        force, sag, _, _ = _span(course, run, L, H, own)
        top = own.step(_SPAN_TOP, H, run.along, L) if course.is_vertical else H
        foot = own.step(_SPAN_FOOT, H, run.along, L) if course.is_vertical else H
        spans.append(Span(force, sag, top, foot))
    force = sheet.take(LARGEST_FORCE, max(span.force for span in spans))
    between = [
        facade.along.function(below.top, above.foot, course.pretension)
        for below, above in pairwise(spans)
    ]
    return spans, force, [spans[0].foot, *between, spans[-1].top]


@lru_cache(maxsize=256)
def deflection(course: Course, EA: float, loads: Loads) -> tuple[float, float, float]:
    """The load, the span and the tension of the largest sag: all spans loaded, or one alone."""
    cases = [
        (run.across, L, H)
        for run in runs(course, EA, loads)
        for tensions in (run.tensions(), run.tensions_alone())
        for L, H in zip(run.spans, tensions, strict=True)
    ]
    return max(cases, key=lambda case: case[0] and model.sag.function(*case))
