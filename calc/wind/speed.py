"""Wind speed, velocity pressure and the Beaufort scale (FVLR-Richtlinie 03, section 3)."""

from calc.core.check.formula import DEFINITION, Quantity, Source, formula, sqrt
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import TINY, within
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, UnitBy, choice, number
from calc.core.resources import read_table
from calc.core.texts import phrase
from calc.wind.constants import AIR_DENSITY

SECTION_3 = Source("fvlr_wind", "computed")
TABLE_1 = Source("fvlr_beaufort", "printed")

BEAUFORT = read_table(__package__, "data/beaufort.csv")
UNITS = ("m/s", "km/h", "kn")
FASTEST = 140  # m/s; beyond any wind, so the unit must be wrong


@formula("v", "m/s", DEFINITION, name="speed")
def from_km_h(v_kmh: float) -> float:
    """3.6 km/h are 1 m/s."""
    return v_kmh / 3.6


@formula("v", "m/s", DEFINITION, name="speed")
def from_knots(v_kn: float) -> float:
    """A knot is 1852 m an hour."""
    return v_kn * 1852 / 3600


@formula("v_kmh", "km/h", DEFINITION)
def speed_km_h(v: float) -> float:
    """v is in m/s."""
    return 3.6 * v


@formula("q", "kN/m²", SECTION_3, name="pressure")
def velocity_pressure(rho: float, v: float) -> float:
    """With air of 1.25 kg/m³, this is the guideline's v²/1600."""
    return rho * v**2 / 2000


@formula("v", "m/s", SECTION_3, name="speed")
def speed_from_pressure(q: float, rho: float) -> float:
    """Section 3, with q in kN/m² and rho in kg/m³."""
    return sqrt(2000 * q / rho)


LOWEST_SPEED = Quantity("speed", "v", "m/s", TABLE_1)
FORCE = Quantity("beaufort", "Bft", "", TABLE_1)


def beaufort_force(speed: float) -> int:
    return max(int(row["force"]) for row in BEAUFORT if within(float(row["from_m_s"]), speed))


def force_by_km_h(km_h: float) -> int:
    """The printed column has whole numbers. Between two of its rows, the m/s column decides."""
    least = max(int(row["force"]) for row in BEAUFORT if within(float(row["from_km_h"]), km_h))
    in_a_row = within(km_h, float(BEAUFORT[least]["to_km_h"] or "inf"))
    return least if in_a_row else max(least, beaufort_force(from_km_h(km_h)))


class Gust(Inputs):
    speed: float | None = number(
        "v", UnitBy("unit", {u: u for u in UNITS}), 0, 500, default=None, when={"given": "speed"}
    )
    unit: str = choice(UNITS, default="m/s", when={"given": "speed"})
    pressure: float | None = number("q", "kN/m²", 0, 20, default=None, when={"given": "pressure"})
    beaufort: int | None = choice(range(13), default=None, when={"given": "beaufort"})
    air_density: float = number("rho", "kg/m³", 0.5, 1.6, default=AIR_DENSITY, group="more")


class WindSpeed(Result):
    speed: float = output("v", "m/s", 1)
    speed_km_h: float = output("v_kmh", "km/h", 1)
    pressure: float = output("q", "kN/m²", 3)
    beaufort: int = output("", "", 0, kind="printed")


def convert_wind(wind: Gust, sheet: Sheet) -> WindSpeed:
    """Convert between a wind speed, its velocity pressure and the Beaufort force."""
    speed = _speed(wind, sheet)
    in_km_h = sheet.step(speed_km_h, speed)
    pressure = wind.pressure
    if pressure is None:
        pressure = sheet.step(velocity_pressure, wind.air_density, speed)
    as_km_h = wind.speed is not None and wind.unit == "km/h"
    force = force_by_km_h(wind.speed or 0) if as_km_h else beaufort_force(speed)
    sheet.take(FORCE, force)
    _note_range(force, as_km_h, sheet)
    if not as_km_h and (next_force := BEAUFORT[force]["below_m_s"]):
        sheet.never_round_across("speed", float(next_force) - 2 * TINY)
    if wind.beaufort is not None:
        sheet.note("beaufort_lowest")
    sheet.note("beaufort_is_mean")
    return WindSpeed(speed=speed, speed_km_h=in_km_h, pressure=pressure, beaufort=force)


def _note_range(force: int, as_km_h: bool, sheet: Sheet) -> None:
    row = BEAUFORT[force]
    low, high = (
        (row["from_km_h"], row["to_km_h"]) if as_km_h else (row["from_m_s"], row["below_m_s"])
    )
    sheet.note(
        "beaufort_range" if high else "beaufort_open_range",
        force=force,
        name=lambda words: row[words.lang],
        range=phrase(
            f"beaufort.{'km_h' if as_km_h else 'm_s'}.{'between' if high else 'from'}",
            low=float(low),
            high=float(high or low),
        ),
    )


def _speed(wind: Gust, sheet: Sheet) -> float:
    if wind.beaufort is not None:
        return sheet.take(LOWEST_SPEED, float(BEAUFORT[wind.beaufort]["from_m_s"]))
    if wind.pressure is not None:
        return sheet.step(speed_from_pressure, wind.pressure, wind.air_density)
    assert wind.speed is not None
    if wind.unit == "m/s":
        speed = wind.speed
    elif wind.unit == "km/h":
        speed = sheet.step(from_km_h, wind.speed)
    else:
        speed = sheet.step(from_knots, wind.speed)
    if speed > FASTEST:
        raise InputError("speed", "too_fast", speed=speed, limit=FASTEST)
    return speed
