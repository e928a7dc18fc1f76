"""The browser's runtime: Pyodide from its npm package, and a library cut to what `calc` needs."""

import gzip
import json
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from calc import CALCULATORS
from sitegen.project import BUILD, NODE_MODULES, ROOT, WEB, digest, fingerprint, write
from sitegen.runtime import exercise

PYODIDE = NODE_MODULES / "pyodide"
_HERE = Path(__file__).parent
_INTERPRETER = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
EXTRA_PACKAGES = ("charset_normalizer", "segno", "openpyxl", "et_xmlfile")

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
    # `traceback` imports it at every start, and it is slow to build its colours.
    "_colorize.py": (
        "class Plain:\n"
        "    def __getattr__(self, name): return self if name == 'traceback' else ''\n"
        "def get_theme(**_): return Plain()\ndef can_colorize(**_): return False"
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
    """Each large set of data, as JSON: the text of each file by its name, and a lookup's rules."""
    rules = {each.bundle: each.rules for c in CALCULATORS.values() for each in c.lookups}
    contents = {
        folder.name: {file.name: file.read_text("utf-8") for file in sorted(folder.glob("*.csv"))}
        | {"rules": rules.get(folder.name)}
        for folder in sorted((ROOT / "calc").glob("**/bundles/*/"))
    }
    return {name: json.dumps(each, ensure_ascii=False).encode() for name, each in contents.items()}


def _folder() -> Path:
    """Where the libraries for these very sources are."""
    sources = [f for top in (ROOT / "calc", _HERE) for f in top.rglob("*.*") if f.suffix != ".pyc"]
    sources += [WEB / "workers/split.js", ROOT / "package-lock.json", ROOT / "uv.lock"]
    return BUILD / "runtime" / fingerprint(sources)


def _in_pyodide(stage: str, folder: Path) -> list[str | Path]:
    packages = [ROOT / "calc", *map(_package_folder, EXTRA_PACKAGES)]
    return ["node", _HERE / "pyodide.js", stage, folder, *packages]


@contextmanager
def packing() -> Iterator[None]:
    """Pack the libraries while the caller works, unless that was done for these sources."""
    folder = _folder()
    if (folder / "packed").exists():
        yield
        return
    shutil.rmtree(folder.parent, ignore_errors=True)
    folder.mkdir(parents=True)
    _write_standard_library(folder / "standard.zip")
    for name, content in bundles().items():
        write(folder / f"{name}.json", content)
    with subprocess.Popen(_in_pyodide("pack", folder)) as packer:
        try:
            yield
        except BaseException:
            packer.kill()
            raise
    if packer.returncode:
        raise SystemExit("The runtime could not be packed.")
    (folder / "packed").touch()


def split() -> None:
    """Part the interpreter, if Binaryen is at hand. The parts are kept only if they prove right."""
    folder = _folder()
    if (folder / "split").exists():
        return
    if not shutil.which("wasm-split"):
        print("Binaryen's wasm-split is not on the PATH, so the site has the whole interpreter.")
        return
    (folder / "answers.json").unlink(missing_ok=True)
    subprocess.run(_in_pyodide("split", folder), check=True)
    if cases := differences():
        (folder / "first.wasm").unlink()
        (folder / "answers.json").unlink()
        raise SystemExit(f"The split runtime differs from CPython, as in: {cases[0]}")
    (folder / "split").touch()


def differences() -> list[str]:
    """The cases in which the runtime does not give CPython's answer from its first part alone."""
    answers = _folder() / "answers.json"
    if answers.exists():
        expected = exercise.everything()
    else:
        with subprocess.Popen(_in_pyodide("check", answers.parent)):
            expected = exercise.everything()
    checked = json.loads(answers.read_text())
    wrong = [case for case, answer in expected.items() if checked["answers"].get(case) != answer]
    return wrong + ["a call into the interpreter's rest"] * checked["is_cold"]


def _interpreter(packed: Path) -> dict[str, Path]:
    files = {name: PYODIDE / name for name in _INTERPRETER}
    if (packed / "split").exists():
        files |= {f"pyodide.asm.{kind}": packed / f"first.{kind}" for kind in ("wasm", "mjs")}
        files["rest.wasm"] = packed / "rest.wasm"
    return files


def install(sources: Path) -> dict[str, Any]:
    """Put the runtime among the site's sources, and say where each file is and how large."""
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_text())
    packed = _folder()
    parts = _interpreter(packed)
    folder = f"runtime/pyodide-{digest(each.read_bytes() for each in parts.values())}"
    files = {name: (file.read_bytes(), f"{folder}/{name}") for name, file in parts.items()}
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
