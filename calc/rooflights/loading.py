"""The force on one screw: the average for a dome, and that on the long side of a continuous one."""

from dataclasses import dataclass

from calc.core.algebra import larger
from calc.core.formula import DEFINITION, Source, formula
from calc.core.sheet import Sheet, within
from calc.rooflights import screws
from calc.rooflights.job import Rooflight
from calc.rooflights.screws import Pattern
from calc.rooflights.suction import Coefficients
from calc.wind.constants import GAMMA_Q

LONG_SIDE = Source("long_side", "derived")
# Ours, in cm: with a longer side, the average force hides the load on the long upstands.
LONGEST_DOME = 300


@formula("w_d", "kN/m", LONG_SIDE)
def line_uplift(gamma_Q: float, q_p: float, c_pi: float, c_pe_1: float, a: float) -> float:
    """Each long side carries half of the width a, with the coefficient for fixings."""
    return gamma_Q * q_p * larger(c_pi - c_pe_1, 0) * (a / 200)


@formula("F_t_d", "kN", LONG_SIDE, name="pullout")
def long_side_pullout(w_d: float, s: float) -> float:
    return w_d * (s / 1000)


@formula("s_max", "mm", DEFINITION)
def pitch_by_force(F_Rd: float, w_d: float) -> float:
    return 1000 * F_Rd / w_d


# By whether the width is the longer side.
_LINE_UPLIFT = {False: line_uplift, True: line_uplift.as_("line_uplift", "w_d", a="b")}
_PULLOUT = {
    False: long_side_pullout.as_("pullout", "F_t_d", s="s_b"),
    True: long_side_pullout.as_("pullout", "F_t_d", s="s_a"),
}


def is_continuous(light: Rooflight) -> bool:
    return light.length is not None and max(light.width, light.length) > LONGEST_DOME


def _is_wide(light: Rooflight) -> bool:
    return light.width > (light.length or 0)


@dataclass
class Loading:
    """The design uplift on a rooflight: in all and, on a continuous one, on a metre of upstand."""

    light: Rooflight
    uplift: float
    line_uplift: float | None

    def pullout(self, pattern: Pattern, sheet: Sheet) -> float:
        if self.line_uplift is None:
            return sheet.step(screws.pullout, self.uplift, pattern.screws)
        wide = _is_wide(self.light)
        return sheet.step(_PULLOUT[wide], self.line_uplift, pattern.rows[0 if wide else 1].pitch)

    def required(self, resistance: float, sheet: Sheet) -> tuple[int, int | None]:
        """The fewest evenly spread screws that hold and keep the guideline's spacing."""

        def holds(spacing: int) -> bool:
            pullout = self.pullout(self._set_out(spacing), Sheet())
            return within(screws.utilisation(pullout, resistance), 1)

        if self.line_uplift:
            pitch = sheet.step(pitch_by_force, resistance, self.line_uplift)
            by_force = self._set_out(pitch).screws
        else:
            by_force = int(sheet.step(screws.screws_by_force, self.uplift, resistance))
        spacing = screws.widest_spacing(holds)
        if spacing is None:
            sheet.note("no_practical_spacing", screws=by_force, limit=screws.LEAST_SPACING)
            return by_force, None
        return self._set_out(spacing).screws, spacing

    def _set_out(self, spacing: float) -> Pattern:
        return screws.set_out(self.light.width, self.light.length, spacing, Sheet())


def load(
    light: Rooflight, qp: float, cpe: Coefficients, cpi: float, area: float, sheet: Sheet
) -> Loading:
    gamma = light.gamma_q or GAMMA_Q
    if gamma < GAMMA_Q:
        sheet.note("low_variable_factor", gamma=GAMMA_Q)
    if cpi:
        uplift = sheet.step(screws.net_uplift, gamma, qp, cpi, cpe.by_area, area)
    else:
        uplift = sheet.step(screws.uplift, gamma, qp, cpe.by_area, area)
    if light.length is None or not is_continuous(light):
        return Loading(light, uplift, None)
    sheet.note("continuous", limit=LONGEST_DOME)
    sheet.condition("vault_unchecked")
    narrow = min(light.width, light.length)
    per_metre = sheet.step(_LINE_UPLIFT[_is_wide(light)], gamma, qp, cpi, cpe.small, narrow)
    return Loading(light, uplift, per_metre)
