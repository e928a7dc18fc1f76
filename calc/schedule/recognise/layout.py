"""One table under one header: its columns, and the inputs that each of its rows gives."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache, cached_property, partial

from calc.core.declaration import Sizes
from calc.core.errors import InputError
from calc.core.numbers import read_number
from calc.core.resolve.fields import Lookup, quoted
from calc.core.resolve.rows import numbers_in
from calc.core.resolve.spelling import folded
from calc.core.units import is_unit
from calc.schedule.recognise import cells
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.header_rows import ColumnHead, HeaderRows
from calc.schedule.recognise.headers import (
    COUNT,
    DIAMETER,
    POSITION,
    QUANTITY,
    SIZE,
    TOTAL,
    UNIT,
    Headers,
)
from calc.schedule.recognise.vocabulary import Stems, key, tokens, without
from calc.schedule.table import RawTable, Row, Uncalculated, cell_at, is_nothing, text_of


def columns_under(
    header_rows: HeaderRows, rows: Sequence[Row], old: Collection[int]
) -> list[ListColumn]:
    """A column with neither a header nor a value is none."""
    columns, rows = [], list(filter(None, rows))
    for at in range(max([len(header_rows.headings), *map(len, rows)])):
        distinct = dict.fromkeys(row[at] for row in rows if at < len(row))
        values = [cell for cell in distinct if not is_nothing(cell) and not cells.is_ditto(cell)]
        heading = header_rows.headings[at] if at < len(header_rows.headings) else ColumnHead("")
        if at not in old and (values or heading.label):
            columns.append(ListColumn(at, heading, values, any(map(cells.is_ditto, distinct))))
    return columns


def _is_one_number(cell: object) -> bool:
    number = read_number(str(cell))
    return number is not None and (not number[1] or is_unit(number[1]))


class Layout:
    def __init__(
        self,
        table: RawTable,
        header_rows: HeaderRows,
        end: int,
        columns: list[ListColumn],
        headers: Headers,
    ) -> None:
        self.header_rows, self.columns, self.headers = header_rows, columns, headers
        self.body = range(header_rows.end, end)
        read = [column for column in columns if column.target and column.how != "compared"]
        self.name = next((column for column in read if column.target == POSITION), None)
        # All columns that a job is made of, and one for each thing that they hold.
        self.read = [column for column in read if column.target not in (POSITION, UNIT, TOTAL)]
        self.used = {column.target: column for column in self.read}
        self.beside = {column.target: column for column in read if column.target in (UNIT, TOTAL)}
        # A postcode and a town may have a column each, and so may each of a list's numbers.
        self.places = [c for c in columns if isinstance(headers.field(c.target), Lookup)]
        listed = (c for c in read if c.target == headers.list_name)
        self.listed = sorted(listed, key=lambda column: column.number)
        self.continued: dict[int, list[int]] = {}  # the rows that a job's list goes on in
        several = self.places + self.listed
        self._single = [c for c in self.read if c not in several and headers.field(c.target)]
        self._rows, self._merged = table.rows, table.merged
        self._ditto: dict[tuple[int, int], object] = {}
        self._square = set(map(folded, headers.own("square")))

    def prepare(self, marks: cells.Marks) -> None:
        """Once the file's decimal marks are known."""
        self._reader = cache(partial(cells.reader, headers=self.headers, marks=marks))

    def value(self, column: ListColumn, cell: object, target: str = "") -> object:
        """A cell as the calculator reads it, for the column's own target unless one is named."""
        return self._reader(self.headers.field(target or column.target), column.unit)(cell)

    def doubles(self, column: ListColumn) -> ListColumn | None:
        """The other column that holds the same input, if that cannot be."""
        last = self.used.get(column.target, column)
        others = [c for c in self.listed if c is not column and "chosen" not in (c.how, column.how)]
        is_numbered = all(0 != each.number != column.number != 0 for each in others)
        may_be_several = column in self.places or (column in self.listed and is_numbered)
        return None if last is column or may_be_several else last

    def covered(self) -> set[str]:
        """The inputs that have a column."""
        sizes, names = self.headers.calculator.sizes, set(self.used)
        if sizes and names & {SIZE, DIAMETER}:
            names |= {sizes.first, *([sizes.second] if SIZE in names else [])}
        lookups = self.headers.calculator.lookups
        return names | {each.fills for each in lookups if each.name in names}

    def column_of(self, name: str) -> ListColumn | None:
        sizes = self.headers.calculator.sizes
        if name not in self.used and sizes and name in (sizes.first, sizes.second):
            return self.used.get(SIZE) or self.used.get(DIAMETER)
        return self.used.get(name)

    def label(self, row: Row) -> str:
        cell = cell_at(row, self.name.position) if self.name else None
        return "" if is_nothing(cell) else str(cell).strip()

    def holds_inputs(self, row: Row) -> bool:
        return any(not is_nothing(cell_at(row, column.position)) for column in self.read)

    def cell(self, index: int, column: ListColumn) -> object:
        """A ditto mark stands for the cell above it. In the first row it stays, and is refused."""
        at = column.position
        own = cell = cell_at(self._rows[index], at)
        above = index
        while column.has_dittos and cells.is_ditto(cell):
            if (above, at) in self._ditto:
                cell = self._ditto[above, at]
                break
            earlier = range(above - 1, self.body.start - 1, -1)
            above = next((each for each in earlier if self.holds_inputs(self._rows[each])), -1)
            if above < 0:
                break
            cell = cell_at(self._rows[above], at)
        if cell is not own:
            self._ditto[index, at] = cell
        return cell

    def _filled(self, index: int, column: ListColumn | None) -> object:
        """None for an empty cell."""
        cell = self.cell(index, column) if column else None
        if column and type(cell) is Uncalculated:
            raise InputError(column.target, "uncalculated", formula=quoted(cell))
        return None if is_nothing(cell) else cell

    def job(self, index: int) -> tuple[dict[str, object], int]:
        """Its inputs and its quantity."""
        sizes, raw = self.headers.calculator.sizes, dict[str, object]()
        for column in self._single:
            if (cell := self._filled(index, column)) is None:
                continue
            if sizes and column.target in (SIZE, DIAMETER, sizes.first):
                self._join(raw, self._sides(sizes, column, cell))
            else:
                self._join(raw, {column.target: self.value(column, cell)})
        if self.places and self.places[0].how != "compared" and (place := self.place(index)):
            raw[self.places[0].target] = place
        if self.listed and (numbers := self.numbers(index)):
            raw[self.listed[0].target] = numbers
        if sizes and sizes.round and sizes.first in raw:
            self._complete_shape(sizes, raw, index)
        quantity = self._filled(index, self.used.get(QUANTITY))
        is_counted = quantity is not None and not self.is_an_amount(index)
        return raw, cells.read_count(QUANTITY, quantity) if is_counted else 1

    @cached_property
    def zone_of_any_country(self) -> str:
        """What the list calls its wind zone, if that may be Germany's as well as France's.

        Both have the numbers 1 to 4. A French list may say just `Zone`, or have it in a title.
        """
        headers, column = self.headers, self.used.get("zone")
        calculator, names = headers.calculator, headers.own("abroad.zone")
        if not names or "country" not in calculator.fields:
            return ""
        is_french = any(headers.is_french(each.heading.label) for each in self.read)
        if column is None:
            return names[0] if is_french else ""
        if key(column.heading.label) == key(calculator.words("fr").label("zone")):
            return ""  # The full label names Germany.
        words = without(tokens(column.heading.text), headers.neutral)
        is_bare = key(column.heading.label) == "zone" or words == ["zone"]
        is_shared = Stems(map(key, names)).are_in(words) or (is_french and is_bare)
        return column.header if is_shared else ""

    def place(self, index: int) -> str:
        return " ".join(text_of(self._filled(index, column)) for column in self.places).strip()

    def is_an_amount(self, index: int) -> bool:
        """Whether its quantity is in metres, say, and not in pieces."""
        column, unit = self.used.get(QUANTITY), self.beside.get(UNIT)
        if unit and not cells.counts_pieces(self.cell(index, unit)):
            return True
        if column is None or is_nothing(cell := self.cell(index, column)):
            return False
        return bool(column.unit) or cells.is_an_amount(cell)

    def numbers(self, index: int) -> list[object]:
        """The list in a job's cells and rows. A count repeats one number, or confirms several."""
        item, counted = self.headers.list, self.used.get(COUNT)
        assert item
        rows = {each: self._numbers_in(each) for each in (index, *self.continued.get(index, ()))}
        counts = {each: self._filled(each, counted) for each in rows}
        is_merged = counted is not None and (max(rows), counted.position) in self._merged
        if is_merged or not any(list(counts.values())[1:]):
            rows = {index: [number for each in rows.values() for number in each]}
        numbers: list[object] = []
        for each, own in rows.items():
            count = len(own) if counts[each] is None else cells.read_count(COUNT, counts[each])
            if count != len(own) != 1:
                raise InputError(COUNT, "other_count", count=count, listed=len(own))
            numbers += own if count == len(own) else own * min(count, item.most + 1)
        return numbers

    def _numbers_in(self, index: int) -> list[object]:
        """An empty cell between two others stays, and is refused."""
        item, numbers = self.headers.list, list[object]()
        assert item
        for column in self.listed:
            cell = self._filled(index, column)
            for each in numbers_in(item, cell) if isinstance(cell, str) else [cell]:
                numbers.append(self.value(column, each) if text_of(each).strip("0.,") else None)
        while numbers and numbers[-1] is None:
            numbers.pop()
        return numbers

    def _sides(self, sizes: Sizes, column: ListColumn, cell: object) -> dict[str, object]:
        size = cells.read_size(cell)
        first, second = size or (cell, None)
        is_round = not second and (size is not None or column.target == DIAMETER)
        is_unread = not size and column.target == SIZE and not _is_one_number(cell)
        if is_unread or (is_round and not sizes.round):
            raise InputError(sizes.first, "not_a_size", typed=quoted(cell))
        sides = {sizes.first: self.value(column, first)}
        if second:
            sides |= {sizes.second: self.value(column, second, sizes.second), **sizes.angular}
        return {**sides, **sizes.round} if is_round else sides

    def _join(self, raw: dict[str, object], more: Mapping[str, object]) -> None:
        """Two cells may give the same input, as long as they agree."""
        for name, value in more.items():
            if name in raw and not self._agree(name, raw[name], value):
                raise InputError(name, "two_values", one=quoted(raw[name]), other=quoted(value))
            raw[name] = value

    def _agree(self, name: str, one: object, other: object) -> bool:
        item = self.headers.calculator.fields[name]
        return bool(item.read(one, {}) == item.read(other, {}))

    def _complete_shape(self, sizes: Sizes, raw: dict[str, object], index: int) -> None:
        """A round size may be written with both sides, and a square with one."""
        first, shape = raw[sizes.first], self.used.get(next(iter(sizes.round)))
        if sizes.round.items() <= raw.items():
            if sizes.second in raw and self._agree(sizes.first, first, raw[sizes.second]):
                del raw[sizes.second]
        elif shape and folded(str(self.cell(index, shape))) in self._square:
            raw.setdefault(sizes.second, first)
