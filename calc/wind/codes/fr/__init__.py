"""France."""

from calc.wind.code import Code, pressure_calculator
from calc.wind.codes.fr import pressure

pressure_fr = pressure_calculator(
    __name__,
    pressure.FrenchSite,
    pressure.FrenchPressure,
    pressure.french_pressure,
    example={"region": 2, "terrain": "II", "height": 10},
    questions={"terrain": pressure.terrains},
    table="tables/wind-pressure-france/",
)
CODE = Code("fr", pressure_fr, aliases={"zone": "region"})
