"""The municipalities of a country, found as people type them. See `bundles/CREDITS.md`."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calc.core.bundles import read_bundled

_ACCENTS = re.compile("[\u0300-\u036f]")
_SAINT = re.compile(r"\b(?:sankt|sainte?|ste)\b")
_NO_LETTER = re.compile(r"[^a-z0-9]")
_UMLAUT = re.compile("(?<=[aou])e")
_POSTCODE = re.compile(r"(?<!\d)(?:\b[DF]\s?-\s?)?(\d{4,5})(?!\d)")
_DISTRICT = re.compile(r"[\s,(]+(\d\d|2[ab])\)?\s*$", re.IGNORECASE)
_POSTAL_SUFFIX = re.compile(
    r"\s+(?:cedex\b.*|\d\d?\s?(?:er|e|ème|eme)\b.*)$"
    r"|(?:(?<=^paris)|(?<=^lyon)|(?<=^marseille)) \d\d?$",
    re.IGNORECASE,
)
# Where a name's addition begins, as in Frankfurt am Main, and an article that may be left out.
_ADDITION = re.compile(r"\s*[(/]| (?:am|an|auf|bei|im|in|ob|vor|unter|[abiov]\.)[ \w.]")
_ARTICLE = re.compile(r"^(?:L[ae]s? |L['’])")
_SUGGESTIONS = 5


def spelling(text: str) -> str:
    """The same however a name is typed. `web/places-worker.js` does likewise, to suggest.

    >>> spelling("Sankt Märgen") == spelling("ST. MAERGEN"), spelling("Saint-Étienne")
    (True, 'stetienne')
    """
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe")))
    return _UMLAUT.sub("", _NO_LETTER.sub("", _SAINT.sub("st", plain)))


class Place(NamedTuple):
    key: str  # as it is typed: 02000000, insee:69123
    name: str
    district: str
    postcodes: str
    zone: int  # the highest that may apply
    lowest_zone: int
    why: str  # those differ
    sea: str
    altitude: int | None
    population: int

    def __str__(self) -> str:
        return self.name if self.name == self.district else f"{self.name}, {self.district}"


@dataclass(eq=False)
class Country:
    """Its files are read when a place is first asked for."""

    bundle: str
    zone_column: str
    key_prefix: str
    key_pattern: str
    district_digits: int
    has_former_names: bool = False

    def _rows(self, name: str) -> Iterator[dict[str, str]]:
        header, *lines = read_bundled(__package__, self.bundle, name).splitlines()
        columns = header.split(",")
        return (dict(zip(columns, line.split(","), strict=True)) for line in lines)

    @cached_property
    def districts(self) -> dict[str, str]:
        return {row["key"]: row["name"] for row in self._rows("districts.csv")}

    @cached_property
    def places(self) -> dict[str, Place]:
        places = (
            Place(
                self.key_prefix + row["key"],
                row["name"],
                self.districts[row["key"][: self.district_digits]],
                row["postcodes"],
                int(row[self.zone_column]),
                int(row[f"{self.zone_column}_min"]),
                row.get("why", ""),
                row.get("sea", ""),
                int(row["altitude_m"]) if row.get("altitude_m") else None,
                int(row["population"] or 0),
            )
            for row in self._rows("places.csv")
        )
        return {place.key: place for place in places}

    def district_of(self, place: Place) -> str:
        return place.key.removeprefix(self.key_prefix)[: self.district_digits]

    @cached_property
    def _by_postcode(self) -> dict[str, list[Place]]:
        index: dict[str, list[Place]] = {}
        for place in self.places.values():
            for postcode in place.postcodes.split():
                index.setdefault(postcode, []).append(place)
        return index

    @cached_property
    def _by_name(self) -> dict[str, list[Place]]:
        named = [(place.name, place) for place in self.places.values()]
        for row in self._rows("former.csv") if self.has_former_names else ():
            named.append((row["name"], self.places[self.key_prefix + row["now_key"]]))
        index: dict[str, list[Place]] = {}
        for name, place in named:
            for form in {name, _ADDITION.split(name)[0], _ARTICLE.sub("", name)}:
                index.setdefault(spelling(form), []).append(place)
        return index

    def key_in(self, text: str) -> tuple[str, str]:
        """The key that a text holds, if any, and the rest of it. Excel drops a leading zero."""
        found = re.search(self.key_pattern, text, re.IGNORECASE)
        if found is None:
            return "", text
        digits = found[1].upper().zfill(len(found[1]) + (len(found[1]) in (4, 7)))
        return self.key_prefix + digits, text[: found.start()] + text[found.end() :]

    def find(self, text: str) -> list[Place]:
        """Every place that the text may mean, the largest first."""
        key, text = self.key_in(text)
        if key:
            place = self.places.get(key)
            return [place] if place and (not spelling(text) or place in self.find(text)) else []
        postcode, name = postcode_and_name(text)
        if not postcode:
            return _ranked(self._named(name))
        served = self._by_postcode.get(postcode, [])
        if exact := [place for place in served if place.name == name.strip()]:
            return _ranked(exact)  # Most lists are spared the index of all names.
        named = self._named(name)
        both = [place for place in served if place in named]
        # A quarter is written after its town: 22765 Hamburg-Altona.
        towns = [each for each in served if spelling(name).startswith(spelling(each.name))]
        return _ranked(both or towns if spelling(name) else served)

    def _named(self, text: str) -> list[Place]:
        name = _POSTAL_SUFFIX.sub("", text.strip(" ,;()"))
        found = self._by_name.get(spelling(name), [])
        if not found and (number := _DISTRICT.search(name)):
            same = self._by_name.get(spelling(name[: number.start()]), [])
            return [place for place in same if self.district_of(place) == number[1].upper()]
        if not found and "," in name:
            town, _, district = name.partition(",")
            same = self._by_name.get(spelling(town), [])
            return [place for place in same if spelling(place.district) == spelling(district)]
        found = found or self._shortened(name)
        # Munster may be Münster, but Münster is not Munster.
        accented = [place for place in found if not place.name.isascii()]
        return accented if accented and not name.isascii() and "’" not in name else found

    def _shortened(self, name: str) -> list[Place]:
        """With its addition cut short: Frankfurt a. M., Frankfurt/Main."""
        town, *addition = _words(name) or [""]
        same = self._by_name.get(town, []) if addition else []
        return [place for place in same if _is_short_for(addition, _words(place.name)[1:])]

    def similar(self, text: str) -> list[Place]:
        """What may have been meant by a text that names no place."""
        from difflib import get_close_matches  # Slow to import, and seldom needed.

        postcode, name = postcode_and_name(self.key_in(text)[1])
        typed = spelling(name)[:60]
        alike = [each for each in self._by_name if typed and each[0] in typed[:2]]
        close = get_close_matches(typed, alike, _SUGGESTIONS, 0.75)
        longer = [
            each
            for each in alike
            if each.startswith(typed) or (len(each) > 3 and typed.startswith(each))
        ]
        found = [
            *_ranked(self._by_postcode.get(postcode, []))[:2],
            *_ranked(place for each in longer for place in self._by_name[each])[:2],
            *(place for each in close for place in _ranked(self._by_name[each])[:2]),
        ]
        return list(dict.fromkeys(found))[:_SUGGESTIONS]


def postcode_and_name(text: str) -> tuple[str, str]:
    found = _POSTCODE.search(text)
    return (found[1].zfill(5), text[: found.start()] + text[found.end() :]) if found else ("", text)


def _words(name: str) -> list[str]:
    return [spelt for word in re.split(r"[\s./()]+", name) if (spelt := spelling(word))]


def _is_short_for(typed: list[str], words: list[str]) -> bool:
    left = iter(words)
    return all(any(word.startswith(each) for word in left) for each in typed)


def _ranked(places: Iterable[Place]) -> list[Place]:
    return sorted(set(places), key=lambda place: (-place.population, place.key))


GERMANY = Country("germany", "zone", "", r"(?<!\d)(\d{7,8})(?!\d)", 5)
FRANCE = Country("france", "region", "insee:", r"insee\s*:\s*(\d[\dab]\d{2,3})\b", 2, True)
