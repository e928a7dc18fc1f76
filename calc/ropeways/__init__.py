"""Ropeways: the wind on one span, and on a whole line."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import FromProject, OnPage, Specifying
from calc.core.texts import Texts
from calc.ropeways import correlation, line, line_job
from calc.ropeways.drawings import factor
from calc.ropeways.drawings.line import draw_line
from calc.ropeways.on_page import LINE_ON_PAGE
from calc.wind.codes.ch import pressure_ch

TEXTS = Texts(__name__, wind.TEXTS, pressure_ch.texts, files=("texts", "line"))

ropeway_wind = Calculator(
    "ropeway-wind",
    correlation.Ropeway,
    correlation.RopewayWind,
    correlation.correlate,
    texts=TEXTS,
    draw=factor.draw_pressures,
    example={"qp": 2.5, "u": 1.65},
    main=("qp_sheaves", "qp_rope"),
    conditions=("pressure_suits_span", "out_of_operation"),
    from_project=FromProject({"height": "top"}),
    on_page=OnPage(correlation.on_the_rope),
    further=correlation.OF_A_ROPE,
    advise=correlation.lead_to_the_line,
    table="tables/ropeway-factors/",
)
ropeway_line = Calculator(
    "ropeway-line",
    line_job.RopewayLine,
    line_job.LineLoads,
    line.load_line,
    texts=TEXTS,
    draw=draw_line,
    example={
        "qp0": 1.9,
        "terrain": "IIa",
        "u": 1.65,
        "diameter": 42,
        "cf": 1.2,
        "spans": [
            {"length": 180, "height": 12, "cred": 0.9},
            {"length": 260, "height": 22, "cred": 0.85},
        ],
    },
    main=("largest_span_load", "largest_tower_load"),
    demands=[
        name for name in line_job.LineLoads.outputs if name not in ("u", "span_results", "towers")
    ],
    questions=line_job.QUESTIONS,
    on_page=LINE_ON_PAGE,
    specifying=Specifying(size=line.length_in_words),
    from_project=FromProject(code=pressure_ch.name, beside_wind=("altitude",)),
    table="tables/ropeway-factors/",
)
