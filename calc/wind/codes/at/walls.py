"""The wall coefficients of ÖNORM B 1991-1-4, by h/b and d/b."""

from itertools import pairwise

from calc.core.check.formula import GEOMETRY, Formula, Quantity, Source, formula
from calc.core.check.sheet import Sheet
from calc.core.resources import read_table
from calc.wind import areas
from calc.wind.code import Box

TABLE = Source("at_walls", "computed", is_secondhand=True)
# cpe,10 by h/b and d/b. Zone C is blank for buildings that have none.
PRINTED = {
    (float(row["h_over_b"]), float(row["d_over_b"])): {z: row[z.upper()] for z in "abcde"}
    for row in read_table(__package__, "data/wall-cpe10.csv")
}
HEIGHTS, DEPTHS = (sorted({ratios[axis] for ratios in PRINTED}) for axis in (0, 1))


@formula("r_h", "", GEOMETRY)
def height_ratio(h: float, b: float) -> float:
    """The table is read by it. h and b are in m, and b is across the wind."""
    return h / b


depth_ratio = height_ratio.as_("depth_ratio", "r_d", h="d")


@formula("c_pe_1", "", TABLE)
def small_area(c_pe_10: float) -> float:
    """For a loaded area of up to 1 m²."""
    return 1.25 * c_pe_10


_LARGE = {z: Quantity("large_area", f"c_pe_10_{z.upper()}", "", TABLE) for z in "abcde"}
_AS_RESULT = {z: (f"cpe_{z}", f"c_pe_{z.upper()}") for z in "abcde"}
_FOR_LARGE = {z: Quantity(*each, "", TABLE) for z, each in _AS_RESULT.items()}
_FOR_SMALL = {z: small_area.as_(*each) for z, each in _AS_RESULT.items()}
_BY_AREA = {z: areas.between_areas.as_(*each) for z, each in _AS_RESULT.items()}


def _weights(ratio: float, listed: list[float]) -> dict[float, float]:
    """Ours: linear between the listed ratios, and level beyond them."""
    held = min(max(ratio, listed[0]), listed[-1])
    low, high = next(pair for pair in pairwise(listed) if held <= pair[1])
    share = (held - low) / (high - low)
    return {each: weight for each, weight in ((low, 1 - share), (high, share)) if weight}


def _interpolated(zone: str, r_h: float, r_d: float) -> float:
    return sum(
        down * across * float(PRINTED[row, column][zone] or PRINTED[row, 1][zone])
        for row, down in _weights(r_h, HEIGHTS).items()
        for column, across in _weights(r_d, DEPTHS).items()
    )


def coefficient(zone: str, box: Box, area: float, sheet: Sheet) -> float:
    """A measure that is not known takes the table's worst. The area is in m²."""
    h, b, d = box
    heights = [_ratio(height_ratio, h, b, sheet)] if b else HEIGHTS
    depths = [_ratio(depth_ratio, d, b, sheet)] if b and d else DEPTHS
    large = max((_interpolated(zone, r_h, r_d) for r_h in heights for r_d in depths), key=abs)
    if area >= areas.LARGE_AREA:
        return sheet.take(_FOR_LARGE[zone], large)
    sheet.take(_LARGE[zone], large)
    if area <= areas.SMALL_AREA:
        return sheet.step(_FOR_SMALL[zone], large)
    return sheet.step(_BY_AREA[zone], sheet.step(small_area, large), large, area)


def _ratio(ratio: Formula[[float, float]], length: float, b: float, sheet: Sheet) -> float:
    """It is shown once for all zones."""
    is_shown = any(step.quantity is ratio for step in sheet.steps)
    return ratio(length, b) if is_shown else sheet.step(ratio, length, b)
