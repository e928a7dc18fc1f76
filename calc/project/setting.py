"""A project's site and building, and what a position takes from them. It never keeps a copy."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.declaration import Declaration
from calc.core.errors import InputError
from calc.core.explore.answers import asks_less
from calc.core.paths import parse_path
from calc.core.present.result import Result
from calc.core.resolve.conditions import way_of
from calc.core.resolve.fields import is_blank
from calc.project.building import WALLS, site_and_building
from calc.wind.building import top_height
from calc.wind.codes import CODES
from calc.wind.countries import BY_COUNTRY
from calc.wind.sited import SITE_INPUTS

Raw = Mapping[str, Any]


def wind_inputs(calculator: Declaration) -> list[str]:
    """The inputs by which a job has a wind of its own."""
    if calculator.inputs.site_inputs or calculator.from_project.code:
        return [name for name in (*SITE_INPUTS, "qp", "qp_from") if name in calculator.fields]
    if calculator.name in CODES:
        return [name for name in calculator.fields if name != "height"]
    return list(filter(None, [calculator.from_project.country, *calculator.from_project.site]))


def takes_from_building(calculator: Declaration) -> Mapping[str, str]:
    return {"height": "top"} if calculator.name in CODES else calculator.from_project.building


def has_wall(calculator: Declaration) -> bool:
    return "wall_length" in takes_from_building(calculator).values()


def pressure_of(result: Result) -> Result | None:
    """The calculation of the pressure that a job rests on, or is."""
    return result if result.calculator.name in CODES else result.site


def as_site(pressure: Result) -> dict[str, Any]:
    """Its inputs, less its height and what follows anyway. Another place must not inherit that."""
    code, inputs = CODES[pressure.calculator.name], pressure.given
    implied = [
        n
        for each in code.calculator.lookups
        if each.name in inputs
        for n in (each.fills, *each.asks)
    ]
    for name in implied:
        with suppress(InputError):
            if code.calculator.run(inputs | {name: None}).inputs == pressure.inputs:
                inputs.pop(name, None)
    del inputs["height"]
    return inputs


class Setting:
    """`site` holds inputs of the site's group, and `building` its measures. Both may be faulty."""

    def __init__(self, site: Raw, building: Raw) -> None:
        self.building = {name: value for name, value in building.items() if not is_blank(value)}
        self.site = {name: value for name, value in site.items() if not is_blank(value)}
        self.refusal: InputError | None = None
        self.pressure: Result | None = None
        if self.site:
            try:
                self._read_site()
            except InputError as refusal:
                self.refusal = refusal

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
        measures = dict(self.building)
        if wall:
            measures |= zip(
                ("wall_length", "wall_depth"), map(measures.get, WALLS[wall]), strict=True
            )
        height, parapet = self._measure("height"), self._measure("parapet")
        measures["top"] = (
            round(top_height(height, parapet), 9) if height and parapet else measures.get("height")
        )
        taken = {name: measures.get(key) for name, key in takes_from_building(calculator).items()}
        return {name: value for name, value in taken.items() if value is not None}

    def _of_site(self, calculator: Declaration) -> dict[str, Any]:
        code = BY_COUNTRY.get(self.site.get("country", ""))
        if calculator.inputs.site_inputs:
            return dict(self.site)
        if code is None or self.refusal:
            return {}
        if calculator.from_project.site:
            return {n: v for n, v in self.site.items() if n in calculator.from_project.site}
        if calculator.from_project.country:
            return {calculator.from_project.country: code.key} if code.is_national else {}
        is_its_code = code.calculator.name in (calculator.name, calculator.from_project.code)
        return {n: v for n, v in self.site.items() if is_its_code and n in calculator.fields}

    def serves(self, calculator: Declaration) -> bool:
        """Whether this kind of job can take anything from the site."""
        return bool(self._of_site(calculator))

    def needs_site(self, calculator: Declaration, own: Raw) -> bool:
        return bool(wind_inputs(calculator)) and all(
            is_blank(own.get(name)) for name in wind_inputs(calculator)
        )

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
        alone = self._with(calculator, own, self.of_building(calculator, wall), ways)
        if "qp" in own or "qp_from" in own or self._is_elsewhere(own):
            return alone
        merged = self._with(
            calculator, own, self._of_site(calculator) | self.of_building(calculator, wall), ways
        )
        if self.needs_site(calculator, own) or _takes(calculator, merged, marks):
            return merged
        # Its own zone may have no coast, or be another country's.
        return alone if _takes(calculator, alone, marks) else merged

    def _is_elsewhere(self, own: Raw) -> bool:
        """What was said of the site's place does not hold for another."""
        return any(own[name] != self.site.get(name) for name in ("place", "country") if name in own)

    @staticmethod
    def _with(
        calculator: Declaration, own: Raw, offered: Raw, turned: Mapping[str, str]
    ) -> dict[str, Any]:
        """A measure that belongs to one way of a switch is taken only if the job goes that way."""
        names = {parse_path(path).name for path in own} & calculator.fields.keys()
        names |= offered.keys() & {*SITE_INPUTS}
        ways = {way_of(calculator.fields[name], calculator.inputs) for name in names}
        fitting = (
            n
            for n in offered
            if way_of(calculator.fields[n], calculator.inputs) in {None, *ways, *turned.items()}
        )
        return {name: offered[name] for name in fitting} | dict(own)

    def _walls(self, calculator: Declaration, wall: str) -> list[str]:
        """A planting that names no wall may be on either kind."""
        is_known = {"width", "length"} <= self.building.keys()
        return ["front", "left"] if is_known and has_wall(calculator) and not wall else [wall]

    def departures(self, calculator: Declaration, own: Raw, wall: str = "") -> list[str]:
        """Its own inputs in place of which it could take the site's or the building's."""
        of_site = (
            self._of_site(calculator) if calculator.from_project.site else wind_inputs(calculator)
        )
        of_building = self.of_building(calculator, self._walls(calculator, wall)[0])
        names = [*(of_site if self.site else ()), *of_building]
        return [name for name in names if not is_blank(own.get(name))]

    def weigh(
        self, result: Result, own: Raw, wall: str, marks: str | None, confirmed: Any = None
    ) -> tuple[Result, Any]:
        """With less load than the site and the building give, or on a guideline's basis, it is open
        until that is confirmed. Gives what is to be confirmed too: a change to it asks again."""
        calculator: Any = result.calculator
        names, walls = self.departures(calculator, own, wall), self._walls(calculator, wall)
        rest = {name: value for name, value in own.items() if name not in names}
        if not (names or result.real or len(walls) > 1):
            return result, None
        following = [self.complete(calculator, rest, each, marks) for each in walls]
        if not names and len(walls) > 1:
            _refuse_unless_any_fits(calculator, following, marks)
        is_less = bool(names) and all(self._has_less(result, each, marks) for each in following)
        if not (is_less or result.real):
            return result, None
        stated = {
            name: own[name] if result.inputs[name] is None else result.inputs[name]
            for name in names
        }
        stated |= {"basis": result.inputs["basis"]} if result.real else {}
        instead = {name: value for name, value in following[0].items() if name not in rest}
        departure = json.loads(json.dumps({"own": stated, "instead": instead}))
        if not is_confirmed(departure, confirmed):
            return result.with_remark(
                "question", "less_wind" if is_less else "by_guideline"
            ), departure
        return result.with_remark(
            "warning", "less_wind_confirmed"
        ) if is_less else result, departure

    def _has_less(self, result: Result, following: Raw, marks: str | None) -> bool:
        try:
            return asks_less(result, result.calculator.run(following, marks))
        except InputError:  # Nothing shows that its own values are enough for this site.
            return bool(self.site and result.job.site_inputs)


def is_confirmed(departure: Raw, confirmed: Any) -> bool:
    """The roof's size counts only where the position has one of its own, and a zero never."""

    def essence(record: Raw) -> object:
        idle = {"roof_width", "roof_length"} - {*record["own"]}
        return record["own"], {n: v for n, v in record["instead"].items() if v and n not in idle}

    try:
        return essence(confirmed) == essence(departure)
    except (TypeError, KeyError, AttributeError):  # A file may hold anything there.
        return False


def _refuse_unless_any_fits(
    calculator: AnyCalculator, jobs: list[dict[str, Any]], marks: str | None
) -> None:
    if not any(_takes(calculator, each, marks) for each in jobs[1:]):
        calculator.resolve(jobs[0], marks)


def _takes(calculator: AnyCalculator, inputs: Raw, marks: str | None) -> bool:
    try:
        calculator.resolve(inputs, marks)
    except InputError:
        return False
    return True
