"""The Eurocode's recommended values, for a country that has no folder."""

from calc.wind.code import Code, pressure_calculator
from calc.wind.codes.en import pressure
from calc.wind.eurocode import GroundPressure

pressure_en = pressure_calculator(
    __name__,
    pressure.EuropeanSite,
    GroundPressure,
    pressure.european_pressure,
    example={"vb": 26, "terrain": "II", "height": 7.3},
    questions={"terrain": pressure.terrains},
    table="tables/wind-pressure-eurocode/",
)
CODE = Code("en", pressure_en, is_national=False)
