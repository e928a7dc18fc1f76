"""One cable between two supports: level, inclined or vertical."""

import math
from typing import NamedTuple

from calc.cables.catenary import Catenary, Supports, hang
from calc.cables.factors import design_values
from calc.cables.job import Span, SpanForces
from calc.core.check.formula import (
    Quantity,
    Source,
    formula,
    larger,
    resultant,
    sqrt,
    utilisation,
)
from calc.core.check.sheet import Sheet
from calc.core.check.solve import rising_root
from calc.core.errors import InputError
from calc.core.texts import beyond

ELASTIC = Source("elasticity", "computed")
CATENARY = Source("catenary", "computed")

SHORTEST_CHORD = 0.1  # m
# Ours: no steel rope stays elastic at this strain, and the model assumes that it does.
GREATEST_STRAIN = 0.02
# Ours: supports that give way by more than this share of the chord are no longer small springs.
GREATEST_YIELD = 0.1
LONGEST_CABLE = 64  # chords; the search for a length that gives a sag ends here
NO_LOAD = 1e-12  # kN/m

Vector = tuple[float, float, float]  # along the span, with the wind, upwards


chord = resultant.as_("chord", "S", "m", a="l", b="h")
load = resultant.as_("load", "q", "kN/m", a="g", b="w")


@formula("L_0", "m", ELASTIC)
def unstretched_length(S: float, alpha: float, DeltaT: float, P_0: float, EA: float) -> float:
    """Hooke's law, for a chord S in m, with P0 and EA in kN, and ΔT in K."""
    return S * (1 + alpha * DeltaT) / (1 + P_0 / EA)


@formula("L_0", "m", ELASTIC, name="unstretched_length")
def warmed_length(L_c: float, alpha: float, DeltaT: float) -> float:
    """Of a cable that was cut to Lc m. α is per K."""
    return L_c * (1 + alpha * DeltaT)


@formula("V_1", "kN", CATENARY)
def start_along(V: float, q: float, L_0: float) -> float:
    """The force's part against the load q (kN/m), from V (kN) at the middle of L0 m."""
    return V - q * L_0 / 2


@formula("V_2", "kN", CATENARY)
def end_along(V: float, q: float, L_0: float) -> float:
    """As at the start, at the other end."""
    return V + q * L_0 / 2


@formula("F", "kN", CATENARY)
def force(H: float, V_1: float, V_2: float) -> float:
    """The larger of the two ends' forces, in kN."""
    return sqrt(H**2 + larger(abs(V_1), abs(V_2)) ** 2)


@formula("F", "kN", ELASTIC, name="force")
def straight_force(S: float, L_0: float, c: float, P_0: float, EA: float) -> float:
    """With no load. c is the flexibility of both supports together."""
    return larger((S - L_0 + c * P_0) / (L_0 / EA + c), 0)


ACROSS = Quantity("across", "H", "kN", CATENARY)
ALONG = Quantity("along", "V", "kN", CATENARY)
LENGTH_FOR_SAG = Quantity("length_for_sag", "L_c", "m", CATENARY)
_UTILISATION = utilisation.as_("utilisation", "eta", F_d="F")
SAG = Quantity("sag", "f", "m", CATENARY)
TYPED_SAG = Quantity("sag", "f_k", "m", CATENARY)


class Plane(NamedTuple):
    """The plane that the cable hangs in, and its supports there."""

    n: Vector
    u: Vector
    supports: Supports

    def in_space(self, n: float, u: float) -> Vector:
        x, y, z = (n * a + u * b for a, b in zip(self.n, self.u, strict=True))
        return x, y, z


def plane_of(span: Span) -> Plane:
    q = load(span.vertical_load, span.wind_load)
    y, z = (-span.wind_load / q, span.vertical_load / q) if q > NO_LOAD else (0.0, 1.0)
    # The rise splits into a part along the load and a part across it.
    along, across = span.rise * z, -span.rise * y
    gap = math.hypot(span.span, across)
    gap = gap if gap > 1e-12 * abs(along) else 0.0
    n = (span.span / gap, across * z / gap, -across * y / gap) if gap else (1.0, 0.0, 0.0)
    flexibility = 2 / span.support_stiffness if span.support_stiffness else 0
    return Plane(n, (0.0, y, z), Supports(gap, along, span.pretension or 0, flexibility))


