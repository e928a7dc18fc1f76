"""The inputs, the questions and the results of a line."""

from collections.abc import Mapping, Sequence

from calc.core.check.outputs import Record, output_rows, repeated
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, lookup, number, own_name, rows
from calc.core.resolve.questions import Answer, options
from calc.ropeways.correlation import (
    CF,
    CRED,
    DIAMETER,
    FACTOR,
    GREATEST_FACTOR,
    LEAST_CRED,
    SHEAVE_PRESSURE,
    SPAN,
    U_OF_THE_EXAMPLES,
    WHOLE,
    YES_OR_NO,
    Correlated,
)
from calc.wind.codes.ch import pressure as sia
from calc.wind.codes.ch.places import PLACE
from calc.wind.constants import QP
from calc.wind.eurocode import GREATEST_HEIGHT
from calc.wind.sited import BY_SITE

MOST_SPANS = 50
OF_ICE = ("ice_thickness", "ice_density")
_OF_CARRIERS = ("carrier_area", "carrier_spacing")
_HEIGHT = ("h", "m", 0, GREATEST_HEIGHT)
_HEIGHTS = (15, 40, GREATEST_HEIGHT)  # m; two to pick from, and the end of the wind's profile


class RopewaySpan(Inputs):
    """The tower is the support at its end."""

    length: float = number(*SPAN)
    height: float | None = number(*_HEIGHT, default=None)
    cred: float | None = number(*CRED, default=None)
    qp: float | None = number(*QP, default=None, group="of_a_span")
    altitude: float | None = number(*sia.ALTITUDE, default=None, group="of_a_span")
    tower: str | None = own_name(30, default=None, group="of_a_span")
    tower_height: float | None = number(
        "h_t", "m", 0, GREATEST_HEIGHT, default=None, group="of_a_span"
    )
    tower_area: float | None = number("A_t", "m²", 0.01, 1000, default=None, group="of_a_span")


class RopewayLine(Correlated):
    place: str | None = lookup(PLACE, default=None, asks=(), only_names=True, before="u")
    qp0: float | None = number(
        *sia.QP0, default=None, when=BY_SITE, optional=True, unless=["spans"], before="u"
    )
    terrain: str | None = choice(
        tuple(sia.TERRAINS),
        default=None,
        picture=sia.LANDSCAPES,
        when=BY_SITE,
        optional=True,
        before="u",
        group="line",
    )
    altitude: float | None = number(
        *sia.ALTITUDE, default=None, given_for=["place"], before="u", group="line"
    )
    qp: float | None = number(
        *QP, default=None, when={"wind": "pressure"}, given_for=["place"], before="u"
    )
    u: float | None = number(*FACTOR, default=None, when=WHOLE, optional=True)
    density_included: str = choice(("no", "yes"), default="no", synonyms=YES_OR_NO, group="line")
    diameter: float = number(*DIAMETER)
    cf: float = number(*CF)
    spans: Sequence[RopewaySpan] | Sequence[Mapping[str, float | str]] | str = rows(
        RopewaySpan, most=MOST_SPANS
    )
    cred: float | None = number(*CRED, default=None, group="line")
    height: float | None = number(*_HEIGHT, default=None, group="line")
    tension: float | None = number("T", "kN", 1, 10_000, default=None, group="loads")
    ice_thickness: float | None = number(
        "t", "mm", 0, 500, default=None, needed_with=OF_ICE, group="loads"
    )
    ice_density: float | None = number(
        "rho", "kg/m³", 50, 1000, default=None, needed_with=OF_ICE, group="loads"
    )
    carrier_area: float | None = number(
        "A_c", "m²", 0.01, 100, default=None, needed_with=_OF_CARRIERS, group="loads"
    )
    carrier_spacing: float | None = number(
        "a", "m", 2, 10_000, default=None, needed_with=_OF_CARRIERS, group="loads"
    )
    garaged: str = choice(("no", "yes"), default="no", synonyms=YES_OR_NO, group="loads")
    ropes: int = choice(range(1, 9), default=2, symbol="n", group="loads")

    @property
    def rows(self) -> list[RopewaySpan]:
        return [span for span in self.spans if isinstance(span, RopewaySpan)]

    @property
    def by_the_code(self) -> list[RopewaySpan]:
        """The spans for which no pressure is given."""
        return [] if self.qp else [span for span in self.rows if span.qp is None]

    @property
    def parked_area(self) -> float | None:
        """The cf·A of each carrier that stays on the line out of operation."""
        return self.carrier_area if self.garaged == "no" else None


