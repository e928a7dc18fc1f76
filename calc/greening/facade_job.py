"""The inputs and results of one cable over several brackets."""

from collections.abc import Sequence
from typing import Any

from calc.core.check.outputs import Record, output_rows, suggestion
from calc.core.present.result import Result, output
from calc.core.resolve.fields import choice, number, product, rows
from calc.core.resolve.questions import Answer
from calc.greening.job import SPAN, OnWall, Planted

MOST_SPANS = 50

BAR = ("D", "mm", 6, 200)
STAND_OFF = ("e_s", "mm", 10, 1500)
_TUBE, _STRENGTH = ("t_w", "mm", 0.5, 100), ("f_y", "N/mm²", 100, 1000)
_MOMENT = ("M_Rd", "kNm", 0.005, 50)
# The inputs that describe the end anchors, and the brackets between them if those differ.
ENDS = {each: f"bracket_{each}" for each in ("strength", "diameter", "wall")}
ENDS |= {"moment": "moment_resistance"}
BETWEEN = {each: f"between_{each}" for each in ENDS} | {"moment": "between_moment_resistance"}
_ANCHOR_RESISTANCES = ("anchor_tension_resistance", "anchor_shear_resistance")
_OF_AN_ANCHOR = {name: name for name in ("anchor_spacing", *_ANCHOR_RESISTANCES)}
NEED_A_LEVER = (*ENDS.values(), *BETWEEN.values(), *_OF_AN_ANCHOR)


def _of_a_bracket(
    switch: str, way: str, measure: tuple[str, str, float, float], **more: Any
) -> Any:
    """The end anchors and the brackets between them are each a maker's part, or a bar."""
    group = "between" if switch == "between" else "brackets"
    return number(*measure, default=None, optional=True, when={switch: way}, group=group, **more)


class Bracketed(Planted):
    """A cable over several brackets, wherever it is on the wall."""

    spans: Sequence[float] = rows(number(*SPAN), most=MOST_SPANS, before="place")
    brackets: str = choice(("sliding", "clamped"), default="sliding")
    stand_off: float | None = number(
        *STAND_OFF, default=None, needed_with=NEED_A_LEVER, group="brackets"
    )
    insulation: float | None = number("t", "mm", 0, 600, default=None, group="brackets")
    bracket_product: str | None = product(
        "bracket", ENDS | {"stiffness": "anchor_stiffness"}, default=None, group="brackets"
    )
    moment_resistance: float | None = _of_a_bracket("support", "maker", _MOMENT)
    bracket_strength: float | None = _of_a_bracket(
        "support", "bar", _STRENGTH, needed_with=["bracket_diameter"]
    )
    bracket_diameter: float | None = _of_a_bracket(
        "support", "bar", BAR, needed_with=["bracket_wall"]
    )
    bracket_wall: float | None = _of_a_bracket("support", "bar", _TUBE)
    anchor_stiffness: float | None = number(
        "k", "kN/m", 10, 1e9, default=None, group="brackets", given_for=["support", *ENDS.values()]
    )
    between_product: str | None = product("bracket", BETWEEN, default=None, group="between")
    between_moment_resistance: float | None = _of_a_bracket("between", "maker", _MOMENT)
    between_strength: float | None = _of_a_bracket(
        "between", "bar", _STRENGTH, needed_with=["between_diameter"]
    )
    between_diameter: float | None = _of_a_bracket(
        "between", "bar", BAR, needed_with=["between_wall", "between_strength"]
    )
    between_wall: float | None = _of_a_bracket("between", "bar", _TUBE)
    anchor_product: str | None = product("anchor", _OF_AN_ANCHOR, default=None, group="plate")
    anchor_spacing: float | None = number(
        "s", "mm", 30, 1000, default=None, needed_with=_ANCHOR_RESISTANCES, group="plate"
    )
    anchor_tension_resistance: float | None = number(
        "N_Rd", "kN", 0.05, 300, default=None, needed_with=_ANCHOR_RESISTANCES, group="plate"
    )
    anchor_shear_resistance: float | None = number(
        "V_Rd", "kN", 0.05, 300, default=None, needed_with=_ANCHOR_RESISTANCES, group="plate"
    )

    @property
    def lengths(self) -> tuple[float, ...]:
        return tuple(self.spans)


