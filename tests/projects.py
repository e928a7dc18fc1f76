"""Projects for tests of the documents."""

import random

import calc
from tests.everyday import jobs

HOSTILE = "=1+1</td></span>]]><script>\"&amp;'\x0b"
TIMBER = {"substrate": "timber", "timber_class": "C24", "screw_diameter": 6, "thread_length": 50}
SHEET = {"substrate": "steel-sheet", "resistance": 1.2}
WALL = {"plant": "Wisteria", "spans": [2.5] * 3, "stand_off": 120, "insulation": 0}
WALL |= {"bracket_diameter": 40, "bracket_strength": 235}


def on_a_hall(place="Kassel", **building):
    project = calc.Project()
    project.set_site("", {"place": place})
    project.set_building(**{"width": 40, "length": 80, "height": 9} | building)
    return project


def thirty_domes_and_a_wall():
    project = on_a_hall(openings="closed")
    for n in range(30):
        size = {"width": 100 + 10 * (n % 10), "length": 150 + 30 * (n % 3)}
        place = {"x": 2 + n % 6 * 7, "y": 2 + n // 6 * 15}
        project.add(
            "rooflight-fixing", size | place | (TIMBER if n % 2 else SHEET), id=f"LK{n + 1}"
        )
    project.add("greening-wall", WALL, id="W1", wall="front")
    return project


def any_project(seed):
    """Everyday jobs of any calculator, some of them twice, and many with open questions."""
    chance, project = random.Random(seed), calc.Project()
    built = [
        each for each in calc.CALCULATORS.values() if each.name.startswith(("greening", "roofl"))
    ]
    for calculator in [*chance.choices(built, k=4), chance.choice([*calc.CALCULATORS.values()])]:
        inputs, _ = chance.choice(jobs(calculator, 40))
        for _ in range(chance.choice([1, 1, 2])):
            project.add(calculator.name, inputs, quantity=chance.choice([1, 1, 3, 12]))
    return project
