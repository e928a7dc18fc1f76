"""Runs inside Pyodide: compiles the modules that `exercise` imports into zip files."""

import importlib
import importlib.util
import json
import marshal
import sys
import tomllib
import zipfile
from pathlib import Path

_PACKAGES = Path("/packages")
# Bytecode that is never compared with its source (PEP 552).
_HEADER = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
_RESOURCES = ("*.toml", "*.csv", "*.css")
_FOR_THE_BUILD = "pages.toml"

Files = dict[str, bytes]


def _sources() -> Files:
    """The source of every module loaded so far, by its path in a library."""
    standard = next(entry for entry in sys.path if entry.endswith(".zip"))
    sources = {}
    with zipfile.ZipFile(standard) as archive:
        for module in list(sys.modules.values()):
            file = getattr(module, "__file__", None) or ""
            if file.startswith(f"{_PACKAGES}/"):
                sources[file.removeprefix(f"{_PACKAGES}/")] = Path(file).read_bytes()
            elif (
                file.startswith(standard) and module.__spec__ and module.__spec__.origin != "frozen"
            ):
                name = file.removeprefix(f"{standard}/")
                sources[name] = archive.read(name)
    return sources


def _write(path: str, files: Files) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in sorted(files.items()):
            if name.endswith(".py"):
                code = compile(content, name, "exec", dont_inherit=True, optimize=2)
                name, content = f"{name}c", _HEADER + marshal.dumps(code)
            elif name.endswith(".toml"):
                table = tomllib.loads(content.decode())
                name, content = f"{name}.json", json.dumps(table, ensure_ascii=False).encode()
            archive.writestr(zipfile.ZipInfo(name), content)


def _with_resources(sources: Files) -> Files:
    """A package's texts and tables are read from the zip file that holds its `__init__.py`."""
    files = dict(sources)
    for file in (f for kind in _RESOURCES for f in (_PACKAGES / "calc").rglob(kind)):
        package = next(each for each in file.parents if (each / "__init__.py").exists())
        is_here = f"{package.relative_to(_PACKAGES)}/__init__.py" in sources
        if is_here and file.name != _FOR_THE_BUILD and "bundles" not in file.parts:
            files[str(file.relative_to(_PACKAGES))] = file.read_bytes()
    return files


def pack() -> None:
    sys.dont_write_bytecode = True
    sys.path.append(str(_PACKAGES))
    exercise = importlib.import_module("exercise")
    exercise.without_extras()
    index = json.dumps(importlib.import_module("calc.web.on_demand").index()).encode()
    _write("/out/library.zip", _with_resources(_sources()) | {"calc/web/on_demand.json": index})
    for name, use in exercise.EXTRAS.items():
        before, loaded = _sources(), set(sys.modules)
        use()
        added = {path: text for path, text in _sources().items() if path not in before}
        _write(f"/out/{name}.zip", _with_resources(added))
        if name not in exercise.NEEDS.values():  # The others must work without it.
            for module in set(sys.modules) - loaded:
                _forget(module)


def _forget(name: str) -> None:
    package, _, own = name.rpartition(".")
    if getattr(sys.modules.get(package), own, None) is sys.modules.pop(name):
        delattr(sys.modules[package], own)
