"""A project's pitched roof, and the snow that its vaults take."""

import json

import pytest
from bs4 import BeautifulSoup

import calc
from calc.project import editing
from calc.web import call
from tests.calc.test_roofs import RIBS, RIDGE, under_snow
from tests.jobs import codes, every_language

VAULT = {"width": 300, "length": 2000, "rise": 50, "thrust_resistance": 9, "roof_zone": "J"}


def hall(**site):
    project = calc.Project()
    project.set_site("pressure-de", {"place": "Kassel"} | site)
    project.set_building(width=25, length=50, height=11, openings="gates", **RIDGE)
    project.add("rooflight-fixing", VAULT, id="LB")
    return project


def vault(project):
    return project.positions[0].result


def test_a_vault_takes_the_sites_snow_and_is_not_checked_without_one():
    assert vault(hall()).status_of("thrust") == "unchecked"
    assert "no snow load. Altitude" in " ".join(hall().positions[0].problems("en"))
    snow = calc.snow_load(place="Kassel", altitude=400, roof_width=25, roof_length=50)
    result = vault(hall(altitude=400))
    assert result.thrust_outward == pytest.approx(1.5 * snow.roof_load * 9 / 4)
    assert (result.status_of("thrust"), result.thrust_accidental) == ("ok", None)


def test_it_takes_the_accidental_snow_of_the_lowland():
    result = vault(hall(place="Hamburg", altitude=10))
    assert result.thrust_accidental == pytest.approx(2.3 * 0.68 * 9 / 4)


def test_the_document_works_the_snow_and_lists_its_doubts():
    text = BeautifulSoup(hall(altitude=400).to_html(), "html.parser").text
    snow = calc.snow_load(place="Kassel", altitude=400, roof_width=25, roof_length=50)
    assert snow.shown("sk") in text
    assert snow.notes_in("en", "doubt")
    assert all(note.text in text for note in snow.notes_in("en", "doubt"))


def test_rooflights_that_are_put_on_the_plan_stand_beside_each_other():
    project = hall()
    project.add("rooflight-fixing", {"width": 120, "length": 150}, id="LK", quantity=14)
    for _ in range(14):
        editing.move(project.positions[1], editing.next_place(project.positions[1]))
    result = project.positions[1].result
    assert (result.placed, result.roof_zone) == (14, "F")
    assert "overlap" not in codes(result)


def test_a_french_site_has_an_altitude_for_its_snow_alone():
    project = hall()
    project.set_site("pressure-fr", {"place": "Aurillac", "terrain": "IIIb", "altitude": 630})
    project.add("pressure-fr", {}, id="W")
    snow = calc.snow_load(place="Aurillac", altitude=630)
    assert vault(project).inputs["snow_load"] == pytest.approx(snow.roof_load)
    assert vault(project).qp == project.positions[1].result.qp == project.site.result.qp
    assert "has no effect" not in " ".join(note.text for note in vault(project).notes)


def test_a_snow_position_is_stated_once():
    project = hall()
    project.add("snow-load", {"altitude": 400}, id="S")
    assert project.to_tender().count("shall carry the characteristic snow") == 1


def test_the_first_position_gives_its_roof_and_then_follows_it():
    job = VAULT | RIDGE | {"place": "Kassel", "height": 11, "roof_width": 25, "roof_length": 50}
    job |= under_snow(place="Kassel", altitude=400)
    typed = [(name, str(value)) for name, value in job.items()]
    form = {"calculator": "rooflight-fixing", "lang": "en", "typed": typed}
    request = form | {"text": "", "id": "", "quantity": "", "wall": ""}
    project = calc.Project.loads(json.loads(call("project.add", json.dumps(request)))["text"])
    assert project.building == {"height": 11, "width": 25, "length": 50} | RIDGE
    assert (project.setting.site["altitude"], project.positions[0].own) == (400, [])


@pytest.mark.parametrize("has_its_own", [False, True])
def test_a_snow_that_was_given_for_another_town_gives_no_pass(has_its_own):
    project = hall()
    project.set_site("pressure-at", {"place": "Innsbruck"})
    if has_its_own:
        project.add("rooflight-fixing", VAULT | {"snow_load": 0.8}, id="LB", replacing=0)
    else:
        project.add("snow-load", {"sk": 0.8}, id="S")
    for place, passes in (("Graz", False), ("Linz", False), ("Innsbruck", True), ("Graz", False)):
        project.set_site("pressure-at", {"place": place})
        project = calc.Project.loads(project.dumps())
        assert (vault(project).status_of("thrust") == "ok") == passes
    assert project.positions[-1].awaits_confirmation
    project.confirm(-1)
    assert vault(project).status_of("thrust") == "ok"
    project.set_site("pressure-at", {"place": "Innsbruck"})
    assert vault(project).status_of("thrust") != "ok"


def test_it_follows_the_snow_positions_and_no_change_of_version_is_reported():
    project = hall(altitude=200)
    project.remember(again=True)
    project.add("snow-load", {"sk": 5}, id="S")
    assert vault(project).status_of("thrust") == "fails"
    assert project.changes == []
    project.remove(1)
    assert vault(project).inputs["snow_load"] == pytest.approx(0.68)


def test_its_page_has_the_projects_snow():
    project = hall()
    project.add("snow-load", {"altitude": 400}, id="S")
    position = {"setting": project.dumps(), "wall": "", "quantity": "", "confirmed": None}
    form = {"calculator": "rooflight-fixing", "lang": "en", "site": "", "position": position}
    typed = [(name, str(value)) for name, value in VAULT.items()]
    answer = json.loads(call("project.answer", json.dumps(form | {"typed": typed})))
    assert vault(project).shown("thrust_outward") in answer["verdict"]


@pytest.mark.parametrize("own", [{"snow_load": 0.1}, {"roof_shape": "flat", "roof_zone": "H"}])
def test_less_snow_or_a_milder_roof_of_its_own_must_be_confirmed(own):
    project = hall(altitude=400)
    project.set_building(roof_shape="monopitch", pitch=25)
    project.add("rooflight-fixing", VAULT | {"roof_zone": "H"} | own, id="LB", replacing=0)
    assert project.positions[0].awaits_confirmation


@every_language
def test_the_bill_and_the_tender_have_the_frame_and_the_thrust(lang):
    project = hall(altitude=400)
    project.add("rooflight-fixing", {"width": 120, "length": 150} | RIBS, id="LK", quantity=5)
    (frame,) = (each for each in project.quantities if each["code"] == "frame")
    assert (frame["amount"], frame["unit"]) == (14, "m")
    tender, words = project.to_tender(lang), vault(project).words(lang)
    assert words("work.frame") in tender
    for name in ("thrust_inward", "thrust_outward"):
        assert words(f"spec.{name}", value=float(vault(project).rounded(name))) in tender
