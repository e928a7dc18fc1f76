"""Pressure coefficients for a rooflight (EN 1991-1-4, tables 7.2 to 7.4, and 7.2.9)."""

from collections.abc import Callable, Collection
from itertools import pairwise
from typing import NamedTuple

from calc.core.check.formula import GEOMETRY, Quantity, Source, formula, smaller
from calc.core.check.sheet import Sheet
from calc.core.texts import Words
from calc.rooflights import pitched
from calc.rooflights.pitched import Slope, WindZone
from calc.wind import areas

TABLE_7_2 = Source("en_flat_roof", "printed")
INTERPOLATED = Source("parapet_reading", "derived")
BY_AREA = Source("between_areas", "computed")

# cpe,10 and cpe,1, at sharp eaves and by the parapet's share hp/h of the height.
SHARP_EAVES = {"F": (-1.8, -2.5), "G": (-1.2, -2.0), "H": (-0.7, -1.2)}
PARAPETS = {
    0.025: {"F": (-1.6, -2.2), "G": (-1.1, -1.8)},
    0.05: {"F": (-1.4, -2.0), "G": (-0.9, -1.6)},
    0.10: {"F": (-1.2, -1.8), "G": (-0.8, -1.4)},
}

# cpi by the building's openings. Unknown openings take the worse of +0.2 and −0.3 for uplift.
UNKNOWN_OPENINGS = 0.2
# A dominant opening lets in up to 0.90 of the outside pressure, and a windward wall has up to
# cpe,1 = +1.0 (table 7.1, zone D; one source).
DOMINANT_SHARE, WINDWARD_WALL = 0.90, 1.0
UNKNOWN_CPI = Quantity("cpi", "c_pi", "", Source("en_inside", "printed"))


@formula("c_pi", "", Source("dominant_opening", "derived"), name="cpi")
def dominant_cpi(k: float, c_pe_D: float) -> float:
    """7.2.9: the share k of the outside pressure at the opening."""
    return k * c_pe_D


@formula("r", "", GEOMETRY)
def parapet_ratio(h_p: float, h: float) -> float:
    """Table 7.2 is read by hp/h, from 0.025 to 0.10. h is up to the roof; both in m."""
    return h_p / h


@formula("c_pe", "", Source("worse_suction", "derived"), name="cpe")
def worse_suction(c_pe_EN: float, c_pe_N: float) -> float:
    """Ours. Suction is negative, so the smaller is the worse."""
    return smaller(c_pe_EN, c_pe_N)


between_rows = areas.between_rows.cited(INTERPOLATED)
between_areas = areas.between_areas.cited(BY_AREA)

_COLUMNS = (("cpe_10", "c_pe_10"), ("cpe_1", "c_pe_1"))
_LOOKED_UP = [Quantity(name, symbol, "", TABLE_7_2) for name, symbol in _COLUMNS]
_INTERPOLATED = [between_rows.as_(name, symbol) for name, symbol in _COLUMNS]
_CPE = Quantity("cpe", "c_pe", "", BY_AREA)
_OF_THE_FLAT = [
    Quantity(n, symbol, "", Source("flat_at_least", "derived")) for n, symbol in _COLUMNS
]
_AT_A_PITCH = {
    shape: [Quantity(name, symbol, "", source) for name, symbol in _COLUMNS]
    for shape, source in pitched.TABLES.items()
}
_BETWEEN_PITCHES = {
    shape: [
        between_rows.cited(source._replace(kind="computed")).as_(
            name, symbol, r="alpha", r_a="alpha_a", r_b="alpha_b"
        )
        for name, symbol in _COLUMNS
    ]
    for shape, source in pitched.TABLES.items()
}


class Suction(NamedTuple):
    by_area: float
    small: float  # cpe,1, for small areas and fixings


def for_an_area(large: float, small: float, area: float, sheet: Sheet) -> Suction:
    """From cpe,10 and cpe,1."""
    if areas.SMALL_AREA < area < areas.LARGE_AREA:
        return Suction(sheet.step(between_areas, small, large, area), small)
    return Suction(sheet.take(_CPE, small if area <= areas.SMALL_AREA else large), small)


def at_least(c_pe: Suction, least: float, sheet: Sheet) -> Suction:
    """With the suction that the site's own code asks for, where that is more."""
    if least >= c_pe.by_area:
        return c_pe
    return Suction(sheet.step(worse_suction, c_pe.by_area, least), min(c_pe.small, least))


def on_a_pitched_roof(slope: Slope, zones: Collection[WindZone], sheet: Sheet) -> list[float]:
    """cpe,10 and cpe,1. Ours: each is the worst of these zones, and of a flat roof's middle."""
    values, governing = list[float](), list[WindZone | None]()
    for column, least in enumerate(SHARP_EAVES["H"]):
        zone = slope.worst(zones, column)
        value = slope.coefficient(zone, column)
        governing.append(None if value > least else zone)
        if value > least:
            values.append(sheet.take(_OF_THE_FLAT[column], least))
        elif slope.pitch in pitched.PITCHES:
            values.append(sheet.take(_AT_A_PITCH[slope.shape][column], value))
        else:
            interpolated = _BETWEEN_PITCHES[slope.shape][column]
            values.append(sheet.step(interpolated, *slope.between(zone, column)))
    large, small = (_in_words(slope, each) for each in governing)
    sheet.note("governing_zones", large=large, small=small)
    return values


def _in_words(slope: Slope, zone: WindZone | None) -> Callable[[Words], str]:
    if zone is None:
        return lambda words: words("wind_zone.flat")
    return lambda words: f"{zone.named(words)}, {words(f'wind_zone.{slope.shape}.{zone.wind}')}"


def on_a_flat_roof(zone: str, parapet: float, height: float, sheet: Sheet) -> list[float]:
    """cpe,10 and cpe,1. Our reading: sharp eaves below the first row, the last row above it."""
    values = SHARP_EAVES[zone]
    if parapet and zone != "H":
        ratio = round(sheet.step(parapet_ratio, parapet, height), 12)
        for low, high in pairwise(PARAPETS):
            if low <= ratio < high:
                rows = zip(_INTERPOLATED, PARAPETS[low][zone], PARAPETS[high][zone], strict=True)
                return [sheet.step(column, a, b, ratio, low, high) for column, a, b in rows]
        if ratio >= max(PARAPETS):
            values = PARAPETS[max(PARAPETS)][zone]
    return [sheet.take(column, value) for column, value in zip(_LOOKED_UP, values, strict=True)]
