"""The greening check over several brackets, and what the cable asks of them. Units are m and kN."""

from itertools import accumulate

from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.greening import bracket_checks, facade_model, guideline, load_cases, model
from calc.greening.facade_job import CaseResult, Facade, FacadeCheck, Support
from calc.greening.forces import carry, runs_of
from calc.greening.solver import deepest
from calc.greening.strength import CheckedCable, check_cable, in_case
from calc.greening.supports import CHARACTERISTIC, DESIGN, Reaction, most_loaded, reactions

_TENSION_K = Quantity("tension_k", "H_k", "kN", facade_model.MODEL)
_TOP_K = Quantity("top_k", "A_1_k", "kN", facade_model.MODEL)
_FOOT_K = Quantity("foot_k", "A_2_k", "kN", facade_model.MODEL)
_DEFLECTION = model.sag.cited(facade_model.MODEL).as_("deflection", "f_k", w_d="q_k", H="H_k")


def check_facade(job: Facade, sheet: Sheet) -> FacadeCheck:
    """Whether one cable over several brackets holds, the forces on each, and what to order."""
    # The brackets come first: where its end anchors bend, a sliding cable draws less force.
    brackets = bracket_checks.brackets_of(job, sheet)
    k = job.anchor_stiffness or brackets.stiffness
    cable = check_cable(job, k, sheet)

    # The supports, each in its own worst case, against the brackets and their anchors.
    design = reactions(job, cable.cases, brackets.lever, DESIGN, sheet)
    of_supports = bracket_checks.check(job, brackets, design, sheet)

    # Without factors: the forces for a supplier, and the deflection.
    unfactored = _characteristic(job, cable, k, brackets.lever, sheet)
    deflection = _deflection(job, cable, k, sheet)

    # What to order.
    cables = (
        round(sheet.step(facade_model.cables, job.facade_width, job.width))
        if job.facade_width
        else 1
    )
    cable_length = facade_model.length_to_order(cables, job.total_length, job.end_allowance, sheet)

    _describe(job, cable, design, sheet)
    return FacadeCheck(
        diameter=job.diameter,
        force=cable.force,
        resistance=cable.rope.resistance,
        utilisation=cable.utilisation,
        deflection=deflection,
        qp=cable.exposed.qp,
        cpe=cable.exposed.cpe,
        anchor_top=design[-1].along,
        anchor_bottom=design[0].along,
        bracket_normal=max(each.normal for each in design),
        bracket_along=max((each.along for each in design[1:-1]), default=None),
        **of_supports,
        cables=cables,
        cable_length=cable_length,
        breaking_load=cable.rope.breaking_load,
        anchor_count=2 * cables,
        bracket_count=(len(job.spans) - 1) * cables,
        supports=list(map(_support, accumulate([0.0, *job.spans]), design, unfactored)),
        load_cases=[
            CaseResult(
                load_case=loads.case, force=force, anchor_top=pulls[-1], anchor_bottom=pulls[0]
            )
            for loads, _, force, pulls, _ in cable.cases
        ],
    )


def _characteristic(
    job: Facade, cable: CheckedCable, k: float | None, lever: float | None, sheet: Sheet
) -> list[Reaction]:
    """They come from a second run without factors, never from dividing."""
    loads = load_cases.characteristic(job, cable.w_k, cable.g_k, sheet)
    cases = [carry(job, cable.rope.stiffness, k, each) for each in loads]
    for case in cases:
        own = sheet.row("load_cases", case.loads.number)
        own.take(_TOP_K, case.pulls[-1])
        own.take(_FOOT_K, case.pulls[0])
    return reactions(job, cases, lever, CHARACTERISTIC, sheet)


def _deflection(job: Facade, cable: CheckedCable, k: float | None, sheet: Sheet) -> float:
    warm = load_cases.for_deflection(job, cable.w_k, cable.g_k)
    runs = runs_of(job, cable.rope.least_stiffness, k, warm)
    if not runs[0].across:
        return 0.0
    _, L, H_k = max(map(deepest, runs))
    f_k = sheet.step(_DEFLECTION, runs[0].across, L, sheet.take(_TENSION_K, H_k))
    if job.stand_off and not within(f_k, job.stand_off / 1000):
        sheet.never_round_across("deflection", job.stand_off / 1000)
        sheet.warn("touches_wall", stand_off=job.stand_off)
    return f_k


def _support(position: float, d: Reaction, k: Reaction) -> Support:
    return Support(
        position=position,
        **d._asdict(),
        along_k=k.along,
        normal_k=k.normal,
        downward_k=k.downward,
        moment_k=k.moment,
    )


def _describe(job: Facade, cable: CheckedCable, design: list[Reaction], sheet: Sheet) -> None:
    sheet.governs("supports", number := most_loaded(design))
    in_case("bracket_moment", design[number - 1].load_case, sheet)
    in_case("bracket_normal", max(cable.cases, key=lambda case: case.loads.wind).loads.case, sheet)
    if len(job.spans) > 1:
        between = max(cable.cases, key=lambda case: max(case.pulls[1:-1]))
        in_case("bracket_along", between.loads.case, sheet)
        sheet.condition(f"as_{job.brackets}")
    elif job.is_vertical:
        guideline.compare(job, cable.exposed.qp, sheet)
    if not job.slides:
        sheet.unused("clamped", "anchor_stiffness")
    sheet.note("design_and_characteristic")
