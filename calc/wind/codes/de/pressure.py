"""Peak velocity pressure in Germany: DIN EN 1991-1-4/NA:2010-12, annexes NA.A and NA.B."""

from typing import NamedTuple

from calc.core.check.formula import Quantity, Source, formula, power
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.present.result import output
from calc.core.resolve.fields import choice, lookup, number
from calc.core.resolve.questions import Answer
from calc.core.resources import read_table
from calc.core.texts import phrase
from calc.wind import eurocode, orography
from calc.wind.code import describe_place
from calc.wind.codes.de.places import PLACE, altitude_of
from calc.wind.drawings.landscapes import pictures
from calc.wind.eurocode import GroundPressure

PROFILES = Source("de_profiles", "computed")

ZONES = (1, 2, 3, 4)
REGIONS = ("inland", "coast", "north-sea-island")
# The location of a place that lies on an island, by its sea.
_ISLANDS = {"baltic": "coast", "north-sea": "north-sea-island"}
BASIC_PRESSURES = {1: 0.32, 2: 0.39, 3: 0.47, 4: 0.56}  # qb, kN/m², as the annex rounds them

# Table NA.B.3, which is also annex 2 of FVLR-Richtlinie 03: the top of each band of height.
BANDS = (10, 18, 25)
SIMPLIFIED = {
    (int(row["wind_zone"]), row["region"]): {top: row[f"q_kn_m2_h{top}"] for top in BANDS}
    for row in read_table(__package__, "data/simplified-pressure.csv")
}


class Profile(NamedTuple):
    """Up to `low_height` the pressure is `low_factor`·qb; above it, `factor`·qb·(z/10)^exponent."""

    low_height: float
    low_factor: float
    factor: float
    exponent: float


TERRAINS = {
    "I": Profile(2, 1.9, 2.6, 0.19),
    "II": Profile(4, 1.7, 2.1, 0.24),
    "III": Profile(8, 1.5, 1.6, 0.31),
    "IV": Profile(16, 1.3, 1.1, 0.40),
}
MIXED = {"inland": Profile(7, 1.5, 1.7, 0.37), "coast": Profile(4, 1.8, 2.3, 0.27)}
# The islands' factors are pressures in kN/m², and take no qb.
ISLANDS = Profile(2, 1.1, 1.5, 0.19)

UPPER_HEIGHT = 50  # m; above it, each profile gives way to a smoother one
SMOOTHER = {"inland": "II", "coast": "I", "I": "I", "II": "I", "III": "II", "IV": "III"}
GREATEST_HEIGHT = 300
HIGHLAND, HIGHEST_ALTITUDE = 800, 1100  # m above sea level
ALTITUDE = ("H_s", "m", -10, 3000)  # its symbol, unit and range as an input

ZONE = Quantity("zone", "Z", "", Source("de_places", "printed"))
BASIC_PRESSURE = Quantity("basic_pressure", "q_b", "kN/m²", Source("de_zones", "printed"))
TABULATED = Quantity("qp", "q_p", "kN/m²", Source("de_simplified", "printed"))
ISLAND_LOW = Quantity("qp", "q_p", "kN/m²", PROFILES)
profile_pressure = eurocode.profile_pressure.cited(PROFILES)


@formula("q_p", "kN/m²", PROFILES, name="qp")
def near_ground(k: float, q_b: float) -> float:
    """NA.B, up to the profile's lowest height. qb is in kN/m²."""
    return k * q_b


@formula("q_p", "kN/m²", PROFILES, name="qp")
def island_pressure(q_10: float, z: float, n: float) -> float:
    """NA.B, on the North Sea islands, for z from 2 to 300 m. q10 is in kN/m²."""
    return q_10 * power(z / 10, n)


@formula("q_p_H", "kN/m²", Source("de_zones", "computed"), name="qp")
def at_altitude(q_p: float, H_s: float) -> float:
    """For a site from 800 to 1100 m above sea level. qp is in kN/m²."""
    return (0.2 + H_s / 1000) * q_p


def check_region(zone: int, region: str) -> None:
    if (zone, region) not in SIMPLIFIED:
        raise InputError("region", "no_coast" if region == "coast" else "no_islands", zone=zone)


def simplified_pressure(zone: int, region: str, height: float) -> float | None:
    """The table's value, without interpolation, or None where it has none."""
    check_region(zone, region)
    printed = next((q for top, q in SIMPLIFIED[zone, region].items() if height <= top), "")
    return float(printed) if printed else None


