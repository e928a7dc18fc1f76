"""Snow in Germany: DIN EN 1991-1-3/NA:2019-04. Altitudes are in m."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.core.check.formula import Quantity, Source, formula, larger
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.places.gazetteer import Place
from calc.snow.rule import FLAT_ROOF, SHAPE, Ground, Row, Rule, one_zone, rows_of
from calc.wind.codes.de.places import altitude_of

ANNEX = Source("de_snow", "computed")
_BUNDLE = "snow-germany"


class Curve(NamedTuple):
    base: float
    rise: float
    least: float


CURVES = {"1": Curve(0.19, 0.91, 0.65), "2": Curve(0.25, 1.91, 0.85), "3": Curve(0.31, 2.91, 1.10)}
ZONES = ("1", "1a", "2", "2a", "3")
LARGE_ROOF = 50  # m, its shorter side
_LARGE_SHAPE = Quantity("shape", "mu_1", "", Source("large_roof", "derived"))
_MOST_BELOW = 100  # m; ours: how far a site may well lie below the middle of its place
_MAY_BE_MORE = ("bavaria-2018", "harz-5.5")


@formula("s_k", "kN/m²", ANNEX, name="sk")
def ground_load(a: float, b: float, A: float, s_min: float) -> float:
    """A zone's curve, in kN/m², up to 1500 m."""
    return larger(a + b * ((A + 140) / 760) ** 2, s_min)


@formula("s_k_a", "kN/m²", ANNEX, name="sk")
def raised_zone(s_k: float) -> float:
    """Zones 1a and 2a."""
    return 1.25 * s_k


@formula("s_Ad", "kN/m²", ANNEX, name="accidental_ground")
def lowland_load(s_k: float) -> float:
    """The accidental load in the North German lowland."""
    return 2.3 * s_k


def _ground(job: Ground, A: float, sheet: Sheet) -> float:
    assert job.snow_zone
    a, b, least = CURVES[job.snow_zone[0]]
    s_k = sheet.step(ground_load, a, b, A, least)
    return sheet.step(raised_zone, s_k) if job.snow_zone.endswith("a") else s_k


def _shape(side: float | None, sheet: Sheet) -> float:
    if side is not None and side <= LARGE_ROOF:
        sheet.note("small_roof", side=side, limit=LARGE_ROOF)
        return sheet.take(SHAPE, FLAT_ROOF)
    sheet.note("large_roof" if side else "unknown_roof", limit=LARGE_ROOF)
    return sheet.take(_LARGE_SHAPE, 1.0)


def _accidental(job: Ground, s_k: float, sheet: Sheet) -> float | None:
    return sheet.step(lowland_load, s_k) if job.north_german_lowland == "true" else None


def _is_in_doubt(row: Row) -> bool:
    return row["zone"] not in ZONES or row["why"] in _MAY_BE_MORE


def _listed(places: Sequence[Place], is_stated: bool) -> dict[str, str]:
    rows = rows_of(_BUNDLE, places)
    lowland = any(row["lowland"] != "no" for row in rows)
    inputs = {"north_german_lowland": str(lowland).lower()} if rows else {}
    if is_stated:
        zones = {row["zone"] for row in rows}
        return inputs | (
            {"snow_zone": zones.pop()} if len(zones) == 1 and zones <= {*ZONES} else {}
        )
    zone = one_zone(places, rows)
    if any(map(_is_in_doubt, rows)):
        code = "may_be_more" if zone in ZONES else "above_zone_3" if zone else "unlisted"
        field = "sk" if code == "above_zone_3" else "snow_zone"
        raise InputError(field, code, place=places[0].name, zone=zone)
    return inputs | {"snow_zone": zone}


def _is_too_low(job: Ground, of_place: float) -> bool:
    """Whether an altitude is probably a slip, and gives less snow than the place's own."""
    if job.sk is not None or job.altitude is None or job.altitude >= of_place - _MOST_BELOW:
        return False
    return _ground(job, job.altitude, Sheet()) < _ground(job, of_place, Sheet())


def _describe(job: Ground, places: Sequence[Place], sheet: Sheet) -> list[str]:
    rows = rows_of(_BUNDLE, places)
    for place, row in zip(places[:1], rows, strict=False):
        sheet.remark("doubt", "snow_of_germany", place=str(place), zone=row["zone"] or "–")
        if _is_in_doubt(row):
            sheet.condition("authority_agrees", place=place.name)
        elif row["why"]:
            sheet.note("partly_lower", place=place.name)
        if row["lowland"] != "no" and job.north_german_lowland == "false":
            sheet.warn("lowland_denied", place=place.name)
        if _is_too_low(job, altitude_of(place)):
            sheet.warn("far_below_place", place=place.name, altitude=altitude_of(place))
    return [row["zone"] for row in rows]


RULE = Rule(
    inputs=("snow_zone", "north_german_lowland", "roof_width", "roof_length"),
    highest=1500,
    ground=_ground,
    zones=ZONES,
    listed=_listed,
    describe=_describe,
    shape=_shape,
    accidental=_accidental,
)
