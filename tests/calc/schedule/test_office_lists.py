"""Lists as offices keep them. The files in `lists` are model-written."""

import io
import re
import zipfile
from pathlib import Path

import pytest

import calc
from calc.project.setting import Setting
from calc.schedule.output.writing import Written
from calc.schedule.run import Schedule
from calc.schedule.table import FileError
from tests.files import saved, workbook
from tests.lists import CABLES, DOMES, book_of, left_over, read, schedule, sizes, statuses, summary

LISTS = Path(__file__).with_name("lists")


def test_a_roofers_list():
    found = schedule((LISTS / "roofer.csv").read_bytes(), zone=None)
    assert read(found, "quantity", "shape", "width", "length", "substrate", "zone") == [
        (12, "rectangular", 120, 150, "steel-sheet", 2),
        (4, "rectangular", 100, 100, "steel-sheet", 2),
        (2, "round", 90, None, "concrete", 2),
        (1, "rectangular", 60, 90, "timber", 1),
    ]
    assert statuses(found) == ["ok"] * 4
    assert "steel sheet, design resistance at least 0.25 kN 392" in summary(found)  # 12·26 + 4·20


def test_a_facade_planners_list():
    found = schedule((LISTS / "planner.csv").read_bytes(), CABLES, load_class=None, cpe=1)
    assert read(found, "quantity", "load_class", "diameter", "length", "width") == [
        (6, 5, 8, 3.5, 0.6),
        (10, 3, 6, 5.5, 0.7),
        (3, 2, 5, 4.2, 0.7),
    ]
    assert statuses(found) == ["ok"] * 3
    assert re.search("5 mm, .*13.0 kN 12.6 m .*6 mm, .* 55 m .*8 mm, .* 21 m", summary(found))


def test_a_french_offices_list():
    found = schedule((LISTS / "bureau.csv").read_bytes(), zone=None, height=None, resistance=1)
    assert read(
        found, "quantity", "width", "length", "zone", "height", "substrate", "roof_zone"
    ) == [
        (8, 120, 150, 2, 8.5, "steel-sheet", "H"),
        (2, 100, None, 2, 8.5, "concrete", "G"),
        (1, 140, 140, 1, 4, "timber", "H"),
    ]
    assert statuses(found) == ["ok"] * 3
    assert {o.result.basis for o in found if o.result} == {"eurocode"}


def french(header, data="Repère;{};Largeur;Longueur\n1;2;120;150", **shared):
    """The row's country, or its refusal."""
    job = calc.rooflight_fixing, {"height": 8}
    return read(schedule(data.format(header), job, **shared), "country")[0]


@pytest.mark.parametrize(
    "header", ["Zone de vent", "Zone vent", "ZV", "Zone", "ZONE DE VENT (retenue)", "Zone prévue"]
)
def test_a_french_lists_zone_asks_for_the_country(header):
    assert f"“{header}” may mean the zones of several countries" in french(header)
    assert french(header, country="fr") == french(header, place="F-69003") == ("fr",)
    assert french(header, country="de") == french(header, region="inland") == ("de",)
    assert french(header, "Repère;{};Largeur;Longueur;Pays\n1;2;120;150;France") == ("fr",)


def test_so_does_one_in_its_title_or_among_headers_of_another_language():
    assert "Give the country" in french("Zone de vent", "{} : 2\nLargeur;Longueur\n120;150")
    assert "Give the country" in french("Zone de vent", "{};width;length\n2;120;150")


def test_a_zone_that_can_only_be_one_countrys_asks_nothing():
    assert french("Région") == ("fr",)
    assert french("Zone de vent (Allemagne)") == french("Windzone") == ("de",)
    assert french("Zone", "{};Breite;Länge\n2;120;150") == ("de",)
    assert french("Zone de vent", "{};Largeur;Longueur\n;120;150", zone=2) == ("de",)
    assert read(schedule("Zone de vent;height\n2;8", (calc.pressure_de, {})), "zone") == [(2,)]


