"""Wind: speed, a site's pressure by each code, the walls' zones, and the force on a surface."""

from calc.core.calculator import Calculator
from calc.core.declaration import FromProject
from calc.wind import force, speed
from calc.wind.codes import CODES
from calc.wind.drawings import speed_and_force
from calc.wind.wall_calculator import TEXTS as TEXTS
from calc.wind.wall_calculator import wall_zones as wall_zones

wind_speed = Calculator(
    "wind-speed",
    speed.Gust,
    speed.WindSpeed,
    speed.convert_wind,
    texts=TEXTS,
    draw=speed_and_force.draw_speed,
    example={"speed": 90, "unit": "km/h"},
    main=("speed", "pressure"),
    table="tables/beaufort/",
)
wind_force = Calculator(
    "wind-force",
    force.Surface,
    force.WindForce,
    force.load_surface,
    texts=TEXTS,
    draw=speed_and_force.draw_force,
    example={"qp": 0.8, "cpe": -1.2, "area": 1.8},
    from_project=FromProject({"height": "height", "parapet": "parapet"}),
    main=("force", "design_force"),
    conditions=("outside_pressure_only",),
    table="tables/wind-pressure-germany/",
)
CALCULATORS = [*(code.calculator for code in CODES.values()), wall_zones, wind_force, wind_speed]
