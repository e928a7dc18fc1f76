"""Where a rooflight sits: the pressure there, its roof zone and the pressure from inside."""

from calc.core.errors import InputError
from calc.core.formula import formula
from calc.core.sheet import Sheet, within
from calc.rooflights import suction
from calc.rooflights.job import Rooflight
from calc.rooflights.scope import TO_EUROCODE
from calc.rooflights.zones import Patch, Plan, lay_out
from calc.wind.site import Wind, german_site, wind_on


@formula("z_e", "m", suction.INTERPOLATED)
def top_height(h: float, h_p: float) -> float:
    return h + h_p


def reference_height(light: Rooflight, sheet: Sheet) -> float:
    if not light.parapet:
        return light.height
    sheet.note("parapet")
    return sheet.step(top_height, light.height, light.parapet)


def site_wind(light: Rooflight, top: float, sheet: Sheet) -> Wind:
    site = (
        german_site(light.zone, light.region, light.altitude, light.place) if light.zone else None
    )
    try:
        return wind_on(
            sheet, light.qp, light.height, site, top=top, any_height=light.basis == "eurocode"
        )
    except InputError as error:
        if error.code != "table_ends":
            raise
        refusal = InputError("qp", "no_pressure", height=top, **error.values)
    refusal.offers["eurocode"] = TO_EUROCODE
    raise refusal


def on_plan(light: Rooflight, height: float, sheet: Sheet) -> tuple[Plan, Patch] | None:
    """The roof's zones and the rooflight's outline, if the roof was given."""
    if light.roof_width is None or light.roof_length is None or light.x is None or light.y is None:
        return None
    half_x, half_y = light.width / 200, (light.length or light.width) / 200
    for name, side_name, centre, half, side in (
        ("x", "roof_width", light.x, half_x, light.roof_width),
        ("y", "roof_length", light.y, half_y, light.roof_length),
    ):
        if not within(2 * half, side):
            raise InputError(side_name, "roof_too_small", size=2 * half)
        if not (within(half, centre) and within(centre, side - half)):
            raise InputError(name, "off_the_roof", low=half, high=side - half)
    outline = Patch(light.x - half_x, light.y - half_y, light.x + half_x, light.y + half_y)
    return lay_out(light.roof_width, light.roof_length, height, sheet), outline


def roof_zone(light: Rooflight, height: float, sheet: Sheet) -> str:
    zone = light.roof_zone
    if located := on_plan(light, height, sheet):
        plan, outline = located
        zone = plan.zone_of(outline, is_round=light.length is None)
        sheet.note("zone_found", zone=zone)
    elif zone == "H":
        sheet.note("middle_assumed")
    return zone


def inside_coefficient(light: Rooflight, sheet: Sheet) -> float:
    if light.cpi is not None:
        if light.openings != "closed":
            sheet.unused("openings", "cpi_given")
        if light.cpi < suction.UNKNOWN_OPENINGS and (light.cpi or light.basis == "eurocode"):
            sheet.note("inside_suction", cpi=suction.UNKNOWN_OPENINGS)
        return light.cpi
    if light.openings == "large":
        return sheet.step(suction.dominant_cpi, suction.DOMINANT_SHARE, suction.WINDWARD_WALL)
    if light.openings == "unknown" or light.basis == "eurocode":
        return sheet.take(suction.UNKNOWN_CPI, suction.UNKNOWN_OPENINGS)
    sheet.note("no_inside_pressure")
    return 0.0
