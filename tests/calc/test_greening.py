import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.greening import table
from calc.products.ropes import TABLE_ROPES
from tests.jobs import AS_PRINTED, CABLE, codes, refusal

PRINTED = {cell: force for cell, force in table.FORCES.items() if force}
BLANKS = [cell for cell, force in table.FORCES.items() if not force]

cables = st.fixed_dictionaries(
    {
        "qp": st.floats(0.05, 2),
        "load_class": st.integers(1, 5),
        "diameter": st.sampled_from(table.DIAMETERS),
        "length": st.floats(0.5, 15),
    }
)


def cable(**changes):
    return calc.greening_cable(**CABLE | AS_PRINTED | changes)


def test_the_model_meets_every_printed_force():
    assert len(PRINTED) == 475
    for cell, printed in PRINTED.items():
        result = cable(**cell._asdict())
        assert abs(result.force - printed) <= 0.05 + 0.01 * printed, cell
        assert result.printed_force == printed
        assert result.status == "ok", cell
        assert result.min_diameter <= cell.diameter
        assert result.max_length >= cell.length


def test_every_blank_fails():
    assert len(BLANKS) == 325
    for cell in BLANKS:
        result = cable(**cell._asdict())
        assert (result.status, result.printed_force) == ("fails", None), cell


def test_a_job_between_the_cells_worked_by_hand():
    # w = 1.5·0.9·0.7·0.6; g = 1.35·0.18; H³ − 0.5·H² = 1278·0.567²·5.5²/24 = 517.9
    result = cable(length="5,5")
    assert result.wind_load == pytest.approx(0.567)
    assert result.force == pytest.approx(math.hypot(8.2006, 1.5593) + 0.6683, abs=1e-3)
    assert result.sag == pytest.approx(0.2614, abs=1e-4)
    anchors = result.anchor_normal, result.anchor_top, result.anchor_bottom
    assert anchors == pytest.approx((1.559, 8.869, 8.201), abs=1e-3)
    assert (result.verdict, result.printed_force, result.min_diameter) == ("passes", None, 6)
    assert result.kind_of("force") == "derived"
    assert {"design_values", "clamped_and_pruned"} <= set(codes(result))


def test_the_print_decides_only_at_its_own_cell():
    cell = {"qp": 0.7, "load_class": 2, "length": 10}
    result = cable(**cell)
    assert result.force > result.resistance
    assert (result.verdict, result.utilisation) == ("passes", 1)
    assert "print_decides" in codes(result)
    assert cable(**cell, width=0.7001).status == "fails"


@given(cables, st.sampled_from(["qp", "length"]), st.floats(1.001, 2))
def test_more_wind_or_length_never_lowers_a_force(job, name, factor):
    less, more = cable(**job), cable(**job | {name: job[name] * factor})
    assert more.force >= less.force
    assert more.anchor_normal > less.anchor_normal
    assert more.anchor_top >= less.anchor_top


@given(cables)
def test_the_longest_span_and_the_thinnest_cable_just_hold(job):
    result = cable(**job)
    if result.max_length:
        assert cable(**job | {"length": result.max_length}).status == "ok"
        assert cable(**job | {"length": result.max_length + 0.01}).status != "ok"
        shown = result.outputs["max_length"].rounded(result.max_length)
        assert float(shown) <= result.max_length
    else:
        assert cable(**job | {"length": 0.1}).status != "ok"
    holding = [d for d in table.DIAMETERS if cable(**job | {"diameter": d}).status == "ok"]
    assert result.min_diameter == min(holding, default=None)


def test_the_tables_ropes_resist_its_largest_forces():
    for diameter, rope in TABLE_ROPES.items():
        assert rope.resistance == max(f for cell, f in PRINTED.items() if cell.diameter == diameter)
        assert rope.breaking_load == math.ceil(round(10 * rope.resistance * 1.5 / 0.9, 6)) / 10


@pytest.mark.parametrize("wind", [{"qp": 0.01, "length": 20}, {"density": 0, "length": 10}])
def test_in_light_wind_the_top_carries_all_of_the_weight(wind):
    result = cable(load_class=5, **wind)
    weight = 1.35 * 0.28 * wind["length"]
    assert (result.force, result.anchor_top) == pytest.approx((weight, weight))
    assert result.anchor_bottom == result.step_value("load_cases.3.anchor_bottom") >= 0.5
    assert "slack_foot" in codes(result)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"length": 10.1}, "too_long"),
        ({"qp": 1.31}, "too_windy"),
        ({"building_height": 15.1}, "too_tall"),
        ({"stiffness": 500, "width": 1.5, "plant_load": 40}, "too_slack"),
    ],
)
def test_each_scope_limit_is_named(changes, code):
    result = cable(**{"breaking_load": 39, "stiffness": 1278} | changes)
    assert result.verdict == "outside-scope"
    assert [note.code for note in result.notes if note.level == "outside-scope"] == [code]


def test_the_limits_themselves_are_in_scope():
    assert cable(qp=1.3, load_class=1, diameter=8, length=10, building_height=15).status == "ok"


def test_failing_wins_over_the_scope():
    assert cable(length=12, diameter=4).status == "fails"


def test_a_breaking_load_gives_the_resistance():
    result = cable(breaking_load=12)
    assert result.resistance == pytest.approx(0.9 * 12 / (1.5 * 1.1))
    assert cable(breaking_load=12, gamma_r=1).resistance == pytest.approx(0.9 * 12 / 1.5)
    assert result.status == "fails"
    assert refusal(calc.greening_cable, **CABLE, breaking_load=0).field == "breaking_load"


@pytest.mark.parametrize("other", [{"width": 1}, {"pretension": 1}, {"plant_load": 9}])
def test_other_conditions_have_no_printed_value(other):
    result = cable(**other)
    assert result.printed_force is None
    assert "table_prints" in set(codes(cable())) - set(codes(result))


def test_a_utilisation_just_over_one_is_not_shown_as_one():
    result = cable(breaking_load=cable().force / 1.004 * 1.5 * 1.1 / 0.9, stiffness=1278)
    assert (result.status, result.shown("utilisation", "de")) == ("fails", "1,004")
