"""What a calculation gives back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from calc.core.check.formula import Kind
from calc.core.check.outputs import Output, OutputRows
from calc.core.check.outputs import Record as Record
from calc.core.check.outputs import output as output
from calc.core.check.outputs import output_rows as output_rows
from calc.core.check.outputs import suggestion as suggestion
from calc.core.check.sheet import Level, Remark, Sheet, Status, Step, Topic, further_steps
from calc.core.check.verdicts import Openness, PartCheck, checks_of
from calc.core.declaration import Declaration, Figure
from calc.core.links import page_link, query
from calc.core.numbers import decimals_apart, localise
from calc.core.paths import Path, parse_path, rows_named
from calc.core.present.viewable import Viewable
from calc.core.resolve.fields import Inputs, unit_for
from calc.core.texts import Filler, Words, with_unit
from calc.core.version import VERSION

_ALL_ANSWERED = Openness()


class Note(NamedTuple):
    code: str
    text: str
    level: Level


@dataclass
class Working:
    """How a result came about. The `job` has an answer to each question, and `values` does not."""

    calculator: Declaration
    job: Inputs
    given: set[str]
    sheet: Sheet
    values: Mapping[str, Any]
    openness: Openness = _ALL_ANSWERED

    @property
    def steps(self) -> list[Step]:
        return self.sheet.steps

    @property
    def origins(self) -> dict[str, "Result"]:
        """The calculations that inputs came from, by input."""
        return self.sheet.origins

    def withhold(self, code: str, /, **values: Filler) -> None:
        """Something outside the calculation costs it the pass, whatever is answered."""
        self.sheet.outside_scope(code, **values)
        self.openness = self.openness._replace(disagree=False, is_held=False)

    def hold_open(self, code: str, /, **values: Filler) -> None:
        """It does not pass until the user has settled something outside the calculation."""
        self.sheet.remarks.append(Remark("question", code, values))
        if self.sheet.status == "ok":
            self.openness = self.openness._replace(is_held=True)

    @property
    def delegated(self) -> "Result | None":
        """The calculation that some of the job's own inputs went into."""
        delegate = self.job.delegate
        is_used = delegate and not self.given.isdisjoint(delegate.names)
        return self.origins[delegate.of] if delegate and is_used else None

    def named(self, name: str) -> list[Step]:
        """The steps of that name, in all rows."""
        return self._by_name.get(name, [])

    @cached_property
    def _by_name(self) -> dict[str, list[Step]]:
        """Only a finished calculation is asked."""
        found: dict[str, list[Step]] = {}
        for step in self.steps:
            found.setdefault(step.quantity.name, []).append(step)
        return found

    def in_full(self) -> list[Step]:
        """The steps whose formulas a report shows. Of the rows of a list, one is worked in full.

        A formula that only other rows have is shown for the row where it gives the most.
        """
        governing = self.sheet.governing
        own = [s for s in self.steps if s.row is None or s.row.row == governing[s.row.name]]
        worked = set(map(id, [*own, *further_steps(own, self.steps)]))
        return [step for step in self.steps if id(step) in worked]


def _in_json(value: Any) -> Any:
    if isinstance(value, list):
        return [dict(vars(row)) if isinstance(row, Record) else row for row in value]
    return value


def _worded(remarks: list[Remark], words: Words) -> list[Note]:
    """A note that several rows of a list have stands once, and names them."""
    if not any(remark.row for remark in remarks):
        return [Note(each.code, each.text(words), each.level) for each in remarks]
    rows: dict[tuple[Note, str], list[int]] = {}
    for remark in remarks:
        name, number, _ = remark.row or Path("")
        note = Note(remark.code, remark.text(words), remark.level)
        rows.setdefault((note, name), []).append(number)
    notes = []
    for (note, name), numbers in rows.items():
        if name:
            note = note._replace(text=words.pair(rows_named(name, numbers, words), note.text))
        notes.append(note)
    return notes


