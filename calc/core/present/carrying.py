"""Carrying a result into another calculator, together with a link to its calculation."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calc.core.declaration import Declaration
from calc.core.links import query
from calc.core.numbers import significant
from calc.core.present.result import Result

_DIGITS = 6


class Carry(NamedTuple):
    """One result, ready to go into one input of another calculator."""

    result: str
    target: Declaration
    into: str
    query: str


def carried(result: Result, calculators: Iterable[Declaration]) -> Iterator[Carry]:
    link = f"{result.calculator.name}?{result.query()}"
    for target, origin in ((each, origin) for each in calculators for origin in each.origins):
        for source, name, sets in origin.supplies:
            if source is result.calculator and (value := result.value(name)) is not None:
                inputs = {origin.of: significant(value, _DIGITS), origin.name: link, **sets}
                yield Carry(name, target, origin.of, query(inputs.items()))
