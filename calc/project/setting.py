"""A project's site and building, and what a position takes from them. It never keeps a copy."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from calc.core.calculator import AnyCalculator
from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.explore.answers import asks_less
from calc.core.paths import parse_path
from calc.core.present.carrying import carried
from calc.core.present.result import Result
from calc.core.resolve.conditions import way_of
from calc.core.resolve.fields import is_blank
from calc.core.texts import Words
from calc.project.building import WALLS, SiteAndBuilding, site_and_building
from calc.snow import snow_load
from calc.views.citing import without_names
from calc.wind.building import top_height
from calc.wind.codes import CODES
from calc.wind.countries import BY_COUNTRY
from calc.wind.sited import SITE_INPUTS

Raw = Mapping[str, Any]
_NONE: Raw = {}


def wind_inputs(calculator: Declaration) -> list[str]:
    """The inputs by which a job has a wind of its own."""
    if calculator.inputs.site_inputs or calculator.from_project.code:
        own = calculator.fields.keys() - {*calculator.from_project.beside_wind}
        return [name for name in (*SITE_INPUTS, "qp", "qp_from") if name in own]
    if calculator.name in CODES:
        return [name for name in calculator.fields if name != "height"]
    return list(filter(None, [calculator.from_project.country, *calculator.from_project.site]))


def needs_site(calculator: Declaration, own: Raw) -> bool:
    names = wind_inputs(calculator)
    return bool(names) and all(is_blank(own.get(name)) for name in names)


def takes_from_building(calculator: Declaration) -> Mapping[str, str]:
    return {"height": "top"} if calculator.name in CODES else calculator.from_project.building


def has_wall(calculator: Declaration) -> bool:
    return "wall_length" in takes_from_building(calculator).values()


def pressure_of(result: Result) -> Result | None:
    """The calculation of the pressure that a job rests on, or is."""
    return result if result.calculator.name in CODES else result.site


class RoofSnow(NamedTuple):
    """The calculations of the snow on the roof, or why the site gives none."""

    results: Sequence[Result] = ()
    refusal: InputError | None = None

    @property
    def heaviest(self) -> Result | None:
        loads = ("roof_load", "accidental_load", "drift_load")
        return max(self.results, key=lambda r: [r.value(n) or 0 for n in loads], default=None)


class Setting:
    """`site` holds inputs of the site's group, and `building` its measures. Both may be faulty."""

    def __init__(
        self, site: Raw, building: Raw, refusal: InputError | None = None, walls: Raw = _NONE
    ) -> None:
        self.walls = walls
        self.building = {name: value for name, value in building.items() if not is_blank(value)}
        self.site = {name: value for name, value in site.items() if not is_blank(value)}
        self.refusal = refusal
        self.snow: Callable[[], RoofSnow] = RoofSnow  # It is worked out only if it is needed.
        self.pressure: Result | None = None  # at the building's top, once that is known
        if self.site and not refusal:
            try:
                self._read_site()
            except InputError as error:
                self.refusal = error

    def _read_site(self) -> None:
        top = {name: self._measure(name) for name in ("height", "parapet")}
        whole = site_and_building.resolve({**self.site, **top}).values
        self.site = {name: whole[name] for name in (*self.site, "country")}
        if top["height"]:
            site = whole["site"]
            self.pressure = site.calculator.run({name: site.values[name] for name in site.given})

    def _measure(self, name: str) -> Any:
        """One that cannot be read goes to the positions as it stands, and they refuse it."""
        item, raw = site_and_building.fields[name], self.building.get(name)
        return item.read(raw, {}) if raw is not None and item.takes(raw) else None

    def of_building(self, calculator: Declaration, wall: str = "") -> dict[str, Any]:
        measures = self.building | {"top": self.building.get("height")}
        if wall:
            measures["wall_length"], measures["wall_depth"] = map(measures.get, WALLS[wall])
        if (height := self._measure("height")) and (parapet := self._measure("parapet")):
            measures["top"] = round(top_height(height, parapet), 9)
        taken = {name: measures.get(key) for name, key in takes_from_building(calculator).items()}
        return {name: value for name, value in taken.items() if value is not None}

    def of_snow(self, calculator: Declaration, own: Raw) -> dict[str, str]:
        """The heaviest, with the link to its calculation, for a job that has a use for it."""
        if not _needs_snow(calculator, own) or not (snow := self.snow().heaviest):
            return {}
        return dict(parse_qsl(next(carried(snow, [calculator])).query))

    def of_site(self, calculator: Declaration) -> dict[str, Any]:
        """Empty if this kind of job can take nothing from the site."""
        code = BY_COUNTRY.get(self.site.get("country", ""))
        if calculator.inputs.site_inputs:
            return dict(SiteAndBuilding.for_the_code(code, self.site) if code else self.site)
        if code is None or self.refusal:
            return {}
        if calculator.from_project.site:
            return {n: v for n, v in self.site.items() if n in calculator.from_project.site}
        if calculator.from_project.country:
            return {calculator.from_project.country: code.key} if code.is_national else {}
        is_its_code = code.calculator.name in (calculator.name, calculator.from_project.code)
        return {n: v for n, v in self.site.items() if is_its_code and n in calculator.fields}

    def complete(
        self,
        calculator: AnyCalculator,
        own: Raw,
        wall: str = "",
        marks: str | None = None,
        ways: Mapping[str, str] = {},
    ) -> dict[str, Any]:
        """A position's own inputs override only those that they name. A form has turned `ways`."""
        own = {name: value for name, value in own.items() if not is_blank(value)}
        of_building = self.of_building(calculator, wall)
        # What was said of the site's place does not hold for another.
        is_elsewhere = any(own[n] != self.site.get(n) for n in ("place", "country") if n in own)
        if not (is_elsewhere or calculator.from_project.snow in own):
            of_building |= self.of_snow(calculator, own)
        alone = _together(calculator, own, of_building, ways)
        if "qp" in own or "qp_from" in own or is_elsewhere:
            return alone
        merged = _together(calculator, own, self.of_site(calculator) | of_building, ways)
        if needs_site(calculator, own) or _takes(calculator, merged, marks):
            return merged
        # Its own zone may have no coast, or be another country's.
        return alone if _takes(calculator, alone, marks) else merged

    def _walls(self, calculator: Declaration, wall: str) -> list[str]:
        """A planting that names no wall may be on either kind."""
        is_known = {"width", "length"} <= self.building.keys()
        return ["front", "left"] if is_known and has_wall(calculator) and not wall else [wall]

    def departures(self, calculator: Declaration, own: Raw, wall: str = "") -> list[str]:
        """Its own inputs in place of which it could take the site's or the building's."""
        names = wind_inputs(calculator) if self.site else []
        if calculator.from_project.site:
            names = [*self.of_site(calculator)]
            # The site's place stands for the snow's zone and load too, unless it leaves them open.
            for each in calculator.lookups if "place" in names else ():
                others = {*calculator.from_project.site, *calculator.questions}
                names += [name for name in (each.fills, *each.asks) if name not in others]
        names += self.of_building(calculator, self._walls(calculator, wall)[0])
        names += self.of_snow(calculator, own)
        return [name for name in names if not is_blank(own.get(name))]

    def weigh(
        self, result: Result, own: Raw, wall: str, marks: str | None, confirmed: Any = None
    ) -> tuple[Result, Any]:
        """With less load than the site and the building give, or on a guideline's basis, it is open
        until that is confirmed. Gives what is to be confirmed too: a change to it asks again."""
        calculator: Any = result.calculator
        has_none = is_blank(own.get(calculator.from_project.snow))
        if has_none and _needs_snow(calculator, own) and (cause := self.snow().refusal):
            result = result.with_remark("warning", "site_gives_no_snow", cause=_worded(cause))
        names, walls = self.departures(calculator, own, wall), self._walls(calculator, wall)
        rest = {name: value for name, value in own.items() if name not in names}
        following = [self.complete(calculator, rest, each, marks) for each in walls]
        if not names and len(walls) > 1 and not _takes(calculator, following[1], marks):
            calculator.resolve(following[0], marks)  # Refuses a planting that fits on no wall.
        fitting = [e for e in following if names and _takes(calculator, e, marks)] or following
        # Only a wall's length tells which wall a planting is on, if it names none.
        meant = [e for e in fitting if e.get("wall_length") == result.inputs.get("wall_length")]
        is_less = bool(names) and any(_has_less(result, each, marks) for each in meant or fitting)
        if not (is_less or result.real):
            return result, None
        stated = {n: own[n] if result.inputs[n] is None else result.inputs[n] for n in names}
        if result.real:  # How far the table falls short of the real job depends on every input.
            stated |= result.given
        instead = {name: value for name, value in following[0].items() if name not in rest}
        departure = json.loads(json.dumps({"own": stated, "instead": instead}))
        if not _is_confirmed(departure, confirmed):
            reasons = {"less_wind": is_less, "by_guideline": bool(result.real)}
            for code in filter(reasons.get, reasons):
                result = result.with_remark("question", code)
        elif is_less:
            result = result.with_remark("warning", "less_wind_confirmed")
        return result, departure


