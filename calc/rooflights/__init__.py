"""Fixing rooflight upstands on flat and pitched roofs."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import ForInstaller, FromProject, OnPage, Placing, Sizes, Specifying
from calc.core.texts import Texts
from calc.products.screws import TEXTS as FASTENERS
from calc.rooflights import advice, fixing, free_strip, job, layout, on_page, order, vault
from calc.rooflights.drawings import flange, plan, setting_out, shared_roof

_FILES = (
    "labels",
    "notes",
    "headers",
    "deck",
    "tender",
    "roofs",
    "ribs",
    "vault",
    "rooflight-fixing",
    "roof-zones",
)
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
    main=("screws", "pullout", "thrust_utilisation", "flange_utilisation", "utilisation"),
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
        | {name: name for name in ("height", "parapet", "openings", "roof_shape", "pitch")},
        snow="snow_load",
        snow_with="rise",
    ),
    on_page=OnPage(
        on_page.says,
        on_page.wants,
        premises=on_page.premises,
        asks={"sheet_too_thin": "resistance"},
    ),
    placing=Placing(lambda light: light.on_plan, layout.in_the_corner),
    demands=("screws", "pullout", "uplift", "washer_force", *vault.THRUSTS),
    for_installer=ForInstaller(setting_out.plans),
    draw_together=shared_roof.draw_roofs,
    clashes=shared_roof.clashes,
)
roof_zones = Calculator(
    "roof-zones",
    free_strip.Roof,
    free_strip.RoofZones,
    free_strip.find_zones,
    texts=TEXTS,
    draw=plan.draw_zones,
    example={"width": 25, "length": 50, "height": 7},
    main=("free_strip", "ridge_strip"),
    on_page=OnPage(lambda zones, words: [on_page.roof_in_words(zones.job, words)]),
    advise=free_strip.lead_to_a_rooflight,
    table="guides/rooflights/",
    sizes=Sizes("width", "length"),
    from_project=FromProject(
        {name: name for name in ("width", "length", "roof_shape", "pitch")} | {"height": "top"}
    ),
)
