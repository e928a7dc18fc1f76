"""Wind: speed, a site's pressure by four codes, the walls' zones, and the force on a surface."""

from calc.core.calculator import Calculator
from calc.wind import drawings, force, speed
from calc.wind.codes import TEXTS, pressure_ch, pressure_de, pressure_en, pressure_fr, wall_zones

wind_speed = Calculator(
    "wind-speed",
    speed.Wind,
    speed.WindSpeed,
    speed.convert_wind,
    texts=TEXTS,
    draw=drawings.draw_speed,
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
    draw=drawings.draw_force,
    example={"qp": 0.8, "cpe": -1.2, "area": 1.8},
    main=("force", "design_force"),
    conditions=("outside_pressure_only",),
    table="tables/wind-pressure-germany/",
)

__all__ = [
    "TEXTS",
    "pressure_ch",
    "pressure_de",
    "pressure_en",
    "pressure_fr",
    "wall_zones",
    "wind_force",
    "wind_speed",
]
