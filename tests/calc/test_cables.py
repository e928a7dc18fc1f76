import math

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st
from moorpy.Catenary import catenary

import calc
from calc.cables.drawings import shape
from tests.jobs import any_inputs, codes, refusal

ROPE = {"span": 10, "stiffness": 1278, "pretension": 0.5, "vertical_load": 0.2, "loads": "design"}


def rope(**changes):
    return calc.cable_span(**ROPE | changes)


def anywhere(data, **changes):
    inputs = data.draw(any_inputs(calc.cable_span)) | {"loads": "design"} | changes
    try:
        return calc.cable_span(**inputs)
    except calc.InputError as error:
        assert error.code in ("chord_too_short", "supports_too_soft", "no_sag", "sag_unreachable")
        reject()


@settings(max_examples=300)
@given(st.data())
def test_equilibrium_over_the_whole_range(data):
    result = anywhere(data)
    job, length = result.inputs, result.unstretched_length
    close = {"abs": 1e-7 * (1 + result.force)}
    assert result.start_horizontal == pytest.approx(result.end_horizontal, **close)
    vertical = result.start_vertical + result.end_vertical
    assert vertical == pytest.approx(job["vertical_load"] * length, **close)
    lateral = result.start_lateral + result.end_lateral
    assert lateral == pytest.approx(job["wind_load"] * length, **close)
    ends = [
        math.hypot(
            *(result.results[f"{end}_{way}"] for way in ("horizontal", "vertical", "lateral"))
        )
        for end in ("start", "end")
    ]
    assert result.force == pytest.approx(max(ends), **close)


@settings(max_examples=300)
@given(st.data())
def test_the_cable_reaches_its_support_over_the_whole_range(data):
    result = anywhere(data, support_stiffness=None)
    job = result.job
    miss = math.dist(shape(job, result)[-1], (job.span, 0, job.rise))
    assert miss <= 1e-7 * result.unstretched_length


@given(st.data())
def test_swapping_the_ends_swaps_the_reactions(data):
    one = anywhere(data)
    other = calc.cable_span(**one.inputs | {"rise": -one.inputs["rise"]})
    found = other.force, other.start_vertical, other.start_lateral
    assert found == pytest.approx((one.force, one.end_vertical, one.end_lateral), 1e-5, 1e-5)


@given(st.floats(2, 50), st.floats(5, 20), st.floats(1e-4, 2e-3))
def test_a_taut_cable_is_a_parabola(span, pretension, load):
    result = rope(span=span, stiffness=5000, pretension=pretension, vertical_load=load)
    H = result.start_horizontal
    assert result.sag == pytest.approx(load * span**2 / (8 * H), rel=5e-3)
    assert H - pretension == pytest.approx(5000 * (load * span / H) ** 2 / 24, rel=1e-2)


def moorpy(span, rise, length, stiffness, load):
    # A seabed far below, so that the line hangs freely.
    *forces, _ = catenary(span, rise, length, stiffness, load, CB=-1e6, Tol=1e-10, MaxIter=500)
    return forces


@pytest.mark.parametrize(("span", "rise"), [(10, 0), (8, 2), (30, -12), (3, 9), (400, 150)])
@pytest.mark.parametrize("stiffness", [1278, 90_000])
@pytest.mark.parametrize(("pretension", "warming"), [(0, 0), (0.5, 60), (8, -30)])
@pytest.mark.parametrize("load", [0.02, 0.6])
def test_moorpy_agrees(span, rise, stiffness, pretension, warming, load):
    result = calc.cable_span(
        span=span,
        rise=rise,
        stiffness=stiffness,
        pretension=pretension,
        vertical_load=load,
        temperature_change=warming,
        loads="design",
    )
    length = math.hypot(span, rise) * (1 + 16e-6 * warming) / (1 + pretension / stiffness)
    H_1, V_1, H_2, V_2 = moorpy(span, rise, length, stiffness, load)
    ours = result.start_horizontal, result.start_vertical, result.end_vertical, result.force
    theirs = H_1, -V_1, -V_2, max(math.hypot(H_1, V_1), math.hypot(H_2, V_2))
    assert ours == pytest.approx(theirs, rel=1e-3)


