"""Snow in France: NF EN 1991-1-3/NA:2007. Loads are in kN/m², and altitudes in m."""

from collections.abc import Sequence

from calc.core.check.formula import Quantity, Source, formula
from calc.core.check.sheet import Sheet
from calc.places.gazetteer import Place
from calc.snow.rule import Ground, Rule, one_zone, rows_of

TABLE = Source("fr_snow", "printed")
_BUNDLE = "snow-france"

# sk up to 200 m, and the accidental load at any altitude.
REGIONS = {
    "A1": (0.45, None),
    "A2": (0.45, 1.00),
    "B1": (0.55, 1.00),
    "B2": (0.55, 1.35),
    "C1": (0.65, None),
    "C2": (0.65, 1.35),
    "D": (0.90, 1.80),
    "E": (1.40, None),
}
# By the altitude that each band begins at: the slope and the offset of what it adds.
_USUAL = {200: (1, 0.20), 500: (1.5, 0.45), 1000: (3.5, 2.45)}
_IN_E = {200: (1.5, 0.30), 500: (3.5, 1.30), 1000: (7, 4.80)}
_LOW = Quantity("low_ground", "s_k_200", "kN/m²", TABLE)
_GROUND = Quantity("sk", "s_k", "kN/m²", TABLE)
_ACCIDENTAL = Quantity("accidental_ground", "s_Ad", "kN/m²", TABLE)


@formula("s_k", "kN/m²", Source("fr_snow", "computed"), name="sk")
def ground_load(s_k_200: float, a: float, A: float, b: float) -> float:
    """From 200 to 2000 m, with the slope a and the offset b of A's band."""
    return s_k_200 + a * A / 1000 - b


def _ground(job: Ground, A: float, sheet: Sheet) -> float:
    low, _ = REGIONS[job.snow_zone or ""]
    bands = _IN_E if job.snow_zone == "E" else _USUAL
    reached = [band for start, band in bands.items() if start < A]
    if not reached:
        return sheet.take(_GROUND, low)
    a, b = reached[-1]
    return sheet.step(ground_load, sheet.take(_LOW, low), a, A, b)


def _accidental(job: Ground, s_k: float, sheet: Sheet) -> float | None:
    """Without a region, the highest of any."""
    loads = [REGIONS[job.snow_zone][1]] if job.snow_zone else [s for _, s in REGIONS.values()]
    if not job.snow_zone:
        sheet.note("highest_accidental")
    load = max(filter(None, loads), default=None)
    return sheet.take(_ACCIDENTAL, load) if load else None


def _listed(places: Sequence[Place], is_stated: bool) -> dict[str, str]:
    rows = rows_of(_BUNDLE, places)
    is_plain = len({row["zone"] for row in rows}) == 1
    return {"snow_zone": one_zone(places, rows)} if is_plain or not is_stated else {}


def _describe(job: Ground, places: Sequence[Place], sheet: Sheet) -> list[str]:
    """The lower region of a split commune has less in every case, as a test shows."""
    rows = rows_of(_BUNDLE, places)
    for place, row in zip(places[:1], rows, strict=False):
        sheet.remark("doubt", "snow_of_france", place=str(place), zone=row["zone"])
        if row["zone_min"] != row["zone"]:
            sheet.note("partly_lower", place=place.name)
    return [row["zone"] for row in rows]


RULE = Rule(
    inputs=("snow_zone",),
    highest=2000,
    ground=_ground,
    zones=tuple(REGIONS),
    listed=_listed,
    describe=_describe,
    accidental=_accidental,
    has_zonal_accident=True,
    surcharge=0.2,
)
