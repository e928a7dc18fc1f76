"""Kinds of load and partial factors."""

from calc.core.calculator import Calculator
from calc.loads import design, design_drawing
from calc.loads.converter import TEXTS, load_conversion

design_load = Calculator(
    "design-load",
    design.Actions,
    design.DesignLoad,
    design.factor_loads,
    texts=TEXTS,
    draw=design_drawing.draw_design,
    example={"permanent": 10, "variable": 4},
    main=("total",),
    conditions=("one_variable_action",),
    table="tables/design-loads/",
)

__all__ = ["TEXTS", "design_load", "load_conversion"]
