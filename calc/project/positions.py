"""Calculating a project's site, and each of its positions. No fault in one stops another."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.paths import label
from calc.core.present.result import Result
from calc.core.remarks import PROMINENT
from calc.core.resolve.fields import is_blank
from calc.core.texts import Words
from calc.project import entries, moved, walls
from calc.project.entries import Refused
from calc.project.file import readable
from calc.project.setting import Setting, needs_site, takes_from_building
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
    cause: Sequence[InputError] = ()  # why it has no result
    number: int = 0  # its index in the project

    def error(self, lang: str = "en") -> str:
        return readable(" ".join(each.message(lang) for each in self.cause))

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
        own = [*self.own, *self.result.job.site_inputs] if "qp_from" in self.own else self.own
        stated = stated_inputs(self.result, words.lang) if own else ()
        if values := words.listing(f"{e.label} {e.shown}" for e in stated if e.name in own):
            clause = Clause("own", words("position.own", values=values))
            verdict.clauses = [*verdict.clauses, clause]
        return verdict

    @property
    def awaits_confirmation(self) -> bool:
        remarks = self.result.remarks if self.result else ()
        codes = ("less_wind", "by_guideline", "unconfirmed", "of_another_town")
        return any(each.code in codes for each in remarks)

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
        lead = {"id": self.id, "quantity": self.quantity, "own": [*self.own]}
        return lead | self.result.to_dict(lang)


def calculate(entry: Any, setting: Setting) -> Position:
    position = Position(entry)
    try:
        calculator, own = entries.parts(entry)
        position.calculator, position.inputs = calculator, own
        entries.check_position(entry, calculator)
        wall, marks = entries.wall_of(entry), entries.marks_of(entry)
        own = walls.with_its_walls(calculator, own, setting.walls, wall, marks)
        position.own = setting.departures(calculator, own, wall)
        position.on_site = needs_site(calculator, own)
        position.quantity = entries.count_of(entry.get("quantity"))
        if setting.refusal and position.on_site and not calculator.from_project.country:
            return replace(position, cause=[Refused("bad_site"), *setting.refusal.errors])
        position.inputs = setting.complete(calculator, own, wall, marks)
        result = calculator.run(position.inputs, marks, position.quantity)
        result, position.departure = setting.weigh(result, own, wall, marks, entry.get("confirmed"))
    except InputError as refusal:
        return replace(position, cause=[*refusal.errors, *_hints(refusal, position)])
    placed, quantity = calculator.placing.count(result.job), position.quantity
    if placed and is_blank(entry.get("quantity")):
        position.quantity = placed
    elif placed > max(quantity, 1):
        result = result.with_remark("question", "too_many_placed", placed=placed, quantity=quantity)
    if left := moved.left_over(entry, setting.site):
        result = result.with_remark("question", "of_another_town", inputs=_listed(left))
    position.result = _held_open(result, own, entry.get("unconfirmed"))
    return position


def _held_open(result: Result, own: Mapping[str, object], unconfirmed: object) -> Result:
    """While any of its inputs still has the value that is to be confirmed."""
    values = unconfirmed.items() if isinstance(unconfirmed, dict) else ()
    if not (names := [name for name, value in values if str(own.get(name)) == str(value)]):
        return result
    return result.with_remark("question", "unconfirmed", inputs=_listed(names))


def _listed(names: Sequence[str]) -> Callable[[Words], str]:
    return lambda words: words.listing(label(name, words) for name in names)


def _hints(refusal: InputError, position: Position) -> list[Refused]:
    """What the building would give is best entered there."""
    measures = takes_from_building(position.calculator) if position.calculator else {}
    refused = {each.field for each in refusal.errors} - position.inputs.keys()
    lacking = {measures[name] for name in refused if name in measures}
    needs_wall = "wall_length" in lacking and not entries.wall_of(position.entry)
    return [Refused("which_wall" if needs_wall else "from_building")] if lacking else []
