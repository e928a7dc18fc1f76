"""What a facade's cable asks of each end anchor and bracket, in the worst of its load cases."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.core.check.formula import Formula, Quantity
from calc.core.check.sheet import Sheet
from calc.greening import facade_model as facade
from calc.greening.facade_job import Facade
from calc.greening.forces import Carried


class Level(NamedTuple):
    """The same statics, in the symbols of design values or of characteristic ones."""

    end_pull: Quantity
    clamp: Formula[...]
    normal: Formula[...]
    downward: Formula[...]
    sideways: dict[str, Formula[...]]  # by the cable's direction
    moment: Formula[...]


DESIGN = Level(
    Quantity("along", "A_d", "kN", facade.MODEL),
    facade.along.as_("along", "A_d", A_1="A_1_i", A_2="A_2_j"),
    facade.normal,
    facade.normal.as_("downward", "G_d", w_d="g_d"),
    {
        "vertical": facade.normal.as_("sideways", "S_d"),
        "horizontal": facade.normal.as_("sideways", "S_d", w_d="g_d"),
    },
    facade.moment.as_("moment", "M_d", A_d="A_M"),
)
CHARACTERISTIC = Level(
    Quantity("along_k", "A_k", "kN", facade.MODEL),
    facade.along.as_("along_k", "A_k", A_1="A_1_i", A_2="A_2_j"),
    facade.normal.as_("normal_k", "N_k", w_d="w_c"),
    facade.normal.as_("downward_k", "G_k", w_d="g_c"),
    {
        "vertical": facade.normal.as_("sideways_k", "S_k", w_d="w_c"),
        "horizontal": facade.normal.as_("sideways_k", "S_k", w_d="g_c"),
    },
    facade.moment.as_("moment_k", "M_k", A_d="A_M", S_d="S_k"),
)


class Reaction(NamedTuple):
    load_case: str  # that of its moment, and of its force along the cable if there is no lever
    along: float
    normal: float
    downward: float | None
    moment: float | None


def reactions(
    job: Facade, cases: Sequence[Carried], lever: float | None, level: Level, sheet: Sheet
) -> list[Reaction]:
    return [
        _reaction(job, cases, index, lever, level, sheet.row("supports", index + 1))
        for index in range(len(job.spans) + 1)
    ]


def most_loaded(supports: Sequence[Reaction]) -> int:
    """Its number, counted from 1."""
    return 1 + supports.index(max(supports, key=lambda each: (each.moment or 0, each.along)))


def _reaction(
    job: Facade,
    cases: Sequence[Carried],
    index: int,
    lever: float | None,
    level: Level,
    sheet: Sheet,
) -> Reaction:
    is_first, is_last = index == 0, index == len(job.spans)
    L_1, L_2 = 0 if is_first else job.spans[index - 1], 0 if is_last else job.spans[index]
    case = max(cases, key=lambda each: each.pulls[index])
    if job.slides or is_first or is_last:
        along = sheet.take(level.end_pull, case.pulls[index])
    else:
        below, above = case.runs[index - 1 : index + 1]
        along = sheet.step(level.clamp, below.top, above.foot, job.pretension)
    normal = sheet.step(level.normal, max(each.loads.wind for each in cases), L_1, L_2)
    downward = None
    if not job.is_vertical:
        downward = sheet.step(level.downward, max(each.loads.weight for each in cases), L_1, L_2)
    if lever is None:
        return Reaction(case.loads.case, along, normal, downward, None)

    def sideways(each: Carried) -> float:
        """The load a metre: wind along the wall, or a horizontal cable's weight."""
        return each.loads.wind if job.is_vertical else each.loads.weight

    def moment_in(each: Carried) -> float:
        S = facade.normal.function(sideways(each), L_1, L_2)
        return facade.moment.function(lever, each.pulls[index], S)

    case = max(cases, key=moment_in)
    S = sheet.step(level.sideways[job.direction], sideways(case), L_1, L_2)
    moment = sheet.step(level.moment, lever, case.pulls[index], S)
    return Reaction(case.loads.case, along, normal, downward, moment)