@pytest.mark.parametrize(
    ("site", "country"), [({"country": "fr", "region": 3}, "fr"), ({"zone": 3}, "de")]
)
def test_a_projects_site_gives_a_french_list_its_country(site, country):
    data = "Repère;Zone de vent;Largeur;Longueur\n1;2;120;150".encode()
    found = Schedule(calc.rooflight_fixing, data, {}, setting=Setting(site, {"height": 8}))
    alone = calc.rooflight_fixing(country=country, zone=2, height=8, width=120, length=150)
    assert found.outcome(2).result.qp == alone.qp


@pytest.mark.parametrize(
    "data",
    [
        "Pos;Breite [mm];Länge [mm]\nA;1200;1500",
        "Pos;Breite;Länge\nA;1200 mm;1,5 m",
        "Pos;Breite;Länge\n;mm;m\nA;1200;1,5",
        "Pos;Abmessungen [mm];\n;Breite;Länge\nA;1200;1500",
        "Abmessungen in m;\nBreite;Länge\n1,2;1,5",
        "Pos;Größe;\n;Breite;Länge\n;mm;mm\nA;1200;1500",
        "Pos;Breite;Länge\nA;1200;1500\n\nCotes en mm",
        "Pos;Größe\nA;120x150",
        "Pos;Größe [mm]\nA;1200/1500",
        "Pos;Kuppel\nA;120 X 150 cm",
        "Pos;Breite\nA;120 × 150",
        "Pos;Größe;Breite;Länge\nA;120 x 150;120;150",
        "Pos;a [cm];b [cm]\nA;120;150",
        "Pos;b [m];l [m]\nA;1,2;1,5",
        "Pos;B [M];L [M]\n;m;m\nA;1,2;1,5",
        "Pos;Nenngröße;\n;B;L\nA;120;150",
        "Pos;B;L\nA;120;150",
        "Windzone;2\nPos;Breite (Nennmaß);Länge (Nennmaß)\nA;120;150",
        "Pos;Breite;Länge;Durchmesser\nA;120;150;",
    ],
)
def test_one_dome_however_it_is_written(data):
    assert sizes(data) == [(120, 150)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("Pos;Größe\nA;120 x 150 x 30", "Row 2, column B.*not a size"),
        ("Pos;Größe\nA;120", "column B. Length"),
        ("Pos;Größe;Form\nA;120 x 150;rund", "gives it twice"),
        ("Pos;Breite;Länge;Form\nA;120;150;rund", "applies only if"),
        ("Pos;Größe;Breite;Länge\nA;120 x 150;100;150", "gives it twice"),
        ('Pos;Breite;Länge\nA;";150', "column B.*not a number"),
        ("Pos;Breite;Länge\nA;> 120;150", "not a number"),
        ("Pos;Breite;Länge;Anzahl\nA;120;150;viele", "column D. Quantity.*not a whole number"),
        ("Pos;Breite;Länge;Anzahl\nA;120;150;1.000", "could be 1.0000 or 1000"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(data, cause):
    (error,) = sizes(data)
    assert re.search(cause, error)


def test_a_group_says_whose_width_it_is():
    found = schedule(
        "Pos;Kuppel;;Dach;;Mitte;\n;Breite;Länge;Breite;Länge;x;y\nA;120;150;25;50;1;25",
        roof_zone=None,
    )
    assert read(found, "width", "roof_width", "roof_length", "x") == [(120, 25, 50, 1)]


def test_a_second_table_has_its_own_header_and_units():
    first = "Pos;Breite;Länge\nA;100;200\n"
    for second in ("\nPos;Länge;Breite\nB;150;120", ";mm;mm\nB;1200;1500", "Nr;Größe\nB;120x150"):
        assert sizes(first + second) == [(100, 200), (120, 150)]
    unknown = schedule(f"{first}\nPos;Foo;Bar\nB;300;300")
    assert read(unknown, "width") == [(100,)]
    assert "are not calculated: 5" in " ".join(unknown.warnings)


def test_a_first_table_with_fewer_columns_is_not_taken_for_a_title():
    data = "Pos;Breite;Länge\nA;100;200\n\nPos;Breite;Länge;Dachbereich\nB;120;150;F"
    assert read(schedule(data), "width", "roof_zone") == [(100, "H"), (120, "F")]


@pytest.mark.parametrize("mark", ['"', "''", "〃", "dto.", '-"-', "idem"])
@pytest.mark.parametrize("separator", ["\t", ";", ","])
def test_ditto_marks_repeat_the_cell_above_and_swallow_no_row(mark, separator):
    data = "Pos;Breite;Länge;Text\nA;60;90;x\nB;#;#;#\nC;250;#;#\nD;#;60;y\n"
    data = data.replace(";", separator).replace("#", mark)
    assert sizes(data) == [(60, 90), (60, 90), (250, 90), (250, 60)]


def test_a_quoted_cell_may_still_hold_separators_and_lines():
    assert sizes('Pos;Breite;Länge;Text\nA;60;90;"\nopal;\nklar"\nB;90;90;"a;"\n') == [
        (60, 90),
        (90, 90),
    ]


@pytest.mark.parametrize(
    "last", ["Summe Nord;9;", "Total Fassade;9;", "Σ;9;12", ";9;", "Gesamt;9;6", "Nord gesamt;108;"]
)
def test_a_sum_is_no_cable(last):
    found = schedule(f"Pos;Länge;Durchmesser\nS1;5;6\nS2;4;6\n{last}", CABLES, diameter=6)
    assert "at least 18.9 kN 9 m" in summary(found)
    assert found.warnings[-1].endswith("are not calculated: 4.")


def test_a_job_may_be_called_total():
    data = "Pos;Breite;Länge;Attika\nA;60;90;0,5\nTotal Tankstelle;120;150;\n"
    assert sizes(data) == [(60, 90), (120, 150)]


def test_quantities_count_in_every_sum():
    found = schedule(
        "Pos;Anzahl;Breite;Länge\nA;12;120;150\nB;4;100;100\nC;;60;60\nD;0;90;90\nE;3;x;1"
    )
    text = summary(found)
    assert "Met, as far as checked 4 (quantity 17)" in text
    assert "screws 408 - These rows were refused, and are not counted: 6" in text
    assert found.warnings == ["These rows have no quantity, and count once: 4."]
    assert [o.to_dict("en").get("quantity") for o in found][1:] == [12, 4, 1, 0, None]


def test_metres_of_cable_are_no_quantity():
    for column in ("Menge [m]\nS;5;6;5", "Menge\nS;5,5;6;5,5"):
        assert read(schedule(f"Pos;Länge;Durchmesser;{column}", CABLES), "quantity") == [(1,)]


def test_rows_without_a_check_are_named_and_their_largest_is_shown():
    data = "Pos;Breite;Länge;Auszugswiderstand\nlight;60;60;0,5\nheavy;250;250;"
    text = summary(schedule(data, resistance=None))
    assert "Governing row 2 (light), Utilisation" in text
    # By hand: 1.5 · 0.65 · (0.2 + 1.2) · 1.25 m · 0.3 m = 0.512 kN.
    assert "without a check 3 (heavy), Design pull-out per screw 0.512 kN" in text
    assert "Rows that had no check 3" in text


@pytest.mark.parametrize(
    ("job", "column", "cell", "target"),
    [
        (CABLES, "Rastermaß", "2,0", "width"),
        (CABLES, "widht", "2", "width"),
        (CABLES, "Zugkraft [N]", "11000", "pretension"),
        (CABLES, "Xq", "2,0", "width"),
        (CABLES, "", "2,0", "width"),
        (DOMES, "Teilung", "600", "spacing"),
        (DOMES, "Spalte 4", "600", "spacing"),
        (DOMES, "wo", "Ecke", "roof_zone"),
        (DOMES, "Zone Dach 2", "F", "roof_zone"),
    ],
)
def test_a_column_that_may_be_an_input_withholds_the_pass_until_it_is_settled(
    job, column, cell, target
):
    head, row = ("Länge;Durchmesser", "5;6") if job is CABLES else ("Breite;Länge", "120;150")
    data = f"Pos;{head};{column}\nA;{row};{cell}\nB;{row};"
    if target == "roof_zone":  # Without it, the second row must hold at a corner too.
        job = job[0], job[1] | {"roof_zone": None}
    other = "open" if target == "roof_zone" else "ok"
    found = schedule(data, job)
    assert statuses(found) == ["open", other]
    (note,) = (n.text for n in found.outcome(2).result.notes if n.code == "left_over")
    assert f"Column D (“{column}”)" in note
    assert statuses(schedule(data, job, accept=True)) == [other, other]
    assert statuses(schedule(data, job, {column or "D": ""})) == [other, other]
    assert statuses(schedule(data, job, {"d": target})) == ["fails", other]


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        *(("Preis", "450"), ("EP netto", "1,2"), ("Prix unitaire HT", "2"), ("Summe", "2,50 €")),
        *(("Raum", "F"), ("Raum-Nr.", "204"), ("Room", "1.2"), ("Local", "G"), ("Geschoss", "2")),
        *(("Bemerkung", "Ecke"), ("Remarks", "600"), ("Art.-Nr.", "512"), ("Lieferwoche", "2")),
        *(("U-Wert", "1,3"), ("Baujahr", "1998"), ("Achse", "F"), ("Farbe", "klar"), ("RWA", "ja")),
        *(("Lieferant", "Kassel"), ("Supplier no.", "4711"), ("Preis Montage", "80")),
        *(("Angebotspreis lt. Fa. Meier", "80"), ("Sachbearbeiter", "Frau Yilmaz")),
        *(("Fournisseur", "Lyon"), ("Unit price (net)", "3"), ("Raumhöhe [m]", "2,6")),
    ],
)
def test_prices_rooms_and_remarks_cost_no_pass(column, cell):
    domes = schedule(f"Pos;Breite;Länge;{column}\nA;120;150;{cell}")
    cables = schedule(f"Pos;Länge;Durchmesser;{column}\nA;5;6;{cell}", CABLES)
    assert (statuses(domes), statuses(cables)) == (["ok"], ["ok"])
    assert not domes.warnings + cables.warnings


