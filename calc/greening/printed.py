"""Where the print overrules the model: a printed cell decides every case that is no worse."""

from functools import cache
from typing import NamedTuple

from calc.core.check.sheet import within
from calc.greening import model, table
from calc.products.ropes import TABLE_ROPES, Rope
from calc.wind.constants import GAMMA_G, GAMMA_Q


class Loads(NamedTuple):
    wind: float  # kN/m across the cable, design
    weight: float  # kN/m along it, design
    pretension: float


class Precedent(NamedTuple):
    """A printed cell whose force is above the resistance by the model."""

    cell: table.Cell
    loads: Loads
    force: float


@cache
def _precedents(diameter: int) -> list[Precedent]:
    """The longest first."""
    EA, resistance = TABLE_ROPES[diameter].stiffness, TABLE_ROPES[diameter].resistance
    found = []
    for cell in (table.Cell._make(key) for key in table.FORCES if key[2] == diameter):
        mass, density = table.LOAD_CLASSES[cell.load_class]
        wind = model.wind_load(GAMMA_Q, cell.qp, table.WIDTH, density)
        loads = Loads(wind, model.plant_weight(GAMMA_G, mass), table.PRETENSION)
        force = table.FORCES[cell]
        if (
            force
            and model.force_at(cell.length, loads.pretension, EA, wind, loads.weight) > resistance
        ):
            found.append(Precedent(cell, loads, force))
    return sorted(found, key=lambda each: -each.cell.length)


def precedent(rope: Rope, loads: Loads, length: float = 0) -> Precedent | None:
    """The longest such cell of this very rope, with no less wind, weight, pretension and length."""
    for each in _precedents(rope.diameter) if rope in TABLE_ROPES.values() else ():
        if within(length, each.cell.length) and all(map(within, loads, each.loads)):
            return each
    return None
