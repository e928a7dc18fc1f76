"""Calculating a project's site, and each of its positions. No fault in one stops another."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.check.result import Result
from calc.core.check.sheet import PROMINENT
from calc.core.errors import InputError
from calc.core.resolve.fields import is_blank
from calc.core.texts import Words, phrase
from calc.project import entries
from calc.project.entries import Cause, Refused
from calc.project.file import TEXTS, readable
from calc.project.setting import Setting, takes_from_building, wind_inputs
from calc.schedule.recognise.cells import read_count
from calc.views import sections
from calc.views.citing import stated_inputs, without_names
from calc.views.document import Clause, Verdict
from calc.views.verdicts import plain_verdict


@dataclass
class Position:
    """An entry of the file, calculated. It has a `result`, or else an `error`."""

    entry: Any
    id: str = ""
    quantity: int = 1
    calculator: AnyCalculator | None = None
    inputs: Mapping[str, object] = field(default_factory=dict)  # with those from the site
    on_site: bool = False
    own: Sequence[str] = ()  # the inputs that it has in place of the site's or the building's
    departure: Any = None  # what must be confirmed, if that gives it less wind
    result: Result | None = None
    cause: Cause | None = None
    number: int = 0  # its index in the project

    def error(self, lang: str = "en") -> str:
        return readable(self.cause(Words(TEXTS, lang))) if self.cause else ""

    @property
    def verdict(self) -> str:
        return self.result.verdict if self.result else "error"

    @property
    def worst(self) -> Result:
        """The calculation that documents state, and work through: that for the worst answers."""
        assert self.result
        return self.result.at_worst

    def headline(self, words: Words) -> Verdict:
        if self.result is None:
            return plain_verdict("error", words)
        verdict = sections.verdict(self.result, words.lang, self.examples)
        verdict.clauses = [*verdict.clauses, *own_clause(self.result, self.own, words)]
        return verdict

    @property
    def awaits_confirmation(self) -> bool:
        return self.departure is not None and self.entry.get("confirmed") != self.departure

    @property
    def utilisation(self) -> str:
        """The name of the result that is closest to its limit, if a check was made."""
        result = self.result and self.result.at_worst
        names = [n for n in result.outputs if n.endswith("utilisation")] if result else []
        values = {
            name: value for name in names if result and (value := result.value(name)) is not None
        }
        return max(values, key=values.__getitem__, default="")

    @property
    def examples(self) -> list[str]:
        """The inputs that still hold a worked example's values."""
        return entries.examples_of(self.entry)

    def problems(self, lang: str) -> list[str]:
        """What stands beside its verdict, and beside the figures of the worst answers."""
        if (result := self.result) is None:
            return [self.error(lang)]
        notes = (note for each in (result, result.at_worst) for note in each.notes_in(lang))
        texts = [
            n.text for n in notes if n.level in PROMINENT and not n.code.startswith("unanswered")
        ]
        for each in result.working.openness.questions if result.working.openness.disagree else ():
            asked = {"term": each.term(lang), "worst": each.stated(each.worst, lang)}
            texts.append(result.words(lang)("note.unanswered", **asked))
        fields = result.working.job.fields
        return list(dict.fromkeys(without_names(text, fields) for text in texts))

    @property
    def kind(self) -> str:
        """What like positions of one calculator have in common."""
        working = self.result and self.result.working
        return working.calculator.specifying.kind(working.job) if working else ""

    def title(self, lang: str, *, several: bool = False) -> str:
        if self.calculator is None:
            return ""
        key = f"thing{'s' * several}.{self.kind}" if self.kind else "title"
        return self.calculator.words(lang)(key)

    def size(self, lang: str) -> str:
        if (result := self.result) is None:
            return ""
        return result.working.calculator.specifying.size(result.working.job, result.words(lang))

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        if self.result is None:
            return {"id": self.id, "error": self.error(lang)}
        return {
            "id": self.id,
            "quantity": self.quantity,
            "own": [*self.own],
            **self.result.to_dict(lang),
        }


def own_clause(result: Result, own: Sequence[str], words: Words) -> list[Clause]:
    """For a headline: what a job has in place of the site's or the building's."""
    stated = [each for each in stated_inputs(result, words.lang) if each.name in own] if own else []
    values = words.listing(f"{each.label} {each.shown}" for each in stated)
    return [Clause("own", words("position.own", values=values))] if stated else []


def follows(entry: Any) -> bool:
    """Whether a change of the site or the building may change its results."""
    try:
        calculator, _ = entries.parts(entry)
    except Refused:
        return False
    return bool(wind_inputs(calculator) or takes_from_building(calculator))


def calculate(entry: Any, setting: Setting, bad_site: Cause | None) -> Position:
    position = Position(entry)
    try:
        calculator, own = entries.parts(entry)
        position.calculator, position.inputs = calculator, own
        entries.check_position(entry, calculator)
        wall, marks = entries.wall_of(entry), entries.marks_of(entry)
        position.own = setting.departures(calculator, own, wall)
        position.on_site = setting.needs_site(calculator, own)
        position.quantity = _count(entry.get("quantity"))
        if bad_site and position.on_site and not calculator.siting.country:
            raise Refused(phrase("position.bad_site", cause=bad_site))
        position.inputs = setting.complete(calculator, own, wall, marks)
        result = calculator.run(position.inputs, marks)
        position.departure = setting.weigh(result, own, wall, marks, entry.get("confirmed"))
        position.result = result
        _count_the_placed(position, result)
    except Refused as refused:
        position.cause = refused.cause
    except InputError as refusal:
        position.cause = _with_what_lacks(refusal, position)
    return position


def _count(quantity: object) -> int:
    try:
        return 1 if is_blank(quantity) else read_count("quantity", quantity)
    except InputError as refusal:
        raise Refused(entries.cause_of(refusal.worded_by(TEXTS, ""))) from None


def _count_the_placed(position: Position, result: Result) -> None:
    """One place stands for all of a position's pieces. Several must be all of them."""
    placed = result.working.calculator.placing.count(result.working.job)
    if placed and is_blank(position.entry.get("quantity")):
        position.quantity = placed
    elif placed > 1 and placed != position.quantity:
        result.working.hold_open("not_all_placed", placed=placed, quantity=position.quantity)
    elif placed == 1 and position.quantity != 1:
        for each in {result, result.at_worst}:
            each.working.sheet.condition("others_alike")


def _with_what_lacks(refusal: InputError, position: Position) -> Cause:
    """What the building would give is best entered there."""
    assert position.calculator
    measures = takes_from_building(position.calculator)
    lacking = {
        measures[e.field]
        for e in refusal.errors
        if e.field in measures and e.field not in position.inputs
    }
    cause = entries.cause_of(refusal)
    if not lacking:
        return cause
    needs_wall = "wall_length" in lacking and not entries.wall_of(position.entry)
    hint = "position.which_wall" if needs_wall else "position.from_building"
    return lambda words: f"{cause(words)} {words(hint)}"


def named(all_entries: list[Any]) -> Iterator[tuple[str, bool]]:
    """Each entry's id, or else its number, and whether an earlier one has that id too."""
    seen = set()
    for number, entry in enumerate(all_entries, 1):
        name = entries.id_of(entry) or f"#{number}"
        yield name, name in seen
        seen.add(name)
