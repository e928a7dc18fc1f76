"""What each basis covers: FVLR-Richtlinie 03, section 2, or EN 1991-1-4."""

from calc.core.check.sheet import Sheet, within
from calc.core.units import pressure_for_reading
from calc.rooflights import national
from calc.rooflights.job import TO_EUROCODE, Rooflight
from calc.rooflights.screws import GREATEST_SPACING
from calc.rooflights.zones import GREATEST_HEIGHT
from calc.wind import eurocode
from calc.wind.code import EUROCODE
from calc.wind.codes.de.pressure import HIGHLAND
from calc.wind.site import Wind, doubt_if_calm

GREATEST_PRESSURE = 1.10  # kN/m², the highest in the wind zones that the guideline covers
ZONE_3_HEIGHT = 10  # m; it covers zone 3 only inland, and up to this height


def choose_basis(light: Rooflight, wind: Wind, height: float, zone: str, sheet: Sheet) -> str:
    """The guideline where it covers the job, and else the Eurocode, unless the user has chosen."""
    guideline, eurocode = Sheet(), Sheet()
    _guideline_site(wind, height, guideline)
    _guideline_roof(light, zone, guideline)
    _eurocode(wind, height, eurocode)
    is_abroad = wind.site is not None and national.zone_of(wind.site) is None
    basis = light.basis or ("guideline" if guideline.in_scope and not is_abroad else "eurocode")

    doubt_if_calm(wind, sheet.outside_scope)
    if light.spacing > GREATEST_SPACING:
        sheet.outside_scope("spacing_too_wide", spacing=light.spacing, limit=GREATEST_SPACING)
    if basis == "eurocode":
        sheet.note("by_eurocode")
        sheet.remarks += eurocode.remarks
        return basis
    sheet.remarks += guideline.remarks
    sheet.never_round_across("qp", GREATEST_PRESSURE)
    if is_abroad:
        sheet.caveat("guideline_abroad")
    if eurocode.in_scope and not guideline.in_scope:
        sheet.offer("eurocode", **TO_EUROCODE)
    return basis


def _mixes_codes(wind: Wind) -> bool:
    code = wind.site.code if wind.site else None
    return code is not None and code.family != EUROCODE and not code.roof_suction


def _eurocode(wind: Wind, height: float, sheet: Sheet) -> None:
    if height > eurocode.GREATEST_HEIGHT:
        sheet.outside_scope("too_tall_for_eurocode", height=height, limit=eurocode.GREATEST_HEIGHT)
    if _mixes_codes(wind):
        sheet.outside_scope("two_codes")


def _guideline_site(wind: Wind, height: float, sheet: Sheet) -> None:
    site = wind.site
    zone = national.zone_of(site)
    if height > GREATEST_HEIGHT:
        sheet.outside_scope("too_tall", height=height, limit=GREATEST_HEIGHT)
    if zone and zone.number == 4:
        sheet.outside_scope("zone_4")
    elif zone and zone.number == 3 and (zone.region != "inland" or height > ZONE_3_HEIGHT):
        sheet.outside_scope("zone_3", limit=ZONE_3_HEIGHT)
    elif not within(wind.qp, GREATEST_PRESSURE):
        sheet.outside_scope("too_windy", qp=pressure_for_reading(wind.qp), limit=GREATEST_PRESSURE)
    if site and site.is_exposed:
        sheet.outside_scope("exposed")
    if _mixes_codes(wind):
        sheet.doubt("two_codes")
    if zone and zone.is_tabulated:
        sheet.tip("lowland", limit=HIGHLAND)


def _guideline_roof(light: Rooflight, zone: str, sheet: Sheet) -> None:
    if zone != "H":
        sheet.outside_scope("edge_zone", zone=zone)
    if light.cpi or light.openings not in (None, "closed"):
        sheet.outside_scope("inside_pressure")
