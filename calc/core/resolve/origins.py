"""A value that was carried from another calculator, together with a link to its calculation."""

import math
from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.paths import named
from calc.core.remarks import Remark
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import Origin, Supply, Values, quoted
from calc.core.resolve.reading import Reading
from calc.core.resolve.typed_numbers import EITHER_MARK
from calc.core.texts import Filler

_TOLERANCE = 5e-4  # An input still counts as carried if it was retyped to four digits.


def source_of(origin: Origin, values: Values, implied: Mapping[str, str] = {}) -> Any:
    """The result of the calculation that the link names."""
    name, _, inputs = values[origin.name].partition("?")
    supply = next((each for each in origin.supplies if each.calculator.name == name), None)
    if supply is None:
        raise InputError(
            origin.name, "not_a_choice", typed=quoted(name), allowed=lambda w: origin.allowed({}, w)
        )
    raw = {key: text for key, text in parse_qsl(inputs) if key not in origin.ignores}
    try:
        return supply.calculator.run(raw | dict(implied), EITHER_MARK)
    except InputError as error:
        message = error.message
        raise InputError(origin.name, "bad_origin", cause=lambda w: message(w.lang)) from None


def giving(origin: Origin, source: Any, value: float | None) -> list[Supply]:
    """Its results that are this value, for any answer to what it has left open."""
    outcomes = (each.results for answers in source.outcomes.values() for each in answers.values())
    every = [source.results, *outcomes]
    supplies = (each for each in origin.supplies if each.calculator is source.calculator)
    return [s for s in supplies if any(_same(origin, each.get(s.result), value) for each in every)]


def _same(origin: Origin, offered: float | None, value: float | None) -> bool:
    if offered is None or value is None:
        return False
    both = (abs(offered), abs(value)) if origin.signless else (offered, value)
    return math.isclose(*both, rel_tol=_TOLERANCE)


def follow(origin: Origin, calculator: Declaration, reading: Reading) -> Any:
    """The result that the input came from. If it does not, the value counts as the user's own."""
    values, value = reading.values, reading.values[origin.of]
    if reading.given.isdisjoint(
        {origin.of} | rivals(calculator.fields[origin.of], calculator.inputs)
    ):
        raise InputError(origin.of, "needed_with", other=lambda words: named(origin.name, words))
    source, implied = source_of(origin, values), origin.implied(values)
    supplies = giving(origin, source, value)
    if any(source.inputs[key] not in (None, own) for key, own in implied.items()):
        raise InputError(origin.name, "origins_differ")
    if implied:
        source = source_of(origin, values, implied)
    about: dict[str, Filler] = {"field": lambda words: named(origin.of, words)}
    if not supplies:
        offered = (
            source.value(s.result) for s in origin.supplies if s.calculator is source.calculator
        )
        is_lower = value is not None and abs(value) < max(abs(each or 0) for each in offered)
        reading.remarks.append(Remark("warning" if is_lower else "info", "origin_differs", about))
        values[origin.name] = None
        reading.given.discard(origin.name)
        return None
    result = _of_its_kind(origin, supplies, source, values)
    if not _same(origin, source.value(result), value):
        about |= {"carried": value, "used": lambda words: source.shown(result, words.lang)}
        reading.remarks.append(Remark("warning", "origin_completed", about))
        values[origin.of] = source.value(result)
    return source


def _of_its_kind(origin: Origin, supplies: list[Supply], source: Any, values: Values) -> str:
    """A force is refused where the job is about a line load."""
    if fitting := [supply for supply in supplies if supply.sets.items() <= values.items()]:
        return fitting[0].result
    raise InputError(
        origin.of,
        "other_kind",
        value=lambda words: source.shown(supplies[0].result, words.lang),
        choice=lambda words: named(next(iter(supplies[0].sets)), words),
    )
