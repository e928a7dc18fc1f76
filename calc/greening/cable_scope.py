"""The rope maker's table and one cable: its limits, and where its print decides."""

from calc.core.check.checks import beyond
from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Sheet, within
from calc.core.units import pressure_for_reading
from calc.greening import table
from calc.greening.exposure import TABLE_COEFFICIENT, Exposure
from calc.greening.job import Cable
from calc.greening.planting import as_printed
from calc.greening.printed import Loads, precedent
from calc.products.ropes import TABLE_ROPES, Rope

_PRINTED_FORCE = Quantity("printed_force", "F_d_tab", "kN", Source("greening_table", "printed"))


def check(cable: Cable, exposed: Exposure, sag: float, sheet: Sheet) -> None:
    L = cable.length
    if table.LENGTHS[-1] < L:
        sheet.outside_scope("too_long", length=L, limit=table.LENGTHS[-1])
    if not within(sag / L, table.GREATEST_SAG):
        limit = 100 * table.GREATEST_SAG
        sheet.outside_scope("too_slack", sag=beyond(100 * sag / L, limit, 2), limit=limit)
    sheet.never_round_across("sag", table.GREATEST_SAG * L)
    if not within(exposed.pressure, table.PRESSURES[-1]):
        sheet.outside_scope(
            "too_windy", qp=pressure_for_reading(exposed.pressure), limit=table.PRESSURES[-1]
        )
    height = exposed.building or exposed.wind.height
    if not height:
        sheet.condition("building_assumed", limit=table.GREATEST_BUILDING)
    elif height > table.GREATEST_BUILDING:
        sheet.outside_scope("too_tall", height=height, limit=table.GREATEST_BUILDING)


def printed_force(cable: Cable, exposed: Exposure, sheet: Sheet) -> float | None:
    if abs(exposed.cpe) != TABLE_COEFFICIENT:
        sheet.note(
            "own_coefficient",
            cpe=round(abs(exposed.cpe), 4),
            qp=pressure_for_reading(exposed.pressure),
        )
    if not as_printed(cable):
        sheet.tip("other_conditions", width=table.WIDTH, pretension=table.PRETENSION)
        return None
    cell = exposed.pressure, cable.plant_class, cable.diameter, cable.length
    is_stiff_as_printed = cable.stiffness == TABLE_ROPES[cable.diameter].stiffness
    if cell not in table.FORCES or (cable.has_own_rope and not is_stiff_as_printed):
        return None
    if (printed := table.FORCES[cell]) is None:
        sheet.tip("blank_cell")
        return None
    return sheet.take(_PRINTED_FORCE, printed)


def force_to_check(force: float, rope: Rope, loads: Loads, L: float, sheet: Sheet) -> float:
    """The model's, unless a printed cell that is no better holds."""
    if force > rope.resistance and (decided := precedent(rope, loads, L)):
        shown = beyond(force, rope.resistance, 2)
        sheet.note("print_decides", force=shown, printed=decided.force, **decided.cell._asdict())
        return decided.force
    sheet.never_round_across("force", rope.resistance, shown_as="resistance")
    return force
