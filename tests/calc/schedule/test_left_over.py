"""A row passes only if nothing in the file that could bear on it is left over."""

import random

import pytest
from openpyxl.styles import Font

from calc.schedule.table import FileError
from tests.files import saved, workbook
from tests.lists import CABLES, DOMES, book_of, left_over, read, schedule, statuses, summary

HEAD, DOME = "Pos;Breite;Länge", "A;120;150"


@pytest.mark.parametrize(
    ("header", "cell", "name", "value"),
    [
        ("Schraubenabstand (vorhanden) [cm]", "50", "spacing", 500),
        ("Schraubenabstand [cm] (geplant)", "50", "spacing", 500),
        ("vorh. Schraubenabstand in cm", "50", "spacing", 500),
        ("Screw spacing in cm (as built)", "50", "spacing", 500),
        ("Auszugswert je Schraube [N]", "450", "resistance", 0.45),
        ("Anzahl gesamt", "12", "quantity", 12),
    ],
)
def test_a_header_is_read_if_each_word_is_understood(header, cell, name, value):
    found = schedule(f"{HEAD};{header}\n{DOME};{cell}")
    assert (read(found, name), left_over(found)) == ([(value,)], {})


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Auszugswert (charakteristisch)", "9"), ("Tragfähigkeit gesamt", "9")),
        *(("Résistance caractéristique", "9"), ("Auszugswert lt. Hersteller", "9")),
        *(("Schraubenabstand [Zoll]", "90"), ('Schraubenabstand ["]', "90")),
        *(("Schraubenabstand am Kranz", "90"), ("Teilung (siehe Bemerkung)", "600")),
        *(("Filiale", "101"), ("Filiale", "Husum"), ("Exponiert", "ja"), ("Besonderheit", "Küste")),
        *(("Anzahl Schrauben", "8"), ("Typ", "600 mm"), ("Lage", "Dachrand"), ("Gebiet", "WZ4")),
    ],
)
def test_any_other_is_not_used_and_keeps_its_rows_open(header, cell):
    data = f"{HEAD};{header}\n{DOME};{cell}\nB;120;150;"
    found = schedule(data)
    assert (statuses(found), list(left_over(found))) == (["open", "ok"], ["D"])
    assert read(found, "resistance", "spacing") == [(0.25, 300)] * 2
    assert statuses(schedule(data, accept=True)) == ["ok", "ok"]


@pytest.mark.parametrize(
    ("header", "cell", "offers"),
    [("Filiale", 101, []), ("Lage im Dach", "Ecke", ["roof_zone"]), ("Auszugswert (char.)", 1, [])],
)
def test_only_what_the_words_say_is_offered(header, cell, offers):
    assert left_over(schedule(f"{HEAD};{header}\n{DOME};{cell}")) == {"D": ["", *offers]}


def test_a_group_is_part_of_its_columns_headers():
    book, sheet = book_of(
        ["Pos", "Lichte Weite [cm]", None, "Nennmaß [cm]", None, "charakteristisch"],
        [None, "B", "L", "B", "L", "Auszugswert"],
        ["A", 100, 130, 120, 150, 9],
    )
    for area in ("A1:A2", "B1:C1", "D1:E1"):
        sheet.merge_cells(area)
    found = schedule(saved(book))
    assert read(found, "width", "length", "roof_width", "resistance") == [(120, 150, None, 0.25)]
    assert list(left_over(found)) == ["F"]


@pytest.mark.parametrize(
    "title",
    [
        *(
            "Windzone:;4",
            "Windzone 4",
            "Halle Süd, WZ4",
            "Zone de vent : 4",
            "Windzone;Attika\n4;0",
        ),
        *("Gebäudehöhe [m]:;22", "Halle (h = 22 m)", "Traufe 22 m", "Eckbereich", "Tore offen"),
        *(
            "BV Lagerhalle, 25813 Husum",
            "Bauort: Husum",
            "Abstände in cm",
            "Werte charakteristisch",
        ),
    ],
)
@pytest.mark.parametrize(
    "layout", ["{title}\n\n{head}\n{job}", "{head}\n{title}\n{job}", "{head}\n{job}\n\n{title}"]
)
def test_a_title_a_heading_or_a_footnote_may_bear_on_a_row(title, layout):
    if "\n" in title and not layout.startswith("{title}"):
        title = "Windzone;4"
    data = layout.format(title=title, head=HEAD, job=DOME)
    assert statuses(schedule(data)) == ["open"]
    assert statuses(schedule(data, accept=True)) == ["ok"]


