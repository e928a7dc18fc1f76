"""The four codes side by side, for one height and, as far as they allow, one wind."""

from calc import wind
from calc.core.result import Result
from calc.core.texts import Words
from calc.views.chart import Axis, Chart
from calc.views.drawing import Ink
from calc.views.tables import page_texts
from calc.wind.profile_drawing import profile

HEIGHT = 10
_TOP = 50
_LINES: list[tuple[Ink, str]] = [
    ("ink", ""),
    ("accent", "7 3"),
    ("good", "2 3"),
    ("load", "9 3 2 3"),
]


def results() -> list[Result]:
    """Open country in each code's own terms, in its zone nearest to 25 m/s."""
    return [
        wind.pressure_en(vb=25, terrain="II", height=HEIGHT),
        wind.pressure_de(zone=2, method="profile", terrain="II", height=HEIGHT),
        wind.pressure_fr(region=2, terrain="II", height=HEIGHT),
        wind.pressure_ch(qp0=0.9, terrain="IIa", height=HEIGHT),
    ]


def chart(lang: str) -> Chart:
    words = wind.pressure_en.words(lang)
    curves = [profile(result, _TOP) for result in results()]
    drawing = Chart(
        Words(page_texts(__package__), lang)("comparison.chart"),
        Axis(f"{words('name.qp')}, kN/m²", max(curve[-1][0] for curve in curves)),
        Axis(f"{words('name.height')}, m", _TOP),
        words,
    )
    for result, curve, (ink, dash) in zip(results(), curves, _LINES, strict=True):
        drawing.curve(curve, ink, 2, dash)
        drawing.key(result.words(lang)("title"), ink, dash)
    return drawing
