"""Checking one vertical greening cable."""

from functools import lru_cache

from calc.core import checks
from calc.core.calculator import Item
from calc.core.formula import Quantity, Source
from calc.core.numbers import plain
from calc.core.sheet import Sheet, within
from calc.greening import loading, model, scope, table
from calc.greening.job import Cable, CableCheck
from calc.greening.printed import Loads, precedent

PRINTED = Source("greening_table", "printed")
PRINTED_FORCE = Quantity("printed_force", "F_d_tab", "kN", PRINTED)
MAX_LENGTH = Quantity("max_length", "L_max", "m", Source("greening_longest", "derived"))

# It does not hang on a cable's own length, so the cables of one site and planting share it.
_longest_span = lru_cache(maxsize=4096)(model.longest_span)


def check_cable(cable: Cable, sheet: Sheet) -> CableCheck:
    """The design force in a vertical greening cable, its anchor forces, and whether it holds."""
    loads = loading.design_loads(cable, loading.planting(cable, sheet), sheet)
    w, g, L, P_0 = loads.wind, loads.weight, cable.length, cable.pretension
    EA = sheet.take(loading.STIFFNESS, model.STIFFNESS[cable.diameter])
    H = model.solve_tension(P_0, EA, w, L)
    if w:
        sheet.step(model.tension, P_0, EA, w, L, H)
    force = sheet.step(model.force, H, w, L, g)
    sag = sheet.step(model.sag, w, L, H) if w else 0.0
    normal = sheet.step(model.anchor_normal, w, L)
    top = sheet.step(model.anchor_top, H, g, L)
    bottom = sheet.step(model.anchor_bottom, H, g, L)

    resistance = loading.resistance(cable, sheet)
    printed = _printed_force(cable, sheet) if loading.as_printed(cable) else None
    checked_force = force
    may_be_printed = cable.breaking_load is None and force > resistance
    if may_be_printed and (decided := precedent(cable.diameter, loads, L)):
        shown = checks.beyond(force, resistance, 2)
        sheet.note("print_decides", force=shown, printed=decided.force, **decided.cell._asdict())
        checked_force = decided.force
    else:
        sheet.judged("force", resistance, shown_as="resistance")
    utilisation = sheet.step(checks.utilisation, checked_force, resistance)
    sheet.check(within(utilisation, 1), "cable_too_weak")

    scope.check_span(L, sag, sheet.outside_scope, sheet)
    sheet.judged("sag", table.GREATEST_SAG * L)
    scope.check_job(cable, L, L, sheet.outside_scope, sheet)
    loading.describe_plant(cable, L, sheet)
    if table.LENGTHS[-1] < L or not within(utilisation, 1):
        halves = dict.fromkeys(("spans.1", "spans.2"), plain(L / 2))
        sheet.lead("over_brackets", "greening-facade", brackets="clamped", **halves)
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


def _printed_force(cable: Cable, sheet: Sheet) -> float | None:
    cell = cable.pressure, cable.plant_class, cable.diameter, cable.length
    if cell not in table.FORCES:
        return None
    printed = table.FORCES[cell]
    if printed is None:
        sheet.note("blank_cell")
        return None
    return sheet.take(PRINTED_FORCE, printed)


def _max_length(cable: Cable, loads: Loads, resistance: float, sheet: Sheet) -> float | None:
    EA = model.STIFFNESS[cable.diameter]
    longest = _longest_span(resistance, cable.pretension, EA, loads.wind, loads.weight)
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
