"""An empty form shows what is asked, and nothing that could be taken for a result."""

from xml.etree import ElementTree

import calc
from sitegen.subjects import subjects
from tests.jobs import every_calculator, every_language

SKETCHES = {name: draw for subject in subjects() for name, draw in subject.sketches.items()}


def test_every_calculator_has_a_sketch():
    assert set(SKETCHES) == set(calc.CALCULATORS)


@every_calculator
@every_language
def test_a_sketch_has_labels_and_no_numbers(calculator, lang):
    sketch = SKETCHES[calculator.name](calculator.words(lang))
    lettering = "".join(ElementTree.fromstring(sketch.svg()).itertext())
    assert lettering
    assert not any(letter.isdigit() for letter in lettering)
