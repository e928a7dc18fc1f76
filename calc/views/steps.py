"""A step, typeset for a reader."""

from functools import lru_cache
from typing import NamedTuple

from calc.core.check.formula import Formula, Kind, Quantity
from calc.core.check.result import Result
from calc.core.check.sheet import Step
from calc.core.numbers import localise
from calc.core.paths import Path, label
from calc.core.texts import Words, with_unit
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
def _described(quantity: Quantity, row: Path | None, words: Words, style: Line) -> tuple[str, ...]:
    """What does not depend on a step's numbers."""
    name, title = quantity.name, words.term(quantity.name)
    if row:
        name, title = str(row._replace(column=name)), words.pair(label(str(row), words), title)
    formula = style.in_symbols(quantity) if isinstance(quantity, Formula) else ""
    source = words(f"source.{quantity.source.key}")
    return name, title, style.symbol(quantity.symbol), formula, source


@lru_cache(maxsize=2048)  # Most steps are the same in the next row, or after the next key.
def _figures(step: Step, style: Line) -> tuple[str, str]:
    shown, filled = step.shown_value(), ""
    if isinstance(step.quantity, Formula):
        filled = style.in_numbers(step.quantity, step.shown_arguments(shown))
    return filled, localise(shown, style.lang)


def shown_amount(step: Step, lang: str) -> str:
    """Its value alone, with the unit."""
    return with_unit(localise(step.shown_value(), lang), step.quantity.unit)


def shown_step(step: Step, words: Words, style: Line) -> ShownStep:
    name, title, symbol, formula, source = _described(step.quantity, step.row, words, style)
    filled, shown = _figures(step, style)
    unit, kind = step.quantity.unit, step.quantity.source.kind
    return ShownStep(name, title, symbol, formula, filled, step.value, shown, unit, source, kind)


def shown_steps(result: Result, lang: str) -> list[ShownStep]:
    style = Line(lang)
    worked = ((each.working.steps, each.words(lang)) for each in result.chain())
    shown = [shown_step(step, words, style) for steps, words in worked for step in steps]
    words = result.words(lang)
    for title, annex in result.working.sheet.annexes:
        own = shown_steps(annex, lang)
        shown += [step._replace(label=words.pair(title(words), step.label)) for step in own]
    return shown
