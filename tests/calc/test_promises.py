"""What a verdict promises, over everyday jobs of every calculator. Each run is seeded."""

import random
from urllib.parse import parse_qsl

import pytest

import calc
from calc.core.present import carrying
from calc.core.resolve.fields import Choice
from tests.everyday import BETTER, as_chosen, attempt, jobs
from tests.jobs import codes, every_calculator, is_only_held_against

# What raises a load, and what resists one.
WORSE = {"qp", "qp0", "vb", "zone", "height", "building_height", "altitude", "parapet", "gamma_q"}
WORSE_FOR = {"greening-cable": {"length", "width", "plant_load", "density", "load_class"}}
WORSE_FOR["greening-facade"] = {"width", "plant_load", "density", "load_class", "insulation"}


def test_the_jobs_reach_every_verdict():
    for calculator in (
        calc.greening_cable,
        calc.greening_facade,
        calc.rooflight_fixing,
        calc.cable_span,
    ):
        assert {"passes", "fails", "open", "outside-scope"} <= {
            r.verdict for _, r in jobs(calculator)
        }


@pytest.mark.parametrize(
    "calculator",
    [each for each in calc.CALCULATORS.values() if {"zone", "qp_from"} <= {*each.fields}],
)
def test_a_typed_zone_and_a_carried_one_give_the_same(calculator):
    typed_jobs = [job for job in jobs(calculator) if "zone" in job[0]]
    assert len(typed_jobs) > 50
    for inputs, typed in typed_jobs:
        site = {name: inputs.get(name) for name in ("zone", "region", "altitude")}
        site["height"] = typed.job.top
        pressure = attempt(calc.pressure_de, site) or calc.pressure_de(**site, method="profile")
        own = [name for name, item in calculator.fields.items() if item.when == {"wind": "site"}]
        rest = inputs | dict.fromkeys(own)
        carried = calculator.run(
            rest | dict(parse_qsl(next(carrying.carried(pressure, [calculator])).query))
        )
        assert carried.verdict == typed.verdict, inputs
        assert carried.questions == typed.questions, inputs
        assert carried.results == typed.results, inputs


@every_calculator
def test_a_carried_pressure_is_never_kinder_than_the_same_number_typed(calculator):
    pressure = calc.pressure_de(zone=2, region="inland", height=12)
    for offer in carrying.carried(pressure, [calculator]):
        for inputs, _ in jobs(calculator):
            own = attempt(calculator, inputs | {"qp": pressure.qp})
            carried = attempt(calculator, inputs | dict(parse_qsl(offer.query)))
            if own and "above_building" in codes(own):  # The link knows of a higher one.
                continue
            assert not (own and own.status != "ok" and carried and carried.status == "ok"), inputs


def worsened(calculator, inputs, chance):
    for name, value in inputs.items():
        item = calculator.fields[name]
        if name in BETTER:
            yield {name: value * chance.uniform(0.5, 0.999)}
        # A parapet shelters the roof's edges, so only its height counts as worse.
        elif name in WORSE | WORSE_FOR.get(calculator.name, set()):
            if name == "parapet" and inputs.get("roof_zone") != "H":
                continue
            step = chance.choice([1.001, 1.05, 1.5])
            yield {name: value + 1 if isinstance(item, Choice) else value * step}


@every_calculator
def test_nothing_worse_turns_a_failure_into_a_pass(calculator):
    chance, overtopping = random.Random(1), {"above_building", "plate_at_an_edge"}
    for inputs, result in jobs(calculator):
        if result.chosen:
            result = calculator.run(inputs := as_chosen(inputs, result))
        for change in worsened(calculator, inputs, chance):
            worse = attempt(calculator, inputs | change)
            # On a longer lever, a bar yields more, and relieves its cable.
            yields = "insulation" in change and result.results.get("bracket_stiffness")
            if worse and not yields and result.results.get("utilisation") is not None:
                assert worse.utilisation >= result.utilisation - 1e-9, (inputs, change)
            # A cable or a plate that overtops its building has no answer within the scope.
            could_pass = worse and worse.status in ("ok", "open")
            could_pass = could_pass and not overtopping & result.beyond_scope
            assert not (result.status == "fails" and could_pass), (inputs, change)
            assert not (result.status == "open" and worse and worse.status == "ok"), inputs


@every_calculator
def test_every_given_input_is_used_or_named(calculator):
    def outcome(result):
        return result and (result.results, result.notes, result.steps)

    for inputs, result in jobs(calculator, 60):
        notes = " ".join(note.text for note in result.notes)
        for name, value in inputs.items():
            item = calculator.fields[name]
            if isinstance(value, list) or f"({name}) has no effect" in notes:
                continue
            if is_only_held_against(name, result) or (
                name in result.idle and "insulation" in result.questions
            ):
                continue
            others = (
                item.options if isinstance(item, Choice) else [item.low, item.high, 1.1 * value]
            )
            changed = (attempt(calculator, inputs | {name: other}) for other in others)
            assert any(outcome(each) != outcome(result) for each in changed), (name, inputs)


def figure(result, name):
    return float(result.rounded(name))


@pytest.mark.parametrize(
    ("calculator", "force", "knob", "factor"),
    [
        (calc.greening_cable, "force", "breaking_load", 1.5 * 1.1 / 0.9),
        (calc.rooflight_fixing, "pullout", "resistance", 1),
        (calc.cable_span, "force", "resistance", 1),
    ],
)
def test_no_rounded_figure_contradicts_its_verdict(calculator, force, knob, factor):
    chance, seen = random.Random(2), set()
    for inputs, first in jobs(calculator, 120):
        hair = 1 + chance.choice([-1, 1]) * 10 ** chance.uniform(-7, -2)
        result = attempt(calculator, inputs | {knob: first.results[force] * factor * hair})
        if result:
            failing = {each.code for each in result.notes if each.level == "fails"}
            fails = bool(failing - {"flange_too_weak", "thrust_too_weak"})
            seen.add(fails)
            limit = (
                figure(result, "resistance")
                if "resistance" in result.outputs
                else result.inputs[knob]
            )
            assert (figure(result, force) > limit) == fails, result
            assert (figure(result, "utilisation") > 1) == fails, result
            step = next(step for step in result.steps if step.name == "utilisation")
            assert (float(step.shown) > 1) == fails, result
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("result", "shown"),
    [
        (calc.ropeway_wind(qp=2, u=2.4501), "u = 2.4501 is above 2.45"),
        (
            calc.rooflight_fixing(width=99, length=99, height=8, qp=1.1004, basis="guideline"),
            "1.1004 kN/m² (as given)",
        ),
        (calc.wind_speed(speed=20.79), "20.79 m/s (as given)"),
        (calc.cable_span(span=9, stiffness=100, pretension=2.0001, vertical_load=0), "by 2.0001 %"),
    ],
)
def test_no_rounded_figure_contradicts_a_limit(result, shown):
    assert shown in " ".join(result.to_text().split())
