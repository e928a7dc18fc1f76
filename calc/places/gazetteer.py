"""The municipalities of one country, from the files of its bundle.

`places.csv` has `key`, `name`, `postcodes`, a place's facts, and `population`, in this order. A
key begins with one of `districts.csv`. `former.csv` has `name` and `now_key`, and `other-names.csv`
has `name` and `key`, for what a large town is called in another language.
"""

import csv
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from calc.core.bundles import read_bundled

# A pattern and its replacement. The browser applies them too, so they hold no lookbehind or group.
Rule = tuple[str, str]
_LETTERS: list[Rule] = [("[\u0300-\u036f]", ""), ("ß", "ss"), ("œ", "oe")]
_SIGNS: list[Rule] = [("[^a-z0-9]", ""), ("ae", "a"), ("oe", "o"), ("ue", "u")]
_NEVER = "(?!)"
_FOREIGN_PREFIX = re.compile(r"\b[A-Za-z]{1,3}\s?-\s?(?:\s|$)")  # what is left of I-39100
_SUGGESTIONS = 5
# A slip of one letter. With any less likeness, a quarter would be offered towns far away.
_LIKENESS = 0.83
_LARGE_TOWN = 20_000  # inhabitants


@dataclass(frozen=True, eq=False)
class Place:
    key: str  # as it is typed, with the gazetteer's prefix
    name: str
    district_key: str
    district: str
    postcodes: str
    population: int
    facts: Mapping[str, str]

    def __str__(self) -> str:
        return self.name if self.district in ("", self.name) else f"{self.name}, {self.district}"


