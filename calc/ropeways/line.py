"""Wind out of operation on a whole line: each span by the guideline's steps, then each tower."""

from collections.abc import Sequence
from itertools import accumulate

from calc.core.check.formula import Source, formula, larger
from calc.core.check.outputs import Record, output_rows
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, number, rows
from calc.core.resolve.questions import Answer
from calc.core.texts import Words
from calc.ropeways import correlation
from calc.ropeways.correlation import CF, CRED, DIAMETER, SHEAVE_PRESSURE, SPAN, Correlated
from calc.wind.codes.ch import pressure as sia
from calc.wind.constants import QP
from calc.wind.eurocode import GREATEST_HEIGHT
from calc.wind.sited import BY_SITE

LINE = Source("ropeway_line", "derived")
MOST_SPANS = 50
_OF_CARRIERS = ("carrier_area", "carrier_spacing")


@formula("W_c", "kN", LINE)
def carrier_load(q_p: float, A_c: float, L: float, a: float) -> float:
    """Ours: carriers of cf·A = Ac m², every a m on a span of L m, at qp in kN/m²."""
    return q_p * A_c * L / a


@formula("W", "kN", LINE, name="load")
def with_carriers(w: float, L: float, W_c: float) -> float:
    """Ours: the rope (kN/m) over L m, and its carriers."""
    return w * L + W_c


@formula("W_t", "kN", LINE, name="one_rope")
def tower_load(W_1: float, W_2: float) -> float:
    """Half of each neighbouring span. A station has only one."""
    return (W_1 + W_2) / 2


@formula("W_t", "kN", LINE, name="one_rope")
def laden_tower_load(W_1: float, W_2: float, W_c_1: float, W_c_2: float, W_c: float) -> float:
    """The spans' carriers are spread evenly, but a tower takes at least one whole carrier, W_c."""
    return (W_1 + W_2) / 2 + larger(W_c - (W_c_1 + W_c_2) / 2, 0)


@formula("W_c", "kN", LINE)
def one_carrier(q_1: float, q_2: float, A_c: float) -> float:
    """Ours: at the higher pressure of the neighbouring spans, in kN/m²."""
    return larger(q_1, q_2) * A_c


@formula("W_tot", "kN", LINE)
def all_ropes(n: float, W_t: float) -> float:
    """Each rope with its carriers, and none shielded by another."""
    return n * W_t


@formula("q_p_s", "kN/m²", LINE, name="qp_sheaves")
def higher_neighbour(q_1: float, q_2: float) -> float:
    """Ours: a tower's sheaves take the higher pressure of its two spans."""
    return larger(q_1, q_2)


_ROPE_ALONE = correlation.span_load.as_("load", "W")


class RopewaySpan(Inputs):
    length: float = number(*SPAN)
    height: float | None = number("h", "m", 0, GREATEST_HEIGHT, default=None)
    cred: float = number(*CRED)
    qp: float | None = number(*QP, default=None)
    altitude: float | None = number(*sia.ALTITUDE, default=None)


class RopewayLine(Correlated):
    qp0: float | None = number(*sia.QP0, default=None, when=BY_SITE, optional=True, before="u")
    terrain: str | None = choice(
        tuple(sia.TERRAINS),
        default=None,
        picture=sia.LANDSCAPES,
        when=BY_SITE,
        optional=True,
        before="u",
        group="more",
    )
    altitude: float | None = number(
        *sia.ALTITUDE, default=None, when=BY_SITE, optional=True, before="u", group="more"
    )
    qp: float | None = number(*QP, default=None, when={"wind": "pressure"}, before="u")
    diameter: float = number(*DIAMETER)
    cf: float = number(*CF)
    ropes: int = choice(range(1, 9), default=2, symbol="n", group="more")
    spans: Sequence[RopewaySpan] | Sequence[dict[str, float]] = rows(RopewaySpan, most=MOST_SPANS)
    carrier_area: float | None = number(
        "A_c", "m²", 0.01, 100, default=None, needed_with=_OF_CARRIERS, group="carriers"
    )
    carrier_spacing: float | None = number(
        "a", "m", 2, 10_000, default=None, needed_with=_OF_CARRIERS, group="carriers"
    )

    @property
    def rows(self) -> list[RopewaySpan]:
        return [span for span in self.spans if isinstance(span, RopewaySpan)]

    @property
    def needs_the_code(self) -> bool:
        return self.qp is None and any(span.qp is None for span in self.rows)


def terrains(line: RopewayLine) -> Sequence[Answer]:
    return sia.terrains(line) if line.needs_the_code else []


