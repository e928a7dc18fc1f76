"""One path names a cell in links, flags, controls and errors: `spans.2.length`, counted from 1."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.core.texts import Words

_CELL = re.compile(r"(\w+)\.([1-9][0-9]{0,5})(?:\.(\w+))?", re.ASCII)


class Path(NamedTuple):
    """An input or a result or, with a `row`, a part of one. A list of numbers has no columns."""

    name: str
    row: int = 0
    column: str = ""

    def __str__(self) -> str:
        return ".".join(map(str, filter(None, self)))


@lru_cache(maxsize=2048)
def parse_path(text: str) -> Path:
    """Anything that is not the path of a cell is taken for a name.

    >>> parse_path("spans.2.length"), parse_path("spans.0")
    (Path(name='spans', row=2, column='length'), Path(name='spans.0', row=0, column=''))
    """
    cell = _CELL.fullmatch(text)
    return Path(cell[1], int(cell[2]), cell[3] or "") if cell else Path(text)


def column_text(kind: str, name: str, column: str, words: Words) -> str:
    """A column's `name` or `help`: its own under its list's name, or else the general one."""
    keys = (f"{kind}.{name}.{column}", f"{kind}.{column or name}")
    return next((words(key) for key in keys if key in words), "")


def label(text: str, words: Words) -> str:
    """What a reader calls an input, a result, a row or a cell. Empty if there is no such thing."""
    name, row, column = parse_path(text)
    if f"name.{name}" not in words:
        return ""
    if not row:
        return words(f"name.{name}")
    whole = words("rows.row_of", list=words(f"name.{name}"), row=row)
    return f"{whole}, {column_text('name', name, column, words) or column}" if column else whole


def named(text: str, words: Words) -> str:
    """An input as both a form and a program know it: `Length (length)`."""
    known_as = label(text, words)
    return f"{known_as} ({text})" if known_as else text
