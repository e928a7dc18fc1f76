"""A copy of the project, to add subjects to."""

import os
import re
import shutil
import subprocess
import sys

from calc.core.texts import LANGUAGES
from sitegen.project import DOCS, NODE_MODULES, ROOT

ADDRESS = "https://example.org/windbook/"
_FILES = ("build_tables.py", "mkdocs.yml", "package.json", "package-lock.json", "uv.lock")


def copy(folder):
    for name in ("calc", "docs", "sitegen", "web"):
        shutil.copytree(ROOT / name, folder / name)
    for name in _FILES:
        shutil.copy(ROOT / name, folder)
    (folder / "node_modules").symlink_to(NODE_MODULES)
    return folder


def write(folder, path, text):
    """English prose stands in for its translations."""
    for name in {path.replace("docs/en/", f"docs/{lang}/") for lang in LANGUAGES}:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")


def follow_the_manual(folder):
    manual = (DOCS / "manual/adding-a-calculator.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)```", manual, re.M | re.S):
        write(folder, path, text)


def add_shelves(folder):
    shutil.copytree(ROOT / "tests/trial/shelves", folder / "calc/shelves")
    write(folder, "docs/en/calculators/rack.md", "Each shelf is a row.")


def python(folder, *arguments):
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder), "WINDBOOK_SITE": ADDRESS},
        capture_output=True,
        encoding="utf-8",
    )
