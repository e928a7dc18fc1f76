"""Figures as a tender states them: those that were used, and never rounded down."""

from collections.abc import Iterable, Iterator

from calc.core.numbers import fixed, localise
from calc.core.present.result import Result
from calc.core.resolve.fields import unit_for
from calc.core.texts import with_unit
from calc.core.units import PRESSURE, pressure_for_reading
from calc.views.citing import marked_if_assumed, stated_inputs


def demands(result: Result, lang: str) -> Iterator[str]:
    words = result.words(lang)
    for name in result.calculator.demands:
        value, output = result.value(name), result.declared(name)
        if isinstance(value, int | float) and value:
            amount = localise(fixed(value, output.decimals, "up"), lang)
            shown = with_unit(amount, unit_for(output.unit, result.inputs))
            yield words.pair(words.term(name), shown)


def pressure(result: Result, lang: str) -> str:
    words = result.words(lang)
    return words.pair(
        words.term("qp"), words.amount(pressure_for_reading(result.value("qp")), PRESSURE)
    )


def premises(result: Result, whole: Result, names: Iterable[str], lang: str) -> Iterator[str]:
    """Of a `result` that may be a part of the `whole` job. All that was assumed is among them."""
    words = result.words(lang)
    inputs = {each.name: each for job in (result, whole) for each in stated_inputs(job, lang)}
    assumed = [name for name, each in inputs.items() if each.how == "assumed"]
    for name in dict.fromkeys([*names, *assumed]):
        if name == "qp":
            yield pressure(result, lang)
        elif name in inputs:
            yield words.pair(inputs[name].label, marked_if_assumed(inputs[name], words))
        elif name in result.outputs and result.value(name) is not None:
            yield words.pair(words.term(name), result.shown(name, lang))
