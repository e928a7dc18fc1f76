"""Snow in Switzerland: SIA 261, 5.2. Lengths are in m."""

from calc.core.check.formula import Source, formula, larger, smaller
from calc.core.check.sheet import Sheet
from calc.snow.rule import FLAT_ROOF, Ground, Rule

SIA = Source("ch_snow", "computed")
CORRECTIONS = (-200, 0, 200, 400, 500)  # from the map in annex D
SMALL_ROOF, LARGE_ROOF = 20, 25


@formula("h_0", "m", SIA)
def reference_altitude(A: float, Deltah: float) -> float:
    """With the correction from the map in annex D."""
    return A + Deltah


@formula("s_k", "kN/m²", SIA, name="sk")
def ground_load(h_0: float) -> float:
    """5.2, in kN/m², for altitudes up to 2000 m."""
    return larger(0.4 * (1 + (h_0 / 350) ** 2), 0.9)


@formula("mu_1", "", Source("ch_snow_roof", "computed", is_secondhand=True), name="shape")
def shape(b: float) -> float:
    """Rises from 0.8 to 1.0 with the shorter side b, between 20 and 25 m (one source)."""
    share = (b - SMALL_ROOF) / (LARGE_ROOF - SMALL_ROOF)
    return FLAT_ROOF + 0.2 * smaller(larger(share, 0), 1)


def _ground(job: Ground, A: float, sheet: Sheet) -> float:
    assert job.altitude_correction is not None
    return sheet.step(ground_load, sheet.step(reference_altitude, A, job.altitude_correction))


def _shape(side: float | None, sheet: Sheet) -> float:
    if side is None:
        sheet.note("unknown_roof", limit=LARGE_ROOF)
    return sheet.step(shape, side or LARGE_ROOF)


RULE = Rule(
    ("altitude_correction", "roof_width", "roof_length"),
    highest=2000,
    ground=_ground,
    shape=_shape,
)
