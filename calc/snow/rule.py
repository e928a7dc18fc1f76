"""What a country says about snow. Each module of `calc/snow/rules` has one, as its `RULE`."""

import csv
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import NamedTuple, Protocol

from calc.core.bundles import Unavailable, read_bundled
from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.places.field import candidates
from calc.places.gazetteer import Place

FLAT_ROOF = 0.8  # μ1
SHAPE = Quantity("shape", "mu_1", "", Source("en_snow", "printed"))
Row = Mapping[str, str]


class Ground(Protocol):
    """What a rule reads of a job."""

    altitude: float | None
    sk: float | None
    snow_zone: str | None
    altitude_correction: int | None
    north_german_lowland: bool | str | None


class Rule(NamedTuple):
    inputs: Sequence[str]  # those that not every country has
    highest: float  # m above sea level
    ground: Callable[[Ground, float, Sheet], float]  # sk, at an altitude
    zones: Sequence[str] = ()
    # The inputs that these places give. The flag says that the user has given a zone or sk.
    listed: Callable[[Sequence[Place], bool], Mapping[str, str]] = lambda places, is_stated: {}
    # Says where their zones come from, and gives those.
    describe: Callable[[Ground, Sequence[Place], Sheet], list[str]] = lambda job, places, sheet: []
    # μ1, from the roof's shorter side in m if that is known.
    shape: Callable[[float | None, Sheet], float] = lambda side, sheet: sheet.take(SHAPE, FLAT_ROOF)
    accidental: Callable[[Ground, float, Sheet], float | None] = lambda job, s_k, sheet: None
    has_zonal_accident: bool = False  # whether that depends on the zone, whatever sk is
    surcharge: float = 0  # kN/m², on a flat roof


@cache
def _rows(bundle: str) -> dict[str, Row]:
    lines = read_bundled(__package__, bundle, "zones.csv").splitlines()
    return {row["key"]: row for row in csv.DictReader(lines)}


def rows_of(bundle: str, places: Sequence[Place]) -> list[Row]:
    """Empty if the list cannot be had."""
    try:
        return [_rows(bundle)[place.facts["key"]] for place in places]
    except Unavailable:
        return []


def one_zone(places: Sequence[Place], rows: Sequence[Row]) -> str:
    """Places that differ are listed, and none is picked."""
    if not rows:
        raise InputError("place", "no_places")
    if len({row["zone"] for row in rows}) == 1:
        return rows[0]["zone"]
    raise InputError(
        "place",
        "which_snow",
        places=lambda words: words.listing(
            words("place.candidate", place=str(place), value=row["zone"] or "–", key=place.key)
            for place, row in zip(places, rows, strict=True)
        ),
    ).offering(candidates(places))
