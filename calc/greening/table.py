"""The rope maker's design table for vertical greening cables, as printed."""

from typing import NamedTuple

from calc.core.resources import read_table

# The conditions under which it was worked out.
WIDTH = 0.7  # m of planting on each cable
PRETENSION = 0.5  # kN
GREATEST_SAG = 0.06  # of the span
GREATEST_BUILDING = 15  # m

PRESSURES = (0.7, 0.9, 1.1, 1.3)
DIAMETERS = (4, 5, 6, 8)
LENGTHS = tuple(range(1, 11))


class LoadClass(NamedTuple):
    plant_load: float  # kg/m
    density: float


class CableCase(NamedTuple):
    qp: float
    load_class: int
    diameter: int
    length: float


CLASS_ROWS = read_table(__package__, "data/greening-load-classes.csv")
LOAD_CLASSES = {
    int(row["load_class"]): LoadClass(float(row["plant_load_kg_m"]), float(row["density"]))
    for row in CLASS_ROWS
}

# The design force in kN, or None for a blank.
FORCES: dict[tuple[float, int, int, float], float | None] = {
    CableCase(float(row["qp_kn_m2"]), load_class, diameter, float(row["length_m"])): (
        float(printed) if (printed := row[f"c{load_class}_d{diameter}"]) else None
    )
    for row in read_table(__package__, "data/greening-cable-forces.csv")
    for load_class in LOAD_CLASSES
    for diameter in DIAMETERS
}