class Result(Record, Viewable):
    """Subclass this with one annotated `output` a result. Values are unrounded, or None."""

    @property
    def working(self) -> Working:
        working: Working = self.__dict__["_working"]
        return working

    def attach(self, working: Working) -> None:
        self.__dict__["_working"] = working

    @property
    def inputs(self) -> dict[str, Any]:
        """An unanswered question is None."""
        fields, values = self.working.job.fields, self.working.values
        return {n: v if v is None else fields[n].in_json(v) for n, v in values.items()}

    @property
    def results(self) -> dict[str, Any]:
        return {name: _in_json(self.__dict__[name]) for name in self.outputs}

    @property
    def status(self) -> Status:
        openness = self.working.openness
        return "open" if openness.disagree or openness.is_held else self.working.sheet.status

    @property
    def questions(self) -> list[str]:
        """The unanswered inputs that change a result, the deciding one first."""
        return list(dict.fromkeys(each.question.name for each in self.working.openness.questions))

    @property
    def at_worst(self) -> Self:
        """The calculation for the worst answers. Whatever leaves as a requirement takes this."""
        worst: Self | None = self.working.openness.worst
        return worst or self

    @property
    def worst(self) -> dict[str, Any] | None:
        """Its results, where those that are shown are a guideline's own case."""
        return None if self.at_worst is self else self.at_worst.results

    @property
    def checks(self) -> list[PartCheck]:
        return checks_of(self.working.sheet, self.working.openness)

    def caveats(self, lang: str) -> list[str]:
        """The user's own values that lie on the unsafe side, in brief."""
        named = (
            each.words(lang)(f"caveat.{remark.code}", **remark.values)
            for each in self.chain()
            for remark in each.working.sheet.remarks
            if remark.caveat and (remark.travels or each is self)
        )
        return list(dict.fromkeys(named))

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

    def notes_in(self, lang: str) -> list[Note]:
        """This calculation's notes, then those of the calculations that its inputs came from."""
        return self._notes(lang, lambda remark: True)

    def conditions_in(self, lang: str) -> list[Note]:
        """What the reader must confirm."""
        return self._notes(lang, lambda remark: remark.level == "condition")

    def notes_on(self, topic: Topic, lang: str) -> list[Note]:
        return self._notes(lang, lambda remark: remark.topic == topic)

    def _notes(self, lang: str, is_wanted: Callable[[Remark], bool]) -> list[Note]:
        notes: list[Note] = []
        for each in (self, *reversed(self.chain()[:-1])):
            working, words = each.working, each.words(lang)
            own = [r for r in working.sheet.remarks if (r.travels or each is self) and is_wanted(r)]
            always = (Remark("condition", code, {}) for code in working.calculator.conditions)
            notes += _worded([*own, *filter(is_wanted, always)], words)
        return list(dict.fromkeys(notes))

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

    def kind_of(self, path: str) -> Kind | Literal["given", "assumed"]:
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
        if path in working.origins and path in working.origins[path].outputs:
            return working.origins[path].kind_of(path)
        if path in working.sheet.assumed and getattr(working.job, path) is not None:
            return "assumed"
        return "given" if path in working.given else self.declared(path).kind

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
        if isinstance(value, str):
            words, key = self.words(lang), f"result.{name.rpartition('.')[2]}.{value}"
            return words(key) if key in words else value
        unit = unit_for(self.declared(name).unit, vars(self.working.job))
        return with_unit(localise(self.rounded(name), lang), unit)

    def rounded(self, name: str) -> str:
        """With more decimals than usual, where the usual ones would contradict the verdict."""
        output = self.declared(name)
        needed = [
            decimals_apart(
                self.value(each.name),
                each.value,
                output.decimals,
                self.declared(each.name).rounding,
                both=self.declared(each.shown_as).rounding if each.shown_as else None,
            )
            for each in self.working.sheet.limits
            if name in (each.name, each.shown_as)
        ]
        return output.rounded(self.value(name), max(needed, default=None))

    def query(self) -> str:
        """The given inputs, as the query of a link."""
        working = self.working
        fields = [item for name, item in working.job.fields.items() if name in working.given]
        return query([pair for item in fields for pair in item.pairs(working.values[item.name])])

    def link(self, lang: str = "en", site: str | None = None) -> str:
        """The address of this calculation on the site."""
        return page_link(site, lang, f"calculators/{self.working.calculator.name}/?{self.query()}")

    def to_dict(self, lang: str = "en", notes: Sequence[Note] = ()) -> dict[str, Any]:
        """What `--json` prints. A caller that has its `notes` in words saves wording them again."""
        return {
            "calculator": self.working.calculator.name,
            "version": VERSION,
            "inputs": self.inputs,
            "results": self.results,
            "status": self.status,
            "questions": self.questions,
            "worst": self.worst,
            "checks": self.checks,
            "notes": [note._asdict() for note in notes or self.notes_in(lang)],
            "steps": [step._asdict() for step in self.steps_in(lang)],
        }

    def __reduce__(self) -> tuple[Any, ...]:
        """The working holds functions, so a copy is calculated again."""
        given = {name: value for name, value in self.inputs.items() if name in self.working.given}
        return self.working.calculator.run, (given,)

    def __repr__(self) -> str:
        shown = (f"{name}={self.shown(name)}" for name, v in self.results.items() if v is not None)
        return f"<{self.working.calculator.name} {self.status}: {', '.join(shown)}>"
