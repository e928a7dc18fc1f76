"""One path names a cell in links, flags, controls and errors: `spans.2.length`, counted from 1."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

from calc.core.texts import Words

T = TypeVar("T")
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


def cells_of(values: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each single value of inputs or results as JSON has them, by its path."""
    for name, value in values.items():
        for number, row in enumerate(value, 1) if isinstance(value, list) else [(0, value)]:
            for column, cell in row.items() if number and isinstance(row, dict) else [("", row)]:
                yield str(Path(name, number, column)), cell


def column_text(kind: str, name: str, column: str, words: Words) -> str:
    """A column's `name` or `help`: its own under its list's name, or else the general one."""
    keys = (f"{kind}.{name}.{column}", f"{kind}.{column or name}")
    return next((words(key) for key in keys if key in words), "")


def row_word(name: str, words: Words) -> str:
    """What one row of a list is: the text `row.<name>`, such as a span, or else just a row."""
    return words(f"row.{name}" if f"row.{name}" in words else "rows.row")


def row_name(name: str, number: int, words: Words) -> str:
    """Its number, unless it is always the same row and has the text `row.<name>.<number>`."""
    return words(f"row.{name}.{number}") if f"row.{name}.{number}" in words else str(number)


def runs(items: Iterable[T], number: Callable[[T], int]) -> list[list[T]]:
    """Those whose numbers follow one another stand together.

    >>> runs([1, 2, 3, 5], int)
    [[1, 2, 3], [5]]
    """
    groups = groupby(enumerate(items), lambda pair: number(pair[1]) - pair[0])
    return [[item for _, item in pairs] for _, pairs in groups]


def rows_named(name: str, numbers: Sequence[int], words: Words) -> str:
    """Three or more that follow one another are named by their first and last."""
    names = []
    for following in runs(dict.fromkeys(numbers), int):
        run = [row_name(name, number, words) for number in following]
        names += [f"{run[0]}–{run[-1]}"] if len(run) > 2 and run[0].isdigit() else run
    listed, is_one = ", ".join(names), len({*numbers}) == 1
    if f"row.{name}" in words:
        return f"{row_word(name, words) if is_one else words.label(name)} {listed}"
    return words("rows.row_of" if is_one else "rows.rows_of", list=words.label(name), row=listed)


def label(text: str, words: Words) -> str:
    """What a reader calls an input, a result, a row or a cell. Empty if there is no such thing."""
    name, row, column = parse_path(text)
    if f"name.{name}" not in words:
        return ""
    if not row:
        return words.label(name)
    whole = rows_named(name, [row], words)
    return f"{whole}, {column_text('name', name, column, words) or column}" if column else whole


def flag(name: str) -> str:
    """An input as the command knows it."""
    return "--" + name.replace("_", "-")


def named(text: str, words: Words) -> str:
    """An input as both a form and a program know it: `Length (length)`."""
    known_as = label(text, words)
    return f"{known_as} ({text})" if known_as else text
