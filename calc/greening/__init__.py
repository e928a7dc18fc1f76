"""Cables for facade greening."""

from functools import partial, update_wrapper

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import ForInstaller, FromProject, OnPage, Specifying
from calc.core.texts import Texts
from calc.greening import advice, cable, facade, facade_job, job, on_page, order, wall, wall_job
from calc.greening.drawings import setting_out, shared_wall
from calc.greening.drawings.cable import draw_cable
from calc.greening.drawings.facade import draw_facade
from calc.greening.drawings.wall import draw_wall

_FILES = ["labels", "notes", "headers", "brackets", "symbols", "tender"]
_FILES += ["greening-cable", "greening-facade", "greening-wall", "openings", "installer"]
_OF_ANY_CABLE = ("force", "breaking_load", "anchor_top", "anchor_bottom")
_ON_BRACKETS = ("bracket_normal", "bracket_along", "bracket_moment", "between_moment")
TEXTS = Texts(__name__, wind.TEXTS, files=[f"texts/{each}" for each in _FILES])
_ON_A_WALL = FromProject(
    {"building_height": "height", "parapet": "parapet"}
    | {"wall_length": "wall_length", "building_depth": "wall_depth"}
)

greening_cable = Calculator(
    "greening-cable",
    job.Cable,
    job.CableCheck,
    cable.check_span,
    texts=TEXTS,
    draw=draw_cable,
    example={"plant": "Lonicera", "length": 5, "place": "Kassel", "building_height": 8},
    main=("force", "utilisation"),
    questions=job.QUESTIONS,
    advise=advice.for_a_span,
    real_job=lambda job: job.real_job,
    conditions=("clamped_and_pruned",),
    table="tables/greening-cables/",
    items=order.cable_items,
    specifying=Specifying(lambda _: "cable", order.cable_size, order.cable_works),
    from_project=_ON_A_WALL,
    choose=advice.choose_diameter,
    on_page=OnPage(on_page.of_a_span, adopts=on_page.as_one_span),
    demands=(*_OF_ANY_CABLE, "anchor_normal"),
)
greening_facade = Calculator(
    "greening-facade",
    facade_job.Facade,
    facade_job.FacadeCheck,
    facade.check_facade,
    texts=TEXTS,
    draw=draw_facade,
    example={
        "plant": "Wisteria",
        "spans": [3.5, 3.5, 3.5],
        "place": "Kassel",
        "building_height": 12,
    },
    main=("force", "moment_utilisation", "fixing_utilisation", "utilisation"),
    questions=job.QUESTIONS | {"insulation": facade_job.insulations},
    advise=advice.for_brackets,
    conditions=("single_and_pruned",),
    table="tables/greening-cables/",
    items=order.facade_items,
    specifying=Specifying(lambda _: "facade", order.facade_size, order.facade_works),
    from_project=_ON_A_WALL,
    choose=advice.choose_diameter,
    on_page=OnPage(on_page.over_brackets, on_page.wants, on_page.as_spans),
    demands=(*_OF_ANY_CABLE, *_ON_BRACKETS, "fixing_tension", "fixing_shear"),
)
greening_wall = Calculator(
    "greening-wall",
    wall_job.Wall,
    wall_job.WallCheck,
    update_wrapper(partial(wall.check_wall, greening_facade), wall.check_wall),
    texts=TEXTS,
    draw=draw_wall,
    example={
        **greening_facade.example,
        "wall_length": 18,
        "building_depth": 14,
        "foot": 0.3,
        "windows": [
            {"left": 2, "bottom": 4.5, "width": 1.5, "height": 1.4}
            | {"bays": 4, "bay_step": 4.2, "storeys": 2, "storey_step": 3.5},
            {"left": 6.2, "bottom": 0, "width": 1.5, "height": 2.2},
        ],
    },
    main=("cables", "corner_diameter", "middle_diameter", *greening_facade.main[1:]),
    questions={"stiffness": job.stiffnesses, "insulation": facade_job.insulations},
    advise=advice.for_a_wall,
    conditions=(*greening_facade.conditions, "plain_box"),
    table="tables/greening-cables/",
    items=order.wall_items,
    specifying=Specifying(lambda _: "wall", order.wall_size, order.wall_works),
    for_installer=ForInstaller(setting_out.plans, order.wall_order, setting_out.points),
    from_project=_ON_A_WALL._replace(of_wall="windows"),
    demands=(*greening_facade.demands, "corner_cables"),
    on_page=OnPage(on_page.of_a_wall, on_page.wants, on_page.as_spans, ["openings"]),
    choose=wall.choose_diameters,
    draw_together=shared_wall.draw_walls,
    clashes=shared_wall.clashes,
)
