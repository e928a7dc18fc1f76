"""One job has one answer, whichever calculator expresses it, and its report says only what is so.

Each run is seeded.
"""

import random

import pytest

import calc
from calc.core.paths import cells_of
from calc.core.resolve.fields import Choice, Number
from calc.greening import table
from calc.rooflights.annex_5 import SIZES
from calc.views.citing import stated_inputs
from tests.everyday import attempt, jobs, site
from tests.jobs import CABLE, DOME, SHELTERED, codes, every_calculator, is_only_held_against

cable, facade, wall = calc.greening_cable, calc.greening_facade, calc.greening_wall
OF_A_CABLE = ("force", "utilisation", "diameter", "min_diameter", "anchor_top", "anchor_bottom")


def figures(result, names):
    return pytest.approx({name: getattr(result, name) for name in names}, abs=1e-7)


@pytest.mark.parametrize("brackets", ["sliding", "clamped"])
def test_a_facade_of_one_span_is_the_single_cable(brackets):
    real = [(inputs, one) for inputs, one in jobs(cable) if not one.worst]
    assert len({one.verdict for _, one in real}) == 4
    for inputs, one in real:
        same = {name: value for name, value in inputs.items() if name not in ("length", "basis")}
        whole = facade.run(same | {"spans": [inputs["length"]], "brackets": brackets})
        assert (whole.status, whole.questions) == (one.status, one.questions), inputs
        assert figures(whole, OF_A_CABLE) == {name: one.value(name) for name in OF_A_CABLE}, inputs
        assert whole.bracket_normal == pytest.approx(one.anchor_normal)


def test_each_zone_of_a_wall_is_the_facades_cable_there():
    chance, seen = random.Random(27), set()
    for _ in range(60):
        job = site(chance) | {"building_height": 14, "parapet": chance.choice([0, 1.2])}
        job |= {"wall_length": chance.choice([9, 30]), "building_depth": chance.choice([6, 25])}
        job |= {"load_class": chance.randint(1, 5), "diameter": chance.choice([5, 6, 8])}
        job |= {"spans": [chance.choice([2, 3.4])] * chance.randint(1, 4)}
        job |= {"brackets": chance.choice(["sliding", "clamped"])}
        job |= {"stand_off": 150, "insulation": 100, "moment_resistance": chance.choice([1.5, 4])}
        if (whole := attempt(wall, job)) is None:
            continue
        cables = [facade.run(job | {"wall_zone": zone.wall_zone}) for zone in whole.zones]
        for zone, one in zip(whole.zones, cables, strict=True):
            assert (zone.force, zone.bracket_moment) == (one.force, one.bracket_moment), job
        assert (whole.status == "ok") == all(one.status == "ok" for one in cables), job
        seen.add(whole.status)
    assert {"ok", "fails"} <= seen


def test_a_roof_and_a_wall_of_one_building_take_one_pressure():
    building = {"zone": 2, "region": "inland", "parapet": 0.8}
    planted = building | {"building_height": 9.6, "load_class": 3}
    pressures = {
        calc.rooflight_fixing(width=120, length=150, height=9.6, **building).qp,
        calc.wind_force(cpe=1, area=1, height=9.6, **building).qp,
        cable(length=4, **planted).qp,
        facade(spans=[4, 4], **planted).qp,
        wall(spans=[4, 4], wall_length=20, building_depth=12, **planted).qp,
    }
    assert pressures == {0.8}  # DIN EN 1991-1-4/NA, table NA.B.3, above 10 m


def test_wisteria_in_stuttgart_fails_in_both():
    job = {"plant": "Wisteria", "diameter": 5, "place": "Stuttgart", "building_height": 11}
    both = cable(length=5, wall_zone="middle", **job), facade(spans=[5], wall_zone="middle", **job)
    assert [(each.status, round(each.force, 2)) for each in both] == [("fails", 8.05)] * 2


def test_a_screw_that_the_guideline_passes_fails():
    job = {"width": 150, "length": 250, "zone": 2, "region": "inland", "height": 12} | SHELTERED
    real, printed = (
        calc.rooflight_fixing.run(job | {"resistance": 0.2, "basis": basis})
        for basis in (None, "guideline")
    )
    assert (real.status, real.shown("pullout"), real.worst) == ("fails", "0.378\u00a0kN", None)
    assert (printed.status, printed.shown("pullout")) == ("ok", "0.121\u00a0kN")
    assert printed.worst == real.results
    text = " ".join(printed.to_text().split())
    assert "only by the printed table" in text
    assert "The real job does not meet its check" in text


