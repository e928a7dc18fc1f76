"""The inputs and results of a whole wall of vertical cables."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.check.outputs import Record, output_rows, suggestion
from calc.core.present.result import Result, output
from calc.core.resolve.fields import number, rows
from calc.core.resolve.questions import Question
from calc.core.resolve.reading import Reading
from calc.greening.facade_job import Bracketed, FacadeCheck, SupportCheck, demand
from calc.greening.job import DEPTH, WALL_LENGTH
from calc.greening.openings import MOST_OPENINGS, Opening, Window, openings_of, remarks_on
from calc.wind.building import HEIGHT

EDGE_DISTANCE = 0.15  # m; ours


class Wall(Bracketed):
    wall_length: float = number(*WALL_LENGTH, before="diameter")
    building_depth: float = number(*DEPTH, before="diameter")
    building_height: float = number("h", *HEIGHT)
    facade_width: float | None = number("B", "m", 0.05, 1000, default=None, group="planting")
    start: float = number("s_0", "m", 0, 1000, default=0.0, group="planting")
    foot: float = number("z_0", "m", 0, 300, default=0.0, group="openings")
    edge_distance: float = number("c", "m", 0, 2, default=EDGE_DISTANCE, group="openings")
    windows: Sequence[Window] | Sequence[dict[str, float]] | None = rows(
        Window, least=0, most=MOST_OPENINGS, default=None, group="openings"
    )

    @classmethod
    def complete(cls, reading: Reading) -> Mapping[str, Question]:
        questions, values = super().complete(reading), reading.values
        if not values["windows"]:
            values["windows"] = None
            reading.given.discard("windows")
        wall = cls(**values)
        found = tuple(openings_of(values["windows"] or (), wall.wall_length, wall.top))
        values["each_opening"] = found
        reading.remarks += remarks_on(values["windows"] or (), found)
        return questions

    @property
    def openings(self) -> tuple[Opening, ...]:
        return tuple(vars(self)["each_opening"])

    @property
    def planted_width(self) -> float:
        return self.facade_width or self.wall_length - self.start

    @property
    def reach(self) -> float:
        """The height of the top anchors."""
        return round(self.foot + self.total_length, 9)

    def diameter_in(self, zone: str) -> int | None:
        """The one for all, or else the one that was chosen for this zone."""
        return self.diameter or vars(self).get("diameters", {}).get(zone)


class Zone(Record):
    """Its forces are design values, each the worst of its pieces and of the load cases."""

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


class KindOfPiece(Record):
    """Pieces with the same spans, in the same zone."""

    wall_zone: str = output("", "", 0)
    spans: list[float] = output("L", "m", 3)
    cables: int = output("n", "", 0)
    force: float = output("F_d", "kN", 2, kind="derived")
    utilisation: float = output("eta", "", 2, limit=1)
    anchor_top: float = demand("A_1", "kN")
    anchor_bottom: float = demand("A_2", "kN")
    bracket_normal: float = demand("N_d", "kN")
    bracket_moment: float | None = demand("M_d", "kNm")


class FixingPoint(Record):
    """The axis of one support, from the wall's left end and from the ground."""

    cable: int = output("", "", 0)
    x: float = output("x", "m", 3)
    z: float = output("z", "m", 3)
    kind: str = output("", "", 0)


class Pieces(NamedTuple):
    """All of one kind, and the check of one of them."""

    zone: str
    number: int
    check: FacadeCheck


class _Cables(Result):
    cables: int = output("n", "", 0, group="cable")
    corner_cables: int = output("n_A", "", 0, group="cable")
    corner_length: float = output("l_A", "m", 2, group="cable")
    corner_diameter: int | None = output("d_A", "mm", 0, group="cable")
    middle_diameter: int | None = output("d_B", "mm", 0, group="cable")
    min_diameter: int | None = suggestion("d_min", "mm", 0, group="cable")
    force: float = output("F_d", "kN", 2, kind="derived", group="cable")
    utilisation: float = output("eta", "", 2, limit=1, group="cable")
    deflection: float = output("f_k", "m", 3, kind="derived", group="cable")
    qp: float = output("q_p", "kN/m²", 2, group="cable")


class WallCheck(SupportCheck, _Cables):
    cable_length: float = output("", "m", 2, group="order")
    breaking_load: float = output("F_min", "kN", 1, kind="derived", rounding="up", group="order")
    anchor_count: int = output("", "", 0, group="order")
    bracket_count: int = output("", "", 0, group="order")
    zones: list[Zone] = output_rows(Zone)
    kinds: list[KindOfPiece] | None = output_rows(KindOfPiece)
    fixing_points: list[FixingPoint] | None = output_rows(
        FixingPoint, is_a_file=True, group="order"
    )
    # No results, but what the order and the drawings are made from.
    pieces: Sequence[Pieces]
    layout: Any
