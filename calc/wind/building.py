"""A building: its measures as they are asked for, and its top for roofs and walls."""

from calc.core.check.formula import Source, formula
from calc.core.check.sheet import Sheet

# The unit and range of a side of its plan, and of its height up to the roof.
SIDE = ("m", 1, 1000)
HEIGHT = ("m", 0.5, 300)
PARAPET = ("h_p", "m", 0, 5)
OPENINGS = ("closed", "unknown", "gates", "large")
# A roof without a shape is flat. That is no default, which a form would send as the user's own and
# so override a project's roof.
ROOF_SHAPES = ("flat", "monopitch", "duopitch")
PITCHED = {"roof_shape": ROOF_SHAPES[1:]}
PITCH = ("alpha", "°", 0, 25)  # as far as EN 1873 covers rooflights


@formula("z_e", "m", Source("top_of_building", "derived"))
def top_height(h: float, h_p: float) -> float:
    """Ours: the wind and the zones take the parapet's top. h is up to the roof; all in m."""
    return h + h_p


def describe_top(height: float, parapet: float | None, sheet: Sheet) -> None:
    if parapet is None:
        sheet.condition("no_parapet")
    elif parapet:
        sheet.step(top_height, height, parapet)
        sheet.remark("doubt", "parapet")
