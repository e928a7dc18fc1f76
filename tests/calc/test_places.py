"""Places. The expected zones are those of the lists that each `CREDITS.md` names."""

from dataclasses import replace
from urllib.parse import parse_qsl

import pytest

import calc
from calc.core import bundles
from calc.core.present import carrying
from calc.places import field
from calc.schedule.output.writing import Written
from calc.schedule.run import Schedule
from calc.wind.codes.at.places import TOWNS as AUSTRIA
from calc.wind.codes.ch.places import MUNICIPALITIES as SWITZERLAND
from calc.wind.codes.de.places import MUNICIPALITIES as GERMANY
from calc.wind.codes.fr.places import COMMUNES as FRANCE
from tests.files import workbook
from tests.jobs import CABLE, codes, refusal

INLAND = {"region": "inland", "height": 14}
FIELD = {"terrain": "II", "height": 9}


def german(place, **more):
    return calc.pressure_de(place=place, **{"height": 14} | more)


def french(place, **more):
    return calc.pressure_fr(place=place, **FIELD | more)


@pytest.mark.parametrize(
    ("key", "spellings"),
    [
        ("09162000", "München|MUNCHEN|muenchen|Mu\u0308nchen|80331|80331 München|9162000"),
        ("14612000", "01067|1067|D-01067 Dresden|Dresden, 01067|Dresden (14612000)"),
        ("10045117", "St. Ingbert|Sankt Ingbert|st-ingbert"),
        ("06412000", "Frankfurt am Main|Frankfurt a. M.|Frankfurt/Main|60311 Frankfurt"),
        ("12053000", "Frankfurt (Oder)|Frankfurt/Oder|frankfurt oder"),
        ("02000000", "Hamburg|22765 Hamburg-Altona|22765 Altona|20079 Hamburg"),
        ("05370040", "Wegberg|41844 Dalheim"),
        ("insee:44109", "Nantes|44021 Nantes Cedex 1"),
        ("06531005", "Gießen|GIESSEN"),
        ("insee:42218", "Saint-Étienne|St Etienne|saint etienne|42000|INSEE: 42218"),
        ("insee:75056", "Paris|75015|Paris 15e|Paris 15|75008 Paris Cedex 08"),
        ("insee:74010", "Annecy|Annecy-le-Vieux"),
        ("insee:93066", "Saint-Denis (93)|93200 St-Denis|Saint-Denis, Seine-Saint-Denis"),
        ("insee:2A004", "Ajaccio|insee:2a004"),
        ("insee:01053", "Bourg en Bresse|1000 Bourg-en-Bresse|insee:1053"),
    ],
)
def test_a_place_is_found_as_people_type_it(key, spellings):
    find = french if key.startswith("insee") else german
    assert {find(text).inputs["place"] for text in spellings.split("|")} == {key}


def test_a_place_gives_its_zones_pressure_and_names_its_source():
    hamburg, lyon = german("Hamburg"), french("Lyon")
    assert (hamburg.zone, hamburg.qp) == (2, calc.pressure_de(zone=2, **INLAND).qp)
    assert (lyon.region, lyon.qp) == (2, calc.pressure_fr(region=2, **FIELD).qp)
    assert "2 June 2022" in hamburg.to_text()
    assert "Lyon, Rhône" in lyon.to_html("fr")
    assert german(1067.0).zone == 2


@pytest.mark.parametrize(
    ("country", "count"), [(GERMANY, 10_753), (FRANCE, 34_746), (SWITZERLAND, 2110), (AUSTRIA, 246)]
)
def test_every_place_is_found_by_its_key_and_by_its_name_with_its_postcode(country, count):
    assert len(country.places) == count
    for key, place in country.places.items():
        assert country.find(key) == [place]
        assert country.find(f"{place.name} ({key})") == [place]
        assert place in country.find(place.name), place
        for postcode in place.postcodes.split():
            assert place in country.find(f"{postcode} {place.name}"), place


