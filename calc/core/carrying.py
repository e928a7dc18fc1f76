"""Carrying a result into another calculator, together with the calculation that gave it."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.fields import Origin, quoted
from calc.core.links import query
from calc.core.numbers import significant
from calc.core.paths import named
from calc.core.result import Result
from calc.core.sheet import Sheet
from calc.core.stated import EITHER_MARK

_DIGITS = 6
# An input still counts as carried if it was retyped to four digits.
_TOLERANCE = 5e-4


class Offer(NamedTuple):
    """One result, ready to go into one input of another calculator."""

    result: str
    target: Declaration
    into: str
    query: str


def offers(result: Result, calculators: Iterable[Declaration]) -> Iterator[Offer]:
    source = result.working.calculator
    for target in calculators:
        for origin in target.origins:
            for supply in origin.supplies:
                value = result.results[supply.result] if supply.calculator is source else None
                if value is not None:
                    inputs = {
                        origin.of: significant(value, _DIGITS),
                        origin.name: f"{source.name}?{result.query()}",
                        **supply.sets,
                    }
                    yield Offer(supply.result, target, origin.of, query(inputs.items()))


def trace(origin: Origin, values: dict[str, Any], given: set[str], sheet: Sheet) -> None:
    """Run the calculation that an input names as its origin, and keep it if it still gives it."""
    name, _, inputs = values[origin.name].partition("?")
    supplies = [supply for supply in origin.supplies if supply.calculator.name == name]
    if not supplies:
        raise InputError(
            origin.name,
            "not_a_choice",
            typed=quoted(name),
            allowed=lambda words: origin.allowed(values, words),
        )
    try:
        source = supplies[0].calculator.run(dict(parse_qsl(inputs)), EITHER_MARK)
    except InputError as error:
        message = error.message
        raise InputError(origin.name, "bad_origin", cause=lambda w: message(w.lang)) from None
    value = values[origin.of]
    giving = [
        supply
        for supply in supplies
        if None not in (value, offered := source.results[supply.result])
        if math.isclose(offered, value, rel_tol=_TOLERANCE)
    ]
    if any(supply.sets.items() <= values.items() for supply in giving):
        sheet.draw_on(origin.of, source)
        return
    if giving:
        result, choice = giving[0].result, next(iter(giving[0].sets))
        raise InputError(
            origin.of,
            "other_kind",
            value=lambda words: source.shown(result, words.lang),
            choice=lambda words: named(choice, words),
        )
    sheet.note("origin_differs", field=lambda words: named(origin.of, words))
    values[origin.name] = None
    given.discard(origin.name)
