"""Adding columns to a workbook that came in, by changing its one sheet and little more.

A library would read the whole workbook and write it anew. That loses its charts and pictures, and
the results that are stored with its formulas, without which it could not be read again.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import unescape

from calc.schedule.files.new_workbook import plain_text
from calc.schedule.files.package import Package, column_index
from calc.schedule.files.ranges import Ranges, as_stored
from calc.schedule.table import MACROS, Area, At, RawTable, Row, letters

_ROW = re.compile(rb"<((?:\w+:)?)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.DOTALL)
_CELL = re.compile(rb"<((?:\w+:)?)c\b([^>]*?)(?:/>|>.*?</\1c>)", re.DOTALL)
_NUMBER = re.compile(rb"""\br=["'](\d+)""")
_PLACE = re.compile(rb"""\br=["']([A-Z]+)""")
_STYLE = re.compile(rb""" s=["']\d+["']""")
_SPANS = re.compile(rb"""\sspans=["'][^"']*["']""")
_DIMENSION = re.compile(rb"<(?:\w+:)?dimension\b[^<>]*/>")
_COLUMNS = re.compile(rb"<(?:\w+:)?cols\s*/>|<(?:\w+:)?cols>.*</(?:\w+:)?cols>", re.DOTALL)
_COLUMN = re.compile(rb"<(?:\w+:)?col\s([^<>]*?)/?>")
_BOUND = re.compile(rb"""\s*\b(min|max)=["'](\d+)["']""")
_FORMULA = re.compile(
    rb"(<(?:\w+:)?f\b[^<>]*>([^<]+)</(?:\w+:)?f>)(\s*<(?:\w+:)?v>[^<]*</[\w:]+>)?"
)
_NAME = re.compile(rb"""definedName\s[^<>]*?\bname=["']([^"']+)[^<>]*>([^<]*)""")
_CALCULATION = re.compile(rb"<(?:\w+:)?calcPr\b")
_AFTER_CALCULATION = re.compile(
    rb"</?((?:\w+:)?)(?:oleSize|customWorkbookViews|pivotCaches|smartTag|webPublish|fileRecoveryPr"
    rb"|extLst|workbook>)"
)
_SIGNATURE = "_xmlsignatures/"
_KIND = re.compile(rb"application/vnd\.[\w.-]+\.(?:sheet|template)(?:\.macroEnabled)?\.main\+xml")
_WITH_MACROS = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_WITHOUT_MACROS = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_COLUMN_WIDTH = 16


