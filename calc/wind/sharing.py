"""One site for many jobs: what each takes from it, and what is left of a job without that."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core.declaration import Declaration, Siting
from calc.core.errors import InputError
from calc.core.fields import is_blank
from calc.core.result import Result
from calc.wind.site import SITE_PRESSURES, Site

CODES = {supply.calculator.name for supply in SITE_PRESSURES}
# A job may differ from its site in these, and still take the rest from it.
_DETAILS = ("terrain", "altitude", "method")
Raw = Mapping[str, object]


def siting_of(calculator: Declaration) -> Siting:
    """A wind code's own calculator takes all of a site of its kind."""
    if calculator.name not in CODES:
        return calculator.siting
    return Siting(
        "height", calculator.name, [name for name in calculator.fields if name != "height"]
    )


def wind_inputs(calculator: Declaration) -> list[str]:
    """The inputs by which a job has a wind of its own."""
    names = list(siting_of(calculator).inputs)
    if "qp_from" in calculator.fields:
        looked_up = (
            name for each in calculator.lookups for name in (each.name, each.fills, *each.asks)
        )
        names += ["qp", "qp_from", *looked_up]
    return names


def refers(calculator: Declaration, inputs: Raw) -> bool:
    """Whether a job takes its wind from the site."""
    names = wind_inputs(calculator)
    deciding = names if "qp_from" in calculator.fields else [n for n in names if n not in _DETAILS]
    return bool(names) and all(is_blank(inputs.get(name)) for name in deciding)


def lacks_height(calculator: Declaration, inputs: Raw) -> bool:
    name = siting_of(calculator).height
    return bool(name) and calculator.fields[name].needed and is_blank(inputs.get(name))


class SharedSite:
    def __init__(self, pressure: Result) -> None:
        self.pressure = pressure
        inputs = given(pressure)
        self.height: float = inputs.pop("height")
        self.site = Site(pressure.working.calculator, inputs)
        self._carried: dict[float, dict[str, object]] = {}

    def _at(self, height: float) -> dict[str, object]:
        if height not in self._carried:
            found = self.site.at_any(height)
            origin = f"{self.site.code.name}?{found.query()}"
            self._carried[height] = {"qp": found.results["qp"], "qp_from": origin}
        return self._carried[height]

    def complete(self, calculator: Declaration, inputs: Raw) -> dict[str, object]:
        """The site's wind, at the job's own height if it has one, and else at the site's."""
        siting = siting_of(calculator)
        filled = {name: value for name, value in inputs.items() if not is_blank(value)}
        if lacks_height(calculator, inputs):
            filled[siting.height] = self.height
        if not refers(calculator, inputs):
            return filled
        if "qp_from" in calculator.fields:
            return filled | self._at(self._height_of(calculator, filled))
        if siting.code != self.site.code.name:
            return filled
        return {n: v for n, v in self.site.inputs.items() if n in siting.inputs} | filled

    def _height_of(self, calculator: Declaration, inputs: Raw) -> float:
        name = siting_of(calculator).height
        if name in inputs:
            with suppress(InputError):  # The job's own calculation will refuse it.
                return float(calculator.fields[name].read(inputs[name], {}))
        return self.height

    def without(self, calculator: Declaration, inputs: Raw) -> dict[str, object]:
        """The job's inputs, less all that it can take from this site."""
        left = {n: v for n, v in inputs.items() if n not in wind_inputs(calculator)}
        if self._height_of(calculator, left) == self.height:
            name = siting_of(calculator).height
            if name in left and calculator.fields[name].takes(left[name]):
                del left[name]
        return left

    def gives(self, result: Result) -> bool:
        """Whether the job is at this very site, and would come out the same if it took its wind."""
        calculator, own = result.working.calculator, site_of(result)
        if own and {**own.inputs, "height": 0} != {**self.pressure.inputs, "height": 0}:
            return False
        if own is None and "qp_from" in calculator.fields:
            return False
        try:
            taken = calculator.run(
                self.complete(calculator, self.without(calculator, given(result)))
            )
        except InputError:
            return False
        figures = ((each.value(name) for each in (result, taken)) for name in calculator.figures)
        return taken.status == result.status and all(_same(*pair) for pair in figures)


def _same(one: Any, other: Any) -> bool:
    """A carried pressure has six digits."""
    both = isinstance(one, float) and isinstance(other, float)
    return math.isclose(one, other, rel_tol=1e-4) if both else bool(one == other)


def given(result: Result) -> dict[str, Any]:
    return {name: value for name, value in result.inputs.items() if name in result.working.given}


def site_of(result: Result) -> Result | None:
    """The calculation of the pressure that a job rests on, or is."""
    return result if result.working.calculator.name in CODES else result.working.origins.get("qp")


def as_site(pressure: Result) -> dict[str, Any]:
    """Its inputs, less what its place gives anyway. Another place must not inherit that."""
    calculator, inputs = pressure.working.calculator, given(pressure)
    implied = [
        n for each in calculator.lookups if each.name in inputs for n in (each.fills, *each.asks)
    ]
    for name in implied:
        with suppress(InputError):
            if calculator.run(inputs | {name: None}).inputs == pressure.inputs:
                inputs.pop(name, None)
    return inputs
