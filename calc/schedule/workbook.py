"""XLSX workbooks, through the optional openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from itertools import islice
from typing import Any

from calc.schedule.headers import Headers
from calc.schedule.table import (
    HEADER_SEARCH_ROWS,
    MEGABYTE,
    MOST_UNPACKED_BYTES,
    FileError,
    Row,
    Table,
    check_size,
    system_error,
)

_MERGE = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


class MissingExtra(FileError):
    """openpyxl is not installed or, in the browser, not loaded yet."""


def _openpyxl() -> Any:
    try:
        import openpyxl
    except ImportError:
        raise MissingExtra("needs_openpyxl") from None
    return openpyxl


def read_workbook(data: bytes, headers: Headers, sheet: str = "") -> Table:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of styles that we never read
            # zipfile stops at each member's stated size, so the sum is a true bound.
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise FileError("unpacks_too_large", limit=MOST_UNPACKED_BYTES / MEGABYTE)
            return _read(data, archive, headers, sheet)
    except FileError:
        raise
    except Exception as error:  # A damaged workbook can fail anywhere in zipfile, XML or openpyxl.
        raise FileError("not_a_workbook") from error


def _read(data: bytes, archive: zipfile.ZipFile, headers: Headers, name: str) -> Table:
    def sheets(**options: bool) -> dict[str, Any]:
        book = _openpyxl().load_workbook(io.BytesIO(data), read_only=True, **options)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # Some programs state them wrongly.
        return {sheet.title: sheet for sheet in book.worksheets}

    sheet = _choose(sheets(data_only=True), headers, name)
    # A read-only sheet offers no public way to its merged cells or to its XML.
    xml = archive.read(sheet._worksheet_path)
    _check_last_row(xml)
    rows = _values(sheet.iter_rows(values_only=True))
    if _FORMULA.search(xml):
        _keep_uncalculated(rows, sheet, sheets()[sheet.title])
    for letters, first, last in _MERGE.findall(xml):
        column = _openpyxl().utils.column_index_from_string(letters.decode()) - 1
        _fill_down(rows[int(first) - 1 : int(last)], column)
    return Table(rows, None, sheet.title)


def _check_last_row(xml: bytes) -> None:
    """Refuse too many rows at once, without reading them first."""
    last_value = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"))
    row = re.match(rb'<row r="(\d+)"', xml[max(0, xml.rfind(b"<row ", 0, last_value)) :][:40])
    if row:
        check_size(int(row[1]), 0)


def _choose(sheets: dict[str, Any], headers: Headers, name: str) -> Any:
    if name:
        if name not in sheets:
            raise FileError("no_such_sheet", name=name, sheets=", ".join(sheets))
        return sheets[name]
    visible = {title: sheet for title, sheet in sheets.items() if sheet.sheet_state == "visible"}
    counts = {
        title: headers.find(_values(islice(sheet.iter_rows(values_only=True), HEADER_SEARCH_ROWS)))[
            0
        ]
        for title, sheet in visible.items()
    }
    best = max(counts.values())
    rivals = [title for title, count in counts.items() if count >= min(best, 2)]
    if best and len(rivals) > 1:
        raise FileError("which_sheet", sheets=", ".join(rivals))
    return visible[rivals[0]]


def _values(rows: Iterable[tuple[object, ...]]) -> list[Row]:
    kept: list[Row] = []
    for values in rows:
        row = list(values)
        while row and row[-1] is None:
            row.pop()
        kept.append(row)
        if row:
            check_size(len(kept), len(row))
    return kept


def _put(row: Row, column: int, value: object) -> None:
    row.extend([None] * (column + 1 - len(row)))
    row[column] = value


def _keep_uncalculated(rows: list[Row], values: Any, formulas: Any) -> None:
    """A formula without a saved result must not pass for an empty cell, and take a default."""
    for row, results, sources in zip(rows, values.iter_rows(), formulas.iter_rows(), strict=True):
        for column, (result, source) in enumerate(zip(results, sources, strict=True)):
            if source.data_type == "f" and result.value is None and result.data_type != "str":
                _put(row, column, str(source.value))


def _fill_down(rows: list[Row], column: int) -> None:
    """A cell that is merged over several rows holds for each of them."""
    if rows and column < len(rows[0]):
        for row in filter(None, rows[1:]):
            _put(row, column, rows[0][column])


def write_workbook(rows: Iterable[Row], title: str) -> bytes:
    openpyxl = _openpyxl()
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(title)

    def cell(value: object) -> object:
        if not isinstance(value, str):
            return value
        text = _CONTROL.sub(" ", value)
        if text[:1] not in ("=", "#"):
            return text or None
        kept_as_text = openpyxl.cell.WriteOnlyCell(sheet, text)
        kept_as_text.data_type = "s"
        return kept_as_text

    file = io.BytesIO()
    try:
        for row in rows:
            sheet.append([cell(value) for value in row])
        book.save(file)
    except OSError as error:
        raise system_error("no_scratch", error) from None
    return file.getvalue()
