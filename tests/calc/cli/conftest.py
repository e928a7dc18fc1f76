import shlex
from pathlib import Path

import pytest

from calc.cli import main
from tests.files import CLEAN


@pytest.fixture
def windbook(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_text(CLEAN)

    def run(line):
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
