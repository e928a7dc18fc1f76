"""Calculating a job whose questions are not all answered. It passes only if every answer does."""

from collections.abc import Iterable, Mapping
from itertools import product
from typing import Any

from calc.core.check.result import Result
from calc.core.check.sheet import Confirm, Remark, Scrap, Sheet
from calc.core.check.verdicts import Openness
from calc.core.errors import InputError
from calc.core.explore.case import Case, Keys, Route
from calc.core.resolve.questions import Unanswered
from calc.core.texts import Filler

_TOLERANCE = 1e-3  # A pressure that was retyped has only so many digits.


class _Runs:
    """The calculations of one job, by their answers. None stands for one that was refused."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.mildest = {route: asked.answers[0].key for route, asked in case.asked.items()}
        self.worst = {route: asked.answers[-1].key for route, asked in case.asked.items()}
        self._made: dict[tuple[str, ...], Result | None] = {}

    def shown(self, keys: Keys) -> Result:
        """If these answers are refused, so is the job."""
        result = self._made[tuple(keys.values())] = self.case.run(keys, Sheet())
        return result

    def at(self, keys: Keys, sheet: type[Sheet] = Scrap) -> Result | None:
        known = tuple(keys.values())
        if known not in self._made:
            try:
                self._made[known] = self.case.run(keys, sheet())
            except InputError:
                self._made[known] = None
        return self._made[known]

    def confirm(self, changes: Mapping[str, Any]) -> bool:
        """A suggestion is worked out for the worst answers, but a scope may end on both sides."""
        return _passes(self.case.run(self.mildest, Scrap(), **changes))

    def passes(self, **changes: Any) -> bool:
        """With these other inputs, for the worst answers and for the mildest."""
        both = [self.worst] if self.worst == self.mildest else [self.worst, self.mildest]
        try:
            return all(_passes(self.case.run(keys, Scrap(), **changes)) for keys in both)
        except InputError:
            return False

    @property
    def all(self) -> list[Result | None]:
        return list(self._made.values())


def _passes(result: Result | None) -> bool:
    return result is not None and result.working.sheet.status == "ok"


def _confirmed(changes: Mapping[str, Any]) -> bool:
    return True


def _outcome(result: Result | None) -> object:
    return result and [_passes(result), *map(vars(result).get, result.working.calculator.figures)]


def answer(case: Case) -> Result:
    """The result that is shown, with what the other answers give."""
    runs = _Runs(case)
    case.chosen = case.calculator.choose(case.job, runs.passes)
    if not case.asked:
        result = case.run({}, Sheet())
        _advise(result, [result], _confirmed)
        return result
    shown_keys, shown = _shown(runs)
    worst = runs.at(runs.worst, Sheet) or shown
    changing = _explore(runs)
    calculated = list(filter(None, runs.all))
    disagree = len(set(map(_passes, runs.all))) > 1
    differs = _outcome(worst) != _outcome(shown)
    if worst is not shown:
        differs |= _raise_demands(worst, calculated)
    if shown.working.sheet.in_print or worst is shown:
        for each in {shown, worst}:
            _advise(each, [each], _confirmed if each.working.sheet.in_print else runs.confirm)
        _share_offers(worst.working.sheet, shown.working.sheet)
    else:
        _advise(worst, [shown, worst], runs.confirm)

    questions = [_unanswered(case, route, shown_keys[route]) for route in changing]
    shown.working.sheet.remarks += [_remark(each, disagree) for each in questions]
    sheets = [each.working.sheet if each else None for each in runs.all]
    shown.working.openness = Openness(questions, disagree, worst if differs else None, sheets)
    return shown


def _shown(runs: _Runs) -> tuple[Keys, Result]:
    asked = runs.case.asked
    keys = {route: each.shown for route, each in asked.items()}
    result = runs.shown(keys)
    of_print = {route: runs.worst[route] for route in asked if asked[route].question.only_in_print}
    if of_print and not result.working.sheet.in_print:
        keys |= of_print
        result = runs.shown(keys)
    return keys, result


def _explore(runs: _Runs) -> list[Route]:
    """Run the answers that could govern, and find the questions that change a result.

    Those come first that alone can turn the worst case into a pass.
    """
    asked = runs.case.asked
    around = {
        route: [runs.at({**runs.worst, route: answer.key}) for answer in each.answers]
        for route, each in asked.items()
    }
    mildest = runs.at(runs.mildest)
    # A scope may end on both sides, so answers in between may pass where neither end does.
    if not any(map(_passes, runs.all)) and not (mildest and mildest.status == "fails"):
        for answers in product(*(each.answers for each in asked.values())):
            runs.at(dict(zip(asked, (each.key for each in answers), strict=True)))
    changing = [route for route, found in around.items() if not _alike(map(_outcome, found))]
    return sorted(changing, key=lambda route: _alike(map(_passes, around[route])))


def _alike(values: Iterable[object]) -> bool:
    first, *others = values
    return all(each == first for each in others)


def _raise_demands(worst: Result, results: list[Result]) -> bool:
    """What leaves as a requirement is the largest of any answer. Says whether one was raised."""
    raised = False
    for name in worst.working.calculator.demands:
        own, values = worst.value(name), (each.value(name) for each in results)
        largest = max((v for v in values if isinstance(v, float)), key=abs, default=None)
        if largest and abs(largest) > abs(own or 0):
            vars(worst)[name], raised = largest, True
    return raised


def _advise(adviser: Result, results: list[Result], confirm: Confirm) -> None:
    """Work out the suggestions of one calculation, and give them to these."""
    if advice := adviser.working.sheet.advice:
        sheet = Sheet()
        suggested = advice(sheet, confirm)
        for each in results:
            vars(each).update(suggested)
            each.working.sheet.take_over(sheet)


def _share_offers(worst: Sheet, shown: Sheet) -> None:
    """Beside a guideline's own case, what is offered is still what holds for any answer."""
    for remark in [each for each in worst.remarks if each.level == "warning"]:
        if remark.code in worst.offers.keys() - shown.offers.keys():
            shown.remarks.append(remark)
            shown.offers[remark.code] = worst.offers[remark.code]


def _unanswered(case: Case, route: Route, shown: str) -> Unanswered:
    question, answers, calculator = case.asked[route]
    return Unanswered(
        question,
        calculator.words,
        shown,
        answers[-1].key,
        lambda: {each.key: case.reply(route, each) for each in answers if each.inputs},
    )


def _remark(each: Unanswered, decides: bool) -> Remark:
    values: dict[str, Filler] = {
        "term": lambda words: each.term(words.lang),
        "shown": lambda words: each.stated(each.shown, words.lang),
        "worst": lambda words: each.stated(each.worst, words.lang),
    }
    code = "unanswered" if each.shown == each.worst else "unanswered_beside"
    return Remark("question" if decides else "info", code, values, travels=False)


def asks_less(result: Result, other: Result) -> bool:
    """In its pressure, or in anything that it asks of its parts, whatever is answered."""
    own, others = (
        [vars(each.working.job).get("qp"), *map(each.value, each.working.calculator.demands)]
        for each in (result.at_worst, other.at_worst)
    )
    pairs = zip(own, others, strict=True)
    return any(abs(a) < abs(b) * (1 - _TOLERANCE) for a, b in pairs if a and b)
