"""A whole line. The figures are our own arithmetic."""

import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

import calc
from tests.jobs import any_inputs, codes, refusal

line = calc.ropeway_line
LINE = dict(line.example)
FACTOR = "u", "u_reduction", "u_force", "u_density", "u_direction", "density_included"


def any_line(data):
    inputs = {"qp0": 1.1, "terrain": "III"} | data.draw(any_inputs(line))
    try:
        return inputs, line.run(inputs)
    except calc.InputError:
        reject()


def test_two_spans_worked_by_hand():
    loads = line.run(LINE)
    assert [each.load for each in loads.span_results] == pytest.approx([12.01, 18.79], abs=0.005)
    assert [each.load for each in loads.towers] == pytest.approx([6.01, 15.40, 9.40], abs=0.006)
    assert loads.towers[1].qp_sheaves == loads.span_results[1].qp_sheaves


def test_carriers_take_the_unreduced_pressure():
    span = {"length": 200, "height": 10, "cred": 0.5, "qp": 2}
    bare, laden = (
        line.run(LINE | {"spans": [span]} | more)
        for more in ({}, {"carrier_area": 1.5, "carrier_spacing": 40})
    )
    assert laden.span_load - bare.span_load == pytest.approx(2 * 1.5 * 200 / 40)
    assert codes(bare).count("unused") == 2
    assert refusal(line, **LINE, carrier_area=1).field == "carrier_spacing"
    assert "single_carrier" in codes(line.run(LINE | {"carrier_area": 9, "carrier_spacing": 400}))


@given(data=st.data())
def test_each_span_is_a_single_ropeway_span_with_all_its_rules(data):
    inputs, loads = any_line(data)
    statuses = set()
    for span, found in zip(inputs["spans"], loads.span_results, strict=True):
        pressure = {"qp": span.get("qp")}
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
        assert own - {"origin_outside_scope"} <= set(codes(loads))
        statuses.add(one.status)
    assert (loads.status == "ok") == (statuses == {"ok"})


@given(data=st.data())
def test_the_towers_balance_the_spans(data):
    _, loads = any_line(data)
    total = sum(each.load for each in loads.span_results)
    assert sum(each.load for each in loads.towers) == pytest.approx(total)


def test_a_high_span_is_named_and_a_span_without_a_pressure_refused():
    spans = [LINE["spans"][0], LINE["spans"][1] | {"altitude": 2100}]
    assert (
        "Spans, row 2: The site lies more than 2000 m"
        in line.run(LINE | {"spans": spans}).to_text()
    )
    assert refusal(line, **LINE | {"qp0": None}).field == "qp0"


def test_spans_are_pasted_under_the_trades_headings():
    pasted = "cred\tFeldlänge [m]\tHöhe\n0,9\t180\t12\n0,85\t260\t22"
    assert line.run(LINE | {"spans": pasted}).results == line.run(LINE).results
