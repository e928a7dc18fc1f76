"""A table of spans as engineers paste it. Each gives what the clean one does, or is asked about."""

import pytest

import calc
from calc.web import forms
from tests.jobs import refusal

LINE = {"qp": 2, "diameter": 42, "cf": 1.2}
CLEAN = [(95, 8, 1), (180, 12, 0.9), (1260, 22, 0.85)]


def spans(text):
    found = calc.ropeway_line(**LINE, spans=text).inputs["spans"]
    return [(each["length"], each["height"], each["cred"]) for each in found]


def led_by(*labels):
    rows = ("95\t8\t1", "180\t12\t0,9", "1'260\t22\t0,85")
    return "\n".join(f"{label}\t{row}" for label, row in zip(labels, rows, strict=True))


NUMBERED = led_by(1, 2, 3)


@pytest.mark.parametrize(
    "text",
    [
        NUMBERED,
        NUMBERED.replace("\t", " ").replace("'", ""),
        NUMBERED.replace("\t", ";").replace("\n", "\r\n\r\n"),
        led_by(3, 2, 1),
        led_by(7, 8, 9),
        led_by("1.", "2.", "3."),
        led_by(1, "1a", 2),
        led_by("0-1", "1-2", "2-3"),
        led_by("Tal\t1", "1\t2", "2\tBerg"),
        led_by("1\tTal - 1", "2\t1 - 2", "3\t2 - Berg"),
        f"{NUMBERED}\nTotal\t1535",
        f"Nr\tLänge\tHöhe\tcred\n{NUMBERED}\nSumme\t1535\t-\t-",
        f"\tL [m]\th [m]\tc_red [-]\n{NUMBERED}",
        f"Portée\tLongueur (m)\tHauteur (m)\tcred\n{NUMBERED}",
        f"Span\tLength\tHeight\tcred\n{NUMBERED}",
        "Portée;Hauteur;cred\n95;8;1\n180;12;0,9\n1260;22;0,85",
        f"Feld\tLänge in m\tMittlere Höhe h\tReduktion\n{NUMBERED}",
        f"Sesselbahn Alp\n\nNo\tSpan length\tHeight\tcred\n\t[m]\t[m]\t[-]\n{NUMBERED}",
        f"N°\tLongueur\tHauteur\tcred\tNeigung\n{NUMBERED}",
        "Länge;Höhe;cred\ncm;m\n9500;8;1\n18000;12;0,9\n126.000;22;0,85",
    ],
)
def test_it_is_read_like_the_clean_table(text):
    assert spans(text) == CLEAN


def test_lengths_alone_may_be_numbered_and_short_ones_are_no_numbers():
    lengths = [(95, None, None), (140, None, None)]
    assert spans("1;95\n2;140") == spans("95\n140") == lengths
    assert spans("20;8\n35;9") == [(20, 8, None), (35, 9, None)]
    assert spans("1;180;12;0,9") == [(180, 12, 0.9)]


def ways(text):
    answer = forms.pasted("ropeway-line", "en", "spans.1", text)
    assert "cells" not in answer and answer["error"].endswith("?")
    assert refusal(calc.ropeway_line, **LINE, spans=text).field == "spans"
    return dict(answer["ways"])


