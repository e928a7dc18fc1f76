"""The calculators that others take a value from: the four codes, and the walls' zones."""

from calc.core.calculator import Calculator
from calc.core.declaration import Siting
from calc.core.fields import Supply
from calc.core.texts import CORE_TEXTS, Texts
from calc.wind import eurocode, germany, switzerland, walls
from calc.wind.profile_drawing import draw_profile
from calc.wind.wall_drawings import draw_walls

TEXTS = Texts(__package__, CORE_TEXTS)

pressure_ch = Calculator(
    "pressure-ch",
    switzerland.SwissSite,
    switzerland.SwissPressure,
    switzerland.swiss_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"qp0": 0.9, "terrain": "III", "height": 12},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-switzerland/",
)
pressure_de = Calculator(
    "pressure-de",
    germany.GermanSite,
    germany.GermanPressure,
    germany.german_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"zone": 2, "height": 12},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-germany/",
)
pressure_fr = Calculator(
    "pressure-fr",
    eurocode.FrenchSite,
    eurocode.FrenchPressure,
    eurocode.french_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"region": 2, "terrain": "II", "height": 10},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-france/",
)
pressure_en = Calculator(
    "pressure-en",
    eurocode.EuropeanSite,
    eurocode.SitePressure,
    eurocode.european_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"vb": 26, "terrain": "II", "height": 7.3},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-eurocode/",
)
wall_zones = Calculator(
    "wall-zones",
    walls.Building,
    walls.WallZones,
    walls.zone_walls,
    texts=TEXTS,
    draw=draw_walls,
    example={"width": 12, "depth": 20, "height": 10},
    main=("length_a", "cpe_a"),
    conditions=("plain_box", "recommended_walls"),
    table="tables/wall-coefficients/",
    siting=Siting("height"),
)
# What an input `cpe_from` may name.
WALL_COEFFICIENTS = [Supply(wall_zones, f"cpe_{zone}") for zone in walls.ZONES]
