"""A step, typeset for a reader."""

from typing import NamedTuple

from calc.core.formula import Formula, Kind
from calc.core.numbers import localise
from calc.core.paths import label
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


def shown_step(step: Step, words: Words, style: Line) -> ShownStep:
    quantity, shown, formula, filled = step.quantity, step.shown_value(), "", ""
    name, title = quantity.name, words.term(quantity.name)
    if step.row:
        title = words.pair(label(str(step.row), words), title)
        name = str(step.row._replace(column=name))
    if isinstance(quantity, Formula):
        formula = style.in_symbols(quantity)
        filled = style.in_numbers(quantity, step.shown_arguments(shown))
    symbol, shown = style.symbol(quantity.symbol), localise(shown, style.lang)
    source, unit, kind = words(f"source.{quantity.source.key}"), quantity.unit, quantity.source.kind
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
