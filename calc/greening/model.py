"""The model that we fitted to the printed table: wind acts across the cable, weight along it.

Lengths are in m, forces and EA in kN, and loads in kN/m.
"""

from calc.core.check.formula import Source, formula, larger, sqrt

TABLE = Source("greening_table", "computed")
MODEL = Source("greening_model", "derived")


@formula("w_d", "kN/m", TABLE)
def wind_load(gamma_Q: float, q_p: float, b: float, rho: float) -> float:
    """The table's rule: qp in kN/m², on plants that are b wide and fill the share rho of that."""
    return gamma_Q * q_p * b * rho


@formula("g_d", "kN/m", TABLE)
def plant_weight(gamma_G: float, m: float) -> float:
    """The table's rule: m is in kg/m, and one kilogram counts as 0.01 kN."""
    return gamma_G * m * 0.01


@formula("H", "kN", MODEL)
def tension(P_0: float, EA: float, w_d: float, L: float, H: float) -> float:
    """The cable stretches by as much as its sag needs. H stands on both sides."""
    return P_0 + EA * w_d**2 * L**2 / (24 * H**2)


def solve_tension(P_0: float, EA: float, w_d: float, L: float) -> float:
    """The one H above P0 and zero that `tension` gives back, by Newton's method from above."""
    stretch = tension.function(0, EA, w_d, L, 1)
    if stretch == 0:
        return P_0
    H: float = max(P_0, 0) + stretch ** (1 / 3)
    while True:
        correction = (H * H * (H - P_0) - stretch) / (H * (3 * H - 2 * P_0))
        H -= correction
        if correction <= 1e-9 * H:
            return H


@formula("F_d", "kN", MODEL)
def force(H: float, w_d: float, L: float, g_d: float) -> float:
    """Never below g·L: once the foot goes slack, the top carries all of the weight."""
    return larger(sqrt(H**2 + (w_d * L / 2) ** 2) + g_d * L / 2, g_d * L)


@formula("f", "m", MODEL)
def sag(w_d: float, L: float, H: float) -> float:
    """Of a parabola."""
    return w_d * L**2 / (8 * H)


@formula("A_n", "kN", MODEL)
def anchor_normal(w_d: float, L: float) -> float:
    """Each end takes half of the wind."""
    return w_d * L / 2


@formula("A_1", "kN", MODEL)
def anchor_top(H: float, g_d: float, L: float) -> float:
    """Never below g·L, as the force."""
    return larger(H + g_d * L / 2, g_d * L)


@formula("A_2", "kN", MODEL)
def anchor_bottom(H: float, g_d: float, L: float) -> float:
    """A cable cannot push."""
    return larger(H - g_d * L / 2, 0)
