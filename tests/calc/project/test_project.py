"""Projects: what a position takes from the site, and what the documents say."""

import io
import json

import openpyxl
import pytest
from bs4 import BeautifulSoup

import calc
from tests.jobs import CABLE, DOME, SHELTERED, codes, every_language

LIGHT = {"width": 120, "length": 150, "resistance": 0.4} | SHELTERED
CLIMBER = {"load_class": 3, "diameter": 6, "length": 5}
HOSTILE = '=1+1</style><script>alert("x")</script>'


def hall(**site):
    project = calc.Project()
    project.set_site("pressure-de", site or {"zone": 2, "region": "inland", "height": 11})
    project.add("rooflight-fixing", LIGHT, id="LK1", quantity=12)
    project.add("greening-cable", CLIMBER, id="S1", quantity=4)
    return project


def results(project):
    return {each.id: each.result for each in project.positions}


def test_a_position_is_the_same_as_the_calculation_with_the_zone_typed():
    light, cable = results(hall()).values()
    typed = calc.rooflight_fixing(**LIGHT, zone=2, region="inland", height=11)
    assert (light.results, light.verdict) == (typed.results, "passes")
    typed = calc.greening_cable(**CLIMBER, zone=2, region="inland", building_height=11)
    assert (cable.results, cable.qp) == (typed.results, 0.8)


def test_the_town_and_the_height_change_every_position_that_refers_to_them():
    project = hall(place="Köln", height=9)
    project.add("rooflight-fixing", LIGHT | {"height": 20}, id="high")
    project.add("greening-cable", CLIMBER | {"building_height": 14}, id="tall")
    project.add("greening-cable", CABLE, id="own")
    project.add("rooflight-fixing", LIGHT | {"zone": 1}, id="zoned")

    def pressures():
        return [r.results.get("qp") or r.inputs["qp"] for r in results(project).values()]

    assert pressures() == [0.5, 0.5, 0.75, 0.65, 0.9, 0.5]  # FVLR-Richtlinie 03, annex 2
    project.set_site("pressure-de", {"place": "Hamburg", "height": 11})
    assert pressures() == [0.8, 0.8, 0.9, 0.8, 0.9, 0.65]


@pytest.mark.parametrize(
    ("site", "code"),
    [
        ({"zone": 4, "height": 8}, "unanswered"),
        ({"zone": 1, "height": 8, "altitude": 1200}, "altitude"),
    ],
)
def test_the_sites_scope_reaches_its_positions(site, code):
    light = results(hall(**site))["LK1"]
    assert light.status != "ok"
    assert any(code in each for each in codes(light))


def test_a_line_takes_a_swiss_site_with_its_altitude():
    line = {k: v for k, v in calc.ropeway_line.example.items() if k not in ("qp0", "terrain")}
    project = hall()
    project.add("ropeway-line", line, id="L")
    assert "qp0" in project.positions[-1].error()
    project.set_site("pressure-ch", {"qp0": 1.9, "terrain": "IIa", "height": 9, "altitude": 2100})
    found = results(project)["L"]
    assert (found.span_load, found.status) == (pytest.approx(18.79, abs=0.005), "outside-scope")


BAD = [
    7,
    None,
    {"calculator": "snow-load"},
    {"calculator": ["x"], "inputs": {}},
    {"calculator": "wind-force", "inputs": [1]},
    {"calculator": "wind-force", "inputs": {"cpe": {"a": 1}, "area": [[1]], "\ud800": True}},
    {"calculator": "greening-facade", "inputs": CLIMBER | {"spans": {"a": None}}, "saved": 3},
    {"calculator": "greening-cable", "inputs": CLIMBER, "quantity": 1.5},
    {"calculator": "greening-cable", "inputs": CLIMBER | {"building_height": "x"}},
    {"calculator": "greening-cable", "inputs": CLIMBER, "id": "LK1"},
    {"calculator": "rooflight-fixing", "inputs": LIGHT | {"height": 9000}, "language": []},
]


@every_language
def test_a_bad_position_is_kept_and_named_and_stops_no_other(lang):
    project = hall()
    project.entries.extend(json.loads(json.dumps(BAD)))
    again = calc.Project.loads(project.dumps())
    assert (again.entries[2:8], len(again.entries)) == (BAD[:6], 2 + len(BAD))
    answer = again.to_dict(lang)
    assert [bool(each.get("error")) for each in answer["positions"]] == [False] * 2 + [True] * len(
        BAD
    )
    assert answer["quantities"] == hall().quantities
    for text in (again.to_html(lang), again.to_tender(lang), again.to_text(lang)):
        assert "#5" in text.encode().decode()
    assert again.to_xlsx(lang)


def test_a_bad_site_stops_only_those_that_need_it():
    project = hall(place="Kiel", height=9)
    project.add("greening-cable", CABLE, id="own")
    assert [each.verdict for each in project.positions] == ["error", "error", "open"]
    assert "near the sea" in project.positions[0].error()


def test_text_is_read_in_the_language_that_it_was_typed_in():
    project = calc.Project()
    span = {"span": "1.200", "stiffness": 9000, "pretension": 5, "vertical_load": "0,01"}
    project.add("cable-span", span, language="en")
    project.add("cable-span", span, language="de")
    english, german = project.positions
    assert (english.result.inputs["span"], german.verdict) == (1.2, "error")


def test_the_bill_counts_quantities_and_names_what_it_leaves_out():
    project = hall()
    project.add("rooflight-fixing", LIGHT | {"resistance": 0.01}, id="weak")
    project.add("wind-speed", {"speed": 20}, id="V")
    project.add("rooflight-fixing", {}, id="empty")
    assert [tuple(each.values())[:4] for each in project.quantities] == [
        ("cable", "6", 20, "m"),
        ("end_anchor", "6", 8, ""),
        ("screws.unknown", "", 26, ""),
        ("screws.unknown", "", 12 * 26, ""),
        ("washers", "", 13 * 26, ""),
    ]
    sums = openpyxl.load_workbook(io.BytesIO(project.to_xlsx())).worksheets[0]
    assert [cell.value for cell in sums[6]][1:4] == [338, "pcs", "LK1, weak"]
    remarks = " ".join(str(row[0].value) for row in sums.iter_rows(min_row=7))
    for part in ("empty is left out", "gives no material: V", "Do not order them so: weak"):
        assert part in remarks


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        (LIGHT, "passes"),
        (LIGHT | {"resistance": None}, "computed"),
        ({}, "error"),
        (LIGHT | {"roof_zone": None}, "open"),
        (LIGHT | {"spacing": 400, "resistance": 9}, "outside-scope"),
        (LIGHT | {"resistance": 0.01}, "fails"),
    ],
)
def test_a_project_passes_only_if_every_position_does(inputs, verdict):
    project = hall(place="Hamburg", height=11)
    project.entries[1]["inputs"]["wall_zone"] = "middle"
    project.add("rooflight-fixing", inputs)
    assert (
        BeautifulSoup(project.to_html(), "html.parser").select_one(".wb-verdict")["data-verdict"]
        == verdict
    )


def test_the_worst_figures_are_never_described_as_the_guidelines_own():
    project = calc.Project()
    project.add("rooflight-fixing", DOME | {"resistance": 0.3}, id="LK1")
    for text in (project.to_text(), project.to_tender()):
        assert "The figures are for the worst case, “F" in " ".join(text.split())
        assert "stand beside" not in text
