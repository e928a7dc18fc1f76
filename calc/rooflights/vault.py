"""A vault's thrust on its upstands. The model is ours: a parabolic arch under an even load."""

from typing import NamedTuple

from calc.core.check.formula import Source, formula, utilisation
from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.rooflights import loading
from calc.rooflights.job import Rooflight
from calc.snow.job import Snow
from calc.snow.load import drift_length
from calc.wind.constants import GAMMA_Q

ARCH = Source("vault", "derived")


@formula("H", "kN/m", ARCH)
def thrust(w: float, a: float, f: float) -> float:
    """On a metre of each upstand, from the design load w. The width a and the rise f are in cm."""
    return w * (a / 100) ** 2 / (8 * (f / 100))


@formula("s_d", "kN/m²", ARCH)
def design_snow(gamma_S: float, s: float) -> float:
    """s is the characteristic load on the roof."""
    return gamma_S * s


@formula("s_x", "kN/m²", ARCH)
def in_the_drift(s_2: float, s: float, d: float, l_s: float) -> float:
    """The drift falls from s2 to s over ls. The whole vault takes what lies d m from the edge."""
    return s_2 - (s_2 - s) * d / l_s


_DESIGN_DRIFT = design_snow.as_("design_drift", "s_x_d", s="s_x")
# By the name of each thrust: its symbol, and that of its load.
_SYMBOLS = {
    "thrust_inward": ("H_w", "p_d_1"),
    "thrust_outward": ("H_s", "s_d"),
    "thrust_accidental": ("H_A", "s_A"),
    "thrust_drift": ("H_D", "s_x_d"),
}
THRUSTS = tuple(_SYMBOLS)
# The vault spans the side a or b.
_THRUST = {
    (name, a): thrust.as_(name, H, w=w, a=a) for name, (H, w) in _SYMBOLS.items() for a in "ab"
}
_UTILISATION = {
    name: utilisation.as_("thrust_utilisation", "eta_H", F_d=H, F_Rd="H_Rd")
    for name, (H, _) in _SYMBOLS.items()
}


class Thrust(NamedTuple):
    thrust_inward: float | None = None
    thrust_outward: float | None = None
    thrust_accidental: float | None = None
    thrust_drift: float | None = None
    thrust_utilisation: float | None = None


def check(light: Rooflight, p_d_1: float | None, to_edge: float | None, sheet: Sheet) -> Thrust:
    """The maker's value is taken to hold both ways.

    A vault spans its shorter side. Without the snow it may fail, but never passes.
    """
    f, H_Rd = light.rise, light.thrust_resistance
    if not (f and light.length and p_d_1 is not None):
        sheet.unused("no_rise", "snow_load")
        if loading.is_continuous(light):
            sheet.check("thrust", None)
            sheet.note("vault_unchecked")
        return Thrust()
    a = min(light.width, light.length)
    if not within(f, a / 2):
        sheet.outside_scope("vault_too_high", limit=a / 2)
    sheet.remark("doubt", "vault_suction")
    loads = {"thrust_inward": p_d_1} | _snow(light, to_edge, sheet)
    side, eta = "a" if a == light.width else "b", None
    thrusts = {name: sheet.step(_THRUST[name, side], w, a, f) for name, w in loads.items()}
    if H_Rd:
        worst = max(thrusts, key=thrusts.__getitem__)
        if light.snow_load is not None or not within(thrusts[worst], H_Rd):
            eta = sheet.step(_UTILISATION[worst], thrusts[worst], H_Rd)
        for name in thrusts:
            sheet.never_round_across(name, H_Rd)
    sheet.check("thrust", eta)
    return Thrust(**thrusts, thrust_utilisation=eta)


def _snow(light: Rooflight, to_edge: float | None, sheet: Sheet) -> dict[str, float]:
    """The design loads. Only a snow with its calculation has an accidental case and a drift."""
    if light.snow_load is None:
        sheet.warn("no_snow")
        return {}
    loads = {"thrust_outward": sheet.step(design_snow, GAMMA_Q, light.snow_load)}
    if (snow := sheet.origins.get("snow_load")) is None:
        sheet.condition("even_snow")
        if light.parapet and not within(drift_length(light.parapet), to_edge or 0):
            sheet.warn("drift_left_out")
        return loads
    if _is_of_another_site(light, snow.job):
        sheet.outside_scope("snow_of_another_site")
    beside = snow.job.obstruction_height or 0
    if beside and beside != light.parapet:  # Nothing says where that obstruction stands.
        to_edge = None
    if (light.parapet or 0) > beside:
        snow = snow.calculator.run(snow.given | {"obstruction_height": light.parapet})
        sheet.add_origin("snow_load", snow)
    if snow.accidental_load:
        loads["thrust_accidental"] = snow.accidental_load
    if snow.drift_load and not within(snow.drift_length, d := to_edge or 0):
        sheet.note("in_the_drift" if to_edge is not None else "may_be_in_the_drift")
        s_x = sheet.step(in_the_drift, snow.drift_load, snow.roof_load, d, snow.drift_length)
        loads["thrust_drift"] = sheet.step(_DESIGN_DRIFT, GAMMA_Q, s_x)
    return loads


def _is_of_another_site(light: Rooflight, snow: Snow) -> bool:
    is_lower = snow.altitude is not None and snow.altitude < (light.altitude or snow.altitude)
    return is_lower or bool(light.place and snow.place and light.place != snow.place)
