"""The communes of mainland France and Corsica. See `bundles/CREDITS.md`."""

from calc.core.errors import InputError
from calc.places.field import PlaceField
from calc.places.gazetteer import Gazetteer

COMMUNES = Gazetteer(
    __package__,
    "france",
    postcode_digits=5,
    postcode_prefix="F",
    area_digits=2,
    key_digits=5,
    key_pattern=r"insee\s*:\s*(\d[\dab]\d{2,3})\b",
    key_prefix="insee:",
    abbreviations=[(r"\b(?:sainte?|ste)\b", "st")],
    optional_parts=r"^(?:L[ae]s? |L['’])",
    postal_suffix=r"\s+(?:cedex\b.*|\d\d?\s?(?:er|e|ème|eme)\b.*)$"
    r"|(?:(?<=^paris)|(?<=^lyon)|(?<=^marseille)) \d\d?$",
    district_suffix=r"[\s,(]+(\d\d|2[ab])\)?\s*$",
    has_former_names=True,
    has_other_names=True,
)
_OVERSEAS_CODES = ("97", "98")
_OVERSEAS_NAMES = (
    "Guadeloupe, Martinique, Guyane, La Réunion, Réunion, Mayotte, Basse-Terre, Pointe-à-Pitre, "
    "Les Abymes, Fort-de-France, Cayenne, Kourou, Mamoudzou"
)
# Places overseas whose names the mainland has too.
NAMESAKES = (
    "Saint-Denis, Saint-Paul, Saint-Pierre, Saint-André, Saint-Louis, Saint-Benoît, "
    "Saint-Joseph, Sainte-Marie, Sainte-Suzanne, Sainte-Anne, Le Port, Saint-Claude, Saint-Martin, "
    "Saint-Barthélemy, La Trinité, Sainte-Luce, Saint-Georges"
)


class Commune(PlaceField):
    def refusal(self, text: str) -> InputError:
        key, rest = COMMUNES.key_in(text)
        postcode, name = COMMUNES.postcode_in(rest)
        code = postcode or key.removeprefix(COMMUNES.key_prefix)
        overseas = tuple(map(COMMUNES.spelling, _OVERSEAS_NAMES.split(", ")))
        if COMMUNES.spelling(name).endswith(overseas) or code.startswith(_OVERSEAS_CODES):
            return InputError(self.name, "overseas")
        return super().refusal(text)


PLACE = Commune(gazetteer=COMMUNES, fills="region")
