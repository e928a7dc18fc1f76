"""Any cable, as an elastic catenary."""

from calc.cables import drawings, job, span
from calc.core.calculator import Calculator
from calc.core.texts import CORE_TEXTS, Texts

TEXTS = Texts(__name__, CORE_TEXTS)

cable_span = Calculator(
    "cable-span",
    job.Span,
    job.SpanForces,
    span.solve_span,
    texts=TEXTS,
    draw=drawings.draw_span,
    example={
        "span": 8,
        "rise": 2,
        "stiffness": 1278,
        "pretension": 0.5,
        "vertical_load": 0.24,
        "wind_load": 0.4,
    },
    main=("sag", "force", "utilisation"),
    questions={"loads": lambda span: job.FACTORED},
    conditions=("static_and_even",),
    table="tables/greening-cables/",
)
