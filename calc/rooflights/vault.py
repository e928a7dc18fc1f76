"""A vault's thrust on its upstands. The model is ours: a parabolic arch under an even load."""

from typing import NamedTuple

from calc.core.check.formula import Source, formula, larger, utilisation
from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.rooflights import loading
from calc.rooflights.job import Rooflight
from calc.wind.constants import GAMMA_Q

ARCH = Source("vault", "derived")
THRUSTS = ("thrust_inward", "thrust_outward", "thrust_accidental")


@formula("H", "kN/m", ARCH)
def thrust(w: float, a: float, f: float) -> float:
    """On a metre of each upstand, from the design load w. The width a and the rise f are in cm."""
    return w * (a / 100) ** 2 / (8 * (f / 100))


@formula("s_d", "kN/m²", ARCH)
def design_snow(gamma_S: float, s: float) -> float:
    """s is the characteristic load on the roof."""
    return gamma_S * s


@formula("H_d", "kN/m", ARCH)
def largest_thrust(H_w: float, H_s: float) -> float:
    """The maker's value is taken to hold both ways."""
    return larger(H_w, H_s)


@formula("H_d", "kN/m", ARCH, name="largest_thrust")
def largest_of_three(H_w: float, H_s: float, H_A: float) -> float:
    """The accidental snow has a factor of 1, and is held against the same value."""
    return larger(larger(H_w, H_s), H_A)


# By the side that the vault spans.
_CASES = {
    a: (
        thrust.as_("thrust_inward", "H_w", w="p_d_1", a=a),
        thrust.as_("thrust_outward", "H_s", w="s_d", a=a),
        thrust.as_("thrust_accidental", "H_A", w="s_A", a=a),
    )
    for a in "ab"
}
_UTILISATION = utilisation.as_("thrust_utilisation", "eta_H", F_d="H_d", F_Rd="H_Rd")
_BY_WIND = utilisation.as_("thrust_utilisation", "eta_H", F_d="H_w", F_Rd="H_Rd")


class Thrust(NamedTuple):
    thrust_inward: float | None = None
    thrust_outward: float | None = None
    thrust_accidental: float | None = None
    thrust_utilisation: float | None = None


def check(light: Rooflight, p_d_1: float | None, sheet: Sheet) -> Thrust:
    """It spans its shorter side. Without the snow it may fail, but never passes."""
    f, H_Rd = light.rise, light.thrust_resistance
    if not (f and light.length and p_d_1 is not None):
        sheet.unused("no_rise", "snow_load", "accidental_snow_load")
        if loading.is_continuous(light):
            sheet.check("thrust", None)
            sheet.note("vault_unchecked")
        return Thrust()
    a = min(light.width, light.length)
    inward, outward, accidental = _CASES["a" if a == light.width else "b"]
    if not within(f, a / 2):
        sheet.outside_scope("vault_too_high", limit=a / 2)
    sheet.remark("doubt", "vault_suction")
    H_w, H_s, H_A, eta = sheet.step(inward, p_d_1, a, f), None, None, None
    if light.snow_load is None:
        sheet.warn("no_snow")
        if H_Rd and not within(H_w, H_Rd):
            eta = sheet.step(_BY_WIND, H_w, H_Rd)
    else:
        H_s = sheet.step(outward, sheet.step(design_snow, GAMMA_Q, light.snow_load), a, f)
        sheet.condition("even_snow")
        if light.accidental_snow_load:
            H_A = sheet.step(accidental, light.accidental_snow_load, a, f)
        if H_Rd:
            H_d = (
                sheet.step(largest_of_three, H_w, H_s, H_A)
                if H_A
                else sheet.step(largest_thrust, H_w, H_s)
            )
            eta = sheet.step(_UTILISATION, H_d, H_Rd)
    sheet.check("thrust", eta)
    for name in THRUSTS if H_Rd else ():
        sheet.never_round_across(name, H_Rd or 0)
    return Thrust(H_w, H_s, H_A, eta)
