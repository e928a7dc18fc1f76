"""Writing a schedule's results, and the template to start one from."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Literal

from calc.core.calculator import AnyCalculator
from calc.core.links import site_address
from calc.core.numbers import decimal_mark, read_number
from calc.core.resolve.fields import Lookup, Origin, Product, is_blank
from calc.core.resolve.typed_numbers import doubtful_mark
from calc.core.texts import Words
from calc.schedule.added import added_columns, added_names, labelled, spellings, worst_columns
from calc.schedule.files.delimited import delimited_lines, write_delimited
from calc.schedule.files.new_workbook import write_sheets
from calc.schedule.recognise.headers import POSITION
from calc.schedule.run import RowResult, Schedule
from calc.schedule.table import MOST_COLUMNS, TEXTS, Area, Dialect, Row, cell_at, dialect_for
from calc.views.verdicts import verdict_of

if TYPE_CHECKING:
    from calc.schedule.files.patching import Patch

Format = Literal["csv", "tsv", "xlsx", "xlsm"]
# A row's number, and the cells that are added to it.
Line = tuple[int, Row]


class Written:
    """The rows that came in, each with its results, status, notes and link.

    Either `add` each outcome and ask for a `file`, or turn lines into `chunks` as they come.
    """

    def __init__(self, schedule: Schedule, site: str | None = None) -> None:
        self._schedule = schedule
        self._site = site_address(site)
        calculator = schedule.calculator
        self._worst = worst_columns(calculator)
        self._lines: list[Line] = []
        table, lang = schedule.table, schedule.lang if schedule.by_label else None
        labels = [each.header_rows.labels for each in schedule.layouts]
        self._written = {*schedule.jobs, *labels} - {-1}
        # An earlier run's columns are used again, since formulas may refer to them, unless
        # something of the user's stands where a result would go.
        cells = (cell_at(table.rows[n], at) for n in self._written for at in table.old)
        is_free = all(map(is_blank, cells))
        self._old = table.old if is_free else {}
        self._names = list(dict.fromkeys([*self._old.values(), *added_names(calculator)]))
        left: Row = [] if is_free else [*chain(*spellings(calculator).values())]
        self._headers = {
            n + 1: added_columns(calculator, self._names, table.rows[n] + left, lang)
            for n in labels
            if n >= 0
        }

    def line(self, outcome: RowResult) -> Line:
        schedule, result = self._schedule, outcome.result
        lang, by_label = schedule.lang, schedule.by_label
        own: dict[str, object]
        if result:
            asked = " ".join(each.text(lang) for each in result.asked) if by_label else ""
            own = {
                "status": schedule.words(f"count.{result.verdict}") if by_label else result.status,
                "notes": " ".join([note.text for note in outcome.notes]),
                "link": result.link(lang, self._site),
                "checks": verdict_of(result, lang).text,
                "questions": asked if by_label else ", ".join(result.questions),
            }
            own |= {name: getattr(result, name) for name in schedule.calculator.figures}
            own |= {column: getattr(result.real or result, n) for column, n in self._worst.items()}
        elif outcome.error:
            status = schedule.words("verdict.error") if by_label else "error"
            own = {"status": status, "notes": outcome.error}
        else:
            return outcome.number, list(self._headers.get(outcome.number, ()))
        return outcome.number, [own.get(name) for name in self._names]

    def add(self, outcome: RowResult) -> None:
        self._lines.append(self.line(outcome))

    def file(self, form: Format, dialect: Dialect | None = None) -> bytes:
        return b"".join(self.chunks(self._lines, form, dialect))

    def losses(self, form: Format) -> list[str]:
        """What of a workbook that came in cannot be kept in this format, in the reader's words."""
        if self._schedule.table.source is None:
            return []
        lost = self._patch().losses(form == "xlsm") if form in ("xlsx", "xlsm") else ["workbook"]
        return [self._schedule.words(f"lost.{key}") for key in lost]

    def chunks(
        self, lines: Iterable[Line], form: Format, dialect: Dialect | None = None
    ) -> Iterator[bytes]:
        """A text file answers in the dialect that came in, unless another is asked for."""
        schedule, table = self._schedule, self._schedule.table
        if form in ("xlsx", "xlsm"):
            if table.source:
                yield self._patch().file(lines, macros=form == "xlsm")
            else:
                yield write_sheets({schedule.calculator.name: self._rows(lines, real_numbers=True)})
            return
        dialect = dialect or table.dialect or dialect_for(schedule.lang)
        if form == "tsv":
            dialect = dialect._replace(separator="\t")
        marks = schedule.reading.marks.decimal
        mark = next(iter(marks)) if len(marks) == 1 else _usual_mark(dialect, schedule.lang)
        yield from delimited_lines(self._rows(lines, real_numbers=False), dialect, mark)

    def _patch(self) -> "Patch":
        """New columns begin right behind the rows that get results."""
        from calc.schedule.files.patching import Patch  # A page loads XML only for a workbook.

        table, written = self._schedule.table, self._written
        ends = [len(table.rows[index]) for index in written] + [at + 1 for at in table.old]
        ends += [area.columns.stop for (index, _), area in table.merged.items() if index in written]
        start = min(max(ends), MOST_COLUMNS)
        places = [*self._old, *range(start, start + len(self._names) - len(self._old))]
        headers = {
            (number - 1, at): text
            for number, texts in self._headers.items()
            for at, text in zip(places, texts, strict=True)
        }
        jobs = [
            Area(layout.body, range(column.position, column.position + 1))
            for layout in self._schedule.layouts
            for column in layout.used.values()
        ]
        return Patch(table, jobs, places, headers)

    def _rows(self, lines: Iterable[Line], real_numbers: bool) -> Iterator[Row]:
        """The results come last, and what the user wrote under earlier ones moves with them."""
        table, old = self._schedule.table, self._old
        width = max(map(len, table.rows))
        for number, added in lines:
            row = table.rows[number - 1]
            if old and not added and any(cell_at(row, at) for at in old):
                added = [cell_at(row, at) for at in old]
            row = row + [None] * (width - len(row)) if added else list(row)
            if real_numbers and number - 1 in self._schedule.jobs:
                self._with_real_numbers(row, number)
            yield ([cell for at, cell in enumerate(row) if at not in old] if old else row) + added

    def _with_real_numbers(self, row: Row, number: int) -> None:
        """In the unit that the column is in. What is doubtful, or has its own unit, stays text."""
        layout, marks = self._schedule.layout_at(number), self._schedule.reading.marks
        for column in layout.columns:
            item = layout.headers.field(column.target)
            if column.target in ("", POSITION) or isinstance(item, Lookup | Product):
                continue  # A postcode keeps its leading zero.
            text = str(cell_at(row, column.position))
            sure = not doubtful_mark(text) or marks.decimal == {doubtful_mark(text)}
            if sure and (found := read_number(text)) and not found[1]:
                row[column.position] = int(found[0]) if found[0].is_integer() else found[0]


