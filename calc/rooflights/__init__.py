"""Fixing rooflight upstands on flat roofs."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import Placing, Siting, Sizes, Specifying
from calc.core.texts import Texts
from calc.products.screws import TEXTS as FASTENERS
from calc.rooflights import fixing, job, layout, order, zones
from calc.rooflights.drawings import flange, plan, shared_roof

_FILES = ("labels", "notes", "headers", "deck", "tender", "rooflight-fixing", "roof-zones")
TEXTS = Texts(
    __name__,
    wind.TEXTS,
    FASTENERS,
    files=[f"texts/{each}" for each in _FILES],
)

rooflight_fixing = Calculator(
    "rooflight-fixing",
    job.Rooflight,
    job.Fixing,
    fixing.fix_rooflight,
    texts=TEXTS,
    draw=flange.draw_fixing,
    example={"width": 120, "length": 150, "place": "Kassel", "height": 8},
    main=("screws", "pullout", "flange_utilisation", "utilisation"),
    questions=job.QUESTIONS,
    conditions=("sheltered", "sound_substrate"),
    table="tables/rooflight-fixings/",
    items=order.screw_items,
    specifying=Specifying(order.kind, order.size, order.works),
    sizes=Sizes("width", "length", {"shape": "rectangular"}, {"shape": "round"}),
    siting=Siting(
        {"roof_width": "width", "roof_length": "length"}
        | {name: name for name in ("height", "parapet", "openings")},
        under_snow=True,
    ),
    placing=Placing(lambda light: len(layout.spots(light)), layout.in_the_corner),
    demands=("screws", "pullout", "uplift", "washer_force"),
    draw_together=shared_roof.draw_roofs,
    clashes=shared_roof.clashes,
)
roof_zones = Calculator(
    "roof-zones",
    zones.Roof,
    zones.RoofZones,
    zones.find_zones,
    texts=TEXTS,
    draw=plan.draw_zones,
    example={"width": 25, "length": 50, "height": 7},
    main=("free_strip",),
    conditions=("flat_rectangle",),
    table="guides/rooflights/",
    sizes=Sizes("width", "length"),
    siting=Siting({"width": "width", "length": "length", "height": "top"}),
)
