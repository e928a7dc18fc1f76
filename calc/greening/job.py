"""The inputs, questions and results of a greening cable."""

from collections.abc import Mapping
from typing import Any, ClassVar

from calc.core.check.outputs import suggestion
from calc.core.present.result import Result, output
from calc.core.resolve.fields import choice, number, origin, product
from calc.core.resolve.questions import Answer, Question, options
from calc.core.resolve.reading import Reading
from calc.greening import geometry, plants, table
from calc.products import ropes
from calc.wind.building import HEIGHT, PARAPET
from calc.wind.sited import SITE_INPUTS, Sited, country_of
from calc.wind.wall_calculator import WALL_COEFFICIENTS

ICE = 1.35  # on the plants' weight, together with the full wind, as EJOT has it (one source)
TEMPERATURE_RANGE = 30.0  # K either way from the day of tensioning; ours
# Ours, as a share of the span: up to here, the model is at most about 2 % above the exact catenary.
GREATEST_SAG = 0.10
TABLE_COEFFICIENT = 1.0  # The table applies none.

# The symbol, unit and range of a span, a wall's length, and the building behind it.
SPAN = ("L", "m", 0.1, 50)
WALL_LENGTH = ("d_w", "m", geometry.LEAST_SIDE, 1000)
DEPTH = ("b_w", "m", geometry.LEAST_SIDE, 1000)
WALL_ZONES = ("middle", "corner")
_BY_ZONE = {"wall": "zone"}
_ICE, _FROST = ("f_i", "", 1, 3), ("DeltaT", "K", 0, 80)
_IN_FULL = {"basis": ("full", None)}
_OWN_ROPE = ("breaking_load", "stiffness")
_OF_A_ROPE = ("diameter", *_OWN_ROPE, "gamma_r")


class Planted(Sited):
    """What one span, a cable over brackets and a whole wall have in common."""

    height_input: ClassVar[str] = "building_height"

    plant: str | None = plants.plant(default=None, when={"planting": "plant"}, before="place")
    load_class: int | None = choice(
        tuple(table.LOAD_CLASSES), default=None, when={"planting": "class"}, before="place"
    )
    building_height: float | None = number(
        "h", *HEIGHT, default=None, needed_with=(*SITE_INPUTS, "parapet")
    )
    parapet: float | None = number(*PARAPET, default=None)
    diameter: int = choice(
        table.DIAMETERS, symbol="d", unit="mm", default=None, needed_with=_OWN_ROPE, group="rope"
    )
    wall_length: float | None = number(*WALL_LENGTH, default=None, group="wall")
    building_depth: float | None = number(*DEPTH, default=None, group="wall")
    width: float = number("b", "m", 0.05, 5, default=table.WIDTH, group="planting")
    pretension: float = number("P_0", "kN", 0, 30, default=table.PRETENSION, group="rope")
    plant_load: float | None = number("m", "kg/m", 0, 300, default=None, group="planting")
    density: float | None = number("rho", "", 0, 1, default=None, group="planting")
    end_allowance: float | None = number("l_e", "m", 0, 5, default=None, group="rope")
    ice_factor: float = number(*_ICE, default=ICE, group="basis")
    temperature_range: float = number(*_FROST, default=TEMPERATURE_RANGE, group="basis")
    rope_product: str | None = product(
        "rope", {each: each for each in _OF_A_ROPE}, default=None, group="rope"
    )
    breaking_load: float | None = number(
        "F_min", "kN", 0.5, 200, default=None, group="rope", given_for=["diameter"]
    )
    stiffness: float | None = number(
        "EA", "kN", 50, 50_000, default=None, group="rope", given_for=["diameter"]
    )
    gamma_r: float | None = number("gamma_R", "", 0.9, 2, default=None, group="rope")

    @property
    def plant_class(self) -> int:
        return self.load_class or plants.species(self.plant or "").load_class

    @property
    def has_own_rope(self) -> bool:
        return self.breaking_load is not None or self.stiffness is not None

    @property
    def lengths(self) -> tuple[float, ...]:
        """Of its spans, from the foot up."""
        raise NotImplementedError

    @property
    def total_length(self) -> float:
        return round(sum(self.lengths), 9)

    @property
    def slides(self) -> bool:
        return vars(self).get("brackets") == "sliding"

    @property
    def is_vertical(self) -> bool:
        return vars(self).get("direction") != "horizontal"

    @property
    def rise(self) -> float:
        """How far up the wall the planting reaches, in m, as far as that is known."""
        return self.total_length if self.is_vertical else vars(self)["facade_width"] or 0

    @property
    def along(self) -> float:
        """How much of the wall's length it covers, in m, as far as that is known."""
        return (vars(self).get("facade_width") or 0) if self.is_vertical else self.total_length

    @property
    def by_table(self) -> bool:
        return vars(self).get("basis") == "guideline"

    @property
    def greatest_sag(self) -> float:
        return table.GREATEST_SAG if self.by_table else GREATEST_SAG


