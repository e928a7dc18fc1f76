"""Checking one vertical greening cable, as the rope maker's table does. Units are m and kN."""

from functools import partial

from calc.core.check import checks
from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.greening import cable_advice, cable_scope, model
from calc.greening.exposure import TABLE_COEFFICIENT, describe_exposure, exposure
from calc.greening.job import Cable, CableCheck
from calc.greening.planting import describe_planting, planting
from calc.greening.printed import Loads
from calc.greening.rope import describe_rope, rope_of
from calc.wind.constants import GAMMA_G, GAMMA_Q

_SOFT_TENSION = Quantity("soft_tension", "H_f", "kN", model.MODEL)
_SOFT_SAG = model.sag.as_("sag", "f", H="H_f")


def check_cable(cable: Cable, sheet: Sheet) -> CableCheck:
    """The design force in a vertical greening cable, its anchor forces, and whether it holds."""
    L, P_0, b = cable.length, cable.pretension, cable.width

    # Design loads: the wind across the cable, and the plants' weight along it.
    exposed = exposure(cable, L, sheet)
    m, rho = planting(cable, sheet)
    sheet.in_print = abs(exposed.cpe) == TABLE_COEFFICIENT
    if sheet.in_print:
        w = sheet.step(model.wind_load, GAMMA_Q, cable.qp, b, rho)
    else:
        w = sheet.step(model.corner_load, GAMMA_Q, cable.qp, exposed.cpe, b, rho)
    g = sheet.step(model.plant_weight, GAMMA_G, m)

    # The cable's force and sag. Where its stiffness is known only within bounds, the softest sags.
    rope = rope_of(cable, sheet)
    H = model.solve_tension(P_0, rope.stiffness, w, L)
    if w:
        sheet.step(model.tension, P_0, rope.stiffness, w, L, H)
    F_d = sheet.step(model.force, H, w, L, g)
    if w and rope.least_stiffness != rope.stiffness:
        H_f = sheet.take(_SOFT_TENSION, model.solve_tension(P_0, rope.least_stiffness, w, L))
        f = sheet.step(_SOFT_SAG, w, L, H_f)
    else:
        f = sheet.step(model.sag, w, L, H) if w else 0.0

    # The anchors' forces.
    A_n = sheet.step(model.anchor_normal, w, L)
    A_1 = sheet.step(model.anchor_top, H, g, L)
    A_2 = sheet.step(model.bare_anchor_bottom, H)

    # The check, within the table's scope.
    loads = Loads(w, g, P_0)
    printed = cable_scope.printed_force(cable, exposed, sheet)
    checked = cable_scope.force_to_check(F_d, rope, loads, L, sheet)
    eta = sheet.step(checks.utilisation, checked, rope.resistance)
    sheet.check("cable", eta)
    sheet.unchecked("anchors")
    cable_scope.check(cable, exposed, f, sheet)

    describe_exposure(cable, exposed, sheet)
    describe_planting(cable, L, sheet)
    describe_rope(cable, sheet)
    if g and model.anchor_bottom(H, g, L) == 0:
        sheet.note("slack_foot")
    sheet.note("design_values")
    sheet.advice = partial(cable_advice.advise, cable, rope, loads, exposed, sheet)
    return CableCheck(
        diameter=cable.diameter,
        force=F_d,
        printed_force=printed,
        resistance=rope.resistance,
        utilisation=eta,
        breaking_load=rope.breaking_load,
        anchor_normal=A_n,
        anchor_top=A_1,
        anchor_bottom=A_2,
        qp=cable.qp,
        cpe=exposed.cpe,
        wind_load=w,
        sag=f,
    )
