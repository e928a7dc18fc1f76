"""Numbers as people type them and as they read them."""

import math
import re
from functools import lru_cache
from typing import Literal

Rounding = Literal["nearest", "down", "up"]

# Below this, a value is floating-point dust, and a difference is no difference.
TINY = 1e-9
_MOST_DECIMALS = 10

_TYPED = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?[.,]?)"
    r"(?P<exponent>[eE][+-]?[0-9]{1,3})? *(?P<unit>[^0-9 .,_+-].*)?"
)
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<group>[.,' ])[0-9]{3}(?:(?P=group)[0-9]{3})*)"
    r"(?:(?!(?P=group))[.,](?P<fraction>[0-9]*))?"
)
_LOOKALIKES = str.maketrans("−–’ʼ\u00a0\u202f\u2009", "--''   ")


@lru_cache(maxsize=4096)
def read_number(text: str) -> tuple[float, str] | None:
    """The number in a text and the unit after it, or None if there is no such number.

    A lone comma or point is always the decimal mark.

    >>> read_number("1.234,5 mm"), read_number("1,234"), read_number("1_0")
    ((1234.5, 'mm'), (1.234, ''), None)
    """
    typed = _TYPED.fullmatch(text.translate(_LOOKALIKES).strip())
    if not typed:
        return None
    digits = typed["digits"].replace(",", ".")
    if not digits.replace(".", "", 1).isdigit():
        grouped = _GROUPED.fullmatch(typed["digits"])
        if not grouped:
            return None
        digits = f"{grouped['whole'].replace(grouped['group'], '')}.{grouped['fraction'] or 0}"
    value = float(typed["sign"] + digits + (typed["exponent"] or ""))
    return (value, typed["unit"] or "") if math.isfinite(value) else None


def within(value: float, limit: float) -> bool:
    """At most the limit, forgiving floating-point dust."""
    return value <= limit + TINY


def plain(value: float) -> str:
    """The shortest text that reads back as the same number: for links and files."""
    return repr(value + 0).removesuffix(".0")


@lru_cache(maxsize=4096)
def significant(value: float, digits: int = 4) -> str:
    """Round to significant digits, with no exponent, no trailing zeros and no dust."""
    if -TINY < value < TINY:
        return "0"
    text = f"{value:.{digits}g}"
    if "e" not in text:
        return text
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def fixed(value: float, decimals: int, rounding: Rounding = "nearest") -> str:
    """Round as on paper: 0.675 gives 0.68, whichever side of it the float lies on."""
    scaled = (
        abs(value) * 10**decimals + {"nearest": 0.5 + TINY, "down": TINY, "up": 1 - TINY}[rounding]
    )
    size = math.floor(scaled) / 10**decimals
    return f"{-size if value < 0 and size else size:.{decimals}f}"


def decimals_apart(
    value: float,
    limit: float,
    decimals: int,
    rounding: Rounding = "nearest",
    *,
    both: Rounding | None = None,
) -> int:
    """The fewest decimals at which a value is still seen on its own side of a limit.

    With `both`, the limit is shown rounded that way to as many.

    >>> decimals_apart(1.004, 1, 2), decimals_apart(0.996, 1, 2), decimals_apart(0.2996, 0.2997, 3)
    (3, 2, 4)
    """
    over = value > limit + TINY
    for enough in range(decimals, _MOST_DECIMALS):
        shown_limit = float(fixed(limit, enough, both)) if both else limit
        if (float(fixed(value, enough, rounding)) > shown_limit + TINY / 10) == over:
            return enough
    return _MOST_DECIMALS


def decimal_mark(lang: str) -> str:
    return "." if lang == "en" else ","


def localise(number: str, lang: str) -> str:
    """Give a formatted number the language's decimal mark and a real minus."""
    return number.replace("-", "−").replace(".", decimal_mark(lang))
