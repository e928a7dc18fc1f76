"""Silence earns nothing: everyday jobs, by every way in, against every answer. Each run is seeded.

The answers are listed here, apart from the calculators' own, and with more of them.
"""

import random
import re
from functools import cache
from itertools import product
from urllib.parse import parse_qsl

import pytest

import calc
from calc.core.present import carrying
from calc.schedule.run import Schedule
from calc.wind.sited import SITE_INPUTS
from tests.everyday import as_chosen, attempt, jobs
from tests.jobs import every_calculator, taken

SITES = [
    *(("pressure-de", {"zone": zone}) for zone in (1, 2, 3, 4)),
    ("pressure-de", {"zone": 4, "method": "profile"}),
    ("pressure-fr", {"region": 1}),
    ("pressure-en", {"vb": 20}),
    ("pressure-ch", {"qp0": 0.9}),
    ("pressure-ch", {"lowland": "true", "terrain": "III"}),
    ("pressure-at", {"qb0": 0.39}),
]
QUESTIONS = {"wall_zone", "wall_length", "stiffness", "roof_zone", "openings", "region"}
QUESTIONS |= {"country", "terrain", "loads", "qp0"}
QUESTIONS |= {"north_german_lowland", "altitude_correction", "insulation", "building_depth"}
ANSWERED_BY = {"cpe": "wall_zone", "x": "roof_zone", "cpi": "openings", "qp": "region"}
STIFFNESS = {4: (564, 1241), 5: (884, 1939), 6: (1278, 2793), 8: (2292, 4966)}
OF_A_LINE = {"u": [1, 2.4], "cred": [0.5, 1], "height": [5, 200]}
COUNT = 30


def answers_to(name, calculator, inputs):
    if name == "wall_length":
        return [1, 6, 50]
    if name == "building_depth":
        is_austrian = "qb0" in inputs or "pressure-at" in inputs.get("qp_from", "")
        return [2, 40] if is_austrian else [None]
    if name == "insulation":
        return [0, 200] if "stand_off" in inputs else [None]
    if name in OF_A_LINE:
        return OF_A_LINE[name]
    if name == "qp0":
        return [0.9, 1.1, 1.3]
    if name == "stiffness":
        soft, stiff = STIFFNESS[inputs.get("diameter", 4)]
        return [soft, (soft + stiff) / 2, stiff] if "breaking_load" in inputs else [None]
    return (code_of(calculator, inputs) if name in SITE_INPUTS else calculator).fields[name].options


def code_of(calculator, inputs):
    pressure = calculator.inputs.site_inputs and calculator.run(inputs).site
    return pressure.calculator if pressure else calculator


def answered(calculator, inputs):
    """The job with each set of answers. Those that make no sense for it are refused."""
    settled = {*inputs, *(ANSWERED_BY[name] for name in ANSWERED_BY.keys() & inputs)}
    blank = calculator.reader.read(inputs).blank
    asked = [name for name in calculator.questions if name in blank - settled]
    if "qp" in inputs:
        asked = [name for name in asked if name != "terrain"]
    elif calculator.inputs.site_inputs:
        asked += [name for name in code_of(calculator, inputs).questions if name not in inputs]
    for values in product(*(answers_to(name, calculator, inputs) for name in asked)):
        given = inputs | dict(zip(asked, values, strict=True))
        result = attempt(calculator, given)
        if result is None and "method" in calculator.fields:  # An island's table ends at 10 m.
            result = attempt(calculator, given | {"method": "profile"})
        yield from filter(None, [result])


def with_pressure(calculator, inputs, pressure):
    rest = {k: v for k, v in inputs.items() if calculator.fields[k].when != {"wind": "site"}}
    return rest | dict(parse_qsl(next(carrying.carried(pressure, [calculator])).query))


def as_a_row(calculator, inputs):
    values = calculator.read(inputs).values | {
        n: v for n, v in inputs.items() if isinstance(v, str)
    }
    cells = [f'"{calculator.fields[n].written(values[n])}"' for n in inputs]
    _, row = Schedule(calculator, f"{','.join(inputs)}\n{','.join(cells)}".encode(), {})
    return row.result


def as_a_position(calculator, inputs, site=None):
    project = calc.Project()
    if site:
        project.set_site(*site)
    project.add(calculator.name, inputs)
    return calc.Project.loads(project.dumps()).positions[0].result


@cache
def cases(calculator):
    """Each job's inputs, its result by every way in, and its results for all answers."""
    chance, found = random.Random(calculator.name), []
    for inputs, _ in jobs(calculator, COUNT):
        silent = {name for name in calculator.questions if chance.random() < 0.8}
        inputs = {name: value for name, value in inputs.items() if name not in silent}
        if (typed := attempt(calculator, inputs)) is None or typed.worst:
            continue
        inputs = as_chosen(inputs, typed)  # Each answer would otherwise get a cable of its own.
        typed = calculator.run(inputs)
        linked = calculator.run(dict(parse_qsl(typed.query())))
        ways = [typed, linked, as_a_row(calculator, inputs), as_a_position(calculator, inputs)]
        found.append((inputs, ways, list(answered(calculator, inputs))))
        if "qp_from" in calculator.fields:
            found += carried_case(calculator, inputs, *chance.choice(SITES))
    return found


