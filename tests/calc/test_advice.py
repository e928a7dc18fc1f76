"""What is chosen and what is suggested can be taken, and does not depend on what was tried."""

import pytest

import calc
from tests.everyday import jobs
from tests.jobs import DOME, SHELTERED, codes, taken

cable, facade = calc.greening_cable, calc.greening_facade
CLEMATIS = {"plant": "Clematis montana", "spans": [3.4] * 3, "wall_zone": "middle"}
CLEMATIS |= {"place": "Stuttgart", "building_height": 11, "stand_off": 140, "insulation": 160}
CLEMATIS |= {"bracket_strength": 220}
PLUGS = {"anchor_spacing": 100, "anchor_tension_resistance": 3, "anchor_shear_resistance": 3}


def thinnest_that_holds(job):
    return next(d for d in (4, 5, 6, 8) if facade.run(job | {"diameter": d}).utilisation <= 1)


def test_a_weak_bracket_gets_the_thinnest_cable_that_holds():
    job = CLEMATIS | {"bracket_diameter": 48.3, "bracket_wall": 4}
    check = facade.run(job)
    assert (check.status_of("bracket"), check.status_of("cable")) == ("fails", "ok")
    assert check.diameter == thinnest_that_holds(job) < 8


def test_weak_plugs_are_named_with_their_utilisation():
    check = facade.run(CLEMATIS | PLUGS | {"bracket_diameter": 80})
    assert "none_holds" not in codes(check)
    headline = check.to_text().splitlines()[1]
    assert f"Anchors: not met ({check.rounded('fixing_utilisation')})" in headline


@pytest.mark.parametrize("tried", [{"bracket_diameter": D} for D in (10, 30, 45)])
def test_a_suggested_bar_does_not_depend_on_the_one_that_was_tried(tried):
    untried, check = facade.run(CLEMATIS), facade.run(CLEMATIS | tried)
    after = taken(check, check.offers["bracket_bar"])
    assert after.status == "ok"
    assert after.inputs["bracket_diameter"] == untried.min_bracket_diameter
    assert after.diameter == untried.diameter < 8


def test_a_suggestion_names_every_input_that_it_changes():
    tube = {"bracket_diameter": 30, "bracket_wall": 2, "bracket_product": "Tube 30 × 2"}
    check = facade.run(CLEMATIS | tube)
    offer, words = check.offers["bracket_bar"], check.words("en")
    assert offer.inputs.keys() == tube.keys()
    assert all(words.term(name) in offer.text(words) for name in tube)


def test_a_failing_screw_offers_the_spacing_that_holds():
    check = calc.rooflight_fixing.run(DOME | SHELTERED | {"resistance": 0.2})
    assert check.offers["spacing"].inputs == {"spacing": str(check.required_spacing)}
    after = taken(check, check.offers["spacing"])
    assert (check.status, after.status, after.screws) == ("fails", "ok", check.required_screws)
    wider = after.given | {"spacing": check.required_spacing + 1}
    assert calc.rooflight_fixing.run(wider).status_of("screw") != "ok"


def test_a_long_cable_in_lyon_asks_for_the_terrain_and_advises_nothing_impossible():
    check = cable(place="Lyon", building_height=12, length=12, plant="Wisteria")
    assert (check.diameter, check.min_diameter, "terrain" in check.questions) == (8, None, True)
    assert "thicker" not in check.to_text()
    assert set(check.offers) == {"over_brackets"}


@pytest.mark.parametrize("calculator", [cable, facade, calc.rooflight_fixing], ids=str)
def test_every_button_sets_what_it_says_and_the_job_then_passes(calculator):
    count = 0
    for inputs, result in jobs(calculator):
        for code, offer in result.offers.items():
            if code not in ("real_job", "over_brackets"):
                after, count = taken(result, offer), count + 1
                assert after.status == "ok" or after.questions[0] == "insulation", (inputs, code)
                changed = {n for n, v in after.inputs.items() if v != result.inputs[n]}
                assert changed == {name.partition(".")[0] for name in offer.inputs}, (inputs, code)
    assert count >= 3
