"""A table says when it holds, and each place stands in a row with its own zone."""

import csv
from urllib.parse import parse_qsl, urlsplit

import pytest
from bs4 import BeautifulSoup

import calc


@pytest.mark.parametrize(
    ("page", "calculator"), [("germany", calc.pressure_de), ("france", calc.pressure_fr)]
)
def test_each_place_stands_beside_its_own_zone(site, page, calculator):
    soup = BeautifulSoup(
        (site / f"tables/wind-zones-{page}/index.html").read_bytes(), "html.parser"
    )
    (field,), rows = calculator.lookups, {}
    for row in soup.select(".wb-table tbody tr"):
        zone, names = (cell.text for cell in row.select("td"))
        rows.setdefault(row.th.text.rpartition("(")[2][:-1], []).append((int(zone), f", {names},"))
    for place in field.gazetteer.places.values():
        own, marks = rows[place.district_key], (f", {place.name},", f", {place.name} (")
        named = [zone for zone, names in own if any(each in names for each in marks)]
        assert field.fact(place) in (named or [own[0][0]]), place


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("greening-cables", "Pressure coefficient: 1"),
        ("rooflight-fixings", "German wind zones 1 and 2"),
        ("wind-pressure-switzerland", "flat ground"),
    ],
)
def test_a_tables_file_has_its_conditions(site, name, part):
    lines = (site / f"downloads/{name}-described.csv").read_text("utf-8-sig").splitlines()
    rows = list(csv.DictReader(lines))
    assert rows
    assert all(part in row["Conditions"] for row in rows)


@pytest.mark.parametrize(
    ("page", "calculator", "cells"),
    [
        ("greening-cables", calc.greening_cable, 800),
        ("rooflight-fixings", calc.rooflight_fixing, 212),
    ],
)
def test_each_printed_cell_links_to_the_guidelines_basis(site, page, calculator, cells):
    soup = BeautifulSoup((site / f"tables/{page}/index.html").read_bytes(), "html.parser")
    links = [dict(parse_qsl(urlsplit(a["href"]).query)) for a in soup.select("td[id] > a")]
    assert [each["basis"] for each in links] == ["guideline"] * cells
    assert calculator.run(links[0]).worst is not None
