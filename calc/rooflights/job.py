"""The inputs and results of a rooflight's fixing."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc import snow
from calc.core.check.outputs import suggestion
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, Supply, choice, number, origin, product, rows
from calc.core.resolve.questions import Answer, Question, options
from calc.core.resolve.reading import Reading
from calc.products.screws import SUBSTRATES
from calc.products.withdrawal import DENSITIES, STRENGTHS, THINNEST_SHEET
from calc.rooflights import screws
from calc.rooflights.pitched import LEAST_PITCH, ROOF_ZONES, Slope, slope_of
from calc.rooflights.screws import GREATEST_SPACING, LEAST_SPACING, SIDES, Pattern
from calc.rooflights.zones import lay_out, mildest_zone
from calc.wind.building import HEIGHT, OPENINGS, PARAPET, PITCH, PITCHED, ROOF_SHAPES, SIDE
from calc.wind.constants import GAMMA_Q
from calc.wind.sited import Sited

MOST_CENTRES = 200
_BY_EUROCODE = {"basis": "eurocode"}
ACROSS_ROOF, _STEP = ("m", 0, SIDE[2]), ("m", 0.2, SIDE[2])
_COUNTS = range(1, 31)
_FROM_FIRST = ("x", "y", "count_x", "count_y", "step_x", "step_y")
_ON_PLAN = (*_FROM_FIRST, "centres")
TIMBERS, STEEL_SHEET = ("timber", "timber-girder"), "steel-sheet"
_IN_TIMBER, _IN_SHEET = {"substrate": TIMBERS}, {"substrate": STEEL_SHEET}
_IN_EITHER = {"substrate": (*TIMBERS, STEEL_SHEET)}
_RECTANGULAR = {"shape": "rectangular"}
_CHARACTERISTIC = {"stated": "characteristic"}
# What is true of a screw wherever it is used. A data sheet's value holds for one embedment.
_OF_A_SCREW = [
    *("substrate", "screw_diameter", "thread_length", "sheet_thickness", "withdrawal_parameter"),
    *("resistance", "characteristic_resistance", "gamma_m", "permissible_load"),
]
_DECK = ("substrate", "sheet_thickness")  # what a data sheet gives its values for
_SCREW_IN_DECK = (*_DECK, "screw_diameter", "thread_length")
THREAD, SHEET_THICKNESS = ("l_ef", "mm", 5, 600), ("t", "mm", 0.3, 4)


class Centre(Inputs):
    x: float = number("x", *ACROSS_ROOF)
    y: float = number("y", *ACROSS_ROOF)


class Rooflight(Sited):
    shape: str = choice(
        ("rectangular", "round"),
        default="rectangular",
        synonyms={"square": "rectangular"},
        before="place",
    )
    width: float = number("a", "cm", 20, 500, before="place")
    length: float | None = number(
        "b", "cm", 20, 10_000, default=None, when=_RECTANGULAR, before="place"
    )
    height: float = number("h", *HEIGHT)
    parapet: float | None = number(*PARAPET, default=None)
    substrate: str | None = choice(SUBSTRATES, default=None, usual=4)
    timber_class: str | None = choice(
        tuple(sorted(DENSITIES)), default=None, when=_IN_TIMBER, optional=True, group="screw"
    )
    sheet_thickness: float | None = number(
        *SHEET_THICKNESS, default=None, when=_IN_SHEET, optional=True
    )
    steel_grade: str | None = choice(
        tuple(sorted(STRENGTHS)), default=None, when=_IN_SHEET, optional=True, group="screw"
    )
    screw_diameter: float | None = number(
        "d",
        "mm",
        2,
        20,
        needed_with=["thread_length", "withdrawal_parameter"],
        default=None,
        when=_IN_EITHER,
        optional=True,
        group="screw",
    )
    thread_length: float | None = number(
        *THREAD, default=None, when=_IN_TIMBER, optional=True, group="screw"
    )
    roof_shape: str | None = choice(ROOF_SHAPES, default=None, group="plan")
    pitch: float | None = number(*PITCH, default=None, when=PITCHED, group="plan")
    roof_zone: str | None = choice(ROOF_ZONES, default=None, group="plan")
    openings: str | None = choice(OPENINGS, default=None, group="more")
    product: str | None = product(
        "screw",
        {name: name for name in _OF_A_SCREW},
        default=None,
        group="data_sheet",
        given_for=_DECK,
    )
    resistance: float | None = number(
        "F_Rd",
        "kN",
        0.001,
        30,
        default=None,
        when={"stated": "design"},
        optional=True,
        group="data_sheet",
        given_for=_SCREW_IN_DECK,
    )
    characteristic_resistance: float | None = number(
        "F_Rk",
        "kN",
        0.001,
        60,
        default=None,
        when=_CHARACTERISTIC,
        group="data_sheet",
        given_for=_SCREW_IN_DECK,
    )
    gamma_m: float | None = number(
        "gamma_M",
        "",
        1,
        5,
        default=None,
        when=_CHARACTERISTIC,
        group="data_sheet",
        given_for=_SCREW_IN_DECK,
    )
    permissible_load: float | None = number(
        "F_perm",
        "kN",
        0.001,
        30,
        default=None,
        when={"stated": "permissible"},
        group="data_sheet",
        given_for=_SCREW_IN_DECK,
    )
    withdrawal_parameter: float | None = number(
        "f_ax_k",
        "N/mm²",
        2,
        30,
        default=None,
        when=_IN_TIMBER,
        optional=True,
        group="screw",
        given_for=["screw_diameter"],
    )
    flange_resistance: float | None = number(
        "F_f_Rd", "kN", 0.001, 30, default=None, group="data_sheet"
    )
    spacing: float = number(
        "e_2", "mm", LEAST_SPACING, 1000, default=float(GREATEST_SPACING), group="screw"
    )
    rib_pitch: float | None = number(
        "b_R",
        "mm",
        LEAST_SPACING,
        1000,
        default=None,
        needed_with=["ribs_along"],
        when=_IN_SHEET,
        optional=True,
        group="screw",
    )
    ribs_along: str | None = choice(
        SIDES, default=None, needed_with=["rib_pitch"], when=_IN_SHEET, optional=True, group="screw"
    )
    rise: float | None = number(
        "f",
        "cm",
        5,
        250,
        default=None,
        needed_with=["thrust_resistance"],
        when=_RECTANGULAR,
        optional=True,
        group="vault",
    )
    snow_load: float | None = number(
        "s",
        "kN/m²",
        0,
        30,
        default=None,
        when=_RECTANGULAR,
        optional=True,
        group="vault",
        given_for=["place", "altitude"],
    )
    snow_load_from: str | None = origin(
        "snow_load",
        [Supply(snow.snow_load, "roof_load")],
        default=None,
        starts_with=["place", "country", "altitude", "roof_width", "roof_length"],
    )
    thrust_resistance: float | None = number(
        "H_Rd", "kN/m", 0.01, 200, default=None, when=_RECTANGULAR, optional=True, group="vault"
    )
    roof_width: float | None = number("B", *SIDE, default=None, needed_with=_ON_PLAN, group="plan")
    roof_length: float | None = number("L", *SIDE, default=None, needed_with=_ON_PLAN, group="plan")
    x: float | None = number("x", *ACROSS_ROOF, default=None, needed_with=_FROM_FIRST, group="plan")
    y: float | None = number("y", *ACROSS_ROOF, default=None, needed_with=_FROM_FIRST, group="plan")
    count_x: int | None = choice(_COUNTS, default=None, needed_with=["step_x"], group="several")
    step_x: float | None = number("s_x", *_STEP, default=None, group="several")
    count_y: int | None = choice(_COUNTS, default=None, needed_with=["step_y"], group="several")
    step_y: float | None = number("s_y", *_STEP, default=None, group="several")
    centres: Sequence[Centre] | Sequence[dict[str, float]] | None = rows(
        Centre, most=MOST_CENTRES, default=None, group="several"
    )
    unplaced: float | None = number("", "", 0, 1e9, default=None, group="several")
    cpi: float | None = number("c_pi", "", -1.5, 1.5, default=None, group="more")
    basis: str = choice(("eurocode", "guideline"), default="eurocode", group="more")
    gamma_q: float | None = number(
        "gamma_Q", "", 1, 3, default=GAMMA_Q, when=_BY_EUROCODE, group="more"
    )

    @property
    def by_guideline(self) -> bool:
        return self.basis == "guideline"

    @property
    def slope(self) -> Slope:
        return slope_of(self.roof_shape, self.pitch)

    def set_out(self, sheet: Sheet, spacing: float | None = None) -> Pattern:
        """Its screws, at its own spacing or at another."""
        ribs = screws.Ribs(self.rib_pitch, self.ribs_along or "") if self.rib_pitch else None
        return screws.set_out(self.width, self.length, spacing or self.spacing, ribs, sheet)

    @property
    def on_plan(self) -> int:
        """How many of its rooflights have a place."""
        in_grid = 0 if self.x is None else (self.count_x or 1) * (self.count_y or 1)
        return in_grid + len(self.centres or ())

    @property
    def is_all_placed(self) -> bool:
        return bool(self.on_plan and not self.unplaced)

    @property
    def possible_zones(self) -> Sequence[str]:
        """For one that has no place, the mildest first. A side that is not known may be long."""
        letters = self.slope.letters
        if self.is_all_placed or not (self.roof_width or self.roof_length):
            return letters
        roof = self.roof_width or SIDE[2], self.roof_length or SIDE[2], self.top
        plan = lay_out(*roof, self.slope, Sheet())
        zone = mildest_zone(plan, self.width / 100, self.length / 100 if self.length else None)
        if zone is None:
            side = "length" if (self.length or 0) > self.width else "width"
            raise InputError(
                side,
                "larger_than_the_roof",
                width=self.roof_width or "…",
                length=self.roof_length or "…",
            )
        return letters[letters.index(zone) :]

    @property
    def is_on_thin_sheet(self) -> bool:
        """Too thin for the Eurocode's formula, as most roof decks are."""
        return 0 < (self.sheet_thickness or 0) < THINNEST_SHEET

    @property
    def has_data_sheet(self) -> bool:
        return bool(self.resistance or self.characteristic_resistance or self.permissible_load)

    @classmethod
    def complete(cls, reading: Reading) -> Mapping[str, Question]:
        """Pieces beyond those on the plan have no place. A declared zone must be possible."""
        questions, light = super().complete(reading), cls(**reading.values)
        if light.on_plan and reading.pieces - light.on_plan > (light.unplaced or 0):
            light.unplaced = reading.values["unplaced"] = float(reading.pieces - light.on_plan)
            reading.given.add("unplaced")
        if light.roof_zone not in (None, *light.slope.letters):
            raise InputError("roof_zone", "no_ridge", least=LEAST_PITCH)
        if light.roof_zone not in (None, *(possible := light.possible_zones)):
            raise InputError("roof_zone", "impossible_zone", zone=possible[0])
        return questions


