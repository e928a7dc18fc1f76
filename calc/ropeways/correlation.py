"""Wind out of operation on a ropeway: the Swiss guideline that reconciles SIA 261 and EN 12930."""

from typing import NamedTuple

from calc.core.check.formula import Quantity, Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.core.explore.advice import Advice
from calc.core.numbers import fixed, within
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, number
from calc.core.texts import Words, beyond, phrase
from calc.wind.codes import ch
from calc.wind.site import Wind, doubt_if_calm, wind_on
from calc.wind.sited import BY_SITE, HEIGHT, Sited

GUIDELINE = Source("ropeway", "computed")
OUR_READING = Source("ropeway_reading", "derived")
ROPE = Source("rope_load", "computed")

ROPE_MINIMUM = 1.2  # kN/m², EN 12930
SHEAVE_PRESSURE = 1.0  # kN/m², EN 13223
# The usual range of each sub-factor of u. The guideline gives none for the wind direction.
USUAL_RANGES = {"u_reduction": (1.15, 1.2), "u_force": (1.2, 1.7), "u_density": (1.1, 1.2)}
GREATEST_FACTOR = 2.45  # the product of those ranges' upper ends, rounded
U_OF_THE_EXAMPLES = 1.65
LEAST_CRED = 0.5  # EN 12930, at a span of 2000 m (one source)


@formula("u", "", OUR_READING, name="u")
def product(u_red: float, u_cf: float, u_rho: float, u_dir: float) -> float:
    """Ours: the sub-factors multiply. The scope ends at 2.45."""
    return u_red * u_cf * u_rho * u_dir


@formula("u", "", GUIDELINE, name="u")
def without_density(u_0: float, u_rho: float) -> float:
    """For a pressure that already allows for the air density."""
    return u_0 / u_rho


@formula("q_p_u", "kN/m²", GUIDELINE, limit=SHEAVE_PRESSURE)
def qp_correlated(q_p: float, u: float) -> float:
    """The guideline: SIA 261's pressure, in kN/m², by the factor u."""
    return q_p / u


@formula("q_p_r", "kN/m²", GUIDELINE)
def qp_rope(q_p_u: float) -> float:
    """The guideline: never below the minimum of EN 12930, in kN/m²."""
    return larger(q_p_u, ROPE_MINIMUM)


@formula("w", "kN/m", ROPE)
def rope_load(q_p_r: float, c_f: float, d: float, c_red: float) -> float:
    """On one rope of d mm, with the user's cf and cred."""
    return q_p_r * c_f * (d / 1000) * c_red


@formula("W", "kN", ROPE)
def span_load(w: float, L: float) -> float:
    """On one rope over a span of L m."""
    return w * L


STRUCTURE = Quantity("qp_structure", "q_p", "kN/m²", GUIDELINE)
SHEAVES = Quantity("qp_sheaves", "q_p_s", "kN/m²", Source("sheaves", "printed"))
SHEAVES_AS_ROPES = Quantity("qp_sheaves", "q_p_s", "kN/m²", OUR_READING)
_PARTS = {"factor": "parts"}
WHOLE = {"factor": "whole"}
YES_OR_NO = dict.fromkeys(("nein", "non", "false"), "no") | dict.fromkeys(
    ("ja", "oui", "true"), "yes"
)


# The symbol, unit and range of each input of a rope's load.
DIAMETER, SPAN = ("d", "mm", 3, 200), ("L", "m", 1, 5000)
FACTOR, CF, CRED = ("u", "", 1, 5), ("c_f", "", 0.3, 3), ("c_red", "", 0.1, 1)
OF_A_ROPE = ("diameter", "cf", "cred", "span")


class Correlated(Inputs):
    """The factor u, as a whole or in parts."""

    u: float | None = number(*FACTOR, default=None, when=WHOLE)
    u_reduction: float | None = number("u_red", "", 0.5, 3, default=None, when=_PARTS)
    u_force: float | None = number("u_cf", "", 0.5, 3, default=None, when=_PARTS)
    u_direction: float = number("u_dir", "", 0.5, 3, default=1.0, when=_PARTS)
    u_density: float | None = number(
        "u_rho", "", 0.5, 3, default=None, when={**_PARTS, "density_included": "yes"}
    )
    density_included: str = choice(("no", "yes"), default="no", synonyms=YES_OR_NO, group="more")


class Ropeway(Correlated, Sited):
    height: float | None = number(*HEIGHT, default=None, when=BY_SITE, before="u")
    diameter: float | None = number(*DIAMETER, default=None, needed_with=OF_A_ROPE, group="rope")
    cf: float | None = number(*CF, default=None, needed_with=OF_A_ROPE, group="rope")
    cred: float | None = number(*CRED, default=None, needed_with=OF_A_ROPE, group="rope")
    span: float | None = number(*SPAN, default=None, group="rope")


class RopewayWind(Result):
    u: float = output("u", "", 3)
    qp_structure: float = output("q_p", "kN/m²", 2)
    qp_correlated: float = output("q_p_u", "kN/m²", 2, limit=SHEAVE_PRESSURE)
    qp_rope: float = output("q_p_r", "kN/m²", 2)
    qp_sheaves: float = output("q_p_s", "kN/m²", 2)
    rope_load: float | None = output("w", "kN/m", 4)
    span_load: float | None = output("W", "kN", 2, rounding="up")


