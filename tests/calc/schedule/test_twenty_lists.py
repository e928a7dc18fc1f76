"""Lists as three kinds of office keep them. None is misread, and few need a tap."""

import tomllib
from pathlib import Path

import pytest

import calc
from tests.files import workbook
from tests.lists import CABLES, DOMES, FACADES, left_over, read, schedule

LISTS = tomllib.loads(Path(__file__).with_name("twenty.toml").read_text("utf-8"))["list"]
JOBS = {
    "domes": DOMES,
    "cables": CABLES,
    "facades": FACADES,
    "walls": (calc.greening_wall, {"qp": 0.9}),
}


def as_text(text):
    return text.encode()


def as_workbook(text):
    return workbook([line.split(";" if ";" in text else ",") for line in text.splitlines()])


@pytest.mark.parametrize("saved", [as_text, as_workbook])
@pytest.mark.parametrize("each", LISTS, ids=lambda each: each["name"])
def test_it_is_read_rightly_after_its_taps(each, saved):
    data, job, taps = saved(each["text"]), JOBS[each["job"]], each.get("taps", {})
    without = dict.fromkeys(each.get("without", ()))
    assert left_over(schedule(data, job, **without)).keys() == taps.keys()
    found = schedule(data, job, taps, **without)
    assert read(found, *each["names"]) == list(map(tuple, each["read"]))
    assert not left_over(found)
