"""The calculator that others take a wall's coefficient from, and the texts of all wind codes."""

from calc.core.calculator import Calculator
from calc.core.declaration import FromProject
from calc.core.resolve.fields import Supply
from calc.core.texts import Texts
from calc.wind import walls
from calc.wind.code import COMMON_TEXTS
from calc.wind.codes import CODES
from calc.wind.drawings.walls import draw_walls

# A code's own wording never replaces a common one here.
TEXTS = Texts(__package__, *(code.calculator.texts for code in CODES.values()), COMMON_TEXTS)

wall_zones = Calculator(
    "wall-zones",
    walls.Building,
    walls.WallZones,
    walls.zone_walls,
    texts=TEXTS,
    draw=draw_walls,
    example={"width": 12, "depth": 20, "height": 10},
    main=("length_a", "cpe_a"),
    questions={"country": walls.countries},
    advise=walls.turn_the_wind,
    conditions=("plain_box",),
    table="tables/wall-coefficients/",
    from_project=FromProject(
        {"width": "width", "depth": "length", "height": "top"}, country="country"
    ),
)
# What an input `cpe_from` may name.
WALL_COEFFICIENTS = [Supply(wall_zones, f"cpe_{zone}") for zone in walls.ZONES]
