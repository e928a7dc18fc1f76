"""Ropeways: wind out of operation."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import Siting
from calc.core.texts import Texts
from calc.ropeways import correlation, drawings, line
from calc.ropeways.line_drawing import draw_line

TEXTS = Texts(__name__, wind.TEXTS)

ropeway_wind = Calculator(
    "ropeway-wind",
    correlation.Ropeway,
    correlation.RopewayWind,
    correlation.correlate,
    texts=TEXTS,
    draw=drawings.draw_pressures,
    example={"qp": 2.5, "u": 1.65},
    main=("qp_sheaves", "qp_rope"),
    conditions=("u_from_guideline", "pressure_suits_span", "out_of_operation"),
    table="tables/ropeway-factors/",
)
ropeway_line = Calculator(
    "ropeway-line",
    line.Line,
    line.LineLoads,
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
    main=("span_load", "tower_load"),
    conditions=("u_from_guideline", "heights_even", "flat_ground", "one_rope", "out_of_operation"),
    siting=Siting(code="pressure-ch", inputs=("qp0", "terrain", "altitude")),
    table="tables/ropeway-factors/",
)
