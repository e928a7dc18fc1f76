"""Large data, in `<package>/bundles/<name>/`. A browser fetches a bundle only on demand."""

import sys

from calc.core.resources import read_text

# In the browser: the files of each bundle that has arrived, or None for one that cannot be had now.
SUPPLIED: dict[str, dict[str, str] | None] = {}


class Wanted(Exception):
    """The browser has to fetch this bundle, and then ask again."""


class Unavailable(Exception):
    """The bundle cannot be had."""


def failures() -> tuple[str, ...]:
    return tuple(name for name, files in SUPPLIED.items() if files is None)


def forget_failures() -> None:
    """So that the next request tries to fetch them again."""
    for bundle in failures():
        del SUPPLIED[bundle]


def read_bundled(package: str, bundle: str, name: str) -> str:
    if bundle in SUPPLIED:
        files = SUPPLIED[bundle]
        if files is None:
            raise Unavailable(bundle)
        return files[name]
    try:
        return read_text(package, f"bundles/{bundle}/{name}")
    except OSError:
        raise (Wanted if sys.platform == "emscripten" else Unavailable)(bundle) from None
