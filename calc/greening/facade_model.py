"""One cable over several brackets. With one span, this is the model of the printed table.

A sliding cable stretches as a whole by as much as the sags of all its spans need. Friction is left
out. Clamped brackets make each span a cable of its own, on rigid supports.

Arguments are in m, kN and K. A factor of 1000 gives a change of length in mm.
"""

from calc.core.check.formula import GEOMETRY, Source, ceil, formula, larger, resultant, sqrt
from calc.core.check.sheet import Sheet

MODEL = Source("facade_model", "derived")


# A horizontal cable has the plants' weight across it too.
cross_load = resultant.cited(MODEL).as_("cross_load", "q_d", "kN/m", a="w_d", b="g_d")


@formula("H", "kN", MODEL, name="span_tension")
def tension(V: float, g_d: float, z: float) -> float:
    """z is the height of the span's middle."""
    return V + g_d * z


@formula("DeltaL_H", "mm", MODEL)
def stretch(H: float, P_0: float, L: float, EA: float) -> float:
    """Hooke's law for one span, from its pretension up to H."""
    return 1000 * (H - P_0) * L / EA


@formula("DeltaL_f", "mm", MODEL)
def slack(w_d: float, L: float, H: float) -> float:
    """By how much a sagging span is longer than its chord."""
    return 1000 * w_d**2 * L**3 / (24 * H**2)


@formula("DeltaL_k", "mm", MODEL)
def give(V: float, g_d: float, L_tot: float, P_0: float, k: float) -> float:
    """Of both end anchors together."""
    return 1000 * (2 * V + g_d * L_tot - 2 * P_0) / k


@formula("DeltaL_T", "mm", MODEL)
def shortening(alpha: float, DeltaT_d: float, L_tot: float) -> float:
    """By cooling. It takes up as much of the stretch."""
    return 1000 * alpha * DeltaT_d * L_tot


@formula("P_T", "kN", MODEL)
def cold_pretension(P_0: float, EA: float, alpha: float, DeltaT_d: float) -> float:
    """Between rigid supports."""
    return P_0 + EA * alpha * DeltaT_d


@formula("F_d", "kN", MODEL, name="force")
def hanging_force(F_max: float, g_d: float, L_tot: float) -> float:
    """Once the foot goes slack, the top carries all of the weight."""
    return larger(F_max, g_d * L_tot)


@formula("A_1", "kN", MODEL)
def anchor_top(V: float, g_d: float, L_tot: float) -> float:
    """The pull at the foot, unless that is slack, and all of the weight."""
    return larger(V, 0) + g_d * L_tot


@formula("A_2", "kN", MODEL)
def anchor_bottom(V: float) -> float:
    """A cable cannot push."""
    return larger(V, 0)


@formula("A_d", "kN", MODEL)
def along(A_1: float, A_2: float, P_0: float) -> float:
    """At a clamp: with both neighbours loaded, or either one while the other holds only P0."""
    return larger(abs(A_1 - A_2), larger(abs(A_1 - P_0), abs(A_2 - P_0)))


@formula("N_d", "kN", MODEL)
def normal(w_d: float, L_1: float, L_2: float) -> float:
    """Half of each neighbouring span. An end has only one, and the other is 0."""
    return w_d * (L_1 + L_2) / 2


@formula("e", "m", GEOMETRY)
def lever(e_s: float, t: float) -> float:
    """The stand-off and the insulation's thickness are in mm."""
    return (e_s + t) / 1000


@formula("M_d", "kNm", MODEL)
def moment(e: float, A_d: float, S_d: float) -> float:
    """S is the sideways force: wind along the wall or, on a horizontal cable, the weight."""
    return e * sqrt(A_d**2 + S_d**2)


@formula("n", "", GEOMETRY)
def cables(B: float, b: float) -> float:
    """For a planting B wide, at most b apart."""
    return larger(ceil(B / b), 1)


@formula("L_c", "m", GEOMETRY)
def cable_length(n: float, L_tot: float) -> float:
    """Of n cables, between their end anchors."""
    return n * L_tot


@formula("L_c", "m", GEOMETRY, name="cable_length")
def cut_length(n: float, L_tot: float, l_e: float) -> float:
    """With the user's allowance at each end."""
    return n * (L_tot + 2 * l_e)


def length_to_order(n: int, L_tot: float, l_e: float | None, sheet: Sheet) -> float:
    return sheet.step(cut_length, n, L_tot, l_e) if l_e else sheet.step(cable_length, n, L_tot)
