"""Cables on the site."""

from calc.cables import cable_span, sketches
from calc.views.subject import Check, Subject

# A taut cable is a parabola: H³ − 5·H² = 5000·0.1²·10²/24 gives H = 8.143 kN.
_TAUT = cable_span(span=10, stiffness=5000, pretension=5, vertical_load=0.1, loads="design")
_SLACK = cable_span(span=100, length=110, stiffness=100_000, vertical_load=0.1, loads="design")

SUBJECT = Subject(
    __package__,
    place=50,
    calculators=[cable_span],
    sketches={cable_span.name: sketches.span},
    checks=[
        Check("own", _TAUT, "start_horizontal", 8.143),
        Check("own", _SLACK, "force", 8.550),
        Check("own", _SLACK, "sag", 20.04),
    ],
)
