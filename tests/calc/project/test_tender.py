"""The tender in each of its formats. The properties are seeded."""

import io
import re
from collections import Counter
from xml.etree import ElementTree

import openpyxl
import pytest
from bs4 import BeautifulSoup
from pygaeb import GAEBParser

import calc
from tests.jobs import carried, every_language
from tests.projects import HOSTILE, SHEET, TIMBER, WALL, any_project, on_a_hall

DOME = {"width": 120, "length": 150, "roof_zone": "H", "openings": "closed"}
NUMBER = r"\d[\d.]*"


def items(project, lang="en"):
    """By number: the short text, and the lines under it."""
    found = re.findall(r"(?m)^(0[1-9]\.\d+) (.*)\n((?:.+\n)+)", project.to_tender(lang))
    return {number: (short, " ".join(long.split())) for number, short, long in found}


def read_back(project, lang="en"):
    document = GAEBParser.parse_bytes(project.to_gaeb(lang), filename="tender.x83")
    return document, list(document.award.boq.iter_items())


def workbook(project, lang="en"):
    return openpyxl.load_workbook(io.BytesIO(project.to_pricing(lang)))


def priced(project):
    rows = workbook(project).worksheets[0].iter_rows(values_only=True)
    return {row[0]: row[1:4] for row in rows if re.fullmatch(r"\d\d\.\d+", str(row[0]))}


def material(short, long, quantity):
    """What an item holds, by the first word of the bill's code."""
    if screws := re.search(rf"in all: ({NUMBER})", long):
        assert float(screws[1]) == quantity * int(re.search(r"per rooflight: (\d+)", long)[1])
        return {"screws": float(screws[1]), "washers": float(screws[1])}
    kinds = {"Greening cable": "cable", "End anchor": "end_anchor", "Anchor for": "wall_anchor"}
    kinds |= {"Sliding": "sliding_bracket", "Clamping": "clamped_bracket"}
    return {next(code for lead, code in kinds.items() if lead in short): quantity}


@pytest.mark.parametrize("seed", range(20))
def test_all_documents_agree_in_every_quantity(seed):
    project = any_project(seed)
    in_text, (_, in_gaeb), in_book, totals = (
        items(project),
        read_back(project),
        priced(project),
        Counter(),
    )
    assert [each.oz for each in in_gaeb] == [number.split(".")[1] for number in in_text]
    assert list(in_book) == list(in_text)
    for item, (number, (short, long)) in zip(in_gaeb, in_text.items(), strict=True):
        quantity, unit = re.search(rf"Quantity: ({NUMBER}) (\w+)$", long).groups()
        assert in_book[number] == (short, float(quantity), unit)
        assert (float(item.qty), item.unit) == (float(quantity), unit.replace("pcs", "St"))
        assert item.short_text.split() == short.split()
        # pygaeb straightens quotation marks.
        straight = long.translate(str.maketrans("“”’", '""\''))
        assert f"{' '.join(item.long_text_plain.split())} Quantity" in straight
        shares = re.findall(rf"\(({NUMBER}) {unit}\)", long.partition("Where, and")[2])
        assert sum(map(float, shares)) == pytest.approx(float(quantity), abs=1e-6)
        totals.update(material(short, long, float(quantity)))

    bill = Counter()
    for line in project.quantities:
        bill[line["code"].partition(".")[0]] += line["amount"]
    assert totals == pytest.approx(bill, abs=1e-6)
    amounts = [line["amount"] for line in project.quantities]
    sheet = openpyxl.load_workbook(io.BytesIO(project.to_xlsx())).worksheets[0]
    assert [row[1] for row in sheet.iter_rows(2, len(amounts) + 1, values_only=True)] == amounts
    rows = BeautifulSoup(project.to_html(), "html.parser").select("#quantities tbody tr")
    assert [float(row.td.text.split()[0]) for row in rows] == amounts