def _terrains(line: RopewayLine) -> Sequence[Answer]:
    return sia.terrains(line) if line.by_the_code else []


def _heights(line: RopewayLine) -> Sequence[Answer]:
    is_lacking = any(span.height is None for span in line.by_the_code)
    return options("height", _HEIGHTS) if is_lacking else []


def _factors(line: RopewayLine) -> Sequence[Answer]:
    """Ours: 1 is the worst. We lack the guideline's table, so no other value is offered."""
    return [
        Answer("greatest", {"u": GREATEST_FACTOR}, is_offered=False),
        Answer("example", {"u": U_OF_THE_EXAMPLES}, is_offered=False),
        Answer("none", {"u": 1.0}),
    ]


def _reductions(line: RopewayLine) -> Sequence[Answer]:
    """Ours: 1 is the worst. We lack the values below that, so none is offered."""
    if all(span.cred for span in line.rows):
        return []
    return [Answer("least", {"cred": LEAST_CRED}, is_offered=False), Answer("none", {"cred": 1.0})]


QUESTIONS = {"terrain": _terrains, "height": _heights, "u": _factors, "cred": _reductions}


def _load(symbol: str) -> float:
    load: float = output(symbol, "kN", 2, kind="derived", rounding="up")
    return load


def _deflection(symbol: str) -> float:
    deflection: float = output(symbol, "m", 2, kind="derived", rounding="up")
    return deflection


class SpanResult(Record):
    """Its loads are those of one rope with its carriers."""

    length: float = repeated("L", "m")
    height: float | None = repeated("h", "m")
    altitude: float | None = repeated("H", "m")
    cred: float = repeated("c_red", "")
    qp: float = output("q_p", "kN/m²", 2, kind="given")
    qp_correlated: float = output("q_p_u", "kN/m²", 2, limit=SHEAVE_PRESSURE)
    qp_rope: float = output("q_p_r", "kN/m²", 2)
    qp_sheaves: float = output("q_p_s", "kN/m²", 2)
    rope_load: float = output("w", "kN/m", 4)
    carrier_load: float | None = output("W_c", "kN", 2, kind="derived")
    load: float = output("W", "kN", 2, rounding="up")
    load_in_operation: float = _load("W_op")
    iced_load: float | None = _load("W_ice")
    deflection: float | None = _deflection("f")
    deflection_in_operation: float | None = _deflection("f_op")
    iced_deflection: float | None = _deflection("f_ice")


class Tower(Record):
    """Or a station. Its first three loads are those of one rope with its carriers."""

    name: str = repeated("", "")
    position: float = output("s", "m", 1)
    height: float | None = repeated("h_t", "m")
    area: float | None = repeated("A_t", "m²")
    qp: float | None = output("q_p", "kN/m²", 2, kind="derived")
    qp_sheaves: float = output("q_p_s", "kN/m²", 2, kind="derived")
    load: float = _load("W_t")
    load_in_operation: float = _load("W_t_op")
    iced_load: float | None = _load("W_t_ice")
    all_ropes: float = _load("W_tot")
    own_load: float | None = _load("W_own")
    largest_load: float = _load("W_max")


class LineLoads(Result):
    largest_span_load: float = _load("W")
    largest_tower_load: float = _load("W_max")
    largest_deflection: float | None = _deflection("f")
    u: float = output("u", "", 3)
    qp_sheaves: float = output("q_p_s", "kN/m²", 2, kind="derived")
    span_load: float = _load("W")
    tower_load: float = _load("W_t")
    tower_load_total: float = _load("W_tot")
    span_load_in_operation: float = _load("W_op")
    tower_load_in_operation: float = _load("W_t_op")
    iced_span_load: float | None = _load("W_ice")
    iced_tower_load: float | None = _load("W_t_ice")
    ice_mass: float | None = output("m_ice", "kg/m", 2, kind="derived")
    span_results: list[SpanResult] = output_rows(SpanResult, covers="spans")
    towers: list[Tower] = output_rows(Tower, covers="towers", named_by="name")
