"""Properties that hold for every calculator, anywhere in its ranges."""

import inspect
import json
import math
import re
from urllib.parse import parse_qsl
from xml.etree import ElementTree

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

import calc
from calc.core.present import carrying
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import Choice, Number, Rows
from calc.core.texts import LANGUAGES
from calc.views.citing import cite
from tests.jobs import any_inputs, every_calculator, refusal

_AS_PYTHON = {"·": "*", "−": "-", "²": "**2", "^": "**", "√": "sqrt", "π": "pi", ";": ","}
_AS_PYTHON |= {"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")"}
_KEYS = vars(math) | {"ln": math.log, "ceil": lambda x: math.ceil(round(x, 9))}
_KEYS["floor"] = lambda x: math.floor(round(x, 9))


def retyped(line):
    """What a pocket calculator gives for a shown formula."""
    line = re.sub(r"\|(.*?)\|", r"abs(\1)", line).translate(str.maketrans(_AS_PYTHON))
    return eval(line, _KEYS)


def any_result(data, calculator):
    try:
        return calculator.run(data.draw(any_inputs(calculator)))
    except calc.InputError as error:
        assert error.field.partition(".")[0] in calculator.fields
        assert len({error.message(lang) for lang in LANGUAGES}) == 3
        reject()


@every_calculator
@settings(max_examples=60)
@given(data=st.data(), lang=st.sampled_from(LANGUAGES))
def test_every_view_shows_finite_numbers(calculator, data, lang):
    result = any_result(data, calculator)
    json.dumps(result.to_dict(lang), allow_nan=False)
    drawing = result.to_svg(lang)
    assert ElementTree.fromstring(drawing).findall(".//{*}path") or not result.drawings()
    assert not re.search(r"\b(nan|inf)\b", drawing)
    assert "<math" in result.to_html(lang) or not result.steps
    assert not re.search(r"\b(nan|inf)\b|−0[.,]0+\b|\de-\d|[{}]", result.to_text(lang))
    name = next(name for name in calculator.figures if result.value(name) is not None)
    assert result.shown(name, lang) in cite(result, name, lang, None).sentence


@every_calculator
@given(data=st.data())
def test_a_retyped_step_gives_the_shown_value(calculator, data):
    for step in any_result(data, calculator).steps:
        if step.substituted:
            last_digit = 10 ** -len(step.shown.partition(".")[2])
            shown = float(step.shown.replace("−", "-"))
            # A step that gives a result is rounded as that is, which may be to the safe side.
            reach = 0.51 if abs(step.value - shown) < 0.5 * last_digit else 1.01
            assert retyped(step.substituted) == pytest.approx(
                shown, abs=reach * last_digit, rel=1e-12
            ), step


@every_calculator
@settings(max_examples=40)
@given(data=st.data())
def test_a_link_gives_the_same_results(calculator, data):
    result = any_result(data, calculator)
    assert calculator.run(dict(parse_qsl(result.query()))).results == result.results


@every_calculator
def test_bad_numbers_are_refused_by_name(calculator):
    for name in calculator.example:
        item = calculator.fields[name]
        if isinstance(item, Rows):
            continue
        beyond = [item.low - 1, item.high + 1] if isinstance(item, Number) else [99]
        for bad in ["nan", "inf", "1_0", "text", "1,2,3", math.nan, True, [1], *beyond]:
            error = refusal(calculator, **{**calculator.example, name: bad})
            assert error.field == name
            assert f"({name})" in str(error)


@every_calculator
def test_an_input_without_a_default_is_never_guessed(calculator):
    for name in calculator.example:
        if calculator.fields[name].needed:
            error = refusal(calculator, **{**calculator.example, name: None})
            assert f"({name})" in str(error)


@every_calculator
def test_it_is_a_function_with_keywords(calculator):
    function = getattr(calc, calculator.name.replace("-", "_"))
    assert list(inspect.signature(function).parameters) == list(calculator.fields)
    result = function(**calculator.example)
    assert result.status == "ok"
    assert 'class="wb-report' in result._repr_html_()
    assert repr(result).startswith(f"<{calculator.name} ok:")


@every_calculator
def test_whatever_it_offers_gives_a_report_where_it_arrives(calculator):
    for offer in carrying.carried(calculator.run(calculator.example), calc.CALCULATORS.values()):
        item, inputs = offer.target.fields[offer.into], offer.target.inputs
        own = {n: v for n, v in offer.target.example.items() if n not in rivals(item, inputs)}
        result = offer.target.run(own | dict(parse_qsl(offer.query)))
        assert calculator.words("de")("title") in result.to_html("de")


@every_calculator
def test_no_choice_that_a_project_supplies_has_a_default(calculator):
    """A form sends such a default as the user's own, which would override the project's."""
    taken = (calculator.fields[name] for name in calculator.from_project.building)
    assert not [each.name for each in taken if isinstance(each, Choice) and each.preset]
