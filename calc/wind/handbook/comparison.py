"""The codes side by side, for one height and, as far as they allow, one wind."""

from itertools import cycle

from calc.core.present.result import Result
from calc.core.texts import Words
from calc.views.chart import Chart
from calc.views.drawing import Ink
from calc.views.tables import page_texts
from calc.wind.codes import CODES
from calc.wind.drawings.profile import pressure_chart, profile
from calc.wind.handbook.code_pages import all_pages

HEIGHT = 10
_TOP = 50
_INKS: list[Ink] = ["ink", "accent", "good", "load", "warm"]
_DASHES = ["", "7 3", "2 3", "9 3 2 3"]


def results() -> list[Result]:
    """Open country in each code's own terms. The recommended values come first."""
    sites = {name: pages.open_country for name, pages in all_pages().items()}
    names = sorted(CODES, key=lambda name: (CODES[name].is_national, CODES[name].family))
    return [CODES[name].calculator.run({**sites[name], "height": HEIGHT}) for name in names]


def chart(lang: str) -> Chart:
    sites = results()
    curves = [profile(result, _TOP) for result in sites]
    title = Words(page_texts("calc.wind"), lang)("comparison.chart")
    drawing = pressure_chart(title, max(each[-1][0] for each in curves), _TOP, sites[0].words(lang))
    for result, curve, ink, dash in zip(sites, curves, cycle(_INKS), cycle(_DASHES)):
        drawing.curve(curve, ink, 2, dash)
        drawing.key(result.words(lang)("title"), ink, dash)
    return drawing
