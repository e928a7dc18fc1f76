"""CSV and TSV files, as spreadsheets and people save them."""

import csv
import io
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from types import SimpleNamespace

from calc.core.numbers import read_number
from calc.schedule.recognise.headers import Headers
from calc.schedule.table import (
    HEADER_SEARCH_ROWS,
    MOST_COLUMNS,
    Dialect,
    FileError,
    Measured,
    RawTable,
    Row,
    check_size,
)

_SEPARATORS = (",", ";", "\t", "|")
# Unicode, and what Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" mean in western Europe.
ENCODINGS = ["utf_8", "utf_16", "cp1252", "mac_roman", "cp850"]
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n])"?[^\r\n\w]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_SAMPLE = 200_000

# A spreadsheet takes a cell that begins like this for a formula, unless an apostrophe leads.
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_GUARDED = re.compile(r"\A'(?=\s*[=+\-@]|[\t\r])")


def _decoded(data: bytes) -> str:
    """The library takes signs such as Σ and ≤ for noise, so valid UTF-8 must go first."""
    from charset_normalizer import from_bytes

    readings = from_bytes(data, cp_isolation=ENCODINGS, threshold=math.inf)
    best = max(readings, key=lambda each: each.multi_byte_usage, default=None)
    text = str(best).lstrip("\ufeff").rstrip("\x1a\0")
    if best is None or "\0" in text:
        raise FileError("not_text")
    return text


def _body(text: str) -> tuple[str, str]:
    """The text without a first line that names its separator, and that separator."""
    named = _SEPARATOR_LINE.match(text)
    return (text[named.end() :], named[1]) if named else (text, "")


def as_text(data: bytes) -> str:
    return _body(_decoded(data))[0]


def _with_stray_quotes_escaped(text: str, separator: str) -> str:
    """A quotation mark may be a ditto mark, and must then swallow no rows.

    >>> _with_stray_quotes_escaped('a;"\\nb;"\\nc;"x;y"', ";").splitlines()
    ['a;\"\"\"\"', 'b;\"\"\"\"', 'c;"x;y"']
    """
    mark = re.escape(separator)
    end = rf" *(?:[{mark}\r\n]|\Z)"
    opening = re.compile(rf'(?:\A|(?<=[{mark}\r\n])) *"')
    quoted = re.compile(rf'((?:[^"]|"")*+)"(?={end})')
    rest_of_cell, cell_ends = re.compile(rf"[^{mark}\r\n]*"), re.compile(end)
    parts, done, at = [], 0, 0
    while found := opening.search(text, at):
        at = found.end()
        closed, alone = quoted.match(text, at), cell_ends.match(text, at)
        if closed and not _swallows(text, found.start(), closed[1], separator, bool(alone)):
            at = closed.end()
        elif closed or alone:
            rest = rest_of_cell.match(text, at)
            assert rest
            parts += [text[done : found.start()], '"""', rest[0].replace('"', '""'), '"']
            done = at = rest.end()
    return "".join([*parts, text[done:]])


def _swallows(text: str, start: int, inside: str, separator: str, alone: bool) -> bool:
    """Whether what looks like one quoted cell is two stray marks, with cells between them."""
    if alone and inside.rstrip(" ")[-1:] in (separator, "\r", "\n"):
        return True
    more = inside.splitlines()[1:]
    if not more:
        return False
    line = max(text.rfind("\n", 0, start), text.rfind("\r", 0, start)) + 1
    before = text.count(separator, line, start)
    # Each further line has as many cells as stand before this one, and this one has no words.
    return before > 0 and alone and all(each.count(separator) >= before for each in more if each)


def _records(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    if '"' in text:
        text = _with_stray_quotes_escaped(text, separator)
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _score(text: str, separator: str, headers: Headers) -> tuple[int, int]:
    try:
        rows = list(islice(_records(text[:_SAMPLE], separator), HEADER_SEARCH_ROWS))
    except csv.Error:
        return 0, 0
    count, index = headers.best_count(rows)
    if not count:  # With no word to go by, the separator that gives most rows the same width.
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return 0, max(widths.values(), default=0)
    # In a file of one column, prefer a separator that does not split its decimal commas.
    return count, len(rows[index]) if len(rows[index]) > 1 else -max(map(len, rows[index:]))


def read_delimited(data: bytes, headers: Headers) -> RawTable:
    """Take the separator under which the header names the most inputs."""
    text = _decoded(data)
    body, named = _body(text)
    separator = named or max(_SEPARATORS, key=lambda each: _score(body, each, headers))
    # The answer is in UTF-8, which Excel reads only after a byte-order mark, and without `sep=`.
    is_bare_utf8 = data.startswith(text[:_SAMPLE].encode())
    is_from_excel = not is_bare_utf8 or bool(named) or (separator == ";" and data.isascii())
    line_end = _LINE_END.search(text)
    dialect = Dialect(separator, is_from_excel, line_end[0] if line_end else "\r\n")
    return RawTable(_rows(body, separator), dialect)


def _rows(text: str, separator: str, strict: bool = True) -> list[Row]:
    rows: list[Row] = []
    guarded = "'" in text
    # A spreadsheet may save a million empty rows, and thousands of empty columns.
    last_line = _LINE_END.search(text, len(text.rstrip(f"{separator} \r\n")))
    text = text[: last_line.end()] if last_line else text
    try:
        for record in _records(text, separator, strict):
            if not any(record):  # as in a workbook, whatever separators were saved
                record.clear()
            elif len(record) > MOST_COLUMNS and not any(islice(record, MOST_COLUMNS, None)):
                del record[MOST_COLUMNS:]
            check_size(len(rows) + 1, len(record), max(record, key=len, default=""))
            rows.append([_GUARDED.sub("", cell) for cell in record] if guarded else [*record])
    except csv.Error as error:
        if strict and "expected after" in str(error):  # as in: "5" rope
            return _rows(text, separator, strict=False)
        raise FileError("open_quote", row=len(rows) + 1) from None
    return rows


def _cell(value: object, decimal_mark: str) -> object:
    if type(value) is float:
        return f"{value:.10g}".replace(".", decimal_mark)
    if type(value) is Measured:
        return f"{_cell(value.value, decimal_mark)} {value.unit}"
    if type(value) is str and _FORMULA.match(value):
        number = read_number(value)
        return value if number and not number[1] else f"'{value}"
    return value


def delimited_lines(rows: Iterable[Row], dialect: Dialect, decimal_mark: str) -> Iterator[bytes]:
    if dialect.byte_order_mark:
        yield "\ufeff".encode()
    # Written with CRLF, the csv module quotes every cell that holds either kind of line end.
    lines: list[str] = []
    writer = csv.writer(SimpleNamespace(write=lines.append), delimiter=dialect.separator)
    for row in rows:
        writer.writerow([_cell(value, decimal_mark) for value in row])
        yield (lines.pop()[:-2] + dialect.line_end).encode(errors="replace")


def write_delimited(rows: Iterable[Row], dialect: Dialect, decimal_mark: str) -> bytes:
    return b"".join(delimited_lines(rows, dialect, decimal_mark))
