"""One cable over several brackets. The figures are our own arithmetic, done apart from `calc`."""

import random
from functools import partial
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc
from calc.greening.handbook import exact_catenaries
from calc.greening.plants import PLANTS
from calc.schedule.output.summary import Summary
from calc.schedule.run import Schedule
from calc.wind.sited import SITE_INPUTS
from tests.jobs import CABLE, any_inputs, codes, every_language, refusal, taken

facade = calc.greening_facade
STOREYS = {
    "qp": 0.98,
    "load_class": 5,
    "diameter": 5,
    "spans": [3.5] * 4,
} | exact_catenaries.AS_THE_TABLE
STORM = "load_cases.1."
LEVER = {"stand_off": 100, "insulation": 0}
span = partial(calc.cable_span, stiffness=884, pretension=0.5, loads="design")


def jobs(count=150, **fixed):
    chance = random.Random(5)
    for _ in range(count):
        yield {
            "qp": round(chance.uniform(0.4, 1.3), 2),
            "load_class": chance.randint(1, 5),
            "diameter": chance.choice([4, 5, 6, 8]),
            "spans": [round(chance.uniform(1, 5), 1) for _ in range(chance.randint(1, 6))],
            "brackets": chance.choice(["sliding", "clamped"]),
            "direction": chance.choice(["vertical", "vertical", "horizontal"]),
            "pretension": chance.choice([0, 0.5, 2]),
            "stand_off": 120,
            "insulation": 0,
            "moment_resistance": chance.choice([None, 0.6, 1.5]),
        } | fixed


@pytest.mark.parametrize(
    ("more", "status", "expected"),
    [
        ({}, "fails", (9.40, 9.31, 4.02, 2.52, 0.244)),
        ({"brackets": "clamped"}, "ok", (7.12, 7.00, 5.67, 2.52, 0.151)),
        ({"diameter": 8, "anchor_stiffness": 300}, "ok", (9.84, 9.75, 4.46, 2.52, 0.223)),
    ],
)
def test_four_storeys_worked_by_hand(more, status, expected):
    check = facade.run(STOREYS | more)
    names = "force", "anchor_top", f"{STORM}anchor_bottom", "bracket_normal", "deflection"
    assert [check.value(name) for name in names] == pytest.approx(expected, rel=0.004)
    assert check.status == status


def test_the_brackets_worked_by_hand():
    lever = {"stand_off": 150, "insulation": 160}
    sliding = facade.run(STOREYS | lever | {"diameter": 5, "moment_resistance": 2.9})
    assert sliding.supports[-1].moment == sliding.bracket_moment == pytest.approx(2.91, abs=0.005)
    assert (sliding.bracket_along, "bracket_too_weak" in codes(sliding)) == (0, True)
    clamped = facade.run(STOREYS | {"brackets": "clamped"})
    assert clamped.bracket_along == pytest.approx(7.00 - 0.5, abs=0.005)
    assert clamped.bracket_moment is None
    assert refusal(facade, **STOREYS, moment_resistance=1).field == "stand_off"


def test_a_weak_bracket_alone_fails_the_job():
    check = facade.run(STOREYS | LEVER | {"diameter": 8, "moment_resistance": 0.5})
    assert (check.utilisation < 1 < check.moment_utilisation, check.status) == (True, "fails")


def test_characteristic_values_are_a_run_without_factors():
    check = facade.run(STOREYS | LEVER)
    bare = facade.run(STOREYS | LEVER | {"qp": 0.98 / 1.5, "plant_load": 28 / 1.35})
    for own, unfactored in zip(check.supports, bare.supports, strict=True):
        expected = unfactored.along, unfactored.normal, unfactored.moment
        assert (own.along_k, own.normal_k, own.moment_k) == pytest.approx(expected)


def test_a_horizontal_cable_agrees_with_the_exact_catenary():
    check = facade.run(STOREYS | LEVER | {"direction": "horizontal", "spans": [3.5]})
    w, g = check.step_value(f"{STORM}wind_load"), check.step_value(f"{STORM}plant_weight")
    exact = span(span=3.5, vertical_load=g, wind_load=w)
    assert check.force == pytest.approx(exact.force, rel=0.01)
    end = check.supports[0]
    assert end.moment == pytest.approx(0.1 * (end.along**2 + (g * 1.75) ** 2) ** 0.5)


def test_the_model_is_within_one_percent_of_joined_catenaries():
    rows = exact_catenaries.deviations()
    assert [len(row) for row in rows] == [16, 16]
    assert max(abs(deviation) for row in rows for _, deviation in row) < 0.01
    one = rows[0][0][0]
    loads = {
        "vertical_load": one.step_value(f"{STORM}plant_weight"),
        "wind_load": one.step_value(f"{STORM}wind_load"),
    }
    exact = span(span=0, rise=2.5, **loads)
    assert exact_catenaries.exact_force(one) == pytest.approx(exact.force, rel=1e-5)


def with_own_pressure(inputs):
    return {"qp": 0.9, "diameter": 6} | {n: v for n, v in inputs.items() if n not in SITE_INPUTS}


