"""The fitted model and the exact catenary against the printed table, worked out at each build."""

import math
from functools import cache
from typing import NamedTuple

from calc.cables import cable_span
from calc.core.texts import Words
from calc.greening import greening_cable, table
from calc.greening.handbook.tables import cell_anchor
from calc.greening.job import CableCheck
from calc.products.ropes import TABLE_ROPES
from calc.views.chart import Axis, Chart
from calc.views.subject import Finding, Findings
from calc.views.tables import page_texts

CABLE_TOLERANCE = 0.05, 0.01  # kN, plus this share of the printed force


class Compared(NamedTuple):
    cell: table.CableCase
    printed: float
    computed: float

    @property
    def deviation(self) -> float:
        return self.computed - self.printed


def allowed(printed: float) -> float:
    return CABLE_TOLERANCE[0] + CABLE_TOLERANCE[1] * printed


class CableComparison:
    def __init__(self, forces: dict[table.CableCase, float]) -> None:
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
            each
            for each in self.cells
            if each.computed > TABLE_ROPES[each.cell.diameter].resistance
        ]
        self.blanks = [cell for cell in forces if table.FORCES[cell] is None]
        self.passing_blanks = [
            cell for cell in self.blanks if forces[cell] <= TABLE_ROPES[cell.diameter].resistance
        ]

    def findings(self, lang: str) -> Findings:
        words = Words(page_texts("calc.greening"), lang)

        def linked(cell: table.CableCase, rest: str = "") -> Finding:
            page = f"tables/greening-cables/#{cell_anchor(*cell)}"
            return Finding("", words("checks.cell", **cell._asdict()), page, rest)

        def against(each: Compared) -> Finding:
            rest = words("checks.against", computed=each.computed, printed=each.printed)
            return linked(each.cell, rest)

        fixed, share = CABLE_TOLERANCE
        cells, blanks = len(self.cells), len(self.blanks)
        met = cells - len(self.outside)
        summary = [
            words("checks.forces", within=met, all=cells, fixed=fixed, share=100 * share),
            words("checks.spread", low=self.low, high=self.high, rms=self.rms),
            words("checks.blanks", failing=blanks - len(self.passing_blanks), all=blanks),
        ]
        exceptions = {
            "outside": list(map(against, self.outside)),
            "over_resistance": list(map(against, self.over_resistance)),
            "passing_blank": list(map(linked, self.passing_blanks)),
        }
        return Findings(
            list(map(Finding, summary)),
            self._chart(words),
            {words(f"checks.{key}", count=len(each)): each for key, each in exceptions.items()},
        )

    def _chart(self, words: Words) -> Chart:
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
def _every_cell() -> dict[table.CableCase, CableCheck]:
    cells = map(table.CableCase._make, table.FORCES)
    return {cell: greening_cable(**cell._asdict(), basis="guideline") for cell in cells}


@cache
def fitted_model() -> CableComparison:
    return CableComparison({cell: each.force for cell, each in _every_cell().items()})


@cache
def catenary() -> CableComparison:
    """The same cables and loads, solved exactly. It shares only the fitted stiffness."""
    forces = {}
    for cell, loaded in _every_cell().items():
        forces[cell] = cable_span(
            span=0,
            rise=cell.length,
            stiffness=loaded.step_value("stiffness"),
            pretension=table.PRETENSION,
            vertical_load=loaded.step_value("load_cases.1.plant_weight"),
            wind_load=loaded.wind_load,
            loads="design",
        ).force
    return CableComparison(forces)
