"""What every check of a force against a resistance shares."""

from collections.abc import Callable

from calc.core.check.formula import DEFINITION, formula
from calc.core.numbers import decimals_apart
from calc.core.texts import Words


@formula("eta", "", DEFINITION, limit=1)
def utilisation(F_d: float, F_Rd: float) -> float:
    return F_d / F_Rd


def beyond(value: float, limit: float, decimals: int) -> Callable[[Words], str]:
    """A value for a note, with enough decimals to be seen to differ from its limit."""
    return lambda words: words.number(value, decimals_apart(value, limit, decimals))
