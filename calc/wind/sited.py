"""The site as a group of inputs: those of all wind codes, or else the user's own pressure."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any, ClassVar

from calc.core import bundles
from calc.core.errors import InputError
from calc.core.explore.case import Supplied
from calc.core.resolve.fields import (
    REQUIRED,
    Choice,
    Delegate,
    Field,
    Flag,
    Inputs,
    Lookup,
    Number,
    Values,
    choice,
    lookup,
    number,
    origin,
)
from calc.core.texts import Words, phrase
from calc.wind.code import Code
from calc.wind.constants import QP
from calc.wind.countries import BY_COUNTRY, PLACES, code_for
from calc.wind.site import SITE_PRESSURES

TRIAL_HEIGHT = 5.0  # m; while a job has none, it shows whether the site is complete
BY_SITE = {"wind": "site"}
HEIGHT = ("h", "m", 0, 300)  # the symbol, unit and range of a height above ground
_IN_GROUP: dict[str, Any] = {"default": None, "when": BY_SITE, "optional": True, "group": "site"}


def _declared(name: str) -> list[tuple[Code, Any]]:
    fields = ((code, code.calculator.fields) for code in BY_COUNTRY.values())
    return [(code, own[name]) for code, own in fields if name in own]


class _AnyCodesChoice(Choice):
    def shown(self, value: str | int, values: Values, words: Words) -> str:
        """By its label, unless that depends on the country."""
        labels = {
            item.shown(value, values, code.calculator.words(words.lang))
            for code, item in _declared(self.name)
            if value in item.options
        }
        return labels.pop() if len(labels) == 1 else str(value)


def _of_any_code(name: str) -> Field:
    """It takes what any code takes. The site's own code then reads it again."""
    items = [item for _, item in _declared(name)]
    if isinstance(items[0], Flag):
        return Flag(**_IN_GROUP)
    if isinstance(items[0], Choice):
        options = [*dict.fromkeys(option for item in items for option in item.options)]
        return _AnyCodesChoice(options, **_IN_GROUP)
    low, high = min(item.low for item in items), max(item.high for item in items)
    return Number(low, high, symbol=items[0].symbol, unit=items[0].unit, **_IN_GROUP)


def _rank(name: str) -> tuple[bool, bool]:
    """What a place stands for comes first, and what a code folds away comes last."""
    item = _declared(name)[0][1]
    return bool(item.group), not (item.default is REQUIRED or name in _FILLED)


_FILLED = [each.fills for each in PLACES.values()]
_NAMES = (name for code in BY_COUNTRY.values() for name in code.calculator.fields)
DETAILS = sorted((n for n in dict.fromkeys(_NAMES) if n not in ("place", "height")), key=_rank)
SITE_INPUTS = ("place", "country", *DETAILS)


@dataclass(eq=False, kw_only=True)
class AnyPlace(Lookup):
    """The site's own code looks it up."""

    @property
    def bundle(self) -> str:
        return ""

    def rules(self) -> Mapping[str, object]:
        return {}

    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        pass

    def shown(self, value: str, values: Values, words: Words) -> str:
        keyed = (each for each in PLACES.values() if each.gazetteer.key_in(value)[0])
        return next((each.shown(value, values, words) for each in keyed), value)

    def allowed(self, values: Values, words: Words) -> str:
        return words("place.allowed")


# In a list, a column of zones makes one of places needless.
_ZONE = next(name for name in _FILLED if isinstance(_declared(name)[0][1], Choice))
ANY_PLACE = AnyPlace(
    is_handed_on=True, fills=_ZONE, asks=[name for name in SITE_INPUTS[1:] if name != _ZONE]
)


@lru_cache(maxsize=512)  # The rows of a list and the positions of a project share a site.
def _pressure(country: str, pairs: tuple[tuple[str, Any], ...], lacking: object) -> Supplied:
    """What a place gives depends on the bundles that are `lacking`."""
    case = BY_COUNTRY[country].calculator.case(dict(pairs))
    result = case.shown({})
    return Supplied(None, case, "qp", result, result.value("qp"))