def test_a_choice_may_state_a_unit_and_settle_two_columns_of_one_name():
    data = "Pos;Breite;Länge;Breite\nA;1200;150;100"
    with pytest.raises(FileError, match="Columns B and D both"):
        schedule(data)
    assert sizes(data, columns={"B": "width:mm", "D": ""}) == [(120, 150)]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [({"Tiefe": ""}, "no column “Tiefe”.*B “Breite”"), ({"B": "depth"}, "cannot hold “depth”")],
)
def test_a_choice_that_fits_nothing_is_refused(columns, cause):
    with pytest.raises(FileError, match=cause):
        schedule("Pos;Breite;Länge\nA;120;150", columns=columns)


def test_a_header_with_no_word_that_we_know_can_be_assigned():
    data = "Hal 3, dak\nNr;Breedte;Lengte\nA;120,5;150\nB;60;90"
    with pytest.raises(FileError, match="No header"):
        schedule(data)
    assert sizes(data, columns={"Breedte": "width", "Lengte": "Länge"}) == [(120.5, 150), (60, 90)]


def test_a_bare_height_is_a_guess():
    def run(header, values, height=None, **more):
        rows = "".join(f"\nA;120;150;{value}" for value in values)
        return schedule(f"Pos;Breite;Länge;{header}{rows}", height=height, **more)

    assert statuses(run("Höhe", [9])) == ["open"]
    assert left_over(run("Höhe", [9])) == {"D": ["height", ""]}
    assert statuses(run("Höhe [m]", [8])) == statuses(run("height", [8])) == ["ok"]
    assert statuses(run("Höhe", [2], columns={"Höhe": "height"})) == ["ok"]
    for header, value in (("Höhe", 15), ("Height (mm)", 500), ("Height", "0,5"), ("h [cm]", 30)):
        assert statuses(run(header, [value], height=8)) == ["open"]
        assert read(run(header, [value], height=8, accept=True), "height") == [(8,)]
    assert left_over(run("Height (mm)", [500], height=8)) == {"D": [""]}
    for header in ("Kranzhöhe [cm]", "Höhe Aufsetzkranz", "Upstand height (mm)"):
        assert statuses(run(header, [30], height=8)) == ["ok"]
    with pytest.raises(FileError, match="no column for Building height"):
        run("Höhe [cm]", [300])


