"""Peak velocity pressure in Austria: ÖNORM B 1991-1-4."""

from typing import NamedTuple

from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Sheet
from calc.core.present.result import output
from calc.core.resolve.fields import choice, lookup, number
from calc.places.gazetteer import Place
from calc.wind import eurocode, orography
from calc.wind.code import describe_place
from calc.wind.codes.at.places import GREATEST_RISE, PLACE, highest_site
from calc.wind.drawings.landscapes import pictures

OENORM = Source("at_profiles", "computed")


class AustrianProfile(NamedTuple):
    factor: float
    exponent: float
    least_height: float  # m


TERRAINS = {
    "II": AustrianProfile(2.1, 0.24, 5),
    "III": AustrianProfile(1.75, 0.29, 10),
    "IV": AustrianProfile(1.2, 0.38, 15),
}
terrains = eurocode.terrain_answers(TERRAINS)
CALMEST_TOWN = 0.19  # qb0, kN/m²
_LANDSCAPES = pictures(TERRAINS, "fields", "village", "city")
_LISTED = Quantity("qb0", "q_b_0", "kN/m²", Source("at_towns", "printed", is_secondhand=True))
reference_height = eurocode.reference_height.cited(OENORM)


profile_pressure = eurocode.profile_pressure.cited(OENORM).as_("qp", "q_p", q_b="q_b_0")
LEAST_PRESSURE = min(profile_pressure(k, CALMEST_TOWN, z, n) for k, n, z in TERRAINS.values())


class AustrianSite(orography.OnGround):
    place: str | None = lookup(PLACE, default=None, before="feature")
    qb0: float = number("q_b_0", "kN/m²", 0.1, 2, default=None, before="feature")
    terrain: str = choice(
        tuple(TERRAINS), default=None, picture=_LANDSCAPES, before="feature", group="ground"
    )
    height: float = number("h", "m", 0, eurocode.GREATEST_HEIGHT, before="feature")
    altitude: float | None = number(
        "", "m", 0, 3800, default=None, before="feature", group="ground"
    )


class AustrianPressure(eurocode.GroundPressure):
    qb0: float = output("q_b_0", "kN/m²", 2)


def austrian_pressure(site: AustrianSite, sheet: Sheet) -> AustrianPressure:
    """Peak velocity pressure in Austria, by ÖNORM B 1991-1-4."""
    found = describe_place(PLACE, site.place, _LISTED, site.qb0, sheet)
    if found:
        _describe_town(site, found[0], sheet)
    else:
        sheet.condition("own_qb0", rise=GREATEST_RISE)
        sheet.unused("no_town", "altitude")
    if site.qb0 < CALMEST_TOWN:
        sheet.warn("calmer_than_any_town", least=CALMEST_TOWN)
    k, n, least = TERRAINS[site.terrain]
    if site.height < least:
        sheet.note("least_height", least=least)
    sheet.remark("doubt", "edition")

    z = sheet.step(reference_height, site.height, least)
    qp = sheet.step(profile_pressure, k, site.qb0, z, n)
    qp, c_o = orography.on_profile(site, site.height, qp, sheet)
    return AustrianPressure(qp=qp, orography=c_o, qb0=site.qb0)


def _describe_town(site: AustrianSite, town: Place, sheet: Sheet) -> None:
    if why := town.facts["why"]:
        sheet.remark("doubt", f"town_{why.replace('-', '_')}", place=town.name)
    if site.qb0 > PLACE.fact(town):
        sheet.condition("own_qb0", rise=GREATEST_RISE)
    elif (site.altitude or 0) > highest_site(town):
        sheet.outside_scope("above_town", place=town.name, limit=highest_site(town))
    else:
        sheet.condition("near_town", place=town.name, limit=highest_site(town))
