"""The peak velocity pressure of EN 1991-1-4, section 4, which a national annex gives its values."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.core.check.formula import DEFINITION, Quantity, Source, formula, larger, ln, power
from calc.core.check.sheet import Sheet
from calc.core.present.result import Result, output
from calc.core.resolve.questions import Answers, options


class Terrain(NamedTuple):
    roughness: float  # z0, m
    least_height: float  # zmin, m


GREATEST_HEIGHT = 200


@formula("z", "m", Source("en_height", "computed"))
def reference_height(h: float, z_min: float) -> float:
    """(4.4): a height in m counts as at least the terrain's zmin."""
    return larger(h, z_min)


@formula("k_r", "", Source("en_4_5", "computed"))
def terrain_factor(z_0: float) -> float:
    """(4.5), with the roughness length z0 in m."""
    return 0.19 * power(z_0 / 0.05, 0.07)


@formula("c_r", "", Source("en_4_4", "computed"))
def roughness_factor(k_r: float, z: float, z_0: float) -> float:
    """(4.4), for z from zmin to 200 m."""
    return k_r * ln(z / z_0)


@formula("I_v", "", Source("en_4_7", "computed"))
def turbulence(k_l: float, c_o: float, z: float, z_0: float) -> float:
    """(4.7), for z from zmin to 200 m."""
    return k_l / (c_o * ln(z / z_0))


@formula("q_p", "kN/m²", Source("en_4_8", "computed"), name="qp")
def peak_pressure(I_v: float, rho: float, c_r: float, c_o: float, v_b: float) -> float:
    """(4.8), with rho in kg/m³ and vb in m/s."""
    return (1 + 7 * I_v) * (rho * (c_r * c_o * v_b) ** 2 / 2000)


@formula("q_p", "kN/m²", DEFINITION, name="qp")
def profile_pressure(k: float, q_b: float, z: float, n: float) -> float:
    """The power law that Germany and Austria put in its place. qb is in kN/m², and z in m."""
    return k * q_b * power(z / 10, n)


class SitePressure(Result):
    qp: float = output("q_p", "kN/m²", 3)


class GroundPressure(SitePressure):
    orography: float | None = output("c_o", "", 3)


def terrain_answers(terrains: Iterable[str]) -> Answers:
    """A code lists its terrains from the smoothest, which is the worst."""
    answers = options("terrain", [*terrains][::-1])
    return lambda site: answers


def height_and_roughness(
    terrain: Terrain, height: float, table: Source, sheet: Sheet
) -> tuple[float, float]:
    z_0 = sheet.take(Quantity("roughness", "z_0", "m", table), terrain.roughness)
    if height < terrain.least_height:
        sheet.note("least_height", least=terrain.least_height)
    return sheet.step(reference_height, height, terrain.least_height), z_0


def pressure_at(
    z: float, z_0: float, k_l: float, c_o: float, rho: float, v_b: float, sheet: Sheet
) -> float:
    sheet.remark("doubt", "edition")
    k_r = sheet.step(terrain_factor, z_0)
    c_r = sheet.step(roughness_factor, k_r, z, z_0)
    I_v = sheet.step(turbulence, k_l, c_o, z, z_0)
    return sheet.step(peak_pressure, I_v, rho, c_r, c_o, v_b)
