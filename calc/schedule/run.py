"""Running a calculator over a table's rows."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from textwrap import shorten
from typing import Any, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.fields import Origin, Species, is_blank, quoted
from calc.core.paths import named, parse_path
from calc.core.result import Result
from calc.core.stated import EITHER_MARK
from calc.core.texts import Filler, Texts, Words
from calc.schedule import cells, fitting, skipping
from calc.schedule.blocks import layouts_of
from calc.schedule.columns import Column
from calc.schedule.files import read_table
from calc.schedule.headers import QUANTITY, fits, headers_of, units_of
from calc.schedule.layout import Layout
from calc.schedule.table import TEXTS, FileError, Row, cell_at, is_nothing
from calc.views.json_text import encode, result_json

_WRONG_IN_ITSELF = ("not_a_number", "not_a_choice", "out_of_range", "wrong_unit", "ambiguous")


class Outcome(NamedTuple):
    """One row of the file. A title, the header and an empty row have no result and no error."""

    number: int
    cells: Row
    result: Result | None = None
    error: str = ""
    quantity: int = 1

    @property
    def _head(self) -> dict[str, object]:
        return {"row": self.number, QUANTITY: self.quantity}

    def to_dict(self, lang: str) -> dict[str, Any]:
        if self.result:
            return self._head | self.result.to_dict(lang)
        return {"row": self.number, "error": self.error}

    def to_json(self, lang: str) -> str:
        if self.result:
            return result_json(self.result, lang, self._head)
        return encode(self.to_dict(lang))


def numbers_in_words(numbers: Iterable[int]) -> str:
    return shorten(", ".join(map(str, numbers)), 120, placeholder=" …")


@cache
def _with_own(texts: Texts) -> Texts:
    """A subject's texts, on top of those of schedules."""
    return Texts(texts.package, TEXTS, *texts.bases)


