"""What a check writes on as it goes: its steps, its remarks, and each part's utilisation."""

from collections.abc import Callable, Iterable, Mapping, Set
from typing import Any, NamedTuple, ParamSpec

from calc.core.check.formula import Formula, Quantity
from calc.core.numbers import within
from calc.core.paths import Path, named
from calc.core.remarks import Remark, RemarkKind
from calc.core.resolve.questions import Answer
from calc.core.texts import Filler, Words, phrase

P = ParamSpec("P")


class Step(NamedTuple):
    quantity: Quantity
    arguments: tuple[Any, ...]
    value: float
    row: Path | None = None


def further_steps(worked: Iterable[Step], others: Iterable[Step]) -> list[Step]:
    """For each quantity that none of the `worked` steps has, the other step with the most."""
    known, found = {step.quantity.identity for step in worked}, dict[object, Step]()
    for step in others:
        if (key := step.quantity.identity) not in known:
            found[key] = max(found.get(key, step), step, key=lambda each: abs(each.value))
    return list(found.values())


class Limit(NamedTuple):
    """The limit that the result `name` was judged by. It may be another result, `shown_as`."""

    name: str
    value: float
    shown_as: str = ""


class Sheet:
    """Nothing on it is formatted until someone reads it."""

    def __init__(self, given: Set[str] = frozenset(), assumed: Mapping[str, Answer] = {}) -> None:
        self.given = given
        self.assumed = assumed  # for each question that was left unanswered
        self.steps: list[Step] = []
        self.remarks: list[Remark] = []
        self.parts: dict[str, float | None] = {}  # each one's utilisation, if it was checked
        self.origins: dict[str, Any] = {}  # the result that an input came from
        self.annexes: dict[Path, Any] = {}  # the result of another check that a row stands for
        self.governing: dict[str, int] = {}  # the row of each list that is worked in full
        self.limits: list[Limit] = []
        self.hints: dict[str, Callable[[Words], str]] = {}  # under a result, or over an annex
        self.idle: set[str] = set()  # the inputs that have no effect
        # Results that would mislead beside the others. A reader finds them in the rows of a list.
        self.withheld: set[str] = set()
        self.waived: set[str] = set()  # conditions of its origins that do not apply to this job
        self._row: Path | None = None

    def row(self, name: str, number: int) -> "Sheet":
        """This sheet, with all that is written on it marked as of one row of a list."""
        part = object.__new__(Sheet)
        part.__dict__ = {**self.__dict__, "_row": Path(name, number)}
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
        """Keep the result that a value came from. Its steps, notes and scope come along."""
        self.origins[name] = origin
        if origin.status != "ok":
            self.outside_scope("origin_outside_scope", field=lambda words: named(name, words))

    def check(self, part: str, utilisation: float | None) -> None:
        """A part that carries the load, checked or not. One that fails has `<part>_too_weak`."""
        if utilisation is None:
            self.parts[part] = None
            return
        self.parts[part] = max(utilisation, self.parts.get(part) or 0)
        if not within(utilisation, 1):
            self.remark("fails", f"{part}_too_weak")

    def never_round_across(self, name: str, limit: float, shown_as: str = "") -> None:
        """Never let a result be rounded to the other side of this limit."""
        self.limits.append(Limit(name, limit, shown_as))

    def unused(self, because: str, *names: str) -> None:
        """No report states these inputs. One that was given is named, with `unused.<because>`."""
        self.idle.update(names)
        for name in filter(self.given.__contains__, names):
            field, why = _with_its_name(name), phrase(f"unused.{because}")
            self.note("unused", name=name, field=field, why=why)

    def remark(self, kind: RemarkKind, code: str, /, **values: Filler) -> None:
        """A doubt is about our sources, and so of no row."""
        self.remarks.append(Remark(kind, code, values, None if kind == "doubt" else self._row))

    def note(self, code: str, /, **values: Filler) -> None:
        self.remark("info", code, **values)

    def warn(self, code: str, /, **values: Filler) -> None:
        self.remark("warning", code, **values)

    def condition(self, code: str, /, **values: Filler) -> None:
        self.remark("condition", code, **values)

    def outside_scope(self, code: str, /, **values: Filler) -> None:
        self.remark("outside-scope", code, **values)


def _with_its_name(name: str) -> Filler:
    return lambda words: f"{words.term(name)} ({name})"
