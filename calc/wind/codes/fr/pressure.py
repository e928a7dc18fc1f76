"""Peak velocity pressure in France: NF EN 1991-1-4/NA (2008)."""

from calc.core.check.formula import Quantity, Source, formula, log10
from calc.core.check.sheet import Sheet
from calc.core.present.result import output
from calc.core.resolve.fields import choice, lookup, number
from calc.wind import eurocode, orography
from calc.wind.code import describe_place
from calc.wind.codes.fr.places import NAMESAKES, PLACE
from calc.wind.drawings.landscapes import pictures
from calc.wind.eurocode import GroundPressure, Terrain

TABLES = Source("fr_tables", "printed")
TERRAINS = {
    "0": Terrain(0.005, 1),
    "II": Terrain(0.05, 2),
    "IIIa": Terrain(0.20, 5),
    "IIIb": Terrain(0.50, 9),
    "IV": Terrain(1.00, 15),
}
SPEEDS = {1: 22.0, 2: 24.0, 3: 26.0, 4: 28.0}  # vb0, m/s
AIR_DENSITY = 1.225  # kg/m³
terrains = eurocode.terrain_answers(TERRAINS)
_LANDSCAPES = pictures(TERRAINS, "sea", "fields", "hedges", "village", "city")
_REGION = Quantity("region", "R", "", Source("fr_places", "printed"))


@formula("k_l", "", Source("fr_turbulence", "computed"))
def turbulence_factor(z_0: float) -> float:
    """The annex's, for flat ground. z0 is in m."""
    return 1 - 0.0002 * (log10(z_0) + 3) ** 6


class FrenchSite(orography.OnGround):
    place: str | None = lookup(PLACE, default=None, before="feature")
    region: int = choice(tuple(SPEEDS), default=None, before="feature")
    terrain: str = choice(
        tuple(TERRAINS), default=None, picture=_LANDSCAPES, before="feature", group="ground"
    )
    height: float = number("h", "m", 0, eurocode.GREATEST_HEIGHT, before="feature")


class FrenchPressure(GroundPressure):
    region: int = output("", "", 0)


def french_pressure(site: FrenchSite, sheet: Sheet) -> FrenchPressure:
    """Peak velocity pressure in France, by NF EN 1991-1-4/NA (2008)."""
    found = describe_place(PLACE, site.place, _REGION, site.region, sheet)
    if found and found[0].name in NAMESAKES.split(", "):
        sheet.condition("overseas_namesake", place=found[0].name)
    v_b = sheet.take(Quantity("vb", "v_b", "m/s", TABLES), SPEEDS[site.region])
    z, z_0 = eurocode.height_and_roughness(TERRAINS[site.terrain], site.height, TABLES, sheet)
    k_l = sheet.step(turbulence_factor, z_0)
    qp = eurocode.pressure_at(z, z_0, k_l, 1, AIR_DENSITY, v_b, sheet)
    qp, c_o = orography.on_profile(site, site.height, qp, sheet)
    return FrenchPressure(qp=qp, orography=c_o, region=site.region)
