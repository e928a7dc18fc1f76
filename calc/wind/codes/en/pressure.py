"""Peak velocity pressure by EN 1991-1-4, with its recommended values."""

from calc.core.check.formula import Source
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.resolve.fields import choice, number
from calc.wind import eurocode, orography
from calc.wind.constants import AIR_DENSITY
from calc.wind.drawings.landscapes import pictures
from calc.wind.eurocode import GroundPressure, Terrain

TABLE_4_1 = Source("en_terrain", "printed")
TERRAINS = {
    "0": Terrain(0.003, 1),
    "I": Terrain(0.01, 1),
    "II": Terrain(0.05, 2),
    "III": Terrain(0.3, 5),
    "IV": Terrain(1.0, 10),
}
terrains = eurocode.terrain_answers(TERRAINS)
_LANDSCAPES = pictures(TERRAINS, "sea", "plain", "fields", "village", "city")


class EuropeanSite(orography.OnGround):
    vb: float = number("v_b", "m/s", 10, 60, before="feature")
    terrain: str = choice(
        tuple(TERRAINS), default=None, picture=_LANDSCAPES, before="feature", group="more"
    )
    height: float = number("h", "m", 0, eurocode.GREATEST_HEIGHT, before="feature")
    orography: float = number("c_o", "", 1, 2, default=1.0, group="more")
    air_density: float = number("rho", "kg/m³", 0.5, 1.6, default=AIR_DENSITY, group="more")


def european_pressure(site: EuropeanSite, sheet: Sheet) -> GroundPressure:
    """Peak velocity pressure by EN 1991-1-4, with the recommended values."""
    if site.air_density < AIR_DENSITY:
        sheet.warn("thin_air", density=site.air_density, usual=AIR_DENSITY)
    z, z_0 = eurocode.height_and_roughness(TERRAINS[site.terrain], site.height, TABLE_4_1, sheet)
    if site.feature and site.orography != 1:
        raise InputError("orography", "factor_or_feature")
    if site.feature:
        sheet.unused("on_feature", "orography")
    c_o = site.orography if site.orography != 1 else orography.factor(site, site.height, sheet)
    qp = eurocode.pressure_at(z, z_0, 1, c_o or 1, site.air_density, site.vb, sheet)
    return GroundPressure(qp=qp, orography=c_o)
