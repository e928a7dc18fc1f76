"""The calculation document. How many pages it takes is a test in the browser."""

import re

import pytest
from bs4 import BeautifulSoup

import calc
from calc.core.texts import LANGUAGES
from tests.jobs import carried
from tests.projects import SHEET, TIMBER, any_project, on_a_hall, thirty_domes_and_a_wall

DOME = {"width": 120, "length": 150}
DOUBT = re.compile(r"one source|our (own )?reading|public (implementations|cop)", re.IGNORECASE)


def document(project, lang="en", **more):
    page = BeautifulSoup(project.to_html(lang, **more), "html.parser").main
    for style in page.select("style"):
        style.extract()
    return page


def text(element):
    return " ".join(element.get_text(" ").split())


def test_the_cover_has_each_kind_and_what_was_assumed_and_not_checked():
    project = on_a_hall()
    project.add("rooflight-fixing", DOME | SHEET | {"roof_zone": "H"}, id="A", quantity=3)
    project.add("rooflight-fixing", DOME | SHEET | {"length": 1200}, id="B")
    page = document(project)
    for chapter in page.select(".wb-chapter"):
        chapter.extract()
    for part in (
        "Town or postcode: Kassel",
        "Building width: 40 m",
        "Dome rooflights 3 ✓ Screw: met · ○ Flange: not checked",
        "Continuous rooflight: Flange, Thrust",
        "Building openings: not given. The figures are for the worst case, “dominant opening”.",
        "B – Roof zone: not given. The figures are for the worst case, “F (corner)”.",
    ):
        assert part in text(page)


def test_like_positions_are_one_table_and_the_governing_one_is_worked():
    project = thirty_domes_and_a_wall()
    page, domes = document(project), project.positions[:30]
    chapters = [each["id"] for each in page.select(".wb-chapter")]
    assert chapters == ["summary", "site", "position-1", "position-2", "quantities", "closing"]
    assert [link["href"][1:] for link in page.select(".wb-contents a")] == chapters
    worst = max(domes, key=lambda each: each.result.utilisation)
    assert f"Position {worst.id} " in page.select_one(".wb-governing h2").text
    results = page.select("#position-1 .wb-likes")[1]
    for each in domes:
        rows = (row for row in results.select("tbody tr") if each.id in row.th.text.split(", "))
        assert each.result.shown("pullout") in "".join(row.text for row in rows)
        assert each.size("en") in page.select_one("#summary").text
    in_full = [each["id"] for each in document(project, full=True).select(".wb-chapter")]
    assert len(in_full) == 31 + 6
    assert "plan-1" in in_full


def test_a_formula_that_only_another_position_has_is_worked_too():
    project = on_a_hall(openings="closed")
    project.add("rooflight-fixing", DOME | SHEET | {"resistance": 0.5}, id="sheet")
    project.add("rooflight-fixing", DOME | TIMBER, id="timber")
    *_, further = document(project).select("#position-1 > .wb-steps")
    for part in ("timber", "Characteristic density", "Withdrawal strength"):
        assert part in text(further)
    assert "Design uplift" not in text(further)


def test_the_site_is_worked_once_and_other_heights_are_a_table():
    project = on_a_hall("Lyon")
    for height in (None, 12, 20):
        project.add("rooflight-fixing", DOME | {"height": height})
    for full in (False, True):
        page = document(project, full=full)
        assert [each.text for each in page.select(".wb-step-name")].count("Roughness factor") == 1
        assert "9 m 12 m 20 m" in text(page.select_one("#site"))


def test_the_steps_are_those_of_the_worst_answers():
    project = on_a_hall("Hamburg", height=11)
    project.add("rooflight-fixing", DOME | {"resistance": 2})
    result = project.positions[0].result
    steps = text(document(project).select_one("#position-1 .wb-steps"))
    job = DOME | {"place": "Hamburg", "height": 11, "roof_width": 40, "roof_length": 80}
    worst = calc.rooflight_fixing(**job, roof_zone="F", openings="large")
    mild = calc.rooflight_fixing(**job, roof_zone="H", openings="closed")
    assert result.pullout == worst.pullout > 2 * mild.pullout
    assert (worst.rounded("pullout") in steps, mild.rounded("pullout") in steps) == (True, False)


def test_addresses_and_the_printed_table_stay_out_and_the_code_stays():
    project = on_a_hall("Hamburg", height=11, openings="closed")
    project.add("rooflight-fixing", DOME | {"roof_zone": "H"})
    project.add(
        "greening-cable", {"qp": 0.9, "load_class": 3, "diameter": 6, "length": 5, "cpe": 1}
    )
    page = document(project)
    assert all("printed" in each.result.to_text() for each in project.positions)
    assert not re.search(r"http|in the printed table|The printed \d", text(page))
    assert len(page.select(".wb-code svg")) == len(page.select(".wb-code a[href^=http]")) == 2
    assert not page.select("script, link, img")


@pytest.mark.parametrize("seed", range(15))
def test_doubts_stand_once_and_every_step_has_its_source(seed):
    page = document(any_project(seed))
    doubts = [row.th.text for row in page.select(".wb-confirm tbody tr")]
    assert len(set(doubts)) == len(doubts) > 0
    cited = {each.text.split()[-1] for each in page.select(".wb-step-source")}
    listed = [*doubts, *(each.text for each in page.select(".wb-legend li"))]
    assert cited <= {each.split()[0] for each in listed}
    for each in page.select(".wb-notes, .wb-steps, .wb-legend"):
        assert not DOUBT.search(each.text)


@pytest.mark.parametrize("seed", range(15))
def test_no_question_and_no_endless_pressure_stands_in_a_document(seed):
    project, lang = any_project(seed), LANGUAGES[seed % 3]
    pressure = calc.pressure_fr(place="Lyon", height=9.8, terrain="II")
    project.add("greening-cable", carried(pressure) | {"load_class": 3, "length": 5})
    project.add(
        "rooflight-fixing", DOME | {"qp": 2 * pressure.qp, "height": 8, "basis": "guideline"}
    )
    page = document(project, lang)
    for mark in page.select("[aria-hidden], figcaption"):
        mark.extract()
    for each in (page.get_text(" ").replace("?\u00a0", ""), project.to_tender(lang, rich=True)):
        each = re.sub(r'href="[^"]*"', "", each)
        assert not re.findall(r".{0,40}\?", each)
        assert not re.findall(r"\d[.,]0*[1-9]\d{4,}\skN/m²", each)
