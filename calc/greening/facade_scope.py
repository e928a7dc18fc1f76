"""Where the model of a facade's cable ends, and what a reader should know beside its check."""

from collections.abc import Sequence

from calc.core.check.checks import beyond
from calc.core.check.sheet import Sheet, within
from calc.core.texts import phrase
from calc.greening.facade_forces import Carried, Course, carried
from calc.greening.facade_job import ICE, TEMPERATURE_RANGE, Facade
from calc.greening.planting import describe_planting
from calc.greening.rope import describe_rope
from calc.greening.supports import Reaction
from calc.products.ropes import Rope

# Ours, as a share of the span: up to here, the model is at most about 2 % above the exact catenary.
GREATEST_SAG = 0.10


def sags(job: Facade, rope: Rope, cases: Sequence[Carried]) -> list[float]:
    """Each span's largest design sag, as a share of its length."""
    if rope.least_stiffness != rope.stiffness:
        course = Course.of(job)
        cases = [carried(course, rope.least_stiffness, case.loads) for case in cases]
    return [max([case.spans[n].sag for case in cases]) / L for n, L in enumerate(job.spans)]


def check(job: Facade, rope: Rope, cases: Sequence[Carried], sheet: Sheet) -> None:
    """The check rests on the rope's breaking load, so none of the table's limits applies."""
    limit = 100 * GREATEST_SAG
    for number, sag in enumerate(sags(job, rope, cases), 1):
        if not within(sag, GREATEST_SAG):
            own = sheet.row("spans", number)
            own.outside_scope("too_slack", sag=beyond(100 * sag, limit, 2), limit=limit)


def describe(
    job: Facade, cases: Sequence[Carried], supports: Sequence[Reaction], sheet: Sheet
) -> None:
    describe_planting(job, job.rise, sheet)
    describe_rope(job, sheet)
    if job.ice_factor < ICE:
        sheet.caveat("little_ice", own=job.ice_factor, usual=ICE)
    if job.temperature_range < TEMPERATURE_RANGE:
        sheet.caveat("little_frost", own=job.temperature_range, usual=TEMPERATURE_RANGE)
    _name_cases(cases, supports, sheet)
    if not job.is_vertical:
        sheet.doubt("horizontal")
    elif any(case.pulls[0] == 0 and case.pulls[-1] for case in cases):
        sheet.note("slack_foot")
    if job.building_height and not (job.rise or "qp" in sheet.origins):
        sheet.unused("building_height", "own_pressure")
    if job.anchor_stiffness and not job.slides:
        sheet.unused("anchor_stiffness", "clamped")
    if len(job.spans) > 1:
        sheet.condition(f"as_{job.brackets}")
    elif not job.slides:
        sheet.unused("brackets", "one_span")
    sheet.note("load_cases")
    sheet.note("design_and_characteristic")


def _name_cases(cases: Sequence[Carried], supports: Sequence[Reaction], sheet: Sheet) -> None:
    governing = {
        "force": max(cases, key=lambda case: case.force),
        "anchor_top": max(cases, key=lambda case: case.pulls[-1]),
        "anchor_bottom": max(cases, key=lambda case: case.pulls[0]),
        "bracket_normal": max(cases, key=lambda case: case.loads.wind),
        "bracket_along": max(cases, key=lambda case: max(case.pulls[1:-1], default=0)),
    }
    names = {result: case.loads.case for result, case in governing.items()}
    names["bracket_moment"] = max(supports, key=lambda each: each.moment or 0).load_case
    for result, name in names.items():
        sheet.hints[result] = phrase("hint.in_case", case=phrase(f"result.load_case.{name}"))
