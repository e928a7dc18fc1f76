"""A file as it was read: its tables, the rows that are jobs, and what is left over."""

from bisect import bisect_right
from collections.abc import Collection, Iterator

from calc.core.resolve.fields import Number, is_blank
from calc.schedule.added import without_old_results
from calc.schedule.files.delimited import read_delimited
from calc.schedule.leftovers import of_columns, of_rows
from calc.schedule.leftovers.claims import Claims
from calc.schedule.leftovers.leftover import DISMISS, Choices, Leftover
from calc.schedule.recognise import cells, skipping
from calc.schedule.recognise.headers import Headers
from calc.schedule.recognise.layout import Layout
from calc.schedule.recognise.subtables import general_unit, layouts_of
from calc.schedule.table import FileError, RawTable, Row, check_bytes, text_of

_ZIP, _OLD_EXCEL, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-"


def is_workbook(data: bytes) -> bool:
    return data.startswith(_ZIP)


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
    if not table.rows:
        raise FileError("empty")
    return table


class ListReading:
    """`given` are the inputs that hold for all rows. If they `suffice`, a name alone is a job."""

    def __init__(
        self,
        table: RawTable,
        headers: Headers,
        given: Collection[str],
        suffice: bool,
        choices: Choices,
    ) -> None:
        self.table, self._choices = table, choices
        layouts = layouts_of(table, headers, given, choices.chosen)
        columns = [column for layout in layouts for column in layout.columns]
        choices.found |= {name for column in columns for name in column.chosen_as}
        remarks = self._title_blocks(layouts)
        self.layouts = [each for each in layouts if each.body.start not in remarks]
        self._starts = [layout.header_rows.start for layout in self.layouts]
        read = (column for layout in self.layouts for column in layout.read)
        numbers = (column for column in read if isinstance(headers.field(column.target), Number))
        self.marks = cells.Marks(cell for column in numbers for cell in column.values)
        if table.dialect and table.dialect.separator == ",":
            self.marks.decimal = self.marks.decimal or {"."}

        self.jobs: set[int] = set()
        self.skipped: dict[int, skipping.Reason] = {}
        self.cancelled: set[int] = set()  # while that is not settled
        self.of_layout: dict[Layout, list[Leftover]] = {}
        self.of_places: dict[Layout, Leftover] = {}  # where a place stands beside another wind
        for layout in self.layouts:
            self.skipped |= skipping.skipped(table, layout, suffice)
            self.of_layout[layout] = [*self._read(layout)]

        heads = {n for each in layouts for n in range(each.header_rows.start, each.body.start)}
        outside = {*range(self._starts[0] if layouts else 0)} - heads
        outside |= {index for index, reason in self.skipped.items() if reason == "heading"}
        for layout in self.layouts[1:]:  # What looked like a header may have been a footnote.
            if self.jobs.isdisjoint(layout.body) and not layout.used.keys() & self.layouts[0].used:
                outside |= {*range(layout.header_rows.start, layout.body.start)}
        remarks = {n: table.rows[n] for n in outside if any(table.rows[n])} | remarks
        unit = general_unit(table, self.layouts[0].header_rows) if layouts else ""
        self.claims = Claims(table, headers, choices)
        self.claims.read_remarks(remarks, self.jobs, {*self._starts}, unit)

    def layout_at(self, index: int) -> Layout:
        return self.layouts[max(0, bisect_right(self._starts, index) - 1)]

    @property
    def leftovers(self) -> list[Leftover]:
        of_layouts = (each for found in self.of_layout.values() for each in found)
        return [*self.claims.leftovers.values(), *self.of_places.values(), *of_layouts]

    def _title_blocks(self, layouts: list[Layout]) -> dict[int, Row]:
        """A first table of one row, with none of the next one's inputs, states values for that."""
        if len(layouts) < 2:
            return {}
        first, second, rows = layouts[0], layouts[1], self.table.rows
        if first.name or not second.used or first.covered() & second.covered():
            return {}
        if [index for index in first.body if first.holds_inputs(rows[index])] != [first.body.start]:
            return {}
        cells = ((each.heading.text, first.cell(first.body.start, each)) for each in first.columns)
        return {first.body.start: [f"{name}: {text_of(cell)}" for name, cell in cells]}

    def _read(self, layout: Layout) -> Iterator[Leftover]:
        """Settles which of its rows are jobs."""
        table, settle = self.table, self._choices.settle
        jobs = [index for index in layout.body if index not in self.skipped]
        for leftover in map(settle, [*of_rows.cancelled(table, layout, jobs)]):
            if leftover.choice == DISMISS:
                self.skipped |= {index: "struck" for index in jobs if index in leftover.rows}
            elif leftover.choice is None and leftover.as_read == DISMISS:
                self.cancelled |= {index for index in jobs if index in leftover.rows}
            yield leftover
        jobs = [index for index in jobs if index not in self.skipped]
        yield from map(settle, of_columns.of_columns(layout, jobs))
        layout.prepare(self.marks)
        yield from map(settle, of_rows.joined(table, layout, jobs, self._choices))
        continued = {index for each in layout.continued.values() for index in each}
        jobs = [index for index in jobs if index not in continued]
        self.jobs.update(jobs)
        yield from map(settle, [*of_rows.amounts(layout, jobs), *of_rows.totals(layout, jobs)])
        if place := of_columns.beside_a_wind(layout):
            self.of_places[layout] = settle(place)
