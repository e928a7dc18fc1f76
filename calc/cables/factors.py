"""Design values from a cable's characteristic loads."""

from calc.cables.job import Span
from calc.core.check.formula import Source, factored
from calc.core.check.sheet import Sheet
from calc.wind.constants import GAMMA_G, GAMMA_Q

_FACTORED = factored.cited(Source("cable_factors", "derived"))
design_vertical = _FACTORED.as_("design_vertical", "g_d", "kN/m", F_k="g")
design_wind = _FACTORED.as_("design_wind", "w_d", "kN/m", gamma="gamma_Q", F_k="w")
design_cooling = _FACTORED.as_("design_cooling", "DeltaT_d", "K", gamma="gamma_Q", F_k="DeltaT")


def design_values(span: Span, sheet: Sheet) -> Span:
    """Weight is permanent. Uplift, wind and cooling are variable, and warming only relieves."""
    if span.loads == "design":
        sheet.note("loads_as_design")
        return span
    g, w, DeltaT = span.vertical_load, span.wind_load, span.temperature_change
    if g > 0:
        sheet.condition("vertical_is_permanent")
    return span.but(
        vertical_load=sheet.step(design_vertical, GAMMA_G if g > 0 else GAMMA_Q, g) if g else 0.0,
        wind_load=sheet.step(design_wind, GAMMA_Q, w) if w else 0.0,
        temperature_change=sheet.step(design_cooling, GAMMA_Q, DeltaT) if DeltaT < 0 else 0.0,
    )