class Facade(Bracketed, OnWall):
    facade_width: float | None = number(
        "B", "m", 0.05, 1000, default=None, before="stand_off", group="planting"
    )
    direction: str = choice(("vertical", "horizontal"), default="vertical", group="planting")


def insulations(job: Bracketed) -> list[Answer]:
    """No thickness is the worst, so without an answer no bracket is checked."""
    return [Answer("none", {"insulation": 0.0}), Answer("unknown")] if job.stand_off else []


def demand(symbol: str, unit: str, group: str = "") -> Any:
    """A force that a supplier must meet."""
    return output(symbol, unit, 2, kind="derived", rounding="up", group=group)


def _ours(symbol: str, unit: str, decimals: int, **more: Any) -> Any:
    return output(symbol, unit, decimals, kind="derived", group="supports", **more)


class Support(Record):
    """Its design values, and then the characteristic ones. Each is the worst of the load cases."""

    position: float = output("s", "m", 2)
    load_case: str = output("", "", 0, kind="derived")
    along: float = demand("A_d", "kN")
    normal: float = demand("N_d", "kN")
    downward: float | None = demand("G_d", "kN")
    moment: float | None = demand("M_d", "kNm")
    along_k: float = demand("A_k", "kN")
    normal_k: float = demand("N_k", "kN")
    downward_k: float | None = demand("G_k", "kN")
    moment_k: float | None = demand("M_k", "kNm")


class CaseResult(Record):
    load_case: str = output("", "", 0, kind="derived")
    force: float = output("F_d", "kN", 2, kind="derived")
    anchor_top: float = demand("A_1", "kN")
    anchor_bottom: float = demand("A_2", "kN")


class SupportCheck(Result):
    """What a cable and a wall both say of their supports."""

    anchor_top: float = demand("A_1", "kN", "supplier")
    anchor_bottom: float = demand("A_2", "kN", "supplier")
    bracket_normal: float = demand("N_d", "kN", "supplier")
    bracket_along: float | None = demand("A_d", "kN", "supplier")
    bracket_moment: float | None = demand("M_d", "kNm", "supplier")
    bracket_resistance: float | None = _ours("M_Rd", "kNm", 3, rounding="down")
    bracket_stiffness: float | None = _ours("k", "kN/m", 0)
    moment_utilisation: float | None = _ours("eta_M", "", 2, limit=1)
    min_bracket_diameter: int | None = suggestion("D_min", "mm", 0, group="supports")
    min_stand_off: int | None = suggestion("e_min", "mm", 0, group="supports")
    between_moment: float | None = demand("M_d", "kNm", "supports")
    between_resistance: float | None = _ours("M_Rd", "kNm", 3, rounding="down")
    between_utilisation: float | None = _ours("eta_M", "", 2, limit=1)
    min_between_diameter: int | None = suggestion("D_min", "mm", 0, group="supports")
    fixing_tension: float | None = demand("T_d", "kN", "supports")
    fixing_shear: float | None = demand("V_d", "kN", "supports")
    fixing_utilisation: float | None = _ours("eta_A", "", 2, limit=1)


class _CableResults(Result):
    force: float = output("F_d", "kN", 2, kind="derived", group="cable")
    resistance: float = output("F_Rd", "kN", 2, group="cable")
    utilisation: float = output("eta", "", 2, limit=1, group="cable")
    diameter: int = output("d", "mm", 0, group="cable")
    min_diameter: int | None = suggestion("d_min", "mm", 0, group="cable")
    deflection: float = output("f_k", "m", 3, kind="derived", group="cable")
    qp: float = output("q_p", "kN/m²", 2, group="cable")
    cpe: float = output("c_pe", "", 2, group="cable")


class FacadeCheck(SupportCheck, _CableResults):
    cables: int = output("n", "", 0, group="order")
    cable_length: float = output("", "m", 2, group="order")
    breaking_load: float = output("F_min", "kN", 1, kind="derived", rounding="up", group="order")
    anchor_count: int = output("", "", 0, group="order")
    bracket_count: int = output("", "", 0, group="order")
    supports: list[Support] = output_rows(Support)
    load_cases: list[CaseResult] = output_rows(CaseResult)