class Patch:
    """The results go into the columns `places`, under `headers`. The inputs stand in `jobs`."""

    def __init__(
        self,
        table: RawTable,
        jobs: Sequence[Area],
        places: Sequence[int],
        headers: Mapping[At, str],
    ) -> None:
        assert table.source
        self._table, self._source, self._places = table, table.source, places
        self._package = Package(table.source.data)
        self._ranges = Ranges(self._package, table, jobs, max(places) + 1, headers)
        self._headers: dict[int, dict[int, object]] = {}
        for (index, at), text in {**headers, **self._ranges.cells}.items():
            self._headers.setdefault(index, {})[at] = text
        self._uses_old = self._references()

    def losses(self, macros: bool) -> list[str]:
        """What cannot be kept, each as the text `lost.<key>`."""
        lost = {
            "macros": self._table.has_macros and not macros,
            "signature": any(name.startswith(_SIGNATURE) for name in self._source.parts),
            "sorting": self._ranges.is_blocked,
        }
        return [key for key in lost if lost[key]]

    def file(self, lines: Iterable[tuple[int, Row]], macros: bool) -> bytes:
        """From each row's number and results, in their order."""
        package, file = self._package, io.BytesIO()
        sheets = {sheet.part: sheet.place for sheet in package.sheets()}
        is_stale = any(self._without_stale(package.read(part))[1] for part in sheets)
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as out:
            for name in dict.fromkeys(self._source.parts):
                if MACROS in name and not macros:
                    continue
                content = self._ranges.parts.get(name) or package.archive.read(name)
                if name in sheets:
                    content = self._without_stale(content)[0]
                elif name == package.book:
                    place = sheets[self._source.sheet_part]
                    content = self._ranges.with_filter_named(content, place)
                    content = _recalculated(content) if is_stale else content
                elif name.endswith((".rels", "[Content_Types].xml")):
                    content = _of_kind(content, macros)
                with out.open(name, "w") as part:
                    is_ours = name == self._source.sheet_part
                    part.writelines(self._sheet(content, iter(lines)) if is_ours else [content])
        return file.getvalue()

    def _references(self) -> re.Pattern[str]:
        """What shows that a formula may use the results that are replaced, also by a name."""
        old, headers = self._table.old, self._ranges.cells
        columns = "|".join(map(letters, old))
        by_letter = rf"(?<![\w.])(?:{columns})(?:\$?\d|:)|:\$?(?:{columns})\b|INDIRECT|OFFSET"
        by_header = (re.escape(text) for (_, at), text in headers.items() if at in old)
        direct = "|".join([by_letter, *by_header])
        defined = [
            re.escape(name.decode())
            for name, formula in _NAME.findall(self._package.read(self._package.book))
            if re.search(direct, formula.decode())
        ]
        return re.compile("|".join([direct, *defined]), re.IGNORECASE)

    def _without_stale(self, xml: bytes) -> tuple[bytes, bool]:
        """A sheet without the saved results of such formulas, and whether it has any."""
        stale = []

        def formula(found: re.Match[bytes]) -> bytes:
            if not self._uses_old.search(unescape(found[2].decode()).replace("'", "")):
                return found[0]
            stale.append(found)
            return found[1]

        return _FORMULA.sub(formula, xml) if self._table.old else xml, bool(stale)

    def _sheet(self, xml: bytes, lines: Iterator[tuple[int, Row]]) -> Iterator[bytes]:
        done = number = 0
        line: tuple[int, Row] = 0, []
        last = max([len(self._table.rows) - 1, *self._table.old_rows]) + 1
        for row in _ROW.finditer(xml):
            prefix, attributes, inside = row[1], row[2], row[3] or b""
            stated = _NUMBER.search(attributes)
            number = int(stated[1]) if stated else number + 1
            if number > last:
                break
            if done and not inside:
                continue
            before = xml[done : row.start()]
            yield before if done else self._with_widths(_DIMENSION.sub(b"", before), prefix)
            done = row.end()
            while line[0] < number:
                line = next(lines, (last + 1, []))
            new = dict(zip(self._places, line[1] if line[0] == number else (), strict=False))
            new |= self._headers.get(number - 1, {})
            if new or number - 1 in self._table.old_rows:
                cells = self._row(prefix, inside, number, new)
                yield b"<%brow%b>%b</%brow>" % (prefix, _SPANS.sub(b"", attributes), cells, prefix)
            else:
                yield row[0]
        for _ in lines:  # Whoever counts them has seen all.
            pass
        yield self._ranges.widened(xml[done:])

    def _row(self, prefix: bytes, inside: bytes, number: int, new: Mapping[int, object]) -> bytes:
        table, own = self._table, _cells(inside, number)

        def style(at: int) -> bytes:
            found = _STYLE.search(own.get(at, b"").partition(b">")[0])
            return found[0] if found else b""

        ours = table.old if number - 1 in table.old_rows else {}
        emptied = dict.fromkeys(at for at in ours if (number - 1, at) not in table.formulas)
        usual = style(min(self._places) - 1) if number - 1 in self._headers else b""
        for at, value in {**emptied, **new}.items():
            own[at] = _cell(prefix, f"{letters(at)}{number}", style(at) or usual, value)
        return b"".join(own[at] for at in sorted(own))

    def _with_widths(self, head: bytes, prefix: bytes) -> bytes:
        """The new columns are wide enough and can be seen, whatever the sheet said of them."""
        new = [at + 1 for at in self._places if at not in self._table.old]
        if not new:
            return head
        runs = [(min(new), max(new), b'width="%d" customWidth="1"' % _COLUMN_WIDTH)]
        for attributes in _COLUMN.findall(head):
            bounds, rest = dict(_BOUND.findall(attributes)), _BOUND.sub(b"", attributes).strip()
            first, last = int(bounds[b"min"]), int(bounds[b"max"])
            runs += [(first, min(last, min(new) - 1), rest), (max(first, max(new) + 1), last, rest)]
        columns = b"".join(
            b'<%bcol min="%d" max="%d" %b/>' % (prefix, *run)
            for run in sorted(runs)
            if run[0] <= run[1]
        )
        data = b"<%bsheetData" % prefix
        return _COLUMNS.sub(b"", head).replace(
            data, b"<%bcols>%b</%bcols>%b" % (prefix, columns, prefix, data)
        )


def _of_kind(xml: bytes, macros: bool) -> bytes:
    """A template comes back as a workbook."""
    if not macros:
        xml = re.sub(rb"<(?:Override|Relationship|Default)\b[^<>]*vbaProject[^<>]*/>", b"", xml)
    return _KIND.sub(_WITH_MACROS if macros else _WITHOUT_MACROS, xml)


def _recalculated(book: bytes) -> bytes:
    if not _CALCULATION.search(book):
        book = _AFTER_CALCULATION.sub(rb"<\1calcPr/>\g<0>", book, count=1)
    book = re.sub(rb"""\sfullCalcOnLoad=["']\w+["']""", b"", book)
    return _CALCULATION.sub(rb'\g<0> fullCalcOnLoad="1"', book, count=1)


def _cells(inside: bytes, number: int) -> dict[int, bytes]:
    """By column, each with its address, which a file may leave out."""
    cells, at = {}, -1
    for cell in _CELL.finditer(inside):
        stated = _PLACE.search(cell[2])
        at = column_index(stated[1].decode()) if stated else at + 1
        address = b"" if stated else f' r="{letters(at)}{number}"'.encode()
        cells[at] = b"<%bc%b%b" % (cell[1], address, inside[cell.start(2) : cell.end()])
    return cells


def _cell(prefix: bytes, address: str, style: bytes, value: object) -> bytes:
    tag = prefix.decode()
    opening = f'<{tag}c r="{address}"{style.decode()}'
    if value is None or value == "":
        return f"{opening}/>".encode() if style else b""
    if isinstance(value, str):
        text = f'<{tag}t xml:space="preserve">{as_stored(plain_text(value))}</{tag}t>'
        return f'{opening} t="inlineStr"><{tag}is>{text}</{tag}is></{tag}c>'.encode()
    return f"{opening}><{tag}v>{value!r}</{tag}v></{tag}c>".encode()