def _in_order(light: Rooflight, answers: list[Answer]) -> list[Answer]:
    """The guideline assumes its own case, which is the mildest. No other passes by it."""
    return answers[::-1] if light.by_guideline else answers


def _roof_zones(light: Rooflight) -> list[Answer]:
    return (
        [] if light.is_all_placed else _in_order(light, options("roof_zone", light.possible_zones))
    )


def _openings(light: Rooflight) -> list[Answer]:
    return _in_order(light, options("openings", OPENINGS)) if light.cpi is None else []


QUESTIONS: dict[str, Any] = {
    "roof_zone": _roof_zones,
    "openings": _openings,
    "timber_class": lambda light: (
        [] if light.has_data_sheet else options("timber_class", DENSITIES)
    ),
    "steel_grade": lambda light: [] if light.has_data_sheet else options("steel_grade", STRENGTHS),
}


class Fixing(Result):
    screws: int = output("n", "", 0)
    printed_screws: int | None = output("", "", 0, kind="printed", compares=True)
    screws_width: int | None = output("n_a", "", 0)
    screws_length: int | None = output("n_b", "", 0)
    pullout: float = output("F_t_d", "kN", 3, rounding="up")
    printed_pullout: float | None = output("", "kN", 2, kind="printed", compares=True)
    line_uplift: float | None = output("w_d", "kN/m", 2, rounding="up")
    withdrawal_strength: float | None = output("f_ax_k", "N/mm²", 2)
    withdrawal_capacity: float | None = output("F_ax_Rk", "kN", 3, rounding="down")
    resistance: float | None = output("F_Rd", "kN", 3, rounding="down")
    utilisation: float | None = output("eta", "", 2, limit=1)
    required_diameter: float | None = suggestion("d", "mm", 1)
    required_thread: int | None = suggestion("l_ef", "mm", 0)
    required_thickness: float | None = suggestion("t", "mm", 2)
    required_screws: int | None = suggestion("", "", 0)
    required_spacing: int | None = suggestion("", "mm", 0)
    frame_length: float | None = output("l_f", "m", 2, kind="derived", rounding="up")
    basis: str = output("", "", 0)
    roof_shape: str = output("", "", 0)
    roof_zone: str = output("", "", 0)
    placed: int | None = output("", "", 0)
    zone: int | None = output("", "", 0)
    qp: float = output("q_p", "kN/m²", 2)
    cpe: float = output("c_pe", "", 2)
    uplift: float = output("F_d", "kN", 2, rounding="up", group="maker")
    washer_force: float = output("F_t_d", "kN", 3, kind="derived", rounding="up", group="maker")
    flange_utilisation: float | None = output("eta_f", "", 2, limit=1, group="maker")
    thrust_inward: float | None = output(
        "H_w", "kN/m", 2, kind="derived", rounding="up", group="maker"
    )
    thrust_outward: float | None = output(
        "H_s", "kN/m", 2, kind="derived", rounding="up", group="maker"
    )
    thrust_accidental: float | None = output(
        "H_A", "kN/m", 2, kind="derived", rounding="up", group="maker"
    )
    thrust_drift: float | None = output(
        "H_D", "kN/m", 2, kind="derived", rounding="up", group="maker"
    )
    thrust_utilisation: float | None = output("eta_H", "", 2, limit=1, group="maker")
