"""Workbooks as programs write them are read, and come back with parts that agree."""

import io
import re
import zipfile
from xml.etree.ElementTree import fromstring

import openpyxl
import pytest
from openpyxl.worksheet.table import Table

import calc
from calc.schedule.output.writing import Written
from calc.schedule.run import Schedule
from calc.schedule.table import FileError
from tests.files import saved
from tests.lists import book_of

SHEET = "xl/worksheets/sheet1.xml"
ROWS = [
    ["Pos", "qp", "Lastklasse", "Durchmesser", "Länge"],
    ["A", 0.9, 3, 6, 5],
    ["B", 1.3, 5, 4, 9],
]


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def changed(*pairs, book=None):
    """With these replacements in all parts and in their names."""
    parts = parts_of(saved(book or book_of(*ROWS)[0]))
    for old, new in pairs:
        assert any(old in content for content in parts.values())
        parts = {
            n.replace(old.decode(), new.decode()): c.replace(old, new) for n, c in parts.items()
        }
    return zipped(parts)


def output_of(data, lang="en"):
    schedule = Schedule(calc.greening_cable, data, {}, lang)
    output = Written(schedule)
    for outcome in schedule:
        output.add(outcome)
    return output


def run(data, lang="en"):
    written = output_of(data, lang).file("xlsx")
    assert_sound(written)
    return written


