"""Telling what kind of file a schedule is, and reading it into a table."""

from calc.core.resolve.fields import is_blank
from calc.schedule.added import without_old_results
from calc.schedule.files.delimited import read_delimited
from calc.schedule.recognise.headers import Headers
from calc.schedule.table import MEGABYTE, MOST_BYTES, FileError, RawTable

_ZIP, _OLD_EXCEL, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-"


def is_workbook(data: bytes) -> bool:
    return data.startswith(_ZIP)


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError("too_large", limit=MOST_BYTES / MEGABYTE)


def read_table(data: bytes, headers: Headers, sheet: str) -> RawTable:
    """With the results of an earlier run emptied."""
    check_bytes(len(data))
    if data.startswith(_OLD_EXCEL):
        raise FileError("old_excel")
    if data.startswith(_PDF):
        raise FileError("other_format", format="PDF")
    if is_workbook(data):
        from calc.schedule.files.workbook import read_workbook  # A page loads XML only for this.

        table = read_workbook(data, headers, sheet)
    else:
        table = read_delimited(data, headers)
    table = without_old_results(headers.calculator, table)
    while table.rows and all(map(is_blank, table.rows[-1])):
        table.rows.pop()
    return table