def test_another_quantity_is_never_suggested():
    found = schedule("qp1;u\n1,3;1,65", (calc.ropeway_wind, {"qp": 1}))
    assert left_over(found) == {"A": [""]}
    with pytest.raises(calc.InputError, match=r"There is no such input\. The inputs are"):
        calc.ropeway_wind(qp1=1, u=2)
    assert read(schedule("Breite;Länge;Dachzone\n120;150;F"), "roof_zone", "height") == [("F", 8)]


def test_the_calculator_that_fits_better_is_offered():
    domes = "Pos;Breite;Länge\nLK1;120;150"
    found = schedule(domes, CABLES)
    assert "fits another calculator better: Rooflight fixing" in found.warnings[0]
    assert found.better is calc.rooflight_fixing
    assert "cm" not in found.outcome(2).error
    with pytest.raises(FileError, match="greening-cable"):
        schedule("Seillänge;Seildurchmesser;Lastklasse\n5;6;3")
    assert schedule(domes).better is None


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize(
    "header", ["qp0;terrain;height;altitude", "qp0;Geländekategorie;Höhe;altitude"]
)
def test_another_schedules_output_brings_its_origin(header, lang):
    sites = Schedule(calc.pressure_ch, f"{header}\n2;III;20;2030\n2;III;20;900".encode(), {}, lang)
    output = Written(sites)
    for outcome in sites:
        output.add(outcome)
    found = schedule(output.file("csv"), (calc.ropeway_wind, {"u": 1.65}))
    assert (statuses(found), found.warnings) == (["outside-scope", "ok"], [])
    assert "altitude_needs_study" in [note.code for note in found.outcome(2).result.notes]


