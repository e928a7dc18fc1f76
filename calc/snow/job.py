"""The inputs and results of a snow load."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from calc.core.errors import InputError
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, flag, lookup, number
from calc.core.resolve.questions import Answer, options
from calc.snow.rules import RULES, ZONES
from calc.snow.rules.ch import CORRECTIONS
from calc.wind.building import SIDE
from calc.wind.countries import BY_COUNTRY, PLACES, country_with
from calc.wind.sited import AnyPlace


@dataclass(eq=False, kw_only=True)
class _SnowPlace(AnyPlace):
    """The wind's lists find it, and its country's rule says what it gives."""

    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        text, zone = values[self.name], values[self.fills]
        fitting = [key for key in PLACES if not zone or key == ZONES[zone]]
        country = values["country"] = values["country"] or country_with(text, fitting)
        given.add("country")
        if country not in PLACES:
            raise InputError(self.name, "no_list")
        item, is_stated = PLACES[country], not given.isdisjoint((self.fills, "sk"))
        found = item.known(text)
        if not found:
            if is_stated and item.gazetteer.key_in(text)[0]:
                return  # A link does without the list.
            raise item.refusal(text) if item.is_loadable else InputError(self.name, "no_places")
        values[self.name] = found[0].key if len(found) == 1 else text
        if rule := RULES.get(country):
            listed = rule.listed(found, is_stated)
            values |= {name: value for name, value in listed.items() if name not in given}
            given.update(listed)


_ASKED = ("country", "altitude", "altitude_correction", "north_german_lowland", "sk")
_PLACE = _SnowPlace(fills="snow_zone", asks=_ASKED)


class Snow(Inputs):
    place: str | None = lookup(_PLACE, default=None)
    altitude: float | None = number("A", "m", -10, 4700, default=None, unless=["sk"])
    roof_width: float | None = number("B", *SIDE, default=None)
    roof_length: float | None = number("L", *SIDE, default=None)
    obstruction_height: float | None = number("h", "m", 0, 10, default=None)
    country: str | None = choice(tuple(BY_COUNTRY), default=None, group="ground")
    snow_zone: str | None = choice(tuple(ZONES), default=None, group="ground")
    north_german_lowland: bool | str | None = flag(default=None, group="ground")
    altitude_correction: int | None = choice(CORRECTIONS, unit="m", default=None, group="ground")
    sk: float | None = number("s_k", "kN/m²", 0.1, 30, default=None, group="ground")

    @property
    def land(self) -> str:
        """Its country, which a zone implies."""
        return self.country or ZONES.get(self.snow_zone or "", "")


class SnowLoad(Result):
    sk: float = output("s_k", "kN/m²", 2)
    roof_load: float = output("s", "kN/m²", 2)
    drift_load: float | None = output("s_2", "kN/m²", 2)
    drift_length: float | None = output("l_s", "m", 1)
    accidental_load: float | None = output("s_A", "kN/m²", 2)


def _answers(name: str, values: Iterable[object], job: Snow) -> list[Answer]:
    """Only for a country whose rule takes that input. The user's own sk needs no altitude."""
    rule, is_idle = RULES.get(job.land), name == "altitude_correction" and job.sk is not None
    return options(name, values) if rule and name in rule.inputs and not is_idle else []


_VALUES = {"north_german_lowland": ("false", "true"), "altitude_correction": CORRECTIONS}
QUESTIONS = {name: partial(_answers, name, values) for name, values in _VALUES.items()}
