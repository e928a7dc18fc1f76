"""The one step in which a job gets every value that was not typed, and finds its open questions."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass
from typing import Any

from calc.core.declaration import Declaration
from calc.core.remarks import Remark
from calc.core.resolve.origins import follow
from calc.core.resolve.questions import Question
from calc.core.resolve.reading import Reading


@dataclass(frozen=True, eq=False)
class Resolved:
    """A job that can be checked for any answers. An open question's value is None."""

    calculator: Declaration
    values: Mapping[str, Any]
    given: Set[str]  # what a link must hold; the other values are defaults, or follow from these
    origins: Mapping[str, Any]  # by input: the result that it was carried from
    questions: Mapping[str, Question]
    remarks: Sequence[Remark] = ()

    def job(self, **changes: Any) -> Any:
        return self.calculator.inputs(**{**self.values, **changes})


def resolve(calculator: Declaration, reading: Reading) -> Resolved:
    """Places are looked up, the job is held against its building, and links are followed."""
    reading.refuse_if_bad()
    values, given = reading.values, reading.given
    for lookup in calculator.lookups:
        if lookup.name in given:
            lookup.look_up(values, given)
    questions = dict(calculator.inputs.complete(reading))
    origins = {
        origin.of: source
        for origin in calculator.origins
        if origin.name in given and (source := follow(origin, calculator, reading))
    }
    job, own = calculator.inputs(**values), {}
    for name, answers_of in calculator.questions.items():
        answers = answers_of(job) if name in reading.blank and values[name] is None else ()
        if len(answers) > 1:
            own[name] = Question(name, answers, calculator.words)
        elif answers:  # What can have only one answer is no question.
            values.update(answers[0].inputs)
    return Resolved(calculator, values, given, origins, own | questions, reading.remarks)
