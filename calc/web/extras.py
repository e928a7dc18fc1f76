"""Zip files of modules that the browser loads on demand. They may add to a package that it has."""

import sys
from importlib.machinery import ModuleSpec, PathFinder


class _Archive:
    def __init__(self, path: str) -> None:
        self._path = path

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return PathFinder.find_spec(name, ["/".join([self._path, *name.split(".")[:-1]])])


def add(path: str) -> None:
    sys.meta_path.append(_Archive(path))
