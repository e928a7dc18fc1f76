"""What a page's card says, and what its buttons and tabs do."""

from itertools import pairwise
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from bs4 import BeautifulSoup

import calc
from calc.web import forms, site
from calc.web.tabs import adopted
from tests.jobs import CABLE, DOME, every_calculator, every_language

SIZE = {"width": 120, "length": 150, "height": 8}
PLANTED = {"plant": "Wisteria", "building_height": 12}
WITH_QUESTIONS = [
    ("rooflight-fixing", DOME),
    ("rooflight-fixing", SIZE | {"place": "Lyon", "resistance": 0.6}),
    ("greening-cable", PLANTED | {"length": 4, "place": "Kassel"}),
    ("greening-facade", PLANTED | {"spans": "3 x 3", "place": "Graz"}),
    ("pressure-ch", {"place": "Zürich", "lowland": "true", "height": 12}),
    ("wall-zones", {"width": 12, "depth": 20, "height": 30}),
    ("cable-span", calc.cable_span.example),
]


def card(name, job, lang="en", **more):
    answer = forms.answer(name, lang, [(k, str(v)) for k, v in job.items()], "/", **more)
    parts = (answer.get(key, "") for key in ("verdict", "changes", "questions", "offers"))
    return BeautifulSoup("".join(parts), "html.parser")


def sets(button):
    return dict(parse_qsl(button["data-change"], keep_blank_values=True))


def after(job, button):
    return {name: text for name, text in (job | sets(button)).items() if text != ""}


@pytest.mark.parametrize(("name", "job"), WITH_QUESTIONS)
def test_each_choice_shows_the_figure_that_a_tap_gives_and_its_question_stays(name, job):
    asked = card(name, job).select("[data-question]")
    assert {each["data-question"] for each in asked} == {*calc.CALCULATORS[name].run(job).questions}
    for question in asked:
        assert len(question.select("[data-assumed]")) == 1
        for button in question.select("[data-change]"):
            then = card(name, after(job, button))
            figures = {each.text for each in then.select(".wb-main b")}
            assert set(button.small.text.split(" · ")) <= figures, button
            again = then.select_one(f"[data-question={question['data-question']}]")
            assert again.select("small") == question.select("small")
            (marked,) = again.select("[aria-pressed=true], [data-assumed]")
            assert sets(marked) == sets(button)


def test_zurich_says_that_it_assumes_a_lake_shore():
    shown = card("pressure-ch", {"place": "Zürich", "lowland": "true", "height": 12})
    assert shown.b.text == "1.967\u00a0kN/m²"
    assert "lake shore assumed" in shown.select_one("[data-question=terrain] [data-assumed]").text


@every_calculator
@every_language
def test_a_card_has_a_row_for_each_part_and_at_most_one_mark(calculator, lang):
    result = calculator.run(calculator.example)
    shown = card(calculator.name, dict(parse_qsl(result.query())), lang)
    rows = [(each["data-part"], each["data-clause"]) for each in shown.select("[data-part]")]
    assert rows == [(each["part"], each["status"]) for each in result.checks]
    proposed = shown.select("[data-part] [data-change]")
    assert len(shown.select(".wb-use")) == len(result.checked) + len(proposed)
    assert len(shown.select(".wb-kind")) <= 1
    entered = {each["data-enter"].partition(".")[0] for each in shown.select("[data-enter]")}
    assert entered <= calculator.fields.keys()


def test_the_screw_that_is_proposed_has_no_tick_until_it_is_taken():
    job = SIZE | {"place": "Kassel", "substrate": "timber"}
    before = card("rooflight-fixing", job)
    row = before.select_one("[data-part=screw]")
    taken = card("rooflight-fixing", after(job, row.button))
    assert before.select_one(".wb-main + p") == taken.select_one(".wb-main + p")
    assert "Ø 6 mm, with at least 36 mm" in taken.text  # six diameters, the least thread
    checked = taken.select_one("[data-part=screw] b")
    assert (row.b.text, row.b["data-mark"], checked["data-mark"]) == (checked.text, "", "✓")


def test_no_other_screw_stands_in_the_card_as_if_it_were_the_given_one():
    shown = card("rooflight-fixing", DOME | {"substrate": "timber", "screw_diameter": 4})
    assert not shown.select(".wb-main + p")
    assert "Screw diameter: 6" in shown.select_one("[data-change*=screw_diameter]").text


def test_a_screw_that_fails_is_named_as_that_and_a_name_stays_text():
    job = DOME | {"region": "inland", "product": "<i>Spax</i>"}
    assert "<i>Spax</i>: Screw" in card("rooflight-fixing", job | {"resistance": 2}).text
    (line,) = card("rooflight-fixing", job | {"resistance": 0.01}).select(".wb-main + p")
    assert line.text == "<i>Spax</i> does not hold"


def through(job, *tabs):
    inputs, aside = urlencode(job), ""
    for source, target in pairwise(tabs):
        here = calc.CALCULATORS[f"greening-{target}"]
        # The page that opens adds its own defaults.
        presets = {n: each.written(each.preset) for n, each in here.fields.items() if each.preset}
        inputs = urlencode(presets | dict(parse_qsl(inputs)))
        inputs, aside, _ = adopted(here.name, f"greening-{source}", inputs, aside, "en")
    return dict(parse_qsl(inputs)), aside


