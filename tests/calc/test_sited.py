"""The site as a group of inputs, in every calculator that needs a pressure."""

from urllib.parse import parse_qsl

import pytest

import calc
from calc.cli import main
from calc.schedule.run import Schedule
from calc.wind.sited import SITE_INPUTS
from tests.jobs import CABLE, codes, refusal

SITED = [each for each in calc.CALCULATORS.values() if each.inputs.site_inputs]
sited = pytest.mark.parametrize("calculator", SITED, ids=lambda each: each.name)
SITES = [
    (calc.pressure_de, {"place": "Kassel"}),
    (calc.pressure_de, {"place": "27472 Cuxhaven", "region": "coast"}),
    (calc.pressure_de, {"place": "Oberstdorf", "altitude": 900}),
    (calc.pressure_de, {"zone": 3, "region": "inland"}),
    (calc.pressure_fr, {"place": "Lyon", "terrain": "IIIb"}),
    (calc.pressure_fr, {"region": 3, "terrain": "II"}),
    (calc.pressure_ch, {"qp0": 1.1, "terrain": "III"}),
    (calc.pressure_en, {"vb": 25, "terrain": "II", "orography": 1.2}),
]


def job(calculator, **site):
    inputs = {n: v for n, v in calculator.example.items() if n not in (*SITE_INPUTS, "qp")}
    return inputs | {calculator.inputs.height_input: 13} | site


def test_every_calculator_with_a_pressure_has_the_group():
    with_pressure = {c for c in calc.CALCULATORS.values() if "qp_from" in c.fields}
    assert with_pressure == {*SITED}
    assert len(SITED) == 6


@sited
@pytest.mark.parametrize(("code", "site"), SITES)
def test_it_gives_the_codes_pressure_and_its_link_gives_the_same(calculator, code, site):
    result, pressure = calculator.run(job(calculator, **site)), code(**site, height=13)
    assert result.results.get("qp", result.results.get("qp_structure")) == pressure.qp
    assert result.steps[: len(pressure.steps)] == pressure.steps
    assert calculator.run(dict(parse_qsl(result.query()))).results == result.results


@sited
def test_the_height_is_never_filled_in(calculator):
    height = calculator.inputs.height_input
    assert refusal(calculator, **job(calculator, place="Kassel") | {height: None}).field == height


@pytest.mark.parametrize(
    ("site", "field", "code"),
    [
        ({"place": "66130"}, "country", "namesakes"),  # Saarbrücken, and villages in the Pyrenees
        ({"place": "Brest"}, "country", "namesakes"),
        ({"place": "Brest", "zone": 3}, "country", "namesakes"),
        ({"place": "Brest", "region": 3}, "country", "namesakes"),
        ({"place": "Brest", "altitude": 30}, "country", "namesakes"),
        ({"place": "66130", "zone": 1}, "country", "namesakes"),
        ({"place": "1210"}, "country", "only_postcode"),  # Vienna, and France's 01210
        ({"place": "Lyon", "zone": 2}, "zone", "other_country"),
        ({"place": "Lyon", "region": "coast"}, "region", "not_a_choice"),
        ({"place": "Kassel", "terrain": "IIIa"}, "terrain", "not_a_choice"),
        ({"place": "Kassel", "country": "fr"}, "place", "no_such_place"),
        ({"place": "Kassel", "country": "en", "vb": 25}, "place", "other_country"),
        ({"place": "Dresdn"}, "place", "misspelt_place"),
        ({"place": "Cayenne"}, "place", "overseas"),
        ({"place": "Kiel"}, "region", "sea_near"),
        ({"zone": 2, "qp0": 1}, "country", "which_country"),
        ({"terrain": "II"}, "place", "missing"),
        ({"place": "Kassel", "qp": 0.5}, "qp", "excludes"),
    ],
)
def test_a_site_in_doubt_is_refused_by_its_field(site, field, code):
    error = refusal(calc.greening_cable, **job(calc.greening_cable, **site))
    assert (error.field, error.code[:4]) == (field, code[:4])
    assert len({error.message(lang) for lang in ("en", "de", "fr")}) == 3


@pytest.mark.parametrize(
    ("site", "country"),
    [
        ({"place": "F-66130 Trévillach"}, "fr"),
        ({"place": "D-66130"}, "de"),
        ({"place": "Brest", "country": "fr"}, "fr"),
        ({"place": "Brest", "country": "fr", "zone": 3}, "fr"),
    ],
)
def test_a_namesake_is_settled_by_its_country(site, country):
    assert calc.wind_force(cpe=1, area=1, height=9, **site).inputs["country"] == country


def test_a_terrain_chooses_germanys_profile_and_so_does_a_tall_building():
    def pressure(**site):
        return calc.wind_force(cpe=1, area=1, place="Kassel", **site).qp

    profile = {"zone": 1, "method": "profile"}
    assert (
        pressure(height=9, terrain="II") == calc.pressure_de(**profile, terrain="II", height=9).qp
    )
    assert pressure(height=40) == calc.pressure_de(**profile, height=40).qp
    assert (
        refusal(calc.wind_force, cpe=1, area=1, zone=1, height=40, method="simplified").field
        == "height"
    )


def test_the_sites_question_is_answered_by_the_jobs_own_input():
    inputs = job(calc.greening_cable, place="Lyon", wall_zone="middle", diameter=5)
    check = calc.greening_cable.run(inputs)
    assert (check.status, check.questions) == ("open", ["terrain"])
    assert "--terrain IV" in check.to_text()
    assert calc.greening_cable.run(inputs | {"terrain": "IV"}).verdict == "passes"


def test_input_names_that_are_french_words_too_ask_for_no_country():
    _, row = Schedule(calc.wind_force, b"zone,altitude,height,cpe,area\n1,200,8,1,1", {})
    assert row.result.qp == 0.5


def test_the_command_and_a_schedule_take_it(capsys):
    assert (
        main(["wind-force", "--place", "Hamburg", "--height", "12", "--cpe", "1", "--area", "1"])
        == 0
    )
    assert "0.80" in capsys.readouterr().out
    rows = "Ort;Gebäudehöhe;Pflanze;Seillänge\nKassel;8;Hopfen;5\nHamburg;12;Waldrebe;4".encode()
    assert [row.result.qp for row in Schedule(calc.greening_cable, rows, {}) if row.result] == [
        0.5,
        0.8,
    ]


@pytest.mark.parametrize("length", [2, 3.5, 5, 7, 9])
@pytest.mark.parametrize("answers", [{}, {"wall_zone": "middle"}, {"cpe": 1}])
def test_without_a_diameter_it_is_the_thinnest_that_passes_for_every_answer(length, answers):
    inputs = CABLE | answers | {"length": length}
    passing = [
        d for d in (4, 5, 6, 8) if calc.greening_cable.run(inputs | {"diameter": d}).status == "ok"
    ]
    found = calc.greening_cable.run(inputs | {"diameter": None})
    assert (found.diameter, found.min_diameter, found.status) == (passing[0], passing[0], "ok")
    assert found.force == calc.greening_cable.run(inputs | {"diameter": passing[0]}).force
    assert "thinnest_chosen" in codes(found)


def test_where_no_cable_passes_the_thickest_is_shown_not_to():
    found = calc.greening_facade(qp=2, load_class=5, spans=[9, 9], wall_zone="corner")
    assert (found.diameter, found.status) == (8, "fails")
    assert (
        refusal(calc.greening_cable, **CABLE | {"diameter": None, "breaking_load": 20}).field
        == "diameter"
    )
