"""What was released keeps working. Only a corrected result may change a pinned link."""

import json
import re
import tomllib
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from bs4 import BeautifulSoup

import calc
from calc.cli.arguments import FLAGS
from calc.core.paths import flag
from calc.schedule.run import Schedule
from calc.views.citing import CITED_KEYS

HERE = Path(__file__).parent
NAMES = tomllib.loads((HERE / "names.toml").read_text(encoding="utf-8"))
LINKS = list(map(json.loads, (HERE / "links.jsonl").read_text(encoding="utf-8").splitlines()))


def expanded(patterns):
    names = set()
    for word in patterns.split():
        braces = re.search(r"\{(.*?)\}", word)
        options = braces[1].split(",") if braces else []
        filled = (word.replace(braces[0], option, 1) for option in options)
        names |= expanded(" ".join(filled)) if braces else {word}
    return names


@pytest.mark.parametrize("folder", ["", "de", "fr"])
def test_pages_anchors_and_downloads(site, folder):
    downloads = {file.name for file in (site / folder / "downloads").iterdir()}
    assert expanded(NAMES["downloads"]) <= downloads
    for page, patterns in NAMES["pages"].items():
        html = (site / folder / page / "index.html").read_text(encoding="utf-8")
        anchors = set(re.findall(r' id="([^"]+)"', html))
        for name in expanded(patterns) | {"title"}:
            pattern, _, least = name.partition(":")
            wanted = re.compile(re.escape(pattern).replace(r"\*", r"[\d.]+"))
            found = sum(map(bool, map(wanted.fullmatch, anchors))) if least else name in anchors
            assert found >= int(least or 1), (page, name)


def test_the_reference_page_has_every_input_result_and_flag(site):
    page = BeautifulSoup((site / "reference/index.html").read_bytes(), "html.parser")
    for name, calculator in ((name, calc.CALCULATORS[name]) for name in NAMES["inputs"]):
        tables = page.find(id=name).find_all_next("table", limit=2)
        inputs, results = ({cell.text for cell in each.select("td code")} for each in tables)
        assert expanded(NAMES["results"][name]) <= results
        for path, _, option in (each.partition("=") for each in expanded(NAMES["inputs"][name])):
            assert path in inputs
            assert not option or calculator.fields[path].takes(option), (path, option)
    for command, flags in NAMES["flags"].items():
        assert expanded(flags) <= set(map(flag, FLAGS[command]))
        assert expanded(flags) <= set(page.find(id="flags").find_next("table").text.split())


def test_python_names_and_keys():
    result, project = calc.wind_speed(speed=1), calc.Project.open(HERE / "projects/format-1.json")
    assert expanded(NAMES["python"]["Result"]) <= set(dir(result))
    assert expanded(NAMES["python"]["Project"]) <= set(dir(project))
    _, outcome = Schedule(calc.wind_speed, b"speed\n1", {})
    row, whole = outcome.to_dict("en"), project.to_dict()
    today = {
        "row": row,
        "notes": row["notes"][0],
        "steps": row["steps"][0],
        "project": [*whole, *whole["positions"][0], *whole["quantities"][0]],
        "cited": CITED_KEYS,
    }
    for kind, keys in NAMES["keys"].items():
        assert expanded(keys) <= set(today[kind]), kind


@pytest.mark.parametrize(("link", "status", "values"), LINKS, ids=[each[0] for each in LINKS])
def test_a_link_gives_the_results_that_it_gave(link, status, values):
    name, _, query = link.partition("?")
    result = calc.CALCULATORS[name].run(dict(parse_qsl(query)))
    assert result.status == status
    for key, value in values.items():
        expected = value if isinstance(value, str) else pytest.approx(value, rel=1e-5)
        assert result.results[key] == expected, key
