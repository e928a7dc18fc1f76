"""From a Swiss town to a verdict, without the map."""

import json
from urllib.parse import parse_qsl

import pytest

import calc
from tests.jobs import codes, refusal

DOME = {"width": 120, "length": 150, "openings": "closed", "resistance": 0.9}
SITE = {"place": "Zürich", "lowland": True, "terrain": "III"}
SURFACE = {"height": 10, "cpe": 1, "area": 1}


@pytest.mark.parametrize("text", ["Zürich", "Zurich", "8001", "CH-8001 Zürich", "Basel", "Luzern"])
def test_a_swiss_place_asks_for_the_map_or_the_lowland(text):
    error = refusal(calc.wind_force, place=text, **SURFACE)
    assert (error.field, [way.inputs for way in error.offers]) == ("qp0", [{"lowland": "true"}])
    assert refusal(calc.wind_force, place=text, lowland=False, **SURFACE).field == "qp0"
    assert calc.wind_force(place=text, qp0=1.9, **SURFACE).inputs["country"] == "ch"


def test_in_a_lowland_qp0_is_a_question_that_takes_the_highest():
    result = calc.pressure_ch(**SITE, height=10)
    assert (result.questions, result.inputs["qp0"]) == (["qp0"], None)
    assert json.dumps(result.inputs["lowland"]) == "true"
    assert result.qp == calc.pressure_ch(qp0=1.3, terrain="III", height=10).qp
    assert "0.9 gives qp = 0.90 kN/m²; qp0 = 1.1 gives qp = 1.10" in " ".join(str(result).split())
    assert calc.pressure_ch.run(dict(parse_qsl(result.query()))).results == result.results


def test_a_job_that_holds_only_in_the_lower_zones_is_open():
    job = DOME | SITE | {"height": 8, "roof_zone": "H"}
    needed = calc.rooflight_fixing.run(job | {"qp0": 1.2}).pullout
    result = calc.rooflight_fixing.run(job | {"resistance": needed})
    assert (result.status, result.questions[0]) == ("open", "qp0")
    assert calc.rooflight_fixing.run(job).verdict == "passes"


@pytest.mark.parametrize(
    ("place", "cpe"),
    [
        ({"x": 15, "y": 20, "height": 8}, -1.072),  # the Eurocode's zone H, for 1.8 m²
        ({"x": 4.5, "y": 20, "height": 8}, -2.0),
        ({"x": 15, "y": 20, "height": 31}, -1.5),
        ({"x": 1, "y": 1, "height": 8}, -2.321),  # its zone F
    ],
)
def test_a_rooflight_takes_the_worse_of_both_codes(place, cpe):
    result = calc.rooflight_fixing.run(DOME | SITE | {"roof_width": 30, "roof_length": 40} | place)
    assert (result.cpe, result.verdict) == (pytest.approx(cpe, abs=1e-3), "passes")


@pytest.mark.parametrize("basis", [None, "guideline"])
def test_zone_h_alone_does_not_clear_the_swiss_strips(basis):
    result = calc.rooflight_fixing(**DOME, **SITE, height=8, roof_zone="H", basis=basis)
    assert (result.cpe, "swiss_roof_unplaced" in codes(result)) == (-2, True)


def test_a_project_keeps_its_lowland():
    project = calc.Project()
    project.set_site("", SITE)
    project.set_building(width=30, length=40, height=8)
    project.add("greening-wall", {"load_class": 2, "spans": [2.5, 2.5]}, wall="front")
    (wall,) = calc.Project.loads(project.dumps()).positions
    assert wall.result.qp == calc.pressure_ch(qp0=1.3, terrain="III", height=8).qp
    assert wall.verdict == "passes"