def sheave_pressure(correlated: float) -> float:
    """The guideline is silent above 1.0 kN/m². We then take the ropes' pressure."""
    return SHEAVE_PRESSURE if within(correlated, SHEAVE_PRESSURE) else qp_rope(correlated)


class Pressures(NamedTuple):
    structure: float
    correlated: float
    rope: float
    sheaves: float


def pressures(qp: float, u: float, sheet: Sheet) -> Pressures:
    """The guideline's steps, for one site or one span."""
    doubt_if_calm(Wind(qp), sheet.warn)
    structure = sheet.take(STRUCTURE, qp)
    correlated = sheet.step(qp_correlated, structure, u)
    rope = sheet.step(qp_rope, correlated)
    if correlated < ROPE_MINIMUM:
        sheet.note("minimum_governs", minimum=ROPE_MINIMUM)
    sheaves = sheave_pressure(correlated)
    sheet.take(SHEAVES if sheaves == SHEAVE_PRESSURE else SHEAVES_AS_ROPES, sheaves)
    if sheaves != SHEAVE_PRESSURE:
        sheet.remark("doubt", "sheaves_our_reading", limit=SHEAVE_PRESSURE)
    return Pressures(structure, correlated, rope, sheaves)


def on_a_rope(q_p_r: float, c_f: float, d: float, c_red: float, sheet: Sheet) -> float:
    if c_red < LEAST_CRED:
        sheet.outside_scope("cred_too_small", limit=LEAST_CRED)
    return sheet.step(rope_load, q_p_r, c_f, d, c_red)


def correlate(ropeway: Ropeway, sheet: Sheet) -> RopewayWind:
    """The wind pressure out of operation on a ropeway's structures, ropes and sheave trains."""
    u = factor(ropeway, sheet)
    wind = wind_on(ropeway, sheet)
    if wind.code and wind.code.family != ch.CODE.family:
        sheet.warn("not_sia")
    elif wind.code:  # The Swiss map holds its ridges.
        sheet.waived.add("flat_ground")
    if wind.site is None:
        from_a_report(ropeway, sheet)
    structure, correlated, rope, sheaves = pressures(wind.qp, u, sheet)
    w = None
    if ropeway.diameter and ropeway.cf and ropeway.cred:
        w = on_a_rope(rope, ropeway.cf, ropeway.diameter, ropeway.cred, sheet)
        sheet.note("own_coefficients")
    return RopewayWind(
        u=u,
        qp_structure=structure,
        qp_correlated=correlated,
        qp_rope=rope,
        qp_sheaves=sheaves,
        rope_load=w,
        span_load=sheet.step(span_load, w, ropeway.span) if w and ropeway.span else None,
    )


def on_the_rope(result: RopewayWind, words: Words) -> list[str]:
    loads = (name for name in ("rope_load", "span_load") if result.value(name))
    return [words.pair(words.term(name), result.shown(name, words.lang)) for name in loads]


def lead_to_the_line(result: RopewayWind, advice: Advice) -> None:
    """A site by the guideline's own code goes along, since each span has its own height."""
    ropeway, same = result.job, [*Correlated.fields, "diameter", "cf"]
    inputs = {"spans.1.length": ropeway.span, "spans.1.cred": ropeway.cred}
    if ropeway.code is ch.CODE:
        inputs |= {"qp0": ropeway.qp0, "spans.1.height": ropeway.height}
        same += ["place", "terrain", "altitude"]
    else:
        inputs["qp"] = ropeway.qp or fixed(result.qp_structure, 4, "up")
    advice.lead("whole_line", "ropeway-line", same, **inputs)


def from_a_report(ropeway: Correlated, sheet: Sheet) -> None:
    """A pressure of the user's own may hold the air density already, and u is then too large."""
    if ropeway.density_included == "no" and "u" not in sheet.assumed:
        sheet.condition("density_not_included")


def factor(ropeway: Correlated, sheet: Sheet) -> float:
    for name, (low, high) in USUAL_RANGES.items():
        value = getattr(ropeway, name)
        if value is not None and not low <= value <= high:
            remark = sheet.warn if value > high else sheet.note
            remark("unusual_factor", label=phrase(f"name.{name}"), value=value, low=low, high=high)
    if "u" not in sheet.assumed:
        sheet.condition("u_from_guideline")
    u = ropeway.u
    if u is None:
        assert ropeway.u_reduction and ropeway.u_force and ropeway.u_density
        parts = ropeway.u_reduction, ropeway.u_force, ropeway.u_density, ropeway.u_direction
        u = sheet.step(product, *parts)
        sheet.remark("doubt", "product_our_reading")
    whole = u
    if ropeway.density_included == "yes":
        assert ropeway.u_density
        u = sheet.step(without_density, u, ropeway.u_density)
    sheet.never_round_across("u", GREATEST_FACTOR)
    if not within(largest := max(u, whole), GREATEST_FACTOR):
        shown = beyond(largest, GREATEST_FACTOR, 2)
        sheet.outside_scope("factor_too_large", u=shown, limit=GREATEST_FACTOR)
    return u
