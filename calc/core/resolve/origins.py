"""Carrying a result into another calculator, together with the calculation that gave it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple
from urllib.parse import parse_qsl

from calc.core.check.result import Result
from calc.core.check.sheet import Level, Remark
from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.explore.case import CARRIED_DIGITS, Case, Supplied
from calc.core.links import query
from calc.core.numbers import significant
from calc.core.paths import named
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import Origin, Supplier, Supply, quoted
from calc.core.resolve.reading import Reading
from calc.core.resolve.typed_numbers import EITHER_MARK
from calc.core.texts import Filler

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
                        origin.of: significant(value, CARRIED_DIGITS),
                        origin.name: f"{source.name}?{result.query()}",
                        **supply.sets,
                    }
                    yield Offer(supply.result, target, origin.of, query(inputs.items()))


def trace(calculator: Declaration, reading: Reading) -> dict[str, Supplied]:
    """Run the calculation that each input names as its origin. Keep those that still give it."""
    supplied: dict[str, Supplied] = {}
    delegate = calculator.inputs.delegate
    if delegate and not reading.given.isdisjoint(delegate.names):
        job = calculator.inputs(**reading.values)
        supplied[delegate.of] = delegate.supply(job, reading.values, reading.given)
    for origin in calculator.origins:
        if origin.name not in reading.given:
            continue
        has_rival = rivals(calculator.fields[origin.of], calculator.inputs) & reading.given
        if origin.of not in reading.given and not has_rival:
            raise _without_value(origin)
        earlier = {name: each.result for name, each in supplied.items()}
        if found := _traced(origin, reading, origin.implied(earlier) if origin.implied else {}):
            supplied[origin.of] = found
        else:
            reading.values[origin.name] = None
            reading.given.discard(origin.name)
    return supplied


def _without_value(origin: Origin) -> InputError:
    return InputError(origin.of, "needed_with", other=lambda words: named(origin.name, words))


def _traced(origin: Origin, reading: Reading, implied: Mapping[str, str]) -> Supplied | None:
    values, value = reading.values, reading.values[origin.of]
    name, _, inputs = values[origin.name].partition("?")
    supplies = [supply for supply in origin.supplies if supply.calculator.name == name]
    if not supplies:
        raise InputError(
            origin.name,
            "not_a_choice",
            typed=quoted(name),
            allowed=lambda words: origin.allowed(values, words),
        )
    raw = dict(parse_qsl(inputs))
    case, source = _run(origin, supplies[0].calculator, raw)
    supply = _giving(origin, supplies, source, reading)
    if any(source.inputs[key] not in (None, own) for key, own in implied.items()):
        raise InputError(origin.name, "origins_differ")
    if implied:
        case, source = _run(origin, supplies[0].calculator, raw | dict(implied))
        supply = supply or _giving(origin, supplies, source, reading)
    about: dict[str, Filler] = {"field": lambda words: named(origin.of, words)}
    if supply is None:
        sizes = (abs(each) for s in supplies if (each := source.value(s.result)) is not None)
        is_lower = value is not None and abs(value) < max(sizes, default=0)
        level: Level = "warning" if is_lower else "info"
        reading.remarks.append(Remark(level, "origin_differs", about, caveat=is_lower))
        return None
    found = source.value(supply.result)
    if not _same(origin, found, value):
        about |= {"carried": value, "used": lambda words: source.shown(supply.result, words.lang)}
        reading.remarks.append(Remark("warning", "origin_completed", about))
        value = found
    return Supplied(origin, case, supply.result, source, value)


def _run(origin: Origin, calculator: Supplier, raw: Mapping[str, str]) -> tuple[Case, Result]:
    try:
        case = calculator.case(raw, EITHER_MARK)
        return case, case.shown({})
    except InputError as error:
        message = error.message
        raise InputError(origin.name, "bad_origin", cause=lambda w: message(w.lang)) from None


def _same(origin: Origin, offered: float | None, value: float | None) -> bool:
    if offered is None or value is None:
        return False
    both = (abs(offered), abs(value)) if origin.signless else (offered, value)
    return math.isclose(*both, rel_tol=_TOLERANCE)


def _giving(
    origin: Origin, supplies: list[Supply], source: Result, reading: Reading
) -> Supply | None:
    """The result that the input holds. One of another kind than the job's is refused."""
    values = reading.values
    giving = [s for s in supplies if _same(origin, source.value(s.result), values[origin.of])]
    fitting = [supply for supply in giving if supply.sets.items() <= values.items()]
    if giving and not fitting:
        result, choice = giving[0].result, next(iter(giving[0].sets))
        raise InputError(
            origin.of,
            "other_kind",
            value=lambda words: source.shown(result, words.lang),
            choice=lambda words: named(choice, words),
        )
    return fitting[0] if fitting else None
