"""Suction on monopitch and duopitch roofs: EN 1991-1-4, tables 7.3 and 7.4.

We have the tables from two other implementations, which agree in every cell that is used here.
"""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from calc.core.check.formula import Source
from calc.core.resources import read_table
from calc.core.texts import Words
from calc.wind import areas

LEAST_PITCH = 5  # degrees; a roof with less is flat
PITCHES = (5, 15, 30)  # the tables' rows
TABLES = {
    shape: Source(f"en_{shape}", "printed", is_secondhand=True)
    for shape in ("monopitch", "duopitch")
}
_FLAT_ZONES = ("H", "G", "F")
ROOF_ZONES = ("H", "J", "G", "F")


class WindZone(NamedTuple):
    """A zone as the tables name it. The wind is 90° onto a gable, and 180° onto a high eave."""

    wind: int
    name: str

    @property
    def letter(self) -> str:
        """Fup and Flow are corners, and the inner zone I counts as H."""
        return "H" if self.name == "I" else self.name[0]

    def named(self, words: Words) -> str:
        return words(f"wind_zone.{self.name}") if len(self.name) > 1 else self.name


# By shape, zone and pitch: cpe,10 and cpe,1.
CELLS: dict[str, dict[WindZone, dict[int, tuple[float, float]]]] = {shape: {} for shape in TABLES}
for _row in read_table(__package__, "data/pitched-roof-cpe.csv"):
    _zone = CELLS[_row["roof"]].setdefault(WindZone(int(_row["wind_deg"]), _row["zone"]), {})
    _zone[int(_row["pitch_deg"])] = float(_row["cpe10"]), float(_row["cpe1"])


class Slope(NamedTuple):
    """A roof's shape as the wind takes it. The pitch is in degrees."""

    shape: str = "flat"
    pitch: float = 0

    @property
    def is_flat(self) -> bool:
        return self.shape == "flat"

    def between(self, zone: WindZone, column: int) -> tuple[float, float, float, int, int]:
        """The arguments that interpolate cpe,10, which is column 0, or cpe,1."""
        low, high = next(pair for pair in pairwise(PITCHES) if self.pitch <= pair[1])
        cells = CELLS[self.shape][zone]
        return cells[low][column], cells[high][column], self.pitch, low, high

    def coefficient(self, zone: WindZone, column: int) -> float:
        return round(areas.between_rows(*self.between(zone, column)), 12)

    def worst(self, zones: Iterable[WindZone], column: int) -> WindZone:
        return min(sorted(zones), key=lambda zone: self.coefficient(zone, column))

    def zones_of(self, letter: str) -> set[WindZone]:
        """Of any wind. Each place on the roof is also in zone H or I for some wind."""
        if self.is_flat:
            return {WindZone(0, letter)}
        return {zone for zone in CELLS[self.shape] if zone.letter in (letter, "H")}

    @property
    def letters(self) -> tuple[str, ...]:
        """Its zones, the mildest first. Above 15°, a duopitch roof's G is worse than its F."""
        return _FLAT_ZONES if self.is_flat else _by_suction(self)


@lru_cache(maxsize=16)
def _by_suction(slope: Slope) -> tuple[str, ...]:
    def suction(letter: str) -> list[float]:
        zones = slope.zones_of(letter)
        return [-slope.coefficient(slope.worst(zones, column), column) for column in (1, 0)]

    own = {zone.letter for zone in CELLS[slope.shape]}
    return tuple(sorted((letter for letter in ROOF_ZONES if letter in own), key=suction))


def slope_of(shape: str | None, pitch: float | None) -> Slope:
    return Slope(shape, pitch) if shape and pitch and pitch >= LEAST_PITCH else Slope()
