"""Snow. The expected loads are worked by hand from each country's rule."""

from urllib.parse import parse_qsl

import pytest

import calc
from calc.snow import rule
from calc.snow.rules import de
from calc.wind.codes.de.places import MUNICIPALITIES
from calc.wind.codes.fr.places import COMMUNES
from tests.jobs import codes, refusal

snow = calc.snow_load
SMALL = {"roof_width": 12, "roof_length": 60}


@pytest.mark.parametrize(
    ("site", "sk"),
    [
        ({"snow_zone": "1", "altitude": 0}, 0.65),
        ({"snow_zone": "2a", "altitude": 620}, 1.25 * 2.16),
        ({"snow_zone": "3", "altitude": 620}, 3.22),
        ({"snow_zone": "A1", "altitude": 200}, 0.45),
        ({"snow_zone": "c2", "altitude": 400}, 0.85),
        ({"snow_zone": "D", "altitude": 1500}, 3.70),
        ({"snow_zone": "E", "altitude": 700}, 2.55),
        ({"country": "ch", "altitude": 300, "altitude_correction": -200}, 0.9),
        ({"place": "Zürich", "altitude": 550}, 4.0),  # with the highest correction
        ({"place": "Graz", "sk": 1.6}, 1.6),
    ],
)
def test_the_ground_load(site, sk):
    assert snow.run(site).sk == pytest.approx(sk)


@pytest.mark.parametrize(
    ("site", "share"),
    [
        ({"country": "de"}, 1),
        ({"country": "de", **SMALL}, 0.8),
        ({"country": "de", "roof_width": 51, "roof_length": 60}, 1),
        ({"country": "ch"}, 1),
        ({"country": "ch", "roof_width": 22.5}, 0.9),
        ({"country": "at"}, 0.8),
        ({"country": "fr"}, 0.8 + 0.2 / 2),
    ],
)
def test_the_roofs_share(site, share):
    assert snow.run(site | {"sk": 2}).roof_load == pytest.approx(2 * share)


@pytest.mark.parametrize(("h", "load", "length"), [(0.2, 1.2, 5), (1, 2, 5), (4, 3, 8), (9, 3, 15)])
def test_a_drift(h, load, length):
    result = snow(country="at", sk=1.5, obstruction_height=h)
    assert (result.drift_load, result.drift_length) == pytest.approx((load, length))


def test_the_accidental_case_is_left_out_only_where_the_site_has_none():
    hamburg, munich = (snow(place=each, altitude=10, **SMALL) for each in ("Hamburg", "München"))
    assert (hamburg.accidental_load, munich.accidental_load) == (pytest.approx(1.564), None)
    unknown = snow(snow_zone=2, altitude=10, **SMALL)
    assert unknown.accidental_load == hamburg.accidental_load
    assert unknown.questions == ["north_german_lowland"]
    assert snow(place="Perpignan", altitude=30).accidental_load == pytest.approx(1.64)
    assert snow(place="Paris", altitude=30).accidental_load is None


def test_every_german_place_gives_its_zone_or_asks():
    places = list(MUNICIPALITIES.places.values())
    for place, row in zip(places, rule.rows_of("snow-germany", places), strict=True):
        if row["zone"] in ("", "3a", ">3a") or row["why"] in ("bavaria-2018", "harz-5.5"):
            assert refusal(snow, place=place.key, altitude=500).field in ("snow_zone", "sk")
            assert "authority_agrees" in codes(snow(place=place.key, sk=9))
        else:
            assert de.RULE.listed([place], False)["snow_zone"] == row["zone"]


def test_the_lower_region_of_a_split_commune_never_governs():
    rows = rule.rows_of("snow-france", list(COMMUNES.places.values()))
    split = {(row["zone"], row["zone_min"]) for row in rows if row["zone"] != row["zone_min"]}
    assert split
    for regions in split:
        high, low = (snow(snow_zone=each, altitude=600) for each in regions)
        assert high.sk >= low.sk
        assert (high.accidental_load or 0) >= (low.accidental_load or 0)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"place": "Kassel"}, "altitude"),
        ({"place": "Graz", "altitude": 350}, "sk"),
        ({"place": "Neustadt", "country": "de", "altitude": 350}, "place"),
        ({"place": "Kassel", "snow_zone": "A1", "altitude": 350}, "snow_zone"),
        ({"altitude": 350}, "place"),
    ],
)
def test_nothing_is_guessed(inputs, field):
    assert refusal(snow, **inputs).field == field


def test_less_than_the_list_or_the_rule_gives_is_named_with_the_result():
    assert snow(place="Kassel", altitude=200, snow_zone=1).caveats("en")
    assert snow(place="Kassel", altitude=600, sk=1).caveats("en")
    assert snow(place="Kassel", sk=0.7).caveats("en")
    assert snow(place="Hamburg", altitude=9, north_german_lowland=False).caveats("en")
    assert not snow(place="Kassel", altitude=200, snow_zone=3).caveats("en")
    assert snow(snow_zone=3, altitude=1501).status == "outside-scope"


def test_a_link_holds_what_the_place_gave():
    link = dict(parse_qsl(snow(place="Hamburg", altitude=9).query()))
    assert link.items() >= {"snow_zone": "2", "north_german_lowland": "true"}.items()


def test_a_projects_rooflights_state_the_snow_of_its_site_and_building():
    project = calc.Project()
    project.set_site("", {"place": "Kassel"})
    project.set_building(width=25, length=50, height=8, parapet=0.8)
    project.add("rooflight-fixing", {"width": 120, "length": 150})
    assert "snow has not been determined" in project.to_tender()

    project.add("snow-load", {"altitude": 180})
    assert project.positions[1].own == []
    dome = " ".join(project.to_tender().partition("\n01.01 ")[2].split())
    assert "Snow load on the roof: 0.68 kN/m² - Drift's peak load: 1.60 kN/m²" in dome

    project.set_site("", {"place": "Paris"})
    assert project.positions[1].verdict == "open"  # Its altitude is Kassel's.
    project.confirm(1)
    assert "Snow load on the roof: 0.56" in project.to_tender().partition("\n01.01 ")[2]
