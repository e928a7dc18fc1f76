"""The models against the printed tables and published examples, worked out at each build."""

import math
from functools import cache
from typing import NamedTuple

import calc
from calc.core.texts import Words
from calc.greening import model, table
from calc.rooflights.job import Fixing
from calc.rooflights.tables import SIZES, Printed, Size
from calc.views.chart import Axis, Chart
from sitegen.examples import EXAMPLES
from sitegen.project import TEXTS
from sitegen.tables.greening import cell_anchor
from sitegen.tables.rooflights import size_anchor, size_inputs, size_title

__all__ = ["EXAMPLES", "cell_anchor", "size_anchor", "size_title"]

CABLE_TOLERANCE = 0.05, 0.01  # kN, plus this share of the printed force
PULLOUT_TOLERANCE = 0.01  # kN


class Compared(NamedTuple):
    cell: table.Cell
    printed: float
    computed: float

    @property
    def deviation(self) -> float:
        return self.computed - self.printed


def allowed(printed: float) -> float:
    return CABLE_TOLERANCE[0] + CABLE_TOLERANCE[1] * printed


class CableComparison:
    def __init__(self, forces: dict[table.Cell, float]) -> None:
        self.cells = [
            Compared(cell, printed, force)
            for cell, force in forces.items()
            if (printed := table.FORCES[cell])
        ]
        deviations = [each.deviation for each in self.cells]
        self.low, self.high = min(deviations), max(deviations)
        self.rms = math.sqrt(sum(d * d for d in deviations) / len(deviations))
        self.outside = [each for each in self.cells if abs(each.deviation) > allowed(each.printed)]
        self.over_resistance = [
            each for each in self.cells if each.computed > model.RESISTANCE[each.cell.diameter]
        ]
        self.blanks = [cell for cell in forces if table.FORCES[cell] is None]
        self.passing_blanks = [
            cell for cell in self.blanks if forces[cell] <= model.RESISTANCE[cell.diameter]
        ]

    def chart(self, lang: str) -> Chart:
        words = Words(TEXTS, lang)
        largest = max(each.printed for each in self.cells)
        reach = max(allowed(largest), self.high, -self.low)
        chart = Chart(
            words("checks.plot"),
            Axis(words("checks.printed_axis"), largest),
            Axis(words("checks.deviation_axis"), reach, -reach),
            words,
        )
        for sign in (1, -1):
            chart.curve(
                [(force, sign * allowed(force)) for force in (0, largest)], "load", 1, "5 3"
            )
        chart.dots([chart.at((each.printed, each.deviation)) for each in self.cells], 1.2, "accent")
        chart.key(
            words("checks.tolerance", fixed=CABLE_TOLERANCE[0], share=100 * CABLE_TOLERANCE[1]),
            "load",
            "5 3",
        )
        return chart


@cache
def fitted_model() -> CableComparison:
    cells = map(table.Cell._make, table.FORCES)
    return CableComparison({cell: calc.greening_cable(**cell._asdict()).force for cell in cells})


@cache
def catenary() -> CableComparison:
    """The same cables and loads, solved exactly. It shares only the fitted stiffness."""
    forces = {}
    for cell in map(table.Cell._make, table.FORCES):
        loaded = calc.greening_cable(**cell._asdict())
        forces[cell] = calc.cable_span(
            span=0,
            rise=cell.length,
            stiffness=loaded.step_value("stiffness"),
            pretension=table.PRETENSION,
            vertical_load=loaded.step_value("plant_weight"),
            wind_load=loaded.wind_load,
        ).force
    return CableComparison(forces)


class Screwed(NamedTuple):
    size: Size
    spacing: int
    printed: Printed
    fixing: Fixing

    @property
    def same_count(self) -> bool:
        return self.fixing.screws == self.printed.screws

    @property
    def close_force(self) -> bool:
        return abs(self.fixing.pullout - self.printed.pullout) <= PULLOUT_TOLERANCE

    @property
    def rounds_to_print(self) -> bool:
        return round(self.fixing.pullout, 2) == self.printed.pullout


@cache
def rooflights() -> list[Screwed]:
    return [
        Screwed(size, spacing, printed, calc.rooflight_fixing.run(size_inputs(size, spacing)))
        for size in SIZES
        for spacing, printed in size.printed.items()
    ]
