"""What a facade's cable asks of each end anchor and bracket, in the worst of its load cases."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise, repeat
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


def _level(named: str, index: str, w: str, g: str) -> Level:
    sideways = partial(facade.normal.as_, f"sideways{named}", f"S_{index}")
    return Level(
        Quantity(f"along{named}", f"A_{index}", "kN", facade.MODEL),
        facade.along.as_(f"along{named}", f"A_{index}", A_1="A_1_i", A_2="A_2_j"),
        facade.normal.as_(f"normal{named}", f"N_{index}", w_d=w),
        facade.normal.as_(f"downward{named}", f"G_{index}", w_d=g),
        {"vertical": sideways(w_d=w), "horizontal": sideways(w_d=g)},
        facade.moment.as_(f"moment{named}", f"M_{index}", A_d="A_M", S_d=f"S_{index}"),
    )


DESIGN, CHARACTERISTIC = _level("", "d", "w_d", "g_d"), _level("_k", "k", "w_c", "g_c")


class Reaction(NamedTuple):
    load_case: str  # that of its moment, and of its force along the cable if there is no lever
    along: float
    normal: float
    downward: float | None
    moment: float | None


def reactions(
    job: Facade, cases: Sequence[Carried], lever: float | None, level: Level, sheet: Sheet
) -> list[Reaction]:
    """From the foot up. Sideways acts wind along the wall, or a horizontal cable's weight."""
    winds, weights = [each.loads.wind for each in cases], [each.loads.weight for each in cases]
    sideways, found = winds if job.is_vertical else weights, []
    is_clamped, is_level = not job.slides, not job.is_vertical
    for index, (L_1, L_2) in enumerate(pairwise([0, *job.spans, 0])):
        own, pulls = sheet.row("supports", index + 1), [each.pulls[index] for each in cases]
        worst = pulls.index(max(pulls))
        if is_clamped and L_1 and L_2:
            below, above = cases[worst].runs[index - 1 : index + 1]
            along = own.step(level.clamp, below.top, above.foot, job.pretension)
        else:
            along = own.take(level.end_pull, pulls[worst])
        normal = own.step(level.normal, max(winds), L_1, L_2)
        downward = own.step(level.downward, max(weights), L_1, L_2) if is_level else None
        moment = None
        if lever is not None:
            across = [facade.normal.function(each, L_1, L_2) for each in sideways]
            moments = list(map(facade.moment.function, repeat(lever), pulls, across))
            worst = moments.index(max(moments))
            S = own.step(level.sideways[job.direction], sideways[worst], L_1, L_2)
            moment = own.step(level.moment, lever, pulls[worst], S)
        found.append(Reaction(cases[worst].loads.case, along, normal, downward, moment))
    return found


def most_loaded(supports: Sequence[Reaction]) -> int:
    """Its number, counted from 1."""
    return 1 + supports.index(max(supports, key=lambda each: (each.moment or 0, each.along)))
