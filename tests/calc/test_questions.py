"""What is left unanswered, and verdicts by part. The figures are our own arithmetic."""

import csv
import io
import json
from urllib.parse import parse_qsl

import pytest
from bs4 import BeautifulSoup

import calc
from calc.cli import main
from calc.schedule.output.writing import Written
from calc.schedule.run import Schedule
from calc.views.citing import cite, compare_with_cited
from tests.jobs import CABLE, DOME, SHELTERED, carried, codes, every_language, refusal

cable, facade, dome = calc.greening_cable, calc.greening_facade, calc.rooflight_fixing
LONGER = CABLE | {"length": 6}
FACADE = {"qp": 0.8, "wall_zone": "corner", "load_class": 3, "diameter": 8, "spans": [3] * 3}
SOUND = DOME | SHELTERED | {"resistance": 5, "region": "inland"}
SLENDER = calc.wall_zones(width=12, depth=4, height=14)


def headline(result, lang="en"):
    return result.to_text(lang).splitlines()[1].strip()


def parts(result):
    return {each["part"]: each["status"] for each in result.checks}


def test_a_cable_that_fails_at_a_corner_is_open():
    check = cable.run(LONGER)
    assert (check.status, check.verdict, check.questions) == ("open", "open", ["wall_zone"])
    middle, corner = (cable.run(LONGER | {"wall_zone": zone}) for zone in ("middle", "corner"))
    assert (middle.status, corner.status, corner.questions) == ("ok", "fails", [])
    assert (check.force, check.worst) == (corner.force, None)
    assert check.checks == [
        {"part": "cable", "status": "open", "utilisation": corner.utilisation},
        {"part": "anchors", "status": "unchecked", "utilisation": None},
    ]
    found = {
        key: (status, figures["force"])
        for key, (status, figures) in check.outcomes["wall_zone"].items()
    }
    assert found == {"middle": ("ok", middle.force), "corner": ("fails", corner.force)}


def test_what_holds_at_a_corner_passes_unanswered():
    check = cable.run(CABLE)
    assert (check.status, check.questions, check.cpe) == ("ok", ["wall_zone"], -1.4)


def test_what_fails_with_every_answer_fails():
    check = cable.run(CABLE | {"length": 7})
    assert (check.status, check.questions) == ("fails", ["wall_zone"])


def test_a_dome_is_open_until_it_is_placed():
    # 1.5·0.8·(0.2 + 1.2)·0.75·1.7/6 = 0.357 kN, in the middle of a closed hall inland
    job = {"width": 150, "length": 150, "zone": 2, "height": 12, "resistance": 0.36}
    statuses = []
    for answer in ({}, {"roof_zone": "H"}, {"openings": "closed"}, {"region": "inland"}):
        job |= answer
        statuses.append((dome.run(job).status, dome.run(job).questions))
    assert statuses == [
        ("open", ["roof_zone", "openings", "region"]),
        ("open", ["openings", "region"]),
        ("open", ["region"]),
        ("ok", []),
    ]


def test_the_question_that_decides_comes_first():
    check = dome.run(DOME | {"roof_zone": "H", "resistance": 0.32})
    assert check.questions == ["openings", "region"]
    only_the_coast_fails = dome.run(DOME | {"resistance": 0.6})
    assert only_the_coast_fails.status == "open"
    assert set(only_the_coast_fails.questions) == {"roof_zone", "openings", "region"}


def test_outside_germany_a_dome_takes_the_eurocode_and_the_worst_answers():
    annecy = calc.pressure_fr(place="Annecy", terrain="IIIb", height=8)
    job = {"width": 120, "length": 120, "height": 8} | carried(annecy)
    check = dome.run(job)
    assert (check.basis, check.roof_zone, check.worst) == ("eurocode", "F", None)
    # cpi 0.9 and cpe,1 −2.5, on half of 1.2 m, with five gaps in 1.4 m
    assert check.pullout == pytest.approx(1.5 * annecy.qp * 3.4 * 0.6 * 0.28, rel=1e-5)
    assert dome.run(job | SHELTERED).step_value("cpi") == 0.2
    assert "guideline outside Germany" in headline(dome.run(job | {"basis": "guideline"}))


