"""The notices of all that the site and the package pass on. A missing one fails the build."""

import json
import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import distribution, packages_distributions
from pathlib import Path
from typing import NamedTuple

from sitegen.project import NODE_MODULES, ROOT, SOURCES, write
from sitegen.runtime import EXTRA_PACKAGES, PYODIDE

ADDRESS = "assets/notices.txt"
_NOTICE = re.compile(r"(LICEN[CS]E|COPYING|NOTICE)(?!.*\.(svg|js|py)$)")
_ONLY_BUILDS = ("esbuild",)  # Nothing of it is in what it writes.
# Its package has no notice. The MPL asks that its users be told of the licence and the source.
_PYODIDE = """\
Pyodide is under the Mozilla Public License 2.0, https://mozilla.org/MPL/2.0/. Its source is at
https://github.com/pyodide/pyodide, under the tag {version}. Our build may drop unused exports and
split its interpreter, and replaces a few of its modules. The source of those changes is Windbook's
sitegen/runtime. The interpreter holds Emscripten's runtime with musl, and the libraries that
CPython builds in. Their notices are at https://github.com/emscripten-core/emscripten, in the file
LICENSE, and at https://docs.python.org/3/license.html.
"""


class Notice(NamedTuple):
    title: str
    texts: list[str]


def _read(files: Iterable[Path]) -> list[str]:
    return [each.read_text("utf-8") for each in sorted(files) if each.is_file()]


def _of_python(package: str) -> Notice:
    own = distribution(packages_distributions()[package][0])
    files = (f for f in own.files or () if ".dist-info" in f.parts[0] and _NOTICE.match(f.name))
    return Notice(f"{own.name} {own.version}", _read(Path(each.locate()) for each in files))


def _of_node(name: str) -> Notice:
    folder = NODE_MODULES / name
    version = json.loads((folder / "package.json").read_text("utf-8"))["version"]
    if folder == PYODIDE:
        return Notice(f"{name} {version}", [_PYODIDE.format(version=version)])
    found = [each for each in folder.iterdir() if _NOTICE.match(each.name)]
    return Notice(f"{name} {version}", _read([*found, *(f for d in found for f in d.glob("*"))]))


def gathered() -> Iterator[Notice]:
    """The lists are those that the build packs from, so a new package is among them."""
    yield Notice("Windbook", _read([ROOT / "LICENSE"]))
    for folder in sorted((ROOT / "calc").glob("**/bundles/")):
        yield Notice(f"The data in {folder.relative_to(ROOT)}", _read([folder / "CREDITS.md"]))
    shipped = json.loads((ROOT / "package.json").read_text("utf-8"))["dependencies"]
    yield from (_of_node(name) for name in shipped if name not in _ONLY_BUILDS)
    homes = {sysconfig.get_path("stdlib"), sys.base_prefix}  # The second is that of Windows.
    yield Notice("CPython", _read(Path(each, "LICENSE.txt") for each in homes))
    yield from map(_of_python, (*EXTRA_PACKAGES, "material"))
    icons = distribution("mkdocs-material").locate_file("material/templates/.icons/material")
    yield Notice("Material Design Icons", _read([Path(str(icons), "LICENSE")]))


def write_notices() -> None:
    notices = list(gathered())
    if missing := [each.title for each in notices if not any(map(str.strip, each.texts))]:
        raise SystemExit(f"No licence or credit was found for: {', '.join(missing)}.")
    blocks = (f"{title}\n{'=' * len(title)}\n\n" + "\n".join(texts) for title, texts in notices)
    # With the mark, a browser reads it as UTF-8 whatever the host says.
    write(SOURCES / ADDRESS, "\ufeff" + "\n\n".join(blocks))
