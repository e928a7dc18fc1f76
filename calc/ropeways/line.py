"""Wind out of operation on a whole line: each span by the guideline's steps, then each tower."""

from collections.abc import Sequence
from itertools import accumulate

from calc.core.algebra import larger
from calc.core.errors import InputError
from calc.core.fields import Inputs, choice, number, rows
from calc.core.formula import Source, formula
from calc.core.paths import named
from calc.core.result import Record, Result, output, output_rows
from calc.core.sheet import Sheet
from calc.ropeways import correlation
from calc.ropeways.correlation import CF, CRED, DIAMETER, SHEAVE_PRESSURE, SPAN, Correlated
from calc.wind import switzerland
from calc.wind.constants import QP
from calc.wind.eurocode import GREATEST_HEIGHT

LINE = Source("ropeway_line", "derived")
MOST_SPANS = 50


@formula("W_c", "kN", LINE)
def carrier_load(q_p: float, A_c: float, L: float, a: float) -> float:
    return q_p * A_c * L / a


@formula("W", "kN", LINE, name="load")
def with_carriers(w: float, L: float, W_c: float) -> float:
    return w * L + W_c


@formula("W_t", "kN", LINE)
def tower_load(W_1: float, W_2: float) -> float:
    """Half of each neighbouring span. A station has only one."""
    return (W_1 + W_2) / 2


@formula("q_p_s", "kN/m²", LINE, name="qp_sheaves")
def higher_neighbour(q_1: float, q_2: float) -> float:
    return larger(q_1, q_2)


_ROPE_ALONE = correlation.span_load.as_("load", "W")


class Span(Inputs):
    length: float = number(*SPAN)
    height: float = number("h", "m", 0, GREATEST_HEIGHT)
    cred: float = number(*CRED)
    qp: float | None = number(*QP, default=None)
    altitude: float | None = number(*switzerland.ALTITUDE, default=None)


class _Site(Inputs):
    qp0: float | None = number(*switzerland.QP0, default=None)
    terrain: str | None = choice(
        tuple(switzerland.TERRAINS), default=None, picture=switzerland.LANDSCAPES
    )
    altitude: float | None = number(*switzerland.ALTITUDE, default=None)


class Line(Correlated, _Site):
    diameter: float = number(*DIAMETER)
    cf: float = number(*CF)
    spans: Sequence[Span] | Sequence[dict[str, float]] = rows(Span, most=MOST_SPANS)
    carrier_area: float | None = number("A_c", "m²", 0.01, 100, default=None, group="carriers")
    carrier_spacing: float | None = number("a", "m", 2, 10_000, default=None, group="carriers")

    @property
    def rows(self) -> list[Span]:
        return [span for span in self.spans if isinstance(span, Span)]


class SpanResult(Record):
    qp: float = output("q_p", "kN/m²", 2)
    qp_correlated: float = output("q_p_u", "kN/m²", 2, limit=SHEAVE_PRESSURE)
    qp_rope: float = output("q_p_r", "kN/m²", 2)
    qp_sheaves: float = output("q_p_s", "kN/m²", 2)
    rope_load: float = output("w", "kN/m", 4)
    carrier_load: float | None = output("W_c", "kN", 2, kind="derived")
    load: float = output("W", "kN", 2)


class Tower(Record):
    position: float = output("s", "m", 1)
    load: float = output("W_t", "kN", 2, kind="derived")
    qp_sheaves: float = output("q_p_s", "kN/m²", 2, kind="derived")


class LineLoads(Result):
    span_load: float = output("W", "kN", 2, kind="derived")
    tower_load: float = output("W_t", "kN", 2, kind="derived")
    u: float = output("u", "", 3)
    span_results: list[SpanResult] = output_rows(SpanResult)
    towers: list[Tower] = output_rows(Tower)


def load_line(line: Line, sheet: Sheet) -> LineLoads:
    """The wind out of operation on every span and every tower of a ropeway, for one rope."""
    _check_inputs(line, sheet)
    u = correlation.factor(line, sheet)
    spans = [_span(line, span, u, sheet.row("spans", n)) for n, span in enumerate(line.rows, 1)]
    span_load = max(span.load for span in spans)
    sheet.governs("spans", 1 + [span.load for span in spans].index(span_load))
    towers = _towers(line, spans, sheet)
    loads = [tower.load for tower in towers]
    sheet.governs("towers", 1 + loads.index(max(loads)))
    sheet.note("own_coefficients")
    if line.carrier_area is None:
        sheet.note("no_carriers")
    return LineLoads(
        span_load=span_load, tower_load=max(loads), u=u, span_results=spans, towers=towers
    )


def _check_inputs(line: Line, sheet: Sheet) -> None:
    by_the_code = any(span.qp is None for span in line.rows)
    for name in ("qp0", "terrain"):
        if by_the_code and getattr(line, name) is None:
            raise InputError(name, "needed_for_span")
        if not by_the_code and getattr(line, name) is not None:
            sheet.unused(name, "own_pressures")
    if line.altitude is not None and all(
        span.qp or span.altitude is not None for span in line.rows
    ):
        sheet.unused("altitude", "own_altitudes")
    if (line.carrier_area is None) != (line.carrier_spacing is None):
        given, missing = ("carrier_area", "carrier_spacing")[:: 1 if line.carrier_area else -1]
        raise InputError(missing, "needed_with", other=lambda words: named(given, words))


def _span(line: Line, span: Span, u: float, sheet: Sheet) -> SpanResult:
    qp = span.qp
    if qp is None:
        assert line.qp0 and line.terrain
        altitude = line.altitude if span.altitude is None else span.altitude
        site = switzerland.SwissSite(
            qp0=line.qp0, terrain=line.terrain, height=span.height, altitude=altitude
        )
        qp = switzerland.swiss_pressure(site, sheet).qp
    else:
        sheet.note("own_pressure")
    on = correlation.pressures(qp, u, sheet)
    w = sheet.step(correlation.rope_load, on.rope, line.cf, line.diameter, span.cred)
    if line.carrier_area and line.carrier_spacing:
        carriers = sheet.step(
            carrier_load, qp, line.carrier_area, span.length, line.carrier_spacing
        )
        load = sheet.step(with_carriers, w, span.length, carriers)
    else:
        carriers, load = None, sheet.step(_ROPE_ALONE, w, span.length)
    return SpanResult(
        qp=qp,
        qp_correlated=on.correlated,
        qp_rope=on.rope,
        qp_sheaves=on.sheaves,
        rope_load=w,
        carrier_load=carriers,
        load=load,
    )


def _towers(line: Line, spans: Sequence[SpanResult], sheet: Sheet) -> list[Tower]:
    lengths = [0, *(span.length for span in line.rows), 0]
    loads = [0, *(span.load for span in spans), 0]
    sheaves = [0, *(span.qp_sheaves for span in spans), 0]
    towers = []
    for index, position in enumerate(accumulate(lengths[:-1])):
        own, both = sheet.row("towers", index + 1), slice(index, index + 2)
        load, pressure = (
            own.step(tower_load, *loads[both]),
            own.step(higher_neighbour, *sheaves[both]),
        )
        if line.carrier_spacing and sum(lengths[both]) / 2 < line.carrier_spacing:
            own.warn("single_carrier")
        towers.append(Tower(position=position, load=load, qp_sheaves=pressure))
    return towers
