"""Checking the screws that fix a rooflight's upstand to a roof."""

from calc.core.check.formula import Formula
from calc.core.check.sheet import Sheet
from calc.rooflights import (
    deck,
    layout,
    loading,
    place,
    remarks,
    ribs,
    scope,
    screws,
    suction,
    vault,
)
from calc.rooflights.job import Fixing, Rooflight
from calc.wind.building import describe_top
from calc.wind.site import wind_on


def fix_rooflight(light: Rooflight, sheet: Sheet) -> Fixing:
    """The screws for a rooflight's upstand, and the design pull-out force on each."""
    # The wind at the building's top, and the rooflight's place on the roof.
    describe_top(light.height, light.parapet, sheet)
    wind = wind_on(light, sheet)
    placed = layout.spots(light)
    where = place.on_the_roof(light, placed, sheet)

    # The uplift, from the suction outside and the pressure inside.
    if light.length is None:
        A = sheet.step(screws.circle_area, light.width)
    else:
        A = sheet.step(screws.rectangle_area, light.width, light.length)
    c_pe = place.outside_coefficient(light, where, A, sheet)
    c_pe = suction.at_least(c_pe, place.national_suction(light, placed, wind, sheet), sheet)
    c_pi = place.inside_coefficient(light, sheet)
    load = loading.load(light, wind.qp, c_pe, c_pi, A, sheet)

    # The force on one screw, against its hold in the deck and that of its washer on the flange.
    pattern = light.set_out(sheet)
    pullout = loading.pullout(load, pattern, sheet)
    hold = deck.hold_of(light, pullout, sheet)
    utilisation = _check("screw", screws.screw_utilisation, pullout, hold.resistance, sheet)
    on_flange = _check("flange", screws.flange_utilisation, pullout, light.flange_resistance, sheet)
    if hold.resistance and not light.has_data_sheet:
        sheet.check("deck", None)

    # What the upstand stands on, and what a vault does to it.
    frame_length = ribs.frame(light, pattern, sheet)
    thrust = vault.check(light, load.fixing_pressure, place.to_edge(light, placed), sheet)

    scope.check(light, wind, where.zone, sheet)
    is_covered = scope.may_be_in_print(light, wind, where.zone, sheet)
    printed_screws, printed_pullout = remarks.printed_values(light, is_covered, sheet)
    place.describe_place(light, placed, sheet)
    deck.describe(light, hold, sheet)
    remarks.describe(light, sheet)
    site = scope.german_site(wind)
    return Fixing(
        screws=pattern.screws,
        printed_screws=printed_screws,
        screws_width=pattern.rows[0].screws if light.length else None,
        screws_length=pattern.rows[1].screws if light.length else None,
        pullout=pullout,
        printed_pullout=printed_pullout,
        line_uplift=load.line_uplift,
        utilisation=utilisation,
        washer_force=pullout,
        flange_utilisation=on_flange,
        **hold._asdict(),
        **thrust._asdict(),
        frame_length=frame_length,
        basis=light.basis,
        roof_shape=light.slope.shape,
        roof_zone=where.zone,
        placed=len(placed) if len(placed) > 1 else None,
        zone=site.zone if site else None,
        qp=wind.qp,
        cpe=c_pe.by_area,
        uplift=load.uplift,
    )


def _check(
    part: str, formula: Formula[...], pullout: float, resistance: float | None, sheet: Sheet
) -> float | None:
    utilisation = sheet.step(formula, pullout, resistance) if resistance else None
    sheet.check(part, utilisation)
    if resistance:
        sheet.never_round_across("pullout", resistance, "resistance" if part == "screw" else "")
    return utilisation
