"""Adding columns to a workbook that came in, by changing the cells of its one sheet and no more.

A library would read the whole workbook and write it anew. That loses its charts and pictures, and
the results that are stored with its formulas, without which it could not be read again.
"""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from html import escape

from calc.schedule.columns import letters
from calc.schedule.table import MACROS, Row, Source
from calc.schedule.workbook import column_index, plain_text

_ROW = re.compile(rb"<((?:\w+:)?)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.DOTALL)
_CELL = re.compile(rb"<((?:\w+:)?)c\b([^>]*?)(?:/>|>.*?</\1c>)", re.DOTALL)
_NUMBER = re.compile(rb"""\br=["'](\d+)""")
_PLACE = re.compile(rb"""\br=["']([A-Z]+)""")
_STYLE = re.compile(rb""" s=["']\d+["']""")
_SPANS = re.compile(rb"""\sspans=["'][^"']*["']""")
_DIMENSION = re.compile(rb"<(?:\w+:)?dimension\b[^>]*/>")
_FORMULA = re.compile(rb"<(?:\w+:)?f\b[^>]*>([^<]+)<")
_SIGNATURE = "_xmlsignatures/"
_WITH_MACROS = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_WITHOUT_MACROS = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_COLUMN_WIDTH = 16


def losses(source: Source, macros: bool) -> list[str]:
    """What cannot be kept, each as the text `lost.<key>`."""
    signed = any(name.startswith(_SIGNATURE) for name in source.parts)
    dropped = not macros and any(MACROS in name for name in source.parts)
    return ["macros"] * dropped + ["signature"] * signed


def patched(
    source: Source,
    added: Mapping[int, Row],
    headers: set[int],
    start: int,
    old: range,
    macros: bool,
) -> bytes:
    """With each row's `added` cells from the column `start`, and the `old` columns emptied."""
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(source.data)) as archive,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as out,
    ):
        stale = bool(old) and _refers_to(archive, old)
        for name in archive.namelist():
            if MACROS in name and not macros:
                continue
            content = archive.read(name)
            with out.open(name, "w") as part:
                if name == source.sheet_part:
                    for piece in _sheet(content, added, headers, start, old):
                        part.write(piece)
                else:
                    part.write(_other_part(name, content, macros, stale))
    return file.getvalue()


def _refers_to(archive: zipfile.ZipFile, old: range) -> bool:
    """Whether any formula may use the results that are replaced."""
    names = "|".join(map(letters, old)).encode()
    reference = re.compile(rb"(?<![A-Z])(?:%b)(?:\$?\d|:)" % names)
    sheets = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
    return any(reference.search(formula) for xml in sheets for formula in _FORMULA.findall(xml))


def _other_part(name: str, content: bytes, macros: bool, stale: bool) -> bytes:
    if not macros and name.endswith((".rels", "[Content_Types].xml")):
        content = re.sub(
            rb"<(?:Override|Relationship|Default)\b[^>]*vbaProject[^>]*/>", b"", content
        )
        return content.replace(_WITH_MACROS, _WITHOUT_MACROS)
    if stale and name.endswith("workbook.xml"):
        content = re.sub(rb"""\sfullCalcOnLoad=["']\w+["']""", b"", content)
        return re.sub(rb"<(?:\w+:)?calcPr\b", rb'\g<0> fullCalcOnLoad="1"', content, count=1)
    return content


def _sheet(
    xml: bytes, added: Mapping[int, Row], headers: set[int], start: int, old: range
) -> Iterator[bytes]:
    done = number = 0
    count = max(map(len, added.values()), default=0)
    first = min(headers, default=0)
    for row in _ROW.finditer(xml):
        prefix, attributes, inside = row[1], row[2], row[3] or b""
        stated = _NUMBER.search(attributes)
        number = int(stated[1]) if stated else number + 1
        before = xml[done : row.start()]
        yield before if done else _with_widths(_DIMENSION.sub(b"", before), prefix, start, count)
        done = row.end()
        if number not in added and not (old and number >= first):
            yield row[0]
            continue
        own = _cells(inside, number)
        styles = {
            at: found[0]
            for at, cell in own.items()
            if (found := _STYLE.search(cell.partition(b">")[0]))
        }
        own = {at: cell for at, cell in own.items() if at not in old}
        usual = styles.get(start - 1, b"") if number in headers else b""
        for at, value in enumerate(added.get(number, ()), start):
            own[at] = _cell(prefix, f"{letters(at)}{number}", styles.get(at, usual), value)
        cells = b"".join(own[at] for at in sorted(own))
        yield b"<%brow%b>%b</%brow>" % (prefix, _SPANS.sub(b"", attributes), cells, prefix)
    yield xml[done:]


def _cells(inside: bytes, number: int) -> dict[int, bytes]:
    """By column, each with its address, which a file may leave out."""
    cells, at = {}, -1
    for cell in _CELL.finditer(inside):
        stated = _PLACE.search(cell[2])
        at = column_index(stated[1]) if stated else at + 1
        address = b"" if stated else f' r="{letters(at)}{number}"'.encode()
        cells[at] = b"<%bc%b%b" % (cell[1], address, inside[cell.start(2) : cell.end()])
    return cells


def _cell(prefix: bytes, address: str, style: bytes, value: object) -> bytes:
    tag = prefix.decode()
    opening = f'<{tag}c r="{address}"{style.decode()}'
    if value is None or value == "":
        return f"{opening}/>".encode()
    if isinstance(value, str):
        text = f'<{tag}t xml:space="preserve">{escape(plain_text(value), quote=False)}</{tag}t>'
        return f'{opening} t="inlineStr"><{tag}is>{text}</{tag}is></{tag}c>'.encode()
    return f"{opening}><{tag}v>{value!r}</{tag}v></{tag}c>".encode()


def _with_widths(head: bytes, prefix: bytes, start: int, count: int) -> bytes:
    """Widen the added columns, unless the sheet already says how wide they are."""
    if not count or any(
        int(last) > start for last in re.findall(rb"""col\b[^>]*\bmax=["'](\d+)""", head)
    ):
        return head
    widths = b'<%bcol min="%d" max="%d" width="%d" customWidth="1"/>' % (
        *(prefix, start + 1, start + count, _COLUMN_WIDTH),
    )
    closing, data = b"</%bcols>" % prefix, b"<%bsheetData" % prefix
    if closing in head:
        return head.replace(closing, widths + closing)
    head = re.sub(rb"<%bcols\s*/>" % prefix, b"", head)
    return head.replace(data, b"<%bcols>%b%b%b" % (prefix, widths, closing, data))
