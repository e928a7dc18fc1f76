"""A checker can retrace a report: each symbol is defined, and each formula is worked."""

from itertools import pairwise

import pytest
from bs4 import BeautifulSoup

import calc
from calc.views.symbols import meaning, unexplained
from tests.everyday import jobs
from tests.jobs import every_calculator

FACADE = {"qp": 0.9, "load_class": 3, "diameter": 6, "spans": [3, 2, 3.5], "stand_off": 150}
FACADE |= {"wall_zone": "middle", "insulation": 0}
_AUSTRIA = {"qb0": 0.39, "terrain": "II", "plant": "Akebia", "building_height": 9}
_AUSTRIA |= {"wall_length": 12, "building_depth": 7}
_BAND = {
    "width": 200,
    "length": 900,
    "zone": 1,
    "height": 8,
    "roof_zone": "H",
    "openings": "closed",
}
RARE = {
    "rooflight-fixing": [_BAND, _BAND | {"width": 400, "length": 100}],
    "greening-cable": [_AUSTRIA | {"length": 4}],
    "greening-wall": [_AUSTRIA | {"spans": [3, 3]}],
}


def step_names(result):
    page = BeautifulSoup(result.to_html(), "html.parser")
    return {each.text: each.parent for each in page.select(".wb-step-name")}


@every_calculator
def test_every_symbol_is_defined(calculator):
    others = [(each, calculator.run(each)) for each in RARE.get(calculator.name, ())]
    for inputs, result in [*jobs(calculator, 120), *others]:
        for each in [*result.chain(), *result.annexes.values()]:
            for formula, symbol in unexplained(each.worked, each.chain()):
                assert meaning(formula, symbol, each.words("en")), (formula.name, symbol, inputs)


def test_a_facades_report_defines_the_symbols_that_no_step_has():
    page = BeautifulSoup(calc.greening_facade.run(FACADE).to_html(), "html.parser")
    legend = " ".join(page.select_one(".wb-symbols").text.split())
    for part in ("z = height of the span's middle", "qk = load across", "γQ = partial factor"):
        assert part in legend
    assert "Support 4: Sideways (design)" in step_names(calc.greening_facade.run(FACADE))


@pytest.mark.parametrize("brackets", ["sliding", "clamped"])
@pytest.mark.parametrize("direction", ["vertical", "horizontal"])
def test_each_characteristic_force_is_a_step(brackets, direction):
    result = calc.greening_facade.run(FACADE | {"brackets": brackets, "direction": direction})
    for number, support in enumerate(result.supports, 1):
        for name in ("along_k", "normal_k", "moment_k"):
            assert result.step_value(f"supports.{number}.{name}") == getattr(support, name)


def test_a_clamp_is_worked_though_an_end_anchor_governs():
    result = calc.greening_facade.run(FACADE | {"brackets": "clamped"})
    steps = step_names(result)
    assert result.governing["supports"] == 4
    assert "max" in steps["Support 3: Along the cable (design)"].text


def test_rows_of_steps_stand_in_their_order():
    result = calc.greening_facade.run(FACADE | {"spans": [1 + n / 10 for n in range(12)]})
    for table in BeautifulSoup(result.to_html(), "html.parser").select(".wb-steps tbody"):
        numbers = [
            int(each.text.partition("–")[0])
            for each in table.select("th")
            if each.text[0].isdigit()
        ]
        assert all(one < other for one, other in pairwise(numbers))


def test_a_horizontal_cables_bracket_is_seen_from_above_with_its_weight():
    _, bracket = calc.greening_facade.run(FACADE | {"direction": "horizontal"}).drawings()
    assert "from above" in bracket.title
    assert ">G<" in bracket.svg()
