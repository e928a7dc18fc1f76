"""Inputs that many tests share."""

from functools import cache
from urllib.parse import parse_qsl

import pytest
from hypothesis import strategies as st

import calc
from calc.core.present import carrying
from calc.core.resolve.conditions import applies
from calc.core.resolve.fields import Choice, Lookup, Name, Origin, Rows, Whole
from calc.core.texts import LANGUAGES
from calc.wind.countries import BY_COUNTRY

CABLE = {"qp": 0.9, "load_class": 3, "diameter": 6, "length": 5}
DOME = {"width": 120, "length": 150, "zone": 2, "height": 8}
ON_PLAN = {"roof_width": 25, "roof_length": 50, "x": 12, "y": 25}
# The answers under which the guidelines print their tables.
AS_PRINTED = {"cpe": 1}
SHELTERED = {"roof_zone": "H", "openings": "closed"}
# About the longest report that there can be.
CROWDED_DOME = {
    **{"width": 120, "length": 150, "height": 26, "substrate": "steel-girder"},
    **{**ON_PLAN, "x": 2, "y": 1.5, "parapet": 1, "openings": "large", "resistance": 0.02},
    "qp": round(calc.pressure_fr(region=4, terrain="IIIb", height=12).qp, 5),
    "qp_from": "pressure-fr?region=4&terrain=IIIb&height=12",
}

every_calculator = pytest.mark.parametrize(
    "calculator", calc.CALCULATORS.values(), ids=list(calc.CALCULATORS)
)
every_language = pytest.mark.parametrize("lang", LANGUAGES)


def codes(result):
    return [note.code for note in result.notes]


def carried(pressure):
    return dict(parse_qsl(next(carrying.carried(pressure, [calc.wind_force])).query))


def taken(result, offer):
    """The job after a tap on that button, which replaces a list whole."""
    lists = {name.partition(".")[0] for name in offer.inputs}
    kept = {name: value for name, value in result.given.items() if name not in lists}
    return result.calculator.run(kept | offer.inputs)


def is_only_held_against(name, result):
    """A building's size may only serve to refuse a zone that it has no room for."""
    if name == "building_depth":
        return result.inputs.get("wall_zone") == "middle" and "wall_length" in result.given
    return name in ("roof_width", "roof_length") and result.results.get("roof_zone") in ("G", "F")


def answered_dome(inputs):
    """Inland, in the middle of a closed building's roof, unless the inputs say otherwise."""
    answers = {"openings": "closed"} | ({} if "x" in inputs else {"roof_zone": "H"})
    return calc.rooflight_fixing(
        **answers | {"region": "inland" if inputs["zone"] else None} | inputs
    )


def refusal(calculator, **inputs):
    with pytest.raises(calc.InputError) as caught:
        calculator.run(inputs)
    return caught.value


@cache  # Hypothesis validates each new strategy, which takes longer than a calculation.
def _values(item):
    if isinstance(item, Rows):
        row = any_inputs(item.record) if item.record else _values(item.columns[""])
        return st.lists(row, min_size=item.least, max_size=min(item.most, item.least + 4))
    if isinstance(item, Name):
        return st.sampled_from(["A2 5,5x50 (ETA-10/0200)", "=1+1 <b>&"])
    if isinstance(item, Choice):
        return st.sampled_from(item.options)
    if isinstance(item, Whole):
        return st.integers(item.low, item.high) | st.integers(item.low, item.low + 2)
    everyday = st.floats(0.01, 30).map(lambda x: min(max(round(x, 2), item.low), item.high))
    return st.sampled_from([item.low, item.high]) | everyday | st.floats(item.low, item.high)


@st.composite
def any_inputs(draw, calculator):
    """Inputs from anywhere in their declared ranges, of which only those that apply."""
    state = {switch: draw(st.sampled_from(ways)) for switch, ways in calculator.switches.items()}
    fields = [item for item in calculator.fields.values() if not isinstance(item, Lookup | Origin)]
    inputs = {}
    site_inputs = getattr(calculator, "inputs", calculator).site_inputs
    if site_inputs and state["wind"] == "site":
        country = draw(st.sampled_from(sorted(BY_COUNTRY)))
        site = draw(any_inputs(BY_COUNTRY[country].calculator))
        inputs = {name: value for name, value in site.items() if name != "height"}
        inputs["country"] = country
    fields = [item for item in fields if item.name not in site_inputs]
    for item in sorted(fields, key=lambda item: bool(item.when)):
        if applies(item, state) and (
            item.needed or inputs.keys() & {*item.needed_with} or draw(st.booleans())
        ):
            inputs[item.name] = draw(_values(item))
        state[item.name] = inputs.get(item.name, item.preset)
    return inputs
