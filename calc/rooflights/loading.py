"""The force on one screw: the average for the guideline's domes, and else that on the worst one."""

from typing import NamedTuple

from calc.core.check.formula import GEOMETRY, Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.rooflights import screws, suction
from calc.rooflights.job import Rooflight
from calc.rooflights.screws import Pattern
from calc.rooflights.suction import Suction
from calc.wind.constants import GAMMA_Q

LONG_SIDE = Source("long_side", "derived")
GATES = Source("gates", "derived", is_secondhand=True)
GAMMA_A = 1.0  # on the wind, in an accidental situation
# Ours, in cm: with a longer side, the average force hides the load on the long upstands.
LONGEST_DOME = 300


@formula("p_d_1", "kN/m²", Source("en_inside", "computed"))
def fixing_pressure(gamma_Q: float, q_p: float, c_pi: float, c_pe_1: float) -> float:
    """The design uplift on a square metre, with the coefficient for fixings."""
    return gamma_Q * q_p * larger(c_pi - c_pe_1, 0)


@formula("p_d", "kN/m²", GATES, name="design_pressure")
def with_gates(
    q_p: float, gamma_Q: float, c_pi: float, c_pe: float, gamma_A: float, c_pi_A: float
) -> float:
    """The worse of the storm with the gates shut, and of the accident of an open one."""
    return q_p * larger(gamma_Q * (c_pi - c_pe), gamma_A * (c_pi_A - c_pe))


@formula("F_d", "kN", GEOMETRY, name="uplift")
def on_the_area(p_d: float, A: float) -> float:
    """pd is in kN/m², and A in m²."""
    return p_d * A


@formula("w_d", "kN/m", LONG_SIDE)
def line_uplift(p_d_1: float, a: float) -> float:
    """Each long side carries half of the width a (cm)."""
    return p_d_1 * (a / 200)


@formula("F_t_d", "kN", LONG_SIDE, name="pullout")
def long_side_pullout(w_d: float, s: float) -> float:
    """s is the screws' pitch on that side, in mm."""
    return w_d * (s / 1000)


@formula("F_t_d", "kN", screws.ON_CRESTS, name="pullout")
def pullout_on_ribs(w_d: float, s_a: float, s_b: float) -> float:
    """Where the short sides cross the ribs, their pitch counts too. Both are in mm."""
    return w_d * (larger(s_a, s_b) / 1000)


_ROUND = Source("round_fixing", "derived")
_FIXING_UPLIFT = on_the_area.cited(_ROUND).as_("fixing_uplift", "F_d_1", p_d="p_d_1")
_ROUND_PULLOUT = screws.pullout.cited(_ROUND).as_("pullout", "F_t_d", F_d="F_d_1")
_FIXING_WITH_GATES = with_gates.as_("fixing_pressure", "p_d_1", c_pe="c_pe_1")
_OPEN_GATE = suction.dominant_cpi.as_("open_gate_cpi", "c_pi_A")
# By the side that is the long one: the width, or the length.
_LINE_UPLIFT = line_uplift.as_("line_uplift", "w_d", a="b"), line_uplift
_PULLOUT = [long_side_pullout.as_("pullout", "F_t_d", s=s) for s in ("s_a", "s_b")]


def is_continuous(light: Rooflight) -> bool:
    return light.length is not None and max(light.width, light.length) > LONGEST_DOME


class Loading(NamedTuple):
    """The design uplift on a rooflight, and what its screws share if that is more."""

    uplift: float
    fixing_pressure: float | None = None
    line_uplift: float | None = None  # on a metre of the `long_side`
    long_side: int = 0
    fixing_uplift: float | None = None


def pullout(load: Loading, pattern: Pattern, sheet: Sheet) -> float:
    if load.line_uplift is not None:
        pitches = [row.pitch for row in pattern.rows]
        if pattern.on_crests not in (None, load.long_side):
            return sheet.step(pullout_on_ribs, load.line_uplift, *pitches)
        return sheet.step(_PULLOUT[load.long_side], load.line_uplift, pitches[load.long_side])
    if load.fixing_uplift is not None:
        return sheet.step(_ROUND_PULLOUT, load.fixing_uplift, pattern.screws)
    return sheet.step(screws.pullout, load.uplift, pattern.screws)


def load(
    light: Rooflight, q_p: float, c_pe: Suction, c_pi: float, A: float, sheet: Sheet
) -> Loading:
    gamma_Q, p_d_1 = light.gamma_q or GAMMA_Q, None
    is_averaged = light.by_guideline and not is_continuous(light)
    needs_p_d_1 = light.rise or not is_averaged
    if light.openings == "gates":
        sheet.condition("gates_are_shut")
        c_pi_A = sheet.step(_OPEN_GATE, suction.DOMINANT_SHARE, suction.WINDWARD_WALL)
        p_d = sheet.step(with_gates, q_p, gamma_Q, c_pi, c_pe.by_area, GAMMA_A, c_pi_A)
        uplift = sheet.step(on_the_area, p_d, A)
        if needs_p_d_1:
            p_d_1 = sheet.step(_FIXING_WITH_GATES, q_p, gamma_Q, c_pi, c_pe.small, GAMMA_A, c_pi_A)
    else:
        if c_pi:
            uplift = sheet.step(screws.net_uplift, gamma_Q, q_p, c_pi, c_pe.by_area, A)
        else:
            uplift = sheet.step(screws.uplift, gamma_Q, q_p, c_pe.by_area, A)
        if needs_p_d_1:
            p_d_1 = sheet.step(fixing_pressure, gamma_Q, q_p, c_pi, c_pe.small)
    if is_averaged or p_d_1 is None:
        return Loading(uplift, p_d_1)
    if light.length is None:
        return Loading(uplift, p_d_1, fixing_uplift=sheet.step(_FIXING_UPLIFT, p_d_1, A))
    # Of a square, the side that may have the wider pitch: the one along the ribs.
    long_side = 0 if (light.width, light.ribs_along == "width") > (light.length, False) else 1
    w_d = sheet.step(_LINE_UPLIFT[long_side], p_d_1, min(light.width, light.length))
    return Loading(uplift, p_d_1, w_d, long_side)
