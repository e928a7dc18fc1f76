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
def blank_step(quantity: Quantity, row: Path | None, words: Words, style: Line) -> ShownStep:
    """What is the same in every step of this quantity: all but the figures."""
    name, title = quantity.name, words(f"name.{quantity.name}")
    if row:
        title = words("form.pair", label=label(str(row), words), value=title)
        name = str(row._replace(column=name))
    formula = style.in_symbols(quantity) if isinstance(quantity, Formula) else ""
    symbol, source = style.symbol(quantity.symbol), words(f"source.{quantity.source.key}")
    return ShownStep(
        name, title, symbol, formula, "", 0, "", quantity.unit, source, quantity.source.kind
    )


def figures(step: Step, style: Line) -> tuple[str, str]:
    """The formula with its numbers, if there is one, and the rounded value."""
    quantity, shown, filled = step.quantity, step.shown_value(), ""
    if isinstance(quantity, Formula):
        filled = style.in_numbers(quantity, step.shown_arguments(shown))
    return filled, localise(shown, style.lang)


def shown_step(step: Step, words: Words, style: Line) -> ShownStep:
    filled, shown = figures(step, style)
    blank = blank_step(step.quantity, step.row, words, style)
    return blank._replace(substituted=filled, value=step.value, shown=shown)


def shown_steps(result: Result, lang: str) -> list[ShownStep]:
    style = Line.of(lang)
    worked = ((each.working.steps, each.words(lang)) for each in result.chain())
    return [shown_step(step, words, style) for steps, words in worked for step in steps]