def test_moorpy_agrees_on_a_vertical_cable_in_wind():
    # Seen along the resultant load, it is an inclined cable under weight alone.
    result = rope(span=0, rise=5, vertical_load=0.3, wind_load=0.4)
    H_1, V_1, H_2, V_2 = moorpy(4, 3, 5 / (1 + 0.5 / 1278), 1278, 0.5)
    assert result.force == pytest.approx(max(math.hypot(H_1, V_1), math.hypot(H_2, V_2)), rel=1e-3)


def test_wind_alone_acts_as_weight_does():
    assert rope(vertical_load=0, wind_load=0.2).force == pytest.approx(rope().force)


def test_unloaded_cables_worked_by_hand():
    assert rope(vertical_load=0).force == pytest.approx(0.5)
    cooled = rope(vertical_load=0, temperature_change=-30)
    assert cooled.force == pytest.approx(0.5 + 1278 * 16e-6 * 30, rel=1e-3)
    slack = rope(vertical_load=0, temperature_change=50)
    assert (slack.force, slack.sag) == (0, None)


def test_hanging_cables_worked_by_hand():
    taut = rope(span=0, rise=4, pretension=2)
    assert (taut.end_vertical, taut.start_vertical) == pytest.approx((2.4, -1.6), rel=1e-3)
    slack = rope(span=0, rise=10, pretension=0)
    assert slack.force == pytest.approx(2, rel=1e-3)
    assert "hangs_slack" in codes(slack)


def test_yielding_supports_act_as_springs_in_series():
    # 1/EA' = 1/EA + 2/(k·L)
    soft = rope(support_stiffness=255.6)
    assert soft.force == pytest.approx(rope(stiffness=639).force, rel=5e-3)
    assert rope(support_stiffness=1e12).force == pytest.approx(rope().force)


def test_what_the_model_does_not_cover_is_named():
    assert refusal(calc.cable_span, **ROPE | {"span": 0}).code == "chord_too_short"
    assert refusal(calc.cable_span, **ROPE, support_stiffness=1).code == "supports_too_soft"
    assert rope(vertical_load=10).status == "outside-scope"


def test_a_slack_cable_from_its_length():
    # The inextensible catenary: 110 = 2a·sinh(50/a) gives a = 65.50 m, and a sag of 20.03 m.
    result = rope(span=100, pretension=None, length=110, stiffness=1e8, vertical_load=0.1)
    assert (result.start_horizontal, result.sag) == pytest.approx((6.550, 20.03), abs=0.005)


@given(st.floats(2, 200), st.floats(-1, 1), st.floats(0, 8), st.floats(0, 0.5))
def test_pretension_length_and_sag_describe_the_same_cable(span, slope, pretension, wind):
    job = {"span": span, "rise": slope * span, "wind_load": wind, "stiffness": 90_000}
    first = rope(**job, pretension=pretension)
    for start in ({"length": first.unstretched_length}, {"sag": first.sag}):
        assert rope(**job, pretension=None, **start).force == pytest.approx(first.force, rel=1e-5)


@pytest.mark.parametrize("start", [{"length": 10.05}, {"sag": 0.4}])
def test_cooling_tightens_a_cable_however_it_was_given(start):
    mild, cold = (rope(pretension=None, temperature_change=t, **start) for t in (0, -40))
    assert cold.unstretched_length == pytest.approx(mild.unstretched_length * (1 - 40 * 16e-6))
    assert cold.force > mild.force


def test_a_sag_that_cannot_be_is_refused():
    hanging = ROPE | {"pretension": None, "sag": 2}
    assert refusal(calc.cable_span, **hanging | {"vertical_load": 0}).code == "no_sag"
    assert refusal(calc.cable_span, **hanging | {"sag": 900}).code == "sag_unreachable"
    assert refusal(calc.cable_span, **ROPE, sag=2).code == "excludes"


def test_a_resistance_gives_a_verdict():
    force = rope().force
    assert [rope(resistance=r, loads="design").verdict for r in (None, force, 0.999 * force)] == [
        "computed",
        "passes",
        "fails",
    ]
