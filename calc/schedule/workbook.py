"""XLSX workbooks, through the optional openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Mapping
from functools import reduce
from itertools import islice, zip_longest
from string import ascii_uppercase
from typing import Any

from calc.core.units import is_unit
from calc.schedule.headers import Headers
from calc.schedule.table import (
    HEADER_SEARCH_ROWS,
    MEGABYTE,
    MOST_COLUMNS,
    MOST_UNPACKED_BYTES,
    FileError,
    Row,
    Source,
    Table,
    Uncalculated,
    check_size,
    system_error,
)

_MERGE = re.compile(rb"""mergeCell ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_FORMULA_CELL = re.compile(rb"""<(?:\w+:)?c [^>]*?\br=["']([A-Z]+)\d+[^>]*><(?:\w+:)?f[ >/]""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?row\b[^>]*\bhidden=["'](?:1|true)[^>]*>""")
_ROW_NUMBER = re.compile(rb"""\br=["'](\d+)""")
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
# What XML cannot hold.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767
# Other zip files that people take for workbooks, by a file that is inside them.
_OTHER_FORMATS = {
    "content.xml": "OpenDocument (ODS)",
    "xl/workbook.bin": "Excel (XLSB)",
    "Index/Document.iwa": "Apple Numbers",
    "word/document.xml": "Word",
}


class MissingExtra(FileError):
    """openpyxl is not installed or, in the browser, not loaded yet."""


class WhichSheet(FileError):
    """The sheet has to be chosen, among these."""

    def __init__(self, code: str, sheets: list[str], /, **values: str) -> None:
        super().__init__(code, **{"sheets": ", ".join(sheets)} | values)
        self.sheets = sheets


def column_index(letters: bytes) -> int:
    """
    >>> column_index(b"A"), column_index(b"AB")
    (0, 27)
    """
    return reduce(lambda number, letter: 26 * number + letter - ord("A") + 1, letters, 0) - 1


def plain_text(text: str) -> str:
    return _UNWRITABLE.sub(" ", text)[:_LONGEST_TEXT]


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
            for name in _OTHER_FORMATS.keys() & archive.namelist():
                raise FileError("other_format", format=_OTHER_FORMATS[name])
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

    every = sheets(data_only=True)
    visible = [title for title, sheet in every.items() if sheet.sheet_state == "visible"]
    sheet = _choose(every, visible, headers, name)
    # A read-only sheet offers no public way to its merged cells, its hidden rows or its XML.
    part = sheet._worksheet_path
    xml, parts = archive.read(part), archive.namelist()
    _check_last_row(xml)
    rows = _values(sheet.iter_rows(values_only=True))
    if _FORMULA.search(xml):
        books = (archive.read(each) for each in parts if each.endswith("workbook.xml"))
        stale = any(map(_RECALCULATE.search, books))
        _keep_uncalculated(rows, sheet, sheets()[sheet.title], stale)
    merged, ends = {}, [column_index(each) + 1 for each in set(_FORMULA_CELL.findall(xml))]
    for left, first, right, last in _MERGE.findall(xml):
        _fill_down(rows[int(first) - 1 : int(last)], column_index(left))
        merged[int(first) - 1, column_index(left)] = column_index(right)
        ends.append(min(column_index(right) + 1, MOST_COLUMNS))
    numbers = (_ROW_NUMBER.search(tag) for tag in _HIDDEN.findall(xml))
    hidden = frozenset(int(number[1]) - 1 for number in numbers if number)
    source = Source(data, parts, part, visible, max([*ends, *map(len, rows)], default=0))
    return Table(rows, None, sheet.title, source, hidden, merged, _shown_units(sheet))


def _shown_units(sheet: Any) -> dict[int, str]:
    """A number format such as `0 "mm"` states a unit, where a column's numbers agree on it."""
    shown: dict[int, set[str]] = {}
    for row in islice(sheet.iter_rows(), 2 * HEADER_SEARCH_ROWS):
        for at, cell in enumerate(row):
            if isinstance(cell.value, int | float):
                text = re.sub(r'[#0?.,"\\ _]|General', "", cell.number_format.partition(";")[0])
                shown.setdefault(at, set()).add(text)
    return {at: unit for at, (unit, *others) in shown.items() if not others and is_unit(unit)}


def _check_last_row(xml: bytes) -> None:
    """Refuse too many rows at once, without reading them first."""
    last_value = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"))
    row = re.match(rb'<row r="(\d+)"', xml[max(0, xml.rfind(b"<row ", 0, last_value)) :][:40])
    if row:
        check_size(int(row[1]), 0)


def _choose(sheets: dict[str, Any], visible: list[str], headers: Headers, name: str) -> Any:
    if name:
        if name not in sheets:
            raise WhichSheet("no_such_sheet", list(sheets), name=name)
        return sheets[name]
    heads = (
        islice(sheets[title].iter_rows(values_only=True), HEADER_SEARCH_ROWS) for title in visible
    )
    counts = [headers.best_count(_values(head))[0] for head in heads]
    rivals = [title for title, n in zip(visible, counts, strict=True) if n >= min(max(counts), 2)]
    if max(counts) and len(rivals) > 1:
        raise WhichSheet("which_sheet", visible, sheets=", ".join(rivals))
    return sheets[rivals[0]]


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


def _keep_uncalculated(rows: list[Row], values: Any, formulas: Any, stale: bool) -> None:
    """A formula without a saved result must not pass for an empty cell, and take a default.

    In a workbook that asks to be recalculated, the saved results are `stale`, and often just 0.
    """
    for row, results, sources in zip(rows, values.iter_rows(), formulas.iter_rows(), strict=True):
        for column, (result, source) in enumerate(zip(results, sources, strict=True)):
            unsaved = result.value is None and result.data_type != "str"
            if source.data_type == "f" and (stale or unsaved):
                _put(row, column, Uncalculated(getattr(source.value, "text", source.value)))


def _fill_down(rows: list[Row], column: int) -> None:
    """A cell that is merged over several rows holds for each of them."""
    if rows and column < len(rows[0]):
        for row in filter(None, rows[1:]):
            _put(row, column, rows[0][column])


def write_workbook(rows: Iterable[Row], title: str) -> bytes:
    return write_sheets({title: rows})


def write_sheets(sheets: Mapping[str, Iterable[Row]], *, fit: bool = False) -> bytes:
    """To `fit` the columns to their cells, the rows are gone through twice."""
    openpyxl = _openpyxl()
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
            columns = (
                zip_longest(*(row for row in rows if len(row) > 1), fillvalue="") if fit else ()
            )
            for letter, column in zip(ascii_uppercase, columns, strict=False):
                sheet.column_dimensions[letter].width = min(
                    50, 2 + max(len(str(c)) for c in column)
                )
            for row in rows:
                sheet.append([cell(value) for value in row])
        book.save(file)
    except OSError as error:
        raise system_error("no_scratch", error) from None
    return file.getvalue()
