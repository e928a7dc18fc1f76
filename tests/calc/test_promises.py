"""What a verdict promises, over everyday jobs of every calculator. Each run is seeded."""

import random
from contextlib import suppress
from functools import cache
from urllib.parse import parse_qsl

import pytest

import calc
from calc.core.carrying import offers
from calc.core.conditions import applies
from calc.core.fields import Choice, Number
from calc.core.paths import named
from tests.jobs import every_calculator

# What raises a load, and what resists one.
WORSE = {"qp", "qp0", "vb", "zone", "height", "building_height", "altitude", "parapet", "gamma_q"}
WORSE_FOR = {"greening-cable": {"length", "width", "plant_load", "density", "load_class"}}
WORSE_FOR["greening-facade"] = {"width", "plant_load", "density", "load_class", "insulation"}
BETTER = {"resistance", "breaking_load", "moment_resistance"}
TYPICAL = {"resistance": 0.15, "breaking_load": 15, "parapet": 0.5, "altitude": 700, "x": 4, "y": 4}
TYPICAL |= {"roof_width": 25, "roof_length": 40, "building_height": 11, "plant_load": 20, "qp": 0.9}
TYPICAL |= {"density": 0.6, "cpi": 0.3, "temperature_change": 30, "support_stiffness": 900}
TYPICAL |= {"stand_off": 150, "insulation": 120, "stiffness": 1200, "anchor_stiffness": 900}


def everyday(chance, calculator, item):
    if isinstance(item, Choice):
        return chance.choice(item.options)
    usual = calculator.example.get(item.name) or item.preset or TYPICAL.get(item.name)
    usual = {"cable-span": {"resistance": 9, "length": 12}}.get(calculator.name, {}).get(
        item.name, usual
    )
    value = (usual or 1.2) * chance.uniform(0.5, 1.8) * chance.choice([1] * 9 + [3])
    return min(item.high, max(item.low, float(f"{value:.3g}")))


def attempt(calculator, inputs):
    with suppress(calc.InputError):
        return calculator.run(inputs)
    return None


@cache
def jobs(calculator, count=250):
    chance, found = random.Random(calculator.name), []
    fields = [item for item in calculator.fields.values() if isinstance(item, Choice | Number)]
    lists = {name: value for name, value in calculator.example.items() if isinstance(value, list)}
    while len(found) < count:
        state = {switch: chance.choice(ways) for switch, ways in calculator.switches.items()}
        inputs = dict(lists)
        for item in sorted(fields, key=lambda item: bool(item.when)):
            if applies(item, state) and (
                item.needed or chance.random() < 0.4 + 0.4 * (item.name in BETTER)
            ):
                inputs[item.name] = everyday(chance, calculator, item)
            state[item.name] = inputs.get(item.name, item.preset)
        if result := attempt(calculator, inputs):
            found.append((inputs, result))
    return found


def test_the_jobs_reach_every_verdict():
    for calculator in (
        calc.greening_cable,
        calc.greening_facade,
        calc.rooflight_fixing,
        calc.cable_span,
    ):
        assert {"passes", "fails", "outside-scope"} <= {r.verdict for _, r in jobs(calculator)}


@pytest.mark.parametrize(
    "calculator",
    [each for each in calc.CALCULATORS.values() if {"zone", "qp_from"} <= {*each.fields}],
)
def test_a_typed_zone_and_a_carried_one_give_the_same(calculator):
    typed_jobs = [job for job in jobs(calculator, 600) if "zone" in job[0]]
    assert len(typed_jobs) > 100
    for inputs, typed in typed_jobs:
        site = {name: inputs.get(name) for name in ("zone", "region", "altitude", "height")}
        pressure = attempt(calc.pressure_de, site) or calc.pressure_de(**site, method="profile")
        rest = inputs | dict.fromkeys(("zone", "region", "altitude"))
        carried = calculator.run(rest | dict(parse_qsl(next(offers(pressure, [calculator])).query)))
        assert carried.verdict == typed.verdict, inputs
        for name, value in typed.results.items():
            same = pytest.approx(value, rel=1e-5) if isinstance(value, float) else value
            assert carried.results[name] == same, inputs


@every_calculator
def test_a_carried_pressure_is_never_kinder_than_the_same_number_typed(calculator):
    pressure = calc.pressure_de(zone=2, height=12)
    for offer in offers(pressure, [calculator]):
        for inputs, _ in jobs(calculator):
            own = attempt(calculator, inputs | {"qp": pressure.qp})
            carried = attempt(calculator, inputs | dict(parse_qsl(offer.query)))
            assert not (own and own.status != "ok" and carried.status == "ok"), inputs


def worsened(calculator, inputs, chance):
    for name, value in inputs.items():
        item = calculator.fields[name]
        if name in BETTER:
            yield {name: value * chance.uniform(0.5, 0.999)}
        # A parapet shelters the roof's edges, so only its height counts as worse.
        elif name in WORSE | WORSE_FOR.get(calculator.name, set()):
            if name == "parapet" and {"roof_zone", "x"} & set(inputs):
                continue
            step = chance.choice([1.001, 1.05, 1.5])
            yield {name: value + 1 if isinstance(item, Choice) else value * step}


@every_calculator
def test_nothing_worse_turns_a_failure_into_a_pass(calculator):
    chance = random.Random(1)
    for inputs, result in jobs(calculator):
        for change in worsened(calculator, inputs, chance):
            worse = attempt(calculator, inputs | change)
            if worse and result.results.get("utilisation") is not None:
                assert worse.utilisation >= result.utilisation - 1e-9, (inputs, change)
            assert not worse or result.status != "fails" or worse.status == "fails", (
                inputs,
                change,
            )


@every_calculator
def test_every_given_input_is_used_or_named(calculator):
    def outcome(result):
        return result and (result.results, result.notes, result.steps)

    for inputs, result in jobs(calculator)[:60]:
        notes = " ".join(note.text for note in result.notes)
        for name, value in inputs.items():
            item = calculator.fields[name]
            if isinstance(value, list) or named(name, result.words("en")) in notes:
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
        (calc.greening_cable, "force", "breaking_load", 1.5 / 0.9),
        (calc.rooflight_fixing, "pullout", "resistance", 1),
        (calc.cable_span, "force", "resistance", 1),
    ],
)
def test_no_rounded_figure_contradicts_its_verdict(calculator, force, knob, factor):
    chance, seen = random.Random(2), set()
    for inputs, first in jobs(calculator)[:120]:
        hair = 1 + chance.choice([-1, 1]) * 10 ** chance.uniform(-7, -2)
        result = attempt(calculator, inputs | {knob: first.results[force] * factor * hair})
        if result:
            fails = result.status == "fails"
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
            calc.rooflight_fixing(width=99, length=99, height=8, qp=1.1004),
            "1.1004 kN/m² (as given)",
        ),
        (calc.wind_speed(speed=20.79), "20.79 m/s (as given)"),
        (calc.cable_span(span=9, stiffness=100, pretension=2.0001, vertical_load=0), "by 2.0001 %"),
    ],
)
def test_no_rounded_figure_contradicts_a_limit(result, shown):
    assert shown in " ".join(result.to_text().split())