class Schedule:
    """A file that was read. Iterate over it to calculate, one row at a time.

    `columns` holds what the user says that columns are. `marks` are the decimal marks that the
    `shared` inputs were typed with, if those are known. Without `check`, what keeps the file from
    running is left in `refusal`, so that the reading can be shown beside it.
    """

    def __init__(
        self,
        calculator: AnyCalculator,
        data: bytes,
        shared: Mapping[str, object],
        lang: str = "en",
        sheet: str = "",
        *,
        columns: Mapping[str, str] | None = None,
        marks: str | None = None,
        check: bool = True,
    ) -> None:
        self.calculator, self.lang = calculator, lang
        self.words = Words(TEXTS, lang)
        self.warnings: list[str] = []
        self.own_words = Words(_with_own(calculator.texts), lang, calculator.name)
        self.shared, shared_suffice = self._read_shared(shared, marks)
        self.table = read_table(data, headers_of(calculator), sheet)
        if not self.table.rows:
            raise FileError("empty")
        self.layouts, found = layouts_of(
            self.table, headers_of(calculator), self.shared, columns or {}
        )
        self._starts = [layout.band.start for layout in self.layouts]
        self._prepare()
        self._skipped = self._find_skipped(shared_suffice)
        self.refusal = self._refusal()
        lacking = self.refusal is not None and self.refusal.code in ("no_header", "missing_column")
        self.better = fitting.better_than(calculator, self.table, lacking)
        if self.better:
            title = self.better.words(lang)("title")
            self.warnings.insert(
                0, self.words("warning.better", title=title, name=self.better.name)
            )
        if self.refusal and lacking:
            self.refusal.values["hints"] = "".join(f" {text}" for text in self.warnings)
        if check:
            self._check(sorted(set(columns or ()) - found))

    def _read_shared(
        self, typed: Mapping[str, object], marks: str | None
    ) -> tuple[dict[str, object], bool]:
        """And whether they alone give a result. One that is wrong for every row is refused once."""
        calculator = self.calculator
        shared = {name: value for name, value in typed.items() if not is_blank(value)}
        reading = calculator.reader.read(shared, None, marks)
        for error in reading.errors:
            if error.code in (*_WRONG_IN_ITSELF, "unknown", "misspelt"):
                raise error.worded_by(calculator.texts, calculator.name)
        own = calculator.words(self.lang)
        self.warnings += [each.text(own) for each in reading.remarks if each.code == "ambiguous"]
        settled = {
            path: value
            for path, (item, value) in reading.cells.items()
            if isinstance(item.unit, str)
        }
        return shared | {
            name: settled[name] for name in shared if name in settled
        }, not reading.errors

    def _prepare(self) -> None:
        rows, self.marks = self.table.rows, cells.Marks()
        for layout in self.layouts:
            self.marks.learn(layout.number_cells())
        if self.table.dialect and self.table.dialect.separator == ",":
            self.marks.decimal = self.marks.decimal or {"."}
        self._usual_widths = {}
        for layout in self.layouts:
            layout.prepare(self.marks, self.shared)
            # Empty cells that every row ends in come from a trailing separator, not from a shift.
            body = (len(row) for row in rows[layout.band.end : layout.end] if any(row))
            self._usual_widths[layout] = max(len(layout.band.headings), min(body, default=0))
            self._warn_of_columns(layout)
        styles = {column.style for layout in self.layouts for column in layout.columns}
        self.by_label = "label" in styles or "name" not in styles

    def name(self, target: str) -> str:
        """An input, or what else a column may hold, by its label and its name."""
        return named(target, self.own_words)

    def _warn(self, code: str, column: Column | None = None, **values: Filler) -> None:
        place = {"column": column.letter, "header": column.header} if column else {}
        text = self.words(f"warning.{code}", **place, **values)
        if text not in self.warnings:
            self.warnings.append(text)

    def _warn_of_columns(self, layout: Layout) -> None:
        for column in layout.columns:
            if column.how == "guessed":
                self._warn("guess", column, input=self.name(column.target))
            elif column.suspects:
                self._warn("doubt", column, inputs=self._any_of(column.suspects))
            if column.target in self.shared:
                self._warn("shared_and_column", input=self.name(column.target))

    def _any_of(self, names: Iterable[str]) -> str:
        return self.words("form.or").join(map(self.name, names))

    def _find_skipped(self, shared_suffice: bool) -> set[int]:
        """By number. Those that hold something are named in a warning."""
        reasons: dict[int, skipping.Reason] = {}
        for layout in self.layouts:
            reasons |= dict.fromkeys(range(layout.band.start, layout.band.end), "empty")
            reasons |= skipping.skipped(self.table, layout, shared_suffice)
        reasons |= dict.fromkeys(range(self._starts[0] if self.layouts else len(self)), "empty")
        for reason in ("no_job", "hidden"):
            if numbers := sorted(index + 1 for index in reasons if reasons[index] == reason):
                self._warn(reason, rows=numbers_in_words(numbers))
        for layout in self.layouts:
            if column := layout.used.get(QUANTITY):
                jobs = (
                    index for index in range(layout.band.end, layout.end) if index not in reasons
                )
                rows = self.table.rows
                if blank := [n + 1 for n in jobs if is_nothing(cell_at(rows[n], column.position))]:
                    self._warn("no_quantity", rows=numbers_in_words(blank))
        return {index + 1 for index in reasons}

    def _refusal(self) -> FileError | None:
        if not any(layout.used for layout in self.layouts):
            return FileError("no_header", inputs=", ".join(self.calculator.fields), hints="")
        if self.layouts[0].band.end >= len(self):
            return FileError("no_rows")
        lacking = list(map(self._missing_column, self.layouts))
        faults = [*map(self._bad_column, self.layouts), lacking[0] if all(lacking) else None]
        return next(filter(None, faults), None)

    def _bad_column(self, layout: Layout) -> FileError | None:
        for column in layout.columns:
            item = layout.headers.field(column.target)
            if last := layout.doubles(column):
                name = self.name(column.target)
                return FileError(
                    "column_twice", first=column.letter, second=last.letter, input=name
                )
            if item and not fits(column.unit, item):
                own = ", ".join(units_of(item)) or "–"
                place = {"column": column.letter, "header": column.header}
                return FileError("other_unit", unit=column.unit, own=own, **place)
        return None

    def _missing_column(self, layout: Layout) -> FileError | None:
        filled = {each.fills: each.name for each in self.calculator.lookups}
        given = {*self.shared, *layout.covered()}
        given |= {name for name in filled if filled[name] in given}
        for name, item in self.calculator.fields.items():
            if (item.needed or name in filled) and not item.when and name not in given:
                row = max(layout.band.labels, layout.band.start) + 1
                return FileError("missing_column", input=self.name(name), row=row, hints="")
        return None

    def _check(self, unknown: list[str]) -> None:
        if unknown and self.layouts:
            known = (f"{c.letter} “{c.header}”" for each in self.layouts for c in each.columns)
            raise FileError(
                "no_such_column", name=quoted(unknown[0]), columns=", ".join(dict.fromkeys(known))
            )
        if self.refusal:
            raise self.refusal

    def __len__(self) -> int:
        return len(self.table.rows)

    def __iter__(self) -> Iterator[Outcome]:
        return map(self.outcome, range(1, len(self) + 1))

    def layout_at(self, number: int) -> Layout:
        return self.layouts[max(0, bisect_right(self._starts, number - 1) - 1)]

    def label(self, outcome: Outcome) -> str:
        return self.layout_at(outcome.number).label(outcome.cells)

    def outcome(self, number: int) -> Outcome:
        """Calculate the row that has this number in the spreadsheet."""
        row = self.table.rows[number - 1]
        if number in self._skipped:
            return Outcome(number, row)
        layout = self.layout_at(number)
        width = len(layout.band.headings)
        widest = max(self._usual_widths[layout], self.table.old.stop)
        if self.table.dialect and len(row) > width and (any(row[width:]) or len(row) > widest):
            error = self.words("row.too_many_cells", row=number, cells=len(row), columns=width)
            return Outcome(number, row, error=error)
        try:
            inputs, quantity = layout.job(number - 1)
            inputs = self.shared | inputs
            aside = {
                item: inputs.pop(item.name)
                for item in self._species
                if item.name in inputs and not is_blank(inputs.get(item.stands_for))
            }
            result = self.calculator.run(inputs, EITHER_MARK)
        except InputError as refusal:
            refusal.worded_by(self.own_words.texts, self.calculator.name)
            causes = (self._locate(number, layout, error) for error in refusal.errors)
            return Outcome(number, row, error=" ".join(causes))
        for item, cell in aside.items():
            self._compare(result, item, cell)
        self._doubt(result, layout, number - 1)
        return Outcome(number, row, result, quantity=quantity)

    @cached_property
    def _species(self) -> list[Species]:
        return [item for item in self.calculator.fields.values() if isinstance(item, Species)]

    def _compare(self, result: Result, item: Species, cell: object) -> None:
        """Beside the input that it stands for, it only describes the job, unless it is worse."""
        sheet, given = result.working.sheet, getattr(result.working.job, item.stands_for)
        is_worse = item.takes(cell) and item.is_worse(item.read(cell, {}), given)
        remark = sheet.outside_scope if is_worse else sheet.note
        code = "worse_than_given" if is_worse else "gives_way"
        remark(code, typed=quoted(cell), input=self.name(item.stands_for))

    def _doubt(self, result: Result, layout: Layout, index: int) -> None:
        """No row passes that an unsettled column could affect."""
        sheet = result.working.sheet
        for column in (*layout.guessed, *layout.doubtful):
            cell = layout.cell(index, column)
            place: dict[str, Filler] = {"column": column.letter, "header": column.header}
            if is_nothing(cell):
                continue
            if column.target:
                remark = sheet.outside_scope if column.suspects else sheet.note
                remark("guessed_column", input=self.name(column.target), **place)
            elif open_ := [n for n in column.suspects if _could_change(result, n, cell, column)]:
                sheet.outside_scope("unused_column", inputs=self._any_of(open_), **place)

    def _locate(self, number: int, layout: Layout, error: InputError) -> str:
        if self.better and "hint" in error.values:  # Another unit is not what is wrong.
            error.values["hint"] = ""
        cause, column = error.message(self.lang), layout.column_of(parse_path(error.field).name)
        if column is None:
            return self.words("row.error", row=number, cause=cause)
        return self.words("row.cell_error", row=number, column=column.letter, cause=cause)


def _could_change(result: Result, name: str, cell: object, column: Column) -> bool:
    """Not if the input does not apply to this job, or if the cell only repeats its value."""
    item, value = result.working.job.fields[name], getattr(result.working.job, name)
    if value is None:
        return not (item.when and item.preset is not None) and not isinstance(item, Origin)
    stated = f"{cell} {column.stated_unit}"
    return not (item.takes(stated) and item.read(stated, {}) == value)
