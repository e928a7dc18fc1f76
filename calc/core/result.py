"""What a calculation gives back."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from calc.core.declaration import Declaration, Figure
from calc.core.fields import Inputs, unit_for
from calc.core.formula import Kind
from calc.core.links import page_link, query
from calc.core.numbers import decimals_apart, localise
from calc.core.outputs import Output, OutputRows
from calc.core.outputs import Record as Record
from calc.core.outputs import output as output
from calc.core.outputs import output_rows as output_rows
from calc.core.paths import Path, parse_path
from calc.core.sheet import Level, Remark, Sheet, Status, Step
from calc.core.texts import Words, with_unit
from calc.core.version import VERSION

if TYPE_CHECKING:
    from calc.views.steps import ShownStep


class Note(NamedTuple):
    code: str
    text: str
    level: Level


@dataclass(slots=True)
class Working:
    """How a result came about."""

    calculator: Declaration
    job: Inputs
    given: set[str]
    sheet: Sheet
    _by_name: dict[str, list[Step]] | None = field(default=None, repr=False, compare=False)

    @property
    def steps(self) -> list[Step]:
        return self.sheet.steps

    @property
    def origins(self) -> dict[str, "Result"]:
        """The calculations that inputs came from, by input."""
        return self.sheet.origins

    def named(self, name: str) -> list[Step]:
        """The steps of that name, in all rows. A table asks this for each of its cells."""
        if self._by_name is None:
            self._by_name = {}
            for step in self.steps:
                self._by_name.setdefault(step.quantity.name, []).append(step)
        return self._by_name.get(name, [])

    def in_full(self, step: Step) -> bool:
        """Whether a report shows its formula: of the rows of a list, only one is worked in full."""
        return step.row is None or step.row.row == self.sheet.governing[step.row.name]


def _in_json(value: Any) -> Any:
    if isinstance(value, list):
        return [dict(vars(row)) if isinstance(row, Record) else row for row in value]
    return value


def _worded(remarks: list[Remark], words: Words) -> list[Note]:
    """A note that several rows of a list have stands once, and names them."""
    if not any(remark.row for remark in remarks):
        return list(dict.fromkeys([Note(r.code, r.text(words), r.level) for r in remarks]))
    rows: dict[tuple[Note, str], list[str]] = {}
    for remark in remarks:
        name, number, _ = remark.row or Path("")
        note = Note(remark.code, remark.text(words), remark.level)
        rows.setdefault((note, name), []).append(str(number))
    notes = []
    for (note, name), numbers in rows.items():
        if name:
            key = "rows.rows_of" if len(numbers) > 1 else "rows.row_of"
            where = words(key, list=words(f"name.{name}"), row=", ".join(numbers))
            note = note._replace(text=words("form.pair", label=where, value=note.text))
        notes.append(note)
    return notes


@lru_cache(maxsize=128)
def _conditions(calculator: Declaration, words: Words) -> list[Note]:
    return _worded([Remark("condition", code, {}) for code in calculator.conditions], words)


class Result(Record):
    """Subclass this with one annotated `output` a result. Values are unrounded, or None."""

    @property
    def working(self) -> Working:
        working: Working = self.__dict__["_working"]
        return working

    def attach(self, working: Working) -> None:
        self.__dict__["_working"] = working

    @property
    def inputs(self) -> dict[str, Any]:
        job = self.working.job
        return {n: v if v is None else job.fields[n].in_json(v) for n, v in vars(job).items()}

    @property
    def results(self) -> dict[str, Any]:
        return {name: _in_json(self.__dict__[name]) for name in self.outputs}

    @property
    def status(self) -> Status:
        return self.working.sheet.status

    @property
    def verdict(self) -> str:
        """The status, with `ok` told apart: `passes` after a check, `computed` without one."""
        status = self.status
        if status != "ok":
            return status
        return "passes" if self.working.sheet.checked else "computed"

    @property
    def notes(self) -> list[Note]:
        return self.notes_in("en")

    def words(self, lang: str) -> Words:
        return self.working.calculator.words(lang)

    def notes_in(self, lang: str, *, conditions: bool = True) -> list[Note]:
        """This calculation's notes, then those of the calculations that its inputs came from."""
        working, words = self.working, self.words(lang)
        notes = _worded(working.sheet.remarks, words)
        if conditions:
            notes += [n for n in _conditions(working.calculator, words) if n not in notes]
        for origin in working.origins.values():
            notes += [n for n in origin.notes_in(lang, conditions=conditions) if n not in notes]
        return notes

    def chain(self) -> list["Result"]:
        """The calculations that the inputs came from, then this one."""
        earlier = [each for origin in self.working.origins.values() for each in origin.chain()]
        return [*earlier, self]

    def drawings(self, lang: str = "en") -> Sequence[Figure]:
        return self.working.calculator.draw(self.working.job, self, self.words(lang))

    def _steps_named(self, path: str) -> list[Step]:
        name, row, column = parse_path(path)
        where, wanted = (Path(name, row), column or name) if row else (None, name)
        return [step for step in self.working.named(wanted) if step.row == where]

    def step_value(self, path: str) -> float:
        """A value from the working, as it last stood. A row's is named by its path."""
        steps = self._steps_named(path)
        if not steps:
            raise KeyError(f"No step is named {path}. A row's step is named as in spans.2.{path}.")
        return steps[-1].value

    def kind_of(self, path: str) -> Kind | Literal["given"]:
        """As the step that gave the result says. Without one, it may just repeat an input."""
        working, value = self.working, self.value(path)
        name, row, column = parse_path(path)
        # A row's result may also be worked out under another list, or be the largest of the rows'.
        steps = self._steps_named(path) or [
            step
            for step in working.named(column or name)
            if step.value == value and step.row and row in (0, step.row.row)
        ]
        earlier = (step for origin in working.origins.values() for step in origin.working.steps)
        steps = steps or [s for s in earlier if s.quantity.name == path and s.value == value]
        if steps:
            return steps[-1].quantity.source.kind
        if path in working.origins:
            return working.origins[path].kind_of(path)
        return self.declared(path).kind if getattr(working.job, path, None) is None else "given"

    def declared(self, path: str) -> Output:
        name, row, column = parse_path(path)
        whole = self.outputs[name]
        return whole.columns[column] if row and isinstance(whole, OutputRows) else whole

    def value(self, path: str) -> Any:
        """A result, or one cell of it: `supports.2.moment`."""
        name, row, column = parse_path(path)
        value = self.__dict__[name][row - 1] if row else self.__dict__[name]
        return getattr(value, column) if column else value

    def shown(self, name: str, lang: str = "en") -> str:
        """A result or one cell of it, rounded, with its unit. Of a list, its length."""
        value = self.value(name)
        if isinstance(value, list):
            return self.words(lang)("rows.count", count=len(value))
        unit = unit_for(self.declared(name).unit, vars(self.working.job))
        return with_unit(localise(self.rounded(name), lang), unit)

    def rounded(self, name: str) -> str:
        """With more decimals than usual, where the usual ones would contradict the verdict."""
        output = self.declared(name)
        needed = [
            decimals_apart(
                self.value(each.name), each.value, output.decimals, both=bool(each.shown_as)
            )
            for each in self.working.sheet.limits
            if name in (each.name, each.shown_as)
        ]
        return output.rounded(self.value(name), max(needed, default=None))

    def query(self) -> str:
        """The given inputs, as the query of a link."""
        job, given = self.working.job, self.working.given
        fields = [item for name, item in job.fields.items() if name in given]
        return query([pair for item in fields for pair in item.pairs(getattr(job, item.name))])

    def link(self, lang: str = "en", site: str | None = None) -> str:
        """The address of this calculation on the site."""
        return page_link(site, lang, f"calculators/{self.working.calculator.name}/?{self.query()}")

    def without_words(self) -> dict[str, Any]:
        """The part of `to_dict` that is the same in every language."""
        return {
            "calculator": self.working.calculator.name,
            "version": VERSION,
            "inputs": self.inputs,
            "results": self.results,
            "status": self.status,
        }

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `--json` prints."""
        return self.without_words() | {
            "notes": [note._asdict() for note in self.notes_in(lang)],
            "steps": [step._asdict() for step in self.steps_in(lang)],
        }

    # The views are imported late, since they in turn read this class.

    @property
    def steps(self) -> list["ShownStep"]:
        return self.steps_in("en")

    def steps_in(self, lang: str) -> list["ShownStep"]:
        """The steps of the calculations that the inputs came from, then this one's."""
        from calc.views.steps import shown_steps

        return shown_steps(self, lang)

    def to_text(self, lang: str = "en") -> str:
        from calc.views.report import report_text

        return report_text(self, lang)

    def to_svg(self, lang: str = "en") -> str:
        """All drawings, as one SVG file."""
        from calc.views.drawing import svg_file

        return svg_file(self.drawings(lang))

    def to_html(
        self,
        lang: str = "en",
        *,
        site: str | None = None,
        project: str = "",
        position: str = "",
        author: str = "",
        checker: str = "",
    ) -> str:
        """The A4 report, as one self-contained file."""
        from calc.views.document import Heading
        from calc.views.report import report_file

        return report_file(self, lang, Heading(site, project, position, author, checker))

    def _repr_html_(self) -> str:
        from calc.views.report import embedded_report

        return embedded_report(self)

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(self.to_text())

    def __reduce__(self) -> tuple[Any, ...]:
        """The working holds functions, so a copy is calculated again."""
        given = {name: value for name, value in self.inputs.items() if name in self.working.given}
        return self.working.calculator.run, (given,)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        shown = (f"{name}={self.shown(name)}" for name, v in self.results.items() if v is not None)
        return f"<{self.working.calculator.name} {self.status}: {', '.join(shown)}>"
