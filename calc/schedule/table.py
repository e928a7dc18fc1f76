"""A spreadsheet as it came in, and the limits on its size."""

import errno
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


class Table(NamedTuple):
    """Every row, empty ones too, so that row numbers are the spreadsheet's."""

    rows: list[Row]
    dialect: Dialect | None  # None for a workbook
    sheet: str = ""


def check_size(row_number: int, columns: int) -> None:
    if row_number > MOST_ROWS + HEADER_SEARCH_ROWS:
        raise FileError("too_many_rows", limit=MOST_ROWS)
    if columns > MOST_COLUMNS:
        raise FileError("too_many_columns", row=row_number, limit=MOST_COLUMNS)
