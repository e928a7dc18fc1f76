"""Stated units are converted, and a mark that may group thousands is never guessed."""

import pytest

import calc
from calc.core.resolve.fields import Number, unit_for
from calc.web import forms
from tests.jobs import CABLE, DOME, codes, every_calculator, refusal

ROPE = {"span": "12", "stiffness": "90000", "pretension": "5", "vertical_load": "0.01"}


def on_a_page(lang, **typed):
    return forms.answer("cable-span", lang, list((ROPE | typed).items()), "/")


@pytest.mark.parametrize(
    ("calculator", "job", "name", "typed", "value"),
    [
        (calc.rooflight_fixing, DOME, "width", "1200 mm", 120),
        (calc.rooflight_fixing, DOME, "length", "1,5m", 150),
        (calc.rooflight_fixing, DOME, "spacing", "30 cm", 300),
        (calc.rooflight_fixing, DOME, "resistance", "35 daN", 0.35),
        (calc.greening_cable, CABLE, "qp", "900 Pa", 0.9),
        (calc.greening_cable, CABLE, "qp", "90 daN/m2", 0.9),
        (calc.greening_cable, CABLE, "length", "700 cm", 7),
        (calc.greening_cable, CABLE, "diameter", "0,6 cm", 6),
        (calc.pressure_en, calc.pressure_en.example, "vb", "90 km/h", 25),
    ],
)
def test_a_stated_unit_is_converted_and_the_reading_shown(calculator, job, name, typed, value):
    result = calculator.run(job | {name: typed})
    assert result.results == calculator.run(job | {name: value}).results
    assert f"({name}): “{typed}” was read as {value}" in result.notes[0].text
    assert f"{name}={value}" in result.query()


@every_calculator
def test_a_unit_of_another_quantity_is_refused(calculator):
    for name in calculator.example:
        item = calculator.fields[name]
        if isinstance(item, Number):
            wrong = "kg" if unit_for(item.unit, {}) else "m"
            assert refusal(calculator, **calculator.example | {name: f"1 {wrong}"}).field == name


def test_a_stated_unit_is_not_second_guessed():
    assert "If that is" not in str(refusal(calc.rooflight_fixing, **DOME | {"width": "1200 cm"}))
    assert refusal(calc.greening_cable, **CABLE | {"pretension": "5 km/h"}).code == "wrong_unit"


def test_a_speeds_stated_unit_beats_the_chosen_one():
    result = calc.wind_speed(speed="10 kn", unit="km/h")
    assert (result.inputs["unit"], result.speed_km_h) == ("kn", pytest.approx(18.52))
    assert "unit_stated" in codes(result)


@pytest.mark.parametrize(
    ("lang", "typed", "read"),
    [
        ("de", {"span": "1.200"}, None),
        ("fr", {"span": "1.200 m"}, None),
        ("en", {"stiffness": "80,000"}, None),
        ("en", {"span": "1.200?"}, None),
        ("de", {"span": "1,200"}, "1.2"),
        ("en", {"span": "1.200"}, "1.2"),
        ("de", {"span": "4.500"}, "4.5"),  # 4500 m is out of range
        ("de", {"span": "4.500?"}, "4.5"),
        ("de", {"span": "0.500"}, "0.5"),
        ("de", {"span": "1.200,5"}, "1200.5"),
    ],
)
def test_a_form_refuses_a_foreign_mark_where_both_readings_are_in_range(lang, typed, read):
    answer, (name,) = on_a_page(lang, **typed), typed
    assert answer["written"].get(name) == read
    assert [error["field"] for error in answer["errors"]] == ([] if read else [name])


def test_a_doubtful_number_stays_doubtful_in_the_address():
    assert "span=1.200%3F&" in on_a_page("de", span="1.200")["query"]


def test_where_only_thousands_fit_the_refusal_says_so():
    (error,) = on_a_page("de", stiffness="1.278")["errors"]
    assert "Falls 1278 gemeint ist" in error["cause"]


def test_python_keeps_its_reading_and_warns():
    result = calc.cable_span.run(ROPE | {"span": "1.200"})
    assert (result.inputs["span"], codes(result)[0]) == (1.2, "ambiguous")
    assert "ambiguous" not in codes(calc.cable_span.run(ROPE | {"span": 1.234}))
    wind = "wind-force?qp=1&cpe=1&area=1.234"
    assert "ambiguous" not in codes(
        calc.design_load(permanent=1, variable=1.234, variable_from=wind)
    )
