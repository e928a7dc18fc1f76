"""The inputs and results of a cable's span."""

from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, number
from calc.core.resolve.questions import options
from calc.products.ropes import EXPANSION

LOADS = ("design", "characteristic")
FACTORED = options("loads", LOADS)


class Span(Inputs):
    span: float = number("l", "m", 0, 3000)
    rise: float = number("h", "m", -2000, 2000, default=0.0)
    stiffness: float = number("EA", "kN", 10, 100_000_000)
    pretension: float | None = number("P_0", "kN", 0, 10_000, default=None, when={"start": "pull"})
    length: float | None = number("L_c", "m", 0.1, 10_000, default=None, when={"start": "length"})
    sag: float | None = number("f_0", "m", 0.001, 1000, default=None, when={"start": "sag"})
    vertical_load: float = number("g", "kN/m", -100, 100)
    wind_load: float = number("w", "kN/m", -100, 100, default=0.0)
    loads: str = choice(LOADS, default=None, group="more")
    resistance: float | None = number("F_Rd", "kN", 0.01, 100_000, default=None)
    temperature_change: float = number("DeltaT", "K", -150, 150, default=0.0, group="more")
    expansion: float = number("alpha", "1/K", 0, 0.0003, default=EXPANSION, group="more")
    support_stiffness: float | None = number("k", "kN/m", 1, 1e12, default=None, group="more")


class SpanForces(Result):
    force: float = output("F", "kN", 2)
    sag: float | None = output("f", "m", 3)
    sag_along_load: float | None = output("f_q", "m", 3)
    start_horizontal: float = output("", "kN", 2)
    start_vertical: float = output("", "kN", 2)
    start_lateral: float = output("", "kN", 2)
    end_horizontal: float = output("", "kN", 2)
    end_vertical: float = output("", "kN", 2)
    end_lateral: float = output("", "kN", 2)
    unstretched_length: float = output("L_0", "m", 3)
    utilisation: float | None = output("eta", "", 2, limit=1)