def test_candidates_that_differ_are_listed_and_never_picked():
    error = refusal(calc.pressure_de, place="Freiburg", height=9)
    assert (error.field, error.code) == ("place", "which_place")
    assert "Freiburg im Breisgau (zone 1, 08311000)" in str(error)
    assert "Freiburg (Elbe), Stade (zone 4, 03359018)" in str(error)
    # With its zone given, one of them still lies near the sea.
    assert refusal(calc.pressure_de, place="Freiburg", zone=1, height=9).code == "which_place"
    assert "several_places" in codes(french("17300"))


def test_no_name_or_postcode_gives_less_than_one_of_its_places_has():
    texts = {text for p in GERMANY.places.values() for text in [p.name, *p.postcodes.split()]}
    for text in sorted(texts):
        found = GERMANY.find(text)
        if len({place.facts["zone"] for place in found}) > 1:
            assert refusal(calc.pressure_de, place=text, height=9).code == "which_place"


def test_a_slip_gets_suggestions_and_a_contradiction_is_refused():
    assert "Dresden (zone 2" in str(refusal(calc.pressure_de, place="Dresdn", height=9))
    for text in ("80331 Hamburg", "Hamburg (09162000)", "99999", "?", "I-20095 Cusano"):
        assert refusal(calc.pressure_de, place=text, height=9).field == "place"


@pytest.mark.parametrize("calculator", [calc.pressure_de, calc.rooflight_fixing])
def test_the_sea_and_the_hills_are_asked_about(calculator):
    job = {
        name: value for name, value in calculator.example.items() if name not in ("zone", "place")
    }
    for zone in ({}, {"zone": 2}):
        assert refusal(calculator, place="Kiel", **job | zone).field == "region"
        assert refusal(calculator, place="Oberstdorf", **job | zone).field == "altitude"
    coast = calculator.run(job | {"place": "Kiel", "region": "coast"})
    assert coast.qp == calculator.run(job | {"zone": 2, "region": "coast"}).qp
    high = calculator.run(job | {"place": "Oberstdorf", "altitude": 900})
    assert high.qp == pytest.approx(1.1 * calculator.run(job | {"zone": high.zone}).qp)


def test_a_split_place_takes_the_higher_zone_and_says_why():
    for country, find, zone in ((GERMANY, german, "zone"), (FRANCE, french, "region")):
        for place in country.places.values():
            if place.facts[f"{zone}_min"] < place.facts[zone]:
                answers = {"region": "inland", "altitude": 9} if country is GERMANY else {}
                result = find(place.key, **answers)
                assert result.results[zone] == int(place.facts[zone])
                assert f"split_{place.facts.get('why') or 'sources'}" in codes(result)


@pytest.mark.parametrize("text", ["97400", "Fort-de-France", "Saint-Denis de la Réunion"])
def test_overseas_is_named_as_not_covered(text):
    assert refusal(calc.pressure_fr, place=text, **FIELD).code == "overseas"
    assert "overseas_namesake" in codes(french("Saint-Denis"))


@pytest.mark.parametrize("text", ["97400 Saint-Denis", "Saint-Paul 97460", "97180 Sainte-Anne"])
def test_a_postcode_overseas_never_gives_the_mainlands_namesake(text):
    assert refusal(calc.pressure_fr, place=text, **FIELD).code == "overseas"
    assert refusal(calc.wind_force, **anywhere(text, country="fr")).code == "overseas"
    assert refusal(calc.wind_force, **anywhere(text)).field in ("place", "country")
    assert refusal(calc.snow_load, place=text, country="fr", altitude=9).field == "place"


def test_an_unlisted_postcode_gives_only_a_town_of_its_area():
    assert french("93526 Saint-Denis Cedex").inputs["place"] == "insee:93066"
    assert german("11011 Berlin").inputs["place"] == "11000000"
    assert refusal(calc.pressure_de, place="29999 Kassel", height=9).field == "place"


def anywhere(place, **more):
    return {"place": place, "height": 9, "cpe": 1, "area": 1} | more


@pytest.mark.parametrize("text", ["Westerland", "Warnemünde", "Olonne-sur-Mer", "Bozen"])
def test_a_quarter_or_a_foreign_town_is_offered_no_place_far_away(text):
    error = refusal(calc.wind_force, **anywhere(text))
    assert (error.code, "give the postcode" in str(error)) == ("not_covered", True)