def loaded(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def assert_sound(data):
    """What Excel would offer to repair."""
    parts = parts_of(data)
    trees = {
        name: fromstring(xml) for name, xml in parts.items() if name.endswith((".xml", ".rels"))
    }
    types = {each.get("PartName"): each.get("ContentType") for each in trees["[Content_Types].xml"]}
    assert {name[1:] for name in types if name} <= parts.keys()
    assert types["/xl/workbook.xml"].endswith("spreadsheetml.sheet.main+xml")
    bounds = [int(c.get(end)) for c in trees[SHEET].iterfind("{*}cols/*") for end in ("min", "max")]
    assert bounds == sorted(bounds)
    assert not set(bounds[1:-1:2]) & set(bounds[2::2])
    book = loaded(data)
    sheet = book.worksheets[0]
    for cell in trees.get("xl/calcChain.xml", ()):
        assert sheet[cell.get("r")].data_type == "f"
    for name in (name for name in trees if name.startswith("xl/tables/")):
        table, columns = trees[name], trees[name].find("{*}tableColumns")
        names = [each.get("name") for each in columns]
        assert names == [cell.value for cell in sheet[table.get("ref")][0]]
        ids = {each.get("id") for each in columns}
        assert (
            int(columns.get("count")) == len(ids) == len(set(map(str.lower, names))) == len(names)
        )
        assert table.find("{*}autoFilter").get("ref") == table.get("ref")
    for filtered in re.findall(r"_FilterDatabase[^<]*!([^<]*)", parts["xl/workbook.xml"].decode()):
        assert filtered.replace("$", "") == sheet.auto_filter.ref


def with_table(*more):
    book, sheet = book_of(*ROWS)
    sheet.add_table(Table(displayName="T", ref="A1:E3"))
    for address, value in more:
        sheet[address] = value
    return book, sheet


def results(sheet, header):
    (column,) = (cells for cells in sheet.iter_cols(values_only=True) if cells[0] == header)
    return list(column[1:3])


STATUSES = ["Met, as far as checked", "Check not met"]


@pytest.mark.parametrize(
    "pairs",
    [
        [(b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml")],
        [(b"styles.xml", b"Formats.xml")],
        [(b"<fill><patternFill /></fill>", b"<fill/>")],
        [(b"Durchmesser", b"Seil_x000D_\ndurchmesser")],
        [(b"</sheetData>", b'<row r="200000000"><c r="A200000000" s="0"/></row></sheetData>')],
        [(b"</row>", b'<c r="XFD1" s="0"/></row>')],
        [
            (
                b"</sheetData>",
                b'</sheetData><mergeCells><mergeCell ref="G9:XFD1048576"/></mergeCells>',
            )
        ],
    ],
    ids=[
        "strict",
        "styles elsewhere",
        "empty fill",
        "line break",
        "far row",
        "far column",
        "merge",
    ],
)
def test_an_unusual_workbook_is_read_and_read_again(pairs):
    for data in (changed(*pairs), output_of(changed(*pairs)).file("xlsx")):
        found = Schedule(calc.greening_cable, data, {})
        assert [each.result.status for each in found if each.result] == ["ok", "fails"]


@pytest.mark.parametrize(
    ("pair", "cause"),
    [
        ((b'<row r="3"', b'<row r="200000000"'), "limit of 200000 rows"),
        ((b'r="E3"', b'r="XFD3"'), "200 columns"),
        ((b">B<", b">%b<" % (b"x" * 40_000)), "Row 3 has a cell of more than"),
        ((b">B<", b">%b<" % (b" " * 9_000_000)), "unpacks to more than"),
        ((b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_small_file_with_something_huge_is_refused(pair, cause):
    parts = parts_of(saved(book_of(*ROWS)[0]))
    with pytest.raises(FileError, match=cause):
        output_of(zipped({name: content.replace(*pair) for name, content in parts.items()}))


def test_a_table_takes_in_the_results_and_what_stands_between():
    book, _ = with_table(("G1", "Pos"), ("G2", "ask the client"))
    sheet = loaded(run(saved(book))).active
    assert sheet.tables["T"].ref == sheet.dimensions
    assert (results(sheet, "Status"), sheet["G2"].value) == (STATUSES, "ask the client")


def test_a_sheets_filter_takes_them_in():
    book, sheet = book_of(*ROWS)
    sheet.auto_filter.ref = "A1:E3"
    sheet = loaded(run(saved(book))).active
    assert sheet.auto_filter.ref == sheet.dimensions != "A1:E3"


def test_a_table_that_cannot_grow_is_named():
    book, sheet = with_table(("G1", "Preise"), ("G2", "x"))
    sheet.add_table(Table(displayName="U", ref="G1:G2"))
    assert loaded(run(saved(book))).active.tables["T"].ref == "A1:E3"
    assert "Do not sort it" in output_of(saved(book)).losses("xlsx")[0]


def test_another_language_keeps_a_tables_names_for_the_formulas_that_use_them():
    book = loaded(run(saved(with_table()[0])))
    book.create_sheet("Sums")["A1"] = '=COUNTIF(T[Status],"Check not met")'
    book.calculation.fullCalcOnLoad = False
    again = run(saved(book, {"xl/worksheets/sheet2.xml": (b"<v />", b"<v>77</v>")}), "de")
    assert results(loaded(again).worksheets[0], "Status")[1] == "Nachweis nicht erfüllt"
    assert b"77" not in parts_of(again)["xl/worksheets/sheet2.xml"]
    assert b'fullCalcOnLoad="1"' in parts_of(again)["xl/workbook.xml"]


@pytest.mark.parametrize("form", ["xlsx", "csv"])
def test_what_the_user_wrote_under_the_results_stays(form):
    book = loaded(run(saved(book_of(*ROWS)[0])))
    sheet = book.active
    sheet["F5"], sheet["G7"] = "=MAX(F2:F3)", "my remark"
    chain = b'<calcChain xmlns="urn:x"><c r="F5" i="1"/></calcChain>'
    data = saved(book, {"xl/calcChain.xml": (b"", chain)})
    if form == "csv":
        assert b"my remark" in output_of(data).file("csv")
        return
    again = loaded(run(data)).active
    assert (again["F5"].value, again["G7"].value) == ("=MAX(F2:F3)", "my remark")
    assert again.max_column == sheet.max_column


@pytest.mark.parametrize("cell", ["=D3*2", "ask"])
def test_nor_is_anything_written_over_in_a_row_of_the_list(cell):
    book = loaded(run(saved(with_table()[0])))
    sheet = book.active
    if cell == "ask":
        sheet.append([*ROWS[1], cell])
    else:
        sheet["F3"] = cell
    twice = loaded(run(run(saved(book)))).active
    assert cell in (twice["F3"].value, twice["F4"].value)
    assert (results(twice, "Status"), results(twice, "Result: Status")) == ([None] * 2, STATUSES)


def test_a_row_that_is_no_job_any_more_loses_its_results():
    book = loaded(run(saved(book_of(*ROWS)[0])))
    for cell in book.active[3][:5]:
        cell.value = None
    assert not any(cell.value for cell in loaded(run(saved(book))).active[3])


def test_the_results_show_where_the_columns_were_hidden():
    hidden = b'<cols><col min="6" max="16384" width="0" hidden="1"/></cols><sheetData'
    sheet = loaded(run(changed((b"<sheetData", hidden)))).active
    shown, rest = sheet.column_dimensions.values()
    assert (shown.min, shown.max, shown.hidden) == (6, sheet.max_column, False)
    assert (rest.min, rest.max, rest.hidden) == (sheet.max_column + 1, 16384, True)


def test_a_template_comes_back_as_a_workbook():
    written = run(changed((b"spreadsheetml.sheet.main", b"spreadsheetml.template.main")))
    assert results(loaded(written).active, "Status") == STATUSES
