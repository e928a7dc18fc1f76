from calc.core.calculator import Calculator
from calc.core.fields import Inputs, number
from calc.core.formula import DEFINITION, formula
from calc.core.result import Result, output
from calc.core.sheet import Sheet
from calc.core.texts import CORE_TEXTS, Texts


@formula("G", "kN", DEFINITION)
def load(g: float, A: float) -> float:
    return g * A


class Panel(Inputs):
    weight: float = number("g", "kN/m²", 0.01, 5)
    area: float = number("A", "m²", 0.01, 100)


class PanelWeight(Result):
    load: float = output("G", "kN", 2)


def weigh(panel: Panel, sheet: Sheet) -> PanelWeight:
    return PanelWeight(load=sheet.step(load, panel.weight, panel.area))


panel_weight = Calculator(
    "panel-weight",
    Panel,
    PanelWeight,
    weigh,
    texts=Texts(__name__, CORE_TEXTS),
    draw=lambda panel, result, words: [],
    example={"weight": 0.3, "area": 2},
    main=("load",),
)
