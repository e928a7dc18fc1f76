"""Calculating a project's site, and each of its positions. No fault in one stops another."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.paths import label
from calc.core.present.result import Result
from calc.core.remarks import PROMINENT
from calc.core.resolve.fields import is_blank
from calc.core.texts import Words, phrase
from calc.project import entries
from calc.project.entries import Cause, Refused
from calc.project.file import TEXTS, readable
from calc.project.setting import Setting, takes_from_building, wind_inputs
from calc.schedule.recognise.cells import read_count
from calc.views.citing import stated_inputs, without_names
from calc.views.document import Clause, Verdict
from calc.views.verdicts import plain_verdict, verdict_of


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
    def calculated(self) -> Result:
        assert self.result
        return self.result

    def headline(self, words: Words) -> Verdict:
        if self.result is None:
            return plain_verdict("error", words)
        verdict = verdict_of(self.result, words.lang)
        verdict.clauses = [*verdict.clauses, *own_clause(self.result, self.own, words)]
        return verdict

    @property
    def awaits_confirmation(self) -> bool:
        remarks = self.result.remarks if self.result else ()
        return any(each.code in ("less_wind", "by_guideline", "unconfirmed") for each in remarks)

    @property
    def utilisation(self) -> str:
        """The name of the result that is closest to its limit, if a check was made."""
        results = vars(self.result) if self.result else {}
        checked = (n for n in results if n.endswith("utilisation") and results[n] is not None)
        return max(sorted(checked), key=results.__getitem__, default="")

    def problems(self, lang: str) -> list[str]:
        """What stands beside its verdict."""
        if (result := self.result) is None:
            return [self.error(lang)]
        texts = (note.text for note in result.notes_in(lang) if note.level in PROMINENT)
        return [without_names(text, result.job.fields) for text in texts]

    @property
    def kind(self) -> str:
        """What like positions of one calculator have in common."""
        return self.result.calculator.specifying.kind(self.result.job) if self.result else ""

    def title(self, lang: str, *, several: bool = False) -> str:
        if self.calculator is None:
            return ""
        key = f"{'things' if several else 'thing'}.{self.kind}" if self.kind else "title"
        return self.calculator.words(lang)(key)

    def size(self, lang: str) -> str:
        if (result := self.result) is None:
            return ""
        return result.calculator.specifying.size(result.job, result.words(lang))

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
    own = [*own, *result.job.site_inputs] if "qp_from" in own else own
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
        if bad_site and position.on_site and not calculator.from_project.country:
            raise Refused(phrase("position.bad_site", cause=bad_site))
        position.inputs = setting.complete(calculator, own, wall, marks)
        result = calculator.run(position.inputs, marks, position.quantity)
        result, position.departure = setting.weigh(result, own, wall, marks, entry.get("confirmed"))
        if (placed := calculator.placing.count(result.job)) and is_blank(entry.get("quantity")):
            position.quantity = placed
        position.result = _held_open(result, placed, position)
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


def _held_open(result: Result, placed: int, position: Position) -> Result:
    if placed > max(position.quantity, 1):
        quantity = position.quantity
        result = result.with_remark("question", "too_many_placed", placed=placed, quantity=quantity)
    if isinstance(names := position.entry.get("unconfirmed"), list) and names:

        def inputs(words: Words) -> str:
            return words.listing(label(str(name), words) for name in names)

        result = result.with_remark("question", "unconfirmed", inputs=inputs)
    return result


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
