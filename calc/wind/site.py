"""Where a job stands. Every calculator that needs a pressure gets it from `wind_on`."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calc.core.check.result import Result
from calc.core.check.sheet import Sheet, within
from calc.core.errors import InputError
from calc.core.explore.case import Keys
from calc.core.numbers import significant
from calc.core.resolve.fields import Supply
from calc.core.units import pressure_for_reading
from calc.wind.code import Code
from calc.wind.codes import CODES
from calc.wind.constants import LEAST_PRESSURE

# What an input `qp_from` may name.
SITE_PRESSURES = [Supply(code.calculator, "qp") for code in CODES.values()]


@dataclass(frozen=True)
class Site:
    """A wind code, and all of its inputs but the height. Unanswered ones may be `assumed`."""

    code: Code
    inputs: Mapping[str, Any]
    assumed: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def of(pressure: Result) -> "Site":
        inputs = {name: value for name, value in pressure.inputs.items() if name != "height"}
        assumed = {name: answer.key for name, answer in pressure.working.sheet.assumed.items()}
        return Site(CODES[pressure.working.calculator.name], inputs, assumed)

    def at(self, height: float) -> Result:
        """The pressure at a height, with its steps and notes. A table that has ended gives way."""
        keys: Keys = {(name,): key for name, key in self.assumed.items()}
        inputs = {**self.inputs, "height": height}
        try:
            return self.code.calculator.case(inputs).shown(keys)
        except InputError as error:
            if error.code != "table_ends":
                raise
        return self.code.calculator.case({**inputs, **self.code.beyond_table}).shown(keys)

    @property
    def country(self) -> str | None:
        """None for the Eurocode's recommended values."""
        return self.code.key if self.code.is_national else None

    @property
    def is_exposed(self) -> bool:
        """Whether it is known to lie on a hill or a cliff."""
        return bool(self.inputs.get("feature") or self.inputs.get("orography", 1) > 1)


def country_of(origins: Mapping[str, Result]) -> dict[str, str]:
    """What a carried pressure says of the wall that a coefficient is carried from."""
    country = "qp" in origins and Site.of(origins["qp"]).country
    return {"country": country} if country else {}


class Wind(NamedTuple):
    """The pressure on a job. With the user's own, nothing is known of the site or the height."""

    qp: float
    site: Site | None = None
    height: float | None = None


def wind_on(
    sheet: Sheet, qp: float, height: float | None = None, *, top: float | None = None
) -> Wind:
    """The pressure on a job, and the site that it came from, if that is known.

    A carried pressure must have been found for the building's `height`. Where something on the
    building reaches a higher `top`, its site is asked again.
    """
    wind, top = (
        _of_origin(sheet.origins["qp"], qp) if "qp" in sheet.origins else Wind(qp),
        top or height,
    )
    if wind.site is None or wind.height is None or top is None or wind.height >= top:
        return wind
    if height is not None and wind.height >= height:
        with suppress(InputError):  # The code's rule ends below the top.
            higher = wind.site.at(top)
            if within(higher.results["qp"], sheet.origins["qp"].results["qp"]):
                return wind
            sheet.add_origin("qp", higher)
            sheet.note(
                "pressure_raised", given=pressure_for_reading(wind.qp), used=wind.height, top=top
            )
            return _of_origin(higher, None)
    sheet.outside_scope("pressure_too_low_down", used=wind.height, height=top)
    return wind


def _of_origin(origin: Result, qp: float | None) -> Wind:
    pressure = origin.value("qp") if qp is None else qp
    return Wind(pressure, Site.of(origin), origin.working.values["height"])


def doubt_if_calm(wind: Wind, remark: Callable[..., None]) -> None:
    """A pressure under that of any site is a slip. Where a check is made, it must cost the pass."""
    least = wind.site.code.least_pressure if wind.site else LEAST_PRESSURE
    if not within(least, wind.qp):
        remark("too_calm", qp=float(significant(wind.qp, 3)), limit=least)
