"""Fixing rooflight upstands on flat roofs."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import Siting, Sizes
from calc.core.texts import Texts
from calc.rooflights import fixing, flange_drawing, job, plan_drawing, shared_roofs, zones

TEXTS = Texts(__name__, wind.TEXTS, Texts(__name__, file="fasteners.toml"))

rooflight_fixing = Calculator(
    "rooflight-fixing",
    job.Rooflight,
    job.Fixing,
    fixing.fix_rooflight,
    texts=TEXTS,
    draw=flange_drawing.draw_fixing,
    example={"width": 120, "length": 150, "zone": 2, "height": 8},
    main=("screws", "pullout", "utilisation"),
    conditions=("closed_building", "sheltered", "sound_substrate", "maker_first"),
    table="tables/rooflight-fixings/",
    items=fixing.screw_items,
    sizes=Sizes("width", "length", {"shape": "rectangular"}, {"shape": "round"}),
    siting=Siting("height"),
    demands=("screws", "pullout"),
    draw_together=shared_roofs.draw_roofs,
)
roof_zones = Calculator(
    "roof-zones",
    zones.Roof,
    zones.RoofZones,
    zones.find_zones,
    texts=TEXTS,
    draw=plan_drawing.draw_zones,
    example={"width": 25, "length": 50, "height": 7},
    main=("free_strip",),
    conditions=("flat_rectangle",),
    table="guides/rooflights/",
    sizes=Sizes("width", "length"),
    siting=Siting("height"),
)