@pytest.mark.parametrize("seed", range(20))
def test_the_stated_pressure_and_answers_are_those_that_were_used(seed):
    for position in any_project(seed).positions:
        project = calc.Project()
        project.add(position.calculator.name, position.entry["inputs"])
        if not (found := items(project)):
            continue
        used, (_, long) = project.positions[0].result, found["01.01"]
        for stated in re.findall(rf"Peak velocity pressure: ({NUMBER})", project.to_tender()):
            assert -1e-5 <= float(stated) - used.qp <= 0.00101
        if "roof_zone" in used.outputs:
            assert f"Roof zone: {used.roof_zone}" in long


def test_a_carried_pressure_is_stated_as_it_was_raised_for_the_parapet():
    project, low = calc.Project(), calc.pressure_de(place="Kassel", height=9.8)
    project.add("rooflight-fixing", DOME | carried(low) | {"height": 9.8, "parapet": 0.8})
    assert (low.qp, project.positions[0].result.qp) == (0.5, 0.65)  # FVLR-Richtlinie 03, annex 2
    assert re.findall(rf"pressure: ({NUMBER})", project.to_tender()) == ["0.65", "0.65"]


def test_like_positions_share_an_item_and_what_has_not_passed_stands_apart():
    project = on_a_hall("Hamburg", height=11)
    project.add("rooflight-fixing", DOME | SHEET, id="A", quantity=12)
    project.add("rooflight-fixing", DOME | SHEET | {"roof_zone": "F"}, id="B", quantity=2)
    project.add("rooflight-fixing", DOME | SHEET | {"resistance": 0.01}, id="weak")
    project.add("rooflight-fixing", DOME | {"substrate": "steel-sheet"}, id="unchecked")
    project.add("rooflight-fixing", {}, id="empty")
    project.add("roof-zones", {}, id="Z")
    (shared, both), (weak, _), (unchecked, _) = items(project).values()
    assert shared == "Fix dome rooflight 120\u00a0×\u00a0150\u00a0cm, on steel sheet"
    assert (weak, unchecked) == (f"NOT PASSED: {shared}", f"{shared} (bidder to verify)")
    corner = project.positions[1].result
    for part in ("Quantity: 14 pcs", "in all: 364", "Flange: not checked", "shall verify"):
        assert part in both
    assert f"force a screw: {corner.rounded('pullout').rstrip('0')} kN" in both
    remarks = project.to_tender().partition("\n01 ")[0]
    for part in ("empty is NOT CALCULATED", "Strip to keep free all round", "0.8\u00a0kN/m²"):
        assert part in remarks


def test_a_walls_cables_state_their_allowance():
    project = on_a_hall(width=7)
    project.add("greening-wall", WALL | {"diameter": 6, "end_allowance": 0.25}, wall="front")
    _, cables = items(project)["01.01"]
    assert "with 0.25 m more at each end" in cables
    assert cables.endswith("Quantity: 80 m")  # 10 cables of 7.5 + 2 · 0.25 m


@every_language
def test_no_product_is_named(lang):
    project = on_a_hall()
    project.add("rooflight-fixing", DOME | TIMBER | {"product": "Acme JT3"})
    names = dict.fromkeys(("bracket_product", "rope_product"), "Acme")
    project.add("greening-wall", WALL | names | {"diameter": 6}, wall="front")
    project.add("greening-cable", {"load_class": 2, "length": 3})
    assert "Acme" in project.to_html(lang)
    assert not re.search(
        "Acme|10820|EJOT", project.to_tender(lang) + project.to_gaeb(lang).decode()
    )


def test_a_long_rooflight_is_a_lichtband():
    project = on_a_hall()
    project.add("rooflight-fixing", SHEET | {"width": 200, "length": 4000, "x": 20, "y": 40})
    page = BeautifulSoup(project.to_html("de"), "html.parser").main
    for note in page.find_all(string=re.compile("nur für Lichtkuppeln")):
        note.extract()
    for text in (project.to_tender("de"), page.text):
        assert "Lichtband" in text
        assert "Lichtkuppel" not in text


