"""What each basis covers: FVLR-Richtlinie 03, section 2, or EN 1991-1-4."""

from calc.core.sheet import Sheet, within
from calc.rooflights.job import Rooflight
from calc.rooflights.screws import GREATEST_SPACING
from calc.rooflights.zones import GREATEST_HEIGHT
from calc.wind import eurocode
from calc.wind.germany import HIGHLAND
from calc.wind.site import Wind, doubt_if_calm

GREATEST_PRESSURE = 1.10  # kN/m², the highest in the wind zones that the guideline covers
ZONE_3_HEIGHT = 10  # m; it covers zone 3 only inland, and up to this height
TO_EUROCODE = {"basis": "eurocode"}


def check_scope(
    light: Rooflight, wind: Wind, height: float, zone: str, cpi: float, sheet: Sheet
) -> None:
    doubt_if_calm(wind, sheet.outside_scope)
    if light.spacing > GREATEST_SPACING:
        sheet.outside_scope("spacing_too_wide", spacing=light.spacing, limit=GREATEST_SPACING)
    if light.basis == "eurocode":
        sheet.note("by_eurocode")
        _eurocode(wind, height, sheet)
        return
    own, other = Sheet(), Sheet()
    _guideline_site(wind, height, own)
    _guideline_roof(light, zone, cpi, own)
    _eurocode(wind, height, other)
    sheet.remarks += own.remarks
    sheet.judged("qp", GREATEST_PRESSURE)
    if own.status != "ok" and other.status == "ok":
        sheet.offer("eurocode", **TO_EUROCODE)


def _eurocode(wind: Wind, height: float, sheet: Sheet) -> None:
    if height > eurocode.GREATEST_HEIGHT:
        sheet.outside_scope("too_tall_for_eurocode", height=height, limit=eurocode.GREATEST_HEIGHT)
    if wind.site and wind.site.is_swiss:
        sheet.outside_scope("two_codes")


def _guideline_site(wind: Wind, height: float, sheet: Sheet) -> None:
    site = wind.site
    zone = site.german_zone if site else None
    if height > GREATEST_HEIGHT:
        sheet.outside_scope("too_tall", height=height, limit=GREATEST_HEIGHT)
    if zone and zone.number == 4:
        sheet.outside_scope("zone_4")
    elif zone and zone.number == 3 and (zone.region != "inland" or height > ZONE_3_HEIGHT):
        sheet.outside_scope("zone_3", limit=ZONE_3_HEIGHT)
    elif not within(wind.qp, GREATEST_PRESSURE):
        sheet.outside_scope("too_windy", qp=wind.qp, limit=GREATEST_PRESSURE)
    if site and site.is_exposed:
        sheet.outside_scope("exposed")
    if site and site.is_swiss:
        sheet.note("two_codes")
    if site and site.is_tabulated:
        sheet.note("lowland", limit=HIGHLAND)


def _guideline_roof(light: Rooflight, zone: str, cpi: float, sheet: Sheet) -> None:
    if zone != "H":
        sheet.outside_scope("edge_zone", zone=zone)
    if cpi or light.openings != "closed":
        sheet.outside_scope("inside_pressure", cpi=cpi)
