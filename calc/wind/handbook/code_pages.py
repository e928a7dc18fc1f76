"""What a wind code brings to the site. Its folder says so in its `pages.py`, as `PAGES`."""

from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from typing import NamedTuple

from calc.views.subject import Check
from calc.views.tables import Table
from calc.wind.codes import CODES


class CodePages(NamedTuple):
    """Its texts are in the folder's `pages.toml`."""

    open_country: Mapping[str, object]  # its inputs for that, in its zone nearest to 25 m/s
    checks: Sequence[Check]
    pages: Sequence[str] = ()  # of prose, such as "tables/wind-zones-…"
    tables: Mapping[str, Callable[[str], Table]] = {}


def all_pages() -> dict[str, CodePages]:
    """By the name of each code's calculator."""
    return {
        name: import_module(f"{code.calculator.texts.package}.pages").PAGES
        for name, code in CODES.items()
    }
