"""A size in one cell: `120 x 150`, `1,2 m × 1,5 m`, `Ø 120`."""

import re
from typing import NamedTuple

from calc.core.numbers import read_number
from calc.schedule.recognise.vocabulary import LONGEST
from calc.schedule.table import text_of

_ROUND = re.compile(
    r"(?:[Øø⌀∅]|dn|dm|d|rund|rond|round)\s*=?\s*(\d.*)|(\d.*?)\s*(?:[Øø⌀∅]|rund|rond|round)", re.I
)
_SIDES = re.compile(r"(\d[^x×*/]*)[x×*/]\s*(\d[^x×*/]*)", re.IGNORECASE)


class Size(NamedTuple):
    """Its sides as text, each with the unit that the cell states. A round one has no second."""

    first: str
    second: str | None


def read_size(cell: object) -> Size | None:
    """
    >>> read_size("1200x1500 mm"), read_size("Ø 90")
    (Size(first='1200 mm', second='1500 mm'), Size(first='90', second=None))
    """
    text = text_of(cell)[:LONGEST]
    if (found := _ROUND.fullmatch(text)) and read_number(diameter := found[1] or found[2]):
        return Size(diameter, None)
    sides = _SIDES.fullmatch(text)
    first, second = (side.strip() for side in sides.groups()) if sides else ("", "")
    one, other = read_number(first), read_number(second)
    if not (one and other):
        return None
    return Size(first if one[1] else f"{first} {other[1]}".strip(), second)


def is_size(cell: object) -> bool:
    return isinstance(cell, str) and read_size(cell) is not None
