"""The rope maker's table beside one span, and as a basis, where its limits and print decide."""

from functools import cache

from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.core.texts import beyond
from calc.core.units import pressure_for_reading
from calc.greening import model, table
from calc.greening.job import Planted
from calc.greening.load_cases import Loads
from calc.products.ropes import TABLE_ROPES, Rope
from calc.wind.constants import GAMMA_G, GAMMA_Q

_PRINTED_FORCE = Quantity("printed_force", "F_d_tab", "kN", Source("greening_table", "printed"))
_TABLE_FORCE = Quantity("table_force", "F_d_mod", "kN", model.MODEL)


def _loads(cell: table.CableCase) -> tuple[float, float]:
    mass, density = table.LOAD_CLASSES[cell.load_class]
    w_d = model.wind_load(GAMMA_Q, cell.qp, table.WIDTH, density)
    return w_d, model.plant_weight(GAMMA_G, mass)


def _modelled(cell: table.CableCase) -> float:
    (w, g), EA = _loads(cell), TABLE_ROPES[cell.diameter].stiffness
    return model.force(model.solve_tension(table.PRETENSION, EA, w, cell.length), w, cell.length, g)


def compare(job: Planted, qp: float, sheet: Sheet) -> tuple[float, float | None]:
    """The table's model for this pressure, class, diameter and span, and its print.

    The table covers only its own width, pretension, plants and ropes.
    """
    cell = table.CableCase(qp, job.plant_class, job.diameter, job.total_length)
    modelled, printed = sheet.take(_TABLE_FORCE, _modelled(cell)), table.FORCES.get(cell)
    own = job.width, job.pretension, job.plant_load, job.density, job.has_own_rope
    if own != (table.WIDTH, table.PRETENSION, None, None, False):
        return modelled, None
    if printed:
        sheet.remark("tip", "table_prints", force=sheet.take(_PRINTED_FORCE, printed))
    elif cell in table.FORCES:
        sheet.remark("tip", "table_is_blank")
    elif cell.length <= table.LENGTHS[-1] and qp <= table.PRESSURES[-1]:
        sheet.remark("tip", "table_gives", force=modelled)
    return modelled, printed


def check_scope(job: Planted, pressure: float, sheet: Sheet) -> None:
    """The `pressure` holds the user's coefficient, if there is one."""
    if table.LENGTHS[-1] < job.total_length:
        sheet.outside_scope("too_long", length=job.total_length, limit=table.LENGTHS[-1])
    if not within(pressure, table.PRESSURES[-1]):
        sheet.outside_scope(
            "too_windy", qp=pressure_for_reading(pressure), limit=table.PRESSURES[-1]
        )
    if not job.top:
        sheet.condition("building_assumed", limit=table.GREATEST_BUILDING)
    elif job.top > table.GREATEST_BUILDING:
        sheet.outside_scope("too_tall", height=job.top, limit=table.GREATEST_BUILDING)
    sheet.condition("no_ice")


@cache
def _precedents(diameter: int) -> dict[table.CableCase, float]:
    """The printed cells whose force is above the resistance by the model."""
    cells = {table.CableCase._make(key): force for key, force in table.FORCES.items() if force}
    limit = TABLE_ROPES[diameter].resistance
    return {
        c: force for c, force in cells.items() if c.diameter == diameter and _modelled(c) > limit
    }


def force_to_check(job: Planted, force: float, rope: Rope, loads: Loads, sheet: Sheet) -> float:
    """The model's, unless a printed cell of this rope holds and the job is no worse in anything."""
    own = loads.wind, loads.weight, job.pretension, job.total_length
    is_in_doubt = force > rope.resistance and rope in TABLE_ROPES.values()
    for cell, printed in _precedents(rope.diameter).items() if is_in_doubt else ():
        if all(map(within, own, (*_loads(cell), table.PRETENSION, cell.length))):
            shown = beyond(force, rope.resistance, 2)
            sheet.note("print_decides", force=shown, printed=printed, **cell._asdict())
            return printed
    return force
