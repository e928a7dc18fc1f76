"""Checking one vertical greening cable."""

from typing import NamedTuple

from calc.core import checks
from calc.core.calculator import Item
from calc.core.fields import Inputs, choice, number, origin
from calc.core.formula import Quantity, Source
from calc.core.result import Result, output
from calc.core.sheet import Sheet, within
from calc.greening import model, table
from calc.wind.constants import GAMMA_G, GAMMA_Q, QP
from calc.wind.site import SITE_PRESSURES, wind_on

PRINTED = Source("greening_table", "printed")
CLASSES = Source("greening_classes", "printed")

PLANT_LOAD = Quantity("plant_load", "m", "kg/m", CLASSES)
DENSITY = Quantity("density", "rho", "", CLASSES)
STIFFNESS = Quantity("stiffness", "EA", "kN", model.MODEL)
RESISTANCE = Quantity("resistance", "F_Rd", "kN", Source("greening_resistance", "derived"))
PRINTED_FORCE = Quantity("printed_force", "F_d_tab", "kN", PRINTED)
MAX_LENGTH = Quantity("max_length", "L_max", "m", Source("greening_longest", "derived"))


class Cable(Inputs):
    qp: float = number(*QP)
    load_class: int = choice(tuple(table.LOAD_CLASSES))
    diameter: int = choice(table.DIAMETERS, symbol="d", unit="mm")
    length: float = number("L", "m", 0.1, 50)
    width: float = number("b", "m", 0.05, 5, default=table.WIDTH, group="more")
    pretension: float = number("P_0", "kN", 0, 30, default=table.PRETENSION, group="more")
    plant_load: float | None = number("m", "kg/m", 0, 300, default=None, group="more")
    density: float | None = number("rho", "", 0, 1, default=None, group="more")
    breaking_load: float | None = number("F_min", "kN", 0.5, 200, default=None, group="more")
    building_height: float | None = number("h", "m", 0.5, 300, default=None, group="more")
    qp_from: str | None = origin("qp", SITE_PRESSURES, default=None)


class CableCheck(Result):
    force: float = output("F_d", "kN", 2)
    printed_force: float | None = output("", "kN", 1)
    resistance: float = output("F_Rd", "kN", 2)
    utilisation: float = output("eta", "", 2, limit=1)
    max_length: float | None = output("L_max", "m", 2, rounding="down")
    min_diameter: int | None = output("d_min", "mm", 0, kind="derived")
    anchor_normal: float = output("A_n", "kN", 2)
    anchor_top: float = output("A_1", "kN", 2)
    anchor_bottom: float = output("A_2", "kN", 2)
    wind_load: float = output("w_d", "kN/m", 3)
    sag: float = output("f", "m", 3)


class Loads(NamedTuple):
    wind: float  # kN/m across the cable, design
    weight: float  # kN/m along it, design
    as_printed: bool  # under the table's own conditions


def check_cable(cable: Cable, sheet: Sheet) -> CableCheck:
    """The design force in a vertical greening cable, its anchor forces, and whether it holds."""
    loads = _loads(cable, sheet)
    w, g, L, P_0 = loads.wind, loads.weight, cable.length, cable.pretension
    EA = sheet.take(STIFFNESS, model.STIFFNESS[cable.diameter])
    H = model.solve_tension(P_0, EA, w, L)
    if w:
        sheet.step(model.tension, P_0, EA, w, L, H)
    force = sheet.step(model.force, H, w, L, g)
    sag = sheet.step(model.sag, w, L, H) if w else 0.0
    normal = sheet.step(model.anchor_normal, w, L)
    top = sheet.step(model.anchor_top, H, g, L)
    bottom = sheet.step(model.anchor_bottom, H, g, L)

    if cable.breaking_load is None:
        resistance = sheet.take(RESISTANCE, model.RESISTANCE[cable.diameter])
    else:
        resistance = sheet.step(model.resistance, table.FITTING_LOSS, cable.breaking_load)
    printed = _printed_force(cable, loads, sheet)
    checked_force = force
    if printed and cable.breaking_load is None and force > resistance:
        sheet.note("print_decides", force=force, printed=printed)
        checked_force = printed
    utilisation = sheet.step(checks.utilisation, checked_force, resistance)
    holds = within(utilisation, 1)
    sheet.check(holds, "cable_too_weak")

    _check_scope(cable, sag, sheet)
    if bottom == 0 and g:
        sheet.note("slack_foot")
    sheet.note("design_values")
    return CableCheck(
        force=force,
        printed_force=printed,
        resistance=resistance,
        utilisation=utilisation,
        max_length=_max_length(cable, loads, resistance, holds, sheet),
        min_diameter=_min_diameter(cable, loads, sheet),
        anchor_normal=normal,
        anchor_top=top,
        anchor_bottom=bottom,
        wind_load=w,
        sag=sag,
    )


