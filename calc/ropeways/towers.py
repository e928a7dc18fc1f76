"""The stations and towers of a line: the wind from the ropes, and the wind on each itself."""

import re
from collections.abc import Sequence
from itertools import accumulate

from calc.core.check.formula import Formula, Quantity, formula, larger
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.ropeways.line_job import RopewayLine, RopewaySpan, SpanResult, Tower
from calc.ropeways.spans import (
    ICED,
    LINE,
    OPERATING,
    OUT,
    SUBSCRIPTS,
    Cases,
    SpanCase,
    worked_in_the_worst,
)
from calc.wind.codes.ch import pressure as sia

STATIONS = ("valley station", "top station")
# How the first row of a list of towers may begin, in the three languages.
_FIRST_STATION = re.compile(
    r"(tal|berg)(station)?\b|(valley|bottom|lower|top|upper) station|(gare|station) (aval|amont)",
    re.IGNORECASE,
)


@formula("W_t", "kN", LINE, name="one_rope")
def tower_load(W_1: float, W_2: float) -> float:
    """Half of each neighbouring span. A station has only one."""
    return (W_1 + W_2) / 2


@formula("W_t", "kN", LINE, name="one_rope")
def laden_tower_load(W_1: float, W_2: float, W_c_1: float, W_c_2: float, W_k: float) -> float:
    """Ours: a whole carrier, Wk, where that is more than the tower's share of the spread ones."""
    return (W_1 + W_2) / 2 + larger(W_k - (W_c_1 + W_c_2) / 2, 0)


@formula("W_tot", "kN", LINE)
def all_ropes(n: float, W_t: float) -> float:
    """Each rope with its carriers, and none shielded by another."""
    return n * W_t


@formula("W_own", "kN", LINE)
def own_load(q_p: float, A_t: float) -> float:
    """Ours: the structure's pressure at its top, unreduced, on its cf·A = At in m²."""
    return q_p * A_t


@formula("W_max", "kN", LINE)
def largest_load(n: float, W_t: float, W_own: float) -> float:
    """Ours: all ropes in the worst case, with the full wind on the tower itself."""
    return n * W_t + W_own


@formula("q_p_s", "kN/m²", LINE, name="qp_sheaves")
def higher_neighbour(q_1: float, q_2: float) -> float:
    """Ours: a tower's sheaves take the higher pressure of its two spans."""
    return larger(q_1, q_2)


_REPORTED = Quantity("qp", "q_p", "kN/m²", LINE)
_NAMES = {OUT: "one_rope", OPERATING: "one_rope_in_operation", ICED: "one_rope_iced"}
_SHARING: dict[tuple[Formula[...], str], Formula[...]] = {
    (each, case): each.as_(name, f"W_t{SUBSCRIPTS[case]}")
    for each in (tower_load, laden_tower_load)
    for case, name in _NAMES.items()
}
_WITH_ITSELF = {
    c: largest_load.as_("largest_load", "W_max", W_t=f"W_t{s}") for c, s in SUBSCRIPTS.items()
}
_ROPES_ALONE = {
    c: all_ropes.as_("largest_load", "W_max", W_t=f"W_t{s}") for c, s in SUBSCRIPTS.items()
}
_ROPES_ALONE[OUT] = all_ropes


def names(line: RopewayLine) -> list[str]:
    """A tower has its span's number. A line runs uphill, unless its altitudes say otherwise."""
    first = line.rows[0].tower or ""
    if len(line.rows) > 1 and _FIRST_STATION.match(first):
        raise InputError("spans.1.tower", "station_at_the_end", name=first)
    altitudes = [span.altitude for span in line.rows if span.altitude is not None]
    start, end = STATIONS[::-1] if altitudes and altitudes[0] > altitudes[-1] else STATIONS
    usual = [*map(str, range(1, len(line.rows))), end]
    return [start, *(span.tower or name for span, name in zip(line.rows, usual, strict=True))]


def load_towers(
    line: RopewayLine, spans: Sequence[SpanResult], cases: Sequence[Cases], sheet: Sheet
) -> list[Tower]:
    ends: list[RopewaySpan | None] = [None, *line.rows]
    positions = accumulate((span.length for span in spans), initial=0.0)
    sheaves = [0, *(span.qp_sheaves for span in spans), 0]
    nothing = dict.fromkeys(cases[0], SpanCase(0))
    around, towers = [nothing, *cases, nothing], []
    for at, (name, position, end) in enumerate(zip(names(line), positions, ends, strict=True)):
        own = sheet.row("towers", at + 1)
        shares = {case: _share(case, around[at][case], around[at + 1][case]) for case in nothing}
        loads = worked_in_the_worst(shares, own)
        worst, qp, itself = max(loads, key=loads.__getitem__), None, None
        if end and end.tower_area:
            qp = _pressure(line, at, own)
            itself = own.step(own_load, qp, end.tower_area)
            largest = own.step(_WITH_ITSELF[worst], line.ropes, loads[worst], itself)
        else:
            largest = own.step(_ROPES_ALONE[worst], line.ropes, loads[worst])
        tower = Tower(
            name=name,
            position=position,
            height=end.tower_height if end else None,
            area=end.tower_area if end else None,
            qp=qp,
            qp_sheaves=own.step(higher_neighbour, sheaves[at], sheaves[at + 1]),
            load=loads[OUT],
            load_in_operation=loads[OPERATING],
            iced_load=loads.get(ICED),
            all_ropes=all_ropes(line.ropes, loads[OUT]),
            own_load=itself,
            largest_load=largest,
        )
        towers.append(tower)
    return towers


def _share(case: str, before: SpanCase, after: SpanCase) -> tuple[Formula[...], tuple[float, ...]]:
    """A whole carrier stands in the higher pressure of the two spans."""
    loads, whole = (before.load, after.load), max(before.carrier, after.carrier)
    if 2 * whole > before.carriers + after.carriers:
        return _SHARING[laden_tower_load, case], (*loads, before.carriers, after.carriers, whole)
    return _SHARING[tower_load, case], loads


def _pressure(line: RopewayLine, number: int, sheet: Sheet) -> float:
    """Ours: the higher of its two spans', which is a given one or the code's at its top."""
    neighbours = line.rows[number - 1 : number + 1]
    given, by_the_code = [span.qp or line.qp or 0 for span in neighbours], 0.0
    if not all(given):
        if (height := neighbours[0].tower_height) is None:
            raise InputError(f"spans.{number}.tower_height", "needed_for_tower")
        assert line.qp0 and line.terrain
        by_the_code = sia.at_height(line.qp0, line.terrain, height, sheet).qp
    return sheet.take(_REPORTED, max(given)) if max(given) > by_the_code else by_the_code