def test_gaeb_keeps_to_the_schemas_limits():
    project = on_a_hall()
    project.set_heading(project="7 " + "Lagerhalle Nord " * 7)
    project.add("greening-cable", {"load_class": 2, "length": 3.12345}, id="1", quantity=7)
    document, (cable, anchors) = read_back(project, "de")
    assert (document.exchange_phase.value, document.source_version.value) == ("X83", "3.3")
    assert (str(cable.qty), cable.unit, anchors.unit) == ("21.864", "m", "St")
    root = ElementTree.fromstring(project.to_gaeb("de"))
    assert [len(root.findtext(f".//{{*}}{name}")) for name in ("Name", "NamePrj")] == [20, 60]
    ids = [each.get("ID") for each in root.iter() if each.get("ID")]
    assert len(set(ids)) == len(ids) > 4
    assert all(each[0].isalpha() for each in ids)


def test_the_workbook_sums_the_bidders_prices():
    project = on_a_hall()
    project.add("rooflight-fixing", DOME | SHEET, quantity=12)
    project.add("greening-cable", {"load_class": 2, "length": 3})
    sheet = workbook(project).worksheets[0]
    assert {cell.coordinate: cell.value for cell in sheet["F"] if cell.data_type == "f"} == {
        "F7": "=ROUND(C7*E7,2)",
        "F8": "=SUM(F7:F7)",
        "F10": "=ROUND(C10*E10,2)",
        "F11": "=ROUND(C11*E11,2)",
        "F12": "=SUM(F10:F11)",
        "F14": "=F8+F12",
        "F15": "=ROUND(F14*E15/100,2)",
        "F16": "=F14+F15",
        "F17": "=3-COUNT(E6:E12)",
    }


def test_in_french_it_is_a_dpgf_with_a_cctp_in_the_sites_currency():
    project = calc.Project()
    project.set_site("pressure-ch", {"qp0": 0.9, "terrain": "III", "height": 8})
    project.add("rooflight-fixing", DOME | SHEET, quantity=12)
    book = workbook(project, "fr")
    head, _, item = book["DPGF"].iter_rows(5, 7, values_only=True)
    assert head[2:] == ("Unité", "Quantité", "Prix unitaire HT (CHF)", "Montant HT (CHF)")
    assert item[2:] == ("u", 12, None, "=ROUND(D7*E7,2)")
    assert any(str(row[0].value).startswith("Article 01.01 – ") for row in book["CCTP"])


def test_rich_text_has_short_linked_titles():
    project = on_a_hall()
    project.add("rooflight-fixing", DOME | SHEET, id="LK1")
    page = BeautifulSoup(project.to_tender(site="https://a.example", rich=True), "html.parser")
    assert (page.a.text, "http" in page.text) == ("LK1 – Dome rooflight", False)
    assert f": {page.a['href']}\n" in project.to_tender(site="https://a.example")


def test_users_text_stays_text():
    project, kept = on_a_hall(), HOSTILE.strip()
    project.set_heading(project=HOSTILE, author=HOSTILE)
    project.add("rooflight-fixing", DOME | {"product": HOSTILE}, id=HOSTILE)
    project.add("rooflight-fixing", DOME, id="a\n01.02 Forged item")
    project.add("wind-speed", {"speed": 20}, id="=A1")
    for html in (project.to_html(), project.to_html(full=True), project.to_tender(rich=True)):
        page = BeautifulSoup(html, "html.parser")
        assert (page.select("script"), kept in page.text) == ([], True)
    document, (item,) = read_back(project)
    assert list(items(project)) == ["01.01"]
    assert kept in "".join(ElementTree.fromstring(project.to_gaeb()).itertext())
    assert (document.award.project_name.strip(), item.qty) == (kept, 2)
    for data in (project.to_xlsx(), project.to_pricing()):
        cells = [c for sheet in openpyxl.load_workbook(io.BytesIO(data)) for r in sheet for c in r]
        own = [each for each in cells if re.search(r"=1\+1|=A1", str(each.value))]
        assert {each.data_type for each in own} == {"s"}


@every_language
def test_an_empty_project_has_all_its_files(lang):
    project = calc.Project()
    assert read_back(project, lang)[1] == []
    assert len(workbook(project, lang).worksheets) == 2
    assert "Windbook" in project.to_tender(lang)
