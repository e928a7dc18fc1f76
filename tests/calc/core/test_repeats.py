"""One cell of a list of numbers may hold several, just as the list's whole text does."""

from urllib.parse import parse_qsl

import pytest

import calc
from calc.core.links import LOCAL_SITE
from calc.web import forms
from tests.jobs import refusal

facade = calc.greening_facade
JOB = {name: value for name, value in facade.example.items() if name != "spans"}


def spans(**inputs):
    return facade.run(JOB | inputs).inputs["spans"]


def answer(lang, **inputs):
    typed = [(name, str(value)) for name, value in (JOB | inputs).items()]
    return forms.answer(facade.name, lang, typed, LOCAL_SITE)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((each, [3.5] * 4) for each in ("4 x 3,5", "4x3.5", "4 × 3,5 m", "4*3,5", "3,5 X 4")),
        ("3; 4", [3, 4]),
        ("1 x 3", [3]),
        ("2 x 300 + 250 cm", [3, 3, 2.5]),
    ],
)
def test_a_cell_is_read_as_the_whole_text_is(typed, meant):
    assert spans(spans=typed) == spans(**{"spans.1": typed}) == meant
    assert spans(**{"spans.1": "2", "spans.2": typed, "spans.3": "5"}) == [2, *meant, 5]
    assert spans(spans=[2, typed, 5]) == [2, *meant, 5]


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("2 x 300", "out_of_range"),
        ("2 x 3 kg", "wrong_unit"),
        ("3;;4", "not_a_number"),
        (";", "not_a_number"),
        ("0 x 3,5", "wrong_unit"),
        ("2 x 2 x 3", "wrong_unit"),
    ],
)
def test_an_error_names_the_cell_as_it_was_typed(typed, code):
    error = refusal(facade, **JOB | {"spans.1": "4 x 3", "spans.2": typed})
    assert [(each.field, each.code) for each in error.errors] == [("spans.2", code)]
    assert typed in error.message()
    assert refusal(facade, **JOB, spans=typed).field.startswith("spans")


@pytest.mark.parametrize("cells", [["9999 x 3,5"], ["50 x 3,5", "3"], ["30 x 300", "21 x 3,5"]])
def test_the_limit_counts_every_span_before_any_is_read(cells):
    error = refusal(facade, **JOB, spans=cells)
    assert [(each.field, each.code) for each in error.errors] == [("spans", "too_many_rows")]


def test_the_limit_can_be_reached():
    assert len(spans(spans=["49 x 3,5", 3])) == 50


def test_a_repeated_conversion_is_noted_once():
    notes = facade.run(JOB | {"spans.1": "4 x 350 cm"}).notes
    assert [note.code for note in notes].count("converted") == 1


@pytest.mark.parametrize("typed", ["4 x 3,5", "3; 4", "3.500 x 2", "2 x 300"])
def test_the_address_keeps_the_cell_whole_while_another_input_is_invalid(typed):
    shown = answer("de", diameter="?", **{"spans.1": typed, "spans.2": "2,5"})
    address = dict(parse_qsl(shown["query"]))
    assert (shown["state"], address["spans.1"], address["spans.2"]) == ("invalid", typed, "2.5")


def test_the_address_of_a_result_names_each_span():
    query = answer("de", **{"spans.1": "2 x 3,5", "spans.2": "3"})["query"]
    assert "spans.1=3.5&spans.2=3.5&spans.3=3" in query