def test_tabs_carry_all_that_fits_and_lose_nothing_on_the_way_back():
    job = {"plant": "Rosa", "spans.1": "3", "spans.2": "10.5", "place": "Lyon", "terrain": "IV"}
    job |= {"building_height": "14", "stand_off": "150", "wall_zone": "middle", "width": "0.5"}
    job |= {"direction": "horizontal", "brackets": "clamped"}
    on_the_cable, _ = through(job, "facade", "cable")
    assert calc.greening_cable.run(on_the_cable).job.length == 10.5
    assert job.keys() - through(job, "facade", "wall")[0].keys() == {"wall_zone", "direction"}
    assert through(job, "facade", "wall", "cable", "facade") == (job, "")


@pytest.mark.parametrize(
    ("length", "spans"), [(5, (3, 5, 5)), (3.5, (3, 3.5, 3.5)), (2, (2, 2, 2))]
)
def test_a_span_that_was_changed_is_still_the_longest_and_none_is_lost(length, spans):
    aside = "spans.1=3&spans.2=4&spans.3=4"
    own, *rest = adopted("greening-facade", "greening-cable", f"length={length}", aside, "en")
    assert (tuple(float(text) for _, text in parse_qsl(own)), rest) == (spans, ["", ""])


def test_a_tab_names_what_it_does_not_use():
    *_, notice = adopted("greening-cable", "greening-facade", "direction=horizontal", "", "en")
    assert notice.endswith(calc.greening_facade.words("en").label("direction"))


def test_a_button_that_would_set_the_sheet_says_so():
    shown = card("rooflight-fixing", SIZE | {"place": "Kassel", "substrate": "steel-sheet"})
    assert not shown.select("[data-part] [data-change]")
    assert "Sheet thickness" in shown.select_one("[data-change*=sheet_thickness]").text


def test_a_data_sheets_pass_states_the_sheet_that_it_is_for():
    job = DOME | {"substrate": "steel-sheet", "sheet_thickness": 0.75, "resistance": 2}
    (cited, *_) = forms.citations("rooflight-fixing", "en", parse_qsl(urlencode(job)), "/")
    assert "Sheet thickness: 0.75" in cited["sentence"]
    assert "for sheet of 0.75" in calc.rooflight_fixing(**job).to_text()


def test_the_tables_case_does_not_become_a_facades_coefficient():
    assert "cpe" not in through(CABLE | {"cpe": 1}, "cable", "facade")[0]
    assert through(CABLE | {"cpe": -1.4}, "cable", "facade")[0]["cpe"] == "-1.4"


def test_a_misspelt_input_is_still_refused_on_the_next_tab():
    assert "widht" in through(CABLE | {"widht": 2}, "cable", "facade")[0]


def inputs_of(link):
    return dict(parse_qsl(urlsplit(link["href"]).query))


def test_a_half_entered_rope_goes_along_to_the_line():
    link = card("ropeway-wind", {"qp": 2.5, "u": 1.65, "diameter": 42, "span": 180}).a
    assert inputs_of(link) == {"u": "1.65", "diameter": "42", "spans.1.length": "180", "qp": "2.5"}


def test_a_value_goes_back_to_the_job_that_waits_for_it():
    waiting = f"greening-cable?{urlencode(CABLE | {'wall_zone': 'middle'})}"
    shown = card("wall-zones", {"width": 12, "depth": 20, "height": 9}, waiting=waiting)
    links = shown.select(".wb-links a")
    assert all("greening-cable" in each["href"] for each in links)
    assert inputs_of(links[0]).keys() == {*CABLE, "cpe", "cpe_from"}


def test_a_carried_force_never_changes_the_unit_of_a_load_that_waits():
    shown = card("wind-force", calc.wind_force.example, waiting="design-load?kind=line&permanent=3")
    with pytest.raises(calc.InputError) as refusal:
        calc.design_load.run(inputs_of(shown.a))
    assert refusal.value.code == "other_kind"


@pytest.mark.parametrize(
    ("then", "country", "now", "expected"),
    [
        ("Paris", "", "Quiberon", "other"),
        ("Kassel", "", "Lyon", "other"),
        ("06611000", "", "34117 Kassel", "same"),
        ("Freiburg", "", "Freiburg im Breisgau", "same"),
        ("Kassel", "", "Kasse", ""),
        ("Garmisch", "", "Garmisch-Partenkirchen", ""),
        ("Brest", "de", "29200 Brest (29019)", "other"),
    ],
)
def test_two_texts_name_the_same_place_another_or_neither(then, country, now, expected):
    assert site.compared("", now, [(then, country)]) == [expected]


def test_an_unclear_plant_gives_its_candidates_as_buttons():
    answer = forms.answer("greening-cable", "en", [("plant", "creeper")], "/")
    (error,) = (each for each in answer["errors"] if each["field"] == "plant")
    buttons = BeautifulSoup(error["offers"], "html.parser").select("button")
    assert len(buttons) > 1
    assert all(calc.greening_cable.fields["plant"].takes(sets(each)["plant"]) for each in buttons)