def _loads(cable: Cable, sheet: Sheet) -> Loads:
    of_class = table.LOAD_CLASSES[cable.load_class]
    mass = (
        sheet.take(PLANT_LOAD, of_class.plant_load)
        if cable.plant_load is None
        else cable.plant_load
    )
    density = sheet.take(DENSITY, of_class.density) if cable.density is None else cable.density
    conditions = cable.width, cable.pretension, mass, density
    as_printed = conditions == (table.WIDTH, table.PRETENSION, *of_class)
    if not as_printed:
        sheet.note("other_conditions", width=table.WIDTH, pretension=table.PRETENSION)
    wind = sheet.step(model.wind_load, GAMMA_Q, cable.qp, cable.width, density)
    return Loads(wind, sheet.step(model.plant_weight, GAMMA_G, mass), as_printed)


def _printed_force(cable: Cable, loads: Loads, sheet: Sheet) -> float | None:
    cell = cable.qp, cable.load_class, cable.diameter, cable.length
    if not loads.as_printed or cell not in table.FORCES:
        return None
    printed = table.FORCES[cell]
    if printed is None:
        sheet.note("blank_cell")
        return None
    return sheet.take(PRINTED_FORCE, printed)


def _check_scope(cable: Cable, sag: float, sheet: Sheet) -> None:
    if cable.length > table.LENGTHS[-1]:
        sheet.outside_scope("too_long", length=cable.length, limit=table.LENGTHS[-1])
    if cable.qp > table.PRESSURES[-1]:
        sheet.outside_scope("too_windy", qp=cable.qp, limit=table.PRESSURES[-1])
    if not within(sag / cable.length, table.GREATEST_SAG):
        sheet.outside_scope(
            "too_slack", sag=100 * sag / cable.length, limit=100 * table.GREATEST_SAG
        )
    wind = wind_on(sheet, cable.qp, cable.building_height)
    height = cable.building_height or wind.height
    if height is None:
        sheet.note("building_assumed", limit=table.GREATEST_BUILDING)
    elif height > table.GREATEST_BUILDING:
        sheet.outside_scope("too_tall", height=height, limit=table.GREATEST_BUILDING)


def _max_length(
    cable: Cable, loads: Loads, resistance: float, holds: bool, sheet: Sheet
) -> float | None:
    EA = model.STIFFNESS[cable.diameter]
    longest = model.longest_span(resistance, cable.pretension, EA, loads.wind, loads.weight)
    if longest is None:
        return None
    if holds:  # Matters only where the print has overruled the model.
        longest = max(longest, cable.length)
    if longest > table.LENGTHS[-1]:
        sheet.note("longest_beyond_table", limit=table.LENGTHS[-1])
    return sheet.take(MAX_LENGTH, longest)


def _min_diameter(cable: Cable, loads: Loads, sheet: Sheet) -> int | None:
    if cable.breaking_load is not None:
        sheet.note("one_breaking_load")
        return None
    for diameter, EA in model.STIFFNESS.items():
        cell = cable.qp, cable.load_class, diameter, cable.length
        if loads.as_printed and table.FORCES.get(cell):
            return diameter
        force = model.force_at(cable.length, cable.pretension, EA, loads.wind, loads.weight)
        if within(checks.utilisation.function(force, model.RESISTANCE[diameter]), 1):
            return diameter
    sheet.note("no_cable_holds")
    return None


def cable_items(cable: Cable, _: CableCheck) -> list[Item]:
    return [Item("cable", str(cable.diameter), cable.length, "m")]
