"""Climbing plants with their load class: FLL (2018), as quoted in EJOT's workbooks (one source)."""

import re
from functools import cache
from typing import Any, NamedTuple

from calc.core.errors import InputError
from calc.core.resolve.fields import Choice, Values, quoted
from calc.core.resolve.spelling import folded
from calc.core.resources import read_table
from calc.core.texts import CORE_TEXTS, LANGUAGES, Texts, Words

# The common names: under `plant.<key>`, and under `clinging` those of the plants without a class.
NAMES = Texts(__package__, files=["plants"])
_ANY_SPECIES = re.compile(r"\s+(?:spp?|spec)\.?\s*$", re.IGNORECASE)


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
    """A hybrid's × is typed as an x, or left out."""
    return folded(name.casefold().replace(" x ", " "))


@cache
def _by_name() -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for plant in PLANTS.values():
        languages = NAMES.own[f"plant.{plant.key}"]
        names = [
            name for each in languages for name in (*plant.common_names(each), plant.label(each))
        ]
        for spelt in dict.fromkeys(map(_spelt, [plant.name, *names])):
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


def _by_noun(spelt: str) -> list[str]:
    """The species of which this is the noun: it begins a French name, and ends the others."""

    def has_it(name: str, lang: str) -> bool:
        noun = _spelt(name.split()[0 if lang == "fr" else -1])
        return noun.endswith(spelt) if lang == "de" else noun == spelt

    return [
        plant.name
        for plant in PLANTS.values()
        if any(has_it(name, lang) for lang in LANGUAGES for name in plant.common_names(lang))
    ]


class PlantChoice(Choice):
    """A species or a genus, by its botanical name or a common one in any language."""

    def read(self, raw: object, values: Values) -> str:
        if raw in self.options:
            return str(raw)
        spelt = _spelt(_ANY_SPECIES.sub("", str(raw)))
        if genus := next((each for each in _genera() if _spelt(each) == spelt), None):
            return _genus_or_only_species(genus)
        found = _by_name().get(spelt, [])
        if len(found) == 1:
            return found[0]
        if spelt in _clinging():
            raise InputError(self.name, "clings", typed=quoted(raw))
        found = found or (_by_noun(spelt) if len(spelt) > 3 else [])
        if len(genera := {PLANTS[name].genus for name in found}) == 1:
            return _genus_or_only_species(genera.pop())
        alike = (names for name, names in _by_name().items() if len(spelt) > 2 and spelt in name)
        found = found or list(dict.fromkeys(name for names in alike for name in names))
        if not found:
            raise InputError(self.name, "unknown_plant", typed=quoted(raw))
        raise InputError(
            self.name,
            "which_plant",
            typed=quoted(raw),
            plants=lambda words: words.listing(self.shown(n, {}, words) for n in found),
        )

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
