"""What each basis covers: EN 1991-1-4, or FVLR-Richtlinie 03, section 2, which is German."""

from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.core.units import pressure_for_reading
from calc.rooflights.job import Rooflight
from calc.rooflights.screws import GREATEST_SPACING
from calc.rooflights.zones import GREATEST_HEIGHT
from calc.wind import eurocode
from calc.wind.code import EUROCODE
from calc.wind.codes import de
from calc.wind.codes.de.pressure import GermanSite
from calc.wind.site import Wind, doubt_if_calm

GREATEST_PRESSURE = 1.10  # kN/m², the highest in the wind zones that the guideline covers
ZONE_3_HEIGHT = 10  # m; it covers zone 3 only inland, and up to this height


def german_site(wind: Wind) -> GermanSite | None:
    return wind.site.job if wind.site and wind.code is de.CODE else None


def check(light: Rooflight, wind: Wind, zone: str, sheet: Sheet) -> None:
    doubt_if_calm(wind, sheet.outside_scope)
    if light.spacing > GREATEST_SPACING:
        sheet.outside_scope("spacing_too_wide", spacing=light.spacing, limit=GREATEST_SPACING)
    mixes_codes = wind.code and wind.code.family != EUROCODE and not wind.code.roof_suction
    if mixes_codes:
        sheet.outside_scope("two_codes")
    if light.by_guideline:
        _of_the_guideline(light, wind, zone, light.openings, sheet)
        sheet.never_round_across("qp", GREATEST_PRESSURE)
        if wind.code and not german_site(wind):
            sheet.warn("guideline_abroad")
        return
    sheet.note("by_eurocode")
    if light.top > eurocode.GREATEST_HEIGHT:
        sheet.outside_scope(
            "too_tall_for_eurocode", height=light.top, limit=eurocode.GREATEST_HEIGHT
        )


def may_be_in_print(light: Rooflight, wind: Wind, zone: str, check: Sheet) -> bool:
    """Whether the guideline covers the job, if its open questions have the guideline's answers."""
    limits, openings = Sheet(), None if "openings" in check.assumed else light.openings
    _of_the_guideline(light, wind, "H" if "roof_zone" in check.assumed else zone, openings, limits)
    return not limits.remarks and bool(german_site(wind) or not wind.code or light.by_guideline)


def _of_the_guideline(
    light: Rooflight, wind: Wind, zone: str, openings: str | None, sheet: Sheet
) -> None:
    site = german_site(wind)
    if light.top > GREATEST_HEIGHT:
        sheet.outside_scope("too_tall", height=light.top, limit=GREATEST_HEIGHT)
    if site and site.zone == 4:
        sheet.outside_scope("zone_4")
    elif site and site.zone == 3 and (site.region != "inland" or light.top > ZONE_3_HEIGHT):
        sheet.outside_scope("zone_3", limit=ZONE_3_HEIGHT)
    elif not within(wind.qp, GREATEST_PRESSURE):
        sheet.outside_scope("too_windy", qp=pressure_for_reading(wind.qp), limit=GREATEST_PRESSURE)
    if wind.is_exposed:
        sheet.outside_scope("exposed")
    if not light.slope.is_flat:
        sheet.outside_scope("pitched")
    elif zone != "H":
        sheet.outside_scope("edge_zone", zone=zone)
    if light.cpi or openings not in (None, "closed"):
        sheet.outside_scope("inside_pressure")
