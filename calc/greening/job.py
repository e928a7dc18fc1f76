"""The inputs, questions and results of a greening cable."""

from collections.abc import Callable, Mapping
from typing import ClassVar

from calc.core.check.result import Result, output, suggestion
from calc.core.resolve.fields import choice, number, origin, product
from calc.core.resolve.questions import Answer, Question, options
from calc.greening import plants, table
from calc.products import ropes
from calc.wind.site import Site, country_of
from calc.wind.sited import SITE_INPUTS, Sited
from calc.wind.wall_calculator import WALL_COEFFICIENTS

# The symbol, unit and range of a span, a wall's length, and the building behind it.
SPAN = ("L", "m", 0.1, 50)
WALL_LENGTH = ("d_w", "m", 0.5, 1000)
DEPTH = ("b_w", "m", 0.5, 1000)
WALL_ZONES = ("middle", "corner")
_BY_ZONE = {"wall": "zone"}


_OWN_ROPE = ("breaking_load", "stiffness")
_OF_A_ROPE = ("diameter", *_OWN_ROPE, "gamma_r")


class Planted(Sited):
    """What one span, a cable over brackets and a whole wall have in common."""

    HEIGHT: ClassVar[str] = "building_height"

    plant: str | None = plants.plant(default=None, when={"planting": "plant"}, before="place")
    load_class: int | None = choice(
        tuple(table.LOAD_CLASSES), default=None, when={"planting": "class"}, before="place"
    )
    building_height: float | None = number(
        "h", "m", 0.5, 300, default=None, needed_with=SITE_INPUTS
    )
    diameter: int = choice(
        table.DIAMETERS, symbol="d", unit="mm", default=None, needed_with=_OWN_ROPE
    )
    wall_length: float | None = number(*WALL_LENGTH, default=None, optional=True, group="more")
    building_depth: float | None = number(*DEPTH, default=None, optional=True, group="more")
    width: float = number("b", "m", 0.05, 5, default=table.WIDTH, group="more")
    pretension: float = number("P_0", "kN", 0, 30, default=table.PRETENSION, group="more")
    plant_load: float | None = number("m", "kg/m", 0, 300, default=None, group="more")
    density: float | None = number("rho", "", 0, 1, default=None, group="more")
    end_allowance: float | None = number("l_e", "m", 0, 5, default=None, group="more")
    rope_product: str | None = product(
        "rope", {each: each for each in _OF_A_ROPE}, default=None, group="rope"
    )
    breaking_load: float | None = number("F_min", "kN", 0.5, 200, default=None, group="rope")
    stiffness: float | None = number("EA", "kN", 50, 50_000, default=None, group="rope")
    gamma_r: float | None = number("gamma_R", "", 0.9, 2, default=None, group="rope")

    @property
    def plant_class(self) -> int:
        return self.load_class or plants.species(self.plant or "").load_class

    @property
    def has_own_rope(self) -> bool:
        return self.breaking_load is not None or self.stiffness is not None

    @property
    def rise(self) -> float:
        """How far its cable runs upwards, in m."""
        raise NotImplementedError

    @property
    def top(self) -> float:
        return max(self.building_height or 0, self.rise)


class OnWall(Planted):
    """One cable, whose place on the wall the user gives."""

    wall_zone: str | None = choice(
        WALL_ZONES, default=None, when=_BY_ZONE, optional=True, before="diameter"
    )
    cpe: float | None = number(
        "c_pe", "", -3, 3, default=None, when={"wall": "cpe"}, before="diameter"
    )
    cpe_from: str | None = origin(
        "cpe", WALL_COEFFICIENTS, default=None, implied=country_of, signless=True
    )


def thinnest(passes: Callable[[int], bool]) -> int:
    """Or the thickest, if no cable passes."""
    return next(filter(passes, table.DIAMETERS[:-1]), table.DIAMETERS[-1])


def choose_diameter(job: Planted, passes: Callable[..., bool]) -> dict[str, int]:
    return {} if job.diameter else {"diameter": thinnest(lambda d: passes(diameter=d))}


def wall_zones(job: Planted, origins: object) -> list[Answer]:
    return options("wall_zone", WALL_ZONES)


def _wall_lengths(job: OnWall, origins: Mapping[str, Result]) -> list[Answer]:
    """In some codes, a corner is worse on a wall that is shorter than the building is high."""
    if job.cpe is not None or "qp" not in origins or not Site.of(origins["qp"]).code.corner:
        return []
    height = max(job.building_height or 0, origins["qp"].working.values["height"], 0.5)
    return [Answer("long", {"wall_length": height}), Answer("short")]


def _depths(job: OnWall, origins: Mapping[str, Result]) -> list[Answer]:
    """In a code's own table, a wall is worse with little building behind it."""
    if job.cpe is not None or "qp" not in origins or not Site.of(origins["qp"]).code.wall_table:
        return []
    height = max(job.top, origins["qp"].working.values["height"], DEPTH[2])
    return [Answer("deep", {"building_depth": height}), Answer("narrow")]


def _stiffnesses(job: Planted, origins: object) -> list[Answer]:
    """A stiff rope draws more force, and a soft one sags more. Unanswered, both are assumed."""
    if job.breaking_load is None:
        return []
    return [
        Answer("rope", {"stiffness": ropes.TABLE_ROPES[job.diameter].stiffness}),
        Answer("strand", {"stiffness": float(int(ropes.strand_stiffness(job.diameter)))}),
        Answer("either"),
    ]


PLAN_QUESTIONS = [Question("wall_length", _wall_lengths), Question("building_depth", _depths)]
STIFFNESS = Question("stiffness", _stiffnesses)
CABLE_QUESTIONS = [
    Question("wall_zone", lambda *job: [Answer("table"), *wall_zones(*job)], shown="table"),
    *PLAN_QUESTIONS,
    STIFFNESS,
]


class Cable(OnWall):
    """One vertical span, clamped at both ends."""

    length: float = number(*SPAN, before="place")

    @property
    def rise(self) -> float:
        return self.length


class CableCheck(Result):
    force: float = output("F_d", "kN", 2)
    printed_force: float | None = output("", "kN", 1, compares=True)
    resistance: float = output("F_Rd", "kN", 2)
    utilisation: float = output("eta", "", 2, limit=1)
    max_length: float | None = suggestion("L_max", "m", 2, rounding="down")
    diameter: int = output("d", "mm", 0)
    min_diameter: int | None = suggestion("d_min", "mm", 0)
    breaking_load: float = output("F_min", "kN", 1, kind="derived", rounding="up")
    anchor_normal: float = output("A_n", "kN", 2, rounding="up")
    anchor_top: float = output("A_1", "kN", 2, rounding="up")
    anchor_bottom: float = output("A_2", "kN", 2, rounding="up")
    qp: float = output("q_p", "kN/m²", 2)
    cpe: float = output("c_pe", "", 2)
    wind_load: float = output("w_d", "kN/m", 3)
    sag: float = output("f", "m", 3)
