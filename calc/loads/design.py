"""Design values from characteristic loads."""

from calc.core.check.formula import Formula, formula
from calc.core.check.sheet import Sheet
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, Supply, UnitBy, choice, number, origin
from calc.loads.conversion import STATICS, UNITS
from calc.loads.converter import load_conversion
from calc.wind import wind_force
from calc.wind.constants import GAMMA_G, GAMMA_Q


@formula("F_d", "kN", STATICS)
def design_value(F_k: float, gamma: float) -> float:
    """Of a point, line or area load, in its own unit."""
    return F_k * gamma


@formula("E_d", "kN", STATICS)
def total(G_d: float, Q_d: float) -> float:
    """For one variable action, in the direction of the permanent one."""
    return G_d + Q_d


# A point load is a capital letter, a line load lower case, and an area load lower case with a bar.
_LETTERS = {"point": ("G", "Q", "E"), "line": ("g", "q", "e"), "area": ("gbar", "qbar", "ebar")}
FORMULAS: dict[str, tuple[Formula[[float, float]], ...]] = {
    kind: (
        design_value.as_("permanent_design", f"{g}_d", UNITS[kind], F_k=f"{g}_k", gamma="gamma_G"),
        design_value.as_("variable_design", f"{q}_d", UNITS[kind], F_k=f"{q}_k", gamma="gamma_Q"),
        total.as_("total", f"{e}_d", UNITS[kind], G_d=f"{g}_d", Q_d=f"{q}_d"),
    )
    for kind, (g, q, e) in _LETTERS.items()
}

_UNIT = UnitBy("kind", UNITS)
_CONVERTED = [Supply(load_conversion, f"{kind}_load", {"kind": kind}) for kind in UNITS]
# Only characteristic values are offered, so that nothing is factored twice.
_WIND = [
    Supply(wind_force, "force", {"kind": "point"}),
    Supply(wind_force, "pressure", {"kind": "area"}),
]


class Actions(Inputs):
    permanent: float = number("", _UNIT, -1_000_000, 1_000_000)
    variable: float = number("", _UNIT, -1_000_000, 1_000_000)
    kind: str = choice(tuple(UNITS), default="point")
    gamma_g: float = number("gamma_G", "", 0.5, 3, default=GAMMA_G, group="factors")
    gamma_q: float = number("gamma_Q", "", 0, 3, default=GAMMA_Q, group="factors")
    permanent_from: str | None = origin("permanent", _CONVERTED, default=None)
    variable_from: str | None = origin(
        "variable", _WIND + _CONVERTED, default=None, ignores=["gamma_q"]
    )


class DesignLoad(Result):
    permanent_design: float = output("", _UNIT, 2)
    variable_design: float = output("", _UNIT, 2)
    total: float = output("", _UNIT, 2)


def factor_loads(actions: Actions, sheet: Sheet) -> DesignLoad:
    """The design values of a permanent and a variable load, and their sum."""
    factor_permanent, factor_variable, add = FORMULAS[actions.kind]
    permanent = sheet.step(factor_permanent, actions.permanent, actions.gamma_g)
    variable = sheet.step(factor_variable, actions.variable, actions.gamma_q)
    if actions.permanent * actions.variable < 0 and actions.gamma_g > 1:
        sheet.outside_scope("opposite_directions", gamma=actions.gamma_g)
    if actions.permanent * actions.variable >= 0 and actions.gamma_g < GAMMA_G:
        sheet.warn("low_permanent_factor", own=actions.gamma_g, gamma=GAMMA_G)
    if actions.gamma_q < GAMMA_Q:
        sheet.warn("low_variable_factor", own=actions.gamma_q, gamma=GAMMA_Q)
    both = sheet.step(add, permanent, variable)
    return DesignLoad(permanent_design=permanent, variable_design=variable, total=both)
