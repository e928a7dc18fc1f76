"""The cells of a pasted table, and the columns that they may stand in."""

import csv
import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from calc.core.errors import InputError, Way
from calc.core.numbers import read_number
from calc.core.paths import column_text
from calc.core.resolve.fields import NOTHING, Field, Rows, as_line
from calc.core.resolve.typed_numbers import DECIMAL, doubtful_mark
from calc.core.texts import Words
from calc.core.units import is_unit

Table = list[list[str]]
Cells = dict[str, object]  # a row's, by column. In a list of numbers, the one column is "".
HEADER_ROWS = 6  # a header, and the titles above it

_LINE = re.compile(r'((?:"[^"\r\n]*"|[^|\r\n])*+)(?:\r\n|[|\r\n])')
# Numbers with only spaces between, of which none could be the thousands of the one before.
_SPACED = re.compile(r"\d+(?:[.,]\d+)?(?: +(?!\d{3}\b)\d+(?:[.,]\d+)?)+")


class PastedColumn(NamedTuple):
    name: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name


LABEL = PastedColumn("#")  # It only names or numbers the rows.


def check_count(item: Rows, count: int) -> None:
    if count > item.most:
        raise InputError(item.name, "too_many_rows", most=item.most)


def split(item: Rows, text: str, is_a_header: Callable[[list[str]], bool]) -> Table:
    """A comma parts cells only under a header that it parts, since it may be a decimal mark.

    A row ends with its last filled cell.
    """
    lines = _LINE.findall(text if text.endswith(("\n", "\r", "|")) else f"{text}\n")
    filled = [line.strip() for line in lines if line.strip(" \t;,")]
    if len(filled) > 2 * (item.most + HEADER_ROWS):
        check_count(item, len(filled))
    top = filled[:HEADER_ROWS]
    mark = next((each for each in "\t;" if any(each in line for line in lines if line.strip())), "")
    if not mark and any(is_a_header(line.split(",")) for line in top if "," in line):
        mark = ","
    elif not mark and top and _SPACED.fullmatch(top[0]):
        return [line.split() for line in lines]
    try:
        reader = partial(csv.reader, delimiter=mark or ";", skipinitialspace=True)
        table = [[cell.strip() for cell in next(reader([line]))] for line in lines]
    except csv.Error:
        raise InputError(item.name, "not_rows") from None
    table = [["" if cell in NOTHING else cell for cell in row] for row in table]
    for row in table:
        while row and not row[-1]:
            row.pop()
    return table


def width_of(table: Table) -> int:
    return max(map(len, table), default=0)


def cells_at(table: Table, at: int) -> list[str]:
    return [row[at] if at < len(row) else "" for row in table]


def is_measure(cell: str) -> bool:
    number = read_number(cell)
    return number is not None and (not number[1] or is_unit(number[1]))


def can_hold(column: Field, cells: Sequence[str]) -> bool:
    return all(column.takes(cell) if cell else not column.needed for cell in cells)


def with_its_unit(text: str, unit: str) -> str:
    number = read_number(text)
    return f"{text} {unit}" if unit and number and not number[1] else text


def ungrouped(texts: Sequence[str]) -> list[str]:
    """Beside `85,4`, the point in `1.240` groups thousands."""
    plain = (text for text in texts if read_number(text) and not doubtful_mark(text))
    marks = {mark for text in plain for mark in DECIMAL.findall(text)}
    if len(marks) != 1:
        return [*texts]
    (other,) = {".", ","} - marks
    return [text.replace(other, "", 1) if doubtful_mark(text) == other else text for text in texts]


def column_label(item: Rows, name: str) -> Callable[[Words], str]:
    return partial(column_text, "name", item.name, name)


def read_as(item: Rows, text: Callable[[Words], str], header: Sequence[object], body: Table) -> Way:
    """A way out of a refusal: the table again, under this header."""
    lines = [[*map(str, header[: width_of(body)])], *body]
    return Way(text, {item.name: "\n".join(map(as_line, lines))})
