"""What was released keeps working. Only a corrected result may change a line in these lists."""

import json
from importlib import import_module
from urllib.parse import parse_qsl

import pytest

import calc
from calc.views.chart import Chart
from calc.views.drawing import Drawing
from tests.released.names import program_names, released, site_names
from tests.released.panels import panel_weight


def compare(listed, today):
    assert not listed - today, "These were released, and must keep working."
    assert not today - listed, "These are new. Add them with: make released"


@pytest.mark.usefixtures("site")
@pytest.mark.parametrize("folder", ["", "de", "fr"])
def test_pages_anchors_and_downloads(folder):
    compare(released("site"), site_names(folder))


def test_inputs_results_flags_and_keys():
    compare(released("program"), program_names())


def test_links_give_the_results_that_they_gave():
    lines = released("link")
    assert len(lines) >= len(calc.CALCULATORS)
    for link, status, values in map(json.loads, lines):
        name, _, query = link.partition("?")
        result = calc.CALCULATORS[name].run(dict(parse_qsl(query)))
        assert result.status == status, link
        for key, value in values.items():
            expected = value if isinstance(value, str) else pytest.approx(value, rel=1e-5)
            assert result.results[key] == expected, (link, key)


def test_a_subject_written_for_the_first_release_runs():
    assert "G = g·A = 0,3·2 = 0,6 kN" in panel_weight(weight="0,3", area=2).to_text("de")
    assert import_module("calc.core.drawing").Drawing is Drawing
    assert import_module("calc.core.chart").Chart is Chart