def _needs_snow(calculator: Declaration, own: Raw) -> bool:
    return not is_blank(own.get(calculator.from_project.snow_with))


def _worded(refusal: InputError) -> Callable[[Words], str]:
    return lambda words: without_names(refusal.message(words.lang), snow_load.fields)


def _together(calculator: Declaration, own: Raw, offered: Raw, turned: Raw) -> dict[str, Any]:
    """A measure that belongs to one way of a switch is taken only if the job goes that way.

    One that hangs on a choice, as a pitch does on the shape, is left if the job chooses another.
    """
    fields, inputs = calculator.fields, calculator.inputs
    names = {parse_path(path).name for path in own} & fields.keys()
    names |= offered.keys() & {*SITE_INPUTS}
    ways = {None, *turned.items(), *(way_of(fields[name], inputs) for name in names)}
    other = {name for name in own.keys() & offered.keys() if own[name] != offered[name]}
    other -= {*SITE_INPUTS}
    taken = (n for n in offered if way_of(fields[n], inputs) in ways)
    return {n: offered[n] for n in taken if other.isdisjoint(fields[n].when)} | {**own}


def _has_less(result: Result, following: Raw, marks: str | None) -> bool:
    try:
        return asks_less(result, result.calculator.run(following, marks))
    except InputError:  # Nothing shows that its own values are enough for this site and building.
        return bool(result.job.site_inputs)


def _is_confirmed(departure: Raw, confirmed: Any) -> bool:
    """The roof's size counts only where the position has one of its own, and a zero never."""

    def essence(record: Raw) -> object:
        idle = {"roof_width", "roof_length"} - {*record["own"]}
        return record["own"], {n: v for n, v in record["instead"].items() if v and n not in idle}

    try:
        return essence(confirmed) == essence(departure)
    except (TypeError, KeyError, AttributeError):  # A file may hold anything there.
        return False


def _takes(calculator: AnyCalculator, inputs: Raw, marks: str | None) -> bool:
    try:
        calculator.resolve(inputs, marks)
    except InputError:
        return False
    return True
