"""Germany."""

from calc.wind.code import Code, pressure_calculator
from calc.wind.codes.de import pressure, walls

pressure_de = pressure_calculator(
    __name__,
    pressure.GermanSite,
    pressure.GermanPressure,
    pressure.german_pressure,
    jumps=[*pressure.BANDS, pressure.UPPER_HEIGHT],
    example={"zone": 2, "height": 12},
    questions={"region": pressure.locations},
    table="tables/wind-pressure-germany/",
)
CODE = Code("de", pressure_de, corner=walls.corner, beyond_table={"method": "profile"})
