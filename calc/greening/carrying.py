"""How a facade's cable carries one set of loads: its spans, and then its supports."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.core.formula import Quantity
from calc.core.sheet import Sheet
from calc.greening import facade_model as facade
from calc.greening import model
from calc.greening.facade_job import Facade
from calc.greening.facade_model import Run
from calc.greening.printed import Loads

FOOT_PULL = Quantity("foot_pull", "V", "kN", facade.MODEL)
TOTAL_STRETCH = Quantity("total_stretch", "DeltaL", "mm", facade.MODEL)
TOTAL_SLACK = Quantity("total_slack", "DeltaL", "mm", facade.MODEL)
LARGEST_FORCE = Quantity("force", "F_d", "kN", facade.MODEL)
LEVEL_TENSION = Quantity("span_tension", "H", "kN", facade.MODEL)
END_PULL = Quantity("along", "A_d", "kN", facade.MODEL)

_SPAN_FORCE = model.force.as_("span_force", "F")
_CLAMPED_TENSION = model.tension.as_("span_tension", "H")
_SPAN_TOP = model.anchor_top.as_("span_top", "A_1")
_SPAN_FOOT = model.anchor_bottom.as_("span_foot", "A_2")
_DOWNWARD = facade.normal.as_("downward", "G_d", w_d="g_d")
# On a horizontal cable, q stands where a vertical one has w.
_LEVEL = {
    each: each.as_(each.name, each.symbol, w_d="q_d")
    for each in (_CLAMPED_TENSION, model.sag, facade.slack)
}


class Span(NamedTuple):
    tension: float
    force: float
    sag: float


class Reaction(NamedTuple):
    along: float
    normal: float
    downward: float | None
    moment: float | None


class Carried(NamedTuple):
    spans: list[Span]
    force: float
    pulls: list[float]  # along the cable, on each support from the foot up


def runs(job: Facade, loads: Loads) -> list[Run]:
    """The whole cable or, between clamps, each span."""
    EA = job.stiffness or model.STIFFNESS[job.diameter]
    across, along = loads.wind, loads.weight
    if not job.is_vertical:
        across, along = facade.cross_load(across, along), 0
    if job.slides:
        return [Run(job.spans, EA, loads.pretension, across, along, job.anchor_stiffness)]
    return [Run([L], EA, loads.pretension, across, along) for L in job.spans]


def carry(job: Facade, loads: Loads, sheet: Sheet) -> Carried:
    if not job.is_vertical:
        sheet.step(facade.cross_load, loads.wind, loads.weight)
    pieces = runs(job, loads)
    carried = _sliding(job, pieces[0], sheet) if job.slides else _clamped(job, pieces, sheet)
    forces = [span.force for span in carried.spans]
    sheet.governs("spans", 1 + forces.index(max(forces)))
    return carried


def _span(job: Facade, run: Run, L: float, H: float, sheet: Sheet) -> Span:
    if job.is_vertical:
        force = sheet.step(_SPAN_FORCE, H, run.across, L, run.along)
    else:
        force = sheet.step(facade.level_force, H, run.across, L)
    sag = model.sag if job.is_vertical else _LEVEL[model.sag]
    return Span(H, force, sheet.step(sag, run.across, L, H) if run.across else 0.0)


def _sliding(job: Facade, run: Run, sheet: Sheet) -> Carried:
    tensions, g, total = run.tensions(), run.along, job.total_length
    V = sheet.take(FOOT_PULL, tensions[0] - g * run.spans[0] / 2)
    spans, stretched, needed = [], 0.0, 0.0
    for number, (L, z, H) in enumerate(zip(run.spans, run.middles, tensions, strict=True), 1):
        own = sheet.row("spans", number)
        if g:
            own.step(facade.tension, V, g, z)
        else:
            own.take(LEVEL_TENSION, H)
        if run.across:
            stretched += own.step(facade.stretch, H, run.P_0, L, run.EA)
            slack = facade.slack if job.is_vertical else _LEVEL[facade.slack]
            needed += own.step(slack, run.across, L, H)
        spans.append(_span(job, run, L, H, own))
    if run.across:
        stretched += sheet.step(facade.give, V, g, total, run.P_0, run.k) if run.k else 0
        sheet.take(TOTAL_STRETCH, stretched)
        sheet.take(TOTAL_SLACK, needed)
    largest = max(span.force for span in spans)
    if not job.is_vertical:
        return Carried(spans, sheet.take(LARGEST_FORCE, largest), [V, *[0.0] * len(spans[1:]), V])
    force = sheet.step(facade.hanging_force, largest, g, total)
    top, foot = sheet.step(facade.anchor_top, V, g, total), sheet.step(facade.anchor_bottom, V)
    return Carried(spans, force, [foot, *[0.0] * len(spans[1:]), top])


def _clamped(job: Facade, pieces: Sequence[Run], sheet: Sheet) -> Carried:
    spans, tops, feet = [], [], []
    for number, run in enumerate(pieces, 1):
        own, (L,), (H,) = sheet.row("spans", number), run.spans, run.tensions()
        if run.across:
            tension = _CLAMPED_TENSION if job.is_vertical else _LEVEL[_CLAMPED_TENSION]
            own.step(tension, run.P_0, run.EA, run.across, L, H)
        spans.append(_span(job, run, L, H, own))
        tops.append(own.step(_SPAN_TOP, H, run.along, L) if job.is_vertical else H)
        feet.append(own.step(_SPAN_FOOT, H, run.along, L) if job.is_vertical else H)
    force = sheet.take(LARGEST_FORCE, max(span.force for span in spans))
    between = [
        sheet.row("supports", number).step(facade.along, top, foot, job.pretension)
        for number, (top, foot) in enumerate(zip(tops, feet[1:], strict=False), 2)
    ]
    return Carried(spans, force, [feet[0], *between, tops[-1]])


def reactions(
    job: Facade, loads: Loads, pulls: Sequence[float], lever: float | None, sheet: Sheet
) -> list[Reaction]:
    lengths, found = [0, *job.spans, 0], []
    for index, pull in enumerate(pulls):
        own, both = sheet.row("supports", index + 1), lengths[index : index + 2]
        if job.slides or index in (0, len(job.spans)):
            own.take(END_PULL, pull)
        normal = own.step(facade.normal, loads.wind, *both)
        downward = None if job.is_vertical else own.step(_DOWNWARD, loads.weight, *both)
        sideways = normal if downward is None else downward
        moment = lever and own.step(facade.moment, lever, pull, sideways)
        found.append(Reaction(pull, normal, downward, moment))
    worst = max(found, key=lambda each: (each.moment or 0, each.along))
    sheet.governs("supports", 1 + found.index(worst))
    return found


def deflection(job: Facade, loads: Loads) -> tuple[float, float, float]:
    """The load, the span and the tension of the largest sag: all spans loaded, or one alone."""
    cases = [
        (run.across, L, H)
        for run in runs(job, loads)
        for tensions in (run.tensions(), run.tensions_alone())
        for L, H in zip(run.spans, tensions, strict=True)
    ]
    return max(cases, key=lambda case: case[0] and model.sag.function(*case))
