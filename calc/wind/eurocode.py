"""Peak velocity pressure by EN 1991-1-4, with its recommended values and with the French annex."""

from typing import NamedTuple

from calc.core.algebra import larger, ln, log10, power
from calc.core.fields import Inputs, choice, number
from calc.core.formula import Quantity, Source, formula
from calc.core.result import Result, output
from calc.core.sheet import Sheet
from calc.wind import places
from calc.wind.constants import AIR_DENSITY
from calc.wind.gazetteer import FRANCE
from calc.wind.landscapes import pictures

TABLE_4_1 = Source("en_terrain", "printed")
FRENCH_TABLES = Source("fr_tables", "printed")


class Terrain(NamedTuple):
    roughness: float  # z0, m
    least_height: float  # zmin, m


TERRAINS = {
    "0": Terrain(0.003, 1),
    "I": Terrain(0.01, 1),
    "II": Terrain(0.05, 2),
    "III": Terrain(0.3, 5),
    "IV": Terrain(1.0, 10),
}
FRENCH_TERRAINS = {
    "0": Terrain(0.005, 1),
    "II": Terrain(0.05, 2),
    "IIIa": Terrain(0.20, 5),
    "IIIb": Terrain(0.50, 9),
    "IV": Terrain(1.00, 15),
}
FRENCH_SPEEDS = {1: 22.0, 2: 24.0, 3: 26.0, 4: 28.0}  # vb0, m/s
FRENCH_AIR_DENSITY = 1.225
GREATEST_HEIGHT = 200


@formula("z", "m", Source("en_height", "computed"))
def reference_height(h: float, z_min: float) -> float:
    return larger(h, z_min)


@formula("k_r", "", Source("en_4_5", "computed"))
def terrain_factor(z_0: float) -> float:
    return 0.19 * power(z_0 / 0.05, 0.07)


@formula("c_r", "", Source("en_4_4", "computed"))
def roughness_factor(k_r: float, z: float, z_0: float) -> float:
    return k_r * ln(z / z_0)


@formula("I_v", "", Source("en_4_7", "computed"))
def turbulence(k_l: float, c_o: float, z: float, z_0: float) -> float:
    return k_l / (c_o * ln(z / z_0))


@formula("q_p", "kN/m²", Source("en_4_8", "computed"), name="qp")
def peak_pressure(I_v: float, rho: float, c_r: float, c_o: float, v_b: float) -> float:
    return (1 + 7 * I_v) * (rho * (c_r * c_o * v_b) ** 2 / 2000)


@formula("k_l", "", Source("fr_turbulence", "computed"), name="turbulence_factor")
def french_turbulence_factor(z_0: float) -> float:
    return 1 - 0.0002 * (log10(z_0) + 3) ** 6


class SitePressure(Result):
    qp: float = output("q_p", "kN/m²", 3)


class FrenchPressure(SitePressure):
    region: int = output("", "", 0, since="0.2.0")


class EuropeanSite(Inputs):
    vb: float = number("v_b", "m/s", 10, 60)
    terrain: str = choice(
        tuple(TERRAINS), picture=pictures(TERRAINS, "sea", "plain", "fields", "village", "city")
    )
    height: float = number("h", "m", 0, GREATEST_HEIGHT)
    orography: float = number("c_o", "", 1, 2, default=1.0, group="more")
    air_density: float = number("rho", "kg/m³", 0.5, 1.6, default=AIR_DENSITY, group="more")


class FrenchSite(Inputs):
    place: str | None = places.place(FRANCE, default=None)
    region: int = choice(tuple(FRENCH_SPEEDS), default=None)
    terrain: str = choice(
        tuple(FRENCH_TERRAINS),
        picture=pictures(FRENCH_TERRAINS, "sea", "fields", "hedges", "village", "city"),
    )
    height: float = number("h", "m", 0, GREATEST_HEIGHT)


def european_pressure(site: EuropeanSite, sheet: Sheet) -> SitePressure:
    """Peak velocity pressure by EN 1991-1-4, with the recommended values."""
    z, z_0 = _height_and_roughness(TERRAINS[site.terrain], site.height, TABLE_4_1, sheet)
    return _pressure(z, z_0, 1, site.orography, site.air_density, site.vb, sheet)


def french_pressure(site: FrenchSite, sheet: Sheet) -> FrenchPressure:
    """Peak velocity pressure in France, by NF EN 1991-1-4/NA (2008), on flat ground."""
    places.describe(FRANCE, site.place, site.region, sheet)
    v_b = sheet.take(Quantity("vb", "v_b", "m/s", FRENCH_TABLES), FRENCH_SPEEDS[site.region])
    z, z_0 = _height_and_roughness(FRENCH_TERRAINS[site.terrain], site.height, FRENCH_TABLES, sheet)
    k_l = sheet.step(french_turbulence_factor, z_0)
    qp = _pressure(z, z_0, k_l, 1, FRENCH_AIR_DENSITY, v_b, sheet).qp
    return FrenchPressure(qp=qp, region=site.region)


def _height_and_roughness(
    terrain: Terrain, height: float, table: Source, sheet: Sheet
) -> tuple[float, float]:
    z_0 = sheet.take(Quantity("roughness", "z_0", "m", table), terrain.roughness)
    if height < terrain.least_height:
        sheet.note("least_height", least=terrain.least_height)
    return sheet.step(reference_height, height, terrain.least_height), z_0


def _pressure(
    z: float, z_0: float, k_l: float, c_o: float, rho: float, v_b: float, sheet: Sheet
) -> SitePressure:
    k_r = sheet.step(terrain_factor, z_0)
    c_r = sheet.step(roughness_factor, k_r, z, z_0)
    I_v = sheet.step(turbulence, k_l, c_o, z, z_0)
    return SitePressure(qp=sheet.step(peak_pressure, I_v, rho, c_r, c_o, v_b))
