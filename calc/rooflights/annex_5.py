"""Annex 5 of FVLR-Richtlinie 03 (January 2010), as printed."""

from typing import NamedTuple

from calc.core.resources import read_table

SPACINGS = (200, 300)  # mm
# The guideline does not say what pressure its forces rest on. This one reproduces them.
FITTED_PRESSURE = 0.97  # kN/m²


class Printed(NamedTuple):
    screws: int
    pullout: float  # kN


class PrintedSize(NamedTuple):
    """An order size in cm, and annex 5's values by spacing. A round one has no length."""

    shape: str
    width: int
    length: int | None
    printed: dict[int, Printed]


SIZES = [
    PrintedSize(
        row["shape"],
        int(row["width_cm"]),
        int(row["length_cm"]) if row["length_cm"] else None,
        {e: Printed(int(row[f"screws_e{e}"]), float(row[f"pullout_kn_e{e}"])) for e in SPACINGS},
    )
    for row in read_table(__package__, "data/rooflight-fixings.csv")
]
BY_SIZE_AND_SPACING: dict[tuple[float | None, float | None, float], Printed] = {
    (one, other, spacing): printed
    for size in SIZES
    for one, other in ((size.width, size.length), (size.length, size.width))
    for spacing, printed in size.printed.items()
}