@pytest.mark.parametrize(
    ("text", "way", "expected"),
    [
        ("7;95\n8;140", "Row numbers", [(95, None, None), (140, None, None)]),
        ("1;95\n2;60\n1;40", "Row numbers", [(95, None, None), (60, None, None), (40, None, None)]),
        ("40;8\n41;9", "Inclined length", [(40, 8, None), (41, 9, None)]),
        ("1;95\n2;\n3;140", "Inclined length", [(1, 95, None), (2, None, None), (3, 140, None)]),
        ("95;1\n180;0,9", "Reduction factor", [(95, None, 1), (180, None, 0.9)]),
        ("1;95;1\n2;180;0,9", "Reduction factor", [(95, None, 1), (180, None, 0.9)]),
        (
            "1;95\n2;40\nMittel;67\nMax;95",
            "Yes, leave the rest out",
            [(95, None, None), (40, None, None)],
        ),
        (
            "A;95\nB;40\nStrecke;135",
            "Yes, leave the rest out",
            [(95, None, None), (40, None, None)],
        ),
        ("Länge;Neigung\n95;31", "Nothing that is needed", [(95, None, None)]),
        ("Distanz [km];Höhe\n1,2;31", "Inclined length", [(1200, 31, None)]),
        ("95;8\n105;9\n200", "Yes, leave the rest out", [(95, 8, None), (105, 9, None)]),
        (
            "95;8\n105;9\n200",
            "No, keep all rows",
            [(95, 8, None), (105, 9, None), (200, None, None)],
        ),
    ],
)
def test_what_is_unclear_is_asked(text, way, expected):
    assert spans(ways(text)[way]) == expected


def test_a_slip_shifts_no_column():
    assert refusal(calc.ropeway_line, **LINE, spans="18O;12\n260;22").field == "spans.1.length"
    assert refusal(calc.ropeway_line, **LINE, spans=led_by(1, 2, 3) + "x").field == "spans.3.cred"


@pytest.mark.parametrize("rows", [[(1, 95), (2, 140)], [(95, 0.9)], [(95, 8), (5, 9), (100, None)]])
def test_what_windbook_wrote_is_read_as_it_was(rows):
    job = calc.ropeway_line(**LINE, spans=[{"length": L, "height": h} for L, h in rows])
    assert spans(job.job.fields["spans"].written(job.job.spans)) == [(*row, None) for row in rows]


def test_a_column_for_rows_that_exist_keeps_its_gaps():
    cells = forms.pasted("ropeway-line", "de", "spans.1.cred", "0,9\n\n0,8\n")["cells"]
    assert cells == [("spans.1.cred", "0,9"), ("spans.2.cred", ""), ("spans.3.cred", "0,8")]


def test_a_column_keeps_the_gaps_at_its_ends_too():
    cells = forms.pasted("ropeway-line", "en", "spans.1.qp", "\r\n\r\n3.2\r\n\r\n")["cells"]
    assert [text for _, text in cells] == ["", "", "3.2", ""]


def test_a_gap_among_lengths_alone_stays():
    assert refusal(calc.ropeway_line, **LINE, spans="\n95\n\n140\n").field == "spans.2.length"


@pytest.mark.parametrize(
    ("at", "text", "column"),
    [
        ("tower_height", "Hauteur\n12", "tower_height"),
        ("tower", "Pylône\tHauteur\nP1\t12", "tower_height"),
        ("cred", "Hauteur\n12", "height"),
    ],
)
def test_a_height_is_that_of_what_it_is_pasted_into(at, text, column):
    cells = forms.pasted("ropeway-line", "fr", f"spans.1.{at}", text)["cells"]
    assert cells[-1] == (f"spans.1.{column}", "12")


def test_a_column_of_names_has_no_header_in_its_middle():
    cells = forms.pasted("ropeway-line", "de", "spans.1.tower", "Wald\nA\nH\nKuppe")["cells"]
    assert [text for _, text in cells] == ["Wald", "A", "H", "Kuppe"]


@pytest.mark.parametrize("text", ["1;1;1;1\n2;4;1;1", "1; 1; 1; 1; 3; 4 | 2; 4; 1; 1; 3; 4"])
def test_windows_that_begin_at_one_and_two_metres_are_not_numbered(text):
    cells = dict(forms.pasted("greening-wall", "en", "windows.1", text)["cells"])
    assert (cells["windows.2.left"], cells["windows.2.bottom"]) == ("2", "4")


def test_a_huge_table_is_refused_at_once():
    assert refusal(calc.ropeway_line, **LINE, spans="95;8\n" * 100_000).code == "too_many_rows"
