"""The fitted model and the exact catenary against the printed table, worked out at each build."""

import math
from functools import cache
from statistics import fmean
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
_STATED = {"fixed": CABLE_TOLERANCE[0], "share": 100 * CABLE_TOLERANCE[1]}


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
        self._forces = forces
        self.cells = [Compared(c, p, forces[c]) for c in forces if (p := table.FORCES[c])]
        self.outside = [each for each in self.cells if abs(each.deviation) > allowed(each.printed)]

    def findings(self, lang: str) -> Findings:
        words, forces = Words(page_texts("calc.greening"), lang), self._forces

        def linked(cell: table.CableCase) -> Finding:
            force, page = table.FORCES[cell], f"tables/greening-cables/#{cell_anchor(*cell)}"
            rest = words("checks.against", computed=forces[cell], printed=force) if force else ""
            return Finding("", words("checks.cell", **cell._asdict()), page, rest)

        failing = [cell for cell in forces if forces[cell] > TABLE_ROPES[cell.diameter].resistance]
        blanks = [cell for cell in forces if table.FORCES[cell] is None]
        exceptions = {
            "outside": [each.cell for each in self.outside],
            "over_resistance": [cell for cell in failing if cell not in blanks],
            "passing_blank": [cell for cell in blanks if cell not in failing],
        }
        off = [each.deviation for each in self.cells]
        rms = math.sqrt(fmean(each**2 for each in off))
        summary = [
            words("checks.forces", within=len(off) - len(self.outside), all=len(off), **_STATED),
            words("checks.spread", low=min(off), high=max(off), rms=rms),
            words("checks.blanks", failing=len({*blanks} & {*failing}), all=len(blanks)),
        ]
        listed = {
            words(f"checks.{key}", count=len(cells)): list(map(linked, cells))
            for key, cells in exceptions.items()
        }
        return Findings(list(map(Finding, summary)), self._chart(words), listed)

    def _chart(self, words: Words) -> Chart:
        largest = max(each.printed for each in self.cells)
        reach = max(allowed(largest), *(abs(each.deviation) for each in self.cells))
        across = Axis(words("checks.printed_axis"), largest)
        up = Axis(words("checks.deviation_axis"), reach, -reach)
        chart = Chart(words("checks.plot"), across, up, words)
        for sign in (1, -1):
            chart.curve([(each, sign * allowed(each)) for each in (0, largest)], "load", 1, "5 3")
        chart.dots([chart.at((each.printed, each.deviation)) for each in self.cells], 1.2, "accent")
        chart.key(words("checks.tolerance", **_STATED), "load", "5 3")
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
