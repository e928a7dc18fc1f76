"""What is declared is held against the building, wherever its measures are known."""

import pytest

import calc
from tests.jobs import ON_PLAN, codes, refusal

facade, dome = calc.greening_facade, calc.rooflight_fixing
PLANTED = {"zone": 1, "building_height": 10, "load_class": 2, "spans": [3, 3]}
LEVEL = PLANTED | {"direction": "horizontal"}
HALL = {"zone": 1, "height": 8, "openings": "closed", "roof_width": 30, "roof_length": 50}
DOME = HALL | {"width": 120, "length": 150}


@pytest.mark.parametrize(
    ("job", "field", "code"),
    [
        (PLANTED | {"facade_width": 25, "wall_zone": "middle"}, "wall_zone", "may_reach_a_corner"),
        (PLANTED | {"facade_width": 40}, "facade_width", "beyond_the_wall"),
        (PLANTED | {"facade_width": 40, "cpe": 1.4}, "facade_width", "beyond_the_wall"),
        (LEVEL | {"spans": [5] * 6}, "spans", "beyond_the_wall"),
        (LEVEL | {"spans": [5] * 5, "wall_zone": "middle"}, "wall_zone", "may_reach_a_corner"),
        (LEVEL | {"facade_width": 30}, "facade_width", "above_the_building"),
        # Zone A is a fifth of the depth of 20 m, from each end.
        (
            PLANTED | {"facade_width": 17.1, "building_depth": 20, "wall_zone": "middle"},
            "wall_zone",
            "reaches_a_corner",
        ),
    ],
)
def test_a_planting_that_cannot_be_on_its_wall_is_refused(job, field, code):
    error = refusal(facade, **job, wall_length=25)
    assert (error.field, error.code) == (field, code)


def test_one_that_fits_between_the_corners_may_say_so():
    wall = PLANTED | {"wall_length": 25, "building_depth": 20}
    assert facade.run(wall | {"facade_width": 17, "wall_zone": "middle"}).cpe == -1.1
    assert facade.run(wall | {"facade_width": 17}).questions == ["wall_zone"]
    wide = facade.run(wall | {"facade_width": 17.1})
    assert (wide.questions, wide.cpe) == ([], -1.4)


def test_a_wall_that_is_all_corner_has_no_middle_for_one_cable():
    job = {"zone": 1, "building_height": 10, "load_class": 2, "length": 3, "building_depth": 20}
    assert (
        refusal(calc.greening_cable, **job, wall_length=8, wall_zone="middle").field == "wall_zone"
    )


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        # The edge zones are 1.6 m deep, so zone H is 46.8 m long.
        ({"length": 4700, "roof_zone": "H"}, "roof_zone", "impossible_zone"),
        ({"length": 6000, "roof_zone": "H"}, "length", "larger_than_the_roof"),
        ({"length": 6000}, "length", "larger_than_the_roof"),
        ({"length": 4680, "roof_zone": "H", "parapet": 1}, "roof_zone", "impossible_zone"),
        ({"x": 1, "y": 25, "roof_zone": "H"}, "roof_zone", "other_zone_on_plan"),
    ],
)
def test_a_roof_zone_that_cannot_be_true_is_refused(changes, field, code):
    error = refusal(dome, **DOME | changes)
    assert (error.field, error.code) == (field, code)


@pytest.mark.parametrize("roof", [{"roof_width": 4}, {"roof_length": 4}])
def test_a_side_of_the_roof_that_is_not_given_may_be_long(roof):
    job = DOME | {"roof_width": None, "roof_length": None} | roof
    assert refusal(dome, **job, roof_zone="H").code == "impossible_zone"


def test_a_depth_that_decides_whether_there_is_a_middle_is_asked_for():
    job = PLANTED | {"wall_length": 5, "wall_zone": "middle"}
    assert "building_depth" in str(refusal(facade, **job))
    assert facade.run(job | {"building_depth": 6}).cpe == -1.1


def test_a_carried_coefficient_is_held_against_the_jobs_own_building():
    job = PLANTED | {"cpe": -1.4, "cpe_from": "wall-zones?width=40&depth=20&height=9&country=de"}
    assert facade.run(job | {"wall_length": 20, "building_depth": 40}).status == "ok"
    for other in ({"building_height": 24}, {"wall_length": 8}):
        assert facade.run(job | other).beyond_scope == {"cpe_of_another_building"}
    between = job | {"cpe": -1.1, "wall_length": 2, "building_depth": 40}
    assert refusal(facade, **between).field == "cpe"


def test_an_own_coefficient_is_held_against_the_corners():
    job = PLANTED | {"cpe": -1.1, "building_depth": 40}
    assert refusal(facade, **job, wall_length=2).code == "below_a_corner"
    assert "away_from_corners" in codes(facade.run(job | {"wall_length": 30}))


def test_only_possible_zones_are_asked_for():
    assert dome.run(DOME | {"length": 4680, "roof_zone": "H"}).roof_zone == "H"
    assert list(dome.run(DOME | {"length": 4700}).outcomes["roof_zone"]) == ["G", "F"]


def test_a_piece_that_is_not_on_the_plan_takes_the_declared_zone_or_the_worst():
    job = DOME | ON_PLAN
    zones = [dome.run(job | more, pieces=12).roof_zone for more in ({}, {"roof_zone": "G"})]
    assert (dome.run(job).roof_zone, zones) == ("H", ["F", "G"])
    twelve = dome.run(job, pieces=12)
    assert (twelve.questions, twelve.inputs["unplaced"]) == (["roof_zone"], 11)
    assert dome.run(twelve.given).results == twelve.results


def test_brackets_of_two_stand_offs_are_two_products_before_the_insulation_is_known():
    project = calc.Project()
    for stand_off in (150, 300):
        project.add("greening-facade", PLANTED | {"stand_off": stand_off})
    ends = [each for each in project.to_dict()["quantities"] if each["code"] == "end_anchor"]
    assert [each["details"] for each in ends] == [{"stand_off": 150}, {"stand_off": 300}]


@pytest.mark.parametrize("calculator", [facade, calc.greening_wall])
def test_a_bracket_is_not_checked_until_the_insulation_is_given(calculator):
    job = PLANTED | {"wall_length": 25, "building_depth": 20, "stand_off": 150}
    job |= {"moment_resistance": 9}
    unknown, bare = calculator.run(job), calculator.run(job | {"insulation": 0})
    assert (unknown.status, unknown.questions[0]) == ("open", "insulation")
    assert (unknown.status_of("bracket"), unknown.bracket_moment) == ("unchecked", None)
    assert (bare.status, bare.status_of("bracket")) == ("ok", "ok")
    assert "holds_with" not in codes(unknown)
    assert [each.status for each in unknown.outcomes["insulation"].values()] == ["ok", "open"]


@pytest.mark.parametrize("calculator", [facade, calc.greening_wall])
@pytest.mark.parametrize("rope", [{}, {"diameter": 4}])
def test_a_bracket_that_fails_on_a_bare_wall_fails_without_waiting(calculator, rope):
    job = PLANTED | {"wall_length": 25, "building_depth": 20, "stand_off": 150}
    job |= {"moment_resistance": 0.05, **rope}
    unknown = calculator.run(job)
    assert {calculator.run(job | {"insulation": t}).status for t in (0, 200)} == {"fails"}
    assert (unknown.status, unknown.status_of("bracket"), unknown.offers) == ("fails", "fails", {})
    assert {"fails_at_best", "insulation_first"} <= set(codes(unknown))
    assert all(o.status != "ok" for each in unknown.outcomes.values() for o in each.values())
