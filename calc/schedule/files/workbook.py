"""Reading a workbook's sheet as a reader sees it: with the units, strokes and merges of its cells.

openpyxl fills in every empty cell of a range before a limit can be checked, and refuses Strict
workbooks and unusual styles. So the few parts that a list needs are read as XML.
"""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple
from xml.etree.ElementTree import Element, XMLPullParser

from calc.core.units import is_unit
from calc.schedule.files.package import YES, Package, Worksheet, area_of, column_index, unescaped
from calc.schedule.recognise.headers import Headers
from calc.schedule.table import (
    HEADER_SEARCH_ROWS,
    MOST_COLUMNS,
    MOST_ROWS,
    Area,
    At,
    FileError,
    Measured,
    RawTable,
    Row,
    SourceFile,
    Uncalculated,
    WhichSheet,
    cell_at,
    check_size,
    put,
)

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z0-9:]+)""")
_ONLY_STYLED = re.compile(rb'<c r="[A-Z]+\d+"[^<>]*/>(?=<c r=|</row)')
_EMPTY_ROW = re.compile(rb'<row r="\d+"[^<>]*(?:/>|></row>)(?=<row r=)')
_VALUE_ENDS = [sign + name for name in (b"v>", b"is>", b"f>") for sign in (b"/", b":")]
_CHUNK = 2**16
_DATE_FORMATS = {str(number) for number in (*range(14, 23), 45, 46, 47)}
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\[\]]*\]|[_*].|General')


class _Style(NamedTuple):
    unit: str = ""
    is_date: bool = False
    is_struck: bool = False


def _is_struck(font: Element) -> bool:
    return any(each.get("val", "1") in YES for each in font.iterfind(".//{*}strike"))


def _styles(sheet: Element) -> Iterator[_Style]:
    codes = {
        each.get("numFmtId"): each.get("formatCode") for each in sheet.iterfind("{*}numFmts/*")
    }
    struck = {str(n) for n, font in enumerate(sheet.iterfind("{*}fonts/*")) if _is_struck(font)}
    for style in sheet.iterfind("{*}cellXfs/*"):
        code = (codes.get(style.get("numFmtId")) or "")[:255].partition(";")[0]
        shown = re.sub(r'\[[^\[\]]*\]|[_*].|General|^[^#0?]*|[#0?.,"\\\s]', "", code)
        shown = shown or "".join(re.findall(r'"([^"]*)"', code)).strip()
        has_days = re.search("[dmyh]", _LITERAL.sub("", code), re.IGNORECASE)
        is_date = bool(has_days) or style.get("numFmtId") in _DATE_FORMATS
        yield _Style(shown if is_unit(shown) else "", is_date, style.get("fontId") in struck)


def _text(item: Element) -> str:
    runs = [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]
    return unescaped("".join(run.text or "" for run in runs))


def _ended(xml: bytes, name: str) -> Iterator[Element]:
    """Each element of that name, which is forgotten once it has been seen."""
    parser: XMLPullParser[Element] = XMLPullParser()
    for start in range(0, len(xml), _CHUNK):
        parser.feed(xml[start : start + _CHUNK])
        for event in parser.read_events():
            element = event[-1]
            if isinstance(element, Element) and element.tag.endswith(f"}}{name}"):
                yield element
                element.clear()


class _Book:
    def __init__(self, package: Package) -> None:
        self.package, book = package, package.tree(package.book)
        self._styles: dict[str | None, _Style] = {}
        for part in package.related(package.book, "styles").values():
            self._styles = {str(n): each for n, each in enumerate(_styles(package.tree(part)))}
        self._strings = [
            (_text(item), len(item) > 0 and item[0].tag[-1] == "r" and _is_struck(item))
            for part in list(package.related(package.book, "sharedStrings").values())[:1]
            for item in _ended(package.read(part), "si")
        ]
        # The saved results of a workbook that asks to be recalculated are often just 0.
        self._is_stale = any(e.get("fullCalcOnLoad") in YES for e in book.iterfind("{*}calcPr"))
        is_1904 = any(each.get("date1904") in YES for each in book.iterfind("{*}workbookPr"))
        self._day_0 = date(1904, 1, 1) if is_1904 else date(1899, 12, 30)

    def _number(self, text: str, style: _Style) -> object:
        number = float(text)
        if style.is_date and 0 <= number < 10**6:
            return self._day_0 + timedelta(int(number))
        number = int(number) if number.is_integer() and abs(number) < 1e15 else number
        return Measured(number, style.unit) if style.unit else number

    def _cell(self, cell: Element, space: str) -> tuple[object, bool, bool]:
        """Its value, whether it is struck through, and whether it is a formula."""
        kind, text = cell.get("t", "n"), cell.findtext(f"{space}v")
        style, formula = self._styles.get(cell.get("s")) or _Style(), cell.findtext(f"{space}f")
        value: object
        is_struck = style.is_struck
        if formula is not None and (self._is_stale or not (text or kind == "str")):
            value = Uncalculated(f"={formula}")
        elif (inline := cell.find(f"{space}is")) is not None:
            value, is_struck = _text(inline), is_struck or _is_struck(inline)
        elif not text:
            value = None
        elif kind == "s":
            value, has_stroke = self._strings[int(text)]
            is_struck |= has_stroke
        elif kind == "n":
            value = self._number(text, style)
        else:
            value = text in YES if kind == "b" else unescaped(text)
        return value, is_struck, formula is not None

    def table(self, sheet: Worksheet, only_head: bool = False) -> RawTable:
        xml = self.package.read(sheet.part)
        rows: list[Row] = []
        hidden, struck, formulas, index = set(), set(), set(), -1
        for line in _ended(_filled_part(xml), "row"):
            index, at, space = int(line.get("r") or index + 2) - 1, -1, line.tag[:-3]
            if only_head and index >= HEADER_SEARCH_ROWS:
                break
            check_size(index + 1, 0)
            if line.get("hidden") in YES:
                hidden.add(index)
            for cell in line.iterfind(f"{space}c"):
                address = cell.get("r", "").rstrip("0123456789")[:4]
                at = column_index(address) if address else at + 1
                if not len(cell):
                    continue
                value, is_struck, is_formula = self._cell(cell, space)
                if (value in (None, "") and not is_formula) or (only_head and at >= MOST_COLUMNS):
                    continue
                check_size(index + 1, at + 1, value)
                rows += ([] for _ in range(len(rows), index + 1))
                put(rows[index], at, value)
                if is_struck:
                    struck.add((index, at))
                if is_formula:
                    formulas.add((index, at))
        merged = {} if only_head else _merged(xml, rows)
        return RawTable(rows, None, sheet.title, None, hidden, struck, formulas, merged)


def _filled_part(xml: bytes) -> bytes:
    """Without the cells that only have a style, of which a sheet may have millions."""
    cells_end = xml.rfind(b"sheetData>")
    end = xml.find(b"row>", max(0, *(xml.rfind(each, 0, cells_end) for each in _VALUE_ENDS)))
    return _EMPTY_ROW.sub(b"", _ONLY_STYLED.sub(b"", xml[: end + len("row>")]))


def _merged(xml: bytes, rows: list[Row]) -> dict[At, Area]:
    """A cell that is merged over several rows holds for each of them."""
    merged: dict[At, Area] = {}
    for found in _MERGE.finditer(xml, max(0, xml.rfind(b"sheetData"))):
        area = area_of(found[1].decode())
        left = area.columns.start
        for index in area.rows:
            if index not in range(len(rows)) or left >= MOST_COLUMNS or (index, left) in merged:
                break
            merged[index, left] = area
            if rows[index] and (value := cell_at(rows[area.rows.start], left)) is not None:
                put(rows[index], left, value)
        if len(merged) > 4 * MOST_ROWS:
            raise FileError("too_many_merged", limit=4 * MOST_ROWS)
    return merged


def read_workbook(data: bytes, headers: Headers, name: str) -> RawTable:
    try:
        return _read(data, headers, name)
    except FileError:
        raise
    except Exception as error:  # A damaged workbook can fail anywhere in zipfile or its XML.
        raise FileError("not_a_workbook") from error


def _read(data: bytes, headers: Headers, name: str) -> RawTable:
    book = _Book(Package(data))
    sheets = {sheet.title: sheet for sheet in book.package.sheets()}
    visible = [title for title in sheets if sheets[title].is_visible]
    if name and name not in sheets:
        raise WhichSheet("no_such_sheet", list(sheets), name=name)
    heads = {title: book.table(sheets[title], True).rows for title in visible if len(visible) > 1}
    counts = {title: headers.best_count(rows)[0] for title, rows in heads.items()}
    best = max(counts.values(), default=0)
    lists = [title for title, count in counts.items() if count >= min(best, 2) > 0]
    if not name and len(lists) > 1:
        raise WhichSheet("which_sheet", visible, sheets=", ".join(lists))
    sheet = sheets[name or [*lists, *visible][0]]
    return book.table(sheet)._replace(
        source=SourceFile(data, book.package.archive.namelist(), sheet.part, visible),
        elsewhere={each: heads[each] for each in heads if each not in (sheet.title, *lists)},
    )
