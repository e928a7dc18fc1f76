"""Switzerland."""

from calc.wind.code import Code, pressure_calculator
from calc.wind.codes.ch import pressure, roofs, walls

pressure_ch = pressure_calculator(
    __name__,
    pressure.SwissSite,
    pressure.SwissPressure,
    pressure.swiss_pressure,
    jumps=[pressure.URBAN_PROFILE_ENDS],
    example={"qp0": 0.9, "terrain": "III", "height": 12},
    questions={"qp0": pressure.general_pressures, "terrain": pressure.terrains},
    table="tables/wind-pressure-switzerland/",
)
CODE = Code(
    "ch",
    pressure_ch,
    family="SIA 261",
    currency="CHF",
    wall_lengths=walls.lengths,
    roof_suction=roofs.suction,
)
