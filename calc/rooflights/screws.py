"""The model that we fitted to annex 5. Sizes are order sizes in cm, and spacings are in mm."""

from math import pi
from typing import NamedTuple

from calc.core.check.formula import GEOMETRY, Source, ceil, floor, formula, larger, utilisation
from calc.core.check.sheet import Sheet
from calc.core.numbers import within

MODEL = Source("rooflight_model", "derived")
ON_CRESTS = Source("on_crests", "derived")
SIDES = ("width", "length")

# Section 5, in mm: the screw line from the flange's edge, the first screw, and the spacing.
EDGE_DISTANCE, END_DISTANCE, GREATEST_SPACING = 30, 100, 300
# Ours: any closer, and the listed 30 mm washers leave hardly any flange between them.
LEAST_SPACING = 50


@formula("A", "m²", GEOMETRY, name="area")
def rectangle_area(a: float, b: float) -> float:
    """Of the order size."""
    return a * b / 10_000


@formula("A", "m²", GEOMETRY, name="area")
def circle_area(D: float) -> float:
    """Of the order size."""
    return pi * (D / 100) ** 2 / 4


@formula("l", "mm", MODEL)
def screw_line(a: float) -> float:
    """Annex 5's counts fit a row 20 cm longer than the side a. Ten times that is in mm."""
    return 10 * (a + 20)


@formula("l", "mm", MODEL)
def ring_length(D: float) -> float:
    """Annex 5's counts fit a ring 40 cm wider than the diameter D. Ten times that is in mm."""
    return pi * (10 * (D + 40))


@formula("n", "", MODEL)
def screws_in_row(l: float, e_2: float) -> float:
    """A screw at each end, and none further apart than e2 (section 5)."""
    return ceil(l / e_2) + 1


@formula("n", "", MODEL, name="screws")
def screws_in_ring(l: float, e_2: float) -> float:
    """None further apart than e2 (section 5), along a ring of l mm."""
    return ceil(l / e_2)


@formula("n", "", MODEL, name="screws")
def screws_in_all(n_a: float, n_b: float) -> float:
    """Each of the four rows has its own screws at both ends."""
    return 2 * n_a + 2 * n_b


@formula("s", "mm", GEOMETRY)
def row_pitch(l: float, n: float) -> float:
    """Of n screws, at least two, in a row of l mm."""
    return l / (n - 1)


@formula("s", "mm", ON_CRESTS)
def crest_pitch(e_2: float, b_R: float) -> float:
    """Across ribs of bR mm: the most whole ribs within the spacing."""
    return floor(e_2 / b_R) * b_R


@formula("s", "mm", GEOMETRY, name="pitch_round")
def ring_pitch(l: float, n: float) -> float:
    """Of n screws, along a ring of l mm."""
    return l / n


@formula("F_d", "kN", Source("fvlr_wind", "computed"))
def uplift(gamma_Q: float, q_p: float, c_pe: float, A: float) -> float:
    """Section 3, with qp in kN/m² and A in m²."""
    return gamma_Q * q_p * abs(c_pe) * A


@formula("F_d", "kN", Source("en_inside", "computed"), name="uplift")
def net_uplift(gamma_Q: float, q_p: float, c_pi: float, c_pe: float, A: float) -> float:
    """EN 1991-1-4, 7.2.9, with qp in kN/m² and A in m². Suction is negative."""
    return gamma_Q * q_p * larger(c_pi - c_pe, 0) * A


@formula("F_t_d", "kN", MODEL)
def pullout(F_d: float, n: float) -> float:
    """Annex 5 shares the uplift evenly among the screws."""
    return F_d / n


screw_utilisation = utilisation.as_("utilisation", "eta", F_d="F_t_d")
flange_utilisation = utilisation.as_("flange_utilisation", "eta_f", F_d="F_t_d", F_Rd="F_f_Rd")


_ROWS = [
    (
        screw_line.as_(f"row_{side}", f"l_{a}", a=a),
        screws_in_row.as_(f"screws_{side}", f"n_{a}", l=f"l_{a}"),
        row_pitch.as_(f"pitch_{side}", f"s_{a}", l=f"l_{a}", n=f"n_{a}"),
    )
    for side, a in (("width", "a"), ("length", "b"))
]
_ACROSS_RIBS = [
    (
        crest_pitch.as_(f"pitch_{side}", f"s_{a}"),
        screws_in_row.cited(ON_CRESTS).as_(f"screws_{side}", f"n_{a}", l=f"l_{a}", e_2=f"s_{a}"),
    )
    for side, a in zip(SIDES, "ab", strict=True)
]


class ScrewRow(NamedTuple):
    """The screws along one side, or all round a circle."""

    length: float
    screws: int
    pitch: float


class Pattern(NamedTuple):
    screws: int
    rows: list[ScrewRow]
    on_crests: int | None = None  # the row that crosses the ribs, if its screws find crests


class Ribs(NamedTuple):
    pitch: float
    along: str  # the side


def set_out(
    width: float, length: float | None, spacing: float, ribs: Ribs | None, sheet: Sheet
) -> Pattern:
    """Spread screws evenly, no further apart than the spacing. A round rooflight has no length."""
    if length is None:
        ring = sheet.step(ring_length, width)
        count = int(sheet.step(screws_in_ring, ring, spacing))
        return Pattern(count, [ScrewRow(ring, count, sheet.step(ring_pitch, ring, count))])
    rows, on_crests = [], None
    for index, (side, size) in enumerate(zip(SIDES, (width, length), strict=True)):
        measure, count_in, pitch_of = _ROWS[index]
        row = sheet.step(measure, size)
        if ribs and ribs.along != side and within(ribs.pitch, spacing):
            on_crests, (pitch_on, count_on) = index, _ACROSS_RIBS[index]
            pitch = sheet.step(pitch_on, spacing, ribs.pitch)
            rows.append(ScrewRow(row, int(sheet.step(count_on, row, pitch)), pitch))
        else:
            count = int(sheet.step(count_in, row, spacing))
            rows.append(ScrewRow(row, count, sheet.step(pitch_of, row, count)))
    return Pattern(int(sheet.step(screws_in_all, rows[0].screws, rows[1].screws)), rows, on_crests)
