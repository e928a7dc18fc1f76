"""Switzerland's municipalities. They give the country, and no wind. See `bundles/CREDITS.md`."""

from typing import Any

from calc.places.field import PlaceField
from calc.places.gazetteer import Gazetteer, Place

MUNICIPALITIES = Gazetteer(
    __package__,
    "switzerland",
    postcode_digits=4,
    postcode_prefix="CH",
    key_digits=6,
    key_pattern=r"\bch\s*:\s*([a-z]{2}\d{4})\b",
    key_prefix="ch:",
    abbreviations=[(r"\b(?:sankt|sainte?|ste)\b", "st")],
    optional_parts=r"^[^/(]*/|^(?:L[ae]s? |L['’])|(?:\s*\(| (?:am|an|bei|im|ob) ).*",
    district_suffix=r"[\s,(]+([a-z]{2})\)?\s*$",
    has_other_names=True,
)


class SwissCommune(PlaceField):
    def gives(self, place: Place) -> None:
        return None

    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        """A link's key needs no list."""
        if self.is_loadable or not MUNICIPALITIES.key_in(values[self.name])[0]:
            super().look_up(values, given)


PLACE = SwissCommune(gazetteer=MUNICIPALITIES, fills="qp0", asks=("lowland",))
