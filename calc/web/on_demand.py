"""The calculators that one page needs, so that its start does not pay for the other subjects.

The browser's library has an index for that, which the build writes. Without it, all are loaded.
"""

import json
from functools import cache
from importlib import import_module
from typing import Any
from urllib.parse import parse_qsl

from calc.core.calculator import AnyCalculator, Calculator
from calc.core.declaration import Declaration
from calc.core.resources import read_text


def everything() -> dict[str, AnyCalculator]:
    from calc.catalogue import CALCULATORS

    return CALCULATORS


def _takers(source: Declaration) -> list[AnyCalculator]:
    return [
        target
        for target in everything().values()
        if any(each.calculator is source for origin in target.origins for each in origin.supplies)
    ]


def typed_example(calculator: AnyCalculator) -> list[tuple[str, str]]:
    return parse_qsl(calculator.run(calculator.example).query())


def _without_lookups(calculator: AnyCalculator) -> list[tuple[str, str]]:
    looked_up = [each.name for each in calculator.lookups]
    return [pair for pair in typed_example(calculator) if pair[0] not in looked_up]


def index() -> dict[str, Any]:
    return {
        name: {
            "package": each.texts.package,
            "takers": [taker.name for taker in _takers(each)],
            "rehearsal": _without_lookups(each),
        }
        for name, each in everything().items()
    }


@cache
def _index() -> Any:
    try:
        return json.loads(read_text(__package__, "on_demand.json"))
    except OSError:
        return {}


def find(name: str) -> AnyCalculator:
    members = vars(import_module(_index()[name]["package"])).values() if name in _index() else ()
    found = (each for each in members if isinstance(each, Calculator) and each.name == name)
    return next(found, None) or everything()[name]


def rehearsal(calculator: AnyCalculator) -> list[tuple[str, str]]:
    """Its example, in a form that needs no bundle."""
    listed = _index().get(calculator.name)
    return list(map(tuple, listed["rehearsal"])) if listed else _without_lookups(calculator)


def takers(source: Declaration) -> list[AnyCalculator]:
    """Those into which one of its results can be carried."""
    listed = _index().get(source.name)
    return list(map(find, listed["takers"])) if listed else _takers(source)
