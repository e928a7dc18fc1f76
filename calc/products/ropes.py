"""Stainless steel ropes for facade greening."""

from math import pi
from typing import NamedTuple

from calc.core.check.formula import Source, formula

FITTING_LOSS = 0.9  # ke, for swaged fittings; EN 1993-1-11:2006, 6.2
GAMMA_R = 1.1  # as two approvals of stainless strand have it (one source)
EXPANSION = 16e-6  # of stainless steel, a kelvin; EN 1993-1-11 (one source)
# Ours, in kN/mm²: no steel rope's breaking load reaches this times its diameter squared.
GREATEST_STRENGTH = 1.1

# The stiffness is fitted to the maker's table, and the resistance is its largest printed force.
DESIGN_TABLE = Source("greening_resistance", "derived")
DATA_SHEET = Source("rope_resistance", "computed")


class Rope(NamedTuple):
    diameter: int  # mm
    stiffness: float  # EA in kN, for forces
    least_stiffness: float  # EA in kN, for sags: less, where it is known only within bounds
    resistance: float  # FRd, kN
    breaking_load: float  # kN, the least to order
    source: Source


# Types 10820 and 10830, by diameter. Ours: the breaking load is FRd·1.5/ke, rounded up.
TABLE_ROPES = {
    4: Rope(4, 564.0, 564.0, 5.4, 9.0, DESIGN_TABLE),
    5: Rope(5, 884.0, 884.0, 7.8, 13.0, DESIGN_TABLE),
    6: Rope(6, 1278.0, 1278.0, 11.3, 18.9, DESIGN_TABLE),
    8: Rope(8, 2292.0, 2292.0, 19.9, 33.2, DESIGN_TABLE),
}


@formula("F_Rd", "kN", DATA_SHEET)
def resistance(k_e: float, F_min: float, gamma_R: float) -> float:
    """EN 1993-1-11:2006, 6.2."""
    return k_e * F_min / (1.5 * gamma_R)


@formula("EA", "kN", Source("strand", "derived"), name="stiffness")
def strand_stiffness(d: float) -> float:
    """A 1×19 strand of d mm, the stiffest rope: E = 130 kN/mm², and a fill of 0.76 (one source)."""
    return 130 * 0.76 * pi * d**2 / 4
