"""A spreadsheet as it came in, and the limits on its size."""

import errno
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from textwrap import shorten
from typing import NamedTuple

from calc.core.numbers import plain
from calc.core.resolve.fields import NOTHING
from calc.core.texts import CORE_TEXTS, Filler, Texts, Words

TEXTS = Texts(__package__, CORE_TEXTS)

MEGABYTE = 1_000_000
MOST_BYTES = 50 * MEGABYTE
MOST_UNPACKED_BYTES = 150 * MEGABYTE
MOST_ROWS = 200_000
MOST_COLUMNS = 200
MOST_TABLES = 5000  # on one sheet
LONGEST_CELL = 32_767  # as in Excel
# How far down the header may stand, below titles and remarks.
HEADER_SEARCH_ROWS = 50

MACROS = "vbaProject"  # in the names of the parts that hold them

Row = list[object]
At = tuple[int, int]  # the indexes of a row and a column


class FileError(ValueError):
    """A whole file was refused. Its wording is the text `file.<code>`."""

    def __init__(self, code: str, /, **values: Filler) -> None:
        super().__init__(code)
        self.code = code
        self.values = values

    def message(self, lang: str = "en") -> str:
        return Words(TEXTS, lang)(f"file.{self.code}", **self.values)

    def __str__(self) -> str:
        return self.message()


class WhichSheet(FileError):
    """The sheet has to be chosen, among these."""

    def __init__(self, code: str, sheets: list[str], /, **values: str) -> None:
        super().__init__(code, **{"sheets": ", ".join(sheets)} | values)
        self.sheets = sheets


def system_error(code: str, error: OSError, **values: Filler) -> FileError:
    """With its `cause` in the reader's language, if it is a common one."""
    key, own = f"system.{errno.errorcode.get(error.errno or 0)}", error.strerror or ""
    return FileError(code, cause=lambda words: words(key) if key in words else own, **values)


class Dialect(NamedTuple):
    """How a text file is written. Its encoding is UTF-8."""

    separator: str
    byte_order_mark: bool = True
    line_end: str = "\r\n"


def dialect_for(lang: str) -> Dialect:
    """What Excel opens in columns, in that language."""
    return Dialect("," if lang == "en" else ";")


class Area(NamedTuple):
    """A block of cells, by their indexes."""

    rows: range
    columns: range

    def meets(self, other: "Area") -> bool:
        pairs = zip(self, other, strict=True)
        return all(max(a.start, b.start) < min(a.stop, b.stop) for a, b in pairs)


class SourceFile(NamedTuple):
    """A workbook as it came in."""

    data: bytes
    parts: list[str]  # the files inside it
    sheet_part: str
    sheets: list[str]  # those that a reader can see


class Uncalculated(str):
    """A formula without a result that can be trusted."""


@dataclass(frozen=True, slots=True)
class Measured:
    """A number whose format shows a unit."""

    value: float
    unit: str

    def __str__(self) -> str:
        return f"{plain(self.value)} {self.unit}"


class RawTable(NamedTuple):
    """Every row, empty ones too, so that a row's index is its number less one."""

    rows: list[Row]
    dialect: Dialect | None  # None for a workbook
    sheet: str = ""
    source: SourceFile | None = None
    hidden: Collection[int] = ()  # rows
    struck: Collection[At] = ()
    formulas: Collection[At] = ()
    merged: Mapping[At, Area] = {}  # by the cell in its first column, in each of its rows
    elsewhere: Mapping[str, Sequence[Row]] = {}  # the first rows of the sheets that are no lists
    old: Mapping[int, str] = {}  # the columns that an earlier run added, with their names
    old_rows: Collection[int] = ()  # the rows that it wrote in

    @property
    def has_macros(self) -> bool:
        return self.source is not None and any(MACROS in name for name in self.source.parts)


def is_nothing(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in NOTHING)


def cell_at(row: Row, position: int) -> object:
    return row[position] if position < len(row) else None


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError("too_large", limit=MOST_BYTES / MEGABYTE)


def check_size(row_number: int, columns: int, cell: object = None) -> None:
    if row_number > MOST_ROWS + HEADER_SEARCH_ROWS:
        raise FileError("too_many_rows", limit=MOST_ROWS)
    if columns > MOST_COLUMNS:
        raise FileError("too_many_columns", row=row_number, limit=MOST_COLUMNS)
    if isinstance(cell, str) and len(cell) > LONGEST_CELL:
        raise FileError("cell_too_long", row=row_number, limit=LONGEST_CELL)


def put(row: Row, position: int, value: object) -> None:
    row.extend([None] * (position + 1 - len(row)))
    row[position] = value


def text_of(cell: object) -> str:
    """On one line."""
    return "" if is_nothing(cell) else " ".join(str(cell).split())


def letters(position: int) -> str:
    """A column as a spreadsheet names it.

    >>> letters(0), letters(27)
    ('A', 'AB')
    """
    ahead, last = divmod(position, 26)
    return (letters(ahead - 1) if ahead else "") + chr(ord("A") + last)


def in_brief(names: Iterable[object]) -> str:
    return shorten(", ".join(map(str, names)), 120, placeholder=" …")
