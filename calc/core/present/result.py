"""A result as a reader or a program meets it: rounded, in words, as JSON, and as a link."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from calc.core.check.formula import Kind
from calc.core.check.outputs import Output, OutputRows, Record
from calc.core.check.outputs import output as output
from calc.core.check.result import Checked
from calc.core.check.sheet import Step, further_steps
from calc.core.declaration import Figure
from calc.core.links import page_link, query
from calc.core.numbers import decimals_apart, localise
from calc.core.paths import Path, cells_of, parse_path, row_word, rows_named
from calc.core.present.viewable import Viewable
from calc.core.remarks import Level, Remark, RemarkKind
from calc.core.resolve.fields import unit_for
from calc.core.resolve.questions import Question
from calc.core.texts import Words, with_unit
from calc.core.version import VERSION

_WORD = re.compile(r"[^\W\d]{4}")


class Note(NamedTuple):
    code: str
    text: str
    level: Level


def _in_json(value: Any) -> Any:
    if isinstance(value, list):
        return [dict(vars(row)) if isinstance(row, Record) else row for row in value]
    return value


class Result(Checked, Viewable):
    """Subclass this with one annotated `output` a result. Values are unrounded, or None."""

    @property
    def inputs(self) -> dict[str, Any]:
        """An unanswered question is None."""
        values, fields = self.resolved.values, self.calculator.fields.items()
        return {n: None if values[n] is None else item.in_json(values[n]) for n, item in fields}

    @property
    def given(self) -> dict[str, Any]:
        """The inputs that give this result again."""
        return {name: value for name, value in self.inputs.items() if name in self.resolved.given}

    @property
    def results(self) -> dict[str, Any]:
        return {name: _in_json(self.__dict__[name]) for name in self.outputs}

    @property
    def results_but_files(self) -> dict[str, Any]:
        files = self.calculator.files
        return {name: _in_json(self.__dict__[name]) for name in self.outputs if name not in files}

    @property
    def worst(self) -> dict[str, Any] | None:
        """On a guideline's basis: the results of the real job."""
        return None if self.real is None else dict(self.real.results)

    @property
    def questions(self) -> list[str]:
        """The unanswered inputs that change a result, the deciding one first."""
        return list(dict.fromkeys(q.name for each in reversed(self.chain()) for q in each.asked))

    @property
    def verdict(self) -> str:
        """The status, with `ok` told apart: `passes` after a check, `computed` without one."""
        status = self.status
        return status if status != "ok" else "passes" if self.checked else "computed"

    @property
    def site(self) -> "Result | None":
        """The calculation of its pressure, if that follows from a site."""
        return self.origins.get("qp")

    def chain(self) -> list["Result"]:
        """The calculations that the inputs came from, then this one."""
        return [*(each for origin in self.origins.values() for each in origin.chain()), self]

    def words(self, lang: str) -> Words:
        return self.calculator.words(lang)

    @property
    def notes(self) -> list[Note]:
        return self.notes_in("en")

    def notes_in(self, lang: str, kind: RemarkKind | None = None) -> list[Note]:
        """This calculation's notes, then those of the calculations that its inputs came from."""
        notes: list[Note] = []
        for each in reversed(self.chain()):
            remarks = [remark for remark in each.remarks if each is self or remark.kind != "tip"]
            if each not in (self, self.site):  # The job may have an input of the same name.
                remarks = [remark for remark in remarks if remark.code != "unused"]
            codes = (code for code in each.calculator.conditions if code not in self.waived)
            remarks += [Remark("condition", code) for code in codes]
            notes += each._worded([r for r in remarks if kind in (None, r.kind)], lang)
        return list(dict.fromkeys(notes))

    def _worded(self, remarks: list[Remark], lang: str) -> list[Note]:
        """A note that several rows of a list have stands once, and names them."""
        words, rows = self.words(lang), dict[tuple[Note, str], list[int]]()
        for remark in remarks:
            name, number, _ = remark.row or ("", 0, "")
            note = Note(remark.code, remark.text(words), remark.level)
            rows.setdefault((note, name), []).append(number)
        return [
            note._replace(text=words.pair(self.rows_title(name, numbers, lang), note.text))
            if name
            else note
            for (note, name), numbers in rows.items()
        ]

    def rows_title(self, name: str, numbers: Sequence[int], lang: str) -> str:
        """`Spans 2–4`, or by their own names: `Tower 3a`, but `Top station`."""
        words, column = self.words(lang), self.calculator.named_by.get(name)
        if not column:
            return rows_named(name, numbers, words)
        names = (self.shown(str(Path(name, number, column)), lang) for number in numbers)
        word = row_word(name, words)
        return ", ".join(each if _WORD.search(each) else f"{word} {each}" for each in names)

    def caveats(self, lang: str) -> list[str]:
        """The user's own values that lie on the unsafe side, in brief."""
        named = (
            each.words(lang)(key, **remark.values)
            for each in self.chain()
            for remark in each.remarks
            if remark.kind == "warning" and (key := f"caveat.{remark.code}") in each.words(lang)
        )
        return list(dict.fromkeys(named))

    def title_of(self, row: Path, lang: str) -> str:
        """A row of a list of results, by its hint or its first cell."""
        if hint := self.hints.get(str(row)):
            return hint(self.words(lang))
        return self.shown(f"{row}.{next(iter(vars(self.value(str(row)))))}", lang)

    def drawings(self, lang: str = "en") -> Sequence[Figure]:
        return self.calculator.draw(self.job, self, self.words(lang))

    @cached_property
    def _steps_by_name(self) -> dict[str, list[Step]]:
        found: dict[str, list[Step]] = {}
        for step in self.worked:
            found.setdefault(step.quantity.name, []).append(step)
        return found

    def _steps_named(self, path: str) -> list[Step]:
        name, row, column = parse_path(path)
        where, wanted = (Path(name, row), column or name) if row else (None, name)
        return [step for step in self._steps_by_name.get(wanted, ()) if step.row == where]

    def step_value(self, path: str) -> float:
        """A value from the working, as it last stood. A row's is named by its path."""
        steps = self._steps_named(path)
        if not steps:
            raise KeyError(f"No step is named {path}. A row's step is named as in spans.2.{path}.")
        return steps[-1].value

    def steps_in_full(self) -> list[Step]:
        """The steps whose formulas a report shows. Of the rows of a list, one is worked in full.

        A formula that only other rows have is shown for the row where it gives the most.
        """
        own = [s for s in self.worked if s.row is None or s.row.row == self.governing[s.row.name]]
        shown = set(map(id, [*own, *further_steps(own, self.worked)]))
        return [step for step in self.worked if id(step) in shown]

    def kind_of(self, path: str) -> Kind | Literal["given", "assumed"]:
        """As the step that gave the result says. Without one, it may just repeat an input."""
        value, (name, row, column) = self.value(path), parse_path(path)
        if self.declared(path).repeats:
            is_assumed = column in self.assumed and getattr(self.job, column) == value
            return "assumed" if is_assumed else "given"
        steps = self._steps_named(path)
        if not steps:  # A row's result may be worked under another list, or be the rows' largest.
            named = (
                s for each in self.chain() for s in each._steps_by_name.get(column or name, ())
            )
            steps = [
                s for s in named if s.value == value and (not row or (s.row and s.row.row == row))
            ]
        if steps:
            return steps[-1].quantity.source.kind
        if path in self.assumed and getattr(self.job, path) == value:
            return "assumed"
        return "given" if path in self.resolved.given else self.declared(path).kind

    def declared(self, path: str) -> Output:
        name, row, column = parse_path(path)
        whole = self.outputs[name]
        return whole.columns[column] if row and isinstance(whole, OutputRows) else whole

    def shown(self, name: str, lang: str = "en") -> str:
        """A result or one cell of it, rounded, with its unit. Of a list, its length."""
        value, output = self.value(name), self.declared(name)
        if isinstance(output, OutputRows):
            return self.words(lang)("rows.count", count=len(value))
        if isinstance(value, list):
            rounded = [round(each, output.decimals) for each in value]
            return with_unit(self.words(lang).summed(rounded), unit_for(output.unit, {}))
        if isinstance(value, str):
            words, key = self.words(lang), f"result.{name.rpartition('.')[2]}.{value}"
            return words(key) if key in words else value
        return with_unit(localise(self.rounded(name), lang), unit_for(output.unit, vars(self.job)))

    def decimals(self, name: str) -> int | None:
        """More than usual, where the usual ones would contradict the verdict."""
        needed = [
            decimals_apart(
                self.value(each.name),
                each.value,
                self.declared(name).decimals,
                self.declared(each.name).rounding,
                both=self.declared(each.shown_as).rounding if each.shown_as else None,
            )
            for each in self.limits
            if name in (each.name, each.shown_as)
        ]
        return max(needed, default=None)

    @cached_property
    def _by_value(self) -> dict[tuple[float, str], dict[str, str]]:
        """The paths of the results with each value and unit, by their last part."""
        found: dict[tuple[float, str], dict[str, str]] = {}
        for path, value in cells_of(self.results_but_files):
            if isinstance(value, float) and value and not self.declared(path).repeats:
                key = round(value, 9), unit_for(self.declared(path).unit, vars(self.job))
                found.setdefault(key, {}).setdefault(path.rpartition(".")[2], path)
        return found

    def given_by(self, step: Step) -> str:
        """The result that this step's value is, so that both can be shown as one figure."""
        paths = self._by_value.get((round(step.value, 9), step.quantity.unit))
        return paths.get(step.quantity.name) or next(iter(paths.values())) if paths else ""

    def rounded(self, name: str) -> str:
        return self.declared(name).rounded(self.value(name), self.decimals(name))

    def replies(self, question: Question) -> dict[str, dict[str, str]]:
        """For each answer that a reader can give: the inputs that give it, as a link has them."""
        fields, outcomes = self.calculator.fields, self.outcomes[question.name]
        return {
            key: {name: fields[name].written(value) for name, value in inputs.items()}
            for key, inputs, is_offered in question.answers
            if inputs and is_offered and outcomes[key].status != "error"
        }

    def query(self) -> str:
        """The given inputs, as the query of a link."""
        return self._query

    @cached_property
    def _query(self) -> str:
        resolved, fields = self.resolved, self.calculator.fields.items()
        given = (item.pairs(resolved.values[n]) for n, item in fields if n in resolved.given)
        return query(pair for pairs in given for pair in pairs)

    def link(self, lang: str = "en", site: str | None = None, *, short: bool = False) -> str:
        """The address of this calculation on the site. A `short` one has each list as one text."""
        inputs = self.query()
        if short:
            given = (item for name, item in self.job.fields.items() if name in self.resolved.given)
            inputs = query((e.name, e.written(self.resolved.values[e.name])) for e in given)
        return page_link(site, lang, f"calculators/{self.calculator.name}/?{inputs}")

    def to_dict(self, lang: str = "en", notes: Sequence[Note] = ()) -> dict[str, Any]:
        """What `--json` prints. A caller that has its `notes` in words saves wording them again."""
        return {
            "calculator": self.calculator.name,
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

    @property
    def main(self) -> list[str]:
        """The results that stay in view. What the calculator has chosen comes first."""
        names = dict.fromkeys([*self.chosen, *self.calculator.main])
        return [name for name in names if name in self.outputs and self.value(name) is not None]

    def beside(self, real: Self) -> Self:
        """This result of a guideline's, with that of the real job. Its verdict names both."""

        def figures(words: Words) -> str:
            return words.listing(
                words.pair(words.term(n), real.shown(n, words.lang)) for n in real.main
            )

        return self.but(real=real).with_remark(
            "warning",
            "guideline_basis",
            figures=figures,
            status=lambda w: w(f"real.{real.verdict}"),
        )

    def __reduce__(self) -> tuple[Any, ...]:
        """The working holds functions, so a copy is calculated again."""
        return self.calculator.run, (self.given,)

    def __repr__(self) -> str:
        shown = (f"{name}={self.shown(name)}" for name, v in self.results.items() if v is not None)
        return f"<{self.calculator.name} {self.status}: {', '.join(shown)}>"