@pytest.mark.parametrize(
    "title",
    [
        *("Windlastnachweis Lichtkuppeln, Stand 12.11.2026", "Halle 3", "Holzbau Meier GmbH"),
        *("Angebot 2026-118;Blatt: 2", "Centre commercial Les Halles", "Alle Maße in cm"),
        *("Windzone 2", "Windzone 1", "34117 Kassel", "Kranzhöhe 30 cm", "Projekt;Halle Süd"),
    ],
)
def test_one_that_changes_nothing_for_the_worse_costs_no_pass(title):
    assert statuses(schedule(f"{title}\n{HEAD}\n{DOME}")) == ["ok"]


def test_a_heading_serves_its_own_rows_and_no_others():
    data = f"Windzone: 2\n{HEAD}\nHalle 1, Gebäudehöhe 8 m\n{DOME}\nHalle 2\n{DOME}"
    first, second = read(schedule(data, zone=None, height=None), "zone", "height")
    assert first == (2, 8)
    assert "Building height (height)" in second


def test_a_stated_value_overrules_a_given_one_only_on_the_users_word():
    data = f"Windzone: 4\n{HEAD}\n{DOME}"
    assert left_over(schedule(data)) == {"1": ["keep", "use"]}
    assert read(schedule(data, columns={"1": "use"}), "zone") == [(4,)]
    assert read(schedule(data, columns={"1": ""}), "zone") == [(2,)]


@pytest.mark.parametrize(
    "title", ["Auszugswert 5 kN (charakteristisch)", "Auszugswert 5 kN (Halle B)"]
)
def test_a_value_with_a_remark_serves_no_row(title):
    found = schedule(f"{title}\n{HEAD}\n{DOME}", resistance=None)
    assert read(found, "resistance") == [(None,)]


def test_a_cover_sheet_bears_on_the_list():
    data = workbook([["Projekt", "Halle"], ["Windzone", 4]], [HEAD.split(";"), ["A", 120, 150]])
    assert statuses(schedule(data)) == ["open"]


def test_a_place_beside_a_wind_is_compared_with_it():
    data = f"{HEAD};PLZ;Ort\n{DOME};34117;Kassel\n{DOME};25813;Husum\n{DOME};F-66130;"
    assert statuses(schedule(data)) == ["ok", "open", "open"]
    assert read(schedule(data, columns={"places": "use"}), "zone")[:2] == [(1,), (4,)]
    assert statuses(schedule(f"{HEAD};place\n{DOME};25813")) == ["open"]
    assert statuses(schedule(f"{HEAD};Ort\n{DOME};Flur")) == ["ok"]


@pytest.mark.parametrize("cells", ["CH;7545", "Schweiz;7545", "A;7545", ";CH-7545", "D;F-66130"])
def test_a_postcode_is_never_taken_for_another_countrys(cells):
    (error,) = read(schedule(f"{HEAD};Land;PLZ\n{DOME};{cells}", zone=None, region=None), "place")
    assert error.startswith("Row 2")


def test_a_postcode_goes_with_its_country():
    data = f"{HEAD};Land;PLZ\n{DOME};D;66130\n{DOME};F;69003\n{DOME};;F-69003"
    assert read(schedule(data, zone=None, region=None), "country") == [("de",), ("fr",), ("fr",)]


def test_each_cell_has_the_unit_of_its_own_format_and_a_plain_one_is_a_doubt():
    book, sheet = book_of(
        ["Breite", "Länge", "Schraubenabstand"], *([120, 150, n] for n in (25, 200, 60))
    )
    sheet["C2"].number_format, sheet["C3"].number_format = '0 "cm"', r"0\ \m\m"
    found = schedule(saved(book))
    assert read(found, "spacing") == [(250,), (200,), (600,)]
    assert left_over(found) == {"C": ["spacing:cm", "spacing:mm"]}
    assert [outcome.is_in_doubt for outcome in found][1:] == [False, False, True]
    chosen = schedule(saved(book), columns={"C": "spacing:mm"})
    assert (read(chosen, "spacing"), left_over(chosen)) == ([(250,), (200,), (60,)], {})


@pytest.mark.parametrize("cells", ["Menge;ME\n{0};18;m", "Menge [m]\n{0};18", "Menge\n{0};18 lfm"])
def test_metres_are_no_pieces(cells):
    found = schedule(f"{HEAD};{cells.format(DOME)}")
    assert (read(found, "quantity"), statuses(found)) == ([(1,)], ["open"])


def test_a_struck_row_is_open_and_not_counted_until_the_user_says():
    book, sheet = book_of([*HEAD.split(";"), "Stk"], ["A", 120, 150, 2], ["B", 120, 150, 6])
    for cell in sheet[3]:
        cell.font = Font(strike=True)
    data = saved(book)
    assert statuses(schedule(data)) == ["ok", "open"]
    assert "Washers for the screws 52" in summary(schedule(data))
    assert read(schedule(data, accept=True), "quantity") == [(2,)]
    assert read(schedule(data, columns={"struck": "use"}), "quantity") == [(2,), (6,)]


