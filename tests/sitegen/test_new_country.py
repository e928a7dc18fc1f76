"""The manual's country is one folder. Its made-up pressure is 2·qb at 10 m."""

import json

import pytest

from tests.trial import checkout


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    folder = checkout.copy(tmp_path_factory.mktemp("country"))
    before = contents(folder)
    checkout.follow_the_manual(folder, "adding-a-country")
    changed = {name for name, content in contents(folder).items() if before.get(name) != content}
    return folder, changed


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def windbook(trial, *arguments):
    done = checkout.python(trial[0], "-m", "calc", *arguments, "--json")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_it_changes_nothing_but_its_folder_and_its_prose(trial):
    outside = {name for name in trial[1] if not name.startswith("calc/wind/codes/xr/")}
    assert outside == {f"docs/{lang}/calculators/pressure-xr.md" for lang in ("en", "de", "fr")}


@pytest.mark.parametrize(
    ("typed", "qp"), [("Strelsau", 0.9), ("R-1020 Strelsau", 0.9), ("Mkt. Zenda, Burg", 0.78)]
)
def test_its_town_gives_the_pressure(trial, typed, qp):
    answer = windbook(trial, "pressure-xr", "--place", typed, "--height", "10")
    assert answer["results"]["qp"] == pytest.approx(qp)


def test_other_calculators_take_it(trial):
    job = "--load-class=3 --diameter=6 --length=3 --wall-zone=corner --qp=0.9 --lang=de"
    carried = "--qp-from=pressure-xr?place=1010&height=10"
    cable = windbook(trial, "greening-cable", *job.split(), carried)
    assert "Strelsau: 0,45 kN/m²." in [note["text"] for note in cable["notes"]]
    direct = windbook(trial, "wind-force", "--place=Strelsau", "--height=10", "--cpe=1", "--area=1")
    assert (direct["inputs"]["country"], direct["results"]["qp"]) == ("xr", pytest.approx(0.9))
    walls = windbook(trial, "wall-zones", "--width=9", "--depth=9", "--height=9", "--country=xr")
    assert walls["results"]["cpe_a"] == -1.4
