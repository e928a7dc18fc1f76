"""Running one job's check again, for other answers and with other inputs."""

from collections.abc import Iterator, Mapping
from typing import Any

from calc.core.check.result import Checked, check
from calc.core.errors import InputError
from calc.core.resolve.job import Resolved
from calc.core.resolve.questions import Answer

Answered = Mapping[str, Answer]
_NONE: Answered = {}


def passes(result: Checked | None) -> bool:
    """A run that was refused is None."""
    return result is not None and result.status == "ok"


class Trials:
    def __init__(self, resolved: Resolved) -> None:
        self.resolved = resolved
        self.worst = {name: each.answers[-1] for name, each in resolved.questions.items()}
        self.mildest = {name: each.answers[0] for name, each in resolved.questions.items()}
        self._runs: dict[str, Checked | None] = {}

    def _run(self, answers: Answered, changes: Mapping[str, Any]) -> Checked | None:
        changes = {n: v for n, v in sorted(changes.items()) if v != self.resolved.values.get(n)}
        key = repr([[each.key for each in answers.values()], changes])
        if key not in self._runs:
            try:
                self._runs[key] = check(self.resolved, answers, **changes)
            except InputError:
                self._runs[key] = None
        return self._runs[key]

    def _extremes(self, answered: Answered, changes: Mapping[str, Any]) -> Iterator[Checked | None]:
        for others in (self.worst, self.mildest):
            yield self._run({**others, **answered}, changes)

    def chosen(self, answered: Answered = _NONE, /, **changes: Any) -> Mapping[str, Any]:
        """What the calculator would choose for the inputs that are left to it."""
        return self.resolved.calculator.choose(
            self.resolved.job(**changes), lambda **tried: self._extremes(answered, changes | tried)
        )

    def extremes(self, answered: Answered = _NONE, /, **changes: Any) -> Iterator[Checked | None]:
        """What a user gets who gives these answers and inputs: the run for the worst of the other
        answers, and then that for the mildest, since a scope may end on both sides."""
        return self._extremes(answered, {**changes, **self.chosen(answered, **changes)})

    def governing(self, answered: Answered = _NONE, /, **changes: Any) -> Checked | None:
        return next(self.extremes(answered, **changes))
