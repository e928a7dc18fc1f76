"""Checking the end anchors, the brackets between them, and the anchors of their plates."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.check import checks
from calc.core.check.formula import Formula
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.greening.facade_job import BETWEEN, ENDS, Bracketed, Facade
from calc.greening.supports import Reaction
from calc.products import brackets

_MOMENT_UTILISATION = checks.utilisation.as_("moment_utilisation", "eta_M", F_d="M_d", F_Rd="M_Rd")
_BETWEEN_UTILISATION = _MOMENT_UTILISATION.as_(
    "between_utilisation", "eta_M", F_d="M_d", F_Rd="M_Rd"
)
_BETWEEN_RESISTANCE = brackets.resistance.as_("between_resistance", "M_Rd")


class Bracket(NamedTuple):
    """One kind of support."""

    resistance: float | None  # kNm
    inertia: float | None = None  # mm⁴, of a bar or a tube


class Supports(NamedTuple):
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


def supports_of(job: Facade, lever: float | None, sheet: Sheet) -> Supports:
    ends = _bracket(job, ENDS, brackets.resistance, sheet)
    k = None
    if ends.inertia and lever and job.slides and job.anchor_stiffness is None:
        k = sheet.step(brackets.stiffness, brackets.MODULUS, ends.inertia, lever)
    between = _bracket(job, BETWEEN, _BETWEEN_RESISTANCE, sheet) if differ(job) else None
    return Supports(ends, between, k)


def yielding(job: Facade, supports: Supports) -> Facade:
    """A sliding cable draws less force where its end anchors bend. Clamped spans stay rigid."""
    return job.but(anchor_stiffness=supports.stiffness) if supports.stiffness else job


def _bending(
    part: str, formula: Formula[...], moment: float | None, bracket: Bracket, sheet: Sheet
) -> float | None:
    if moment is None or bracket.resistance is None:
        sheet.unchecked(part)
        return None
    utilisation = sheet.step(formula, moment, bracket.resistance)
    sheet.check(part, utilisation)
    return utilisation


def _largest_moment(reactions: Sequence[Reaction]) -> float | None:
    return max((each.moment for each in reactions if each.moment is not None), default=None)


def check(
    job: Facade,
    supports: Supports,
    reactions: Sequence[Reaction],
    lever: float | None,
    sheet: Sheet,
) -> dict[str, Any]:
    """The results of a `SupportCheck` that follow from its forces."""
    ends, between, k = supports
    of_its_kind = [reactions[0], reactions[-1]] if between else reactions
    M_d, M_between = _largest_moment(of_its_kind), _largest_moment(reactions[1:-1])
    eta = _bending("bracket", _MOMENT_UTILISATION, M_d, ends, sheet)
    if ends.resistance and not between:
        sheet.never_round_across("bracket_moment", ends.resistance)
    return {
        "bracket_resistance": ends.resistance,
        "bracket_stiffness": k,
        "moment_utilisation": eta,
        "between_moment": M_between,
        "between_resistance": between.resistance if between else None,
        "between_utilisation": _bending("between", _BETWEEN_UTILISATION, M_between, between, sheet)
        if between
        else None,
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
    if eta:
        sheet.check("anchors", max(eta))
    else:
        sheet.unchecked("anchors")
    largest = (max(each, default=None) for each in (T, V, eta))
    return dict(zip(("fixing_tension", "fixing_shear", "fixing_utilisation"), largest, strict=True))


def describe(job: Facade, supports: Supports, sheet: Sheet) -> None:
    if supports.ends.resistance or (supports.between and supports.between.resistance):
        sheet.note("only_moment_checked")
    for names in (ENDS, BETWEEN) if len(job.spans) > 1 else (ENDS,):
        if getattr(job, names["strength"]) and not getattr(job, names["diameter"]):
            sheet.unused(names["strength"], "no_bar")
    if supports.ends.inertia:
        sheet.condition("fixed_at_the_wall")
    if job.insulation and job.stand_off and not supports.ends.inertia:
        sheet.note("no_end_anchor")
    if job.anchor_spacing:
        sheet.condition("square_plate", spacing=job.anchor_spacing)
        sheet.note("plate_unchecked")
    for name in ("between_product", *BETWEEN.values()) if len(job.spans) == 1 else ():
        if getattr(job, name):
            sheet.unused(name, "one_span")
