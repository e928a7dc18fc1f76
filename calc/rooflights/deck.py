"""One screw's design resistance in the deck: from its data sheet, or else by the Eurocodes."""

from typing import NamedTuple

from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.core.numbers import fixed, within
from calc.products import withdrawal as rules
from calc.rooflights.job import STEEL_SHEET, TIMBERS, Rooflight

_DENSITY = Quantity("timber_density", "rho_k", "kg/m³", rules.TIMBER)
_STRENGTH = Quantity("tensile_strength", "f_u", "N/mm²", rules.SHEET)
# The limits of the formulas, which another screw or another sheet can keep.
LIMITS = {"screw_diameter_range", "thread_too_short", "sheet_too_thin"}
_LEAST_GAMMA_M = rules.GAMMA_SHEET  # the lowest of those that the Eurocodes have for a screw


class Hold(NamedTuple):
    resistance: float | None = None  # kN; None where nothing gives one
    withdrawal_strength: float | None = None
    withdrawal_capacity: float | None = None


def hold_of(light: Rooflight, pullout: float, sheet: Sheet) -> Hold:
    if light.characteristic_resistance and light.gamma_m:
        F_Rk = light.characteristic_resistance
        return Hold(sheet.step(rules.from_characteristic, F_Rk, light.gamma_m))
    if light.permissible_load:
        return Hold(sheet.step(rules.from_permissible, rules.LOAD_FACTOR, light.permissible_load))
    if light.resistance:
        return Hold(light.resistance)
    if light.substrate in TIMBERS:
        return _in_timber(light, sheet)
    return _in_sheet(light, pullout, sheet) if light.substrate == STEEL_SHEET else Hold()


def _in_timber(light: Rooflight, sheet: Sheet) -> Hold:
    d, l_ef, declared = light.screw_diameter, light.thread_length, light.withdrawal_parameter
    if d and not declared and not _is_between(d, *rules.TIMBER_DIAMETERS, sheet):
        return Hold()
    if not (d and l_ef and light.timber_class):
        return Hold()
    if not within(rules.LEAST_THREAD * d, l_ef):
        sheet.outside_scope("thread_too_short", least=rules.LEAST_THREAD * d)
        return Hold()
    rho_k = sheet.take(_DENSITY, rules.DENSITIES[light.timber_class])
    if declared:
        f_ax_k, F_Rk = None, sheet.step(rules.declared_capacity, declared, d, l_ef, rho_k)
    else:
        f_ax_k = sheet.step(rules.withdrawal_strength, d, l_ef, rho_k)
        k_d = sheet.step(rules.diameter_factor, d)
        F_Rk = sheet.step(rules.withdrawal_capacity, f_ax_k, d, l_ef, k_d)
    return Hold(sheet.step(rules.in_timber, rules.K_MOD, F_Rk, rules.GAMMA_TIMBER), f_ax_k, F_Rk)


def _in_sheet(light: Rooflight, pullout: float, sheet: Sheet) -> Hold:
    d, t = light.screw_diameter, light.sheet_thickness
    if t and light.is_on_thin_sheet:
        needed = float(fixed(pullout, 3, "up"))
        sheet.outside_scope("sheet_too_thin", pullout=needed, sheet=t, least=rules.THINNEST_SHEET)
        return Hold()
    if d and not _is_between(d, *rules.SHEET_DIAMETERS, sheet):
        return Hold()
    if not (d and t and light.steel_grade):
        return Hold()
    t_cor = sheet.step(rules.core_thickness, t, rules.ZINC)
    f_u = sheet.take(_STRENGTH, rules.STRENGTHS[light.steel_grade])
    return Hold(sheet.step(rules.in_sheet, d, t_cor, f_u, rules.GAMMA_SHEET))


def _is_between(d: float, low: float, high: float, sheet: Sheet) -> bool:
    if not low <= d <= high:
        sheet.outside_scope("screw_diameter_range", low=low, high=high)
    return low <= d <= high


def describe(light: Rooflight, hold: Hold, sheet: Sheet) -> None:
    if light.has_data_sheet:
        _of_a_data_sheet(light, sheet)
    elif hold.withdrawal_capacity and (d := light.screw_diameter):
        thick, edge, end = (
            d * n for n in (rules.LEAST_THICKNESS, rules.LEAST_EDGE, rules.LEAST_END)
        )
        sheet.condition("timber_distances", thickness=thick, edge=edge, end=end)
        if hold.withdrawal_strength:
            low, high = rules.CORE_SHARES
            sheet.condition("screw_core", low=low, high=high)
    elif hold.resistance:
        sheet.condition("through_the_sheet")
    elif light.substrate and light.substrate not in (*TIMBERS, STEEL_SHEET):
        sheet.warn("no_formula")
    elif not light.is_on_thin_sheet:
        sheet.remark("tip", "screw_incomplete" if light.substrate else "no_resistance")
    if hold.resistance is None:
        used = "sheet_thickness" if light.is_on_thin_sheet else ""
        sheet.unused("no_check_yet", *(name for name in _MATERIALS + _SIZES if name != used))


_MATERIALS = ("timber_class", "steel_grade", "withdrawal_parameter")
_SIZES = ("screw_diameter", "thread_length", "sheet_thickness")


def _of_a_data_sheet(light: Rooflight, sheet: Sheet) -> None:
    sheet.condition("as_approved")
    for name in _SIZES:
        if size := getattr(light, name):
            sheet.condition(f"approved_{name}", size=size)
    if light.gamma_m and light.gamma_m < _LEAST_GAMMA_M:
        sheet.warn("low_material_factor", own=light.gamma_m, gamma=_LEAST_GAMMA_M)
    sheet.unused("data_sheet", *_MATERIALS)
