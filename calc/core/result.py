"""What a calculation gives back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from calc.core.declaration import Declaration, Figure
from calc.core.fields import Inputs
from calc.core.formula import Kind
from calc.core.links import page_link, query
from calc.core.outputs import Record
from calc.core.outputs import output as output
from calc.core.sheet import Level, Remark, Sheet, Status, Step
from calc.core.texts import Words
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

    @property
    def steps(self) -> list[Step]:
        return self.sheet.steps

    @property
    def origins(self) -> dict[str, "Result"]:
        """The calculations that inputs came from, by input."""
        return self.sheet.origins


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
        return dict(vars(self.working.job))

    @property
    def results(self) -> dict[str, Any]:
        return {name: self.__dict__[name] for name in self.outputs}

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
        working = self.working
        remarks = working.sheet.remarks
        if conditions:
            codes = working.calculator.conditions
            remarks = remarks + [Remark("condition", code, {}) for code in codes]
        words = self.words(lang)
        notes = [Note(remark.code, remark.text(words), remark.level) for remark in remarks]
        for origin in working.origins.values():
            notes += [n for n in origin.notes_in(lang, conditions=conditions) if n not in notes]
        return notes

    def chain(self) -> list["Result"]:
        """The calculations that the inputs came from, then this one."""
        earlier = [each for origin in self.working.origins.values() for each in origin.chain()]
        return [*earlier, self]

    def drawings(self, lang: str = "en") -> Sequence[Figure]:
        return self.working.calculator.draw(self.working.job, self, self.words(lang))

    def step_value(self, name: str) -> float:
        """A value from the working that is not among the results."""
        return {step.quantity.name: step.value for step in self.working.steps}[name]

    def kind_of(self, name: str) -> Kind | Literal["given"]:
        """As the step that gave the result says. Without one, it may just repeat an input."""
        working = self.working
        kinds = {step.quantity.name: step.quantity.source.kind for step in working.steps}
        if name in kinds:
            return kinds[name]
        if name in working.origins:
            return working.origins[name].kind_of(name)
        return self.outputs[name].kind if getattr(working.job, name, None) is None else "given"

    def shown(self, name: str, lang: str = "en") -> str:
        """A result, rounded, with its unit."""
        return self.outputs[name].shown(self.__dict__[name], vars(self.working.job), lang)

    def query(self) -> str:
        """The given inputs, as the query of a link."""
        job, given = self.working.job, self.working.given
        values = vars(job)
        return query(
            (name, item.written(values[name])) for name, item in job.fields.items() if name in given
        )

    def link(self, lang: str = "en", site: str | None = None) -> str:
        """The address of this calculation on the site."""
        return page_link(site, lang, f"calculators/{self.working.calculator.name}/?{self.query()}")

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "calculator": self.working.calculator.name,
            "version": VERSION,
            "inputs": self.inputs,
            "results": self.results,
            "status": self.status,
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
    ) -> str:
        """The A4 report, as one self-contained file."""
        from calc.views.document import Heading
        from calc.views.report import report_file

        return report_file(self, lang, Heading(site, project, position, author))

    def _repr_html_(self) -> str:
        from calc.views.report import embedded_report

        return embedded_report(self)

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(self.to_text())

    def __reduce__(self) -> tuple[Any, ...]:
        """The working holds functions, so a copy is calculated again."""
        given = {name: getattr(self.working.job, name) for name in self.working.given}
        return self.working.calculator.run, (given,)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        shown = (f"{name}={self.shown(name)}" for name, v in self.results.items() if v is not None)
        return f"<{self.working.calculator.name} {self.status}: {', '.join(shown)}>"
