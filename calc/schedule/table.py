"""A spreadsheet as it came in, and the limits on its size."""

import errno
from collections.abc import Mapping
from typing import NamedTuple

from calc.core.texts import CORE_TEXTS, Filler, Texts, Words

TEXTS = Texts(__package__, CORE_TEXTS)

MEGABYTE = 1_000_000
MOST_BYTES = 50 * MEGABYTE
MOST_UNPACKED_BYTES = 150 * MEGABYTE
MOST_ROWS = 200_000
MOST_COLUMNS = 200
# How far down the header may stand, below titles and remarks.
HEADER_SEARCH_ROWS = 50

MACROS = "vbaProject"  # in the names of the parts that hold them
_NOTHING = {"", "-", "–", "—"}

Row = list[object]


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


def system_error(code: str, error: OSError, **values: Filler) -> FileError:
    """With its `cause` in the reader's language, if it is a common one."""
    key, own = f"system.{errno.errorcode.get(error.errno or 0)}", error.strerror or ""
    return FileError(code, cause=lambda words: words(key) if key in words else own, **values)


class Dialect(NamedTuple):
    """How a text file is written."""

    separator: str
    encoding: str = "utf-8"
    byte_order_mark: bool = True
    line_end: str = "\r\n"
    names_separator: bool = False  # with a first line such as `sep=;`


def dialect_for(lang: str) -> Dialect:
    """What Excel opens in columns, in that language."""
    return Dialect("," if lang == "en" else ";")


class Source(NamedTuple):
    """A workbook as it came in."""

    data: bytes
    parts: list[str]  # the files inside it
    sheet_part: str
    sheets: list[str]  # those that a reader can see
    width: int  # the columns that hold anything


class Uncalculated(str):
    """A formula without a result that can be trusted."""


class Table(NamedTuple):
    """Every row, empty ones too, so that a row's index is its number less one."""

    rows: list[Row]
    dialect: Dialect | None  # None for a workbook
    sheet: str = ""
    source: Source | None = None
    hidden: frozenset[int] = frozenset()  # rows
    merged: Mapping[tuple[int, int], int] = {}  # the last column that a row's cell reaches
    units: Mapping[int, str] = {}  # that a column's number format shows
    old: range = range(0)  # the columns that an earlier run added

    @property
    def has_macros(self) -> bool:
        return self.source is not None and any(MACROS in name for name in self.source.parts)


def is_nothing(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in _NOTHING)


def cell_at(row: Row, position: int) -> object:
    return row[position] if position < len(row) else None


def check_size(row_number: int, columns: int) -> None:
    if row_number > MOST_ROWS + HEADER_SEARCH_ROWS:
        raise FileError("too_many_rows", limit=MOST_ROWS)
    if columns > MOST_COLUMNS:
        raise FileError("too_many_columns", row=row_number, limit=MOST_COLUMNS)
