"""The calculator for a roof's zones, and the strips that stay free of rooflights."""

from calc.core.check.sheet import Sheet
from calc.core.explore.advice import Advice
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, choice, number
from calc.rooflights import zones
from calc.rooflights.pitched import slope_of
from calc.wind import eurocode
from calc.wind.building import HEIGHT, PITCH, PITCHED, ROOF_SHAPES, SIDE


class Roof(Inputs):
    width: float = number("B", *SIDE)
    length: float = number("L", *SIDE)
    height: float = number("z_e", *HEIGHT)
    roof_shape: str | None = choice(ROOF_SHAPES, default=None)
    pitch: float | None = number(*PITCH, default=None, when=PITCHED)

    def plan(self, sheet: Sheet) -> zones.Plan:
        slope = slope_of(self.roof_shape, self.pitch)
        return zones.lay_out(self.width, self.length, self.height, slope, sheet)


class RoofZones(Result):
    free_strip: float = output("t", "m", 2)
    ridge_strip: float | None = output("t_L", "m", 2)
    roof_shape: str = output("", "", 0)
    e_width: float = output("e_B", "m", 2)
    corner_width: float = output("b_F_B", "m", 2)
    edge_width: float = output("b_G_B", "m", 2)
    depth_width: float = output("t_B", "m", 2)
    e_length: float = output("e_L", "m", 2)
    corner_length: float = output("b_F_L", "m", 2)
    edge_length: float = output("b_G_L", "m", 2)
    depth_length: float = output("t_L", "m", 2)


def find_zones(roof: Roof, sheet: Sheet) -> RoofZones:
    """A roof's corner, edge and ridge zones, and the strip that stays free of rooflights."""
    plan = roof.plan(sheet)
    across, along, is_flat = plan.along_width, plan.along_length, plan.slope.is_flat
    limit = zones.GREATEST_HEIGHT if is_flat else eurocode.GREATEST_HEIGHT
    if roof.height > limit:
        code = "too_tall" if is_flat else "too_tall_for_eurocode"
        sheet.outside_scope(code, height=roof.height, limit=limit)
    sheet.condition("flat_rectangle" if is_flat else "rectangle")
    zones.describe_slope(roof.pitch, plan.slope, roof.width, roof.height, sheet)
    if not plan.middles:
        sheet.note("no_middle")
    sheet.note("keep_strip_free" if is_flat else "pitched_strips")
    strip = zones.free_strip if is_flat else zones.free_strip.cited(zones.PITCHED_ZONES)
    return RoofZones(
        free_strip=sheet.step(strip, across.depth, along.depth),
        ridge_strip=along.depth if plan.has_ridge else None,
        roof_shape=plan.slope.shape,
        e_width=across.e,
        corner_width=across.corner,
        edge_width=across.edge,
        depth_width=across.depth,
        e_length=along.e,
        corner_length=along.corner,
        edge_length=along.edge,
        depth_length=along.depth,
    )


def lead_to_a_rooflight(found: RoofZones, advice: Advice) -> None:
    size = {"roof_width": found.job.width, "roof_length": found.job.length}
    advice.lead("on_this_roof", "rooflight-fixing", ["height", "roof_shape", "pitch"], **size)
