"""Files that ship beside the code. They open from a folder and from the browser's zip alike."""

import csv
import json
import pkgutil
from typing import Any


def read_text(package: str, name: str) -> str:
    data = pkgutil.get_data(package, name)
    if data is None:
        raise FileNotFoundError(f"{package} has no {name}")
    return data.decode("utf-8")


def read_toml(package: str, name: str) -> Any:
    """The browser's library has it as JSON, which is read many times faster."""
    try:
        return json.loads(read_text(package, f"{name}.json"))
    except OSError:
        import tomllib

        return tomllib.loads(read_text(package, name))


def read_table(package: str, name: str) -> list[dict[str, str]]:
    """A printed table's rows. Cells stay text, so that they can be shown exactly as printed."""
    return list(csv.DictReader(read_text(package, name).splitlines()))
