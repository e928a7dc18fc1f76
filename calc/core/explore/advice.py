"""Suggestions. Each is found by running the check with it, just as a user who took it would."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from typing import Any

from calc.core.check.result import Checked, Offer
from calc.core.check.sheet import Sheet
from calc.core.explore.trials import Trials, passes
from calc.core.numbers import plain, within
from calc.core.resolve.fields import Product
from calc.core.texts import Words, phrase


class Advice(Sheet):
    """What a calculator's `advise` tries other inputs with, and writes its offers on."""

    def __init__(self, trials: Trials) -> None:
        super().__init__(trials.resolved.given)
        self._trials, self._calculator = trials, trials.resolved.calculator
        self.offers: dict[str, Offer] = {}

    def tried(self, **changes: Any) -> Any:
        """The governing result with these inputs, or None if they are refused."""
        return self._trials.governing(**changes)

    def passes(self, **changes: Any) -> bool:
        """Whatever is answered."""
        return all(map(passes, self._trials.extremes(**changes)))

    def load(self, part: str = "", /, **changes: Any) -> float:
        """For `first_enough`: a part's utilisation, or the highest. Out of scope it is too much."""
        result = self.tried(**changes)
        if result is None:
            return math.inf
        utilisation: float = (result.parts[part] or 0) if part else result.highest_utilisation
        return math.inf if result.beyond_scope and within(utilisation, 1) else utilisation

    def suggest(self, code: str, note: str = "holds_with", /, **changes: Any) -> None:
        """A `note` and its button, `offer.<note>`, which both name every input that changes.

        A product whose values change loses its name. On a guideline's basis nothing is suggested,
        since it might not hold for the real job.
        """
        values, fields = self._trials.resolved.values, self._calculator.fields
        if self._calculator.real_job(self._trials.resolved.job()):
            return
        changes = {name: new for name, new in changes.items() if new != values[name]}
        tried = self.tried(**changes)
        for name, item in fields.items():
            if isinstance(item, Product) and values[name] and changes.keys() & item.values.values():
                changes[name] = None
        in_words = partial(self._in_words, changes)
        self.warn(note, changes=in_words, eta=tried.highest_utilisation)
        text, eta = phrase(f"offer.{note}", changes=in_words), tried.checked.get(code)
        self.offers[code] = Offer(text, self._written(changes), utilisation=eta)

    def offer(self, code: str, /, **changes: Any) -> None:
        """Another job that may be wanted next. Its button is `offer.<code>`."""
        text = phrase(f"offer.{code}", changes=partial(self._in_words, changes))
        self.offers[code] = Offer(text, self._written(changes))

    def lead(self, code: str, calculator: str, same: Collection[str], /, **inputs: Any) -> None:
        """Another calculator to go on with. Given inputs that mean the `same` there go along."""
        values = self._trials.resolved.values
        texts = self._written({n: v for n, v in values.items() if n in same and n in self.given})
        texts |= {
            n: v if isinstance(v, str) else plain(v) for n, v in inputs.items() if v is not None
        }
        self.offers[code] = Offer(phrase(f"offer.{code}"), texts, calculator)

    def _written(self, changes: Mapping[str, Any]) -> dict[str, str]:
        written: dict[str, str] = {}
        for name, value in changes.items():
            written.update(
                [(name, "")] if value is None else self._calculator.fields[name].pairs(value)
            )
        return written

    def _in_words(self, changes: Mapping[str, Any], words: Words) -> str:
        fields = self._calculator.fields
        return words.listing(
            words.pair(
                words.term(n), words("offer.none") if v is None else fields[n].shown(v, {}, words)
            )
            for n, v in changes.items()
        )


def advised(result: Checked, trials: Trials) -> Checked:
    """With the results that are suggestions, and all that is offered."""
    advice = Advice(trials)
    suggested = result.calculator.advise(result, advice) or {}
    if result.real_job:
        advice.offer("real_job", **result.real_job)
    return result.but(**suggested, remarks=(*result.remarks, *advice.remarks), offers=advice.offers)


def first_enough(values: range, load: Callable[[int], float], start: int = 0) -> int | None:
    """The first of a range of values whose load is at most 1. Loads fall along the range.

    A load is about a power of the value, so each two trials point close to the answer. The first
    trial is at the index `start`.

    >>> first_enough(range(6, 201), lambda D: (55 / D) ** 3)
    55
    """
    low, high, tried = 0, len(values), list[tuple[float, float]]()
    while low < high:
        index = start
        if tried:
            aim = _aim(tried[-2:], values)
            index = (low + high) // 2 if aim is None or len(tried) % 6 == 0 else aim
        index = min(max(index, low), high - 1)
        found = load(values[index])
        tried.append((math.log(values[index]), math.log(found) if found > 0 else -math.inf))
        low, high = (low, index) if within(found, 1) else (index + 1, high)
    return values[low] if low < len(values) else None


def _aim(tried: Sequence[tuple[float, float]], values: range) -> int | None:
    """The index at which the line through these logarithms of value and load reaches 1."""
    (x_0, y_0), (x_1, y_1), step = tried[0], tried[-1], values.step
    slope = (y_1 - y_0) / (x_1 - x_0) if len(tried) > 1 else -math.copysign(1, step)
    if not (math.isfinite(y_1 + slope) and slope * step < 0):
        return None
    return math.ceil((math.exp(min(x_1 - y_1 / slope, 20)) - values[0]) / step)
