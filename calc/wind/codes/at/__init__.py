"""Austria."""

from calc.core.check.sheet import Sheet
from calc.wind.code import Code, OnRoof, pressure_calculator
from calc.wind.codes.at import pressure, walls


def _as_recommended(roof: OnRoof, sheet: Sheet) -> float:
    sheet.warn("no_austrian_roofs")
    return 0


pressure_at = pressure_calculator(
    __name__,
    pressure.AustrianSite,
    pressure.AustrianPressure,
    pressure.austrian_pressure,
    example={"qb0": 0.39, "terrain": "III", "height": 12},
    questions={"terrain": pressure.terrains},
    table="tables/wind-pressure-austria/",
)
CODE = Code(
    "at",
    pressure_at,
    wall_table=walls.coefficient,
    roof_suction=_as_recommended,
    least_pressure=pressure.LEAST_PRESSURE,
)
