"""A step, typeset for a reader."""

from functools import lru_cache
from typing import NamedTuple

from calc.core.formula import Formula, Kind, Quantity
from calc.core.numbers import localise
from calc.core.paths import Path, label
from calc.core.result import Result
from calc.core.sheet import Step
from calc.core.texts import Words
from calc.views.typeset import Line


class ShownStep(NamedTuple):
    """A step as a reader sees it. A value that was looked up has no formula.

    The name of a step in a row of a list is its path: `spans.2.load`.
    """

    name: str
    label: str
    symbol: str
    formula: str
    substituted: str
    value: float
    shown: str
    unit: str
    source: str
    kind: Kind


@lru_cache(maxsize=2048)
def _wording(quantity: Quantity, words: Words, style: Line) -> tuple[str, str, str, str]:
    """What is the same in every step of this quantity."""
    return (
        words(f"name.{quantity.name}"),
        style.symbol(quantity.symbol),
        style.in_symbols(quantity) if isinstance(quantity, Formula) else "",
        words(f"source.{quantity.source.key}"),
    )


def shown_step(step: Step, words: Words, style: Line) -> ShownStep:
    quantity, shown = step.quantity, step.shown_value()
    name, (title, symbol, formula, source) = quantity.name, _wording(quantity, words, style)
    if step.row:
        title = words("form.pair", label=label(str(step.row), words), value=title)
        name = str(step.row._replace(column=name))
    filled = ""
    if isinstance(quantity, Formula):
        filled = style.in_numbers(quantity, step.shown_arguments(shown))
    shown, unit, kind = localise(shown, words.lang), quantity.unit, quantity.source.kind
    return ShownStep(name, title, symbol, formula, filled, step.value, shown, unit, source, kind)


@lru_cache(maxsize=1024, typed=True)
def _remembered(
    quantity: Quantity,
    arguments: tuple[float, ...],
    value: float,
    row: Path | None,
    words: Words,
    style: Line,
) -> ShownStep:
    """The rows of a schedule have many steps in common."""
    return shown_step(Step(quantity, arguments, value, row), words, style)


def shown_steps(result: Result, lang: str) -> list[ShownStep]:
    style = Line.of(lang)
    worked = ((each.working.steps, each.words(lang)) for each in result.chain())
    return [
        _remembered(step.quantity, step.arguments, step.value, step.row, words, style)
        for steps, words in worked
        for step in steps
    ]
