"""A whole line. The figures are our own arithmetic."""

import re
from collections import Counter
from operator import or_
from urllib.parse import parse_qsl

import pytest
from bs4 import BeautifulSoup
from hypothesis import given, reject
from hypothesis import strategies as st

import calc
from calc.core.paths import cells_of
from calc.project.setting import wind_inputs
from calc.schedule.run import Schedule
from calc.web.card import reasons
from tests.jobs import any_inputs, codes, every_language, refusal

line = calc.ropeway_line
LINE = dict(line.example)
CASES, PLACED = ("load", "load_in_operation", "iced_load"), ("name", "position")
FACTOR = "u", "u_reduction", "u_force", "u_density", "u_direction", "density_included"


def any_line(data):
    inputs = data.draw(any_inputs(line))
    inputs = inputs if "qp" in inputs else {"qp0": 1.1, "terrain": "III"} | inputs
    inputs["spans"] = [{"height": 10, "tower_height": 9} | span for span in inputs["spans"]]
    try:
        return inputs, line.run(inputs)
    except calc.InputError:
        reject()


def test_two_spans_worked_by_hand():
    loads = line.run(LINE)
    assert [each.load for each in loads.span_results] == pytest.approx([12.01, 18.79], abs=0.005)
    assert [each.load for each in loads.towers] == pytest.approx([6.01, 15.40, 9.40], abs=0.006)
    assert loads.towers[1].qp_sheaves == loads.span_results[1].qp_sheaves


def test_one_pressure_serves_all_spans():
    spans = [{"length": 180, "cred": 0.9}, {"length": 260, "cred": 0.85, "qp": 3}]
    job = {"u": 1.65, "diameter": 42, "cf": 1.2, "spans": spans}
    assert [each.qp for each in line.run(job | {"qp": 2.5}).span_results] == [2.5, 3]
    assert "below_the_line" in codes(line.run(job | {"qp": 3.1}))
    assert "below_the_code" not in codes(line(**job, qp0=1.9, terrain="III"))
    assert "below_the_code" in codes(line(**job, qp0=3.3, terrain="II"))
    assert "height" in line(**job, qp0=1.9).questions
    assert refusal(line, **job, qp0=1.9, qp=2).code == "excludes"


@pytest.mark.parametrize(
    "wind",
    [
        {"qp": 2.5},
        {"qp0": 1.9, "terrain": "IIa", "altitude": 900, "height": 12},
        {"zone": 4, "region": "coast", "height": 60},
    ],
)
def test_the_line_takes_what_the_single_span_was_given(wind):
    rope = {"u_reduction": 1.2, "u_force": 1.2, "u_density": 1.1, "diameter": 42, "cf": 1.2}
    one = calc.ropeway_wind(**wind, **rope, cred=0.9, span=180)
    link = BeautifulSoup(reasons(one, one.words("en"), ""), "html.parser").a["href"]
    assert line.run(dict(parse_qsl(link.partition("?")[2]))).span_load == pytest.approx(
        one.span_load, rel=1e-4
    )


def test_carriers_take_the_unreduced_pressure():
    span = {"length": 200, "height": 10, "cred": 0.5, "qp": 2}
    bare, laden = (
        line.run(LINE | {"spans": [span]} | more)
        for more in ({}, {"carrier_area": 1.5, "carrier_spacing": 40})
    )
    assert laden.span_load - bare.span_load == pytest.approx(2 * 1.5 * 200 / 40)
    assert codes(bare).count("unused") == 2
    assert refusal(line, **LINE, carrier_area=1).field == "carrier_spacing"


def test_a_tower_takes_every_rope_and_at_least_one_whole_carrier():
    # 1.2 kN/m² · 1.2 · 0.042 m · 50 m on the bare rope, and 1.5 kN/m² · 9 m² on a cabin
    spans = [{"length": 100, "height": 10, "cred": 1, "qp": 1.5}]
    cabins = line.run(
        LINE | {"spans": spans, "carrier_area": 9, "carrier_spacing": 400, "ropes": 3}
    )
    assert (cabins.tower_load, cabins.tower_load_total) == pytest.approx((16.524, 49.572))
    bare = line.run(LINE)
    assert bare.tower_load_total == pytest.approx(2 * 15.40, abs=0.01)
    assert "one rope" in bare.words("en")("name.tower_load")
    assert "no_carriers" in [note.code for note in bare.notes_in("en", "condition")]


