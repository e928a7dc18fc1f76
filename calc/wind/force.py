"""Wind pressure and force on a surface (FVLR-Richtlinie 03, section 3)."""

from calc.core.check.formula import factored, formula
from calc.core.check.sheet import Sheet
from calc.core.present.result import Result, output
from calc.core.resolve.fields import number, origin
from calc.wind.building import PARAPET, describe_top
from calc.wind.constants import GAMMA_Q
from calc.wind.site import doubt_if_calm, wind_on
from calc.wind.sited import BY_SITE, HEIGHT, Sited, country_of
from calc.wind.speed import SECTION_3
from calc.wind.wall_calculator import WALL_COEFFICIENTS
from calc.wind.walls import carried_wall


@formula("w_e", "kN/m²", SECTION_3)
def pressure(c_pe: float, q_p: float) -> float:
    """Section 3, with qp in kN/m². Suction is negative."""
    return c_pe * q_p


@formula("F_w", "kN", SECTION_3)
def force(w_e: float, A: float) -> float:
    """Section 3, on an area of A m²."""
    return w_e * A


design_force = factored.cited(SECTION_3).as_("design_force", "F_w_d", gamma="gamma_Q", F_k="F_w")


class Surface(Sited):
    height: float | None = number(*HEIGHT, default=None, when=BY_SITE)
    parapet: float | None = number(*PARAPET, default=None, when=BY_SITE, optional=True)
    cpe: float = number("c_pe", "", -5, 5)
    area: float = number("A", "m²", 0.0001, 100_000)
    gamma_q: float = number("gamma_Q", "", 1, 3, default=GAMMA_Q, group="more")
    cpe_from: str | None = origin("cpe", WALL_COEFFICIENTS, default=None, implied=country_of)


class WindForce(Result):
    pressure: float = output("w_e", "kN/m²", 3)
    force: float = output("F_w", "kN", 2)
    design_force: float = output("F_w_d", "kN", 2)
    qp: float = output("q_p", "kN/m²", 2)


def load_surface(surface: Surface, sheet: Sheet) -> WindForce:
    """The wind's pressure and force on a surface. Suction is negative."""
    wind = wind_on(surface, sheet)
    if surface.height and surface.parapet:
        describe_top(surface.height, surface.parapet, sheet)
    carried_wall(surface, surface.area, sheet)
    doubt_if_calm(wind, sheet.warn)
    if surface.gamma_q < GAMMA_Q:
        sheet.warn("low_variable_factor", own=surface.gamma_q, gamma=GAMMA_Q)
    w_e = sheet.step(pressure, surface.cpe, wind.qp)
    F_w = sheet.step(force, w_e, surface.area)
    if surface.cpe < 0:
        sheet.note("suction")
    F_w_d = sheet.step(design_force, surface.gamma_q, F_w)
    return WindForce(pressure=w_e, force=F_w, design_force=F_w_d, qp=wind.qp)
