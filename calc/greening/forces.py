"""How a cable carries the loads of one case, and the steps that let a reader retrace that."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.greening import facade_model as facade
from calc.greening import model
from calc.greening.job import Planted
from calc.greening.load_cases import Loads
from calc.greening.solver import Run, Solved, solve
from calc.products.ropes import EXPANSION

_FOOT_PULL = Quantity("foot_pull", "V", "kN", facade.MODEL)
_TOTAL_STRETCH = Quantity("total_stretch", "DeltaL", "mm", facade.MODEL)
_TOTAL_SLACK = Quantity("total_slack", "DeltaL", "mm", facade.MODEL)
_LEVEL_TENSION = Quantity("span_tension", "H", "kN", facade.MODEL)
_FORCE = Quantity("force", "F_d", "kN", facade.MODEL)
_TOP = Quantity("anchor_top", "A_1", "kN", facade.MODEL)
_FOOT = Quantity("anchor_bottom", "A_2", "kN", facade.MODEL)

_SPAN_TOP = model.anchor_top.as_("span_top", "A_1")
_SPAN_FOOT = model.anchor_bottom.as_("span_foot", "A_2")
# By whether the cable is vertical: on a horizontal one, q stands where a vertical one has w.
_ACROSS = {True: "w_d", False: "q_d"}
_SPAN_FORCE = {v: model.force.as_("span_force", "F", w_d=w) for v, w in _ACROSS.items()}
_TENSION = {v: model.tension.as_("span_tension", "H", P_0="P_T", w_d=w) for v, w in _ACROSS.items()}
_SAG = {vertical: model.sag.as_("sag", "f", w_d=w) for vertical, w in _ACROSS.items()}
_SLACK = {vertical: facade.slack.as_("slack", "DeltaL_f", w_d=w) for vertical, w in _ACROSS.items()}


class Carried(NamedTuple):
    loads: Loads
    runs: list[Solved]  # the whole cable or, between clamps, each span
    force: float
    pulls: list[float]  # along the cable, on each support from the foot up
    sags: list[float]


def runs_of(job: Planted, EA: float, k: float | None, loads: Loads) -> list[Run]:
    """Clamped spans stay on rigid supports. A horizontal cable has its weight across it."""
    across, along = loads.wind, loads.weight
    if not job.is_vertical:
        across, along = facade.cross_load(across, along), 0
    if job.slides:
        return [Run(job.lengths, EA, job.pretension, across, along, loads.cooling, k)]
    return [Run((L,), EA, job.pretension, across, along, loads.cooling) for L in job.lengths]


def carry(job: Planted, EA: float, k: float | None, loads: Loads) -> Carried:
    runs = list(map(solve, runs_of(job, EA, k, loads)))
    if job.slides:
        between = [0.0] * (len(job.lengths) - 1)
    else:
        between = [facade.along(low.top, high.foot, job.pretension) for low, high in pairwise(runs)]
    pulls, sags = [runs[0].foot, *between, runs[-1].top], [f for run in runs for f in run.sags]
    return Carried(loads, runs, max(run.force for run in runs), pulls, sags)


def work_through(job: Planted, governing: Carried, cases: Sequence[Carried], sheet: Sheet) -> None:
    """The governing case span by span, and then what each case comes to."""
    loads, forces = governing.loads, [F for run in governing.runs for F in run.forces]
    sheet.governs("load_cases", loads.number)
    sheet.governs("spans", 1 + forces.index(max(forces)))
    if not job.is_vertical:
        sheet.step(facade.cross_load, loads.wind, loads.weight)
    if job.slides:
        _sliding(governing.runs[0], job.is_vertical, sheet)
    else:
        _clamped(governing.runs, job.is_vertical, sheet)
    for case in cases:
        own, run = sheet.row("load_cases", case.loads.number), case.runs[0]
        if job.slides and job.is_vertical:
            g, total = run.run.along, job.total_length
            own.step(facade.hanging_force, max(run.forces), g, total)
            own.step(facade.anchor_top, run.V, g, total)
            own.step(facade.anchor_bottom, run.V)
        else:
            own.take(_FORCE, case.force)
            own.take(_TOP, case.pulls[-1])
            own.take(_FOOT, case.pulls[0])


def _span(run: Run, L: float, H: float, is_vertical: bool, sheet: Sheet) -> None:
    sheet.step(_SPAN_FORCE[is_vertical], H, run.across, L, run.along)
    if run.across:
        sheet.step(_SAG[is_vertical], run.across, L, H)


def _sliding(solved: Solved, is_vertical: bool, sheet: Sheet) -> None:
    """The tensions are right if the cable stretches by what its sags need."""
    run, V, stretched, needed = solved.run, sheet.take(_FOOT_PULL, solved.V), 0.0, 0.0
    for number, (L, z, H) in enumerate(
        zip(run.spans, run.middles, solved.tensions, strict=True), 1
    ):
        own = sheet.row("spans", number)
        if run.along:
            own.step(facade.tension, V, run.along, z)
        else:
            own.take(_LEVEL_TENSION, H)
        if run.across:
            stretched += own.step(facade.stretch, H, run.P_0, L, run.EA)
            needed += own.step(_SLACK[is_vertical], run.across, L, H)
        _span(run, L, H, is_vertical, own)
    if not run.across:
        return
    if run.k:
        stretched += sheet.step(facade.give, V, run.along, run.length, run.P_0, run.k)
    if run.cooling:
        stretched -= sheet.step(facade.shortening, EXPANSION, run.cooling, run.length)
    sheet.take(_TOTAL_STRETCH, stretched)
    sheet.take(_TOTAL_SLACK, needed)


def _clamped(runs: Sequence[Solved], is_vertical: bool, sheet: Sheet) -> None:
    first = runs[0].run
    P_T = sheet.step(facade.cold_pretension, first.P_0, first.EA, EXPANSION, first.cooling)
    for number, solved in enumerate(runs, 1):
        own, run, (H,) = sheet.row("spans", number), solved.run, solved.tensions
        if run.across:
            own.step(_TENSION[is_vertical], P_T, run.EA, run.across, run.length, H)
        _span(run, run.length, H, is_vertical, own)
        if is_vertical:
            own.step(_SPAN_TOP, H, run.along, run.length)
            own.step(_SPAN_FOOT, H, run.along, run.length)
