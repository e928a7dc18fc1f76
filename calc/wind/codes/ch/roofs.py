"""Our reading of SIA 261, annex C, for flat roofs. Its figures rest on one source."""

from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Sheet
from calc.wind.code import OnRoof

STRIP = 0.1  # of a side. We take the longer one, at every edge.
AT_EDGE, ON_TALL_BLOCK = -2.0, -1.5
_CPE = Quantity("national_cpe", "c_pe_N", "", Source("ch_roofs", "derived"))


def suction(roof: OnRoof, sheet: Sheet) -> float:
    """The Swiss strips reach into the Eurocode's zone H, so only the plan can clear them."""
    if roof.sides is None or roof.edge_distance is None:
        sheet.note("swiss_roof_unplaced")
        return sheet.take(_CPE, AT_EDGE)
    sheet.remark("doubt", "swiss_roof", strip=round(STRIP * max(roof.sides), 6))
    if roof.edge_distance < STRIP * max(roof.sides):
        return sheet.take(_CPE, AT_EDGE)
    return sheet.take(_CPE, ON_TALL_BLOCK) if roof.height > min(roof.sides) else 0
