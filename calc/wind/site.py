"""Where a job stands. Every calculator that needs a pressure gets it from `wind_on`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from calc.core.declaration import Declaration
from calc.core.fields import Supply
from calc.core.result import Result
from calc.core.sheet import Sheet
from calc.wind.codes import pressure_ch, pressure_de, pressure_en, pressure_fr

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

    @property
    def german_zone(self) -> GermanZone | None:
        if self.code is not pressure_de:
            return None
        return GermanZone(self.inputs["zone"], self.inputs["region"])


def german_site(zone: int, region: str) -> Site:
    return Site(pressure_de, {"zone": zone, "region": region})


class Wind(NamedTuple):
    """The pressure on a job. With the user's own, nothing is known of the site or the height."""

    qp: float
    site: Site | None = None
    height: float | None = None


def wind_on(
    sheet: Sheet, qp: float | None, height: float | None = None, site: Site | None = None
) -> Wind:
    """The pressure on a job that reaches this `height`: the `site`'s, or else the input `qp`.

    Either way, the calculation that gave it joins the sheet as the origin of `qp`.
    """
    if site and height is not None:
        sheet.draw_on("qp", site.at(height))
    origin: Result | None = sheet.origins.get("qp")
    if origin is None:
        assert qp is not None
        return Wind(qp)
    inputs = origin.inputs
    found_for = inputs.pop("height")
    if height is not None and found_for < height:
        sheet.outside_scope("pressure_too_low_down", used=found_for, height=height)
    pressure = origin.results["qp"] if qp is None else qp
    return Wind(pressure, Site(origin.working.calculator, inputs), found_for)