class GermanSite(orography.OnGround):
    place: str | None = lookup(PLACE, default=None, before="feature")
    zone: int = choice(ZONES, default=None, before="feature")
    region: str = choice(REGIONS, default=None, before="feature", group="ground")
    height: float = number("h", "m", 0, GREATEST_HEIGHT, before="feature")
    method: str = choice(
        ("simplified", "profile"), default="simplified", before="feature", group="ground"
    )
    terrain: str | None = choice(
        tuple(TERRAINS),
        default=None,
        when={"method": "profile"},
        optional=True,
        picture=pictures(TERRAINS, "sea", "fields", "village", "city"),
        before="feature",
        group="ground",
    )
    altitude: float | None = number(*ALTITUDE, default=None, before="feature", group="ground")

    @property
    def by_table(self) -> bool:
        """The table has no hills."""
        return self.method == "simplified" and not self.feature


def locations(site: GermanSite) -> list[Answer]:
    """Those that its zone has. A place that is far from the sea has already answered, and a terrain
    category replaces the location. Where only an island's table has ended, its profile holds."""
    regions = [region for zone, region in SIMPLIFIED if zone == site.zone]
    ended = [each for each in regions if not simplified_pressure(site.zone, each, site.height)]
    by_profile = ended if site.by_table and "inland" not in ended else []
    return [
        Answer(each, {"region": each} | ({"method": "profile"} if each in by_profile else {}))
        for each in (regions[:1] if site.terrain else regions)
    ]


class GermanPressure(GroundPressure):
    zone: int = output("", "", 0)


def german_pressure(site: GermanSite, sheet: Sheet) -> GermanPressure:
    """Peak velocity pressure in Germany, by DIN EN 1991-1-4/NA:2010-12."""
    check_region(site.zone, site.region)
    found = describe_place(PLACE, site.place, ZONE, site.zone, sheet)
    for place in found[:1]:
        if REGIONS.index(site.region) < REGIONS.index(_ISLANDS.get(place.facts["sea"], "inland")):
            chosen = phrase(f"choice.region.{site.region}")
            sheet.warn("island_otherwise", place=place.name, region=chosen)
        if max(site.altitude or 0, HIGHLAND) < altitude_of(place):
            sheet.warn("below_place", place=place.name, altitude=altitude_of(place))
    qp = _from_table(site, sheet) if site.by_table else _from_profile(site, sheet)
    if site.method == "simplified" and site.feature:
        sheet.unused("on_feature", "method")
        sheet.note("profile_on_feature")
    if "region" in sheet.assumed and "method" in sheet.assumed["region"].inputs:
        sheet.unused("island_table_ends", "method")
    if site.altitude is None and not found:
        sheet.condition("altitude_assumed", limit=HIGHLAND)
    elif site.altitude and site.altitude > HIGHLAND:
        qp = sheet.step(at_altitude, qp, site.altitude)
        if site.altitude > HIGHEST_ALTITUDE:
            sheet.outside_scope("altitude_needs_study", limit=HIGHEST_ALTITUDE)
    qp, c_o = orography.on_profile(site, site.height, qp, sheet)
    sheet.remark("doubt", "edition")
    return GermanPressure(qp=qp, orography=c_o, zone=site.zone)


def _from_table(site: GermanSite, sheet: Sheet) -> float:
    qp = simplified_pressure(site.zone, site.region, site.height)
    if qp is None:
        tops = (top for top, printed in SIMPLIFIED[site.zone, site.region].items() if printed)
        raise InputError("height", "table_ends", limit=max(tops))
    sheet.note("constant_over_height")
    return sheet.take(TABULATED, qp)


def _from_profile(site: GermanSite, sheet: Sheet) -> float:
    if site.terrain and site.region != "inland":
        raise InputError("terrain", "terrain_or_region")
    on_island = site.region == "north-sea-island"
    profile = ISLANDS if on_island else _profile(site, sheet)
    is_low = site.height <= profile.low_height
    if is_low:
        sheet.note("constant_near_ground", limit=profile.low_height)
    if on_island and is_low:
        return sheet.take(ISLAND_LOW, profile.low_factor)
    if on_island:
        return sheet.step(island_pressure, profile.factor, site.height, profile.exponent)
    q_b = sheet.take(BASIC_PRESSURE, BASIC_PRESSURES[site.zone])
    if is_low:
        return sheet.step(near_ground, profile.low_factor, q_b)
    return sheet.step(profile_pressure, profile.factor, q_b, site.height, profile.exponent)


def _profile(site: GermanSite, sheet: Sheet) -> Profile:
    if site.height <= UPPER_HEIGHT:
        return TERRAINS[site.terrain] if site.terrain else MIXED[site.region]
    smoother = SMOOTHER[site.terrain or site.region]
    if site.terrain and site.terrain != smoother:
        sheet.remark("doubt", "smoother_terrain", limit=UPPER_HEIGHT, terrain=smoother)
    return TERRAINS[smoother]
