"""A job that has been read, and can be calculated for any answers to its open questions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from calc.core.check.result import Result, Working
from calc.core.check.sheet import Sheet
from calc.core.declaration import Declaration
from calc.core.numbers import significant
from calc.core.resolve.fields import Inputs, Origin
from calc.core.resolve.questions import Answer, Question
from calc.core.resolve.reading import Reading
from calc.core.resolve.typed_numbers import EITHER_MARK

CARRIED_DIGITS = 6

# A question's name, after those of the carried inputs that it came along with: ("qp", "region").
Route = tuple[str, ...]
Keys = Mapping[Route, str]


class Asked(NamedTuple):
    question: Question
    answers: Sequence[Answer]
    calculator: Declaration

    @property
    def shown(self) -> str:
        return self.question.shown or self.answers[-1].key

    def answer(self, key: str | None) -> Answer:
        return next(each for each in self.answers if each.key == (key or self.shown))


@dataclass
class Supplied:
    """The calculation that an input came from, and which of its results that input is.

    Without an `origin`, its inputs are the job's own.
    """

    origin: Origin | None
    case: "Case"
    name: str
    result: Result
    value: float
    _others: dict[frozenset[tuple[Route, str]], Result] = field(default_factory=dict)

    def at(self, keys: Keys) -> tuple[float, Result]:
        """The value and its calculation, for other answers than those that it was carried with."""
        other = frozenset((r, key) for r, key in keys.items() if key != self.case.asked[r].shown)
        if not other:
            return self.value, self.result
        if other not in self._others:
            self._others[other] = self.case.shown(keys)
        return self._others[other].value(self.name), self._others[other]


def work(working: Working) -> Result:
    """Calculate a job that has all of its answers."""
    result: Result = working.calculator.compute(working.job, working.sheet)
    vars(result).update(dict.fromkeys(working.calculator.suggestions))
    result.attach(working)
    return result


class Case:
    def __init__(
        self, calculator: Declaration, reading: Reading, supplied: Mapping[str, Supplied]
    ) -> None:
        self.calculator, self.reading, self.supplied = calculator, reading, supplied
        self.asked = dict(self._open_questions())
        self.chosen: Mapping[str, Any] = {}  # what the calculator has chosen for the job

    @property
    def job(self) -> Inputs:
        """As it was given."""
        return self.calculator.inputs(**self.reading.values)

    def _open_questions(self) -> Iterator[tuple[Route, Asked]]:
        calculator, values = self.calculator, self.reading.values
        job = self.job
        origins = {name: each.result for name, each in self.supplied.items()}
        for question in calculator.questions:
            if question.name in self.reading.blank and values[question.name] is None:
                answers = question.answers(job, origins)
                if len(answers) > 1:
                    yield (question.name,), Asked(question, answers, calculator)
                elif answers:  # What can have only one answer is no question.
                    values.update(answers[0].inputs)
        for name, each in self.supplied.items():
            yield from (((name, *route), asked) for route, asked in each.case.asked.items())

    def run(self, keys: Keys, sheet: Sheet, **changes: Any) -> Result:
        """One calculation. A question without a key takes the answer that is shown."""
        reading, values = self.reading, {**self.reading.values, **self.chosen, **changes}
        sheet.remarks += reading.remarks
        sheet.chosen = self.chosen
        for route, asked in self.asked.items():
            if len(route) == 1:
                answer = sheet.assumed[route[0]] = asked.answer(keys.get(route))
                values.update(answer.inputs)
        for name, each in self.supplied.items():
            values[name], origin = each.at({r[1:]: k for r, k in keys.items() if r[0] == name})
            sheet.add_origin(name, origin)
        job = self.calculator.inputs(**values)
        return work(Working(self.calculator, job, reading.given, sheet, reading.values))

    def shown(self, keys: Keys) -> Result:
        """One calculation, as the origin of another's input. That one weighs its questions."""
        with self.calculator.wording_refusals():
            return self.run(keys, Sheet())

    def reply(self, route: Route, answer: Answer) -> dict[str, str]:
        """The inputs that give this answer. A carried value is found again with it."""
        if len(route) == 1:
            fields = self.calculator.fields
            return {name: fields[name].written(value) for name, value in answer.inputs.items()}
        each = self.supplied[route[0]]
        if each.origin is None:
            return each.case.reply(route[1:], answer)
        raw: dict[str, Any] = dict(parse_qsl(each.result.query()))
        source = each.case.calculator
        again = source.run(raw | each.case.reply(route[1:], answer), EITHER_MARK)
        return {
            route[0]: significant(again.value(each.name), CARRIED_DIGITS),
            each.origin.name: f"{source.name}?{again.query()}",
        }
