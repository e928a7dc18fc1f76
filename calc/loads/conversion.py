"""Point, line and area loads, from a teaching text on statics."""

from calc.core.check.formula import Source, formula
from calc.core.check.sheet import Sheet
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, number

STATICS = Source("statics", "computed")

UNITS = {"point": "kN", "line": "kN/m", "area": "kN/m²"}


@formula("s", "kN/m", STATICS, name="line_load")
def line_from_area(sbar: float, b: float) -> float:
    """kN/m² on a strip of b m."""
    return sbar * b


@formula("F", "kN", STATICS, name="point_load")
def point_from_line(s: float, l: float) -> float:
    """kN/m on a length of l m."""
    return s * l


@formula("s", "kN/m", STATICS, name="line_load")
def line_from_point(F: float, l: float) -> float:
    """kN, spread evenly over l m."""
    return F / l


@formula("sbar", "kN/m²", STATICS, name="area_load")
def area_from_line(s: float, b: float) -> float:
    """kN/m, spread evenly over b m."""
    return s / b


class Load(Inputs):
    area_load: float | None = number(
        "sbar", "kN/m²", -200, 200, default=None, when={"given": "area"}
    )
    line_load: float | None = number(
        "s", "kN/m", -20_000, 20_000, default=None, when={"given": "line"}
    )
    point_load: float | None = number(
        "F", "kN", -1_000_000, 1_000_000, default=None, when={"given": "point"}
    )
    width: float | None = number("b", "m", 0.001, 500, default=None)
    length: float | None = number("l", "m", 0.001, 500, default=None)


class Converted(Result):
    area_load: float | None = output("sbar", "kN/m²", 3)
    line_load: float | None = output("s", "kN/m", 3)
    point_load: float | None = output("F", "kN", 3)


def convert_load(load: Load, sheet: Sheet) -> Converted:
    """Convert between area, line and point loads, as far as the width and length allow."""
    area, line, point = load.area_load, load.line_load, load.point_load
    if area is not None and load.width:
        line = sheet.step(line_from_area, area, load.width)
    if point is not None and load.length:
        line = sheet.step(line_from_point, point, load.length)
    if line is not None and point is None and load.length:
        point = sheet.step(point_from_line, line, load.length)
    if line is not None and area is None and load.width:
        area = sheet.step(area_from_line, line, load.width)
    if load.width is None:
        sheet.remark("tip", "needs_width")
    if load.length is None:
        sheet.remark("tip", "needs_length")
    if line is None:
        sheet.unused("no_line_load", "width", "length")
    sheet.remark("tip", "unfactored")
    return Converted(area_load=area, line_load=line, point_load=point)