def carried_case(calculator, inputs, code, site):
    height = inputs.get("height") or inputs.get("building_height") or 12
    code, site = calc.CALCULATORS[code], site | {"height": height}
    pressure = attempt(code, site)
    job = pressure and with_pressure(calculator, inputs, pressure)
    if job and attempt(calculator, job):
        on_site = {name: value for name, value in job.items() if name not in ("qp", "qp_from")}
        position = as_a_position(calculator, on_site, (code.name, site))
        every = [
            result
            for each in answered(code, site)
            for result in answered(calculator, with_pressure(calculator, inputs, each))
        ]
        yield job, [calculator.run(job), as_a_row(calculator, job), position], every


@every_calculator
def test_every_way_in_gives_the_same_figures_and_verdict(calculator):
    for inputs, (first, *others), _ in cases(calculator):
        for other in others:
            assert (other.status, other.checks) == (first.status, first.checks), inputs
            assert other.results == first.results, inputs


@every_calculator
def test_a_job_passes_unanswered_only_if_it_passes_with_each_answer(calculator):
    for inputs, ways, every in cases(calculator):
        passing = {each.status == "ok" for each in every}
        for result in ways:
            assert result.status != "ok" or passing == {True}, inputs
            assert result.status == "open" or len(passing) == 1, inputs
            assert result.status != "open" or result.questions, inputs


def is_stated(name, result):
    """No thickness of insulation is the worst, so what depends on the lever waits for it."""
    return result.value(name) is not None or "insulation" not in result.questions


@every_calculator
def test_no_requirement_is_below_what_any_answer_gives(calculator):
    for inputs, ways, every in cases(calculator):
        for result, name in product(ways, calculator.demands):
            largest = max(abs(each.value(name) or 0) for each in every)
            if is_stated(name, result):
                assert abs(result.value(name) or 0) >= largest * (1 - 1e-5), (inputs, name)


# What an item's long text calls a result.
IN_AN_ITEM = {name: [name] for name in ("screws", "pullout", "uplift", "washer_force", "force")}
IN_AN_ITEM |= {name: [name] for name in calc.rooflights.vault.THRUSTS}
IN_AN_ITEM |= {name: ["along"] for name in ("anchor_top", "anchor_bottom", "bracket_along")}
IN_AN_ITEM |= {name: ["normal"] for name in ("anchor_normal", "bracket_normal")}
IN_AN_ITEM |= {name: ["design_moment"] for name in ("bracket_moment", "between_moment")}
IN_AN_ITEM |= {"fixing_tension": ["design_tension"], "fixing_shear": ["design_shear"]}


def figure_in(line):
    return float(re.search(r"\d+(\.\d+)?", line.partition(": ")[2])[0])


@every_calculator
def test_the_tender_states_the_worst(calculator):
    for inputs, (result, *_), every in cases(calculator)[:12]:
        project = calc.Project()
        project.add(calculator.name, inputs)
        lines = project.to_tender().splitlines()
        words = result.words("en")
        for name in (
            name
            for name in calculator.demands
            if name != "corner_cables" and is_stated(name, result)
        ):
            labels = [
                words(f"spec.{each}").partition(":")[0]
                for each in IN_AN_ITEM.get(name, ())
                if f"spec.{each}" in words
            ]
            leads = tuple(f"- {label}: " for label in [*labels, words.term(name)])
            stated = [figure_in(line) for line in lines if line.startswith(leads)]
            largest = max(abs(each.value(name) or 0) for each in every)
            assert max(stated, default=0) >= largest * (1 - 1e-5), (name, inputs)


@pytest.mark.parametrize(
    "calculator", [c for c in calc.CALCULATORS.values() if c.suggestions], ids=lambda c: c.name
)
def test_every_suggestion_passes_when_it_is_entered(calculator):
    inputs_for = {"min_diameter": "diameter", "max_length": "length", "required_spacing": "spacing"}
    tried = 0
    for _, (result, *_), _ in cases(calculator):
        found = {to: result.results.get(name) for name, to in inputs_for.items()}
        changed = [calculator.run(result.given | {n: v}) for n, v in found.items() if v]
        # The plant's usual spacing is another job, and is not said to pass.
        remedies = [each for code, each in result.offers.items() if code != "usual_spacing"]
        changed += [taken(result, each) for each in remedies if not each.calculator]
        for each in changed:
            assert each.verdict == "passes" or each.questions[:1] == ["insulation"], each.query()
        tried += len(changed)
    assert tried > 10


@every_calculator
def test_each_reply_answers_its_question(calculator):
    for inputs, (result, *_), _ in cases(calculator)[:20]:
        for asked in result.asked:
            for reply in result.replies(asked).values():
                again = attempt(calculator, inputs | reply)
                assert not again or asked.name not in again.questions, (inputs, reply)


@every_calculator
def test_what_is_kept_for_an_answer_is_what_that_answer_gives(calculator):
    for inputs, result in jobs(calculator, COUNT):
        for asked in result.asked:
            for key, reply in result.replies(asked).items():
                kept, again = result.outcomes[asked.name][key], calculator.run(inputs | reply)
                for name in kept.results.keys() - calculator.suggestions:
                    assert kept.results[name] == again.value(name), (inputs, reply, name)


def test_the_jobs_leave_every_question_open():
    seen = {
        name
        for c in calc.CALCULATORS.values()
        for _, ways, _ in cases(c)
        for name in ways[0].questions
    }
    assert seen == {*QUESTIONS, *OF_A_LINE}
