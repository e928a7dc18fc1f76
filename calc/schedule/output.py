"""Writing a schedule's results, and the template to start one from."""

import sys
from collections.abc import Iterable, Iterator
from typing import Literal

from calc.core.calculator import AnyCalculator
from calc.core.fields import Lookup, Origin
from calc.core.links import site_address
from calc.core.numbers import decimal_mark, read_number
from calc.core.stated import doubtful_mark
from calc.core.texts import Words
from calc.schedule import patching
from calc.schedule.added import added_columns, added_names, labelled
from calc.schedule.delimited import delimited_lines, write_delimited
from calc.schedule.run import Outcome, Schedule
from calc.schedule.table import TEXTS, Dialect, Row, cell_at, dialect_for
from calc.schedule.workbook import write_workbook

Format = Literal["csv", "tsv", "xlsx", "xlsm"]
# A row's number, and the cells that are added to it.
Line = tuple[int, Row]


class Output:
    """The rows that came in, each with its results, status, notes and link.

    Either `add` each outcome and ask for a `file`, or turn lines into `chunks` as they come.
    """

    def __init__(self, schedule: Schedule, site: str | None = None) -> None:
        self._schedule = schedule
        self._site = site_address(site)
        self._names = added_names(schedule.calculator)
        self._lines: list[Line] = []
        table, lang = schedule.table, schedule.lang if schedule.by_label else None
        self._headers = {
            band.labels + 1: added_columns(schedule.calculator, table.rows[band.labels], lang)
            for band in (layout.band for layout in schedule.layouts)
            if band.labels >= 0
        }

    def line(self, outcome: Outcome) -> Line:
        schedule, result = self._schedule, outcome.result
        lang, by_label = schedule.lang, schedule.by_label
        own: dict[str, object]
        if result:
            status = result.words(lang)(f"verdict.{result.verdict}") if by_label else result.status
            notes = " ".join([note.text for note in result.notes_in(lang, conditions=False)])
            # Many rows have the same notes.
            own = {
                "status": status,
                "notes": sys.intern(notes),
                "link": result.link(lang, self._site),
            }
            own |= {name: getattr(result, name) for name in schedule.calculator.figures}
        elif outcome.error:
            status = schedule.words("verdict.error") if by_label else "error"
            own = {"status": status, "notes": outcome.error}
        else:
            return outcome.number, list(self._headers.get(outcome.number, ()))
        return outcome.number, [own.get(name) for name in self._names]

    def add(self, outcome: Outcome) -> None:
        self._lines.append(self.line(outcome))

    def file(self, form: Format, dialect: Dialect | None = None) -> bytes:
        return b"".join(self.chunks(self._lines, form, dialect))

    def losses(self, form: Format) -> list[str]:
        """What of a workbook that came in cannot be kept in this format, in the reader's words."""
        source = self._schedule.table.source
        if source is None:
            return []
        lost = patching.losses(source, form == "xlsm") if form in ("xlsx", "xlsm") else ["workbook"]
        return [self._schedule.words(f"lost.{key}") for key in lost]

    def chunks(
        self, lines: Iterable[Line], form: Format, dialect: Dialect | None = None
    ) -> Iterator[bytes]:
        """A text file answers in the dialect that came in, unless another is asked for."""
        schedule, table = self._schedule, self._schedule.table
        if form in ("xlsx", "xlsm"):
            if table.source:
                yield self._patched(lines, macros=form == "xlsm")
            else:
                yield write_workbook(self._rows(lines, real_numbers=True), schedule.calculator.name)
            return
        dialect = dialect or table.dialect or dialect_for(schedule.lang)
        if form == "tsv":
            dialect = dialect._replace(separator="\t")
        marks = schedule.marks.decimal
        mark = next(iter(marks)) if len(marks) == 1 else _usual_mark(dialect, schedule.lang)
        yield from delimited_lines(self._rows(lines, real_numbers=False), dialect, mark)

    def _patched(self, lines: Iterable[Line], macros: bool) -> bytes:
        """New results take the old ones' place where they fit, so that formulas still find them."""
        table = self._schedule.table
        assert table.source
        old, width = table.old, table.source.width
        in_place = old and (old.stop >= width or len(old) == len(self._names))
        added = {number: cells for number, cells in lines if cells}
        start = old.start if in_place else width
        return patching.patched(table.source, added, set(self._headers), start, old, macros)

    def _rows(self, lines: Iterable[Line], real_numbers: bool) -> Iterator[Row]:
        table = self._schedule.table
        old, width = table.old, max(map(len, table.rows))
        for number, added in lines:
            row = table.rows[number - 1]
            row = row + [None] * (width - len(row)) if added else list(row)
            if real_numbers and added and number not in self._headers:
                self._with_real_numbers(row, number)
            if not any(row[old.start : old.stop]):
                del row[old.start : old.stop]
            yield row + added

    def _with_real_numbers(self, row: Row, number: int) -> None:
        """In the unit that the column is in. What is doubtful, or has its own unit, stays text."""
        layout = self._schedule.layout_at(number)
        for column in layout.used.values():
            if isinstance(layout.headers.field(column.target), Lookup):
                continue  # A postcode keeps its leading zero.
            text = str(cell_at(row, column.position))
            sure = not doubtful_mark(text) or self._schedule.marks.decimal == {doubtful_mark(text)}
            if sure and (found := read_number(text)) and not found[1]:
                row[column.position] = int(found[0]) if found[0].is_integer() else found[0]


def json_chunks(outcomes: Iterable[Outcome], lang: str) -> Iterator[bytes]:
    yield b"["
    separator = ""
    for outcome in outcomes:
        if outcome.result or outcome.error:
            yield (separator + outcome.to_json(lang)).encode()
            separator = ",\n"
    yield b"]\n"


def _usual_mark(dialect: Dialect, lang: str) -> str:
    return {",": ".", ";": ","}.get(dialect.separator, decimal_mark(lang))


def template(calculator: AnyCalculator, lang: str, form: Format) -> bytes:
    """Every input's column, with the worked example as the first row."""
    fields = [item for item in calculator.fields.values() if not isinstance(item, Origin)]
    header: Row = [labelled(calculator, item.name, item.unit, lang) for item in fields]
    given = calculator.run(calculator.example).working.job
    example: Row = [
        item.in_a_cell(getattr(given, item.name)) if item.name in calculator.example else None
        for item in fields
    ]
    words = Words(TEXTS, lang)
    rows = [[words("report.position"), *header, words("name.quantity")], ["1", *example, 1]]
    if form in ("xlsx", "xlsm"):
        return write_workbook(rows, calculator.name)
    dialect = Dialect("\t") if form == "tsv" else dialect_for(lang)
    return write_delimited(rows, dialect, _usual_mark(dialect, lang))
