"""The package, installed outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

import calc
from sitegen.project import ROOT
from tests.files import workbook

UV = ROOT / ".tools/bin/uv"


def run(*command, cwd, check=True):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert not (check and done.returncode), done.stderr
    return done


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    if request.param == "wheel":
        run(UV, "build", "--out-dir", folder, ROOT, cwd=folder)  # by way of the source archive
        (source,) = folder.glob("*.whl")
    else:
        # A repository of the work tree as it stands, so that uncommitted changes are tested too.
        repository = folder / "repository"
        shutil.copytree(ROOT / "calc", repository / "calc")
        for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
            shutil.copy(ROOT / name, repository)
        for command in ("init", "add .", "-c user.name=t -c user.email=t@example.org commit -m t"):
            run("git", *command.split(), cwd=repository)
        source = f"git+{repository.as_uri()}"
    run(UV, "venv", "--python", sys.executable, "env", cwd=folder)
    run(UV, "pip", "install", "--python", "env", source, cwd=folder)
    return folder


def test_it_brings_its_data_and_texts_and_only_two_packages(installed):
    packages = run(UV, "pip", "list", "--python", "env", "--format", "json", cwd=installed).stdout
    versions = {package["name"]: package["version"] for package in json.loads(packages)}
    assert set(versions) == {"charset-normalizer", "segno", "windbook"}
    assert versions["windbook"] == calc.__version__
    job = "rooflight-fixing --width 120 --length 150 --zone 2 --height 8 --substrate timber"
    out = run("env/bin/windbook", *job.split(), "--lang=fr", "--html=a.html", cwd=installed).stdout
    assert "vis pour aggloméré" in out
    report = (installed / "a.html").read_text(encoding="utf-8")
    assert "@page" in report
    assert 'class="wb-qr"' in report


def test_it_brings_the_places_with_their_credits(installed):
    out = run("env/bin/windbook", "pressure-de", "--place=Köln", "--height=9", cwd=installed).stdout
    assert "Köln: wind zone 1" in out
    (credits,) = installed.glob("env/lib/*/site-packages/calc/wind/codes/de/bundles/CREDITS.md")
    assert "OpenStreetMap" in credits.read_text(encoding="utf-8")


def test_a_new_workbook_asks_for_the_extra(installed):
    (installed / "a.xlsx").write_bytes(workbook([["speed"], [25]]))
    command = ["env/bin/windbook", "schedule", "wind-speed", "a.xlsx", "--output"]
    run(*command, "b.xlsx", cwd=installed)
    run(*command, "a.csv", cwd=installed)
    done = run(*command[:3], "a.csv", "--output", "c.xlsx", cwd=installed, check=False)
    assert done.returncode == 2
    assert "openpyxl" in done.stderr


def test_mypy_knows_keywords_and_results(installed):
    lines = ["import calc"]
    for calculator in calc.CALCULATORS.values():
        keywords = ", ".join(f"{name}={value!r}" for name, value in calculator.example.items())
        lines.append(f"print(calc.{calculator.__name__}({keywords}).{calculator.main[0]})")
    lines += [
        "calc.wind_force(qp=1, cpe=1, area=1, gama_q=1)",
        "calc.wind_force(qp=1, cpe=1, area=1).forse",
        "calc.wind_force(qp=1, cpe=1)",
    ]
    (installed / "use.py").write_text("\n".join(lines))
    mypy = [sys.executable, "-m", "mypy", "--strict", "--python-executable", "env/bin/python"]
    out = run(*mypy, "use.py", cwd=installed, check=False).stdout
    errors = [line for line in out.splitlines() if ": error:" in line]
    assert len(errors) == 3, out
    for error, name in zip(errors, ("gama_q", "forse", "area"), strict=True):
        assert name in error