@given(data=st.data())
def test_each_span_is_a_single_ropeway_span_with_all_its_rules(data):
    inputs, loads = any_line(data)
    inputs = inputs if "u_force" in inputs else {"u": 1} | inputs
    loads, statuses = line.run(inputs | {"tension": None}), set()
    for span, found in zip(inputs["spans"], loads.span_results, strict=True):
        pressure = {"qp": span.get("qp", inputs.get("qp"))}
        if pressure["qp"] is None:
            site = {"qp0": inputs["qp0"], "terrain": inputs["terrain"], "height": span["height"]}
            origin = calc.pressure_ch(**site, altitude=span.get("altitude", inputs.get("altitude")))
            pressure = {"qp": origin.qp, "qp_from": f"pressure-ch?{origin.query()}"}
        shared = {name: inputs.get(name) for name in (*FACTOR, "diameter", "cf")}
        cred = span.get("cred", inputs.get("cred", 1))
        one = calc.ropeway_wind(**shared, **pressure, cred=cred, span=span["length"])
        for name in ("qp_correlated", "qp_rope", "qp_sheaves", "rope_load"):
            assert getattr(found, name) == pytest.approx(one.value(name))
        assert found.load - (found.carrier_load or 0) == pytest.approx(one.span_load)
        own = {note.code for note in one.notes if note.level != "condition"}
        assert own - {"origin_outside_scope", "relinked"} <= set(codes(loads))
        statuses.add(one.status)
    assert (loads.status == "ok") == (statuses == {"ok"})


@given(data=st.data())
def test_the_towers_balance_the_spans(data):
    _, loads = any_line(data)
    for case in CASES:
        total = sum(getattr(each, case) or 0 for each in loads.span_results)
        on_towers = sum(getattr(each, case) or 0 for each in loads.towers)
        has_a_whole_carrier = loads.inputs["carrier_area"] and on_towers > total
        assert on_towers == pytest.approx(total) or has_a_whole_carrier


def figures(rows, *left_out):
    return [
        pytest.approx({n: v for n, v in vars(row).items() if n not in left_out}) for row in rows
    ]


@given(data=st.data())
def test_reversing_the_line_mirrors_its_results(data):
    inputs, _ = any_line(data)
    own = [{n: v for n, v in span.items() if "tower" not in n} for span in inputs["spans"]]
    towers = [{n: v for n, v in span.items() if "tower" in n} for span in inputs["spans"][:-1]]
    there, back = (
        line.run(inputs | {"spans": [*map(or_, own[::way], [*towers[::way], {}])]})
        for way in (1, -1)
    )
    assert [vars(each) for each in back.span_results[::-1]] == figures(there.span_results)
    mirrored = [{n: v for n, v in vars(t).items() if n not in PLACED} for t in back.towers[::-1]]
    assert mirrored == figures(there.towers, *PLACED)
    assert back.status == there.status


@given(data=st.data(), u=st.floats(1, 5), cred=st.floats(0.1, 1), height=st.floats(0, 200))
def test_giving_u_cred_or_a_height_never_raises_a_load(data, u, cred, height):
    inputs, _ = any_line(data)
    silent = {n: v for n, v in inputs.items() if n not in (*FACTOR, "cred", "height")}
    spans = [span | {"cred": None, "height": None} for span in inputs["spans"]]
    worst = line.run(silent | {"spans": spans})
    for more in ({"u": u}, {"cred": cred}, {"height": height}, {"spans": inputs["spans"]}):
        for path, value in cells_of(line.run(silent | {"spans": spans} | more).results):
            if value and re.search("load|deflection|ropes|sheaves", path):
                assert value <= worst.value(path) * (1 + 1e-9), path


def test_a_high_span_is_named_and_a_span_without_a_pressure_refused():
    spans = [LINE["spans"][0], LINE["spans"][1] | {"altitude": 2100}]
    assert "Span 2: The site lies more than 2000 m" in line.run(LINE | {"spans": spans}).to_text()
    assert refusal(line, **LINE | {"qp0": None}).field == "qp0"


def test_spans_are_pasted_under_the_trades_headings():
    pasted = "cred\tFeldlänge [m]\tHöhe\n0,9\t180\t12\n0,85\t260\t22"
    assert line.run(LINE | {"spans": pasted}).results == line.run(LINE).results


ICE = {"ice_thickness": 25, "ice_density": 500}
FIRST, SECOND = LINE["spans"]
BARE = {"diameter": 42, "cf": 1.2, "spans": [{"length": 180}, {"length": 260}]}


