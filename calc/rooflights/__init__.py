"""Fixing rooflight upstands on flat roofs."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import FromProject, OnPage, Placing, Sizes, Specifying
from calc.core.texts import Texts
from calc.products.screws import TEXTS as FASTENERS
from calc.rooflights import advice, fixing, job, layout, on_page, order, zones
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
    example={"width": 120, "length": 150, "place": "Kassel", "height": 8, "substrate": "timber"},
    main=("screws", "pullout", "flange_utilisation", "utilisation"),
    questions=job.QUESTIONS,
    advise=advice.advise,
    real_job=lambda light: {"basis": "eurocode"} if light.by_guideline else {},
    conditions=("sheltered", "sound_substrate"),
    table="tables/rooflight-fixings/",
    items=order.screw_items,
    specifying=Specifying(order.kind, order.size, order.works),
    sizes=Sizes("width", "length", {"shape": "rectangular"}, {"shape": "round"}),
    from_project=FromProject(
        {"roof_width": "width", "roof_length": "length"}
        | {name: name for name in ("height", "parapet", "openings")},
        under_snow=True,
    ),
    on_page=OnPage(on_page.screw_to_buy, on_page.wants),
    placing=Placing(lambda light: light.on_plan, layout.in_the_corner),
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
    advise=zones.lead_to_a_rooflight,
    conditions=("flat_rectangle",),
    table="guides/rooflights/",
    sizes=Sizes("width", "length"),
    from_project=FromProject({"width": "width", "length": "length", "height": "top"}),
)
