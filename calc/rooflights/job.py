"""The inputs and results of a rooflight's fixing."""

from calc.core.fields import Inputs, choice, number, origin
from calc.core.result import Result, output
from calc.rooflights.screws import GREATEST_SPACING, LEAST_SPACING
from calc.rooflights.suction import ROOF_ZONES
from calc.rooflights.tables import SUBSTRATES
from calc.rooflights.zones import HEIGHT, SIDE
from calc.wind import places
from calc.wind.constants import GAMMA_Q, QP
from calc.wind.gazetteer import GERMANY
from calc.wind.germany import ALTITUDE, REGIONS, ZONES
from calc.wind.site import SITE_PRESSURES

_BY_ZONE = {"wind": "zone"}
_ON_PLAN = {"spot": "plan"}
_BY_EUROCODE = {"basis": "eurocode"}


class Rooflight(Inputs):
    shape: str = choice(
        ("rectangular", "round"), default="rectangular", synonyms={"square": "rectangular"}
    )
    width: float = number("a", "cm", 20, 500)
    length: float | None = number(
        "b", "cm", 20, 10_000, default=None, when={"shape": "rectangular"}
    )
    spacing: float = number("e_2", "mm", LEAST_SPACING, 1000, default=float(GREATEST_SPACING))
    place: str | None = places.place(GERMANY, default=None, when=_BY_ZONE)
    zone: int | None = choice(ZONES, default=None, when=_BY_ZONE)
    region: str = choice(REGIONS, default="inland", when=_BY_ZONE)
    qp: float | None = number(*QP, default=None, when={"wind": "pressure"})
    height: float = number("h", *HEIGHT)
    substrate: str | None = choice(SUBSTRATES, default=None)
    resistance: float | None = number("F_Rd", "kN", 0.001, 30, default=None)
    basis: str = choice(("guideline", "eurocode"), default="guideline", since="0.2.0")
    roof_zone: str = choice(ROOF_ZONES, default="H", when={"spot": "zone"}, group="roof")
    roof_width: float | None = number("B", *SIDE, default=None, when=_ON_PLAN, group="roof")
    roof_length: float | None = number("L", *SIDE, default=None, when=_ON_PLAN, group="roof")
    x: float | None = number("x", "m", 0, SIDE[2], default=None, when=_ON_PLAN, group="roof")
    y: float | None = number("y", "m", 0, SIDE[2], default=None, when=_ON_PLAN, group="roof")
    parapet: float | None = number("h_p", "m", 0, 5, default=None, group="roof")
    openings: str = choice(("closed", "unknown", "large"), default="closed", group="inside")
    cpi: float | None = number("c_pi", "", -1.5, 1.5, default=None, group="inside")
    altitude: float | None = number(
        *ALTITUDE, default=None, when=_BY_ZONE, optional=True, group="more", since="0.2.0"
    )
    gamma_q: float | None = number(
        "gamma_Q", "", 1, 3, default=GAMMA_Q, when=_BY_EUROCODE, group="more", since="0.2.0"
    )
    qp_from: str | None = origin("qp", SITE_PRESSURES, default=None)


class Fixing(Result):
    screws: int = output("n", "", 0)
    printed_screws: int | None = output("", "", 0, kind="printed")
    screws_width: int | None = output("n_a", "", 0)
    screws_length: int | None = output("n_b", "", 0)
    pullout: float = output("F_t_d", "kN", 3)
    printed_pullout: float | None = output("", "kN", 2, kind="printed")
    line_uplift: float | None = output("w_d", "kN/m", 2, since="0.2.0")
    utilisation: float | None = output("eta", "", 2, limit=1)
    required_screws: int | None = output("", "", 0, kind="derived")
    required_spacing: int | None = output("", "mm", 0, kind="derived")
    roof_zone: str = output("", "", 0)
    zone: int | None = output("", "", 0, since="0.2.0")
    qp: float = output("q_p", "kN/m²", 2)
    cpe: float = output("c_pe", "", 2)
    uplift: float = output("F_d", "kN", 2)