def test_a_first_answer_needs_only_a_pressure_the_rope_and_the_lengths():
    first = line.run(BARE | {"qp": 2.5})
    assert (first.status, first.questions) == ("ok", ["u", "cred"])
    assert first.span_load == pytest.approx(2.5 * 1.2 * 0.042 * 260)
    assert first.outcomes["cred"]["least"].results["span_load"] == pytest.approx(16.38)
    assert first.kind_of("span_results.1.cred") == "assumed"
    assert [set(first.replies(each)) for each in first.asked] == [{"none"}, {"none"}]
    at_a_site = line.run(BARE | {"place": "Davos", "qp0": 1.9})
    assert at_a_site.questions == ["terrain", "height", "u", "cred"]
    assert at_a_site.span_results[0].qp == calc.pressure_ch(qp0=1.9, terrain="II", height=200).qp
    assert refusal(line, **BARE, place="Davos").field == "qp0"


def test_one_cred_serves_the_spans_that_have_none():
    loads = line.run(LINE | {"cred": 0.9, "spans": [FIRST | {"cred": None}, SECOND]})
    assert loads.results == line.run(LINE).results
    assert "cred" in line.run(LINE | {"cred": 0.9}).idle
    assert [line.run(BARE | {"qp": 2, "cred": c}).status for c in (0.5, 0.49)] == [
        "ok",
        "outside-scope",
    ]
    assert calc.ropeway_wind(qp=2, u=1, diameter=42, cf=1, cred=0.49).status == "outside-scope"


def test_the_three_cases_the_tower_and_the_deflection_worked_by_hand():
    spans = [FIRST | {"tower_height": 15, "tower_area": 6}, SECOND]
    loads = line.run(LINE | ICE | {"tension": 150, "spans": spans})
    span, tower = loads.span_results[1], loads.towers[1]
    found = span.load_in_operation, span.iced_load, span.deflection, tower.own_load, loads.ice_mass
    assert found == pytest.approx((3.28, 41.17, 4.07, 15.31, 2.63), abs=0.005)
    assert (loads.span_load, loads.largest_span_load) == (span.load, span.iced_load)
    assert loads.largest_deflection == pytest.approx(4.072 * 92 / 42, abs=0.005)
    assert loads.largest_tower_load == pytest.approx(2 * 15.404 * 92 / 42 + 15.31, abs=0.01)


def test_garaged_carriers_count_only_in_operation_which_may_then_govern():
    cabins = {"qp": 1.2, "cred": 0.5, "carrier_area": 8, "carrier_spacing": 40, "garaged": "yes"}
    loads = line.run(BARE | cabins)
    assert loads.span_load == pytest.approx(1.2 * 0.0504 * 0.5 * 260)
    assert loads.largest_span_load == pytest.approx(0.25 * (0.0504 + 8 / 40) * 260)
    assert loads.largest_tower_load == pytest.approx(2 * 0.25 * (0.0504 + 8 / 40) * 220)


@pytest.mark.parametrize(("spacing", "moment"), [(20, 10 * 200 / 8), (100, 50), (2000, 50)])
def test_a_lone_cabin_deflects_the_rope_as_a_point_load(spacing, moment):
    """1 kN a carrier on 200 m: spread, W·L/8, and alone at mid-span, P·L/4."""
    job = BARE | {"qp": 2, "tension": 100, "spans": [{"length": 200}]}
    laden = line.run(job | {"carrier_area": 0.5, "carrier_spacing": spacing})
    more = laden.largest_deflection - line.run(job).largest_deflection
    assert more == pytest.approx(moment / 100)


def test_a_deflection_of_over_a_tenth_of_the_span_is_outside_the_scope():
    """That is a load of 0.8·T."""
    assert [line.run(LINE | {"tension": T}).status for T in (23.5, 23.4)] == ["ok", "outside-scope"]


@pytest.mark.parametrize(("own", "qp"), [((None, 2), 2.552), ((3, None), 3), ((2, 2.2), 2.2)])
def test_a_tower_takes_the_higher_of_its_spans_winds(own, qp):
    first = FIRST | {"tower_height": 15, "tower_area": 1, "qp": own[0]}
    loads = line.run(LINE | {"spans": [first, SECOND | {"qp": own[1]}]})
    assert loads.towers[1].own_load == pytest.approx(qp, abs=0.001)


def test_a_towers_area_needs_its_height_and_a_tower_without_one_is_named():
    spans = [FIRST | {"tower_area": 6}, SECOND, SECOND]
    assert refusal(line, **LINE | {"spans": spans}).field == "spans.1.tower_height"
    loads = line.run(BARE | {"qp": 2, "spans": spans})
    assert loads.caveats("en") == ["some towers without their own wind"]
    assert "on themselves: 2." in " ".join(note.text for note in loads.notes)


