"""Running a calculator over a table's rows."""

from collections.abc import Iterator, Mapping
from textwrap import shorten
from typing import Any, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.fields import is_blank
from calc.core.paths import parse_path
from calc.core.result import Result
from calc.core.stated import EITHER_MARK
from calc.core.texts import Words
from calc.schedule.added import added_columns, without_old_results
from calc.schedule.columns import Layout, is_nothing, letters
from calc.schedule.delimited import read_delimited
from calc.schedule.headers import Headers
from calc.schedule.table import MEGABYTE, MOST_BYTES, TEXTS, FileError, Row, Table
from calc.schedule.workbook import read_workbook

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class Outcome(NamedTuple):
    """One row of the file. A title, the header and an empty row have no result and no error."""

    number: int
    cells: Row
    result: Result | None = None
    error: str = ""

    def to_dict(self, lang: str) -> dict[str, Any]:
        if self.result:
            return {"row": self.number, **self.result.to_dict(lang)}
        return {"row": self.number, "error": self.error}


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError("too_large", limit=MOST_BYTES / MEGABYTE)


def _read(data: bytes, headers: Headers, sheet: str) -> Table:
    check_bytes(len(data))
    if data.startswith(_OLD_EXCEL):
        raise FileError("old_excel")
    return (
        read_workbook(data, headers, sheet)
        if data.startswith(_ZIP)
        else read_delimited(data, headers)
    )


class Schedule:
    """A file that was understood. Iterate over it to calculate, one row at a time."""

    def __init__(
        self,
        calculator: AnyCalculator,
        data: bytes,
        shared: Mapping[str, object],
        lang: str = "en",
        sheet: str = "",
    ) -> None:
        self.calculator, self.lang = calculator, lang
        self.words = Words(TEXTS, lang)
        self.shared = {name: value for name, value in shared.items() if not is_blank(value)}
        shared_suffice = self._check_shared()
        headers = Headers(calculator)
        self.table = _read(data, headers, sheet)
        rows = self.table.rows
        while rows and all(map(is_blank, rows[-1])):
            rows.pop()
        count, self.header_index = headers.find(rows)
        if not count:
            raise FileError("no_header" if rows else "empty", inputs=", ".join(calculator.fields))
        without_old_results(calculator, rows, self.header_index)
        self.header = rows[self.header_index]
        if self.header is rows[-1]:
            raise FileError("no_rows")
        self.layout = Layout(headers, self.header, rows[self.header_index + 1])
        self._first = self.header_index + 1 + self.layout.has_unit_row
        self._check_columns()
        self._skipped = self._find_skipped(shared_suffice)
        self.layout.find_decimal_marks(rows[self._first :])
        if self.table.dialect and self.table.dialect.separator == ",":
            self.layout.decimal_marks = self.layout.decimal_marks or {"."}
        self.width = max(map(len, rows))
        # Empty cells that every row ends in come from a trailing separator, not from a shift.
        shortest = min((len(row) for row in rows[self._first :] if any(row)), default=0)
        self._usual_width = max(len(self.header), shortest)
        self.added = added_columns(calculator, self.header, lang if self.layout.by_label else None)

    def _check_shared(self) -> bool:
        """Whether they alone give a result. One that is wrong for every row is refused once."""
        try:
            self.calculator.run(self.shared)
        except InputError as refusal:
            own = ("not_a_number", "not_a_choice", "out_of_range", "unknown", "misspelt")
            for error in refusal.errors:
                if error.code in own:
                    raise error from None
            return False
        return True

    def _find_skipped(self, shared_suffice: bool) -> set[int]:
        """Empty rows, repeated headers and, with a warning, headings and sums are no jobs."""
        skipped, named = set(range(1, self._first + 1)), []
        for number, row in enumerate(self.table.rows[self._first :], self._first + 1):
            if row == self.header or all(map(is_nothing, row)):
                skipped.add(number)
            elif self.layout.is_sum(row) or not (shared_suffice or self.layout.holds_inputs(row)):
                named.append(number)
        if named:
            rows = shorten(", ".join(map(str, named)), 120, placeholder=" …")
            self.layout.warn("no_job", rows=rows)
        return skipped.union(named)

    def _check_columns(self) -> None:
        for name, item in self.calculator.fields.items():
            if name in self.shared and name in self.layout.columns:
                self.layout.warn("shared_and_column", input=self.layout.name(name))
            elif item.needed and not item.when and name not in {*self.shared, *self.layout.columns}:
                raise FileError(
                    "missing_column",
                    input=self.layout.name(name),
                    row=self.header_index + 1,
                    hints="".join(f" {warning}" for warning in self.warnings),
                )

    @property
    def warnings(self) -> list[str]:
        return [warning(self.lang) for warning in self.layout.warnings]

    def __len__(self) -> int:
        return len(self.table.rows)

    def __iter__(self) -> Iterator[Outcome]:
        return map(self.outcome, range(1, len(self) + 1))

    def outcome(self, number: int) -> Outcome:
        """Calculate the row that has this number in the spreadsheet."""
        row = self.table.rows[number - 1]
        if number in self._skipped:
            return Outcome(number, row)
        width = len(self.header)
        if (
            self.table.dialect
            and len(row) > width
            and (len(row) > self._usual_width or any(row[width:]))
        ):
            return Outcome(
                number,
                row,
                error=self.words("row.too_many_cells", row=number, cells=len(row), columns=width),
            )
        try:
            return Outcome(
                number, row, self.calculator.run(self.shared | self.layout.inputs(row), EITHER_MARK)
            )
        except InputError as refusal:
            refusal.worded_by(self.calculator.texts, self.calculator.name)
            return Outcome(
                number, row, error=" ".join(self._locate(number, e) for e in refusal.errors)
            )

    def _locate(self, number: int, error: InputError) -> str:
        name = parse_path(error.field).name
        cause, column = error.message(self.lang), self.layout.columns.get(name)
        if column is None:
            return self.words("row.error", row=number, cause=cause)
        return self.words(
            "row.cell_error", row=number, column=letters(column.position), cause=cause
        )
