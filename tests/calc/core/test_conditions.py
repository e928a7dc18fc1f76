"""The cases that a form looks up are those in which `calc` takes an input."""

from itertools import product

from calc.core.resolve.conditions import cases
from calc.core.resolve.fields import Choice, Inputs, Number, choice, number
from calc.core.resolve.reading import Reader
from tests.jobs import every_calculator


class Chained(Inputs):
    terrain: str = choice(("I", "IIa"), default="IIa")
    slope: str = choice(("no", "yes"), default="yes", when={"terrain": "IIa"})
    angle: float = number("a", "", 0, 1, default=0.5, when={"slope": "yes"})


def compare(inputs, languages):
    reader = Reader(inputs, languages)
    for item in inputs.fields.values():
        deciders, states = cases(item, inputs)
        if not deciders or not isinstance(item, Choice | Number):
            continue
        options = [inputs.switches.get(n) or inputs.fields[n].options for n in deciders]
        for state in product(*options):
            chosen = dict(zip(deciders, state, strict=True))
            raw = {name: value for name, value in chosen.items() if name in inputs.fields}
            reading = reader.read(raw, chosen)
            asked_for = any(e.field == item.name and "missing" in e.code for e in reading.errors)
            applies = asked_for or reading.values[item.name] is not None
            if not item.optional:
                assert applies == (list(map(str, state)) in states), (item.name, chosen)


@every_calculator
def test_the_form_and_the_reader_agree(calculator):
    compare(calculator.inputs, calculator.languages)


def test_a_choice_that_does_not_apply_decides_nothing():
    deciders, states = cases(Chained.fields["angle"], Chained)
    assert deciders == ["terrain", "slope"]
    assert states == [["IIa", "yes"], ["IIa", ""], ["", "yes"], ["", ""]]
    compare(Chained, [])
    (error,) = Reader(Chained, []).read({"terrain": "I", "angle": 1}).errors
    assert (error.field, error.code) == ("angle", "only_when")
