"""A screw in the deck, and the flange. The check values are in the subject's `pages.py`."""

import random
from urllib.parse import parse_qsl

import pytest

import calc
from calc.products.withdrawal import DENSITIES, STRENGTHS
from tests.jobs import DOME, SHELTERED, codes, refusal

JOB = DOME | SHELTERED | {"region": "inland"}
TIMBER = {"substrate": "timber", "timber_class": "C24", "screw_diameter": 6, "thread_length": 40}
SHEET = {"substrate": "steel-sheet", "steel_grade": "S320GD"}
SHEET |= {"screw_diameter": 5.5, "sheet_thickness": 1}


def dome(*inputs, **more):
    return calc.rooflight_fixing.run(
        JOB | {k: v for each in inputs for k, v in each.items()} | more
    )


def parts(result):
    return {check["part"]: check["status"] for check in result.checks}


@pytest.mark.parametrize(
    ("inputs", "by_hand"),
    [
        (TIMBER | {"withdrawal_parameter": 10, "screw_diameter": 5}, 0.9 * 10 * 5 * 40 / 1300),
        (TIMBER | {"withdrawal_parameter": 10, "timber_class": "C16"}, 1.508),
        ({"characteristic_resistance": 1.8, "gamma_m": 2}, 0.9),
        ({"substrate": "concrete", "permissible_load": 0.5}, 0.7),
        (SHEET | {"sheet_thickness": 0.75, "resistance": 0.6}, 0.6),
        (TIMBER | {"resistance": 0.3}, 0.3),
    ],
)
def test_a_declared_value_wins_in_the_form_that_it_is_printed_in(inputs, by_hand):
    result = dome(inputs)
    assert (result.resistance, result.status) == (pytest.approx(by_hand, rel=1e-3), "ok")


@pytest.mark.parametrize(
    ("inputs", "why"),
    [
        (TIMBER | {"screw_diameter": 5.9}, "screw_diameter_range"),
        (TIMBER | {"screw_diameter": 12.1, "thread_length": 100}, "screw_diameter_range"),
        (TIMBER | {"thread_length": 35.9}, "thread_too_short"),
        (TIMBER | {"thread_length": 35.9, "withdrawal_parameter": 12}, "thread_too_short"),
        (SHEET | {"screw_diameter": 2.9}, "screw_diameter_range"),
        (SHEET | {"screw_diameter": 8.1}, "screw_diameter_range"),
        (SHEET | {"sheet_thickness": 0.88}, "sheet_too_thin"),
    ],
)
def test_outside_a_formulas_range_there_is_no_pass(inputs, why):
    for result in (dome(inputs), dome(inputs, flange_resistance=5)):
        assert (result.status, result.resistance) == ("outside-scope", None)
        assert why in codes(result)


def test_a_substrate_without_a_formula_says_so_and_takes_no_size():
    assert "no_formula" in codes(dome(substrate="concrete"))
    error = refusal(calc.rooflight_fixing, **JOB, substrate="concrete", screw_diameter=6)
    assert error.code == "only_when"


def test_a_data_sheet_has_one_form_and_its_own_factor():
    job = calc.rooflight_fixing
    assert refusal(job, **JOB, resistance=1, permissible_load=1).code == "excludes"
    assert refusal(job, **JOB, characteristic_resistance=1).field == "gamma_m"
    assert dome(characteristic_resistance=1, gamma_m=1).caveats("en")


def test_an_unknown_grade_is_a_question():
    unknown = dome(
        SHEET, steel_grade=None, roof_zone="F", openings="large", zone=3, height=14, spacing=220
    )
    weakest = dome(SHEET, steel_grade="S250GD")
    assert unknown.resistance == weakest.resistance
    assert "steel_grade" in unknown.questions


def test_the_flange_is_a_part_of_its_own():
    assert parts(dome(TIMBER)) == {"screw": "ok", "flange": "unchecked", "deck": "unchecked"}
    weak = dome(TIMBER, flange_resistance=0.05)
    assert parts(weak) == {"screw": "ok", "flange": "fails", "deck": "unchecked"}
    assert (
        parts(dome(TIMBER, flange_resistance=0.05, spacing=weak.required_spacing))["flange"] == "ok"
    )
    assert weak.washer_force == weak.pullout


def any_job(chance):
    job = {"width": chance.randint(60, 300), "length": chance.choice([100, 250, 1800])}
    job |= {"zone": chance.randint(1, 4), "height": chance.randint(4, 24)}
    job |= {"region": None, "roof_zone": chance.choice([None, "H", "F"]), "openings": None}
    if chance.random() < 0.5:
        grade = chance.choice([None, *DENSITIES])
        return job | TIMBER | {"timber_class": grade, "thread_length": chance.randint(20, 90)}
    grade = chance.choice([None, *STRENGTHS])
    return job | SHEET | {"steel_grade": grade, "sheet_thickness": chance.choice([1, 1.25, 2])}


def test_a_stronger_or_thicker_part_never_fails_where_a_weaker_passes():
    chance, seen = random.Random(21), set()
    for _ in range(120):
        job = any_job(chance)
        is_timber = job["substrate"] == "timber"
        grade, depth = (
            ("timber_class", "thread_length") if is_timber else ("steel_grade", "sheet_thickness")
        )
        before = dome(job)
        seen.add(parts(before)["screw"])
        best = next(iter(DENSITIES if is_timber else STRENGTHS))
        for change in ({grade: best}, {depth: job[depth] * 1.3}, {"screw_diameter": 8}):
            after = dome(job, change)
            if before.resistance and after.resistance:
                assert after.resistance >= before.resistance
            assert not (before.status == "ok" and parts(after)["screw"] in ("fails", "open"))
    assert {"ok", "fails", "open"} <= seen


def test_each_suggestion_passes_and_the_next_smaller_does_not():
    chance, offered = random.Random(22), 0
    for _ in range(120):
        job = any_job(chance)
        blank = chance.choice(
            [["thread_length", "screw_diameter"], ["sheet_thickness"], ["thread_length"]]
        )
        job |= dict.fromkeys(name for name in blank if name in job)
        result = dome(job)
        for code, (_, inputs, *_) in result.offers.items():
            assert dome(job, inputs).verdict == "passes", (job, code)
            offered += 1
            if "thread_length" in inputs:
                shorter = {"thread_length": int(inputs["thread_length"]) - 1}
                assert dome(job, inputs, shorter).status != "ok"
    assert offered > 60


def test_the_section_has_the_lengths_that_the_check_used():
    assert ">l<tspan" in dome(TIMBER).to_svg()
    assert "40\u00a0mm" in dome(TIMBER).drawings()[-1].svg()
    assert "1,25\u00a0mm" in dome(SHEET, sheet_thickness=1.25).drawings("de")[-1].svg()


def test_a_products_name_is_text_in_its_link_and_its_report():
    name = "<b>JT3</b> 5,5x50 & ETA-10/0200"
    result = dome(product=name, resistance=0.8)
    assert calc.rooflight_fixing.run(dict(parse_qsl(result.query()))).inputs["product"] == name
    assert "&lt;b&gt;JT3" in result.to_html()
    assert refusal(calc.rooflight_fixing, **JOB, product="x" * 121).code == "name_too_long"