@pytest.mark.parametrize("asking", [{"basis": "guideline"}, {"cpe": 1}])
def test_the_guidelines_basis_meets_all_printed_forces(asking):
    printed = {cell: force for cell, force in table.FORCES.items() if force}
    assert len(printed) == 475
    for cell, force in printed.items():
        result = cable.run(table.CableCase._make(cell)._asdict() | asking)
        assert (result.printed_force, result.status) == (force, "ok"), cell
        assert result.force == pytest.approx(result.table_force)
        assert result.force == pytest.approx(force, rel=0.03, abs=0.1), cell
        assert result.worst["force"] > result.force


def test_the_guidelines_basis_meets_all_printed_counts():
    counts = [(size, *each) for size in SIZES for each in size.printed.items()]
    assert len(counts) == 106
    for size, spacing, printed in counts:
        order = {"shape": size.shape, "width": size.width, "length": size.length}
        result = calc.rooflight_fixing.run(
            DOME | order | {"spacing": spacing, "basis": "guideline"}
        )
        assert result.screws == result.printed_screws == printed.screws


def test_the_print_stands_beside_a_real_cable():
    real = cable.run(CABLE)
    assert (real.printed_force, real.worst, real.inputs["basis"]) == (8.5, None, "full")
    assert (round(real.table_force, 2), round(real.force, 2)) == (8.44, 10.81)
    assert "table prints 8.5 kN" in " ".join(real.to_text().split())
    assert "table_gives" in codes(cable.run(CABLE | {"length": 5.1}))
    assert cable.run(CABLE | {"cpe": 1, "ice_factor": 1.35}).worst is None


@every_calculator
def test_every_figure_equals_its_own_step(calculator):
    compared = 0
    for inputs, result in jobs(calculator, 40):
        own = len(result.steps) - len(result.worked)
        own -= sum(len(annex.worked) for annex in result.annexes.values())
        steps = {step.name: step for step in result.steps[own:]}
        for path, value in cells_of(result.results):
            if path in steps and value is not None:
                assert steps[path].value == pytest.approx(value, abs=1e-9), (inputs, path)
                shown = steps[path].shown.replace("−", "-")
                assert not value or float(shown) == float(result.rounded(path)), (inputs, path)
                compared += 1
    assert compared


def other_values(item, value):
    if isinstance(item, Choice):
        return [each for each in item.options if each != value]
    return [item.low, item.high, 1.1 * value, value + 0.5] if isinstance(item, Number) else []


@every_calculator
def test_every_input_that_a_report_states_was_used(calculator):
    def outcome(result):
        return result and (result.results, result.notes, result.steps)

    for inputs, result in jobs(calculator, 25):
        values = vars(result.job) | (vars(result.site.job) if result.site else {})
        for name, *_ in stated_inputs(result, "en"):
            if is_only_held_against(name, result):
                continue
            others = other_values(calculator.fields[name], values[name])
            changed = (attempt(calculator, inputs | {name: other}) for other in others)
            assert not others or any(outcome(e) != outcome(result) for e in changed), (name, inputs)


def test_a_hill_replaces_the_default_factor_in_the_report():
    hill = {"feature": "hill", "feature_height": 60, "upwind_length": 200, "downwind_length": 200}
    hill |= {"crest_distance": 0}
    stated = [
        {each.name for each in stated_inputs(calc.pressure_en(vb=25, height=10, **site), "en")}
        for site in ({}, hill)
    ]
    assert ["orography" in names for names in stated] == [True, False]


def test_a_reports_pressure_has_no_conditions_of_the_code():
    line = calc.ropeway_line
    by_code, by_report = (
        line.run(line.example),
        line.run(line.example | {"qp0": None, "terrain": None, "qp": 2}),
    )
    of_the_code = {"heights_even", "altitude_assumed"}
    assert of_the_code <= set(codes(by_code))
    assert of_the_code.isdisjoint(codes(by_report))
    assert "SIA 261 applies" not in by_report.to_text()


def test_a_result_is_frozen():
    result = cable.run(CABLE)
    with pytest.raises(AttributeError):
        result.force = 0
    with pytest.raises(TypeError):
        result.parts["cable"] = 0
