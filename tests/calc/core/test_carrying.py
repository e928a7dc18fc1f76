from urllib.parse import parse_qsl

import pytest

import calc
from calc.core.present import carrying
from tests.jobs import CABLE, DOME, codes, refusal


def carried(source, target):
    """The inputs that each offer to this calculator brings along."""
    return [dict(parse_qsl(offer.query)) for offer in carrying.carried(source, [target])]


@pytest.mark.parametrize("code", [calc.pressure_ch, calc.pressure_de, calc.pressure_fr])
@pytest.mark.parametrize(
    "target", [calc.greening_cable, calc.rooflight_fixing, calc.ropeway_wind, calc.wind_force]
)
def test_a_pressure_brings_its_steps_along(code, target):
    source = code.run(code.example)
    (inputs,) = carried(source, target)
    own = target.example | {"place": None, target.inputs.height_input: None}
    result = target.run(own | inputs)
    assert result.site.qp == pytest.approx(source.qp, rel=1e-5)
    assert result.steps[: len(source.steps)] == source.steps
    assert set(codes(source)) - result.waived <= set(codes(result))
    assert source.words("de")("title") in result.to_html("de")


def test_a_scope_note_comes_along():
    (inputs,) = carried(calc.pressure_de(zone=1, height=5, altitude=1200), calc.greening_cable)
    result = calc.greening_cable.run(CABLE | inputs)
    assert result.status == "outside-scope"
    assert "altitude_needs_study" in codes(result)


def test_the_height_of_the_pressure_counts():
    (high,) = carried(calc.pressure_de(zone=1, height=20), calc.greening_cable)
    cable = calc.greening_cable.run(CABLE | high | {"cpe": 1, "building_height": 12})
    assert (cable.inputs["building_height"], "too_tall" in codes(cable)) == (20, True)
    (low,) = carried(calc.pressure_de(zone=1, height=5), calc.rooflight_fixing)
    dome = calc.rooflight_fixing.run(DOME | {"zone": None, "height": 12} | low)
    assert (low["qp"], dome.qp, dome.inputs["zone"], dome.inputs["qp_from"]) == (
        "0.5",
        0.65,
        1,
        None,
    )


def test_a_changed_value_loses_its_origin():
    result = calc.greening_cable(**CABLE, qp_from="pressure-de?zone=1&height=5")
    assert "origin_differs" in codes(result)
    assert "qp_from" not in result.query()


@pytest.mark.parametrize("origin", ["wind-speed?speed=9", "pressure-de?zone=9", "x"])
def test_a_bad_origin_is_refused(origin):
    assert refusal(calc.greening_cable, **CABLE, qp_from=origin).field == "qp_from"


def test_only_characteristic_values_reach_the_design_load():
    wind = calc.wind_force(
        qp=0.8, cpe=-1.2, area=2, qp_from="pressure-de?zone=2&region=inland&height=12"
    )
    force, pressure = carried(wind, calc.design_load)
    assert (force["variable"], force["kind"]) == ("-1.92", "point")
    assert (pressure["variable"], pressure["kind"]) == ("-0.96", "area")
    result = calc.design_load.run(force | {"permanent": 0})
    assert result.total == pytest.approx(wind.design_force)
    assert result.steps[0].name == "qp"


def test_a_converted_load_reaches_either_input():
    inputs = carried(calc.load_conversion(line_load=2), calc.design_load)
    assert calc.design_load.run(inputs[0] | inputs[1]).shown("total") == "5.70\u00a0kN/m"
