"""The inputs and results of a greening cable."""

from calc.core.fields import Inputs, choice, number, origin
from calc.core.result import Result, output
from calc.greening import table
from calc.wind.constants import QP
from calc.wind.site import SITE_PRESSURES


class Cable(Inputs):
    qp: float = number(*QP)
    load_class: int = choice(tuple(table.LOAD_CLASSES))
    diameter: int = choice(table.DIAMETERS, symbol="d", unit="mm")
    length: float = number("L", "m", 0.1, 50)
    cpe: float = number("c_pe", "", -3, 3, default=1.0, group="more", since="0.2.0")
    width: float = number("b", "m", 0.05, 5, default=table.WIDTH, group="more")
    pretension: float = number("P_0", "kN", 0, 30, default=table.PRETENSION, group="more")
    plant_load: float | None = number("m", "kg/m", 0, 300, default=None, group="more")
    density: float | None = number("rho", "", 0, 1, default=None, group="more")
    breaking_load: float | None = number("F_min", "kN", 0.5, 200, default=None, group="more")
    building_height: float | None = number("h", "m", 0.5, 300, default=None, group="more")
    qp_from: str | None = origin("qp", SITE_PRESSURES, default=None)

    @property
    def pressure(self) -> float:
        """What counts as the table's qp."""
        return round(self.qp * abs(self.cpe), 12)


class CableCheck(Result):
    force: float = output("F_d", "kN", 2)
    printed_force: float | None = output("", "kN", 1)
    resistance: float = output("F_Rd", "kN", 2)
    utilisation: float = output("eta", "", 2, limit=1)
    max_length: float | None = output("L_max", "m", 2, rounding="down")
    min_diameter: int | None = output("d_min", "mm", 0, kind="derived")
    anchor_normal: float = output("A_n", "kN", 2)
    anchor_top: float = output("A_1", "kN", 2)
    anchor_bottom: float = output("A_2", "kN", 2)
    wind_load: float = output("w_d", "kN/m", 3)
    sag: float = output("f", "m", 3)
