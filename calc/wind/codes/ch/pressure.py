"""Velocity pressure in Switzerland: SIA 261 (2014, 2020), 6.2.1."""

from typing import NamedTuple

from calc.core.check.formula import Quantity, Source, formula, power
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError, Way
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, flag, lookup, number, quoted
from calc.core.resolve.questions import Answer, options
from calc.core.texts import phrase
from calc.wind import eurocode
from calc.wind.codes.ch.places import PLACE
from calc.wind.drawings.landscapes import pictures

SIA = Source("sia", "computed")


class SwissTerrain(NamedTuple):
    gradient_height: float  # zg, m
    exponent: float  # αr
    least_height: float  # m


TERRAINS = {
    "II": SwissTerrain(300, 0.16, 5),
    "IIa": SwissTerrain(380, 0.19, 5),
    "III": SwissTerrain(450, 0.23, 5),
    "IV": SwissTerrain(526, 0.30, 10),
}
URBAN_PROFILE_ENDS = 30  # m; above it, terrain IV takes the profile of III
GENERAL_PRESSURES = (0.9, 1.1, 1.3)  # qp0 in the general zones of annex E (one source)
HIGHEST_MAPPED = 3.3
HIGHEST_ALTITUDE = 2000  # m; the ropeway guideline asks for a wind report above about this

reference_height = eurocode.reference_height.cited(SIA)
GRADIENT_HEIGHT = Quantity("gradient_height", "z_g", "m", Source("sia", "printed"))
EXPONENT = Quantity("exponent", "alpha_r", "", Source("sia", "printed"))


@formula("c_h", "", SIA, name="ch")
def profile_coefficient(z: float, z_g: float, alpha_r: float) -> float:
    """6.2.1, with z in m, from the terrain's least height up."""
    return 1.6 * (power(z / z_g, alpha_r) + 0.375) ** 2


@formula("q_p", "kN/m²", SIA, name="qp")
def pressure(c_h: float, q_p0: float) -> float:
    """6.2.1, with the reference pressure qp0 in kN/m²."""
    return c_h * q_p0


# The symbol, unit and range of two inputs.
QP0, ALTITUDE = ("q_p0", "kN/m²", 0.3, 6), ("", "m", 0, 4700)
LANDSCAPES = pictures(TERRAINS, "sea", "plain", "village", "city")
terrains = eurocode.terrain_answers(TERRAINS)


class SwissSite(Inputs):
    place: str | None = lookup(PLACE, default=None)
    qp0: float | None = number(*QP0, default=None, unless=["lowland"])
    lowland: bool | str | None = flag(default=None, group="ground")
    terrain: str = choice(tuple(TERRAINS), default=None, picture=LANDSCAPES, group="ground")
    height: float = number("h", "m", 0, eurocode.GREATEST_HEIGHT)
    altitude: float | None = number(*ALTITUDE, default=None, group="ground")


def general_pressures(site: SwissSite) -> list[Answer]:
    """Ours: only a site in a lowland or on a valley floor is known to have one of them."""
    return options("qp0", GENERAL_PRESSURES) if site.lowland == "true" else []


class SwissPressure(Result):
    ch: float = output("c_h", "", 3)
    qp: float = output("q_p", "kN/m²", 3)


def swiss_pressure(site: SwissSite, sheet: Sheet) -> SwissPressure:
    """Velocity pressure in Switzerland, by SIA 261."""
    if site.qp0 is None:
        ways = [Way(phrase("offer.lowland"), {"lowland": "true"})] if site.lowland is None else []
        raise InputError("qp0", "no_map").offering(ways)
    judge_the_map(site.qp0, sheet)
    judge_the_altitude(site.altitude, sheet)
    name_the_place(site.place, sheet)
    found = at_height(site.qp0, site.terrain, site.height, sheet)
    _describe_lowland(found.ch, sheet)
    return found


def at_height(qp0: float, category: str, height: float, sheet: Sheet) -> SwissPressure:
    terrain = TERRAINS[category]
    if category == "IV" and height > URBAN_PROFILE_ENDS:
        terrain = TERRAINS["III"]
        sheet.note("urban_profile_ends", limit=URBAN_PROFILE_ENDS)
    if height < terrain.least_height:
        sheet.note("least_height", least=terrain.least_height)
    z = sheet.step(reference_height, height, terrain.least_height)
    z_g = sheet.take(GRADIENT_HEIGHT, terrain.gradient_height)
    alpha_r = sheet.take(EXPONENT, terrain.exponent)
    c_h = sheet.step(profile_coefficient, z, z_g, alpha_r)
    return SwissPressure(ch=c_h, qp=sheet.step(pressure, c_h, qp0))


def judge_the_map(qp0: float, sheet: Sheet) -> None:
    if not GENERAL_PRESSURES[0] <= qp0 <= HIGHEST_MAPPED:
        remark = sheet.warn if qp0 < GENERAL_PRESSURES[0] else sheet.note
        remark("qp0_unmapped", low=GENERAL_PRESSURES[0], high=HIGHEST_MAPPED)
    sheet.remark("doubt", "sia_edition")


def judge_the_altitude(altitude: float | None, sheet: Sheet) -> None:
    if altitude is None:
        sheet.condition("altitude_assumed", limit=HIGHEST_ALTITUDE)
    elif altitude > HIGHEST_ALTITUDE:
        sheet.outside_scope("altitude_needs_study", limit=HIGHEST_ALTITUDE)


def name_the_place(place: str | None, sheet: Sheet) -> None:
    if place:
        found = PLACE.known(place)
        sheet.note("swiss_place", place=str(found[0]) if len(found) == 1 else quoted(place))


def _describe_lowland(c_h: float, sheet: Sheet) -> None:
    if "qp0" in sheet.assumed:
        sheet.condition("in_a_lowland")
        sheet.remark(
            "doubt",
            "general_pressures",
            pressures=lambda words: words.listing(
                words("general_pressure", qp0=each, qp=pressure(c_h, each))
                for each in GENERAL_PRESSURES
            ),
        )
    else:
        sheet.unused("qp0_given", "lowland")
