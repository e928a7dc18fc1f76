"""The pressures on ropes and sheave trains against the site's pressure, and the procedure."""

from calc.core.texts import Words
from calc.ropeways import correlation
from calc.ropeways.correlation import ROPE_MINIMUM, SHEAVE_PRESSURE, Ropeway, RopewayWind
from calc.views.chart import Axis, Chart
from calc.views.drawing import Drawing
from calc.views.typeset import Line


def draw_pressures(ropeway: Ropeway, result: RopewayWind, words: Words) -> list[Drawing]:
    u, own = result.u, result.qp_structure
    site = Axis(f"{words('name.qp')}, kN/m²", max(1.15 * own, 1.6 * ROPE_MINIMUM * u))
    end = site.ticks()[-1]
    up = Axis("kN/m²", correlation.qp_correlated(end, u))
    chart = Chart(words("drawing.pressures"), site, up, words)
    jump, knee = SHEAVE_PRESSURE * u, ROPE_MINIMUM * u
    pressures = [(qp, correlation.qp_correlated(qp, u)) for qp in (0, jump, jump + 1e-6, knee, end)]
    chart.band(0, knee, "warm", 0.1)
    left, top = chart.at((0, up.ticks()[-1]))
    chart.text((left + 5, top + 15), words("drawing.minimum_governs"), "start", "warm")
    chart.curve(pressures, "faint", 1, "2 3")
    chart.curve([(qp, correlation.qp_rope(q)) for qp, q in pressures], "accent", 3)
    chart.curve([(qp, correlation.sheave_pressure(q)) for qp, q in pressures], "good", 2, "6 4")
    chart.key(words("name.qp_rope"), "accent")
    chart.key(words("name.qp_sheaves"), "good", "6 4")
    chart.key(words("name.qp_correlated"), "faint", "2 3")
    chart.mark((own, result.qp_sheaves))
    chart.mark((own, result.qp_rope), words("drawing.this_job"))
    return [chart]


def draw_procedure(words: Words) -> Drawing:
    drawing = Drawing(words("drawing.procedure"), 268)
    in_symbols, limit = Line(words.lang).in_symbols, words.number(SHEAVE_PRESSURE, 1)
    correlated, ropes = in_symbols(correlation.qp_correlated), in_symbols(correlation.qp_rope)
    sheaves = f"qp,u ≤ {limit}: {limit} kN/m²", words("drawing.else_ropes")

    def stage(left: float, right: float, top: float, *lines: str) -> None:
        drawing.box((left, top), (right, top + 12 + 17 * len(lines)), "accent", "accent", 0.08)
        for index, text in enumerate(lines):
            drawing.text(((left + right) / 2, top + 19 + 17 * index), text)

    stage(20, 300, 2, words("name.qp"), words("drawing.origins"))
    stage(2, 150, 84, words("drawing.structures"), "qp")
    stage(166, 318, 84, words("drawing.correlate"), f"qp,u = {correlated}")
    stage(2, 150, 184, words("drawing.ropes"), ropes, "EN 12930")
    stage(166, 318, 184, words("drawing.sheaves"), *sheaves, "EN 13223")
    for x in (76, 242):
        drawing.arrow((x, 48), (x, 83), "ink")
    drawing.arrow((242, 130), (242, 183), "ink")
    drawing.arrow((190, 130), (100, 183), "ink")
    return drawing
