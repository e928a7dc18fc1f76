"""Cables for facade greening."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.declaration import Siting
from calc.core.texts import Texts
from calc.greening import cable, drawings, facade, facade_job, job
from calc.greening.facade_drawings import draw_facade

TEXTS = Texts(__name__, wind.TEXTS)

greening_cable = Calculator(
    "greening-cable",
    job.Cable,
    job.CableCheck,
    cable.check_cable,
    texts=TEXTS,
    draw=drawings.draw_cable,
    example={"qp": 0.9, "load_class": 3, "diameter": 6, "length": 5},
    main=("force", "utilisation"),
    conditions=("rope_type", "pruned", "anchors_unchecked"),
    table="tables/greening-cables/",
    items=cable.cable_items,
    siting=Siting("building_height"),
    demands=("force", "anchor_top", "anchor_bottom", "anchor_normal"),
)
greening_facade = Calculator(
    "greening-facade",
    facade_job.Facade,
    facade_job.FacadeCheck,
    facade.check_facade,
    texts=TEXTS,
    draw=draw_facade,
    example={"qp": 0.9, "load_class": 3, "diameter": 6, "spans": [3.5, 3.5, 3.5]},
    main=("force", "moment_utilisation", "utilisation"),
    conditions=("rope_type", "pruned", "single_cables"),
    table="tables/greening-cables/",
    items=facade.facade_items,
    siting=Siting("building_height"),
    demands=(
        "force",
        "anchor_top",
        "anchor_bottom",
        "bracket_normal",
        "bracket_along",
        "bracket_moment",
    ),
)
