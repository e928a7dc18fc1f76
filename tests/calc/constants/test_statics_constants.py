"""Partial factors and the elastic catenary. Each test works its values by hand."""

from math import asinh, hypot

import pytest
from pytest import approx

import calc

TAUT = {"span": 10, "stiffness": 1000, "pretension": 5, "vertical_load": 0, "loads": "design"}


def span(**inputs):
    return calc.cable_span(**{name: v for name, v in (TAUT | inputs).items() if v is not None})


def is_refused(**inputs):
    try:
        span(**inputs)
    except calc.InputError:
        return True
    return False


def test_the_partial_factors():
    """γG = 1.35 and γQ = 1.5 (EN 1990)."""
    result = calc.design_load(permanent=10, variable=4, kind="point")
    assert (result.permanent_design, result.variable_design) == approx((13.5, 6))


def test_a_relieving_weight_takes_a_factor_of_at_most_one():
    loads = {"permanent": 0.5, "variable": -0.5, "kind": "point"}
    found = [calc.design_load(**loads, gamma_g=gamma).status for gamma in (1, 1.01)]
    assert found == ["ok", "outside-scope"]


@pytest.mark.parametrize(("variable", "is_low"), [(0.5, True), (0, True), (-0.5, False)])
def test_only_a_relieving_weight_may_take_less(variable, is_low):
    result = calc.design_load(permanent=0.5, variable=variable, kind="point", gamma_g=1)
    assert any(note.code == "low_permanent_factor" for note in result.notes) == is_low
    assert calc.design_load(permanent=0.5, variable=abs(variable), kind="point").status == "ok"


@pytest.mark.parametrize(
    ("typed", "factored"),
    [((0.2, 0.3, -20), (0.27, 0.45, -30)), ((-0.2, 0, 0.5), (-0.3, 0, 0))],
)
def test_a_cables_characteristic_loads(typed, factored):
    """Weight takes 1.35. Uplift, wind and cooling take 1.5, and warming is left out."""
    names = "vertical_load", "wind_load", "temperature_change"
    found = span(**dict(zip(names, typed, strict=True)), loads="characteristic")
    assert found.force == approx(span(**dict(zip(names, factored, strict=True))).force)


@pytest.mark.parametrize(("H", "V"), [(4, 0), (4, 3), (0.5, 0.2), (4, -3)])
def test_the_elastic_catenary(H, V):
    """Irvine's equations say where 10 m of cable end, with 0.2 kN/m and H and V at mid-length."""
    V_1, V_2 = V - 1, V + 1
    l = H * 10 / 1000 + H / 0.2 * (asinh(V_2 / H) - asinh(V_1 / H))
    h = V * 10 / 1000 + (hypot(H, V_2) - hypot(H, V_1)) / 0.2
    result = span(span=l, rise=h, pretension=None, length=10, vertical_load=0.2)
    assert (result.start_horizontal, result.end_horizontal) == approx((H, H))
    assert (result.start_vertical, result.end_vertical) == approx((-V_1, V_2))
    assert (result.start_lateral, result.end_lateral) == (0, 0)
    assert result.force == approx(hypot(H, abs(V) + 1))


def test_a_level_catenary_in_the_wind():
    """As above, with 0.12 kN/m down and 0.16 across, which make 0.2."""
    l, sag = 0.04 + 40 * asinh(0.25), 0.2 * 10**2 / 8000 + (hypot(4, 1) - 4) / 0.2
    cable = {"span": l, "pretension": None, "vertical_load": 0.12, "wind_load": 0.16}
    result = span(**cable, length=10)
    assert (result.sag, result.end_vertical, abs(result.end_lateral)) == approx((sag, 0.6, 0.8))
    assert span(**cable, sag=sag).unstretched_length == approx(10)


def test_cooling_a_taut_cable():
    """Stainless steel has α = 16·10⁻⁶ a kelvin (EN 1993-1-11). Each support is a spring."""
    L_0 = 10 * (1 - 16e-6 * 50) / 1.005
    assert span(temperature_change=-50).force == approx(1000 * (10 - L_0) / L_0)
    F = span(temperature_change=-50, support_stiffness=200).force
    stretched = L_0 * (1 + F / 1000)
    assert stretched == approx(10 - 2 * (F - 5) / 200)
    cut = span(pretension=None, length=10, temperature_change=-50)
    assert cut.unstretched_length == approx(10 * (1 - 16e-6 * 50))


def test_our_limits_for_a_cable():
    """A strain of 2 %, a chord of 0.1 m, and supports that give way by a tenth of the chord."""
    assert [span(pretension=P).status for P in (19.99, 20.01)] == ["ok", "outside-scope"]
    assert [is_refused(span=l) for l in (0.1, 0.099)] == [False, True]
    # A cable 1 m too short, and all but rigid, draws its supports in by just that.
    soft = {"pretension": None, "stiffness": 1e6, "support_stiffness": 10}
    assert [is_refused(**soft, length=L) for L in (9.01, 8.99)] == [False, True]


def test_a_cable_without_loads():
    """Taut, it is straight and pulls along its chord. Slack, it has no force."""
    taut = span(span=8, rise=6)
    found = taut.end_horizontal, taut.end_vertical, taut.end_lateral, taut.sag
    assert found == approx((4, 3, 0, 0))
    slack = span(pretension=None, length=11)
    assert (slack.force, slack.sag) == (0, None)


def test_a_plumb_cable():
    """Each end gains or loses half of its weight, and nothing pulls sideways."""
    result, half = span(span=0, rise=10, vertical_load=0.2), 0.2 * 10 / 1.005 / 2
    assert (result.start_vertical, result.end_vertical) == approx((half - 5, half + 5))
    assert (result.end_horizontal, result.end_lateral, result.sag) == (0, 0, 0)


def test_a_short_cable_draws_its_supports_in():
    """They are unloaded before it is fitted: 9.9·(1 + F/1000) = 10 − 2·F/200."""
    assert span(pretension=None, length=9.9, support_stiffness=200).force == approx(0.1 / 0.0199)


@pytest.mark.parametrize(("length", "top"), [(12, 2.2), (10.4, 2.04)])
def test_a_slack_plumb_cable(length, top):
    """All but rigid, it hangs in a loop. The lower end carries half of the spare length."""
    result = span(span=0, rise=10, pretension=None, length=length, vertical_load=0.2, stiffness=1e8)
    found = result.end_vertical, result.start_vertical, result.end_horizontal
    assert found == approx((top, top - 2, 0), abs=1e-6)
