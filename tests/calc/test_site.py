"""A typed zone and a carried pressure arrive by one path."""

import calc
from calc.core.check.sheet import Sheet
from calc.rooflights.national import zone_of
from calc.wind.site import wind_on
from tests.jobs import DOME


def test_a_typed_zone_has_the_steps_of_a_carried_one():
    typed = calc.rooflight_fixing(**DOME)
    carried = calc.rooflight_fixing.run(
        DOME | {"zone": None, "qp": 0.65, "qp_from": "pressure-de?zone=2&height=8"}
    )
    assert (typed.steps, typed.results) == (carried.steps, carried.results)


def test_a_carried_site_knows_its_zone_and_its_pressure_at_any_height():
    sheet = Sheet()
    sheet.add_origin("qp", calc.pressure_de(zone=3, region="coast", height=8))
    wind = wind_on(sheet, 1.05)
    assert (wind.height, zone_of(wind.site)[:2]) == (8, (3, "coast"))
    assert wind.site.at(20).qp == 1.30  # table NA.B.3


def test_a_french_region_is_no_german_zone():
    sheet = Sheet()
    sheet.add_origin("qp", calc.pressure_fr(region=4, terrain="II", height=8))
    assert zone_of(wind_on(sheet, None).site) is None


def test_the_users_own_pressure_has_no_site():
    assert wind_on(Sheet(), 0.9, 12) == (0.9, None, None)
