"""The working of one calculation: its steps, its notes and the verdict that follows from them."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, Literal, NamedTuple, ParamSpec

from calc.core.check.formula import Formula, Quantity
from calc.core.numbers import TINY, decimals_apart, fixed, significant
from calc.core.paths import Path, named
from calc.core.resolve.questions import Answer
from calc.core.texts import Filler, Words, phrase

P = ParamSpec("P")
Status = Literal["ok", "fails", "open", "outside-scope"]
# A `question` keeps the verdict open; a `warning` costs no pass; a `listed` note names products; a
# `condition` is something that no input can show.
Level = Literal["fails", "outside-scope", "question", "warning", "info", "listed", "condition"]
# A `doubt` is about our own sources, and a project's document lists those once. A `tip` speaks to
# whoever is calculating, and it leaves those out.
Topic = Literal["job", "doubt", "tip"]

# The levels that stand beside a verdict.
PROMINENT: tuple[Level, ...] = ("fails", "outside-scope", "question", "warning")

_STEP_DIGITS = 4
_ARGUMENT_DIGITS = range(_STEP_DIGITS, 16)


class Step(NamedTuple):
    quantity: Quantity
    arguments: tuple[Any, ...]
    value: float
    row: Path | None = None

    def shown_value(self) -> str:
        return self._round(self.value)

    def _round(self, value: float) -> str:
        limit, shown = self.quantity.limit, significant(value, _STEP_DIGITS)
        if limit is None or not float(shown) <= limit < value - TINY:
            return shown
        return fixed(value, decimals_apart(value, limit, 0))

    def shown_arguments(self, shown: str) -> list[str]:
        """With as few digits as still give the `shown` value when they are retyped."""
        assert isinstance(self.quantity, Formula)
        for digits in _ARGUMENT_DIGITS:
            numbers = [significant(each, digits) for each in self.arguments]
            try:
                retyped = self.quantity.function(*map(float, numbers))
                if retyped == self.value or self._round(retyped) == shown:
                    break
            except (ArithmeticError, ValueError):
                continue
        return numbers


def further_steps(worked: Iterable[Step], others: Iterable[Step]) -> list[Step]:
    """For each quantity that none of the `worked` steps has, the other step with the most."""
    known, found = {step.quantity.identity for step in worked}, dict[object, Step]()
    for step in others:
        if (key := step.quantity.identity) not in known:
            found[key] = max(found.get(key, step), step, key=lambda each: abs(each.value))
    return list(found.values())


class Remark(NamedTuple):
    """A note before it is put into a language. Its wording is the text `note.<code>`."""

    level: Level
    code: str
    values: Mapping[str, Filler]
    row: Path | None = None
    travels: bool = True  # with a result that is carried into another calculation
    caveat: bool = False  # the verdict's headline names it too, by the text `caveat.<code>`
    topic: Topic = "job"

    def text(self, words: Words) -> str:
        return words(f"note.{self.code}", **self.values)


class Lead(NamedTuple):
    calculator: str
    same: Collection[str]  # the inputs that mean the same there, and go along if they were given
    inputs: Mapping[str, float | str]


class Limit(NamedTuple):
    """The limit that the result `name` was judged by. It may be another result, `shown_as`."""

    name: str
    value: float
    shown_as: str = ""


# Whether the job passes with these other inputs, for the mildest answers to its open questions too.
Confirm = Callable[[Mapping[str, Any]], bool]
# It writes on a sheet of its own, and gives the results that are suggestions. It is called only for
# the answers that a reader sees.
Advice = Callable[["Sheet", Confirm], Mapping[str, Any]]


class Sheet:
    """What a calculator writes on as it goes. Nothing is formatted until someone reads it."""

    is_read = True

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.remarks: list[Remark] = []
        self.origins: dict[str, Any] = {}  # the `Result` that an input came from
        self.governing: dict[str, int] = {}  # the row of each list that is worked in full
        self.limits: list[Limit] = []
        self.offers: dict[str, Mapping[str, str]] = {}
        self.leads: dict[str, Lead] = {}
        self.parts: dict[str, float | None] = {}  # each one's utilisation, if it was checked
        self.assumed: dict[str, Answer] = {}  # for each question that was left unanswered
        self.chosen: Mapping[str, Any] = {}  # what the calculator chose, since it was left out
        # Parts of the job that another calculator has worked in full, each with its title.
        self.annexes: list[tuple[Callable[[Words], str], Any]] = []
        self.hints: dict[str, Callable[[Words], str]] = {}  # a line under a result's label
        # Set by a calculator whose job is the very case that a guideline prints.
        self.in_print = False
        self.advice: Advice | None = None  # set by a calculator that has suggestions
        self._row: Path | None = None

    def row(self, name: str, number: int) -> "Sheet":
        """This sheet, with all that is written on it marked as of one row of a list."""
        part = object.__new__(Sheet)
        vars(part).update(vars(self), _row=Path(name, number))
        self.governing.setdefault(name, number)
        return part

    def governs(self, name: str, number: int) -> None:
        """A report works this row in full, and tabulates the others. Otherwise it is the first."""
        self.governing[name] = number

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula, and keep it as a step. Arguments go by position."""
        if kwargs:
            raise TypeError("pass a step's arguments by position")
        value = formula.function(*args, **kwargs)
        self.steps.append(Step(formula, args, value, self._row))
        return value

    def take(self, quantity: Quantity, value: float) -> float:
        """Keep a value that was looked up or solved for as a step."""
        self.steps.append(Step(quantity, (), value, self._row))
        return value

    def add_origin(self, name: str, origin: Any) -> None:
        """Keep the `Result` that a value came from. Its steps, notes and scope come along."""
        self.origins[name] = origin
        if origin.status != "ok":
            self.outside_scope("origin_outside_scope", field=lambda words: named(name, words))

    def take_over(self, advice: "Sheet") -> None:
        self.steps += advice.steps
        self.remarks += advice.remarks
        self.limits += advice.limits
        self.offers |= advice.offers
        self.leads |= advice.leads

    def note(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("info", code, values, self._row))

    def doubt(self, code: str, /, **values: Filler) -> None:
        """A note on an edition, a single source or our reading, for an engineer to confirm."""
        self.remarks.append(Remark("info", code, values, self._row, topic="doubt"))

    def tip(self, code: str, /, **values: Filler) -> None:
        """A note on what else to enter, or on how the result compares with a printed table."""
        self.remarks.append(Remark("info", code, values, self._row, topic="tip"))

    def warn(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("warning", code, values, self._row))

    def caveat(self, code: str, /, *, travels: bool = True, **values: Filler) -> None:
        """A value of the user's lies on the unsafe side. It is used, and the verdict says so."""
        self.remarks.append(Remark("warning", code, values, self._row, travels, caveat=True))

    def aside(self, code: str, /, **values: Filler) -> None:
        """A tip for this calculation alone, and not for one that takes its result."""
        self.remarks.append(Remark("info", code, values, self._row, travels=False, topic="tip"))

    def listed(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("listed", code, values, self._row))

    def condition(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("condition", code, values, self._row))

    def unused(self, name: str, because: str) -> None:
        """Name an input that was given and has no effect. The reason is `unused.<because>`."""
        why = phrase(f"unused.{because}")
        self.note("unused", name=name, field=lambda words: f"{words.term(name)} ({name})", why=why)

    def offer(self, code: str, about: Mapping[str, Filler] = {}, /, **inputs: str) -> None:
        """A note on other inputs that would serve. A page sets them by a button, `offer.<code>`.

        A note that says something `about` them stands beside the verdict.
        """
        (self.warn if about else self.aside)(code, **about)
        self.offers[code] = inputs

    def lead(
        self, code: str, calculator: str, same: Collection[str], /, **inputs: float | str
    ) -> None:
        """A calculator to go on with. A page links it with these inputs, as `offer.<code>`."""
        self.leads[code] = Lead(calculator, same, inputs)

    def never_round_across(self, name: str, limit: float, shown_as: str = "") -> None:
        """Never let a result be rounded to the other side of this limit."""
        self.limits.append(Limit(name, limit, shown_as))

    def outside_scope(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("outside-scope", code, values, self._row))

    def check(self, part: str, utilisation: float) -> None:
        """Record a part's check. If it is not met, the note is `<part>_too_weak`."""
        self.parts[part] = max(utilisation, self.parts.get(part) or 0)
        if not within(utilisation, 1):
            self.remarks.append(Remark("fails", f"{part}_too_weak", {}, self._row))

    def unchecked(self, *parts: str) -> None:
        """Parts that carry the load too, and that the verdict names as not checked."""
        self.parts.update(dict.fromkeys(parts))

    @property
    def checked(self) -> bool:
        """Only a sheet with a check on it is ever shown as a pass."""
        return any(each is not None for each in self.parts.values())

    def beyond_scope(self) -> set[str]:
        """The codes of the limits that the job lies beyond."""
        return {remark.code for remark in self.remarks if remark.level == "outside-scope"}

    @property
    def in_scope(self) -> bool:
        return not self.beyond_scope()

    @property
    def status(self) -> Status:
        levels = [remark.level for remark in self.remarks]
        return (
            "fails" if "fails" in levels else "outside-scope" if "outside-scope" in levels else "ok"
        )


def within(value: float, limit: float) -> bool:
    """At most the limit, forgiving floating-point dust."""
    return value <= limit + TINY


class Scrap(Sheet):
    """For a trial, whose steps no one will read. Its results that are lists may stay empty."""

    is_read = False

    def row(self, name: str, number: int) -> Sheet:
        return self

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs)
