"""The force on one screw: the average for the guideline's domes, and else that on the worst one."""

from typing import NamedTuple

from calc.core.check.formula import Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.rooflights import screws
from calc.rooflights.job import Rooflight
from calc.rooflights.screws import Pattern
from calc.rooflights.suction import Suction
from calc.wind.constants import GAMMA_Q

LONG_SIDE = Source("long_side", "derived")
# Ours, in cm: with a longer side, the average force hides the load on the long upstands.
LONGEST_DOME = 300


@formula("w_d", "kN/m", LONG_SIDE)
def line_uplift(gamma_Q: float, q_p: float, c_pi: float, c_pe_1: float, a: float) -> float:
    """Each long side carries half of the width a (cm), with the coefficient for fixings."""
    return gamma_Q * q_p * larger(c_pi - c_pe_1, 0) * (a / 200)


@formula("F_t_d", "kN", LONG_SIDE, name="pullout")
def long_side_pullout(w_d: float, s: float) -> float:
    """s is the screws' pitch on that side, in mm."""
    return w_d * (s / 1000)


@formula("F_d_1", "kN", Source("round_fixing", "derived"))
def fixing_uplift(gamma_Q: float, q_p: float, c_pi: float, c_pe_1: float, A: float) -> float:
    """On a round rooflight, with the coefficient for fixings."""
    return gamma_Q * q_p * larger(c_pi - c_pe_1, 0) * A


_ROUND_PULLOUT = screws.pullout.cited(fixing_uplift.source).as_("pullout", "F_t_d", F_d="F_d_1")
# By the side that is the long one.
_LINE_UPLIFT = {"length": line_uplift, "width": line_uplift.as_("line_uplift", "w_d", a="b")}
_PULLOUT = {
    "length": long_side_pullout.as_("pullout", "F_t_d", s="s_b"),
    "width": long_side_pullout.as_("pullout", "F_t_d", s="s_a"),
}


def is_continuous(light: Rooflight) -> bool:
    return light.length is not None and max(light.width, light.length) > LONGEST_DOME


class Loading(NamedTuple):
    """The design uplift on a rooflight, and what its screws share if that is more."""

    uplift: float
    line_uplift: float | None = None  # on a metre of the `long_side`
    long_side: str = ""
    fixing_uplift: float | None = None


def pullout(load: Loading, pattern: Pattern, sheet: Sheet) -> float:
    if load.line_uplift is not None:
        row = pattern.rows[("width", "length").index(load.long_side)]
        return sheet.step(_PULLOUT[load.long_side], load.line_uplift, row.pitch)
    if load.fixing_uplift is not None:
        return sheet.step(_ROUND_PULLOUT, load.fixing_uplift, pattern.screws)
    return sheet.step(screws.pullout, load.uplift, pattern.screws)


def load(
    light: Rooflight, q_p: float, c_pe: Suction, c_pi: float, A: float, sheet: Sheet
) -> Loading:
    gamma_Q = light.gamma_q or GAMMA_Q
    if c_pi:
        uplift = sheet.step(screws.net_uplift, gamma_Q, q_p, c_pi, c_pe.by_area, A)
    else:
        uplift = sheet.step(screws.uplift, gamma_Q, q_p, c_pe.by_area, A)
    if light.by_guideline and not is_continuous(light):
        return Loading(uplift)
    if light.length is None:
        on_screws = sheet.step(fixing_uplift, gamma_Q, q_p, c_pi, c_pe.small, A)
        return Loading(uplift, fixing_uplift=on_screws)
    long_side = "width" if light.width > light.length else "length"
    a = min(light.width, light.length)
    w_d = sheet.step(_LINE_UPLIFT[long_side], gamma_Q, q_p, c_pi, c_pe.small, a)
    return Loading(uplift, w_d, long_side)
