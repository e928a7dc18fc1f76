"""Checking one vertical greening cable."""

from calc.core import checks
from calc.core.calculator import Item
from calc.core.formula import Quantity, Source
from calc.core.sheet import Sheet, within
from calc.greening import model, table
from calc.greening.job import Cable, CableCheck
from calc.greening.printed import Loads, precedent
from calc.greening.scope import check_scope
from calc.wind.constants import GAMMA_G, GAMMA_Q

PRINTED = Source("greening_table", "printed")
CLASSES = Source("greening_classes", "printed")

PLANT_LOAD = Quantity("plant_load", "m", "kg/m", CLASSES)
DENSITY = Quantity("density", "rho", "", CLASSES)
STIFFNESS = Quantity("stiffness", "EA", "kN", model.MODEL)
RESISTANCE = Quantity("resistance", "F_Rd", "kN", Source("greening_resistance", "derived"))
PRINTED_FORCE = Quantity("printed_force", "F_d_tab", "kN", PRINTED)
MAX_LENGTH = Quantity("max_length", "L_max", "m", Source("greening_longest", "derived"))


def check_cable(cable: Cable, sheet: Sheet) -> CableCheck:
    """The design force in a vertical greening cable, its anchor forces, and whether it holds."""
    loads, as_printed = _loads(cable, sheet)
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
    printed = _printed_force(cable, sheet) if as_printed else None
    checked_force = force
    decided = precedent(cable.diameter, loads, L) if cable.breaking_load is None else None
    if decided and force > resistance:
        shown = checks.beyond(force, resistance, 2)
        sheet.note("print_decides", force=shown, printed=decided.force, **decided.cell._asdict())
        checked_force = decided.force
    else:
        sheet.judged("force", resistance, shown_as="resistance")
    utilisation = sheet.step(checks.utilisation, checked_force, resistance)
    sheet.check(within(utilisation, 1), "cable_too_weak")

    check_scope(cable, sag, sheet)
    if bottom == 0 and g:
        sheet.note("slack_foot")
    sheet.note("design_values")
    return CableCheck(
        force=force,
        printed_force=printed,
        resistance=resistance,
        utilisation=utilisation,
        max_length=_max_length(cable, loads, resistance, sheet),
        min_diameter=_min_diameter(cable, loads, sheet),
        anchor_normal=normal,
        anchor_top=top,
        anchor_bottom=bottom,
        wind_load=w,
        sag=sag,
    )


def _loads(cable: Cable, sheet: Sheet) -> tuple[Loads, bool]:
    """And whether they are under the table's own conditions."""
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
    if cable.plant_load is not None and cable.density is not None:
        sheet.unused("load_class", "class_replaced")
    if abs(cable.cpe) == 1:
        sheet.note("no_coefficient")
        wind = sheet.step(model.wind_load, GAMMA_Q, cable.qp, cable.width, density)
    else:
        sheet.note("own_coefficient", cpe=abs(cable.cpe), qp=cable.pressure)
        wind = sheet.step(model.corner_load, GAMMA_Q, cable.qp, cable.cpe, cable.width, density)
    return Loads(wind, sheet.step(model.plant_weight, GAMMA_G, mass), cable.pretension), as_printed


def _printed_force(cable: Cable, sheet: Sheet) -> float | None:
    cell = cable.pressure, cable.load_class, cable.diameter, cable.length
    if cell not in table.FORCES:
        return None
    printed = table.FORCES[cell]
    if printed is None:
        sheet.note("blank_cell")
        return None
    return sheet.take(PRINTED_FORCE, printed)


def _max_length(cable: Cable, loads: Loads, resistance: float, sheet: Sheet) -> float | None:
    EA = model.STIFFNESS[cable.diameter]
    longest = model.longest_span(resistance, cable.pretension, EA, loads.wind, loads.weight)
    if longest is None:
        return None
    if cable.breaking_load is None and (decided := precedent(cable.diameter, loads)):
        longest = max(longest, decided.cell.length)
    if longest > table.LENGTHS[-1]:
        sheet.note("longest_beyond_table", limit=table.LENGTHS[-1])
    return sheet.take(MAX_LENGTH, longest)


def _min_diameter(cable: Cable, loads: Loads, sheet: Sheet) -> int | None:
    if cable.breaking_load is not None:
        sheet.note("one_breaking_load")
        return None
    for diameter, EA in model.STIFFNESS.items():
        force = model.force_at(cable.length, cable.pretension, EA, loads.wind, loads.weight)
        if within(checks.utilisation.function(force, model.RESISTANCE[diameter]), 1):
            return diameter
        if precedent(diameter, loads, cable.length):
            return diameter
    sheet.note("no_cable_holds")
    return None


def cable_items(cable: Cable, _: CableCheck) -> list[Item]:
    return [Item("cable", str(cable.diameter), cable.length, "m")]
