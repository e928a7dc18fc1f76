"""A value that a position was given for the project's town, such as its snow, when that changes."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core.resolve.fields import is_blank
from calc.project import entries
from calc.project.entries import Refused

KEY = "given_for"


def _of_the_place(entry: Any) -> dict[str, Any]:
    """Its own wind is held against the site's instead, and its own town does not change."""
    with suppress(Refused):
        calculator, own = entries.parts(entry)
        names = {name for name, item in calculator.fields.items() if "place" in item.given_for}
        for each in calculator.lookups if calculator.from_project.site else ():
            names |= {each.fills, *each.asks}
        if is_blank(own.get("place")):
            return {n: v for n, v in own.items() if n in names and not is_blank(v)}
    return {}


def left_over(entry: Any, site: Mapping[str, Any]) -> list[str]:
    """The inputs that still have the value which they had in another town."""
    record = entry.get(KEY) if isinstance(entry, dict) else None
    if not isinstance(record, dict) or record.get("place") == site.get("place"):
        return []
    then = record["inputs"] if isinstance(record.get("inputs"), dict) else {}
    return [name for name, value in _of_the_place(entry).items() if value == then.get(name)]


def remember(entry: Any, site: Mapping[str, Any]) -> None:
    """Before the site changes."""
    if (inputs := _of_the_place(entry)) and not left_over(entry, site):
        entry[KEY] = {"place": site.get("place"), "inputs": inputs}
