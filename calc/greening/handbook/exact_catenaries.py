"""A sliding cable as exact catenaries, joined at equal tension. It verifies the facade's model."""

import math
from functools import cache

from calc.cables.catenary import Supports, hang
from calc.core.texts import Words
from calc.greening import greening_facade
from calc.greening.facade_job import FacadeCheck
from calc.views.chart import Axis, Chart
from calc.views.drawing import Ink
from calc.views.subject import TOLERANCE, Finding, Findings
from calc.views.tables import page_texts

# The loads of the table: no coefficient, no ice and no change of temperature.
AS_THE_TABLE = {"cpe": 1, "ice_factor": 1, "temperature_range": 0}
COUNTS = range(1, 17)
# Each is worked out with every count of its span: a light job, and the heaviest class.
JOBS = (
    ({"qp": 0.7, "load_class": 2, "diameter": 5}, 2.5),
    ({"qp": 0.98, "load_class": 5, "diameter": 8}, 3.5),
)
_INKS: tuple[Ink, Ink] = "accent", "warm"
_NUDGE = 1e-7  # m


def exact_force(check: FacadeCheck) -> float:
    """The cable's unstretched length is shared out among the spans by Newton's method, until the
    tension is the same on both sides of every bracket. The model gives only the first guess."""
    names = "load_cases.1.wind_load", "load_cases.1.plant_weight", "stiffness"
    w, g, EA = map(check.step_value, names)
    spans, load = check.inputs["spans"], math.hypot(w, g)
    total = sum(spans) / (1 + check.inputs["pretension"] / EA)

    def ends(L: float, length: float) -> tuple[float, float]:
        cable = hang(length, EA, load, Supports(L * w / load, L * g / load, 0, 0))
        return math.hypot(cable.H, cable.along(0)), math.hypot(cable.H, cable.along(length))

    lengths = [
        (L + check.step_value(f"spans.{n}.slack") / 1000)
        / (1 + check.step_value(f"spans.{n}.span_tension") / EA)
        for n, L in enumerate(spans, 1)
    ]
    for _ in range(30):
        # Each span's correction, and the tension at its top, are linear in the first span's.
        corrections, top = [(0.0, 1.0)], (0.0, 0.0)
        for index, (L, length) in enumerate(zip(spans, lengths, strict=True)):
            now, then = ends(L, length), ends(L, length + _NUDGE)
            at_foot, at_top = ((b - a) / _NUDGE for a, b in zip(now, then, strict=True))
            if index:
                corrections.append(((top[0] - now[0]) / at_foot, top[1] / at_foot))
            fixed, share = corrections[-1]
            top = now[1] + at_top * fixed, at_top * share
        missing = total - sum(lengths) - sum(fixed for fixed, _ in corrections)
        first = missing / sum(share for _, share in corrections)
        steps = [fixed + share * first for fixed, share in corrections]
        lengths = [length + step for length, step in zip(lengths, steps, strict=True)]
        if max(map(abs, steps)) < 1e-7:
            return ends(spans[-1], lengths[-1])[1]
    raise ArithmeticError("The joined catenaries did not converge")


@cache
def deviations() -> list[list[tuple[FacadeCheck, float]]]:
    """For each job and each count of spans: the model's check, and its force over the exact one."""
    checks = [
        [greening_facade.run(job | AS_THE_TABLE | {"spans": [L] * n}) for n in COUNTS]
        for job, L in JOBS
    ]
    return [[(each, each.force / exact_force(each) - 1) for each in row] for row in checks]


def findings(lang: str) -> Findings:
    words, percent = Words(page_texts("calc.greening"), lang), 100 * TOLERANCE
    cases = [case for row in deviations() for case in row]
    worst, deviation = max(cases, key=lambda case: abs(case[1]))
    within = sum(abs(each) <= TOLERANCE for _, each in cases)
    reach = max(percent, 100 * abs(deviation))
    axes = Axis(words("joined.spans"), COUNTS[-1]), Axis(words("joined.axis"), reach, -reach)
    chart = Chart(words("joined.plot"), *axes, words)
    for (job, L), row, ink in zip(JOBS, deviations(), _INKS, strict=True):
        chart.curve([(n, 100 * each) for n, (_, each) in zip(COUNTS, row, strict=True)], ink, 2)
        chart.key(words("checks.cell", **job, length=L), ink)
    count = words("joined.count", within=within, all=len(cases), most=COUNTS[-1], share=percent)
    page = f"calculators/greening-facade/?{worst.query()}"
    case = words("joined.case", count=len(worst.inputs["spans"]))
    return Findings(
        [Finding(count), Finding(words("joined.worst", share=100 * deviation), case, page)], chart
    )
