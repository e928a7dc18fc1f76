"""Fixing a rooflight's upstand to a flat roof."""

from calc.core.declaration import Item
from calc.core.numbers import fixed
from calc.core.sheet import Sheet, within
from calc.rooflights import loading, place, screws, suction, tables
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.scope import check_scope

_LARGEST_PRINTED = max(size.length or size.width for size in tables.SIZES)
_PROFILED_SHEET = "steel-sheet"


def fix_rooflight(light: Rooflight, sheet: Sheet) -> Fixing:
    """The screws for a rooflight's upstand, and the design pull-out force on each."""
    height = place.reference_height(light, sheet)
    wind = place.site_wind(light, height, sheet)
    zone = place.roof_zone(light, height, sheet)
    if light.length is None:
        area = sheet.step(screws.circle_area, light.width)
    else:
        area = sheet.step(screws.rectangle_area, light.width, light.length)
    cpe = suction.external_coefficient(zone, area, light.parapet or 0, light.height, sheet)
    cpi = place.inside_coefficient(light, sheet)
    check_scope(light, wind, height, zone, cpi, sheet)

    load = loading.load(light, wind.qp, cpe, cpi, area, sheet)
    pattern = screws.set_out(light.width, light.length, light.spacing, sheet)
    pullout = load.pullout(pattern, sheet)
    least = float(fixed(pullout, 3, "up"))
    sheet.note("force_to_hold", least=least)
    utilisation = required_screws = required_spacing = None
    if light.resistance is None:
        sheet.note("no_resistance")
    else:
        utilisation = sheet.step(screws.utilisation, pullout, light.resistance)
        sheet.check(within(utilisation, 1), "screw_too_weak")
        sheet.judged("pullout", light.resistance)
        required_screws, required_spacing = load.required(light.resistance, sheet)

    printed = tables.printed_fixing(light.width, light.length, light.spacing)
    # The printed force is for the middle of a closed building's roof.
    printed_pullout = printed.pullout if printed and zone == "H" and not cpi else None
    if printed_pullout:
        code = "above_printed" if pullout > printed_pullout else "below_printed"
        sheet.note(code, printed=printed_pullout, qp=tables.FITTED_PRESSURE, own=wind.qp)
    if max(light.width, light.length or 0) > _LARGEST_PRINTED:
        sheet.note("beyond_printed_sizes", limit=_LARGEST_PRINTED)
    _list_fasteners(light, sheet)
    german = wind.site.german_zone if wind.site else None
    return Fixing(
        screws=pattern.screws,
        printed_screws=printed.screws if printed else None,
        screws_width=pattern.rows[0].screws if light.length else None,
        screws_length=pattern.rows[1].screws if light.length else None,
        pullout=pullout,
        printed_pullout=printed_pullout,
        line_uplift=load.line_uplift,
        utilisation=utilisation,
        required_screws=required_screws,
        required_spacing=required_spacing,
        roof_zone=zone,
        zone=german.number if german else None,
        qp=wind.qp,
        cpe=cpe.by_area,
        uplift=load.uplift,
    )


def _list_fasteners(light: Rooflight, sheet: Sheet) -> None:
    systems = [system for system in tables.SYSTEMS if system.substrate == light.substrate]
    if not systems:
        return
    product = "band" if loading.is_continuous(light) else "dome"
    if all(system.product != product for system in systems):
        code = "listed_for_domes" if product == "band" else "listed_for_bands"
        sheet.note(code, limit=loading.LONGEST_DOME)
    if light.substrate == _PROFILED_SHEET:
        sheet.condition("trimmers")
    for system in systems:
        sheet.listed("fastener", number=system.number, parts=system.in_words)
    sheet.listed("fasteners_are_examples")


def screw_items(light: Rooflight, fixing: Fixing) -> list[Item]:
    return [Item(f"screws.{light.substrate or 'unknown'}", "", fixing.screws, "")]
