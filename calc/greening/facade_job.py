"""The inputs and results of one cable over several brackets."""

from collections.abc import Sequence
from typing import Any

from calc.core.fields import choice, number, rows
from calc.core.result import Record, Result, output, output_rows
from calc.greening.job import SPAN, Planted

MOST_SPANS = 50


class Facade(Planted):
    spans: Sequence[float] = rows(number(*SPAN), most=MOST_SPANS)
    brackets: str = choice(("sliding", "clamped"), default="sliding")
    direction: str = choice(("vertical", "horizontal"), default="vertical")
    facade_width: float | None = number("B", "m", 0.05, 1000, default=None)
    stand_off: float | None = number("e_s", "mm", 10, 1500, default=None, group="brackets")
    insulation: float | None = number("t", "mm", 0, 600, default=None, group="brackets")
    moment_resistance: float | None = number(
        "M_Rd", "kNm", 0.005, 50, default=None, group="brackets"
    )
    anchor_stiffness: float | None = number("k", "kN/m", 10, 1e9, default=None, group="brackets")
    stiffness: float | None = number("EA", "kN", 50, 50_000, default=None, group="more")

    @property
    def total_length(self) -> float:
        return round(sum(self.spans), 9)

    @property
    def is_vertical(self) -> bool:
        return self.direction == "vertical"

    @property
    def slides(self) -> bool:
        return self.brackets == "sliding"

    def but(self, **changes: Any) -> "Facade":
        return Facade(**vars(self) | changes)


class Support(Record):
    """Its design values, and then the characteristic ones."""

    position: float = output("s", "m", 2)
    along: float = output("A_d", "kN", 2, kind="derived")
    normal: float = output("N_d", "kN", 2, kind="derived")
    downward: float | None = output("G_d", "kN", 2, kind="derived")
    moment: float | None = output("M_d", "kNm", 2, kind="derived")
    along_k: float = output("A_k", "kN", 2, kind="derived")
    normal_k: float = output("N_k", "kN", 2, kind="derived")
    downward_k: float | None = output("G_k", "kN", 2, kind="derived")
    moment_k: float | None = output("M_k", "kNm", 2, kind="derived")


class FacadeCheck(Result):
    force: float = output("F_d", "kN", 2, kind="derived", group="cable")
    resistance: float = output("F_Rd", "kN", 2, group="cable")
    utilisation: float = output("eta", "", 2, limit=1, group="cable")
    min_diameter: int | None = output("d_min", "mm", 0, kind="derived", group="cable")
    deflection: float = output("f_k", "m", 3, kind="derived", group="cable")
    anchor_top: float = output("A_1", "kN", 2, kind="derived", group="supplier")
    anchor_bottom: float = output("A_2", "kN", 2, kind="derived", group="supplier")
    bracket_normal: float = output("N_d", "kN", 2, kind="derived", group="supplier")
    bracket_along: float | None = output("A_d", "kN", 2, kind="derived", group="supplier")
    bracket_moment: float | None = output("M_d", "kNm", 2, kind="derived", group="supplier")
    moment_utilisation: float | None = output("eta_M", "", 2, limit=1, group="supplier")
    cables: int = output("n", "", 0, group="order")
    cable_length: float = output("", "m", 2, group="order")
    anchor_count: int = output("", "", 0, group="order")
    bracket_count: int = output("", "", 0, group="order")
    supports: list[Support] = output_rows(Support)