@dataclass(eq=False)
class Gazetteer:
    """Its files are read when a place is first asked for."""

    package: str
    bundle: str
    _: KW_ONLY
    postcode_digits: int
    key_digits: int
    key_pattern: str  # finds a typed key, in its first group
    key_prefix: str = ""
    area_digits: int = 1  # how many of a postcode's first digits a town shares with its companies
    postcode_prefix: str = _NEVER  # the country's letter, as in A-1010
    abbreviations: Sequence[Rule] = ()  # on a name in lower case, without accents
    optional_parts: str = _NEVER  # of a listed name: an article, or a river
    postal_suffix: str = _NEVER  # what an address adds to a name
    district_suffix: str = _NEVER  # finds a district's key after a name, in its first group
    has_former_names: bool = False
    has_other_names: bool = False

    @property
    def rules(self) -> dict[str, object]:
        """For the suggestions in a browser."""
        patterns = ("postcode_prefix", "optional_parts", "postal_suffix", "district_suffix")
        return {name: getattr(self, name) for name in patterns} | {
            "prefix": self.key_prefix,
            "digits": self.postcode_digits,
            "area_digits": self.area_digits,
            "spelling": self.spelling_rules,
            "large_town": _LARGE_TOWN,
        }

    @cached_property
    def spelling_rules(self) -> list[Rule]:
        return [*_LETTERS, *self.abbreviations, *_SIGNS]

    @cached_property
    def _compiled_rules(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(pattern), instead) for pattern, instead in self.spelling_rules]

    def spelling(self, text: str) -> str:
        """The same however a name is typed."""
        text = unicodedata.normalize("NFKD", text.lower())
        for pattern, instead in self._compiled_rules:
            text = pattern.sub(instead, text)
        return text

    def _rows(self, name: str) -> Iterable[dict[str, str]]:
        return csv.DictReader(read_bundled(self.package, self.bundle, name).splitlines())

    @cached_property
    def places(self) -> dict[str, Place]:
        districts = {row["key"]: row["name"] for row in self._rows("districts.csv")}
        digits, places = len(next(iter(districts))), {}
        for row in self._rows("places.csv"):
            key, district = self.key_prefix + row["key"], row["key"][:digits]
            size = int(row["population"] or 0)
            places[key] = Place(
                key, row["name"], district, districts[district], row["postcodes"], size, row
            )
        return places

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
        for row in self._rows("other-names.csv") if self.has_other_names else ():
            named.append((row["name"], self.places[self.key_prefix + row["key"]]))
        index: dict[str, list[Place]] = {}
        for name, place in named:
            short = re.sub(self.optional_parts, "", name)
            for form in {name, short, re.split(r"\s*[(/]", name)[0]}:
                index.setdefault(self.spelling(form), []).append(place)
        return index

    def key_in(self, text: str) -> tuple[str, str]:
        """The key that a text holds, if any, and the rest of it. Excel drops a leading zero."""
        key, rest = _taken_out(self.key_pattern, text)
        return key and self.key_prefix + key.zfill(self.key_digits), rest

    def postcode_in(self, text: str) -> tuple[str, str]:
        """As `key_in`."""
        digits = f"{self.postcode_digits - 1},{self.postcode_digits}"
        pattern = rf"(?<!\d)(?:\b{self.postcode_prefix}\s?-\s?)?(\d{{{digits}}})(?!\d)"
        postcode, rest = _taken_out(pattern, text)
        return postcode and postcode.zfill(self.postcode_digits), rest

    def find(self, text: str) -> list[Place]:
        """Every place that the text may mean, the largest first."""
        return self.matching(text) or self.by_postcode_alone(text) or self.by_name_alone(text)

    def matching(self, text: str) -> list[Place]:
        """Those with which all of the text agrees."""
        key, text = self.key_in(text)
        if key:
            place, is_alone = self.places.get(key), not self.spelling(text)
            return [place] if place and (is_alone or place in self.find(text)) else []
        postcode, name = self.postcode_in(text)
        if not (postcode and self._by_postcode):
            return _ranked(self._named(name))
        served, spelt = self._by_postcode.get(postcode, []), self.spelling(name)
        if exact := [place for place in served if not spelt or place.name == name.strip()]:
            return _ranked(exact)  # Most lists are spared the index of all names.
        named = self._named(name)
        both = [place for place in served if place in named]
        # A quarter is written after its town, as in Hamburg-Altona.
        towns = [each for each in served if spelt.startswith(self.spelling(each.name))]
        return _ranked(both or towns)

    def by_postcode_alone(self, text: str) -> list[Place]:
        """The name is taken for a quarter's, unless a large town has it."""
        postcode, name = self.postcode_in(text)
        is_other = self.key_in(text)[0] or _FOREIGN_PREFIX.search(name)
        served = [] if is_other else self._by_postcode.get(postcode, [])
        is_torn = served and any(each.population >= _LARGE_TOWN for each in self._named(name))
        return [] if is_torn else _ranked(served)

    def by_name_alone(self, text: str) -> list[Place]:
        """A company's postcode is in no list. One of another area is that of a namesake."""
        postcode, name = self.postcode_in(text)
        is_unlisted = postcode and postcode not in self._by_postcode and not self.key_in(text)[0]
        area, named = postcode[: self.area_digits], self._named(name) if is_unlisted else []
        return _ranked(each for each in named if f" {area}" in f" {each.postcodes}")

    def _spelt_as(self, name: str) -> list[Place]:
        return self._by_name.get(self.spelling(name), [])

    def _named(self, text: str) -> list[Place]:
        name = re.sub(self.postal_suffix, "", text.strip(" ,;()"), flags=re.IGNORECASE)
        found = self._spelt_as(name)
        district_key, town = _taken_out(self.district_suffix, name)
        if not found and district_key:
            return [place for place in self._spelt_as(town) if place.district_key == district_key]
        if not found and "," in name:
            town, _, district = name.partition(",")
            spelt = self.spelling(district)
            return [each for each in self._spelt_as(town) if self.spelling(each.district) == spelt]
        found = found or self._shortened(name)
        # Munster may be Münster, but Münster is not Munster.
        accented = [place for place in found if not place.name.isascii()]
        return accented if accented and not name.isascii() and "’" not in name else found

    def _words(self, name: str) -> list[str]:
        return [spelt for word in re.split(r"[\s./()]+", name) if (spelt := self.spelling(word))]

    def _shortened(self, name: str) -> list[Place]:
        """With its addition cut short: Frankfurt a. M., Frankfurt/Main."""
        town, *addition = self._words(name) or [""]
        same = self._by_name.get(town, []) if addition else []
        return [place for place in same if _is_short_for(addition, self._words(place.name)[1:])]

    def similar(self, text: str) -> list[Place]:
        """What may have been meant by a text that names no place."""
        from difflib import get_close_matches  # Slow to import, and seldom needed.

        postcode, name = self.postcode_in(self.key_in(text)[1])
        typed = self.spelling(name)[:60]
        alike = [each for each in self._by_name if typed and each[0] in typed[:2]]
        as_long = [each for each in alike if abs(len(each) - len(typed)) <= 1]
        close = get_close_matches(typed, as_long, _SUGGESTIONS, _LIKENESS)
        longer = [each for each in alike if each.startswith(typed)]
        found = [
            *_ranked(self._by_postcode.get(postcode, []))[:2],
            *_ranked(place for each in longer for place in self._by_name[each])[:2],
            *(place for each in close for place in _ranked(self._by_name[each])[:2]),
        ]
        return list(dict.fromkeys(found))[:_SUGGESTIONS]


def _taken_out(pattern: str, text: str) -> tuple[str, str]:
    """The pattern's first group, and the text without the whole match."""
    found = re.search(pattern, text, re.IGNORECASE)
    return (found[1].upper(), text[: found.start()] + text[found.end() :]) if found else ("", text)


def _is_short_for(typed: list[str], words: list[str]) -> bool:
    left = iter(words)
    return all(any(word.startswith(each) for word in left) for each in typed)


def _ranked(places: Iterable[Place]) -> list[Place]:
    return sorted(set(places), key=lambda place: (-place.population, place.key))
