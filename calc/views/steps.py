"""A step, typeset for a reader."""

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from calc.core.check.formula import Formula, Kind, Quantity
from calc.core.check.outputs import Output
from calc.core.check.sheet import Step
from calc.core.numbers import TINY, decimals_apart, fixed, localise, significant
from calc.core.present.result import Result
from calc.core.texts import Words, with_unit
from calc.views.typeset import Line

_DIGITS = 4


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
def _described(quantity: Quantity, words: Words, style: Line) -> tuple[str, ...]:
    """What does not depend on a step's numbers."""
    formula = style.in_symbols(quantity) if isinstance(quantity, Formula) else ""
    source = words(f"source.{quantity.source.key}")
    return words.term(quantity.name), style.symbol(quantity.symbol), formula, source


# How a result is shown: its declaration, and any further decimals that its verdict needs.
_AsResult = tuple[Output, int | None] | None


def _rounded(value: float, limit: float | None, as_result: _AsResult) -> str:
    """A step that gives a result shows that result's figure. None is rounded back under a limit."""
    if as_result:
        return as_result[0].rounded(value, as_result[1])
    shown = significant(value, _DIGITS)
    is_hidden = limit is not None and float(shown) <= limit < value - TINY
    return fixed(value, decimals_apart(value, limit or 0, 0)) if is_hidden else shown


@lru_cache(maxsize=2048)  # Most steps are the same in the next row, or after the next key.
def _figures(step: Step, as_result: _AsResult, style: Line) -> tuple[str, str]:
    """The formula with as few digits as still give the shown value when retyped, and that value."""
    formula, shown = step.quantity, _rounded(step.value, step.quantity.limit, as_result)
    if not isinstance(formula, Formula):
        return "", localise(shown, style.lang)
    decimals = len(shown.partition(".")[2])
    for digits in range(_DIGITS, 16):
        numbers = [significant(each, digits) for each in step.arguments]
        with suppress(ArithmeticError, ValueError):
            retyped = formula.function(*map(float, numbers))
            is_near = fixed(retyped, decimals) == fixed(step.value, decimals)
            if is_near and _rounded(retyped, formula.limit, as_result) == shown:
                break
    return style.in_numbers(formula, numbers), localise(shown, style.lang)


def _as_result(step: Step, result: Result) -> _AsResult:
    path = result.given_by(step)
    return (result.declared(path), result.decimals(path)) if path else None


def shown_amount(step: Step, result: Result, lang: str) -> str:
    """Its value alone, with the unit."""
    shown = _rounded(step.value, step.quantity.limit, _as_result(step, result))
    return with_unit(localise(shown, lang), step.quantity.unit)


def shown_step(step: Step, result: Result, style: Line) -> ShownStep:
    """One that has a result's name, and that a later step goes on from, is named as an interim."""
    words, quantity = result.words(style.lang), step.quantity
    name, (title, symbol, formula, source) = quantity.name, _described(quantity, words, style)
    if row := step.row:
        name = str(row._replace(column=name))
        title = words.pair(result.rows_title(row.name, [row.row], style.lang), title)
    if name in result.calculator.figures and step.value != result.step_value(name):
        name, title = f"{name}_interim", words("report.interim", label=title)
    filled, shown = _figures(step, _as_result(step, result), style)
    unit, kind = quantity.unit, quantity.source.kind
    return ShownStep(name, title, symbol, formula, filled, step.value, shown, unit, source, kind)


def shown_steps(result: Result, lang: str) -> list[ShownStep]:
    style, words = Line(lang), result.words(lang)
    shown = [shown_step(step, each, style) for each in result.chain() for step in each.worked]
    for row, annex in result.annexes.items():
        title = result.title_of(row, lang)
        for step in shown_steps(annex, lang):
            shown.append(
                step._replace(name=f"{row}.{step.name}", label=words.pair(title, step.label))
            )
    return shown