def _for_code(code: Code, stated: Mapping[str, Any]) -> dict[str, Any]:
    """An input that only one of the code's methods has chooses that method."""
    fields, inputs = code.calculator.fields, {n: v for n, v in stated.items() if n != "country"}
    for name in list(inputs):
        if name not in fields:
            raise InputError(name, "other_country", country=phrase(f"choice.country.{code.key}"))
        implied = {key: way for key, way in fields[name].when.items() if isinstance(way, str)}
        inputs = implied | inputs
    return inputs


def pressure_at(
    code: Code, stated: Values, height: float, leaving: Callable[[InputError], None] | None = None
) -> Supplied:
    """Where the code's table ends, its other method is taken, unless `leaving` objects."""
    inputs = _for_code(code, stated) | {"height": height}
    try:
        return _pressure(code.key, (*inputs.items(),), bundles.failures())
    except InputError as refusal:
        if refusal.code != "table_ends" or code.beyond_table.keys() & stated.keys():
            raise
        if leaving:
            leaving(refusal)
    return _pressure(code.key, (*{**inputs, **code.beyond_table}.items(),), bundles.failures())


def _supply(job: "SiteInputs", values: dict[str, Any], given: set[str]) -> Supplied:
    stated = {name: values[name] for name in SITE_INPUTS if name in given}
    code = code_for(stated)
    try:
        found = pressure_at(code, stated, job.top, job.leave_the_table)
    except InputError as refusal:
        is_the_codes = refusal.field in code.calculator.fields
        raise refusal.handed_up({"height": job.HEIGHT}) if is_the_codes else refusal from None

    # A link holds what the place gave, and so does without the list of places.
    values["country"], reading = code.key, found.case.reading
    for item in code.calculator.lookups if "place" in given else ():
        names = reading.given.intersection([item.name, item.fills, *item.asks])
        values |= {name: reading.values[name] for name in names}
        has_key = PLACES[code.key].gazetteer.key_in(values[item.name])[0]
        given |= names if has_key else {*names, "country"}
    return found


class _Placed(Inputs):
    delegate: ClassVar[Delegate] = Delegate(
        "qp", SITE_INPUTS, _supply, {key: code.calculator for key, code in BY_COUNTRY.items()}
    )
    HEIGHT: ClassVar[str] = "height"  # its input that the site needs

    place: str | None = lookup(ANY_PLACE, default=None, when=BY_SITE, unless=SITE_INPUTS[1:])
    country: str | None = choice(
        tuple(BY_COUNTRY), default=None, when=BY_SITE, optional=True, group="site"
    )

    @property
    def top(self) -> float:
        """The height in m that the pressure is needed for."""
        return float(getattr(self, self.HEIGHT))

    def leave_the_table(self, refusal: InputError) -> None:
        """Called where the code's table ends below the job, before its other method is taken."""


if TYPE_CHECKING:  # For editors. A new country's inputs work without a line here.

    class SiteInputs(_Placed):
        zone: int | None = None
        region: str | int | None = None
        terrain: str | None = None
        method: str | None = None
        altitude: float | None = None
        qp0: float | None = None
        vb: float | None = None
        qb0: float | None = None
        lowland: bool | str | None = None
        feature: str | None = None
        feature_height: float | None = None
        upwind_length: float | None = None
        downwind_length: float | None = None
        crest_distance: float | None = None

else:
    SiteInputs = type("SiteInputs", (_Placed,), {name: _of_any_code(name) for name in DETAILS})


class Sited(SiteInputs):
    """A job that needs a pressure. Its own inputs may stand `before` the `place`."""

    qp: float = number(*QP, default=None, when={"wind": "pressure"})
    qp_from: str | None = origin("qp", SITE_PRESSURES, default=None)
