"""Drawings of wind speeds and forces."""

from calc.core.texts import Words
from calc.views.chart import Axis, Chart
from calc.views.drawing import Drawing, spread
from calc.wind.force import Surface, WindForce
from calc.wind.speed import BEAUFORT, Gust, WindSpeed, velocity_pressure


def draw_speed(wind: Gust, result: WindSpeed, words: Words) -> list[Drawing]:
    fastest = Axis("", max(40, result.speed)).ticks()[-1]
    chart = Chart(
        words("drawing.speed"),
        Axis(f"{words('name.speed')}, m/s", fastest),
        Axis(f"{words('name.pressure')}, kN/m²", velocity_pressure(wind.air_density, fastest)),
        words,
    )
    row = BEAUFORT[result.beaufort]
    low, high = float(row["from_m_s"]), float(row["below_m_s"] or fastest)
    chart.band(low, high, "warm")
    speeds = spread(0, fastest, 25)
    chart.curve([(v, velocity_pressure(wind.air_density, v)) for v in speeds], "accent")
    chart.mark((result.speed, result.pressure), f"Beaufort {result.beaufort}, {row[words.lang]}")
    return [chart]


def draw_force(surface: Surface, result: WindForce, words: Words) -> list[Drawing]:
    drawing = Drawing(words("drawing.force"), 170)
    drawing.box((40, 120), (280, 132), "faint", "ink")
    arrows = [(x, 84, 1.2) for x in spread(50, 270, 8)] + [(160, 28, 3)]
    for x, far, width in arrows if surface.cpe else []:
        tail, tip = (far, 119) if surface.cpe > 0 else (119, far)
        drawing.arrow((x, tail), (x, tip), width=width)
    drawing.text((160, 18), result.shown("force", words.lang), ink="load", symbol="F_w")
    drawing.text((40, 74), result.shown("pressure", words.lang), "start", "load", symbol="w_e")
    drawing.text((160, 152), words.amount(surface.area, "m²"), symbol="A")
    return [drawing]
