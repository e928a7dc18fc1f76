"""Lettering, as Chromium sets it, stays inside its drawing and clear of other lettering."""

import calc
from tests.calc.test_promises import jobs
from tests.calc.test_sketches import SKETCHES
from tests.jobs import CABLE, DOME, every_language

AWKWARD = [
    calc.greening_cable(**CABLE, breaking_load=13.2),
    calc.greening_cable(**CABLE | {"length": 25}),
    calc.roof_zones(width=4, length=50, height=20),
    calc.rooflight_fixing(**DOME | {"width": 300, "length": 6000}),
    calc.rooflight_fixing(**DOME | {"width": 500, "length": 60, "spacing": 50}),
]
COLLISIONS = """() => [...document.querySelectorAll("svg")].flatMap(svg => {
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")].filter(text => text.textContent)
        .map(text => [text.textContent, text.getBoundingClientRect()]);
    const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
    return texts.flatMap(([text, box], index) => [
        ...(box.left < frame.left - 1 || box.right > frame.right + 1 ? ["the edge"] : []),
        ...texts.slice(0, index).filter(([, other]) =>
            shared(box, other, "left", "right") > 2 && shared(box, other, "top", "bottom") > 3
        ).map(([other]) => other),
    ].map(other => `${svg.parentElement.title}: ${text} meets ${other}`));
})"""


@every_language
def test_no_lettering_collides(page, lang):
    results = [result for each in calc.CALCULATORS.values() for _, result in jobs(each, 60)]
    drawings = [(r.link(), each) for r in [*AWKWARD, *results] for each in r.drawings(lang)]
    drawings += [(n, draw(calc.CALCULATORS[n].words(lang))) for n, draw in SKETCHES.items()]
    page.set_content(
        "".join(
            f'<div style="width:320px" title="{at}">{each.svg()}</div>' for at, each in drawings
        )
    )
    assert not page.evaluate(COLLISIONS)
