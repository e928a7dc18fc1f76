"""Climbing plants with their load class: FLL (2018), as quoted in EJOT's workbooks (one source)."""

from functools import cache
from typing import Any, NamedTuple

from calc.core.errors import InputError
from calc.core.fields import Species, Values, quoted
from calc.core.resources import read_table
from calc.core.spelling import folded
from calc.core.texts import CORE_TEXTS, Texts, Words

# The common names: under `plant.<key>`, and under `clinging` those of the plants without a class.
NAMES = Texts(__package__, file="plants.toml")


class Plant(NamedTuple):
    name: str
    load_class: int
    height: float  # m
    spacing: tuple[int, int]  # cm
    needs_grid: bool

    @property
    def key(self) -> str:
        words = ("".join(filter(str.isalpha, word)) for word in self.name.lower().split())
        return "-".join(filter(None, words))

    def common_names(self, lang: str) -> list[str]:
        return NAMES.own[f"plant.{self.key}"][lang].split(", ")

    def label(self, lang: str) -> str:
        return Words(CORE_TEXTS, lang)(
            "form.pair", label=self.name, value=self.common_names(lang)[0]
        )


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


class PlantChoice(Species):
    """By its botanical name, or a common one in any language. A genus is not enough."""

    def read(self, raw: object, values: Values) -> str:
        spelt = _spelt(str(raw))
        found = _by_name().get(spelt, [])
        if len(found) == 1:
            return found[0]
        if spelt in _clinging():
            raise InputError(self.name, "clings", typed=quoted(raw))
        alike = (names for name, names in _by_name().items() if len(spelt) > 2 and spelt in name)
        found = found or list(dict.fromkeys(name for names in alike for name in names))
        if not found:
            raise InputError(self.name, "unknown_plant", typed=quoted(raw))
        raise InputError(
            self.name,
            "which_plant",
            typed=quoted(raw),
            plants=lambda words: words("form.separator").join(
                self.shown(n, {}, words) for n in found
            ),
        )

    def is_worse(self, option: str | int, given: int) -> bool:
        return PLANTS[str(option)].load_class > given

    def shown(self, value: str | int, values: Values, words: Words) -> str:
        return PLANTS[str(value)].label(words.lang)

    def allowed(self, values: Values, words: Words) -> str:
        return words("plant.allowed")


def plant(*, default: None, **more: Any) -> Any:
    return PlantChoice(tuple(PLANTS), stands_for="load_class", default=default, **more)