class OnWall(Planted):
    """One cable, whose place on the wall the user gives."""

    wall_zone: str | None = choice(
        WALL_ZONES, default=None, when=_BY_ZONE, optional=True, before="diameter", group="wall"
    )
    cpe: float | None = number(
        "c_pe", "", -3, 3, default=None, when={"wall": "cpe"}, before="diameter", group="wall"
    )
    cpe_from: str | None = origin(
        "cpe", WALL_COEFFICIENTS, default=None, implied=country_of, signless=True
    )

    @property
    def has_no_coefficient(self) -> bool:
        """A typed cpe of 1 is the table's case, and no place on a wall."""
        return self.cpe is not None and abs(self.cpe) == TABLE_COEFFICIENT and not self.cpe_from

    @property
    def real_job(self) -> dict[str, Any]:
        """On the table's basis: the inputs that make it the real job."""
        changes = {"basis": "full"} | ({"cpe": None} if self.has_no_coefficient else {})
        return changes if self.by_table else {}

    @classmethod
    def complete(cls, reading: Reading) -> Mapping[str, Question]:
        questions = super().complete(reading)
        geometry.refuse_the_impossible(cls(**reading.values))
        return questions


def _wall_zones(job: OnWall) -> list[Answer]:
    return options("wall_zone", WALL_ZONES if geometry.fits_between_corners(job) else ["corner"])


def _wall_lengths(job: OnWall) -> list[Answer]:
    """In some codes, a corner is worse on a wall that is shorter than the building is high."""
    if job.cpe is not None or not (job.code and job.code.corner):
        return []
    return [Answer("long", {"wall_length": round(job.top + job.along, 3)}), Answer("short")]


def _depths(job: OnWall) -> list[Answer]:
    """In a code's own table, a wall is worse with little building behind it."""
    if job.cpe is not None or not (job.code and job.code.wall_table):
        return []
    return [Answer("deep", {"building_depth": job.top}), Answer("narrow")]


def stiffnesses(job: Planted) -> list[Answer]:
    """A stiff rope draws more force, and a soft one sags more. Unanswered, both are assumed."""
    if job.breaking_load is None:
        return []
    return [
        Answer("rope", {"stiffness": ropes.TABLE_ROPES[job.diameter].stiffness}),
        Answer("strand", {"stiffness": float(int(ropes.strand_stiffness(job.diameter)))}),
        Answer("either"),
    ]


_OF_THE_WALL = {"wall_zone": _wall_zones, "wall_length": _wall_lengths, "building_depth": _depths}
# The table knows no wall.
QUESTIONS: dict[str, Any] = {
    name: lambda job, answers=answers: [] if job.by_table else answers(job)
    for name, answers in _OF_THE_WALL.items()
} | {"stiffness": stiffnesses}


class Cable(OnWall):
    """One vertical span, clamped at both ends."""

    length: float = number(*SPAN, before="place")
    ice_factor: float = number(*_ICE, default=ICE, when=_IN_FULL, group="basis")
    temperature_range: float = number(
        *_FROST, default=TEMPERATURE_RANGE, when=_IN_FULL, group="basis"
    )
    basis: str = choice(("full", "guideline"), default=None, group="basis")

    @property
    def lengths(self) -> tuple[float, ...]:
        return (self.length,)

    @classmethod
    def complete(cls, reading: Reading) -> Mapping[str, Question]:
        """A cpe of 1 asks for the table's case, unless ice or frost is given too."""
        values, winter = reading.values, ("ice_factor", "temperature_range")
        if values["basis"] is None:
            is_in_print = cls(**values).has_no_coefficient and reading.given.isdisjoint(winter)
            values |= (
                {"basis": "guideline", **dict.fromkeys(winter)}
                if is_in_print
                else {"basis": "full"}
            )
        return super().complete(reading)


class CableCheck(Result):
    force: float = output("F_d", "kN", 2)
    printed_force: float | None = output("", "kN", 1, compares=True)
    table_force: float = output("", "kN", 2, compares=True)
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