def test_on_the_eurocodes_basis_nothing_jumps_at_300_cm():
    job = SOUND | {"width": 180, "basis": "eurocode"}
    short, long = (dome.run(job | {"length": length}).pullout for length in (300, 301))
    assert long == pytest.approx(short, rel=0.005)
    # A round one: 1.5·0.65·(0.2 + 1.2)·π·0.9², on 24 screws
    assert dome.run(job | {"shape": "round", "length": None}).pullout == pytest.approx(
        0.14473, rel=1e-4
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_a_german_site_raises_the_corner_that_is_carried(sign):
    hamburg = calc.pressure_de(place="Hamburg", height=14)
    corner = {"cpe": sign * 1.4, "cpe_from": f"wall-zones?{SLENDER.query()}"}
    check = cable.run(CABLE | {"length": 6} | carried(hamburg) | corner)
    assert (check.status, check.questions) == ("fails", [])
    assert (check.cpe, check.utilisation) == pytest.approx((-1.5875, 1.09), abs=0.005)
    assert cable.run(dict(parse_qsl(check.query()))).results == check.results
    anywhere = cable.run(CABLE | {"length": 6, "qp": 0.8} | corner)
    assert (anywhere.status, anywhere.questions) == ("fails", ["country"])


def test_a_carried_coefficient_needs_its_value_and_the_sites_country():
    origin = {"cpe_from": f"wall-zones?{SLENDER.query()}"}
    assert refusal(cable, **CABLE, **origin).field == "cpe"
    french = {"cpe": -1.4, "cpe_from": origin["cpe_from"] + "&country=fr"}
    german = carried(calc.pressure_de(zone=1, height=14))
    assert refusal(cable, **CABLE | french | german).code == "origins_differ"


def test_a_german_corner_asks_for_the_walls_length():
    job = FACADE | carried(calc.pressure_de(zone=1, height=14))
    checks = [facade.run(job | {"wall_length": length}) for length in (None, 2, 7, 14, 40)]
    assert [each.cpe for each in checks] == pytest.approx([-1.7, -1.7, -1.475, -1.4, -1.4])
    assert checks[0].questions == ["wall_length"]
    assert "h/d = 7.0" in headline(checks[1])
    assert facade.run(job | {"wall_zone": "middle"}).questions == []


def test_a_makers_rope_may_be_a_strand():
    job = CABLE | {"qp": 1.1, "cpe": 1, "length": 8.5, "breaking_load": 29.7}
    unknown, soft = cable.run(job), cable.run(job | {"stiffness": 1278})
    assert (unknown.force, soft.force, unknown.resistance) == pytest.approx(
        (17.4, 13.8, 16.2), abs=0.05
    )
    assert (unknown.status, unknown.questions) == ("open", ["stiffness"])
    assert (unknown.sag, soft.status) == (soft.sag, "ok")
    whole = FACADE | {"breaking_load": 50}
    assert facade.run(whole).deflection == facade.run(whole | {"stiffness": 2292}).deflection


def test_the_sag_is_worked_with_the_softer_rope_and_the_stiffer_is_a_condition():
    text = str(cable(plant="Wisteria", length=4, qp=0.5, cpe=1.7, diameter=5, breaking_load=25))
    assert "fmax = wd·L²/(8·Hf) = 0.6247·4²/(8·6.436) = 0.194 m" in text
    assert "EA is at most 1940 kN" in text


def test_a_breaking_load_that_no_such_rope_has_is_refused():
    assert cable.run(CABLE | {"breaking_load": 36}).status == "ok"
    for calculator, job in ((cable, CABLE), (facade, FACADE)):
        assert (
            refusal(calculator, **job | {"breaking_load": 36, "diameter": 4}).code == "too_strong"
        )


def test_a_span_asks_whether_its_loads_are_factored():
    job = dict(calc.cable_span.example) | {"resistance": 10}
    check = calc.cable_span.run(job)
    assert (check.status, check.questions) == ("open", ["loads"])
    by_hand = job | {"vertical_load": 1.35 * 0.24, "wind_load": 1.5 * 0.4, "loads": "design"}
    assert check.results == pytest.approx(calc.cable_span.run(by_hand).results)


@pytest.mark.parametrize(
    ("code", "site", "smoothest"),
    [
        (calc.pressure_en, {"vb": 25}, "0"),
        (calc.pressure_fr, {"region": 2}, "0"),
        (calc.pressure_ch, {"qp0": 0.9}, "II"),
    ],
)
def test_an_unknown_terrain_is_the_smoothest(code, site, smoothest):
    found = code(**site, height=9)
    assert (found.qp, found.questions) == (
        code(**site, height=9, terrain=smoothest).qp,
        ["terrain"],
    )
    assert (found.inputs["terrain"], found.worst) == (None, None)


def test_a_typed_zone_may_lie_on_the_coast_or_on_an_island():
    found = [calc.pressure_de(zone=zone, height=12) for zone in (1, 2, 4)]
    assert [each.qp for each in found] == pytest.approx([0.65, 1.0, 1.5 * 1.2**0.19])
    assert [each.questions for each in found] == [[], ["region"], ["region"]]
    assert calc.pressure_de(place="Hamburg", height=12).questions == []


def test_a_question_travels_through_two_calculations():
    force = calc.wind_force(**carried(calc.pressure_de(zone=2, height=8)), cpe=1, area=10)
    origin = f"wind-force?{force.query()}"
    load = calc.design_load(permanent=0, variable=force.force, variable_from=origin)
    assert (load.questions, load.total) == (["region"], 12.75)
    # An earlier release carried the inland's force.
    earlier = calc.design_load(permanent=0, variable=6.5, variable_from=origin)
    assert (earlier.total, "origin_completed" in codes(earlier)) == (12.75, True)
    inland = calc.design_load(permanent=0, variable=6.5, variable_from=f"{origin}&region=inland")
    assert (inland.questions, inland.total) == ([], 9.75)


def test_an_answer_that_is_refused_earns_no_pass():
    soft = {"span": 10, "stiffness": 9000, "pretension": 0, "vertical_load": 1, "resistance": 99}
    job = soft | {"support_stiffness": 12}
    assert calc.cable_span(**job, loads="design").verdict == "passes"
    assert refusal(calc.cable_span, **job, loads="characteristic").code == "supports_too_soft"
    assert refusal(calc.cable_span, **job).code == "supports_too_soft"


@pytest.mark.parametrize(
    ("place", "field"),
    [
        ("Feldberg (Schwarzwald)", "altitude"),
        ("Oberwiesenthal", "altitude"),
        ("27499", "place"),
        ("27499 Hamburg", "place"),
    ],
)
def test_a_place_that_may_be_high_or_at_sea_asks(place, field):
    assert refusal(calc.pressure_de, place=place, height=8).field == field
    answers = {"altitude": 1000, "zone": 4, "region": "north-sea-island"}
    assert calc.pressure_de(place=place, height=8, **answers).qp == pytest.approx(1.2 * 1.4)


def test_the_headline_names_what_holds_and_what_was_not_checked():
    check = facade.run(FACADE | {"stand_off": 400})
    assert (
        headline(check, "de")
        == "Seil: erfüllt · Halter: nicht nachgewiesen · Dübel: nicht nachgewiesen"
    )
    weak = facade.run(FACADE | {"stand_off": 400, "insulation": 0, "moment_resistance": 1})
    assert parts(weak) == {"cable": "ok", "bracket": "fails", "anchors": "unchecked"}
    band = dome.run(SOUND | {"length": 900})
    assert parts(band) == {"screw": "ok", "flange": "unchecked", "thrust": "unchecked"}
    box = BeautifulSoup(band.to_html(), "html.parser").select_one(".wb-verdict")
    assert (box["data-status"], box.has_attr("data-partly")) == ("ok", True)
    assert calc.wind_speed(speed=9).checks == []


@pytest.mark.parametrize("cpi", [-0.9, 0, 0.2])
def test_a_large_opening_contradicts_a_low_inside_pressure(cpi):
    assert refusal(dome, **SOUND | {"openings": "large", "cpi": cpi}).code == "cpi_contradicts"
    assert dome.run(SOUND | {"cpi": cpi, "basis": "eurocode"}).pullout == pytest.approx(
        0.232, abs=5e-4
    )


EMDEN = {"place": "Emden", "zone": 1, "region": "inland"}


@pytest.mark.parametrize(
    ("calculator", "job", "named"),
    [
        (dome, SOUND | {"basis": "eurocode", "gamma_q": 1}, "γQ = 1, not 1.5"),
        (dome, SOUND | EMDEN, "Emden in zone 1, not 4"),
        (dome, SOUND | {"place": "Sylt", "zone": None}, "Sylt as “Inland”"),
        (dome, SOUND | {"place": "Sylt", "zone": None, "region": "coast"}, "Sylt as “Coast"),
        (dome, SOUND | {"openings": "large", "cpi": 0.6}, "cpi = 0.6, not 0.9"),
        (cable, CABLE | carried(calc.pressure_de(**EMDEN, height=8)), "Emden in zone 1"),
        (cable, CABLE | {"cpe": 0.5}, "cpe = 0.5"),
        (cable, CABLE | {"plant_load": 9}, "plants of 9 kg/m"),
        (cable, CABLE | {"density": 0.3}, "density 0.3"),
        (cable, CABLE | {"stiffness": 1100, "length": 3}, "EA = 1100 kN"),
        (cable, CABLE | {"breaking_load": 39, "gamma_r": 1}, "γR = 1"),
        (cable, CABLE | {"qp": 0.5, "qp_from": "pressure-de?zone=2&height=12"}, "below its origin"),
        (facade, FACADE | {"ice_factor": 1}, "ice factor 1"),
        (facade, FACADE | {"temperature_range": 0}, "± 0 K"),
        (calc.pressure_ch, {"qp0": 0.5, "height": 9}, "qp0 below 0.9"),
        (calc.design_load, {"permanent": 1, "variable": 1, "gamma_g": 1}, "γG = 1"),
        (
            calc.ropeway_wind,
            {"qp": 2, "u_reduction": 1.3, "u_force": 1.3, "u_density": 1.1},
            "1.3, above",
        ),
    ],
)
def test_an_own_value_on_the_unsafe_side_is_named_with_the_verdict(calculator, job, named):
    result, project = calculator.run(job), calc.Project()
    project.add(calculator.name, job)
    cover = BeautifulSoup(project.to_html(), "html.parser").select_one(".wb-verdict")
    assert (result.status, cover.has_attr("data-partly")) == ("ok", True)
    sentence = cite(result, calculator.main[0], "en", None).sentence
    for text in (headline(result), sentence, cover.text, project.to_tender()):
        assert named in text


def test_given_and_assumed_are_told_apart():
    def rows(job):
        page = BeautifulSoup(dome.run(job).to_html(), "html.parser")
        return [" ".join(row.text.split()) for row in page.select(".wb-values tr")]

    assert {"Location Inland", "Roof zone H (middle)"} <= set(rows(SOUND))
    assert {"Location Coast, Baltic islands (assumed)", "Roof zone F (corner) (assumed)"} <= set(
        rows(DOME)
    )
    assert [dome.run(job).kind_of("roof_zone") for job in (SOUND, DOME)] == ["given", "assumed"]
    assert dome.run(dome.run(DOME).inputs).questions == ["roof_zone", "openings", "region"]


def test_a_note_stays_with_its_own_calculation():
    conversion = calc.load_conversion(area_load=2, width=3)
    origin = f"load-conversion?{conversion.query()}"
    load = calc.design_load(permanent=6, variable=1, kind="line", permanent_from=origin)
    assert {"unfactored", "needs_length"} <= set(codes(conversion)) - set(codes(load))


def test_no_number_of_screws_is_below_the_spacings():
    check = dome.run(SOUND)
    assert check.required_screws == check.screws == 26
    assert not [step for step in check.steps if step.name.endswith("by_force")]


@every_language
def test_the_conditions_stand_on_the_reports_first_page(lang):
    page = BeautifulSoup(dome.run(SOUND).to_html(lang), "html.parser")
    order = [each["class"][0] for each in page.select(".wb-verdict, .wb-conditions, .wb-overview")]
    assert order == ["wb-verdict", "wb-conditions", "wb-overview"]
    assert 3 <= len(page.select(".wb-conditions li")) <= 6


def test_the_command_says_which_flag_answers(capsys):
    job = ["greening-cable", "--qp", "0.9", "--load-class", "3", "--diameter", "6", "--length", "6"]
    assert main(job) == 0
    assert "--wall-zone corner" in capsys.readouterr().out
    main([*job, "--json"])
    answer = json.loads(capsys.readouterr().out)
    assert (answer["status"], answer["questions"]) == ("open", ["wall_zone"])
    assert answer["results"]["utilisation"] == answer["checks"][0]["utilisation"]


def test_a_schedule_has_the_governing_figures():
    found = Schedule(cable, b"length,wall_zone\n6,\n7,middle\n3,", CABLE)
    output = Written(found)
    for outcome in found:
        output.add(outcome)
    rows = list(csv.DictReader(io.StringIO(output.file("csv").decode())))
    assert [row["status"] for row in rows] == ["open", "fails", "ok"]
    assert [row["questions"] for row in rows] == ["wall_zone", "", "wall_zone"]
    assert float(rows[0]["utilisation"]) == pytest.approx(cable.run(LONGER).utilisation)
    assert rows[2]["checks"] == "Cable: met · Anchors: not checked"


def test_a_projects_site_brings_its_question_and_its_country():
    project = calc.Project()
    project.add("rooflight-fixing", {"width": 120, "length": 150, "resistance": 0.25} | SHELTERED)
    project.add("wall-zones", {"width": 12, "depth": 4, "height": 14})
    project.set_site("pressure-de", {"zone": 2, "height": 8})
    light, walls = (each.result for each in project.positions)
    assert (light.status, light.questions, walls.cpe_a) == ("open", ["region"], -1.5875)
    assert "force a screw: 0.304 kN" in project.to_tender()  # 0.85 kN/m², on the coast
    project.set_site("pressure-de", {"zone": 2, "region": "inland", "height": 8})
    assert project.positions[0].verdict == "passes"


def test_a_link_that_cited_a_pass_shows_both():
    cited = {"cited_result": "utilisation", "cited_value": "0.94", "cited_status": "ok"}
    same, text = compare_with_cited(
        cable.run(CABLE | {"length": 7}), cited | {"cited_version": "0.2.0"}, "en"
    )
    assert not same
    assert "cited 0.94 (nothing fails) in version 0.2.0; today 1.21 (fails)" in text
