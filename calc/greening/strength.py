"""The one check of a greening cable, on one span or on many. Units are m and kN."""

from typing import NamedTuple

from calc.core.check.formula import Quantity, utilisation
from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.core.texts import beyond, phrase
from calc.greening import facade_model, guideline, load_cases
from calc.greening.exposure import Exposure, exposure
from calc.greening.forces import Carried, carry, work_through
from calc.greening.job import ICE, TEMPERATURE_RANGE, OnWall
from calc.greening.planting import planting
from calc.greening.rope import rope_of
from calc.products.ropes import Rope

_FORCE = Quantity("force", "F_d", "kN", facade_model.MODEL)


class CheckedCable(NamedTuple):
    exposed: Exposure
    w_k: float
    g_k: float
    rope: Rope
    cases: list[Carried]
    force: float
    utilisation: float
    softest: list[Carried]  # the cases for the sag


def check_cable(job: OnWall, k: float | None, sheet: Sheet) -> CheckedCable:
    """k is an end anchor's stiffness along the cable, in kN/m. Without it, they are rigid."""
    # Characteristic loads, and the design loads of each case.
    exposed = exposure(job, sheet)
    m, rho = planting(job, sheet)
    w_k = sheet.step(load_cases.wind_load_k, exposed.qp, exposed.cpe, job.width, rho)
    g_k = sheet.step(load_cases.plant_weight_k, m)
    design = load_cases.design(job, w_k, g_k, sheet)

    # The cable's force in each case. The one with the largest is worked through.
    rope = rope_of(job, sheet)
    cases = [carry(job, rope.stiffness, k, loads) for loads in design]
    governing = max(cases, key=lambda case: case.force)
    work_through(job, governing, cases, sheet)
    F_d = checked = sheet.take(_FORCE, governing.force)

    # The check.
    if job.by_table:
        checked = guideline.force_to_check(job, F_d, rope, governing.loads, sheet)
        guideline.check_scope(job, round(exposed.qp * abs(exposed.cpe), 12), sheet)
    eta = sheet.step(utilisation, checked, rope.resistance)
    sheet.check("cable", eta)
    if checked == F_d:
        sheet.never_round_across("force", rope.resistance, shown_as="resistance")

    # The scope ends at a sag. Where the stiffness is known only within bounds, the softest sags.
    softest = cases
    if rope.least_stiffness < rope.stiffness:
        softest = [carry(job, rope.least_stiffness, k, loads) for loads in design]
    sags = [max(spans) for spans in zip(*(case.sags for case in softest), strict=True)]
    for number, (f, L) in enumerate(zip(sags, job.lengths, strict=True), 1):
        if not within(f / L, job.greatest_sag):
            limit = round(100 * job.greatest_sag)
            shown = beyond(100 * f / L, limit, 2)
            sheet.row("spans", number).outside_scope("too_slack", sag=shown, limit=limit)

    _describe_cases(job, cases, sheet)
    return CheckedCable(exposed, w_k, g_k, rope, cases, F_d, eta, softest)


def in_case(result: str, name: str, sheet: Sheet) -> None:
    """Each result names the load case that gave it."""
    sheet.hints[result] = phrase("hint.in_case", case=phrase(f"result.load_case.{name}"))


def _describe_cases(job: OnWall, cases: list[Carried], sheet: Sheet) -> None:
    in_case("force", max(cases, key=lambda case: case.force).loads.case, sheet)
    in_case("anchor_top", max(cases, key=lambda case: case.pulls[-1]).loads.case, sheet)
    in_case("anchor_bottom", max(cases, key=lambda case: case.pulls[0]).loads.case, sheet)
    if not job.is_vertical:
        sheet.remark("doubt", "horizontal")
    elif any(case.pulls[0] == 0 and case.pulls[-1] for case in cases):
        sheet.note("slack_foot")
    if job.by_table:
        return
    if job.ice_factor < ICE:
        sheet.warn("little_ice", own=job.ice_factor, usual=ICE)
    if job.temperature_range < TEMPERATURE_RANGE:
        sheet.warn("little_frost", own=job.temperature_range, usual=TEMPERATURE_RANGE)
    sheet.note("load_cases")