def test_ice_frost_and_young_growth_worked_by_hand():
    job = {"qp": 0.8, "cpe": 1.4, "load_class": 5, "diameter": 6, "spans": [3.5] * 4}
    check = facade.run(job)
    found = check.force, check.anchor_top, check.anchor_bottom, check.deflection
    assert found == pytest.approx((12.12, 12.03, 7.99, 0.234), rel=0.003)
    assert [each.load_case for each in check.supports[::4]] == ["young", "storm"]
    assert "Load case: Young growth" in check.to_text()
    bare = facade.run(job | {"ice_factor": 1, "temperature_range": 0})
    assert bare.anchor_bottom == pytest.approx(7.79, abs=0.005)
    assert bare.load_cases[0].anchor_bottom == pytest.approx(5.41, abs=0.005)


def test_frost_governs_a_short_stiff_span():
    # Without wind, the force is P0 + EA·α·1.5·ΔT = 0.5 + 2292·16e-6·45
    job = {
        "qp": 0.5,
        "density": 0,
        "plant_load": 0,
        "load_class": 1,
        "diameter": 8,
        "spans": [1, 1],
    }
    for brackets in ("sliding", "clamped"):
        check = facade.run(job | {"brackets": brackets})
        assert (check.force, check.supports[0].load_case) == (pytest.approx(2.15024), "frost")


def test_cooling_agrees_with_the_exact_catenary():
    check = facade.run(STOREYS | {"spans": [3.5], "temperature_range": 30})
    w, g = check.step_value(f"{STORM}wind_load"), check.step_value(f"{STORM}plant_weight")
    exact = span(span=0, rise=3.5, temperature_change=-27, vertical_load=g, wind_load=w)
    assert check.force == pytest.approx(exact.force, rel=0.01)


def test_the_supports_balance_the_loads():
    for job in jobs():
        check = facade.run(job)
        total = sum(job["spans"])
        wind, weight = (
            total * check.step_value(STORM + name) for name in ("wind_load", "plant_weight")
        )
        assert sum(each.normal for each in check.supports) == pytest.approx(wind)
        if job["direction"] == "horizontal":
            assert sum(each.downward for each in check.supports) == pytest.approx(weight)
        elif job["brackets"] == "sliding":
            for number, case in enumerate(check.load_cases, 1):
                own = total * check.step_value(f"load_cases.{number}.plant_weight")
                assert case.anchor_top - case.anchor_bottom == pytest.approx(own)


def test_a_softer_anchor_never_raises_the_force():
    for job in jobs(60):
        forces = [facade.run(job | {"anchor_stiffness": k}).force for k in (None, 1e4, 300, 10)]
        assert all(soft <= stiff + 1e-9 for stiff, soft in pairwise(forces))


@settings(max_examples=200)
@given(data=st.data())
def test_the_stretch_meets_the_sags_over_the_whole_range(data):
    inputs = data.draw(any_inputs(facade))
    inputs = with_own_pressure(inputs) | {"brackets": "sliding"}
    parts = ("bracket_", "between_", "anchor_sp", "anchor_sh", "anchor_t", "moment_")
    inputs = {name: value for name, value in inputs.items() if not name.startswith(parts)}
    inputs.pop("breaking_load", None)
    inputs |= dict.fromkeys(("wall_length", "building_height", "parapet"))
    check = facade.run(inputs | {"spans": inputs["spans"] * data.draw(st.sampled_from([1, 10]))})
    steps = {step.quantity.name: step.value for step in check.worked}
    if "total_slack" in steps:
        assert steps["total_stretch"] == pytest.approx(steps["total_slack"], rel=1e-6, abs=1e-5)


def test_each_suggestion_does_what_it_says():
    seen = set()
    for job in jobs(300):
        check = facade.run(job)
        offered = check.offers
        assert (check.status != "ok") == bool({"holds_with", "nothing_holds"} & {*codes(check)})
        for code, offer in offered.items():
            changed = taken(check, offer)
            assert sum(changed.inputs["spans"]) == pytest.approx(sum(job["spans"]))
            assert min(changed.inputs["spans"]) >= 0.5
            assert changed.verdict == "passes"
            assert changed.deflection <= 0.12 or code != "clear_wall"
        seen |= set(offered)
    assert {"diameter", "clamps", "spans", "clamps_and_spans", "clear_wall"} <= seen


def test_clamps_with_more_brackets_are_found():
    job = {"qp": 0.8, "cpe": 1.4, "load_class": 5, "diameter": 6, "spans": [3.5] * 4}
    check = facade.run(job | {"stand_off": 150, "insulation": 160, "moment_resistance": 2})
    assert "nothing_holds" not in codes(check)
    assert check.offers["clamps_and_spans"].inputs["brackets"] == "clamped"


def test_the_thinnest_cable_holds_and_the_next_does_not():
    for job in jobs(60):
        holding = [d for d in (4, 5, 6, 8) if facade.run(job | {"diameter": d}).status == "ok"]
        assert facade.run(job).min_diameter == next(iter(holding), None)


