"""Spans as planners list them."""

import pytest

import calc
from tests.files import saved
from tests.lists import FACADES, book_of, left_over, read, schedule, statuses

LINE = {"qp": 1, "u": 1.2, "diameter": 40, "cf": 1.1}


def spans(data, **more):
    return read(schedule(data, FACADES, **more), "spans")


@pytest.mark.parametrize(
    "data",
    [
        *(f"Pos;Felder [m]\nA;{cell}" for cell in ("3 x 2,5", "2,5 x 3", "2,5 m × 3", "3 à 2,5 m")),
        *(f"Pos;Feldlängen\nA;{cell}" for cell in ("2,5 + 2,5 + 2,5", "2,5/2,5/2,5", "2x2,5+2,5")),
        "Pos;Felder\nA;250 + 250 + 250 cm",
        "Pos;Halterabstand [mm]\nA;2500 x 3",
        "Pos;Longueur (ml)\nA;2,5 + 2,5 + 2,5",
        "Alle Maße in mm\nPos;Feldlänge;Anzahl Felder\nA;2.500;3",
        "Pos;Felder;Spannweite\nA;3;2,5",
        "Pos;Feldlängen;Anzahl Felder\nA;3 x 2,5;3",
        "Pos;Feld 1;Feld 2;Feld 3;Feld 4\nA;2,5;2,5;2,5;-",
        "Pos;1. Feld;2. Feld;3. Feld\nA;2,5;2,5;2,5",
        "Pos;L1 [cm];L2 [cm];L3 [cm];L4 [cm]\nA;250;250;250;0",
        "Pos;Feldlängen [cm];;\n;1;2;3\nA;250;250;250",
        "Pos;Feldlänge\nA;2,5\n;2,5\n;2,5",
        "Pos;Feldlänge;Anzahl Felder\nA;2,5;2\n;2,5;1",
        "Pos;Feldlängen;Gesamtlänge\nA;3 x 2,5;7,5",
    ],
)
def test_three_spans_however_they_are_written(data):
    assert spans(data) == [([2.5] * 3,)]
    assert not left_over(schedule(data, FACADES))


def test_numbered_columns_count_in_their_order():
    assert spans("Feld 2;Feld 1\n3;4") == [([4, 3],)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("Feld 1;Feld 2;Feld 3\n3;;3", "spans.2"),
        ("Feldlängen;Anzahl Felder\n3 + 3;6", "It is 6, but the row lists 2"),
        ("Felder\n2,5 x 3,5", "not a number"),
        ("Feldlänge;Anzahl Felder\n3;9999", "50"),
    ],
)
def test_what_does_not_add_up_is_refused(data, cause):
    (error,) = spans(data)
    assert cause in error


def test_one_cable_is_merged_over_its_spans():
    book, sheet = book_of(
        ["Seil", "Durchmesser", "Spannweite"], ["S1", 8, 4], [None, None, 3], ["S2", 8, 2]
    )
    sheet.merge_cells("A2:A3")
    sheet.merge_cells("B2:B3")
    assert spans(saved(book)) == [([4, 3],), ([2],)]


def test_a_storey_is_no_cables_name():
    found = schedule("Durchmesser;Geschoss;Feldlänge\n6;EG;4\n;1. OG;3", FACADES)
    assert (read(found, "spans"), statuses(found)) == ([([4, 3],)], ["open"])


def test_a_name_that_is_repeated_may_be_one_cable():
    data = "Pos;Feldlänge\nA;3\nA;2"
    assert (spans(data), statuses(schedule(data, FACADES))) == ([([3, 2],)], ["open"])
    assert spans(data, columns={"joined": ""}) == [([3],), ([2],)]


@pytest.mark.parametrize("more", ["Gesamtlänge\nA;3;18", "Seillänge\nA;3;18", "Geschosse\nA;3;6"])
def test_one_span_does_not_pass_for_a_longer_cable(more):
    assert statuses(schedule(f"Pos;Feldlänge;{more}", FACADES)) == ["open"]


@pytest.mark.parametrize(
    "text",
    [
        "Nr;Länge;Höhe;cred\n1;85,4;9;0,95\n2;1.240;38;0,65",
        "Feld\tBezeichnung\tLänge [m]\tHöhe\tcred\n1\tTal\t85,4\t9\t0,95\n2\tBerg\t1240\t38\t0,65",
        "Tal - Stütze 1;85,4;9;0,95\nStütze 1 - Berg;1'240;38;0,65",
        'From,To,Length,Height,cred\n1,2,85.4,9,0.95\n2,3,"1,240",38,0.65',
    ],
)
def test_a_ropeways_spans_may_have_numbers_and_names(text):
    assert [each["length"] for each in calc.ropeway_line(spans=text, **LINE).inputs["spans"]] == [
        85.4,
        1240,
    ]


def test_an_unknown_heading_is_refused_with_the_readers_labels():
    with pytest.raises(calc.InputError) as refusal:
        calc.ropeway_line(spans="Länge;Neigung\n85;3", **LINE)
    assert "Reduktionsfaktor (cred)" in refusal.value.message("de")
