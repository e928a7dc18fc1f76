"""Wind on the site."""

from calc.views.subject import Check, Subject
from calc.wind import CALCULATORS, wall_zones, wind_force, wind_speed
from calc.wind.codes import CODES
from calc.wind.handbook import comparison as comparison  # for the prose
from calc.wind.handbook import sketches, tables
from calc.wind.handbook.code_pages import all_pages

_OF_CODES = all_pages().values()
_BY_COUNTRY = [page for each in _OF_CODES for page in each.pages]
_HALL = wall_zones(width=30, depth=15, height=10, area=10, country="en")

SUBJECT = Subject(
    __package__,
    place=40,
    calculators=CALCULATORS,
    entries={"wind-pressure": [code.calculator for code in CODES.values()]},
    unlisted=_BY_COUNTRY,
    pages=[
        "tables/wind-pressure",
        *_BY_COUNTRY,
        "tables/wall-coefficients",
        "tables/beaufort",
        "guides/wind-codes",
    ],
    tables={
        "wall-coefficients": tables.wall_coefficients,
        "beaufort": tables.beaufort,
        **{name: table for each in _OF_CODES for name, table in each.tables.items()},
    },
    sketches={
        **{code.calculator.name: sketches.pressure for code in CODES.values()},
        wall_zones.name: sketches.walls,
        wind_force.name: sketches.force,
        wind_speed.name: sketches.speed,
    },
    checks=[
        Check("own", wind_speed(speed=90, unit="km/h"), "pressure", 0.391),
        *(check for each in _OF_CODES for check in each.checks),
        Check("web_calculator", _HALL, "cpe_d", 0.756),
        Check("web_calculator", _HALL, "cpe_e", -0.411),
    ],
)
