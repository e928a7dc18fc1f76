"""Austria. The expected coefficients are cells of its table, or lie between them by hand."""

from urllib.parse import parse_qsl

import pytest

import calc
from calc.wind.codes.at import pressure
from calc.wind.codes.at.places import PLACE, TOWNS
from tests.jobs import SHELTERED, codes, refusal

GRAZ = {"place": "Graz", "terrain": "III"}
CABLE = {"load_class": 3, "diameter": 6, "length": 3, "building_height": 12, **GRAZ}


def test_every_town_gives_its_pressure_or_asks_for_it():
    asking = []
    for town in TOWNS.places.values():
        try:
            assert calc.pressure_at(place=town.name, height=9).qb0 == PLACE.fact(town)
        except calc.InputError as error:
            asking.append((error.field, town.facts["why"]))
    assert asking == [("qb0", "changed-2023")] * 5
    assert min(map(PLACE.fact, TOWNS.places.values())) == pressure.CALMEST_TOWN


def test_vienna_has_two_values_and_neither_is_picked():
    for text in ("Wien", "1010 Wien"):
        assert refusal(calc.wind_force, place=text, height=9, cpe=1, area=1).code == "which_place"


def test_high_above_its_town_a_site_needs_its_own_value_even_through_a_link():
    assert refusal(calc.pressure_at, **GRAZ, height=9, altitude=900).field == "qb0"
    link = dict(parse_qsl(calc.pressure_at(**GRAZ, height=9).query()))
    assert calc.pressure_at.run(link | {"altitude": 900}).status == "outside-scope"
    assert calc.pressure_at.run(link | {"altitude": 900, "qb0": 0.6}).status == "ok"


def test_a_sheltered_town_can_pass_and_the_same_pressure_typed_cannot():
    dome = {"width": 120, "length": 150, "height": 8, "resistance": 0.5, **SHELTERED}
    town = calc.rooflight_fixing(**dome, place="Bleiburg", terrain="IV")
    assert (town.qp < 0.35, town.verdict) == (True, "passes")
    assert town.caveats("en") == ["recommended roof coefficients, not Austria's"]
    assert "too_calm" in codes(calc.rooflight_fixing(**dome, qp=town.qp))


@pytest.mark.parametrize(
    ("building", "zone", "cpe"),
    [
        ({"width": 10, "depth": 7, "height": 50, "area": 10}, "a", -1.45),
        ({"width": 10, "depth": 7, "height": 50}, "b", -1.1 * 1.25),
        ({"width": 10, "depth": 15, "height": 35, "area": 10}, "a", -1.2125),
        ({"width": 100, "depth": 10, "height": 3, "area": 10}, "e", -0.25),
        ({"width": 100, "depth": 10, "height": 3, "area": 10**0.5}, "c", -0.45),
    ],
)
def test_the_wall_table(building, zone, cpe):
    result = calc.wall_zones(**building, country="at")
    assert (result.value(f"cpe_{zone}"), result.status) == (pytest.approx(cpe), "ok")


def test_a_cable_takes_the_tables_worst_for_what_is_not_known():
    def cpe(**building):
        return calc.greening_cable(**CABLE, wall_zone="corner", **building).cpe

    whole = calc.wall_zones(width=4, depth=20, height=12, country="at").cpe_a
    assert cpe() == pytest.approx(-1.9 * 1.25)
    assert cpe() < cpe(building_depth=4) < cpe(building_depth=4, wall_length=20) == whole
    assert "building_depth" in calc.greening_cable(**CABLE, wall_zone="corner").questions


def test_a_wall_takes_the_table_for_both_zones():
    wall = {"spans": [3, 3], "wall_length": 20, "building_depth": 4, "length": None}
    result = calc.greening_wall.run({k: v for k, v in (CABLE | wall).items() if v})
    zones = calc.wall_zones(width=4, depth=20, height=12, country="at")
    assert [each.cpe for each in result.zones] == [zones.cpe_a, zones.cpe_b]
