"""Writing a workbook anew, through the optional openpyxl."""

import io
import re
from collections.abc import Iterable, Mapping
from itertools import zip_longest
from typing import Any

from calc.schedule.table import LONGEST_CELL, FileError, Row, letters, system_error

# What XML cannot hold.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class MissingExtra(FileError):
    """openpyxl is not installed or, in the browser, not loaded yet."""


def plain_text(text: str) -> str:
    return _UNWRITABLE.sub(" ", text)[:LONGEST_CELL]


def library() -> Any:
    try:
        import openpyxl
    except ImportError:
        raise MissingExtra("needs_openpyxl") from None
    return openpyxl


def write_sheets(sheets: Mapping[str, Iterable[Row]], *, fit: bool = False) -> bytes:
    """To `fit` the columns to their cells, the rows are gone through twice."""
    openpyxl = library()
    book = openpyxl.Workbook(write_only=True)

    def cell(value: object) -> object:
        if not isinstance(value, str):
            return value
        text = plain_text(value)
        if text[:1] not in ("=", "#"):
            return text or None
        kept_as_text = openpyxl.cell.WriteOnlyCell(sheet, text)
        kept_as_text.data_type = "s"
        return kept_as_text

    file = io.BytesIO()
    try:
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            if fit:
                columns = zip_longest(*(row for row in rows if len(row) > 1), fillvalue="")
                for at, column in enumerate(columns):
                    longest = max(len(str(each)) for each in column)
                    sheet.column_dimensions[letters(at)].width = min(50, 2 + longest)
            for row in rows:
                sheet.append([cell(value) for value in row])
        book.save(file)
    except OSError as error:
        raise system_error("no_scratch", error) from None
    return file.getvalue()
