"""A rooflight on profiled sheet: where its screws find no crest, they need a frame. Ours."""

from calc.core.check.formula import formula
from calc.core.check.sheet import Sheet
from calc.rooflights.job import STEEL_SHEET, Rooflight
from calc.rooflights.screws import ON_CRESTS, Pattern


@formula("l_f", "m", ON_CRESTS, name="frame_length")
def two_sides(l: float) -> float:
    """Under both rows that run along the ribs, each of l mm."""
    return 2 * l / 1000


@formula("l_f", "m", ON_CRESTS, name="frame_length")
def four_sides(l_a: float, l_b: float) -> float:
    """Under all rows, which are given in mm."""
    return 2 * (l_a + l_b) / 1000


@formula("l_f", "m", ON_CRESTS, name="frame_length")
def whole_ring(l: float) -> float:
    """Under a ring of l mm."""
    return l / 1000


_ALONG = [two_sides.as_("frame_length", "l_f", l=symbol) for symbol in ("l_a", "l_b")]


def frame(light: Rooflight, pattern: Pattern, sheet: Sheet) -> float | None:
    """The length of frame or edge plate to order. It is not checked."""
    if light.rib_pitch is None:
        if light.substrate == STEEL_SHEET:
            sheet.condition("ribs_unknown")
        return None
    sheet.check("frame", None)
    sheet.condition("frame")
    lines = [row.length for row in pattern.rows]
    if light.length is None:
        sheet.unused("round", "ribs_along")
        sheet.outside_scope("round_on_ribs")
        return sheet.step(whole_ring, *lines)
    if pattern.on_crests is None:
        sheet.outside_scope("ribs_too_wide", pitch=light.rib_pitch, spacing=light.spacing)
        return sheet.step(four_sides, *lines)
    along = 1 - pattern.on_crests
    return sheet.step(_ALONG[along], lines[along])
