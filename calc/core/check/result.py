"""Running a check, and the frozen result that it gives."""

from collections.abc import Callable, Mapping, Sequence, Set
from types import MappingProxyType
from typing import Any, Literal, NamedTuple, Self, TypedDict

from calc.core.check.outputs import Record
from calc.core.check.sheet import Limit, Sheet, Step
from calc.core.declaration import Declaration
from calc.core.numbers import within
from calc.core.paths import Path, parse_path
from calc.core.remarks import Remark, RemarkKind
from calc.core.resolve.job import Resolved
from calc.core.resolve.questions import Answer, Question
from calc.core.texts import Filler, Words

Status = Literal["ok", "fails", "open", "outside-scope"]
_NOTHING: Mapping[Any, Any] = MappingProxyType({})


class PartCheck(TypedDict):
    """The part's label is the text `part.<part>`."""

    part: str
    status: Literal[Status, "unchecked"]
    utilisation: float | None


class Outcome(NamedTuple):
    """What one answer would give, with the other questions at their worst. It may be refused."""

    status: Literal[Status, "error"]
    results: Mapping[str, Any] = _NOTHING


class Offer(NamedTuple):
    """A button that sets these inputs, as a link has them: here, or in another `calculator`."""

    text: Callable[[Words], str]
    inputs: Mapping[str, str]
    calculator: str = ""
    utilisation: float | None = None  # of a suggestion, once it is taken


class Working:
    """How a result came about. `Sheet` describes what it has taken from there."""

    calculator: Declaration
    resolved: Resolved
    job: Any  # with an answer to each question
    assumed: Mapping[str, Answer]
    worked: Sequence[Step]
    remarks: Sequence[Remark]
    parts: Mapping[str, float | None]
    origins: Mapping[str, Any]
    annexes: Mapping[Path, Any]
    governing: Mapping[str, int]
    limits: Sequence[Limit]
    hints: Mapping[str, Callable[[Words], str]]
    idle: Set[str]
    withheld: Set[str]
    waived: Set[str]
    # What exploring adds.
    chosen: Sequence[str] = ()  # the inputs that were left to the calculator
    asked: Sequence[Question] = ()  # those that change a result, the deciding one first
    outcomes: Mapping[str, Mapping[str, Outcome]] = _NOTHING  # by question and answer
    is_undecided: bool = False  # some answers pass, and some do not
    open_parts: Set[str] = frozenset()
    failing_at_best: Set[str] = frozenset()  # parts whose utilisation waits for an answer
    offers: Mapping[str, Offer] = _NOTHING
    real: Any = None  # on a guideline's basis: the result of the real job


class Checked(Record, Working):
    """A job's results, unrounded, and its verdict."""

    def value(self, path: str) -> Any:
        """A result, or one cell of it: `supports.2.moment`."""
        name, row, column = parse_path(path)
        value = self.__dict__[name][row - 1] if row else self.__dict__[name]
        return getattr(value, column) if column else value

    @property
    def status(self) -> Status:
        kinds = {remark.kind for remark in self.remarks}
        if self.is_undecided:
            return "open"
        if "fails" in kinds or "outside-scope" in kinds:
            return "fails" if "fails" in kinds else "outside-scope"
        return "open" if "question" in kinds else "ok"

    @property
    def real_job(self) -> Mapping[str, Any]:
        """On a guideline's basis: the inputs that make it the real job."""
        return self.calculator.real_job(self.job)

    @property
    def beyond_scope(self) -> set[str]:
        """The codes of the limits that the job lies beyond."""
        return {remark.code for remark in self.remarks if remark.kind == "outside-scope"}

    @property
    def checked(self) -> dict[str, float]:
        """The utilisation of each part that was checked. Without any, no pass is shown."""
        return {part: each for part, each in self.parts.items() if each is not None}

    @property
    def highest_utilisation(self) -> float:
        return max(self.checked.values(), default=0)

    @property
    def checks(self) -> list[PartCheck]:
        return [
            PartCheck(part=part, status=self.status_of(part), utilisation=utilisation)
            for part, utilisation in self.parts.items()
        ]

    def status_of(self, part: str) -> Literal[Status, "unchecked"]:
        if (utilisation := self.parts.get(part)) is None:
            return "fails" if part in self.failing_at_best else "unchecked"
        if part in self.open_parts:
            return "open"
        if not within(utilisation, 1):
            return "fails"
        return "outside-scope" if self.beyond_scope else "ok"

    def with_remark(self, kind: RemarkKind, code: str, /, **values: Filler) -> Self:
        """A copy with a remark from outside the check, such as a list's or a project's.

        A question keeps it open, and a limit costs it the pass, whatever else is answered.
        """
        changes: dict[str, Any] = {"remarks": (*self.remarks, Remark(kind, code, values))}
        if kind == "question":
            holding = {part for part in self.parts if self.status_of(part) == "ok"}
            changes["open_parts"] = self.open_parts | holding
        elif kind == "outside-scope":
            changes |= {"is_undecided": False, "open_parts": frozenset()}
        return self.but(**changes)


def check(resolved: Resolved, answers: Mapping[str, Answer], **changes: Any) -> Any:
    """The one calculation: of a job with an answer to each question, and perhaps other inputs."""
    calculator = resolved.calculator
    answered = {name: value for each in answers.values() for name, value in each.inputs.items()}
    job, sheet = resolved.job(**answered | changes), Sheet(resolved.given, answers)
    sheet.remarks += resolved.remarks
    for name, origin in resolved.origins.items():
        sheet.add_origin(name, origin)
    return calculator.compute(job, sheet).but(
        **dict.fromkeys(calculator.suggestions),
        calculator=calculator,
        resolved=resolved,
        job=job,
        assumed=MappingProxyType(answers),
        worked=tuple(sheet.steps),
        remarks=tuple(sheet.remarks),
        parts=MappingProxyType(sheet.parts),
        origins=MappingProxyType(sheet.origins),
        annexes=MappingProxyType(sheet.annexes),
        governing=MappingProxyType(sheet.governing),
        limits=tuple(sheet.limits),
        hints=MappingProxyType(sheet.hints),
        idle=frozenset(sheet.idle),
        withheld=frozenset(sheet.withheld),
        waived=frozenset(sheet.waived),
    )
