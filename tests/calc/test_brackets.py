"""Brackets and their anchors. The check values are in the subject's `pages.py`."""

import math
import random

import pytest

import calc
from tests.jobs import codes, refusal, taken

JOB = {"qp": 0.9, "cpe": 1.4, "load_class": 3, "diameter": 8, "spans": [3, 3, 3]}
JOB |= {"stand_off": 150, "insulation": 160}
TUBE = {"bracket_strength": 200, "bracket_diameter": 88.9, "bracket_wall": 5}
PLATE = {"anchor_spacing": 200, "anchor_tension_resistance": 15, "anchor_shear_resistance": 15}
WALL = {"cpe": None, "wall_length": 24, "building_depth": 14, "building_height": 10}


def facade(*inputs, **more):
    return calc.greening_facade.run(JOB | {k: v for each in inputs for k, v in each.items()} | more)


def parts(result):
    return {check["part"]: check["status"] for check in result.checks}


def test_every_part_but_the_plate_can_be_checked():
    assert parts(facade(TUBE, PLATE)) == {
        "cable": "ok",
        "bracket": "ok",
        "anchors": "ok",
        "plate": "unchecked",
    }


def test_a_bars_stiffness_is_fed_back_into_a_sliding_cable_alone():
    bar = {"bracket_strength": 200, "bracket_diameter": 30}
    soft = facade(bar)
    assert soft.force == facade(anchor_stiffness=soft.bracket_stiffness).force < facade().force
    assert facade(bar, anchor_stiffness=1e9).force == pytest.approx(facade().force, rel=1e-4)
    assert facade(bar, brackets="clamped").force == facade(brackets="clamped").force


def test_the_brackets_between_may_differ_and_are_checked_apart():
    weak = facade(TUBE, between_moment_resistance=0.1)
    assert (parts(weak)["bracket"], parts(weak)["between"]) == ("ok", "fails")
    assert weak.between_utilisation == pytest.approx(weak.supports[1].moment / 0.1)
    assert parts(facade(between_moment_resistance=5))["bracket"] == "unchecked"
    assert parts(facade(TUBE, between_product="X"))["between"] == "unchecked"


@pytest.mark.parametrize("direction", ["vertical", "horizontal"])
def test_the_forces_on_one_anchor_by_hand(direction):
    result = facade(PLATE, direction=direction)
    forces = [
        (s.along, s.normal if s.downward is None else s.downward, s.normal) for s in result.supports
    ]
    T = [0.31 * (A + S) / 0.4 + N / 4 for A, S, N in forces]
    V = [math.hypot(A, S) / 4 for A, S, _ in forces]
    assert (result.fixing_tension, result.fixing_shear) == pytest.approx((max(T), max(V)))
    assert result.fixing_utilisation == pytest.approx(max(map(sum, zip(T, V, strict=True))) / 15)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"bracket_diameter": 30}, "bracket_strength"),
        (TUBE | {"bracket_wall": 45}, "bracket_wall"),
        (TUBE | {"moment_resistance": 1}, "bracket_strength"),
        (TUBE | {"stand_off": None}, "stand_off"),
        (PLATE | {"anchor_shear_resistance": None}, "anchor_shear_resistance"),
        (PLATE | {"anchor_spacing": None}, "anchor_spacing"),
    ],
)
def test_nothing_is_filled_in(inputs, field):
    assert refusal(calc.greening_facade, **JOB | inputs).field == field


def test_a_bracket_for_insulation_is_named_as_no_end_anchor():
    assert "no_end_anchor" in codes(facade())


def any_job(chance):
    spans = [chance.choice([1.5, 2.5, 3.5])] * chance.randint(1, 4)
    job = {"spans": spans, "load_class": chance.randint(1, 5), "stand_off": chance.randint(80, 300)}
    job |= {"brackets": chance.choice(["sliding", "clamped"]), "cpe": chance.choice([None, 1.1])}
    return job | {
        "diameter": chance.choice([None, 6, 8]),
        "bracket_strength": chance.choice([200, 355]),
    }


def test_a_stronger_or_thicker_part_never_fails_where_a_weaker_passes():
    chance, seen = random.Random(21), set()
    for _ in range(40):
        job = any_job(chance) | PLATE | {"diameter": 8, "bracket_diameter": chance.randint(30, 70)}
        before = parts(facade(job))
        seen |= before.items()
        better = {"bracket": ["bracket_diameter", "bracket_strength"], "anchors": list(PLATE)}
        for part, names in better.items():
            for name in names if before[part] == "ok" else ():
                assert parts(facade(job, {name: 1.2 * job[name]}))[part] == "ok"
    assert {(part, status) for part in better for status in ("ok", "fails")} <= seen


def test_each_suggested_bar_passes_and_a_thinner_one_does_not():
    chance, found = random.Random(22), 0
    for _ in range(25):
        job = any_job(chance)
        result = facade(job)
        if D := result.min_bracket_diameter:
            found += 1
            assert parts(facade(job, bracket_diameter=D))["bracket"] == "ok"
            assert facade(job, bracket_diameter=D - 1, diameter=result.diameter).status != "ok"
        assert all(taken(result, offer).status == "ok" for offer in result.offers.values())
        if D := result.min_between_diameter:
            between = facade(job, between_diameter=D, between_strength=job["bracket_strength"])
            assert (between.status, parts(between)["between"]) == ("ok", "ok")
    assert found > 15


def test_a_wall_has_them_by_zone():
    inputs = {name: value for name, value in (JOB | WALL | PLATE).items() if value is not None}
    any_bar = calc.greening_wall(**inputs, bracket_strength=200)
    wall = calc.greening_wall(
        **inputs, bracket_strength=200, bracket_diameter=any_bar.min_bracket_diameter
    )
    corner, middle = sorted(wall.zones, key=lambda zone: zone.wall_zone)
    assert wall.fixing_tension == corner.fixing_tension > middle.fixing_tension
    assert 1 >= wall.moment_utilisation == corner.moment_utilisation > middle.moment_utilisation
