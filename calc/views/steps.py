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
    quantity = step.quantity
    formula = quantity if isinstance(quantity, Formula) else None
    own = words(f"name.{quantity.name}")
    return ShownStep(
        name=str(step.row._replace(column=quantity.name)) if step.row else quantity.name,
        label=words("form.pair", label=label(str(step.row), words), value=own) if step.row else own,
        symbol=style.symbol(quantity.symbol),
        formula=style.in_symbols(formula) if formula else "",
        substituted=style.in_numbers(formula, step.shown_arguments()) if formula else "",
        value=step.value,
        shown=localise(step.shown_value(), words.lang),
        unit=quantity.unit,
        source=words(f"source.{quantity.source.key}"),
        kind=quantity.source.kind,
    )


def shown_steps(result: Result, lang: str) -> list[ShownStep]:
    return [
        shown_step(step, each.words(lang), Line(lang))
        for each in result.chain()
        for step in each.working.steps
    ]