def solve_span(typed: Span, sheet: Sheet) -> SpanForces:
    """The largest force, the sag and the support forces of a cable, as an elastic catenary."""
    span = design_values(typed, sheet)
    S = sheet.step(chord, span.span, span.rise)
    if S < SHORTEST_CHORD:
        raise InputError("span", "chord_too_short", limit=SHORTEST_CHORD)
    plane = plane_of(span)
    supports = plane.supports
    L_0 = _unstretched_length(typed, span.temperature_change, S, sheet)
    q = sheet.step(load, span.vertical_load, span.wind_load)
    sag: float | None
    if q > NO_LOAD:
        cable = hang(L_0, span.stiffness, q, supports)
        H, V = sheet.take(ACROSS, cable.H), sheet.take(ALONG, cable.V)
        V_1, V_2 = sheet.step(start_along, V, q, L_0), sheet.step(end_along, V, q, L_0)
        largest = sheet.step(force, H, V_1, V_2)
        sag = sheet.take(SAG, _sag(cable, supports))
        if not supports.n and V_1 < 0 < V_2:
            sheet.note("hangs_slack")
    else:
        largest = sheet.step(
            straight_force, S, L_0, supports.flexibility, supports.pretension, span.stiffness
        )
        H, V = largest * supports.n / S, largest * supports.u / S
        V_1 = V_2 = V
        sag = None if largest == 0 and L_0 > S else 0.0
        if sag is None:
            sheet.note("no_shape")

    if supports.flexibility * abs(supports.pull(H, V) - supports.pretension) > GREATEST_YIELD * S:
        raise InputError("support_stiffness", "supports_too_soft", limit=100 * GREATEST_YIELD)
    if largest / span.stiffness > GREATEST_STRAIN:
        limit = 100 * GREATEST_STRAIN
        strain = beyond(100 * largest / span.stiffness, limit, 2)
        sheet.outside_scope("overstretched", strain=strain, limit=limit)
    if span is not typed and typed.temperature_change and sag is not None:
        # Factoring leaves out warming and adds to cooling, so the typed loads may sag more.
        as_typed = solve_span(typed.but(loads="design"), Sheet()).sag or 0
        sag = sheet.take(TYPED_SAG, as_typed) if as_typed > sag else sag
        sheet.note("larger_sag")
    sheet.note("signs")
    start, end = plane.in_space(H, V_1), plane.in_space(H, V_2)
    return SpanForces(
        force=largest,
        sag=sag,
        sag_along_load=sag * S / supports.n if sag is not None and supports.n else None,
        start_horizontal=start[0] + 0.0,
        start_vertical=0.0 - start[2],
        start_lateral=start[1] + 0.0,
        end_horizontal=end[0] + 0.0,
        end_vertical=end[2] + 0.0,
        end_lateral=0.0 - end[1],
        unstretched_length=L_0,
        utilisation=_check(span, largest, sheet),
    )


def _unstretched_length(span: Span, DeltaT: float, S: float, sheet: Sheet) -> float:
    """Pretension, length and sag each describe the cable before the temperature change.

    A sag is the one under the loads as they were typed.
    """
    alpha, supports = span.expansion, plane_of(span).supports
    if not span.temperature_change:
        sheet.unused("no_temperature_change", "expansion")
    if span.pretension is not None:
        return sheet.step(unstretched_length, S, alpha, DeltaT, span.pretension, span.stiffness)
    length = span.length or sheet.take(LENGTH_FOR_SAG, _length_for_sag(span, S, supports))
    return sheet.step(warmed_length, length, alpha, DeltaT)


def _length_for_sag(span: Span, S: float, supports: Supports) -> float:
    q = load(span.vertical_load, span.wind_load)
    if q <= NO_LOAD or not supports.n:
        raise InputError("sag", "no_sag")

    def excess(length: float) -> float:
        return _sag(hang(length, span.stiffness, q, supports), supports) - (span.sag or 0)

    shortest, longest = S / 2, S
    while excess(longest) < 0 and longest < LONGEST_CABLE * S:
        shortest, longest = longest, 2 * longest
    if not excess(shortest) <= 0 <= excess(longest):
        raise InputError("sag", "sag_unreachable")
    return rising_root(excess, shortest, longest)


def _check(span: Span, largest: float, sheet: Sheet) -> float | None:
    eta = None
    if span.resistance is None:
        sheet.note("no_resistance")
    else:
        eta = sheet.step(_UTILISATION, largest, span.resistance)
        sheet.never_round_across("force", span.resistance)
    sheet.check("cable", eta)
    sheet.check("supports", None)
    return eta


def _sag(cable: Catenary, supports: Supports) -> float:
    """Square to the chord, at the point where the cable runs parallel to it."""
    if not supports.n:
        return 0.0
    s = cable.length / 2 + (cable.H * supports.u / supports.n - cable.V) / cable.load
    n, u = cable.point(min(max(s, 0), cable.length))
    return abs(n * supports.u - u * supports.n) / math.hypot(supports.n, supports.u)
