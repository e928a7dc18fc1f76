"""Germany's municipalities, and what must be asked about one. See `bundles/CREDITS.md`."""

from collections.abc import Hashable
from functools import cache
from typing import Any

from calc.core.errors import InputError
from calc.places.field import PlaceField
from calc.places.gazetteer import Gazetteer, Place

MUNICIPALITIES = Gazetteer(
    __package__,
    "germany",
    postcode_digits=5,
    postcode_prefix="D",
    key_digits=8,
    key_pattern=r"(?<!\d)(\d{7,8})(?!\d)",
    abbreviations=[(r"\bsankt\b", "st")],
    optional_parts=r"(?:\s*[(/]| (?:am|an|auf|bei|im|in|ob|vor|unter|[abiov]\.)[ \w.]).*",
    has_other_names=True,
)
# Ours, in m: a place whose centre is this high may have sites above the annex's 800 m.
HIGH_PLACE = 700
# Ours, in m: a place without an altitude may be that high if another of its district is above this.
HILLY_DISTRICT = 500
# Neuwerk belongs to Hamburg, and lies in the North Sea. We do not know how the list treats it.
_NEUWERK = "27499"


def altitude_of(place: Place) -> int:
    """In m, or 0 where it is not known."""
    return int(place.facts["altitude_m"] or 0)


@cache
def _hilly_districts() -> set[str]:
    places = MUNICIPALITIES.places.values()
    return {place.district_key for place in places if altitude_of(place) > HILLY_DISTRICT}


def _may_be_high(place: Place) -> bool:
    if place.facts["altitude_m"]:
        return altitude_of(place) > HIGH_PLACE
    return place.district_key in _hilly_districts()


class Municipality(PlaceField):
    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        _, text = MUNICIPALITIES.key_in(values[self.name])
        if MUNICIPALITIES.postcode_in(text)[0] != _NEUWERK:
            super().look_up(values, given)
        elif not {"zone", "region"} <= given:
            raise InputError(self.name, "neuwerk")

    def kind(self, place: Place) -> Hashable:
        return place.facts["sea"], _may_be_high(place)

    def complete(self, place: Place, values: dict[str, Any], given: set[str]) -> None:
        errors, sea, altitude = [], place.facts["sea"].replace("-", "_"), altitude_of(place)
        if sea and "region" not in given:
            errors.append(InputError("region", f"sea_{sea}", place=place.name))
        if _may_be_high(place) and "altitude" not in given:
            code = "high_place" if altitude else "hilly_district"
            errors.append(InputError("altitude", code, place=place.name, altitude=altitude))
        if errors:
            errors[0].errors = errors
            raise errors[0]
        values["region"] = values["region"] or "inland"  # It is far from the sea.


PLACE = Municipality(gazetteer=MUNICIPALITIES, fills="zone", asks=("region", "altitude"))
