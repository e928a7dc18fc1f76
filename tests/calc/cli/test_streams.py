"""The command in a real shell, whose streams and folders may fail."""

import os
import subprocess
import sys

import pytest

from sitegen.project import ROOT
from tests.files import CLEAN

SUCTION = "wind-force --qp 0.8 --cpe -1.2 --area 1.8"


@pytest.fixture
def shell(tmp_path):
    (tmp_path / "in.csv").write_text(CLEAN + "c,0.9,3,6,5\n" * 300)

    def run(line, before=""):
        done = subprocess.run(
            ["bash", "-c", f"{before} {sys.executable} -B -m calc {line}"],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(ROOT)},
            capture_output=True,
        )
        return done.returncode, done.stdout, done.stderr.decode()

    return run


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "ascii"])
def test_the_output_is_utf8_whatever_the_console_says(shell, encoding):
    assert "Fw,d = γQ·Fw" in shell(SUCTION, f"PYTHONIOENCODING={encoding}")[1].decode()


@pytest.mark.parametrize(
    ("line", "before", "cause"),
    [
        (f"{SUCTION} >/dev/full", "", "standard output: The disk is full"),
        ("--help >/dev/full", "", "standard output: The disk is full"),
        ("schedule greening-cable in.csv >/dev/full", "", "The disk is full"),
        (f"{SUCTION} >&-", "", "standard output: It is closed"),
        ("template wind-force >&-", "", "It is closed"),
        ("schedule wind-force - <&-", "", "Cannot read -"),
        ("schedule greening-cable in.csv --output o.xlsx", "ulimit -f 1;", "temporary folder"),
        (
            "schedule greening-cable in.csv --output o.xlsx",
            "ulimit -f 1; env -u OPENPYXL_LXML",  # as where lxml is installed
            "temporary folder",
        ),
        (f"{SUCTION} --html a.html --project $'S\\xfcd'", "", "--project holds characters"),
        (f"{SUCTION} --gamma-q $'\\xfc'", "", "(gamma_q): “?” is not a number"),
        (f"{SUCTION} --qp-from $'pressure-de?zone=\\xfc'", "", "(qp_from)"),
    ],
)
def test_a_failure_is_a_message(shell, line, before, cause):
    status, _, err = shell(line, before)
    assert (status, err.count("windbook:")) == (2, 1)
    assert cause in err
    assert "Traceback" not in err
    assert "Exception" not in err


def test_without_standard_error_the_data_stay_clean(shell):
    status, out, _ = shell("schedule greening-cable in.csv 2>&-")
    assert (status, len(out.splitlines())) == (0, 303)


def test_a_doubtful_number_is_warned_of_beside_the_json(shell):
    status, _, err = shell("wind-force --qp 1 --cpe 1 --area 1.200 --json")
    assert status == 0
    assert "If 1200 is meant" in err
