"""The working of one calculation: its steps, its notes and the verdict that follows from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, NamedTuple, ParamSpec

from calc.core.formula import Formula, Quantity
from calc.core.numbers import TINY, all_significant, decimals_apart, fixed, significant
from calc.core.paths import Path, named
from calc.core.texts import Filler, Words, phrase

P = ParamSpec("P")
Status = Literal["ok", "fails", "outside-scope"]
# A `warning` costs no pass; a `listed` note names products; a `condition` is something that no
# input can show.
Level = Literal["fails", "outside-scope", "warning", "info", "listed", "condition"]

# The levels that stand beside a verdict.
PROMINENT: tuple[Level, ...] = ("fails", "outside-scope", "warning")

_STEP_DIGITS = 4
_ARGUMENT_DIGITS = range(_STEP_DIGITS, 16)


@dataclass(slots=True)
class Step:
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
            numbers = all_significant(self.arguments, digits)
            try:
                retyped = self.quantity.function(*map(float, numbers))
                if retyped == self.value or self._round(retyped) == shown:
                    break
            except (ArithmeticError, ValueError):
                continue
        return numbers


class Remark(NamedTuple):
    """A note before it is put into a language. Its wording is the text `note.<code>`."""

    level: Level
    code: str
    values: Mapping[str, Filler]
    row: Path | None = None

    def text(self, words: Words) -> str:
        if self.values and any(map(callable, self.values.values())):
            return words(f"note.{self.code}", **self.values)
        return _worded(words, self.code, *self.values.items())


@lru_cache(maxsize=512)
def _worded(words: Words, code: str, *values: tuple[str, Filler]) -> str:
    """The rows of a schedule have most notes in common."""
    return words(f"note.{code}", **dict(values))


class Limit(NamedTuple):
    """The limit that the result `name` was judged by. It may be another result, `shown_as`."""

    name: str
    value: float
    shown_as: str = ""


class Sheet:
    """What a calculator writes on as it goes. Nothing is formatted until someone reads it."""

    __slots__ = (
        *("_checks", "_row", "governing", "leads", "limits", "offers", "origins", "remarks"),
        "steps",
    )

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.remarks: list[Remark] = []
        self.origins: dict[str, Any] = {}  # the `Result` that an input came from
        self.governing: dict[str, int] = {}  # the row of each list that is worked in full
        self.limits: list[Limit] = []
        self.offers: dict[str, Mapping[str, str]] = {}
        self.leads: dict[str, tuple[str, Mapping[str, str]]] = {}
        self._checks: list[str] = []
        self._row: Path | None = None

    def row(self, name: str, number: int) -> "Sheet":
        """This sheet, with all that is written on it marked as of one row of a list."""
        part = object.__new__(Sheet)  # `copy` takes several times as long.
        for slot in Sheet.__slots__:
            setattr(part, slot, getattr(self, slot))
        part._row = Path(name, number)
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

    def draw_on(self, name: str, origin: Any) -> None:
        """Keep the `Result` that a value came from. Its steps, notes and scope come along."""
        self.origins[name] = origin
        if origin.status != "ok":
            self.outside_scope("origin_outside_scope", field=lambda words: named(name, words))

    def note(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("info", code, values, self._row))

    def warn(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("warning", code, values, self._row))

    def listed(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("listed", code, values, self._row))

    def condition(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("condition", code, values, self._row))

    def unused(self, name: str, because: str) -> None:
        """Name an input that was given and has no effect. The reason is `unused.<because>`."""
        self.note("unused", field=lambda words: named(name, words), why=phrase(f"unused.{because}"))

    def offer(self, code: str, about: Mapping[str, Filler] = {}, /, **inputs: str) -> None:
        """A note on other inputs that would serve. A page sets them by a button, `offer.<code>`.

        A note that says something `about` them stands beside the verdict.
        """
        (self.warn if about else self.note)(code, **about)
        self.offers[code] = inputs

    def lead(self, code: str, calculator: str, /, **inputs: str) -> None:
        """A note on a better calculator. A page links it with these inputs and those that fit."""
        self.note(code)
        self.leads[code] = calculator, inputs

    def judged(self, name: str, limit: float, shown_as: str = "") -> None:
        """Never let a result be rounded to the other side of this limit."""
        self.limits.append(Limit(name, limit, shown_as))

    def outside_scope(self, code: str, /, **values: Filler) -> None:
        self.remarks.append(Remark("outside-scope", code, values, self._row))

    def check(self, met: bool, code: str, /, **values: Filler) -> None:
        """Record a check. Only a sheet with a check on it is ever shown as a pass."""
        self._checks.append(code)
        if not met:
            self.remarks.append(Remark("fails", code, values, self._row))

    @property
    def checked(self) -> bool:
        return bool(self._checks)

    @property
    def status(self) -> Status:
        levels = [remark.level for remark in self.remarks]
        if "fails" in levels:
            return "fails"
        return "outside-scope" if "outside-scope" in levels else "ok"


def within(value: float, limit: float) -> bool:
    """At most the limit, forgiving floating-point dust."""
    return value <= limit + TINY


class Scrap(Sheet):
    """For a trial, whose steps no one will read."""

    __slots__ = ()

    def row(self, name: str, number: int) -> Sheet:
        return self

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        return formula.function(*args, **kwargs)
