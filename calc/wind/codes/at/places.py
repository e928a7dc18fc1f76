"""The reference towns of ÖNORM B 1991-1-4. See `bundles/CREDITS.md`."""

from collections.abc import Hashable
from typing import Any

from calc.core.errors import InputError
from calc.places.field import PlaceField
from calc.places.gazetteer import Gazetteer, Place

TOWNS = Gazetteer(
    __package__,
    "austria",
    postcode_digits=4,
    postcode_prefix="AT?",
    key_digits=4,
    key_pattern=r"\bat\s*:\s*(\d{1,4})\b",
    key_prefix="at:",
    abbreviations=[(r"\bsankt\b", "st")],
    optional_parts=r"(?:,| (?:am|an|bei|im|in) ).*",
    has_other_names=True,
)
GREATEST_RISE = 250  # m above the town; a higher site takes a table that we do not have
CHANGED = "changed-2023"


def highest_site(town: Place) -> int:
    """The altitude in m up to which the town's pressure holds."""
    return int(town.facts["altitude_m"]) + GREATEST_RISE


class Town(PlaceField):
    def kind(self, place: Place) -> Hashable:
        return place.key  # Each has its own altitude.

    def complete(self, place: Place, values: dict[str, Any], given: set[str]) -> None:
        if "qb0" in given:
            return
        if place.facts["why"] == CHANGED:
            raise InputError("qb0", "changed_town", place=place.name)
        if (values["altitude"] or 0) > highest_site(place):
            raise InputError("qb0", "above_town", place=place.name, limit=highest_site(place))


PLACE = Town(gazetteer=TOWNS, fills="qb0", asks=("altitude",))
