"""Our reading of SIA 261, annex C, whose strips are a tenth of the wall long. Lengths are in m."""

from calc.core.check.formula import Source, formula, larger, smaller
from calc.core.check.sheet import Sheet
from calc.wind.code import Lengths

READING = Source("ch_walls", "derived")


@formula("l_A", "m", READING)
def length_a(e: float, d: float) -> float:
    """Ours: the Eurocode's e/5, but at least a tenth of the wall's length d. All in m."""
    return smaller(larger(e / 5, d / 10), d)


@formula("l_B", "m", READING)
def length_b(e: float, d: float, l_A: float) -> float:
    """From zone A up to e, on a wall of d m."""
    return larger(smaller(e, d) - l_A, 0)


@formula("l_C", "m", READING)
def length_c(e: float, d: float, l_A: float) -> float:
    """The rest of a wall of d m, beyond e and zone A."""
    return d - larger(e, l_A)


def lengths(e: float, d: float, has_b: bool, has_c: bool, sheet: Sheet) -> Lengths:
    a = sheet.step(length_a, e, d)
    b = sheet.step(length_b, e, d, a) if has_b else None
    return a, b, sheet.step(length_c, e, d, a) if has_c else None
