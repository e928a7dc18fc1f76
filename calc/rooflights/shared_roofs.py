"""Several rooflights on the plan of the roof that they share."""

from collections.abc import Mapping
from typing import cast

from calc.core.sheet import Sheet
from calc.core.texts import Words
from calc.rooflights import place
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.plan_drawing import PlanDrawing
from calc.rooflights.zones import Plan

_LONGEST_LABEL = 12


def draw_roofs(fixings: Mapping[str, Fixing], words: Words) -> list[PlanDrawing]:
    """Roofs of the same size and height count as one."""
    drawings: dict[tuple[Plan, float], PlanDrawing] = {}
    for name, fixing in fixings.items():
        light, scrap = cast(Rooflight, fixing.working.job), Sheet()
        height = place.reference_height(light, scrap)
        if located := place.on_plan(light, height, scrap):
            plan, outline = located
            if (plan, height) not in drawings:
                title = words("drawing.shared_roof", height=height)
                drawings[plan, height] = PlanDrawing(title, plan, words)
            label = name[:_LONGEST_LABEL] + ("" if fixing.status == "ok" else " !")
            drawings[plan, height].pin(
                outline, light.length is None, label, "accent" if fixing.status == "ok" else "ink"
            )
    return list(drawings.values())
