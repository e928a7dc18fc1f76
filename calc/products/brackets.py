"""A bracket as a round bar or tube that is fixed at the wall, and its plate. All is ours."""

from math import pi

from calc.core.check.formula import GEOMETRY, Source, formula, sqrt

BRACKET = Source("bracket_model", "derived")
PLATE = Source("plate_model", "derived")

MODULUS = 200  # kN/mm²
GAMMA_M = 1.1
ANCHORS_A_PLATE = 4


@formula("I", "mm⁴", GEOMETRY, name="inertia")
def bar_inertia(D: float) -> float:
    """Of a solid round bar of D mm."""
    return pi * D**4 / 64


@formula("I", "mm⁴", GEOMETRY, name="inertia")
def tube_inertia(D: float, t: float) -> float:
    """Of a tube of D mm, with a wall of t mm, at most D/2."""
    return pi * (D**4 - (D - 2 * t) ** 4) / 64


@formula("M_Rd", "kNm", BRACKET, name="bracket_resistance")
def resistance(I: float, D: float, f_y: float, gamma_M: float) -> float:
    """Elastic, with D in mm and f_y in N/mm²."""
    return 2 * I * f_y / (1_000_000 * D * gamma_M)


@formula("k", "kN/m", BRACKET, name="bracket_stiffness")
def stiffness(E: float, I: float, e: float) -> float:
    """Of a cantilever of e m, with E in kN/mm²."""
    return 3 * E * I / (1_000_000 * e**3)


@formula("T_d", "kN", PLATE, name="fixing_tension")
def anchor_tension(e: float, A_d: float, S_d: float, s: float, N_d: float) -> float:
    """On the worst of four anchors at s mm, from the moments along the cable and sideways."""
    return 1000 * e * (A_d + S_d) / (2 * s) + N_d / 4


@formula("V_d", "kN", PLATE, name="fixing_shear")
def anchor_shear(A_d: float, S_d: float) -> float:
    """Ours: four anchors share the forces in the plate's plane (kN) evenly."""
    return sqrt(A_d**2 + S_d**2) / 4


@formula("eta_A", "", PLATE, name="fixing_utilisation", limit=1)
def anchor_utilisation(T_d: float, N_Rd: float, V_d: float, V_Rd: float) -> float:
    """Ours: tension and shear (kN) are added up linearly."""
    return T_d / N_Rd + V_d / V_Rd
