"""A place as an input: it gives the wind zone and says what else to ask. It never guesses."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from calc.core.bundles import Unavailable
from calc.core.errors import InputError
from calc.core.fields import Lookup, Values, quoted
from calc.core.formula import Quantity, Source
from calc.core.sheet import Sheet
from calc.core.texts import Filler, Words
from calc.wind.gazetteer import FRANCE, GERMANY, Country, Place, postcode_and_name, spelling

# Ours, in m: a place whose centre is this high may have sites above the annex's 800 m.
HIGH_PLACE = 700
_OVERSEAS_CODES = ("97", "98")
_OVERSEAS_NAMES = (
    "Guadeloupe, Martinique, Guyane, La Réunion, Réunion, Mayotte, Basse-Terre, Pointe-à-Pitre, "
    "Les Abymes, Fort-de-France, Cayenne, Kourou, Mamoudzou"
)
# Large communes of La Réunion and the Antilles whose names the mainland has too.
_NAMESAKES = (
    "Saint-Denis, Saint-Paul, Saint-Pierre, Saint-André, Saint-Louis, Saint-Benoît, "
    "Saint-Joseph, Sainte-Marie, Sainte-Suzanne, Sainte-Anne, Le Port"
)
_ZONES = {
    GERMANY: Quantity("zone", "Z", "", Source("de_places", "printed")),
    FRANCE: Quantity("region", "R", "", Source("fr_places", "printed")),
}


@lru_cache(maxsize=4096)
def _find(country: Country, text: str) -> tuple[Place, ...]:
    return tuple(country.find(text))


def _known(country: Country, text: str) -> tuple[Place, ...]:
    try:
        return _find(country, text)
    except Unavailable:
        return ()


def _is_high(place: Place) -> bool:
    return (place.altitude or 0) > HIGH_PLACE


def _listed(places: Sequence[Place]) -> Filler:
    """Each with its district, its zone, and the key that picks it."""
    return lambda words: words("form.separator").join(
        words("place.candidate", place=str(each), zone=each.zone, key=each.key) for each in places
    )


@dataclass(eq=False, kw_only=True)
class PlaceField(Lookup):
    country: Country

    def shown(self, value: str, values: Values, words: Words) -> str:
        found = _known(self.country, value)
        return str(found[0]) if len(found) == 1 else value

    def in_a_form(self, value: str) -> str:
        found = _known(self.country, value)
        return f"{found[0].name} ({value})" if len(found) == 1 else value

    def allowed(self, values: Values, words: Words) -> str:
        return words(f"place.allowed.{self.country.bundle}")

    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        text, zone_given = values[self.name], self.fills in given
        key, rest = self.country.key_in(text)
        try:
            found = _find(self.country, text)
        except Unavailable:
            if not zone_given:
                raise InputError(self.name, "no_places") from None
            return
        if not found:
            if key and zone_given and not spelling(rest):  # A link from before the data changed.
                return
            raise self._not_found(text)
        kinds = {(0 if zone_given else each.zone, each.sea, _is_high(each)) for each in found}
        if len(kinds) > 1:
            raise InputError(self.name, "which_place", typed=quoted(text), places=_listed(found))
        self._ask(found[0], given)
        values[self.name] = found[0].key if len(found) == 1 else text
        values[self.fills] = values[self.fills] if zone_given else found[0].zone
        given.update(name for name in (self.fills, *self.asks) if values[name] is not None)

    def _ask(self, place: Place, given: set[str]) -> None:
        errors = []
        if place.sea and "region" not in given:
            errors.append(
                InputError("region", f"sea_{place.sea.replace('-', '_')}", place=place.name)
            )
        if _is_high(place) and "altitude" not in given:
            errors.append(
                InputError("altitude", "high_place", place=place.name, altitude=place.altitude or 0)
            )
        if errors:
            errors[0].errors = errors
            raise errors[0]

    def _not_found(self, text: str) -> InputError:
        key, rest = self.country.key_in(text)
        postcode, name = postcode_and_name(rest)
        code = postcode or key.removeprefix(self.country.key_prefix)
        overseas = spelling(name).endswith(tuple(map(spelling, _OVERSEAS_NAMES.split(", "))))
        if self.country is FRANCE and (overseas or code.startswith(_OVERSEAS_CODES)):
            return InputError(self.name, "overseas")
        if similar := self.country.similar(text):
            return InputError(
                self.name, "misspelt_place", typed=quoted(text), places=_listed(similar)
            )
        return InputError(self.name, "no_such_place", typed=quoted(text))


def place(country: Country, *, default: None, **more: Any) -> Any:
    return PlaceField(
        country=country,
        fills=country.zone_column,
        asks=("region", "altitude") if country is GERMANY else (),
        bundle=country.bundle,
        key_prefix=country.key_prefix,
        default=default,
        optional=True,
        since="0.2.0",
        **more,
    )


def describe(country: Country, text: str | None, zone: int, sheet: Sheet) -> Sequence[Place]:
    """Say where the zone comes from, and all that is doubtful about it."""
    found = _known(country, text) if text else ()
    if text and not found:
        sheet.note("place_unknown", typed=quoted(text), zone=zone)
    if not found:
        return found
    own = max(each.zone for each in found)
    name = str(found[0]) if len(found) == 1 else quoted(text)
    if len(found) > 1:
        sheet.note("several_places", typed=name, places=_listed(found))
    sheet.note(f"zone_of_{country.bundle}", place=name, zone=own)
    if country is FRANCE and found[0].name in _NAMESAKES.split(", "):
        sheet.note("overseas_namesake", place=found[0].name)
    if zone == own:
        sheet.take(_ZONES[country], zone)
    else:
        sheet.note("own_zone", zone=zone, listed=own)
    for each in found:
        if each.lowest_zone < each.zone:
            why = f"split_{each.why or 'sources'}"
            sheet.note(why, place=each.name, low=each.lowest_zone, high=each.zone)
    return found
