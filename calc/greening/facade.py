"""Checking one cable over several brackets, and what it asks of them. Units are m and kN."""

from collections.abc import Sequence
from itertools import accumulate

from calc.core.check import checks
from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.greening import (
    bracket_checks,
    facade_forces,
    facade_model,
    facade_scope,
    load_cases,
    model,
)
from calc.greening.exposure import describe_exposure, exposure
from calc.greening.facade_forces import Carried, Course, carried, carry
from calc.greening.facade_job import CaseResult, Facade, FacadeCheck, Support
from calc.greening.planting import planting
from calc.greening.remedies import Remedies
from calc.greening.rope import rope_of
from calc.greening.supports import CHARACTERISTIC, DESIGN, Reaction, most_loaded, reactions

_TENSION_K = Quantity("tension_k", "H_k", "kN", facade_model.MODEL)
_TOP_K = Quantity("top_k", "A_1_k", "kN", facade_model.MODEL)
_FOOT_K = Quantity("foot_k", "A_2_k", "kN", facade_model.MODEL)
_DEFLECTION = model.sag.cited(facade_model.MODEL).as_("deflection", "f_k", w_d="q_k", H="H_k")


def check_facade(job: Facade, sheet: Sheet) -> FacadeCheck:
    """Whether one cable over several brackets holds, the forces on each, and what to order."""
    # Characteristic loads, and the design loads of each case.
    exposed = exposure(job, min(job.spans), sheet)
    m, rho = planting(job, sheet)
    w_k = sheet.step(load_cases.wind_load_k, job.qp, exposed.cpe, job.width, rho)
    g_k = sheet.step(load_cases.plant_weight_k, m)
    design = load_cases.design_loads(job, w_k, g_k, sheet)
    rope = rope_of(job, sheet)
    given, lever = job, _lever(job, sheet)
    brackets = bracket_checks.supports_of(job, lever, sheet)
    job = bracket_checks.yielding(job, brackets)

    # The cable, in the case that governs.
    course = Course.of(job)
    cases = [carried(course, rope.stiffness, loads) for loads in design]
    governing = max(cases, key=lambda case: case.force)
    if sheet.is_read:
        sheet.governs("load_cases", 1 + cases.index(governing))
        carry(course, rope.stiffness, governing.loads, sheet)
    utilisation = sheet.step(checks.utilisation, governing.force, rope.resistance)
    sheet.check("cable", utilisation)
    sheet.never_round_across("force", rope.resistance, shown_as="resistance")

    # The supports, each in its own worst case.
    supports = reactions(job, cases, lever, DESIGN, sheet)
    sheet.governs("supports", most_loaded(supports))
    moment = lever and max(each.moment or 0 for each in supports)
    of_supports = bracket_checks.check(job, brackets, supports, lever, sheet)

    # Without factors: the forces for a supplier, and the deflection.
    table = _table(job, supports, rope.stiffness, w_k, g_k, lever, sheet) if sheet.is_read else []
    warm = load_cases.for_deflection(job, w_k, g_k)
    q_k, L, H_k = facade_forces.deflection(course, rope.least_stiffness, warm)
    deflection = q_k and sheet.step(_DEFLECTION, q_k, L, sheet.take(_TENSION_K, H_k))
    cables = 1
    if job.facade_width:
        cables = round(sheet.step(facade_model.cables, job.facade_width, job.width))

    describe_exposure(job, exposed, sheet)
    facade_scope.check(job, rope, cases, sheet)
    facade_scope.describe(job, cases, supports, sheet)
    bracket_checks.describe(job, brackets, sheet)
    sheet.advice = lambda own, confirm: Remedies(given, rope, design, warm, lever, confirm).advise(
        sheet, own
    )
    return FacadeCheck(
        diameter=job.diameter,
        force=governing.force,
        resistance=rope.resistance,
        utilisation=utilisation,
        deflection=deflection,
        qp=job.qp,
        cpe=exposed.cpe,
        anchor_top=supports[-1].along,
        anchor_bottom=supports[0].along,
        bracket_normal=max(each.normal for each in supports),
        bracket_along=max((each.along for each in supports[1:-1]), default=None),
        bracket_moment=moment,
        **of_supports,
        cables=cables,
        cable_length=facade_model.length_to_order(
            cables, job.total_length, job.end_allowance, sheet
        ),
        breaking_load=rope.breaking_load,
        anchor_count=2 * cables,
        bracket_count=(len(job.spans) - 1) * cables,
        supports=table,
        load_cases=list(map(_case_result, cases)),
    )


def _lever(job: Facade, sheet: Sheet) -> float | None:
    if job.stand_off:
        if job.insulation is None:
            sheet.condition("no_insulation")
        return sheet.step(facade_model.lever, job.stand_off, job.insulation or 0)
    if job.insulation is not None:
        sheet.unused("insulation", "no_stand_off")
    sheet.tip("no_stand_off")
    return None


def _table(
    job: Facade,
    design: Sequence[Reaction],
    EA: float,
    w_k: float,
    g_k: float,
    lever: float | None,
    sheet: Sheet,
) -> list[Support]:
    """The characteristic values come from a second run without factors, never from dividing."""
    loads = load_cases.characteristic_loads(job, w_k, g_k, sheet)
    course = Course.of(job)
    cases = [carried(course, EA, each) for each in loads]
    for number, case in enumerate(cases, 1):
        sheet.row("load_cases", number).take(_TOP_K, case.pulls[-1])
        sheet.row("load_cases", number).take(_FOOT_K, case.pulls[0])
    unfactored = reactions(job, cases, lever, CHARACTERISTIC, sheet)
    return [
        Support(
            position=position,
            **d._asdict(),
            along_k=k.along,
            normal_k=k.normal,
            downward_k=k.downward,
            moment_k=k.moment,
        )
        for position, d, k in zip(accumulate([0.0, *job.spans]), design, unfactored, strict=True)
    ]


def _case_result(case: Carried) -> CaseResult:
    return CaseResult(
        load_case=case.loads.case,
        force=case.force,
        anchor_top=case.pulls[-1],
        anchor_bottom=case.pulls[0],
    )
