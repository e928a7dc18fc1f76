"""A table says when it holds, and each place stands in a row with its own zone."""

import csv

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
