"""A whole line. The figures are our own arithmetic."""

from urllib.parse import parse_qsl

import pytest
from bs4 import BeautifulSoup
from hypothesis import given, reject
from hypothesis import strategies as st

import calc
from calc.web.card import reasons
from tests.jobs import any_inputs, codes, refusal

line = calc.ropeway_line
LINE = dict(line.example)
FACTOR = "u", "u_reduction", "u_force", "u_density", "u_direction", "density_included"


def any_line(data):
    inputs = data.draw(any_inputs(line))
    inputs = inputs if "qp" in inputs else {"qp0": 1.1, "terrain": "III"} | inputs
    inputs["spans"] = [{"height": 10} | span for span in inputs["spans"]]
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
    assert refusal(line, **job, qp0=1.9).field == "spans.1.height"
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
    statuses = set()
    for span, found in zip(inputs["spans"], loads.span_results, strict=True):
        pressure = {"qp": span.get("qp", inputs.get("qp"))}
        if pressure["qp"] is None:
            site = {"qp0": inputs["qp0"], "terrain": inputs["terrain"], "height": span["height"]}
            origin = calc.pressure_ch(**site, altitude=span.get("altitude", inputs.get("altitude")))
            pressure = {"qp": origin.qp, "qp_from": f"pressure-ch?{origin.query()}"}
        shared = {name: inputs.get(name) for name in (*FACTOR, "diameter", "cf")}
        one = calc.ropeway_wind(**shared, **pressure, cred=span["cred"], span=span["length"])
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
    total = sum(each.load for each in loads.span_results)
    on_towers = sum(each.load for each in loads.towers)
    assert on_towers == pytest.approx(total) or (loads.inputs["carrier_area"] and on_towers > total)


def test_a_high_span_is_named_and_a_span_without_a_pressure_refused():
    spans = [LINE["spans"][0], LINE["spans"][1] | {"altitude": 2100}]
    assert "Span 2: The site lies more than 2000 m" in line.run(LINE | {"spans": spans}).to_text()
    assert refusal(line, **LINE | {"qp0": None}).field == "qp0"


def test_spans_are_pasted_under_the_trades_headings():
    pasted = "cred\tFeldlänge [m]\tHöhe\n0,9\t180\t12\n0,85\t260\t22"
    assert line.run(LINE | {"spans": pasted}).results == line.run(LINE).results
