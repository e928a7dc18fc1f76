"""What is enough: the spacing for a given screw, and the screw or the sheet for a given spacing."""

import math
from collections.abc import Callable
from typing import Any

from calc.core.check.sheet import Sheet
from calc.core.explore.advice import Advice, first_enough
from calc.products import withdrawal
from calc.rooflights import deck, screws
from calc.rooflights.job import SHEET_THICKNESS, STEEL_SHEET, THREAD, TIMBERS, Fixing, Rooflight

SHEET_SCREW = 5.5  # mm; ours: the screw that is tried in a sheet while none is given
_THREADS = range(THREAD[2], THREAD[3] + 1)
# In hundredths of a millimetre.
_THICKNESSES = range(round(100 * withdrawal.THINNEST_SHEET), 100 * SHEET_THICKNESS[3] + 1, 5)
_DIAMETERS = range(100 * withdrawal.SHEET_DIAMETERS[0], 100 * withdrawal.SHEET_DIAMETERS[1] + 1, 10)
_RESULTS = {
    "screw_diameter": "required_diameter",
    "thread_length": "required_thread",
    "sheet_thickness": "required_thickness",
}


def advise(fixing: Fixing, advice: Advice) -> dict[str, float]:
    found: dict[str, float] = {}
    # Ribs that are too wide for the user's spacing may suit the greatest.
    ribs = ["ribs_too_wide"] if (fixing.job.rib_pitch or 0) <= screws.GREATEST_SPACING else []
    if fixing.status_of("thrust") == "fails":  # No screw mends that.
        return found
    if not fixing.beyond_scope <= {"spacing_too_wide", *ribs, *deck.LIMITS}:
        if fixing.checked:
            advice.remark("tip", "no_advice")
        return found
    if fixing.checked and not fixing.beyond_scope & deck.LIMITS:
        found |= _spacing(fixing, advice)
    screw = {} if fixing.job.has_data_sheet else _screw(fixing, advice)
    if screw and advice.passes(**screw):
        found |= {_RESULTS[name]: value for name, value in screw.items()}
        if fixing.status_of("screw") != "ok":
            advice.suggest("screw", **screw)
    return found


def _spacing(fixing: Fixing, advice: Advice) -> dict[str, float]:
    """The fewest evenly spread screws that hold, and keep the guideline's greatest spacing."""

    def load(spacing: int) -> float:
        """Spacings that set out the same screws are the same job."""
        rows = tuple(light.set_out(Sheet(), spacing).rows)
        return advice.load(spacing=alike.setdefault(rows, spacing))

    light: Rooflight = fixing.job
    alike: dict[object, int] = {}
    least = math.ceil(light.rib_pitch or screws.LEAST_SPACING)
    spacing = first_enough(range(screws.GREATEST_SPACING, least - 1, -1), load)
    if spacing is None:
        advice.warn("no_closer_crests" if light.rib_pitch else "no_practical_spacing", limit=least)
    if spacing is None or not advice.passes(spacing=spacing):
        return {}
    if fixing.status != "ok" and spacing != fixing.job.spacing:
        advice.suggest("spacing", spacing=spacing)
    return {"required_screws": advice.tried(spacing=spacing).screws, "required_spacing": spacing}


def _screw(fixing: Fixing, advice: Advice) -> dict[str, float]:
    """A deck's sheet is mostly there already, and then it is the screw that is chosen."""

    def least(values: range, inputs: Callable[[int], dict[str, Any]]) -> dict[str, float]:
        value = first_enough(values, lambda each: advice.load("screw", **inputs(each)))
        return inputs(value) if value else {}

    light: Rooflight = fixing.job
    d = light.screw_diameter
    if light.substrate in TIMBERS:
        low, high = withdrawal.TIMBER_DIAMETERS
        d = d if d and light.withdrawal_parameter else min(max(d or low, low), high)
        return least(_THREADS, lambda each: {"screw_diameter": d, "thread_length": each})
    if light.substrate != STEEL_SHEET or "sheet_too_thin" in fixing.beyond_scope:
        return {}
    if light.sheet_thickness:
        return least(_DIAMETERS, lambda each: {"screw_diameter": each / 100}) or least(
            _THICKNESSES,
            lambda each: {"screw_diameter": SHEET_SCREW, "sheet_thickness": each / 100},
        )
    return least(
        _THICKNESSES,
        lambda each: {"screw_diameter": d or SHEET_SCREW, "sheet_thickness": each / 100},
    )