def test_a_line_runs_from_a_station_over_numbered_or_named_towers_to_a_station():
    spans = [FIRST, SECOND | {"tower": "2a"}, FIRST, FIRST]
    names = [each.name for each in line.run(LINE | {"spans": spans}).towers]
    assert names == ["valley station", "1", "2a", "3", "top station"]
    downhill = line.run(LINE | {"spans": [FIRST | {"altitude": 1500}, SECOND | {"altitude": 900}]})
    assert downhill.shown("towers.1.name", "de") == "Bergstation"
    listed = "Stütze;Länge\nTalstation;95\n1;140"
    assert refusal(line, **BARE | {"qp": 2, "spans": listed}).code == "station_at_the_end"


@pytest.mark.parametrize("name", ['<b>;"|=1', "3.1", "Total", "T 4"])
def test_a_towers_name_stays_as_it_is_in_a_link_and_a_report(name):
    loads = line.run(LINE | {"spans": [FIRST | {"tower": name}] * 50})
    assert dict(parse_qsl(loads.query())).keys() > {"spans"}
    assert line.run(dict(parse_qsl(loads.query()))).inputs == loads.inputs
    heads = BeautifulSoup(loads.to_html(), "html.parser").select('[data-result="towers"] tbody th')
    assert "same_name" in codes(loads)
    assert [len(heads), heads[1].text] == [51, f"{name} (1.)"]


@every_language
def test_the_report_has_its_place_two_tables_and_the_governing_ones_worked(lang):
    spans = [FIRST, SECOND | {"tower_height": 2, "tower_area": 6}, SECOND, FIRST]
    loads = line.run(LINE | ICE | {"place": "Davos", "spans": spans})
    page, words = BeautifulSoup(loads.to_html(lang), "html.parser"), loads.words(lang)
    assert "Davos, GR" in page.select_one(".wb-inputs").text
    assert [each["data-result"] for each in page.select(".wb-cells:not(.wb-maxima *)")] == [
        "span_results",
        "towers",
    ]
    rows = Counter(re.split("\u00a0?:", each.text)[0] for each in page.select(".wb-step-name"))
    tower = f"{words('row.towers')} 2"
    assert {row for row, count in rows.items() if count > 1} == {f"{words('row.spans')} 2", tower}
    assert any(note.text.startswith(tower) for note in loads.notes_in(lang))


def conditions(result):
    return {note.code for note in result.notes_in("en", "condition")}


def test_it_states_only_conditions_that_apply():
    reported = line.run(BARE | {"qp": 2.5, "place": "Zermatt", "altitude": 2900})
    assert (reported.status, "SIA" in reported.to_text()) == ("ok", False)
    assert conditions(reported) == {
        *("pressure_at_the_line", "from_a_wind_report", "no_carriers", "no_ice", "no_own_wind")
    }
    assert conditions(line.run(LINE | ICE | {"altitude": 1500, "tension": 150})) == {
        *("u_from_guideline", "heights_even", "no_carriers", "own_ice", "least_tension"),
        "no_own_wind",
    }


def test_no_document_of_a_swiss_ropeway_speaks_of_hills():
    project = calc.Project()
    project.set_site("pressure-ch", {"place": "Davos", "qp0": 1.9, "terrain": "IIa"})
    project.set_building(height=10)
    project.add("ropeway-line", BARE)
    project.add("ropeway-wind", {"u": 1.65})
    assert project.positions[0].result.inputs["place"] == "ch:GR3851"
    assert "hill" not in project.to_html() + project.to_tender()
    assert "flat_ground" in conditions(calc.ropeway_wind(zone=2, height=10, u=1.65))


def test_a_line_keeps_its_own_altitude_when_it_takes_a_projects_site():
    project = calc.Project()
    project.set_site("pressure-ch", {"place": "Grindelwald", "qp0": 1.3, "altitude": 1034})
    project.add("ropeway-line", BARE | {"altitude": 2300})
    (position,) = project.positions
    assert (position.on_site, position.own, position.verdict) == (True, [], "outside-scope")
    assert "altitude" not in wind_inputs(line)


def test_a_lists_place_names_each_line_and_asks_nothing():
    data = 'Pos;Ort;qp0;Seildurchmesser;cf;Seilfelder\nL1;Zermatt;1,3;42;1,2;"180;12|260;22"'
    (row,) = (each for each in Schedule(line, data.encode(), {}) if each.result)
    assert (row.result.status, row.result.inputs["place"]) == ("ok", "ch:VS6300")


def test_a_span_of_a_metre_is_doubted():
    assert line.run(BARE | {"qp": 2, "spans": "1.450;85"}).caveats("en") == ["a span under 5 m"]