def test_a_postcode_alone_never_chooses_the_country():
    for text in ("39100 Bozen", "41844 Dalheim"):
        assert refusal(calc.wind_force, **anywhere(text)).code == "only_postcode"
    island = calc.wind_force.run(anywhere("25980 Westerland", region="north-sea-island"))
    assert "Sylt, Nordfriesland" in island.to_text()
    assert calc.wind_force.run(anywhere("44021 Nantes Cedex 1")).inputs["country"] == "fr"


@pytest.mark.parametrize("text", ["Salzburg", "Baden", "Lindau", "Linz"])
def test_namesakes_in_two_countries_are_asked_about(text):
    assert len(refusal(calc.wind_force, **anywhere(text)).offers) > 1


@pytest.mark.parametrize("text", ["Biel", "Bienne", "Sankt Gallen", "Carouge (GE)", "Buchs SG"])
def test_a_swiss_name_is_found_as_people_type_it(text):
    assert len(SWITZERLAND.find(text)) == 1


def test_a_given_zone_beats_the_places_with_a_note():
    result = german("Köln", zone=3)
    assert (result.zone, result.qp) == (3, calc.pressure_de(zone=3, **INLAND).qp)
    assert "own_zone" in codes(result)


def test_a_link_gives_the_same_without_the_data_and_after_they_change(monkeypatch):
    result = german("Kiel", region="coast")
    link = dict(parse_qsl(result.query()))
    assert (link["place"], link["zone"]) == ("01002000", "2")
    gone = calc.pressure_de.run(link | {"place": "01999999"})
    assert (gone.results, "place_unknown" in codes(gone)) == (result.results, True)

    monkeypatch.setitem(bundles.SUPPLIED, "germany", None)
    unread = replace(GERMANY)
    monkeypatch.setattr(field, "_find", lambda country, text: tuple(unread.find(text)))
    assert calc.pressure_de.run(link).results == result.results
    assert refusal(calc.pressure_de, place="Kiel", height=9).code == "no_places"


def test_a_carried_pressure_brings_its_place():
    (offer,) = carrying.carried(german("Köln", height=9), [calc.greening_cable])
    cable = calc.greening_cable.run(CABLE | dict(parse_qsl(offer.query)))
    assert "Köln: wind zone 1" in cable.to_html()


def test_a_schedule_takes_towns_and_postcodes():
    rows = [
        ["PLZ", "Ort", "Gebäudehöhe"],
        [1067, "Dresden", 9],
        [None, "Köln", 9],
        [None, "Kiel", 9],
    ]
    found = [each for each in Schedule(calc.pressure_de, workbook(rows), {}) if each.number > 1]
    assert [each.result and each.result.zone for each in found] == [2, 1, None]
    assert "near the sea" in found[2].to_dict("en")["error"]


def test_a_written_schedule_keeps_a_postcodes_zero_and_reads_back():
    schedule = Schedule(calc.pressure_de, b"place,height\n01067,9", {})
    output = Written(schedule, None)
    for outcome in schedule:
        output.add(outcome)
    written = output.file("csv")
    assert b"01067," in written
    assert [
        each.result.zone for each in Schedule(calc.pressure_de, written, {}) if each.result
    ] == [2]


def test_beside_a_zone_a_column_of_rooms_is_no_town():
    data = "Ort;Breite;Länge\nFlur;120;150".encode()
    _, row = Schedule(calc.rooflight_fixing, data, {"zone": 2, "height": 8, "resistance": 0.8})
    assert row.result.verdict == "passes"


@pytest.mark.parametrize(("typed", "own"), [("Munich", "München"), ("Aix-la-Chapelle", "Aachen")])
def test_a_large_town_is_found_by_its_name_in_another_language(typed, own):
    dome = {"width": 120, "length": 150, "height": 8, "altitude": 500}
    found, same = (calc.rooflight_fixing(**dome, place=each) for each in (typed, own))
    assert found.inputs == same.inputs
