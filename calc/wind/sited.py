"""The site as a group of inputs: those of all wind codes, or else the user's own pressure."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any, ClassVar

from calc.core import bundles
from calc.core.check.result import check
from calc.core.errors import InputError
from calc.core.resolve import fields
from calc.core.resolve.fields import Choice, Field, Flag, Inputs, Lookup, Number, Origin, Values
from calc.core.resolve.job import Resolved
from calc.core.resolve.origins import giving, source_of
from calc.core.resolve.questions import Question
from calc.core.resolve.reading import Reading
from calc.core.texts import Words, phrase
from calc.wind.building import top_height
from calc.wind.code import Code
from calc.wind.codes import CODES
from calc.wind.constants import QP
from calc.wind.countries import BY_COUNTRY, PLACES, code_for

TRIAL_HEIGHT = 5.0  # m; while a job has none, it shows whether the site is complete
BY_SITE = {"wind": "site"}
HEIGHT = ("h", "m", 0, 300)  # the symbol, unit and range of a height above ground
_IN_GROUP: dict[str, Any] = {"default": None, "when": BY_SITE, "optional": True, "group": "site"}


def _declared(name: str) -> list[tuple[Code, Any]]:
    every = ((code, code.calculator.fields) for code in BY_COUNTRY.values())
    return [(code, own[name]) for code, own in every if name in own]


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
    """What a place stands for comes first, and what few sites have comes last."""
    item = _declared(name)[0][1]
    return item.group not in ("", "ground"), not (
        item.default is fields.REQUIRED or name in _FILLED
    )


_FILLED = [each.fills for each in PLACES.values()]
_NAMES = (name for code in BY_COUNTRY.values() for name in code.calculator.fields)
DETAILS = sorted((n for n in dict.fromkeys(_NAMES) if n not in ("place", "height")), key=_rank)
SITE_INPUTS = ("place", "country", *DETAILS)


@dataclass(eq=False, kw_only=True)
class AnyPlace(Lookup):
    """The site's own code looks it up."""

    def shown(self, value: str, values: Values, words: Words) -> str:
        keyed = (each for each in PLACES.values() if each.gazetteer.key_in(value)[0])
        return next((each.shown(value, values, words) for each in keyed), value)


# In a list, a column of zones makes one of places needless.
_ZONE = next(name for name in _FILLED if isinstance(_declared(name)[0][1], Choice))
ANY_PLACE = AnyPlace(fills=_ZONE, asks=[name for name in SITE_INPUTS[1:] if name != _ZONE])


def site_at(code: Code, stated: Values, height: float) -> Resolved:
    """The job of the site's own code. Where its table ends below the height, its other method."""
    aliases = code.aliases if "country" in stated else {}  # Else it may be left from another place.
    inputs = {aliases.get(n, n): value for n, value in stated.items() if n != "country"}
    for name, same in aliases.items():
        if name in stated and str(stated.get(same, stated[name])) != str(stated[name]):
            raise InputError(name, "excludes", other=phrase(f"name.{same}"))
    for name in list(inputs):
        if name not in code.calculator.fields:
            raise InputError(name, "other_country", country=phrase(f"choice.country.{code.key}"))
        # An input that only one of the code's methods has chooses that method.
        ways = code.calculator.fields[name].when.items()
        inputs = {key: way for key, way in ways if isinstance(way, str)} | inputs
    return _site(code.key, (*inputs.items(), ("height", height)), bundles.failures())


@lru_cache(maxsize=512)  # The rows of a list and the positions of a project share a site.
def _site(country: str, pairs: tuple[tuple[str, Any], ...], lacking: object) -> Resolved:
    """What a place gives depends on the bundles that are `lacking`."""
    code, inputs = BY_COUNTRY[country], dict(pairs)
    site = code.calculator.resolve(inputs)
    try:
        with code.calculator.wording_refusals():
            check(site, {name: each.answers[-1] for name, each in site.questions.items()})
    except InputError as refusal:
        if refusal.code != "table_ends" or code.beyond_table.keys() & inputs.keys():
            raise
        return _site(country, (*pairs, *code.beyond_table.items()), lacking)
    return site