def test_a_position_that_is_merged_over_rows_is_a_doubt():
    book, sheet = book_of(
        ["Pos", "Durchmesser", "Länge"], ["S1", 6, 3], [None, None, 3], ["S2", 6, 3]
    )
    sheet.merge_cells("A2:A3")
    sheet.merge_cells("B2:B3")
    assert statuses(schedule(saved(book), CABLES)) == ["open", "open", "ok"]


def test_a_position_is_named_by_its_own_column_or_the_users_choice():
    data = "Raum;Pos.;Größe\nBüro 12;1.3;100x100\nBüro 12;;100x100"

    def labels(found):
        return [found.label(outcome) for outcome in found if outcome.result]

    assert labels(schedule(data)) == ["1.3", ""]
    assert labels(schedule(data, columns={"Raum": "position"})) == ["Büro 12"] * 2


# The dome passes with the shared inputs. Each of these makes it fail or leave the scope.
WORSE = {
    "spacing": (
        ["Schraubenabstand", "Screw spacing", "Entraxe des vis", "Teilung"],
        {"mm": 900, "cm": 90},
    ),
    "resistance": (
        ["Auszugswert", "Tragfähigkeit", "Pull-out resistance", "N"],
        {"kN": 0.02, "N": 20},
    ),
    "height": (["Gebäudehöhe", "Traufe", "Höhe", "Hauteur du bâtiment", "h"], {"m": 24}),
    "zone": (["Windzone", "WZ", "Zone de vent", "Windgebiet"], {"": 4}),
    "roof_zone": (["Dachbereich", "Lage im Dach", "Zone", "wo"], {"": "Ecke"}),
}
REMARKS = ["", "", "vorhanden", "lt. Statik", "Bestand", "neu", "max.", "Stand 2024", "s. Plan"]
OTHERS = [("Preis", 450), ("Raum", "Lager"), ("Filiale", 101), ("Bemerkung", "ok"), ("Xy", "abc")]


def any_variant(chance):
    names, values = WORSE[chance.choice(list(WORSE))]
    name, remark, (unit, value) = (
        chance.choice(names),
        chance.choice(REMARKS),
        chance.choice([*values.items()]),
    )
    where = chance.choice(["header", "row", "cell", "format"]) if unit else ""
    parts = [chance.choice(["({})", "{}", "- {}"]).format(remark)] if remark else []
    if where == "header":
        parts.append(chance.choice(["[{}]", "({})", "in {}"]).format(unit))
    chance.shuffle(parts)
    header = " ".join(filter(None, [name, *parts]))
    cell = f"{value} {unit}" if where == "cell" else value
    columns = [("Pos", "LK1"), ("Breite", 120), ("Länge", 150), *chance.sample(OTHERS, 2)]
    stated = chance.choice(["column", "column", "title", "heading", "footnote"])
    if stated == "column":
        columns.append((header, cell))
    chance.shuffle(columns)
    head, job = map(list, zip(*columns, strict=True))
    units = [unit if each == header else None for each in head]
    text = str(value) if where == "header" else f"{value} {unit}".strip()
    lead = f"{header}:" if remark else header
    said = chance.choice([[f"{header}: {text}"], [f"{header}:", text], [f"Halle 2, {lead} {text}"]])
    rows = [["Aufmaß Halle 3"], [], head]
    if stated == "title":
        rows.insert(1, said)
    elif stated == "heading":
        rows.append(said)
    elif stated == "column" and where == "row":
        rows.append(units)
    rows += chance.choice([[job], [["Dach Nord"], job]])
    footer = [[], said] if stated == "footnote" else []
    book, sheet = book_of(*rows, *footer)
    if where == "format" and stated == "column":
        sheet.cell(len(rows), head.index(header) + 1).number_format = f'0.00 "{unit}"'
        return saved(book), rows
    lines = (";".join(str(c or "").replace("0.0", "0,0") for c in row) for row in sheet.values)
    return "\n".join(lines).encode(), [*rows, said]


def test_no_variant_of_a_failing_list_passes():
    assert statuses(schedule(f"{HEAD}\n{DOME}")) == ["ok"]
    for name, (_, values) in WORSE.items():
        value = next(iter(values.values()))
        assert statuses(schedule(f"{HEAD};{name}\n{DOME};{value}")) != ["ok"]
    chance, calculated = random.Random(20), 0
    for _ in range(400):
        data, rows = any_variant(chance)
        try:
            found = statuses(schedule(data, DOMES))
        except FileError:
            continue
        assert "ok" not in found, rows
        calculated += bool(found)
    assert calculated > 350
