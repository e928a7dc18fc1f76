"""Checking the end anchors, the brackets between them, and the anchors of their plates."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.check.formula import Formula, utilisation
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.greening import facade_model
from calc.greening.facade_job import BETWEEN, ENDS, NEED_A_LEVER, Bracketed, Facade
from calc.greening.supports import Reaction
from calc.products import brackets

_MOMENT_UTILISATION = utilisation.as_("moment_utilisation", "eta_M", F_d="M_d", F_Rd="M_Rd")
_BETWEEN_UTILISATION = utilisation.as_("between_utilisation", "eta_M", F_d="M_d", F_Rd="M_Rd")
_BETWEEN_RESISTANCE = brackets.resistance.as_("between_resistance", "M_Rd")


class Bracket(NamedTuple):
    """One kind of support."""

    resistance: float | None  # kNm
    inertia: float | None = None  # mm⁴, of a bar or a tube


class Brackets(NamedTuple):
    lever: float | None  # m; None until the stand-off and the insulation are known
    ends: Bracket
    between: Bracket | None  # None, if they are of the same kind
    stiffness: float | None  # of an end anchor, in kN/m


def differ(job: Bracketed) -> bool:
    """Whether there are brackets between the ends that are of another kind."""
    names = ("between_product", *BETWEEN.values())
    return len(job.spans) > 1 and any(getattr(job, name) for name in names)


def _bracket(job: Facade, names: Mapping[str, str], formula: Formula[...], sheet: Sheet) -> Bracket:
    f_y, D, t, stated = (getattr(job, names[each]) for each in ENDS)
    if D is None:
        return Bracket(stated)
    if t and 2 * t > D:
        raise InputError(names["wall"], "wall_too_thick", limit=D / 2)
    I = sheet.step(brackets.tube_inertia, D, t) if t else sheet.step(brackets.bar_inertia, D)
    return Bracket(sheet.step(formula, I, D, f_y, brackets.GAMMA_M), I)


def brackets_of(job: Facade, sheet: Sheet) -> Brackets:
    lever = k = None
    if job.stand_off and job.insulation is not None:
        lever = sheet.step(facade_model.lever, job.stand_off, job.insulation)
    ends = _bracket(job, ENDS, brackets.resistance, sheet)
    if ends.inertia and lever and job.slides and job.anchor_stiffness is None:
        k = sheet.step(brackets.stiffness, brackets.MODULUS, ends.inertia, lever)
    between = _bracket(job, BETWEEN, _BETWEEN_RESISTANCE, sheet) if differ(job) else None
    return Brackets(lever, ends, between, k)


def _bending(
    part: str, formula: Formula[...], moment: float | None, bracket: Bracket, sheet: Sheet
) -> float | None:
    is_known = moment is not None and bracket.resistance is not None
    eta = sheet.step(formula, moment, bracket.resistance) if is_known else None
    sheet.check(part, eta)
    return eta


def _largest_moment(reactions: Sequence[Reaction]) -> float | None:
    return max((each.moment for each in reactions if each.moment is not None), default=None)


def check(
    job: Facade, supports: Brackets, reactions: Sequence[Reaction], sheet: Sheet
) -> dict[str, Any]:
    """The results of a `SupportCheck` that follow from its forces."""
    lever, ends, between, k = supports
    of_its_kind = [reactions[0], reactions[-1]] if between else reactions
    M_d, M_between = _largest_moment(of_its_kind), _largest_moment(reactions[1:-1])
    eta = _bending("bracket", _MOMENT_UTILISATION, M_d, ends, sheet)
    if ends.resistance and lever and not between:
        sheet.never_round_across("bracket_moment", ends.resistance)
    eta_between = None
    if between:
        eta_between = _bending("between", _BETWEEN_UTILISATION, M_between, between, sheet)
    _describe(job, supports, sheet)
    return {
        "bracket_moment": _largest_moment(reactions),
        "bracket_resistance": ends.resistance,
        "bracket_stiffness": k,
        "moment_utilisation": eta,
        "between_moment": M_between,
        "between_resistance": between.resistance if between else None,
        "between_utilisation": eta_between,
        **_anchors(job, reactions, lever, sheet),
    }


def _anchors(
    job: Facade, reactions: Sequence[Reaction], lever: float | None, sheet: Sheet
) -> dict[str, float | None]:
    """Each support's forces are the largest of any load case, and are taken to act together."""
    s, N_Rd, V_Rd = job.anchor_spacing, job.anchor_tension_resistance, job.anchor_shear_resistance
    T, V, eta = [], [], []
    for number, each in enumerate(reactions, 1) if s and lever else ():
        assert s and lever
        own, S_d = (
            sheet.row("supports", number),
            each.normal if job.is_vertical else each.downward or 0,
        )
        T.append(own.step(brackets.anchor_tension, lever, each.along, S_d, s, each.normal))
        V.append(own.step(brackets.anchor_shear, each.along, S_d))
        if N_Rd and V_Rd:
            eta.append(own.step(brackets.anchor_utilisation, T[-1], N_Rd, V[-1], V_Rd))
    sheet.check("anchors", max(eta, default=None))
    if s:
        sheet.check("plate", None)
        sheet.condition("square_plate", spacing=s)
    largest = (max(each, default=None) for each in (T, V, eta))
    return dict(zip(("fixing_tension", "fixing_shear", "fixing_utilisation"), largest, strict=True))


def _describe(job: Facade, supports: Brackets, sheet: Sheet) -> None:
    if not job.stand_off:
        sheet.unused("no_stand_off", "insulation")
        sheet.remark("tip", "no_stand_off")
    if len(job.spans) == 1:
        sheet.unused("one_span", "between_product", *BETWEEN.values())
    for names in (ENDS, BETWEEN) if len(job.spans) > 1 else (ENDS,):
        if not getattr(job, names["diameter"]):
            sheet.unused("no_bar", names["strength"])
    if not supports.lever:
        sheet.idle.update(NEED_A_LEVER)  # The question for the insulation says why.
        return
    if supports.ends.resistance or (supports.between and supports.between.resistance):
        sheet.note("only_moment_checked")
    if supports.ends.inertia:
        sheet.condition("fixed_at_the_wall")
    elif job.insulation:
        sheet.note("no_end_anchor")
