"""Runs inside Pyodide: compiles the modules that `exercise` imports into zip files."""

import importlib
import importlib.util
import marshal
import sys
import zipfile
from pathlib import Path

_PACKAGES = Path("/packages")
# Bytecode that is never compared with its source (PEP 552).
_HEADER = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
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
            archive.writestr(zipfile.ZipInfo(name), content)


def _whole_packages(needed: Files, everything: Files) -> Files:
    """A package cannot be split over two zip files, so each has all that any of them uses."""
    tops = {name.partition("/")[0] for name in needed}
    return {name: text for name, text in everything.items() if name.partition("/")[0] in tops}


def pack() -> None:
    sys.dont_write_bytecode = True
    sys.path.append(str(_PACKAGES))
    exercise = importlib.import_module("exercise")
    exercise.without_extras()
    always, loaded = _sources(), set(sys.modules)
    extras = {}
    for name, use in exercise.EXTRAS.items():
        use()
        extras[name] = _sources()
        for module in set(sys.modules) - loaded:  # Each extra must work without the others.
            del sys.modules[module]
    everything = {name: text for files in extras.values() for name, text in files.items()}
    library = _whole_packages(always, everything)
    for name, needed in extras.items():
        files = _whole_packages(needed, everything)
        _write(f"/out/{name}.zip", {path: files[path] for path in files.keys() - library.keys()})
    for pattern in ("*.toml", "*.csv", "*.css"):
        for file in (_PACKAGES / "calc").rglob(pattern):
            if file.name != _FOR_THE_BUILD and "bundles" not in file.parts:
                library[str(file.relative_to(_PACKAGES))] = file.read_bytes()
    _write("/out/library.zip", library)
