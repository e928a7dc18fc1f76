"""A subject that only the tests declare: its inputs and results are rows."""

from calc.core.calculator import Calculator
from calc.core.check.formula import DEFINITION, formula
from calc.core.check.outputs import Record, output_rows
from calc.core.check.sheet import Sheet
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, number, rows
from calc.core.texts import CORE_TEXTS, Texts


@formula("G", "kN", DEFINITION)
def load(g: float, l: float) -> float:
    return g * l


class Shelf(Inputs):
    length: float = number("l", "m", 0.1, 10)
    weight: float = number("g", "kN/m", -5, 5)
    wood: str = choice(("oak", "pine"), default="oak")


class Rack(Inputs):
    shelves: list[Shelf] = rows(Shelf, most=5)
    gaps: list[float] | None = rows(number("a", "m", 0.1, 10), most=8, default=None)
    limit: float = number("F", "kN", 0.1, 100, default=5.0)


class Loaded(Record):
    load: float = output("G", "kN", 2)
    wood: str = output("", "", 0)


class RackLoad(Result):
    load: float = output("G", "kN", 2)
    loaded: list[Loaded] = output_rows(Loaded)
    levels: list[float] | None = output_rows(output("z", "m", 1))


def weigh(rack: Rack, sheet: Sheet) -> RackLoad:
    loaded = []
    for place, shelf in enumerate(rack.shelves, 1):
        row = sheet.row("shelves", place)
        loaded.append(Loaded(load=row.step(load, shelf.weight, shelf.length), wood=shelf.wood))
        row.check("shelf", loaded[-1].load / rack.limit)
    heaviest = max(loaded, key=lambda each: each.load)
    sheet.governs("shelves", loaded.index(heaviest) + 1)
    levels = rack.gaps and [sum(rack.gaps[: index + 1]) for index in range(len(rack.gaps))]
    return RackLoad(load=heaviest.load, loaded=loaded, levels=levels)


rack = Calculator(
    "rack",
    Rack,
    RackLoad,
    weigh,
    texts=Texts(__name__, CORE_TEXTS),
    draw=lambda rack, result, words: [],
    example={"shelves": [{"length": 2, "weight": 0.5}, {"length": 3, "weight": 1}], "gaps": [1, 2]},
    main=("load",),
)
