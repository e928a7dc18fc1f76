"""Where a job stands. Every calculator that needs a pressure gets it from `wind_on`."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.fields import Supply
from calc.core.result import Result
from calc.core.sheet import Sheet, within
from calc.wind.codes import pressure_ch, pressure_de, pressure_en, pressure_fr
from calc.wind.germany import HIGHLAND

# Ours, in kN/m²: under the pressure at any site of the German, French and Swiss codes.
LEAST_PRESSURE = 0.35
# What an input `qp_from` may name.
SITE_PRESSURES = [
    Supply(code, "qp") for code in (pressure_ch, pressure_de, pressure_fr, pressure_en)
]


class GermanZone(NamedTuple):
    number: int
    region: str


@dataclass(frozen=True)
class Site:
    """A wind code, and all of its inputs but the height."""

    code: Declaration
    inputs: Mapping[str, Any]

    def at(self, height: float) -> Result:
        """The pressure at a height, with its steps and notes."""
        pressure: Result = self.code.run({**self.inputs, "height": height})
        return pressure

    def at_any(self, height: float) -> Result:
        """As `at`, but by Germany's height profile where its simplified table has ended."""
        try:
            return self.at(height)
        except InputError as error:
            if error.code != "table_ends":
                raise
        return Site(self.code, {**self.inputs, "method": "profile"}).at(height)

    @property
    def is_swiss(self) -> bool:
        return self.code is pressure_ch

    @property
    def is_exposed(self) -> bool:
        """Whether it is known to lie on a hill or a cliff."""
        return bool(self.inputs.get("orography", 1) > 1)

    @property
    def is_tabulated(self) -> bool:
        """Whether its pressures are those of Germany's simplified table, as printed."""
        return (
            self.inputs.get("method") == "simplified" and (self.inputs["altitude"] or 0) <= HIGHLAND
        )

    @property
    def german_zone(self) -> GermanZone | None:
        if self.code is not pressure_de:
            return None
        return GermanZone(self.inputs["zone"], self.inputs["region"])


def german_site(
    zone: int, region: str, altitude: float | None = None, place: str | None = None
) -> Site:
    return Site(pressure_de, {"zone": zone, "region": region, "altitude": altitude, "place": place})


class Wind(NamedTuple):
    """The pressure on a job. With the user's own, nothing is known of the site or the height."""

    qp: float
    site: Site | None = None
    height: float | None = None


def wind_on(
    sheet: Sheet,
    qp: float | None,
    height: float | None = None,
    site: Site | None = None,
    *,
    top: float | None = None,
    any_height: bool = False,
) -> Wind:
    """The pressure on a job: the `site`'s, or else the input `qp`.

    Either way, the calculation that gave it joins the sheet as the origin of `qp`. A carried
    pressure must have been found for the building's `height`. Where something on the building
    reaches a higher `top`, its site is asked again.
    """
    ask, top = Site.at_any if any_height else Site.at, top or height
    if site and top is not None:
        sheet.draw_on("qp", ask(site, top))
    wind = _of_origin(sheet.origins["qp"], qp) if "qp" in sheet.origins else Wind(qp or 0)
    if wind.site is None or wind.height is None or top is None or wind.height >= top:
        return wind
    if height is not None and wind.height >= height:
        with suppress(InputError):  # The code's rule ends below the top.
            higher = ask(wind.site, top)
            if within(higher.results["qp"], sheet.origins["qp"].results["qp"]):
                return wind
            sheet.draw_on("qp", higher)
            sheet.note("pressure_raised", given=wind.qp, used=wind.height, top=top)
            return _of_origin(higher, None)
    sheet.outside_scope("pressure_too_low_down", used=wind.height, height=top)
    return wind


def _of_origin(origin: Result, qp: float | None) -> Wind:
    inputs = origin.inputs
    height = inputs.pop("height")
    pressure = origin.results["qp"] if qp is None else qp
    return Wind(pressure, Site(origin.working.calculator, inputs), height)


def doubt_if_calm(wind: Wind, remark: Callable[..., None]) -> None:
    """A pressure under that of any site is a slip. Where a check is made, it must cost the pass."""
    if not within(LEAST_PRESSURE, wind.qp):
        remark("too_calm", qp=wind.qp, limit=LEAST_PRESSURE)
