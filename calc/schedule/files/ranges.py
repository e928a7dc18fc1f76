"""Widening a sheet's tables and its filter, so that sorting moves a row's results with it."""

import re
from collections.abc import Mapping, Sequence
from html import escape

from calc.schedule.files.package import Package, area_of, unescaped
from calc.schedule.table import Area, At, RawTable, cell_at, letters, text_of

_REFERENCE = re.compile(
    rb"""(<(?:\w+:)?(?:table|autoFilter|sortState)\s[^<>]*?\bref=["'])([A-Z0-9:]+)"""
)
_COLUMNS_END = re.compile(rb"</((?:\w+:)?)tableColumns>")
_COUNT = re.compile(rb"""(tableColumns\s[^<>]*?count=["'])\d+""")
_FILTER_NAME = (
    rb"""(<(?:\w+:)?definedName\s(?=[^<>]*_FilterDatabase)(?=[^<>]*localSheetId=["']%d["'])"""
    rb"[^<>]*>[^<>]*:\$?)([A-Z]+)"
)


def as_stored(text: str) -> str:
    """The reverse of `unescaped`, for XML."""
    return escape(re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text))


class Ranges:
    """`jobs` is where a list's inputs stand, and `end` the column after its results."""

    def __init__(
        self,
        package: Package,
        table: RawTable,
        jobs: Sequence[Area],
        end: int,
        headers: Mapping[At, str],
    ) -> None:
        assert table.source
        self._table, self._jobs, self._end, self._headers = table, jobs, end, headers
        self.parts: dict[str, bytes] = {}  # the tables that are widened
        self.cells: dict[At, str] = {}  # their headers, which must be their columns' names
        self.is_blocked = False
        parts = package.related(table.source.sheet_part, "table").values()
        trees = {part: package.tree(part) for part in parts}
        areas = {part: area_of(tree.get("ref", "")) for part, tree in trees.items()}
        for part, area in areas.items():
            if not any(map(area.meets, jobs)):
                continue
            tree, more = trees[part], Area(area.rows, range(area.columns.stop, end))
            in_the_way = any(map(more.meets, [*areas.values(), *table.merged.values()]))
            # The columns of a table that a query fills belong to that query.
            if in_the_way or (more.columns and tree.get("tableType", "worksheet") != "worksheet"):
                self.is_blocked, more = True, Area(area.rows, range(0))
            columns = tree.findall("{*}tableColumns/*")
            own = [unescaped(each.attrib["name"]) for each in columns]
            names = self._names(more, own)
            if tree.get("headerRowCount") != "0":
                # Formulas and pivot tables know a column by its name, so an earlier run's stays.
                kept = {at: n for at, n in zip(area.columns, own, strict=False) if at in table.old}
                self.cells |= {(area.rows.start, at): n for at, n in (kept | names).items()}
            if names:
                ids = [int(each.attrib["id"]) for each in columns]
                self.parts[part] = self._widened_table(package.read(part), ids, [*names.values()])

    def _names(self, more: Area, own: list[str]) -> dict[int, str]:
        """Each differs from the others, whatever the letter case."""
        top, taken, names = more.rows.start, set(map(str.casefold, own)), {}
        for at in more.columns:
            name = self._headers.get((top, at)) or text_of(cell_at(self._table.rows[top], at))[:240]
            while not name or name.casefold() in taken:
                name = f"{name} {letters(at)}".strip()
            taken.add(name.casefold())
            names[at] = name
        return names

    def _widened_table(self, xml: bytes, ids: list[int], names: list[str]) -> bytes:
        def columns(end: re.Match[bytes]) -> bytes:
            new = (
                b'<%btableColumn id="%d" name="%b"/>' % (end[1], number, as_stored(name).encode())
                for number, name in enumerate(names, max(ids) + 1)
            )
            return b"".join([*new, end[0]])

        xml = _COUNT.sub(rb"\g<1>%d" % (len(ids) + len(names)), xml)
        return self.widened(_COLUMNS_END.sub(columns, xml))

    def widened(self, xml: bytes) -> bytes:
        """A table's XML, or what follows a sheet's cells."""

        def reference(found: re.Match[bytes]) -> bytes:
            rows, columns = area = area_of(found[2].decode())
            with_next = Area(range(rows.start, rows.stop + 1), columns)  # A filter may be a header.
            if columns.stop >= self._end or not any(map(with_next.meets, self._jobs)):
                return found[0]
            first = f"{letters(area.columns.start)}{rows.start + 1}"
            return found[1] + f"{first}:{letters(self._end - 1)}{rows.stop}".encode()

        return _REFERENCE.sub(reference, xml)

    def with_filter_named(self, book: bytes, place: int) -> bytes:
        """The workbook repeats a sheet's filter as a hidden name."""
        last = letters(self._end - 1).encode()
        return re.sub(
            _FILTER_NAME % place,
            lambda found: found[1] + max(found[2], last, key=lambda each: (len(each), each)),
            book,
        )
