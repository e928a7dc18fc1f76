"""Everyday jobs of any calculator, the same at each run."""

import random
from contextlib import suppress
from functools import cache
from itertools import islice

import calc
from calc.core.resolve.conditions import applies
from calc.core.resolve.fields import Choice, Number

BETTER = {"resistance", "breaking_load", "moment_resistance"}
BETTER |= {"characteristic_resistance", "permissible_load"}
TYPICAL = {"resistance": 0.15, "breaking_load": 15, "parapet": 0.5, "altitude": 700, "x": 4, "y": 4}
TYPICAL |= {"roof_width": 25, "roof_length": 40, "building_height": 11, "plant_load": 20, "qp": 0.9}
TYPICAL |= {"density": 0.6, "cpi": 0.3, "temperature_change": 30, "support_stiffness": 900}
TYPICAL |= {"stand_off": 150, "insulation": 120, "stiffness": 1200, "anchor_stiffness": 900}
TYPICAL |= {"wall_length": 9, "gamma_r": 1.1, "height": 9, "step_x": 3, "step_y": 3, "start": 2}
TYPICAL |= {"characteristic_resistance": 0.3, "gamma_m": 2, "permissible_load": 0.12}
TYPICAL |= {"screw_diameter": 6.5, "thread_length": 45, "withdrawal_parameter": 9}
TYPICAL |= {"flange_resistance": 0.4, "bracket_diameter": 50, "between_diameter": 25}
TYPICAL |= {"bracket_strength": 220, "between_strength": 220, "bracket_wall": 4, "between_wall": 3}
TYPICAL |= {"anchor_spacing": 160, "anchor_tension_resistance": 15, "anchor_shear_resistance": 12}
TYPICAL |= {"tension": 200, "ice_thickness": 20, "ice_density": 500, "carrier_spacing": 40}


def everyday(chance, calculator, item):
    if isinstance(item, Choice):
        return chance.choice(item.options)
    usual = calculator.example.get(item.name) or item.preset or TYPICAL.get(item.name)
    usual = {"cable-span": {"resistance": 9, "length": 12}}.get(calculator.name, {}).get(
        item.name, usual
    )
    value = (usual or 1.2) * chance.uniform(0.5, 1.8) * chance.choice([1] * 9 + [3])
    return min(item.high, max(item.low, float(f"{value:.3g}")))


def site(chance):
    """Mostly a German zone, and its question as often open as not."""
    abroad = [{"region": 2}, {"region": 1, "terrain": "IIIb"}, {"qp0": 0.9}, {"vb": 22}]
    if chance.random() < 0.25:
        return chance.choice(abroad)
    more = chance.choice([{}, {}, {"region": "inland"}, {"region": "coast"}, {"altitude": 900}])
    return {"zone": chance.randint(1, 4), **more}


def as_chosen(inputs, result):
    """With the diameter that was chosen for the job, or a wall's thickest."""
    if not result.chosen:
        return inputs
    return inputs | {"diameter": max(each.diameter for each in vars(result).get("zones", [result]))}


def attempt(calculator, inputs):
    with suppress(calc.InputError):
        return calculator.run(inputs)
    return None


def jobs(calculator, count=250):
    """A smaller count gives the first of the same jobs."""
    found, more = _supply(calculator)
    found += islice(more, max(0, count - len(found)))
    return found[:count]


@cache
def _supply(calculator):
    return [], _endless(calculator)


def _endless(calculator):
    chance = random.Random(calculator.name)
    fields = [item for item in calculator.fields.values() if isinstance(item, Choice | Number)]
    site_inputs = calculator.inputs.site_inputs
    fields = [item for item in fields if item.name not in site_inputs]
    lists = {name: value for name, value in calculator.example.items() if isinstance(value, list)}
    while True:
        state = {switch: chance.choice(ways) for switch, ways in calculator.switches.items()}
        inputs = dict(lists)
        if calculator is calc.ropeway_line and chance.random() < 0.6:
            inputs["spans"] = [{"length": each["length"]} for each in lists["spans"]]
        if site_inputs and state["wind"] == "site":
            inputs |= site(chance)
        for item in sorted(fields, key=lambda item: bool(item.when)):
            if applies(item, state) and (
                item.needed
                or inputs.keys() & {*item.needed_with}
                or chance.random() < 0.4 + 0.4 * (item.name in BETTER)
            ):
                inputs[item.name] = everyday(chance, calculator, item)
            state[item.name] = inputs.get(item.name, item.preset)
        if result := attempt(calculator, inputs):
            yield inputs, result
