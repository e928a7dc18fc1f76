"""Hills and cliffs. The factors at H = 40 m and Lu = Ld = 200 m were worked out by hand."""

import random

import pytest

import calc
from tests.jobs import DOME, SHELTERED, codes, refusal

CLIFF = {"feature": "cliff", "feature_height": 40, "upwind_length": 200, "crest_distance": 0}
HILL = CLIFF | {"feature": "hill", "downwind_length": 200}
FIELD = {"vb": 26, "terrain": "II", "height": 10}


def factor(feature, **changes):
    return calc.pressure_en.run(FIELD | feature | changes).orography


@pytest.mark.parametrize(
    ("feature", "x", "expected"),
    [(HILL, 0, 1.3685), (HILL, -100, 1.1008), (HILL, 100, 1.1565), (CLIFF, 100, 1.2040)],
)
def test_the_factor_and_the_eurocodes_chain(feature, x, expected):
    result = calc.pressure_en.run(FIELD | feature | {"crest_distance": x})
    assert result.orography == pytest.approx(expected, abs=1e-4)
    assert result.qp == calc.pressure_en(**FIELD, orography=result.orography).qp


def test_it_ends_with_the_features_reach_and_is_capped_on_a_steep_slope():
    for far in ({"crest_distance": -301}, {"crest_distance": 401}, {"upwind_length": 801}):
        assert factor(HILL, **far) == 1
    assert factor(CLIFF, crest_distance=701) == factor(HILL, feature_height=1, upwind_length=4) == 1
    assert factor(HILL, upwind_length=20) == pytest.approx(factor(HILL, upwind_length=133.33), 1e-4)


def test_a_cliffs_factor_has_no_jump_at_its_edge():
    for x in (0, 20):
        beside = [factor(CLIFF, crest_distance=x + side) for side in (-1e-6, 1e-6)]
        assert beside[0] == pytest.approx(beside[1])


def test_it_never_lowers_a_pressure():
    chance = random.Random(1)
    for _ in range(300):
        shape = {name: chance.uniform(1, 300) for name in ("feature_height", "upwind_length")}
        place = {"crest_distance": chance.uniform(-400, 900), "height": chance.uniform(0, 200)}
        assert 1 <= factor(chance.choice([HILL, CLIFF]), **shape, **place) < 1.63


@pytest.mark.parametrize(
    ("calculator", "site"),
    [
        (calc.pressure_de, {"zone": 2, "region": "inland", "method": "profile"}),
        (calc.pressure_fr, {"region": 2, "terrain": "II"}),
    ],
)
def test_a_national_profile_takes_its_square(calculator, site):
    flat, high = (calculator(height=10, **site, **more) for more in ({}, HILL))
    assert high.qp == pytest.approx(flat.qp * 1.3685**2, rel=1e-4)
    assert ("flat_ground" in codes(flat), "flat_ground" in codes(high)) == (True, False)
    assert len(high.drawings()) == len(flat.drawings()) + 1


def test_a_rooflight_on_a_hill_leaves_the_table_and_the_guideline():
    dome = calc.rooflight_fixing(**DOME, **SHELTERED, **HILL, region="inland")
    site = calc.pressure_de(zone=2, height=8, region="inland", method="profile", **HILL)
    assert (dome.qp, dome.basis) == (site.qp, "eurocode")


def test_half_a_feature_is_refused():
    for name in HILL:
        rest = {key: value for key, value in HILL.items() if key != name}
        assert refusal(calc.pressure_en, **FIELD, **rest).field in HILL
    assert refusal(calc.wind_force, zone=2, height=8, cpe=1, area=1, feature="hill").field in HILL
    assert refusal(calc.pressure_en, **FIELD, **HILL, orography=1.2).field == "orography"
