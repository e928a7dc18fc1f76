"""The inputs and results of a whole wall of vertical cables."""

from calc.core.check.outputs import Record, output_rows, suggestion
from calc.core.present.result import Result, output
from calc.core.resolve.fields import number
from calc.greening.facade_job import Bracketed, SupportCheck, demand
from calc.greening.job import DEPTH, WALL_LENGTH
from calc.wind.building import HEIGHT


class Wall(Bracketed):
    wall_length: float = number(*WALL_LENGTH, before="diameter")
    building_depth: float = number(*DEPTH, before="diameter")
    building_height: float = number("h", *HEIGHT)
    facade_width: float | None = number("B", "m", 0.05, 1000, default=None, group="planting")
    start: float = number("s_0", "m", 0, 1000, default=0.0, group="planting")

    def diameter_in(self, zone: str) -> int | None:
        """The one for all, or else the one that was chosen for this zone."""
        return self.diameter or vars(self).get("diameters", {}).get(zone)


class Zone(Record):
    """Its forces are design values, each the worst of the load cases."""

    wall_zone: str = output("", "", 0)
    cables: int = output("n", "", 0)
    cpe: float = output("c_pe", "", 2)
    diameter: int = output("d", "mm", 0)
    force: float = output("F_d", "kN", 2, kind="derived")
    utilisation: float = output("eta", "", 2, limit=1)
    deflection: float = output("f_k", "m", 3, kind="derived")
    breaking_load: float = output("F_min", "kN", 1, kind="derived", rounding="up")
    anchor_top: float = demand("A_1", "kN")
    anchor_bottom: float = demand("A_2", "kN")
    bracket_normal: float = demand("N_d", "kN")
    bracket_along: float | None = demand("A_d", "kN")
    bracket_moment: float | None = demand("M_d", "kNm")
    moment_utilisation: float | None = output("eta_M", "", 2, limit=1)
    fixing_tension: float | None = demand("T_d", "kN")
    fixing_shear: float | None = demand("V_d", "kN")
    fixing_utilisation: float | None = output("eta_A", "", 2, limit=1)


class _Cables(Result):
    cables: int = output("n", "", 0, group="cable")
    corner_cables: int = output("n_A", "", 0, group="cable")
    corner_length: float = output("l_A", "m", 2, group="cable")
    corner_diameter: int | None = output("d_A", "mm", 0, group="cable")
    middle_diameter: int | None = output("d_B", "mm", 0, group="cable")
    min_diameter: int | None = suggestion("d_min", "mm", 0, group="cable")
    force: float = output("F_d", "kN", 2, kind="derived", group="cable")
    utilisation: float = output("eta", "", 2, limit=1, group="cable")
    qp: float = output("q_p", "kN/m²", 2, group="cable")


class WallCheck(SupportCheck, _Cables):
    cable_length: float = output("", "m", 2, group="order")
    breaking_load: float = output("F_min", "kN", 1, kind="derived", rounding="up", group="order")
    anchor_count: int = output("", "", 0, group="order")
    bracket_count: int = output("", "", 0, group="order")
    zones: list[Zone] = output_rows(Zone)
