"""One table under one header: its columns, and the inputs that each of its rows gives."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.fields import Number, quoted
from calc.core.numbers import read_number
from calc.core.spelling import folded
from calc.core.units import is_unit
from calc.schedule import cells, doubts
from calc.schedule.bands import Band, Heading
from calc.schedule.columns import Column
from calc.schedule.headers import DIAMETER, QUANTITY, SIZE, Headers
from calc.schedule.sizes import read_size
from calc.schedule.table import Row, Table, Uncalculated, cell_at, is_nothing
from calc.schedule.vocabulary import general, mentions

_SAMPLE = 200


def columns_under(band: Band, rows: Sequence[Row], old: range) -> list[Column]:
    """A column with neither a header nor a value is none."""
    columns = []
    for at in range(max([len(band.headings), *map(len, rows)])):
        filled = (row[at] for row in rows if at < len(row) and not is_nothing(row[at]))
        sample = [cell for cell in islice(filled, _SAMPLE) if not cells.is_ditto(cell)]
        heading = band.headings[at] if at < len(band.headings) else Heading("")
        if at not in old and (sample or heading.label):
            columns.append(Column(at, heading, sample))
    return columns


def _is_one_number(cell: object) -> bool:
    number = read_number(str(cell))
    return number is not None and (not number[1] or is_unit(number[1]))


class Job(NamedTuple):
    inputs: dict[str, object]
    quantity: int


class Layout:
    def __init__(
        self, table: Table, band: Band, end: int, columns: list[Column], headers: Headers
    ) -> None:
        self.band, self.end, self.columns = band, end, columns
        self.used = {column.target: column for column in columns if column.target}
        self.headers = headers
        self._rows = table.rows
        self._ditto: dict[tuple[int, int], object] = {}
        self._square = set(map(folded, headers.own("square")))
        # A postcode and a town may have a column each.
        lookups = {each.name for each in headers.calculator.lookups}
        self._joined = [c for c in columns if c.target in lookups and self.used[c.target] is not c]
        others = [column for column in columns if not column.target]
        self._labels = sorted(
            others, key=lambda c: not mentions(c.heading.label, general("naming"))
        )

    def prepare(self, marks: cells.Marks, shared: Mapping[str, object]) -> None:
        """Once every column is settled."""
        headers, sizes = self.headers, self.headers.calculator.sizes
        self._readers = {
            target: cells.reader(item, column.unit, headers, marks)
            for target, column in self.used.items()
            if (item := headers.field(target))
        }
        if sizes:
            second = headers.calculator.fields[sizes.second]
            self._second = {
                target: cells.reader(second, column.unit, headers, marks)
                for target, column in self.used.items()
                if target in (SIZE, DIAMETER, sizes.first)
            }
        for column in self.columns:
            if column.how == "unused":
                column.suspects = doubts.suspects(column, headers, self.covered(), shared)
            elif column.how == "guessed" and column.target != SIZE:
                column.suspects = [column.target] * doubts.is_unsafe_guess(column, shared)
        self.doubtful = [column for column in self.columns if column.suspects]
        self.guessed = [c for c in self.columns if c.how == "guessed" and not c.suspects]

    def doubles(self, column: Column) -> Column | None:
        """The other column that holds the same input, if that cannot be."""
        last = self.used.get(column.target, column)
        return None if last is column or column in self._joined else last

    def covered(self) -> set[str]:
        """The inputs that have a column."""
        sizes, names = self.headers.calculator.sizes, set(self.used)
        if sizes and names & {SIZE, DIAMETER}:
            names |= {sizes.first, *([sizes.second] if SIZE in names else [])}
        return names | {
            each.fills for each in self.headers.calculator.lookups if each.name in names
        }

    def column_of(self, name: str) -> Column | None:
        sizes = self.headers.calculator.sizes
        is_side = sizes is not None and name in (sizes.first, sizes.second)
        return self.used.get(name) or (
            self.used.get(SIZE) or self.used.get(DIAMETER) if is_side else None
        )

    def number_cells(self) -> Iterator[object]:
        places = [
            c.position for t, c in self.used.items() if isinstance(self.headers.field(t), Number)
        ]
        return (
            row[at]
            for row in self._rows[self.band.end : self.end]
            for at in places
            if at < len(row)
        )

    def label(self, row: Row) -> str:
        """The row's first cell that is no input: usually its position."""
        for column in self._labels:
            if not is_nothing(cell := cell_at(row, column.position)):
                return str(cell)
        return ""

    def holds_inputs(self, row: Row) -> bool:
        return any(not is_nothing(cell_at(row, c.position)) for c in self.used.values())

    def cell(self, index: int, column: Column) -> object:
        """A ditto mark stands for the cell above it. In the first row it stays, and is refused."""
        at = column.position
        own = cell = cell_at(self._rows[index], at)
        above = index
        while cells.is_ditto(cell):
            if (above, at) in self._ditto:
                cell = self._ditto[above, at]
                break
            earlier = range(above - 1, self.band.end - 1, -1)
            above = next((each for each in earlier if self.holds_inputs(self._rows[each])), -1)
            if above < 0:
                break
            cell = cell_at(self._rows[above], at)
        if cell is not own:
            self._ditto[index, at] = cell
        return cell

    def job(self, index: int) -> Job:
        raw: dict[str, object] = {}
        row, quantity, sizes = self._rows[index], 1, self.headers.calculator.sizes
        for target, column in self.used.items():
            cell = cell_at(row, column.position)
            cell = self.cell(index, column) if cells.is_ditto(cell) else cell
            if is_nothing(cell):
                continue
            if type(cell) is Uncalculated:
                raise InputError(target, "uncalculated", formula=quoted(cell))
            if target not in self._readers:
                quantity = cells.read_quantity(cell) if target == QUANTITY else quantity
            elif sizes and target in self._second:
                self._join(raw, self._sides(target, cell))
            elif target in raw:
                self._join(raw, {target: self._readers[target](cell)})
            else:
                raw[target] = self._readers[target](cell)
        for column in self._joined:
            if not is_nothing(cell := self.cell(index, column)):
                raw[column.target] = f"{raw.get(column.target, '')} {cell}"
        if sizes:
            self._complete_shape(raw, index)
        return Job(raw, quantity)

    def _sides(self, target: str, cell: object) -> dict[str, object]:
        sizes = self.headers.calculator.sizes
        assert sizes
        size = read_size(cell) if isinstance(cell, str) else None
        if size is None and target == SIZE and not _is_one_number(cell):
            raise InputError(sizes.first, "not_a_size", typed=quoted(cell))
        sides = {sizes.first: self._readers[target](size.first if size else cell)}
        if size and size.second:
            return {**sides, sizes.second: self._second[target](size.second), **sizes.angular}
        if (size or target == DIAMETER) and not sizes.round:
            raise InputError(sizes.first, "not_a_size", typed=quoted(cell))
        return {**sides, **sizes.round} if size or target == DIAMETER else sides

    def _join(self, raw: dict[str, object], more: Mapping[str, object]) -> None:
        """Two cells may give the same input, as long as they agree."""
        for name, value in more.items():
            if name in raw and not self._agree(name, raw[name], value):
                raise InputError(name, "two_values", one=quoted(raw[name]), other=quoted(value))
            raw[name] = value

    def _agree(self, name: str, one: object, other: object) -> bool:
        item = self.headers.calculator.fields[name]
        return bool(item.read(one, {}) == item.read(other, {}))

    def _complete_shape(self, raw: dict[str, object], index: int) -> None:
        """A round size may be written with both sides, and a square with one."""
        sizes = self.headers.calculator.sizes
        assert sizes
        if sizes.first not in raw or not sizes.round:
            return
        if sizes.round.items() <= raw.items():
            if sizes.second in raw and self._agree(
                sizes.first, raw[sizes.first], raw[sizes.second]
            ):
                del raw[sizes.second]
            return
        column = self.used.get(next(iter(sizes.round)))
        if column and folded(str(self.cell(index, column))) in self._square:
            raw.setdefault(sizes.second, raw[sizes.first])