class _AtAPlace(Inputs):
    site_inputs: ClassVar[tuple[str, ...]] = SITE_INPUTS
    height_input: ClassVar[str] = "height"  # its input that the site needs
    site: ClassVar[Resolved | None] = None  # once it is resolved, unless it has its own pressure

    place: str | None = fields.lookup(ANY_PLACE, default=None, when=BY_SITE, unless=SITE_INPUTS[1:])
    country: str | None = fields.choice(
        tuple(BY_COUNTRY), default=None, when=BY_SITE, optional=True, group="site"
    )

    @property
    def top(self) -> float:
        """The building's height with its parapet, in m. It is 0 if that is not known."""
        height, parapet = getattr(self, self.height_input), vars(self).get("parapet")
        return round(top_height(height, parapet or 0), 9) if height else 0.0

    @property
    def code(self) -> Code | None:
        return BY_COUNTRY.get(self.country or "")

    @classmethod
    def for_the_code(cls, code: Code, stated: Values) -> Values:
        """Of the site's inputs, those that its wind code is to read."""
        return stated

    @classmethod
    def complete(cls, reading: Reading) -> Mapping[str, Question]:
        """The site, at the building's top. Its questions are the job's."""
        values, given = reading.values, reading.given
        if not (stated := {name: values[name] for name in SITE_INPUTS if name in given}):
            return {}
        code = code_for(stated)
        try:
            site = values["site"] = site_at(code, cls.for_the_code(code, stated), cls(**values).top)
        except InputError as refusal:
            is_the_codes = refusal.field in code.calculator.fields
            raise (
                refusal.handed_up({"height": cls.height_input}) if is_the_codes else refusal
            ) from None

        # A link holds what the place gave, and so does without the list of places.
        values["country"] = code.key
        for item in code.calculator.lookups if "place" in given else ():
            names = site.given & {item.name, item.fills, *item.asks}
            values |= {name: site.values[name] for name in names}
            has_key = PLACES[code.key].gazetteer.key_in(values[item.name])[0]
            given |= names if has_key else {*names, "country"}
        return site.questions


if TYPE_CHECKING:  # For editors. A new country's inputs work without a line here.

    class SiteInputs(_AtAPlace):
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
    SiteInputs = type("SiteInputs", (_AtAPlace,), {name: _of_any_code(name) for name in DETAILS})


class Sited(SiteInputs):
    """A job that needs a pressure. Its own inputs may stand `before` the `place`."""

    qp: float = fields.number(*QP, default=None, when={"wind": "pressure"})
    qp_from: str | None = fields.origin(
        "qp", [fields.Supply(code.calculator, "qp") for code in CODES.values()], default=None
    )

    @classmethod
    def relinked(cls, reading: Reading) -> Mapping[str, object]:
        """A pressure with its link is the site that the link names, unless it was changed since.

        The building is at least as high as that pressure was found for.
        """
        link, height, values = cls.fields["qp_from"], cls.fields[cls.height_input], reading.values
        assert isinstance(link, Origin) and isinstance(height, Number)
        if not {"qp", "qp_from"} <= reading.cells.keys():
            return {}
        try:
            source = source_of(link, values)
        except InputError:  # Following the link names the cause.
            return {}
        if not giving(link, source, values["qp"]):
            return {}
        own = source.calculator.fields
        site = {n: own[n].written(v) for n, v in source.given.items() if v != own[n].preset}
        site |= {"country": CODES[source.calculator.name].key, "qp": "", "qp_from": ""}
        least = max(float(site.pop("height")) - (values.get("parapet") or 0), height.low)
        is_unread = cls.height_input in reading.given and values[cls.height_input] is None
        if not is_unread and (
            values[cls.height_input] is None or values[cls.height_input] < least - 1e-6
        ):
            site[cls.height_input] = round(least, 6)
        return site


def country_of(values: Values) -> dict[str, str]:
    """What a site says of the wall that a coefficient is carried from."""
    code = BY_COUNTRY.get(values["country"] or "")
    return {"country": code.key} if code and code.is_national else {}
