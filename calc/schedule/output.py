"""Writing a schedule's results, and the template to start one from."""

from collections.abc import Iterable
from typing import Literal

from calc.core.calculator import AnyCalculator
from calc.core.fields import Origin
from calc.core.links import site_address
from calc.core.numbers import decimal_mark, read_number
from calc.schedule.added import added_names, labelled
from calc.schedule.delimited import write_delimited
from calc.schedule.run import Outcome, Schedule
from calc.schedule.table import Dialect, Row, dialect_for
from calc.schedule.workbook import write_workbook

Format = Literal["csv", "tsv", "xlsx"]


class Output:
    """The rows that came in, each with its results, status, notes and link."""

    def __init__(self, schedule: Schedule, site: str | None = None) -> None:
        self._schedule = schedule
        self._site = site_address(site)
        self._names = added_names(schedule.calculator)
        self._rows: list[tuple[Row, Row, dict[int, object]]] = []

    def add(self, outcome: Outcome) -> None:
        schedule, result = self._schedule, outcome.result
        lang, by_label = schedule.lang, schedule.layout.by_label
        added: Row = []
        numbers: dict[int, object] = {}
        if result:
            status = result.words(lang)(f"verdict.{result.verdict}") if by_label else result.status
            notes = " ".join([note.text for note in result.notes_in(lang, conditions=False)])
            own = {"status": status, "notes": notes, "link": result.link(lang, self._site)}
            added = [own[name] if name in own else getattr(result, name) for name in self._names]
            values = vars(result.working.job)
            numbers = {
                column.position: values[name] for name, column in schedule.layout.columns.items()
            }
        elif outcome.error:
            status = schedule.words("verdict.error") if by_label else "error"
            own = {"status": status, "notes": outcome.error}
            added = [own.get(name) for name in self._names]
        elif outcome.number == schedule.header_index + 1:
            added = list(schedule.added)
        self._rows.append((outcome.cells, added, numbers))

    def _table(self, real_numbers: bool) -> Iterable[Row]:
        for cells, added, numbers in self._rows:
            row = cells + [None] * (self._schedule.width - len(cells)) + added if added else cells
            for at, value in numbers.items() if real_numbers else ():
                if isinstance(value, int | float) and read_number(str(row[at])):
                    row[at] = value
            yield row

    def file(self, form: Format, dialect: Dialect | None = None) -> bytes:
        """A text file answers in the dialect that came in, unless another is asked for."""
        schedule = self._schedule
        if form == "xlsx":
            return write_workbook(
                self._table(True), schedule.table.sheet or schedule.calculator.name
            )
        dialect = dialect or schedule.table.dialect or dialect_for(schedule.lang)
        if form == "tsv":
            dialect = dialect._replace(separator="\t")
        marks = schedule.layout.decimal_marks
        mark = next(iter(marks)) if len(marks) == 1 else _usual_mark(dialect, schedule.lang)
        return write_delimited(self._table(False), dialect, mark)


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
    rows = [[calculator.words(lang)("report.position"), *header], ["1", *example]]
    if form == "xlsx":
        return write_workbook(rows, calculator.name)
    dialect = Dialect("\t") if form == "tsv" else dialect_for(lang)
    return write_delimited(rows, dialect, _usual_mark(dialect, lang))
