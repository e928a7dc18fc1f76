"""The browser's runtime: Pyodide from its npm package, and a library cut to what `calc` needs."""

import gzip
import json
import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from sitegen.project import BUILD, NODE_MODULES, ROOT, digest, fingerprint, write
from sitegen.runtime import exercise

PYODIDE = NODE_MODULES / "pyodide"
_HERE = Path(__file__).parent
_INTERPRETER = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
_EXTRA_PACKAGES = ("segno", "openpyxl", "et_xmlfile")

# Pyodide sets up an event loop as it starts, at the cost of asyncio and all that this imports.
# `calc` awaits nothing, so these modules are replaced by the little that the start asks of them.
_WITHOUT_EVENT_LOOP = {
    "asyncio/__init__.py": "get_event_loop = None",
    # A memory snapshot counts on this import having been made.
    "pyodide/webloop.py": (
        "from pyodide_js._api import scheduleCallback\ndef _initialize_event_loop(): pass"
    ),
}
_REPLACED = _WITHOUT_EVENT_LOOP | {
    # No package is ever installed, and this would import zipfile, shutil and tempfile to do it.
    "pyodide/_package_loader.py": (
        "from pyodide_js import loadedPackages\n"  # A snapshot counts on this one too.
        "class Nowhere:\n    def __str__(self): return '/none'\n"
        "SITE_PACKAGES = DSO_DIR = Nowhere()\n"
        "def init_loaded_packages(): pass"
    ),
    # Imported by segno, `urllib.parse` and `html`, for functions that are never called.
    "urllib/request.py": "",
    "ipaddress.py": "",
    "html/entities.py": "html5 = None",
}


def _write_standard_library(path: Path) -> None:
    with ZipFile(PYODIDE / "python_stdlib.zip") as shipped, ZipFile(path, "w") as ours:
        for name in shipped.namelist():
            ours.writestr(name, _REPLACED[name] if name in _REPLACED else shipped.read(name))


def _package_folder(name: str) -> Path:
    spec = find_spec(name)
    assert spec and spec.origin, f"{name} is not installed"
    return Path(spec.origin).parent


def bundles() -> dict[str, bytes]:
    """Each subject's large data, as JSON: the text of each file by its name."""
    texts = {
        folder.name: {file.name: file.read_text("utf-8") for file in sorted(folder.glob("*.csv"))}
        for folder in sorted((ROOT / "calc").glob("*/bundles/*/"))
    }
    return {name: json.dumps(files, ensure_ascii=False).encode() for name, files in texts.items()}


def _packed() -> Path:
    """Build and check the libraries, unless that was already done for these sources."""
    sources = [f for top in (ROOT / "calc", _HERE) for f in top.rglob("*.*") if f.suffix != ".pyc"]
    folder = (
        BUILD / "runtime" / fingerprint([*sources, ROOT / "package-lock.json", ROOT / "uv.lock"])
    )
    if not (folder / "checked").exists():
        shutil.rmtree(folder.parent, ignore_errors=True)
        folder.mkdir(parents=True)
        _write_standard_library(folder / "standard.zip")
        for name, content in bundles().items():
            write(folder / f"{name}.json", content)
        packages = [ROOT / "calc", *map(_package_folder, _EXTRA_PACKAGES)]
        for stage in ("pack", "check"):
            subprocess.run(["node", _HERE / "pyodide.js", stage, folder, *packages], check=True)
        _compare(json.loads((folder / "answers.json").read_text()), exercise.everything())
        (folder / "checked").touch()
    return folder


def _compare(trimmed: dict[str, str], expected: dict[str, str]) -> None:
    differing = [case for case, answer in expected.items() if trimmed.get(case) != answer]
    if differing:
        case = differing[0]
        raise RuntimeError(
            f"The trimmed runtime differs from CPython in {len(differing)} cases, such as {case}:\n"
            f"{trimmed.get(case)}\n{expected[case]}"
        )


def install(sources: Path) -> dict[str, Any]:
    """Put the runtime among the site's sources, and say where each file is and how large."""
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_text())
    packed = _packed()
    interpreter = f"runtime/pyodide-{fingerprint(PYODIDE / name for name in _INTERPRETER)}"
    files = {
        name: ((PYODIDE / name).read_bytes(), f"{interpreter}/{name}") for name in _INTERPRETER
    }
    for name in ("library", *exercise.EXTRAS):
        # Compressed whole, a zip file is smaller, and no import has to inflate it. The worker
        # does that once. With the ending .gz, some hosts would get in between.
        file = packed / f"{name}.zip"
        files[name] = (
            gzip.compress(file.read_bytes(), mtime=0),
            f"runtime/{name}-{fingerprint([file])}.bin",
        )
    for name, content in bundles().items():
        files[name] = gzip.compress(content, mtime=0), f"runtime/{name}-{digest([content])}.bin"
    for content, address in files.values():
        write(sources / address, content)
    return {
        "needs": exercise.NEEDS,
        "lock": {"info": lock["info"], "packages": {}},
        "files": {
            name: {"path": path, "size": len(content)} for name, (content, path) in files.items()
        },
    }
