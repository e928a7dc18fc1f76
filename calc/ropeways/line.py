"""A whole line: each span by the guideline's steps, then each tower, and what they rest on."""

from collections import Counter
from collections.abc import Sequence

from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import within
from calc.core.texts import Words, beyond
from calc.ropeways import correlation
from calc.ropeways.line_job import LineLoads, RopewayLine, RopewaySpan, SpanResult, Tower
from calc.ropeways.spans import (
    DEFLECTIONS,
    IN_OPERATION,
    OPERATING_PRESSURE,
    ice_mass,
    load_span,
)
from calc.ropeways.towers import load_towers
from calc.wind.codes.ch import pressure as sia

SHORTEST_SPAN = 5  # m. Ours: a shorter one is most likely a slip.
GREATEST_DEFLECTION = 10  # % of the span. Ours, as for a cable: beyond it the parabola fails.


def load_line(line: RopewayLine, sheet: Sheet) -> LineLoads:
    """The wind on every span and every tower of a ropeway: out of operation, in it, and iced."""
    if line.by_the_code and line.qp0 is None:
        raise InputError("qp0", "needed_for_span")
    u, ice = correlation.factor(line, sheet), None
    sheet.take(OPERATING_PRESSURE, IN_OPERATION)
    if line.ice_thickness is not None and line.ice_density:
        ice = sheet.step(ice_mass, line.ice_thickness, line.diameter, line.ice_density)
    loaded = [
        load_span(line, span, u, sheet.row("spans", n)) for n, span in enumerate(line.rows, 1)
    ]
    spans, cases = [each for each, _ in loaded], [each for _, each in loaded]
    towers = load_towers(line, spans, cases, sheet)
    on_spans = [max(each.load for each in case.values()) for case in cases]
    on_towers = [tower.largest_load for tower in towers]
    sheet.governs("spans", 1 + on_spans.index(max(on_spans)))
    sheet.governs("towers", 1 + on_towers.index(max(on_towers)))

    _remark_on_the_wind(line, sheet)
    _remark_on_the_ropes(line, spans, sheet)
    _remark_on_the_towers(towers, sheet)
    return LineLoads(
        largest_span_load=max(on_spans),
        largest_tower_load=max(on_towers),
        largest_deflection=max(map(worst_deflection, spans)) or None,
        u=u,
        qp_sheaves=max(tower.qp_sheaves for tower in towers),
        span_load=max(span.load for span in spans),
        tower_load=max(tower.load for tower in towers),
        tower_load_total=max(tower.all_ropes for tower in towers),
        span_load_in_operation=max(span.load_in_operation for span in spans),
        tower_load_in_operation=max(tower.load_in_operation for tower in towers),
        iced_span_load=max(span.iced_load or 0 for span in spans) or None,
        iced_tower_load=max(tower.iced_load or 0 for tower in towers) or None,
        ice_mass=ice,
        span_results=spans,
        towers=towers,
    )


def worst_deflection(span: SpanResult) -> float:
    """It is 0 without a tension."""
    return max(getattr(span, name) or 0.0 for name in DEFLECTIONS.values())


def _remark_on_the_wind(line: RopewayLine, sheet: Sheet) -> None:
    by_the_code, limit = line.by_the_code, sia.HIGHEST_ALTITUDE
    sia.name_the_place(line.place, sheet)
    if by_the_code:
        assert line.qp0
        sia.judge_the_map(line.qp0, sheet)
        sheet.condition("heights_even")
    else:
        sheet.unused("own_pressures", "qp0", "terrain")
    if len(by_the_code) < len(line.rows):
        sheet.condition("pressure_at_the_line")
        correlation.from_a_report(line, sheet)
    elif line.density_included == "no":  # Only a report's pressure is in question.
        sheet.idle.add("density_included")
    for number, span in enumerate(line.rows, 1):
        row, altitude = sheet.row("spans", number), span.altitude
        altitude = line.altitude if altitude is None else altitude
        if span in by_the_code:
            sia.judge_the_altitude(altitude, sheet if span.altitude is None else row)
        elif altitude is not None and altitude > limit:
            sheet.condition("from_a_wind_report", limit=limit)
        _doubt_its_own_pressure(line, span, row)
    for name in ("qp", "height", "cred", "altitude"):
        if all(getattr(span, name) is not None for span in line.rows):
            sheet.unused("every_span_its_own", name)


def _doubt_its_own_pressure(line: RopewayLine, span: RopewaySpan, sheet: Sheet) -> None:
    """It is used even where it is lower than what the span would otherwise take."""
    if span.qp is None:
        return
    if line.qp and span.qp < line.qp:
        sheet.warn("below_the_line", own=span.qp, qp=line.qp)
    elif line.qp0 and line.terrain:
        qp = sia.at_height(line.qp0, line.terrain, span.height or 0, Sheet()).qp
        if span.qp < qp:
            sheet.warn("below_the_code", own=span.qp, qp=qp)


def _remark_on_the_ropes(line: RopewayLine, spans: Sequence[SpanResult], sheet: Sheet) -> None:
    sheet.note("own_coefficients")
    sheet.remark("doubt", "in_operation", q=IN_OPERATION)
    sharing = {span.length for span in line.rows if span.cred is None}
    if len(sharing) > 1 and line.cred and line.cred < 1:
        sheet.condition("one_cred", length=min(sharing))
    if line.carrier_area is None:
        sheet.condition("no_carriers")
        sheet.idle.add("garaged")
        if line.garaged == "yes":
            sheet.unused("no_carriers", "garaged")
    elif line.parked_area is None:
        sheet.condition("garaged")
    sheet.condition("no_ice" if line.ice_thickness is None else "own_ice")
    if line.tension:
        sheet.condition("least_tension")
    for number, span in enumerate(spans, 1):
        if span.length < SHORTEST_SPAN:
            sheet.row("spans", number).warn("very_short", limit=SHORTEST_SPAN)
        if not within(share := 100 * worst_deflection(span) / span.length, GREATEST_DEFLECTION):
            shown, limit = beyond(share, GREATEST_DEFLECTION, 0), GREATEST_DEFLECTION
            sheet.row("spans", number).outside_scope("deflects_too_far", share=shown, limit=limit)


def _remark_on_the_towers(towers: Sequence[Tower], sheet: Sheet) -> None:
    for name, count in Counter(tower.name for tower in towers).items():
        if count > 1:
            sheet.warn("same_name", name=name)
    if all(tower.own_load is None for tower in towers):
        sheet.condition("no_own_wind")
        return
    if bare := [tower.name for tower in towers[1:-1] if tower.own_load is None]:
        sheet.warn("some_own_wind", towers=", ".join(bare))
    sheet.condition("stations_own_wind" if towers[-1].own_load is None else "station_own_wind")


def length_in_words(line: RopewayLine, words: Words) -> str:
    return words.amount(round(sum(span.length for span in line.rows), 3), "m")