def json_chunks(outcomes: Iterable[RowResult], lang: str) -> Iterator[bytes]:
    yield b"["
    separator = ""
    for outcome in outcomes:
        if outcome.result or outcome.error:
            yield (separator + json.dumps(outcome.to_dict(lang))).encode()
            separator = ",\n"
    yield b"]\n"


def _usual_mark(dialect: Dialect, lang: str) -> str:
    return {",": ".", ";": ","}.get(dialect.separator, decimal_mark(lang))


def template(calculator: AnyCalculator, lang: str, form: Format) -> bytes:
    """Every input's column, with the worked example as the first row."""
    fields = [item for item in calculator.fields.values() if not isinstance(item, Origin)]
    header: Row = [labelled(calculator, item.name, item.unit, lang) for item in fields]
    given = calculator.run(calculator.example).job
    example: Row = [
        item.in_a_cell(getattr(given, item.name)) if item.name in calculator.example else None
        for item in fields
    ]
    words = Words(TEXTS, lang)
    rows = [[words("report.position"), *header, words("name.quantity")], ["1", *example, 1]]
    if form in ("xlsx", "xlsm"):
        return write_sheets({calculator.name: rows})
    dialect = Dialect("\t") if form == "tsv" else dialect_for(lang)
    return write_delimited(rows, dialect, _usual_mark(dialect, lang))