class SpanResult(Record):
    """The load stands first, where a phone shows it."""

    load: float = output("W", "kN", 2, rounding="up")
    qp: float = output("q_p", "kN/m²", 2)
    qp_correlated: float = output("q_p_u", "kN/m²", 2, limit=SHEAVE_PRESSURE)
    qp_rope: float = output("q_p_r", "kN/m²", 2)
    qp_sheaves: float = output("q_p_s", "kN/m²", 2)
    rope_load: float = output("w", "kN/m", 4)
    carrier_load: float | None = output("W_c", "kN", 2, kind="derived")


class Tower(Record):
    position: float = output("s", "m", 1)
    load: float = output("W_t", "kN", 2, kind="derived", rounding="up")
    all_ropes: float = output("W_tot", "kN", 2, kind="derived", rounding="up")
    qp_sheaves: float = output("q_p_s", "kN/m²", 2, kind="derived")


class LineLoads(Result):
    span_load: float = output("W", "kN", 2, kind="derived", rounding="up")
    tower_load: float = output("W_t", "kN", 2, kind="derived", rounding="up")
    tower_load_total: float = output("W_tot", "kN", 2, kind="derived", rounding="up")
    u: float = output("u", "", 3)
    span_results: list[SpanResult] = output_rows(SpanResult)
    towers: list[Tower] = output_rows(Tower)


def load_line(line: RopewayLine, sheet: Sheet) -> LineLoads:
    """The wind out of operation on every span and every tower of a ropeway."""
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
        sheet.condition("no_carriers")
    if line.qp or any(span.qp for span in line.rows):
        correlation.from_a_report(line, sheet)
    return LineLoads(
        span_load=span_load,
        tower_load=max(loads),
        tower_load_total=max(tower.all_ropes for tower in towers),
        u=u,
        span_results=spans,
        towers=towers,
    )


def _check_inputs(line: RopewayLine, sheet: Sheet) -> None:
    by_the_code = line.needs_the_code
    for n, span in enumerate(line.rows, 1):
        if by_the_code and span.qp is None and span.height is None:
            raise InputError(f"spans.{n}.height", "missing")
        if line.qp and span.qp and span.qp < line.qp:
            sheet.row("spans", n).warn("below_the_line", own=span.qp, qp=line.qp)
        if span.altitude is not None and (span.qp or line.qp):
            sheet.row("spans", n).note("altitude_unused")
    if line.qp and all(span.qp for span in line.rows):
        sheet.unused("own_pressures", "qp")
    if not by_the_code:
        sheet.unused("own_pressures", "qp0", "terrain")
    elif line.qp0 is None:
        raise InputError("qp0", "needed_for_span")
    else:
        sheet.condition("heights_even")
    if all(span.qp or span.altitude is not None for span in line.rows):
        sheet.unused("own_altitudes", "altitude")


def _span(line: RopewayLine, span: RopewaySpan, u: float, sheet: Sheet) -> SpanResult:
    qp = span.qp or line.qp
    if qp is None:
        assert line.qp0 and line.terrain and span.height is not None
        altitude = line.altitude if span.altitude is None else span.altitude
        site = sia.SwissSite(
            place=None,
            lowland=None,
            qp0=line.qp0,
            terrain=line.terrain,
            height=span.height,
            altitude=altitude,
        )
        qp = sia.swiss_pressure(site, sheet).qp
    elif span.qp:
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


def _towers(line: RopewayLine, spans: Sequence[SpanResult], sheet: Sheet) -> list[Tower]:
    lengths = [0, *(span.length for span in line.rows), 0]
    loads = [0, *(span.load for span in spans), 0]
    carriers = [0, *(span.carrier_load or 0 for span in spans), 0]
    pressures = [0, *(span.qp for span in spans), 0]
    sheaves = [0, *(span.qp_sheaves for span in spans), 0]
    towers = []
    for index, position in enumerate(accumulate(lengths[:-1])):
        own, both = sheet.row("towers", index + 1), slice(index, index + 2)
        (W_1, W_2), (W_c_1, W_c_2), (q_1, q_2) = loads[both], carriers[both], pressures[both]
        if line.carrier_area:
            whole = own.step(one_carrier, q_1, q_2, line.carrier_area)
            load = own.step(laden_tower_load, W_1, W_2, W_c_1, W_c_2, whole)
        else:
            load = own.step(tower_load, W_1, W_2)
        towers.append(
            Tower(
                position=position,
                load=load,
                all_ropes=own.step(all_ropes, line.ropes, load),
                qp_sheaves=own.step(higher_neighbour, *sheaves[both]),
            )
        )
    return towers


def length_in_words(line: RopewayLine, words: Words) -> str:
    return words.amount(round(sum(span.length for span in line.rows), 3), "m")