def test_a_german_output_brings_its_zone_to_a_rooflight():
    sites = Schedule(calc.pressure_de, b"zone,height,width,length\n4,8,120,150", {})
    output = Written(sites)
    for outcome in sites:
        output.add(outcome)
    result = schedule(output.file("csv"), zone=None, region=None, resistance=1).outcome(2).result
    assert (result.zone, result.basis, result.questions) == (4, "eurocode", ["region"])


def test_merged_headers_and_a_unit_row():
    book, sheet = book_of(
        ["Pos", "Größe [mm]", None, None], [None, "Breite", "Länge", "Attika"], ["A", 400, 400, 1]
    )
    sheet.merge_cells("A1:A2")
    sheet.merge_cells("B1:C1")
    assert read(schedule(saved(book)), "width", "length", "parapet") == [(40, 40, 1)]
    book, sheet = book_of(["width", "length", "zone"], ["mm", "mm", None], [500, 500, 1])
    sheet.merge_cells("C1:C2")
    assert read(schedule(saved(book)), "width", "zone") == [(50, 1)]


def test_a_number_format_states_a_unit():
    book, sheet = book_of(["Breite", "Länge"], [400, 40])
    sheet["A2"].number_format = '0 "mm"'
    assert sizes(saved(book)) == [(40, 40)]


def test_a_hidden_row_is_named_and_not_counted():
    book, sheet = book_of(["Pos", "Breite", "Länge"], ["A", 120, 150], ["entfällt", 200, 300])
    sheet.row_dimensions[3].hidden = True
    found = schedule(saved(book))
    assert "Rows 1 " in summary(found)
    assert found.warnings[0].endswith("neither calculated nor counted: 3.")


@pytest.mark.parametrize(
    ("recalculate", "expected"), [(True, "asks to be recalculated"), (False, 0)]
)
def test_a_stored_result_counts_only_if_it_was_calculated(recalculate, expected):
    book, _ = book_of(["qp", "cpe", "area"], [0.8, "=-1.2*1", 2])
    book.calculation.fullCalcOnLoad = recalculate
    data = saved(book, {"xl/worksheets/sheet1.xml": (b"<v />", b"<v>0</v>")})
    (found,) = read(schedule(data, (calc.wind_force, {})), "cpe")
    assert expected in found


def test_another_kind_of_file_is_named():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("content.xml", "")
    with pytest.raises(FileError, match=r"OpenDocument \(ODS\).*as XLSX or CSV"):
        schedule(file.getvalue())
    with pytest.raises(FileError, match="Sheet, Sheet1"):
        schedule(workbook([["Breite", "Länge"]], [["Breite", "Länge"]]))