def test_touching_the_wall_warns_and_costs_no_pass():
    check = facade.run(STOREYS | {"brackets": "clamped", "stand_off": 150})
    assert (check.verdict, "touches_wall" in codes(check)) == ("passes", True)
    assert (check.shown("deflection"), check.min_stand_off) == ("0.151\u00a0m", 160)
    assert check.offers["stand_off"].inputs == {"stand_off": "160"}


def test_the_scope_ends_at_the_sag_alone():
    tall = {"qp": 1.4, "cpe": 1.1, "load_class": 1, "diameter": 8, "spans": [3] * 6 + [10.5]}
    assert (facade.run(tall).verdict, facade.run(tall).breaking_load) == ("passes", 33.2)
    soft = facade.run(tall | {"anchor_stiffness": 10})
    assert (soft.status, "too_slack" in codes(soft)) == ("outside-scope", True)


def test_a_carried_pressure_must_reach_the_top_of_the_whole_cable():
    low = {"qp": 0.65, "qp_from": "pressure-de?zone=2&region=inland&height=9", "diameter": 8}
    assert "above_building" in codes(facade.run(STOREYS | low))
    assert facade.run(STOREYS | low | {"direction": "horizontal"}).verdict == "passes"


def test_what_to_order_is_counted_in_a_schedule():
    data = b"Pos;Felder;Fassadenbreite;Anzahl\nNord;4 x 3,5;7;2"
    schedule = Schedule(facade, data, {"qp": 0.9, "plant": "Hopfen", "diameter": 6})
    summary = Summary(schedule)
    for outcome in schedule:
        summary.add(outcome)
    assert [each.shown for each in summary.quantities().parts[0].values] == [
        "280\u00a0m",
        "40",
        "60",
    ]


@pytest.mark.parametrize("calculator", [facade, calc.ropeway_line])
def test_fifty_rows_are_taken_and_more_refused(calculator):
    row = calculator.example["spans"][0]
    assert calculator.run(calculator.example | {"spans": [row] * 50}).to_html()
    error = refusal(calculator, **calculator.example | {"spans": [row] * 100_000})
    assert (error.field, error.code) == ("spans", "too_many_rows")


def test_a_cable_that_is_too_long_leads_here():
    offer = calc.greening_cable.run(CABLE | {"length": 12}).offers["over_brackets"]
    assert (offer.calculator, offer.inputs["spans.1"]) == ("greening-facade", "12")
    assert facade.run(offer.inputs).force == calc.greening_cable.run(CABLE | {"length": 12}).force


@every_language
def test_every_plant_is_found_by_each_of_its_names(lang):
    assert len(PLANTS) == 41
    by_class = {n: calc.greening_cable.run(CABLE | {"load_class": n}).force for n in range(1, 6)}
    for plant in PLANTS.values():
        for name in (plant.name.replace("×", "x"), plant.label(lang), *plant.common_names(lang)):
            check = calc.greening_cable.run(CABLE | {"load_class": None, "plant": name.upper()})
            assert (check.inputs["plant"], check.force) == (plant.name, by_class[plant.load_class])


@pytest.mark.parametrize(
    ("name", "code"),
    [
        *((name, "which_plant") for name in ("vine", "Chinese", "Clem")),
        *((name, "clings") for name in ("Ivy", "efeu", "Vigne vierge", "Hedera helix")),
        ("Oak", "unknown_plant"),
    ],
)
def test_a_plant_is_never_guessed(name, code):
    assert refusal(facade, **STOREYS | {"load_class": None, "plant": name}).code == code
    assert refusal(facade, **STOREYS, plant="Hop").code == "excludes"


@pytest.mark.parametrize(
    ("typed", "genus", "load_class"),  # the heaviest of each in the FLL's list
    [
        *((name, "Wisteria", 5) for name in ("wisteria", "Blauregen", "glycine", "Wisteria spp.")),
        *((name, "Clematis", 3) for name in ("Clematis", "Waldrebe", "clématite")),
        *((name, "Lonicera", 2) for name in ("Geissblatt", "honeysuckle", "Chèvrefeuille")),
        ("Humulus", "Humulus lupulus", 1),
    ],
)
def test_a_genus_counts_as_its_heaviest_species(typed, genus, load_class):
    check = calc.greening_cable.run(CABLE | {"load_class": None, "plant": typed})
    assert check.inputs["plant"] == genus
    assert check.force == calc.greening_cable.run(CABLE | {"load_class": load_class}).force
    assert ("heaviest_species" in codes(check)) == (" " not in genus)


def test_a_cable_that_outgrows_its_plant_warns():
    job = STOREYS | {"load_class": None, "plant": "Humulus lupulus"}
    assert "grows only about 6 m" in facade.run(job).to_text()
    assert "outgrown" not in codes(facade.run(job | {"spans": [3, 3]}))


def test_in_a_list_a_plant_beside_its_class_costs_the_pass_only_if_it_is_heavier():
    data = b"Pflanze;Lastklasse\nWisteria sinensis;2\nHopfen;2\nMischung;2\nHopfen;"
    _, *rows = Schedule(calc.greening_cable, data, {"qp": 0.9, "diameter": 8, "length": 3})
    assert [row.result.verdict for row in rows] == ["outside-scope", *["passes"] * 3]
