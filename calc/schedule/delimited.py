"""CSV and TSV files, as spreadsheets and people save them."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from types import SimpleNamespace

from calc.core.numbers import read_number
from calc.schedule.headers import Headers
from calc.schedule.quotes import with_stray_quotes_escaped
from calc.schedule.table import HEADER_SEARCH_ROWS, Dialect, FileError, Row, Table, check_size
from calc.views import legacy

_SEPARATORS = (",", ";", "\t", "|")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# What Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" mean in western Europe.
LEGACY_ENCODINGS = ("cp1252", "mac-roman", "cp850")
ENCODINGS = (*_MARKS.values(), *LEGACY_ENCODINGS)
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n])"?[^\r\n\w]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_SAMPLE = 200_000

# A spreadsheet takes a cell that begins like this for a formula, unless an apostrophe leads.
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_GUARDED = re.compile(r"'(?=\s*[=+\-@]|[\t\r])")


def _decodings(data: bytes) -> Iterator[tuple[str, str, bool]]:
    """Each plausible text, with its encoding and whether it has a byte-order mark."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            try:
                yield data[len(mark) :].decode(encoding).lstrip("\ufeff"), encoding, True
            except UnicodeDecodeError:
                raise FileError("not_text") from None
            return
    if 10 * data[:200].count(0) > len(data[:200]):
        wide = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
        encodings: Iterable[str] = [wide]
    else:
        encodings = ["utf-8", *LEGACY_ENCODINGS]
    for encoding in encodings:
        try:
            yield data.decode(encoding), encoding, False
        except UnicodeDecodeError:
            continue
        if encoding == "utf-8":
            return


def as_text(data: bytes) -> str:
    """A small file's text, without a first line that names its separator."""
    for text, _, _ in _decodings(data):
        named = _SEPARATOR_LINE.match(text)
        return text[named.end() if named else 0 :]
    raise FileError("not_text")


def _records(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    if '"' in text:
        text = with_stray_quotes_escaped(text, separator)
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _score(text: str, separator: str, headers: Headers) -> tuple[int, int]:
    try:
        rows: list[Row] = [
            list(row) for row in islice(_records(text[:_SAMPLE], separator), HEADER_SEARCH_ROWS)
        ]
    except csv.Error:
        return 0, 0
    count, index = headers.best_count(rows)
    if not count:  # With no word to go by, the separator that gives most rows the same width.
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return 0, max(widths.values(), default=0)
    # In a file of one column, prefer a separator that does not split its decimal commas.
    return count, len(rows[index]) if len(rows[index]) > 1 else -max(map(len, rows[index:]))


def read_delimited(data: bytes, headers: Headers) -> Table:
    """Take the encoding and the separator under which the header names the most inputs."""
    candidates = []
    for text, encoding, marked in _decodings(data):
        named = _SEPARATOR_LINE.match(text)
        body = text[named.end() if named else 0 :].rstrip("\x1a\0")
        line_end = _LINE_END.search(text)
        for separator in [named[1]] if named else _SEPARATORS:
            # Plain ASCII leaves the encoding open. Excel's own dialect then needs the mark.
            mark = marked or (
                separator == ";" and not named and data.isascii() and b"\0" not in data
            )
            dialect = Dialect(
                separator, encoding, mark, line_end[0] if line_end else "\r\n", bool(named)
            )
            candidates.append((_score(body, separator, headers), body, dialect))
    if not candidates or "\0" in candidates[0][1]:
        raise FileError("not_text")
    _, text, dialect = max(candidates, key=lambda candidate: candidate[0])
    return Table(_rows(text, dialect.separator), dialect)


def _rows(text: str, separator: str, strict: bool = True) -> list[Row]:
    rows: list[Row] = []
    guarded = "'" in text
    try:
        for record in _records(text, separator, strict):
            rows.append([cell[1:] if guarded and _GUARDED.match(cell) else cell for cell in record])
            if any(record):
                check_size(len(rows), len(record))
    except csv.Error as error:
        if strict and "expected after" in str(error):  # as in: "5" rope
            return _rows(text, separator, strict=False)
        raise FileError("open_quote", row=len(rows) + 1) from None
    return rows


def _cell(value: object, decimal_mark: str) -> object:
    if type(value) is float:
        return f"{value:.10g}".replace(".", decimal_mark)
    if type(value) is str and _FORMULA.match(value):
        number = read_number(value)
        return value if number and not number[1] else f"'{value}"
    return value


def delimited_lines(rows: Iterable[Row], dialect: Dialect, decimal_mark: str) -> Iterator[bytes]:
    head = "\ufeff" * dialect.byte_order_mark
    head += f"sep={dialect.separator}{dialect.line_end}" * dialect.names_separator
    yield head.encode(dialect.encoding, legacy.ERRORS)
    # Written with CRLF, the csv module quotes every cell that holds either kind of line end.
    lines: list[str] = []
    writer = csv.writer(SimpleNamespace(write=lines.append), delimiter=dialect.separator)
    for row in rows:
        writer.writerow([_cell(value, decimal_mark) for value in row])
        yield (lines.pop()[:-2] + dialect.line_end).encode(dialect.encoding, legacy.ERRORS)


def write_delimited(rows: Iterable[Row], dialect: Dialect, decimal_mark: str) -> bytes:
    return b"".join(delimited_lines(rows, dialect, decimal_mark))
