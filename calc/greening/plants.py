"""Climbing plants with their load class: FLL (2018), as quoted in EJOT's workbooks (one source)."""

import re
from collections.abc import Callable
from functools import cache, partial
from itertools import product
from typing import Any, NamedTuple

from calc.core.errors import InputError, Way
from calc.core.resolve.fields import Choice, Values, quoted
from calc.core.resolve.spelling import folded
from calc.core.resources import read_table
from calc.core.texts import CORE_TEXTS, LANGUAGES, Texts, Words

# The common names: under `plant.<key>`, under `genus.<genus>` those that may mean any of its
# species, and under `clinging` those of the plants without a class.
NAMES = Texts(__package__, files=["plants"])
_ANY_SPECIES = re.compile(r"\s+(?:spp?|spec)\.?\s*$", re.IGNORECASE)
_SAME_SOUND = str.maketrans("kzy", "cci")
_PLURAL_ENDINGS = ("es", "e", "n", "en", "er")
_MOST_WORDS = 5


class Plant(NamedTuple):
    name: str
    load_class: int
    height: float  # m
    spacing: tuple[int, int]  # cm
    needs_grid: bool

    @property
    def genus(self) -> str:
        return self.name.split()[0]

    @property
    def key(self) -> str:
        words = ("".join(filter(str.isalpha, word)) for word in self.name.lower().split())
        return "-".join(filter(None, words))

    def common_names(self, lang: str) -> list[str]:
        return NAMES.own[f"plant.{self.key}"][lang].split(", ")

    def all_names(self, lang: str) -> list[str]:
        shared = NAMES.own.get(f"genus.{self.genus.lower()}")
        return self.common_names(lang) + (shared[lang].split(", ") if shared else [])

    def label(self, lang: str) -> str:
        return Words(CORE_TEXTS, lang).pair(self.name, self.common_names(lang)[0])


PLANTS = {
    row["plant"]: Plant(
        row["plant"],
        int(row["load_class"]),
        float(row["height_m"]),
        (int(row["spacing_from_cm"]), int(row["spacing_to_cm"])),
        row["support"] == "grid",
    )
    for row in read_table(__package__, "data/greening-plants.csv")
}


def _spelt(name: str) -> str:
    """A hybrid's × is typed as an x, or left out. Glyzinie is also Glycinie."""
    return folded(name.casefold().replace(" x ", " ")).translate(_SAME_SOUND)


def _singulars(word: str) -> set[str]:
    """What it may be the plural of, in any language, and itself."""
    stems = {stem for ending in _PLURAL_ENDINGS if len(stem := word.removesuffix(ending)) > 3}
    return {word, word.removesuffix("s"), *stems}


def _readings(typed: str) -> set[str]:
    words = re.findall(r"[^\s.,;:()]+", typed.casefold())
    if not 0 < len(words) <= _MOST_WORDS:
        return {_spelt(typed)}
    # A German adjective loses its gender in the plural: Echtes Geißblatt, Echte Geißblätter.
    firsts = [_singulars(w) | ({w + "r", w + "s"} if w[-1] == "e" else {w}) for w in words[:-1]]
    return {_spelt(" ".join(each)) for each in product(*firsts, _singulars(words[-1]))}


@cache
def _by_name() -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for plant in PLANTS.values():
        names = [name for lang in LANGUAGES for name in plant.all_names(lang)]
        labels = [f"{plant.name} {name}" for name in names]
        for spelt in dict.fromkeys(map(_spelt, [plant.name, *names, *labels])):
            index.setdefault(spelt, []).append(plant.name)
    return index


@cache
def _clinging() -> set[str]:
    return {_spelt(name) for names in NAMES.own["clinging"].values() for name in names.split(", ")}


@cache
def _genera() -> dict[str, Plant]:
    """Each with its heaviest species, and of those the tallest."""
    ranked = sorted(PLANTS.values(), key=lambda each: (each.load_class, each.height))
    return dict(sorted({each.genus: each for each in ranked}.items()))


def species(name: str) -> Plant:
    """A genus counts as its heaviest species."""
    return PLANTS.get(name) or _genera()[name]


def _genus_or_only_species(genus: str) -> str:
    first, *others = (each.name for each in PLANTS.values() if each.genus == genus)
    return genus if others else first


def _by_noun(readings: set[str]) -> list[str]:
    """The species of which this is the noun: it begins a French name, and ends the others."""
    nouns = tuple(each for each in readings if len(each) > 3)

    def has_it(name: str, lang: str) -> bool:
        noun = _spelt(name.split()[0 if lang == "fr" else -1])
        return noun.endswith(nouns) if lang == "de" else noun in nouns

    def bearers(names: Callable[[Plant, str], list[str]]) -> list[str]:
        return [
            plant.name
            for plant in PLANTS.values()
            if any(has_it(name, lang) for lang in LANGUAGES for name in names(plant, lang))
        ]

    # A genus's names only widen a noun: a Pflanze is not thereby a Kiwipflanze.
    return bearers(Plant.common_names) and bearers(Plant.all_names)


def _by_part(readings: set[str]) -> list[str]:
    parts = [each for each in readings if len(each) > 2]
    alike = (names for name, names in _by_name().items() if any(each in name for each in parts))
    return list(dict.fromkeys(name for names in alike for name in names))


class PlantChoice(Choice):
    """A species or a genus, by its botanical name or a common one in any language."""

    def read(self, raw: object, values: Values) -> str:
        if raw in self.options:
            return str(raw)
        readings = _readings(_ANY_SPECIES.sub("", str(raw)))
        if genus := next((each for each in _genera() if _spelt(each) in readings), None):
            return _genus_or_only_species(genus)
        named = {name for each in readings for name in _by_name().get(each, [])}
        if not named and readings & _clinging():
            raise InputError(self.name, "clings", typed=quoted(raw))
        meant = named.union(_by_noun(readings))
        found = [name for name in PLANTS if name in meant]
        # One species' name may be the noun of a heavier one, and then does not choose.
        if len(named) == 1:
            (own,) = named
            if all(PLANTS[name].load_class <= PLANTS[own].load_class for name in found):
                return own
        if len(genera := {PLANTS[name].genus for name in found}) == 1:
            return _genus_or_only_species(genera.pop())
        found = found or _by_part(readings)
        if not found:
            raise InputError(self.name, "unknown_plant", typed=quoted(raw))
        raise InputError(
            self.name,
            "which_plant",
            typed=quoted(raw),
            plants=lambda words: words.listing(self.shown(n, {}, words) for n in found),
        ).offering(Way(partial(self.shown, n, {}), {self.name: n}) for n in found)

    def shown(self, value: str | int, values: Values, words: Words) -> str:
        return PLANTS[str(value)].label(words.lang) if value in PLANTS else str(value)

    def allowed(self, values: Values, words: Words) -> str:
        return words("plant.allowed")


def plant(*, default: None, **more: Any) -> Any:
    return PlantChoice(
        sorted({*PLANTS, *map(_genus_or_only_species, _genera())}),
        stands_for="load_class",
        default=default,
        **more,
    )
