"""Snow on a flat roof, which a rooflight's maker asks for beside the wind."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import FromProject
from calc.core.texts import Texts
from calc.snow import drawing, job, load

snow_load = Calculator(
    "snow-load",
    job.Snow,
    job.SnowLoad,
    load.load_roof,
    texts=Texts(__name__, wind.TEXTS),
    draw=drawing.draw_snow,
    example={"place": "Kassel", "altitude": 180, "roof_width": 25, "obstruction_height": 0.5},
    main=("roof_load", "drift_load", "accidental_load"),
    questions=job.QUESTIONS,
    conditions=("open_flat_roof",),
    table="tables/snow-loads/",
    from_project=FromProject(
        {"roof_width": "width", "roof_length": "length", "obstruction_height": "parapet"},
        site=("place", "country", "altitude"),
    ),
    demands=("roof_load", "drift_load", "drift_length", "accidental_load"),
)
