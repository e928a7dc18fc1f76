"""Checking the screws that fix a rooflight's upstand to a flat roof."""

from calc.core.check.formula import Formula
from calc.core.check.sheet import Sheet
from calc.rooflights import deck, layout, loading, national, place, remarks, screws, suction
from calc.rooflights.advice import Advice
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.scope import choose_basis
from calc.wind.site import wind_on


def fix_rooflight(light: Rooflight, sheet: Sheet) -> Fixing:
    """The screws for a rooflight's upstand, and the design pull-out force on each."""
    # The wind, and the basis that covers the job.
    height = place.reference_height(light, sheet)
    wind = wind_on(sheet, light.qp, light.height, top=height)
    placed = layout.spots(light)
    zone = place.roof_zone(light, placed, sheet)
    basis = choose_basis(light, wind, height, zone, sheet)

    # The uplift, from the suction outside and the pressure inside.
    if light.length is None:
        A = sheet.step(screws.circle_area, light.width)
    else:
        A = sheet.step(screws.rectangle_area, light.width, light.length)
    c_pe = suction.external_coefficient(zone, A, light.parapet or 0, light.height, sheet)
    least = place.national_suction(light, placed, wind, sheet)
    c_pe = suction.at_least(c_pe, least, sheet)
    c_pi = place.inside_coefficient(light, basis, sheet)
    load = loading.load(light, basis, wind.qp, c_pe, c_pi, A, sheet)

    # The force on one screw, against its hold in the deck and that of its washer on the flange.
    pattern = screws.set_out(light.width, light.length, light.spacing, sheet)
    pullout = load.pullout(pattern, sheet)
    hold = deck.hold_of(light, sheet)
    utilisation = _check("screw", screws.utilisation, pullout, hold.resistance, sheet)
    on_flange = _check("flange", screws.flange_utilisation, pullout, light.flange_resistance, sheet)
    if loading.is_continuous(light):
        sheet.unchecked("thrust")

    sheet.in_print = basis == "guideline" and zone == "H" and not (c_pi or least)
    sheet.advice = Advice(light, load, pullout, hold.resistance, sheet).give
    printed = remarks.printed_values(light, pullout, wind.qp, sheet)
    place.describe_place(light, placed, zone, sheet)
    deck.describe(light, hold, sheet)
    remarks.describe(light, basis, sheet)
    wind_zone = national.zone_of(wind.site)
    return Fixing(
        screws=pattern.screws,
        printed_screws=printed.screws,
        screws_width=pattern.rows[0].screws if light.length else None,
        screws_length=pattern.rows[1].screws if light.length else None,
        pullout=pullout,
        printed_pullout=printed.pullout,
        line_uplift=load.line_uplift,
        utilisation=utilisation,
        washer_force=pullout,
        flange_utilisation=on_flange,
        **hold._asdict(),
        basis=basis,
        roof_zone=zone,
        placed=len(placed) if len(placed) > 1 else None,
        zone=wind_zone.number if wind_zone else None,
        qp=wind.qp,
        cpe=c_pe.by_area,
        uplift=load.uplift,
    )


def _check(
    part: str, formula: Formula[...], pullout: float, resistance: float | None, sheet: Sheet
) -> float | None:
    if resistance is None:
        sheet.unchecked(part)
        return None
    utilisation = sheet.step(formula, pullout, resistance)
    sheet.check(part, utilisation)
    sheet.never_round_across("pullout", resistance, shown_as="resistance" * (part == "screw"))
    return utilisation
