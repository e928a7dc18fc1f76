"""The inputs and results of a greening cable."""

from calc.core.fields import Inputs, choice, number, origin
from calc.core.result import Result, output
from calc.greening import plants, table
from calc.wind.codes import WALL_COEFFICIENTS
from calc.wind.constants import QP
from calc.wind.site import SITE_PRESSURES

# The symbol, unit and range of a span.
SPAN = ("L", "m", 0.1, 50)


class _Planting(Inputs):
    qp: float = number(*QP)
    load_class: int | None = choice(
        tuple(table.LOAD_CLASSES), default=None, when={"planting": "class"}
    )
    plant: str | None = plants.plant(default=None, when={"planting": "plant"}, since="0.2.0")
    diameter: int = choice(table.DIAMETERS, symbol="d", unit="mm")


class Planted(_Planting):
    """What one span and a whole facade have in common."""

    cpe: float = number("c_pe", "", -3, 3, default=1.0, group="more", since="0.2.0")
    width: float = number("b", "m", 0.05, 5, default=table.WIDTH, group="more")
    pretension: float = number("P_0", "kN", 0, 30, default=table.PRETENSION, group="more")
    plant_load: float | None = number("m", "kg/m", 0, 300, default=None, group="more")
    density: float | None = number("rho", "", 0, 1, default=None, group="more")
    breaking_load: float | None = number("F_min", "kN", 0.5, 200, default=None, group="more")
    building_height: float | None = number("h", "m", 0.5, 300, default=None, group="more")
    qp_from: str | None = origin("qp", SITE_PRESSURES, default=None)
    cpe_from: str | None = origin("cpe", WALL_COEFFICIENTS, default=None, since="0.2.0")

    @property
    def plant_class(self) -> int:
        return self.load_class or plants.PLANTS[self.plant or ""].load_class

    @property
    def pressure(self) -> float:
        """What counts as the table's qp."""
        return round(self.qp * abs(self.cpe), 12)


class _Span(_Planting):
    length: float = number(*SPAN)


class Cable(Planted, _Span):
    """One vertical span, clamped at both ends."""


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
