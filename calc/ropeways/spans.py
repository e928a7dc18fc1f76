"""One span of a line: its load out of operation, in operation and iced, and its deflection."""

import math
from typing import NamedTuple

from calc.core.check.formula import Formula, Quantity, Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.ropeways import correlation
from calc.ropeways.line_job import RopewayLine, RopewaySpan, SpanResult
from calc.wind.codes.ch import pressure as sia

LINE = Source("ropeway_line", "derived")
ICE = Source("ropeway_ice", "derived")
IN_OPERATION = 0.25  # kN/m², on a rope (one source)
OPERATING_PRESSURE = Quantity(
    "operating_pressure", "q_op", "kN/m²", Source("in_operation", "printed", is_secondhand=True)
)


@formula("W_c", "kN", LINE)
def carrier_load(q_p: float, A_c: float, L: float, a: float) -> float:
    """Ours: carriers of cf·A = Ac m², every a m on a span of L m, at qp in kN/m²."""
    return q_p * A_c * L / a


@formula("W", "kN", LINE, name="load")
def with_carriers(w: float, L: float, W_c: float) -> float:
    """Ours: the rope (kN/m) over L m, and its carriers."""
    return w * L + W_c


@formula("W_op", "kN", LINE, name="load_in_operation")
def bare_in_operation(q_op: float, c_f: float, d: float, L: float) -> float:
    """Ours: with no u and no cred. The rope's d is in mm."""
    return q_op * c_f * (d / 1000) * L


@formula("W_op", "kN", LINE, name="load_in_operation")
def laden_in_operation(q_op: float, c_f: float, d: float, A_c: float, a: float, L: float) -> float:
    """Ours: with no u and no cred, and the same pressure on the carriers."""
    return q_op * (c_f * (d / 1000) + A_c / a) * L


@formula("m_ice", "kg/m", ICE)
def ice_mass(t: float, d: float, rho: float) -> float:
    """Ours: a ring of t mm and ρ kg/m³ around a rope of d mm."""
    return math.pi * t * (d + t) * rho / 1000**2


@formula("W_ice", "kN", ICE, name="iced_load")
def bare_iced(w: float, d: float, t: float, L: float) -> float:
    """Ours: the full wind on a rope that is 2·t wider."""
    return w * ((d + 2 * t) / d) * L


@formula("W_ice", "kN", ICE, name="iced_load")
def laden_iced(w: float, d: float, t: float, L: float, W_c: float) -> float:
    """Ours: its carriers stay free of ice."""
    return w * ((d + 2 * t) / d) * L + W_c


@formula("f", "m", LINE)
def deflection(W: float, L: float, T: float) -> float:
    """Ours: at mid-span, of a parabola with the tension T in kN. Up to a tenth of the span."""
    return W * L / (8 * T)


@formula("f", "m", LINE, name="deflection")
def sparse_deflection(W: float, W_c: float, W_k: float, L: float, T: float) -> float:
    """Ours: a whole carrier, Wk, at mid-span, where that gives more than the evenly spread ones."""
    return (W + larger(2 * W_k - W_c, 0)) * L / (8 * T)


class SpanCase(NamedTuple):
    """A span in one case, in kN on one rope."""

    load: float  # with its carriers
    carriers: float = 0  # their share, evenly spread
    carrier: float = 0  # a whole one


# By the name of the result that is a span's or a tower's load in that case.
Cases = dict[str, SpanCase]
OUT, OPERATING, ICED = "load", "load_in_operation", "iced_load"
DEFLECTIONS = {OUT: "deflection", OPERATING: "deflection_in_operation", ICED: "iced_deflection"}
SUBSCRIPTS = {OUT: "", OPERATING: "_op", ICED: "_ice"}
_ROPE_ALONE = correlation.span_load.as_("load", "W")
_BENDING: dict[tuple[Formula[...], str], Formula[...]] = {
    (each, case): each.as_(name, f"f{SUBSCRIPTS[case]}", W=f"W{SUBSCRIPTS[case]}")
    for each in (deflection, sparse_deflection)
    for case, name in DEFLECTIONS.items()
}


def worked_in_the_worst(
    cases: dict[str, tuple[Formula[...], tuple[float, ...]]], sheet: Sheet
) -> dict[str, float]:
    """One formula's value in each case. Only the largest becomes a step."""
    values = {case: rule(*numbers) for case, (rule, numbers) in cases.items()}
    rule, numbers = cases[max(values, key=values.__getitem__)]
    sheet.step(rule, *numbers)
    return values


def load_span(
    line: RopewayLine, span: RopewaySpan, u: float, sheet: Sheet
) -> tuple[SpanResult, Cases]:
    height = line.height if span.height is None else span.height
    qp, cred = span.qp or line.qp, span.cred or line.cred
    if qp is None:
        assert line.qp0 and line.terrain and height is not None
        qp = sia.at_height(line.qp0, line.terrain, height, sheet).qp
    assert cred
    on = correlation.pressures(qp, u, sheet)
    w = correlation.on_a_rope(on.rope, line.cf, line.diameter, cred, sheet)
    cases = {OUT: _out_of_operation(line, span.length, qp, w, sheet)}
    cases[OPERATING] = _in_operation(line, span.length, sheet)
    if line.ice_thickness is not None:
        rope, carriers = (w, line.diameter, line.ice_thickness, span.length), cases[OUT].carriers
        load = sheet.step(laden_iced, *rope, carriers) if carriers else sheet.step(bare_iced, *rope)
        cases[ICED] = cases[OUT]._replace(load=load)
    bent = _deflections(cases, span.length, line.tension, sheet) if line.tension else {}
    result = SpanResult(
        length=span.length,
        height=height,
        altitude=span.altitude,
        cred=cred,
        qp=qp,
        qp_correlated=on.correlated,
        qp_rope=on.rope,
        qp_sheaves=on.sheaves,
        rope_load=w,
        carrier_load=cases[OUT].carriers or None,
        load=cases[OUT].load,
        load_in_operation=cases[OPERATING].load,
        iced_load=cases[ICED].load if ICED in cases else None,
        deflection=bent.get(OUT),
        deflection_in_operation=bent.get(OPERATING),
        iced_deflection=bent.get(ICED),
    )
    return result, cases


def _out_of_operation(line: RopewayLine, L: float, qp: float, w: float, sheet: Sheet) -> SpanCase:
    A_c, a = line.parked_area, line.carrier_spacing
    if not (A_c and a):
        return SpanCase(sheet.step(_ROPE_ALONE, w, L))
    carriers = sheet.step(carrier_load, qp, A_c, L, a)
    return SpanCase(sheet.step(with_carriers, w, L, carriers), carriers, qp * A_c)


def _in_operation(line: RopewayLine, L: float, sheet: Sheet) -> SpanCase:
    q, A_c, a = IN_OPERATION, line.carrier_area, line.carrier_spacing
    if not (A_c and a):
        return SpanCase(sheet.step(bare_in_operation, q, line.cf, line.diameter, L))
    load = sheet.step(laden_in_operation, q, line.cf, line.diameter, A_c, a, L)
    return SpanCase(load, carrier_load(q, A_c, L, a), q * A_c)


def _deflections(cases: Cases, L: float, T: float, sheet: Sheet) -> dict[str, float]:
    def bending(case: str, each: SpanCase) -> tuple[Formula[...], tuple[float, ...]]:
        if 2 * each.carrier > each.carriers:
            return _BENDING[sparse_deflection, case], (*each, L, T)
        return _BENDING[deflection, case], (each.load, L, T)

    return worked_in_the_worst({case: bending(case, each) for case, each in cases.items()}, sheet)
