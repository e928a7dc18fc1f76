"""Telling what kind of file a schedule is, and reading it into a table."""

from calc.core.fields import is_blank
from calc.schedule.added import old_results
from calc.schedule.delimited import read_delimited
from calc.schedule.headers import Headers
from calc.schedule.table import MEGABYTE, MOST_BYTES, FileError, Table
from calc.schedule.workbook import read_workbook

_ZIP, _OLD_EXCEL, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-"


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError("too_large", limit=MOST_BYTES / MEGABYTE)


def read_table(data: bytes, headers: Headers, sheet: str) -> Table:
    """With the results of an earlier run emptied."""
    check_bytes(len(data))
    if data.startswith(_OLD_EXCEL):
        raise FileError("old_excel")
    if data.startswith(_PDF):
        raise FileError("other_format", format="PDF")
    is_zip = data.startswith(_ZIP)
    table = read_workbook(data, headers, sheet) if is_zip else read_delimited(data, headers)
    rows, old = table.rows, old_results(headers.calculator, table.rows)
    first = (
        next((n for n, row in enumerate(rows) if len(row) >= old.stop and row[old.start]), 0)
        if old
        else len(rows)
    )
    for row in rows[first:]:
        row[old.start : old.stop] = [None] * len(row[old.start : old.stop])
    while rows and all(map(is_blank, rows[-1])):
        rows.pop()
    return table._replace(old=old)
