"""A copy of the project, to add subjects to."""

import os
import re
import shutil
import subprocess
import sys

from calc.core.texts import LANGUAGES
from calc.core.version import VERSION
from sitegen.project import DOCS, NODE_MODULES, ROOT

ADDRESS = "https://example.org/windbook/"
_FILES = (
    "build_tables.py",
    "mkdocs.yml",
    "package.json",
    "package-lock.json",
    "uv.lock",
    "LICENSE",
)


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
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")


def follow_the_manual(folder, page="adding-a-calculator"):
    manual = (DOCS / f"manual/{page}.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)```", manual, re.M | re.S):
        write(folder, path, text)


def add_shelves(folder):
    shutil.copytree(ROOT / "tests/trial/shelves", folder / "calc/shelves")
    write(folder, "docs/en/calculators/rack.md", "Each shelf is a row.")


def python(folder, *arguments):
    """Without Binaryen, so this build is the one with the whole interpreter."""
    path = [each for each in os.get_exec_path() if not shutil.which("wasm-split", path=each)]
    env = {"PYTHONPATH": str(folder), "WINDBOOK_SITE": ADDRESS, "PATH": os.pathsep.join(path)}
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=folder,
        env=os.environ | env,
        capture_output=True,
        encoding="utf-8",
    )


def build_later_release(folder):
    follow_the_manual(copy(folder))
    follow_the_manual(folder, "adding-a-country")
    add_shelves(folder)
    edit(folder / "calc/core/version.py", VERSION, "99.0")
    edit(folder / "calc/wind/force.py", "return w_e * A", "return 2 * w_e * A")
    for step in (["build_tables.py"], ["-m", "mkdocs", "build", "-s"], ["-m", "sitegen.finish"]):
        done = python(folder, *step)
        assert done.returncode == 0, done.stderr
