"""Where a rooflight sits: the pressure there, its roof zone and the pressure from inside."""

from calc.core.errors import InputError
from calc.core.formula import formula
from calc.core.sheet import Sheet, within
from calc.rooflights import suction
from calc.rooflights.job import Rooflight
from calc.rooflights.zones import GREATEST_HEIGHT, Patch, Plan, lay_out
from calc.wind.germany import HIGHLAND
from calc.wind.site import german_site, wind_on

GREATEST_PRESSURE = 1.10  # kN/m², the highest in the wind zones that the guideline covers
ZONE_3_HEIGHT = 10  # m; it covers zone 3 only inland, and up to this height


@formula("z_e", "m", suction.INTERPOLATED)
def top_height(h: float, h_p: float) -> float:
    return h + h_p


def reference_height(light: Rooflight, sheet: Sheet) -> float:
    height = light.height
    if light.parapet:
        height = sheet.step(top_height, height, light.parapet)
        sheet.outside_scope("parapet")
    if height > GREATEST_HEIGHT:
        sheet.outside_scope("too_tall", height=height, limit=GREATEST_HEIGHT)
    return height


def site_pressure(light: Rooflight, height: float, sheet: Sheet) -> float:
    site = german_site(light.zone, light.region) if light.zone else None
    try:
        wind = wind_on(sheet, light.qp, height, site)
    except InputError as error:
        if error.code == "table_ends":
            raise InputError("qp", "no_pressure", height=height, **error.values) from None
        raise
    zone = site.german_zone if site else None
    if zone is None:
        if not within(wind.qp, GREATEST_PRESSURE):
            sheet.outside_scope("too_windy", qp=wind.qp, limit=GREATEST_PRESSURE)
        return wind.qp
    if zone.number == 4:
        sheet.outside_scope("zone_4")
    elif zone.number == 3 and (zone.region != "inland" or height > ZONE_3_HEIGHT):
        sheet.outside_scope("zone_3", limit=ZONE_3_HEIGHT)
    sheet.note("lowland", limit=HIGHLAND)
    return wind.qp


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
    if zone != "H":
        sheet.outside_scope("edge_zone", zone=zone)
    return zone


def inside_coefficient(light: Rooflight, sheet: Sheet) -> float:
    if light.cpi is None and light.openings == "closed":
        sheet.note("no_inside_pressure")
        return 0.0
    if light.cpi is not None:
        cpi = light.cpi
    elif light.openings == "unknown":
        cpi = sheet.take(suction.UNKNOWN_CPI, suction.UNKNOWN_OPENINGS)
    else:
        cpi = sheet.step(suction.dominant_cpi, suction.DOMINANT_SHARE, suction.WINDWARD_WALL)
    if cpi or light.openings != "closed":
        sheet.outside_scope("inside_pressure", cpi=cpi)
    if cpi < 0:
        sheet.note("inside_suction", cpi=suction.UNKNOWN_OPENINGS)
    return cpi
