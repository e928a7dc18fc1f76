"""The fasteners that FVLR-Richtlinie 03 (January 2010) lists. It gives no resistances."""

from itertools import groupby
from typing import NamedTuple

from calc.core.check.formula import Source
from calc.core.resources import read_table
from calc.core.texts import Texts, Words

TEXTS = Texts(__package__)
# By the rooflight that they are for: a dome, or a continuous one.
ANNEXES = {"dome": Source("fvlr_annex_3", "printed"), "band": Source("fvlr_annex_4", "printed")}


class Component(NamedTuple):
    designation: str
    supplier: str
    approval: str

    def in_words(self, words: Words) -> str:
        origin = ", ".join(_term(each, words) for each in (self.supplier, self.approval) if each)
        return f"{_term(self.designation, words)} ({origin})"


class System(NamedTuple):
    """Fasteners that are used together."""

    product: str
    substrate: str
    number: int
    condition: str
    parts: list[Component]
    source: Source

    def in_words(self, words: Words, joint: str = " + ") -> str:
        parts, condition = joint.join(each.in_words(words) for each in self.parts), self.condition
        return words.pair(_term(condition, words), parts) if condition else parts


def _term(printed: str, words: Words) -> str:
    """A cell in the reader's language. Makers' names and approval numbers stay as they are."""
    return words(f"fastener.{printed}") if f"fastener.{printed}" in words else printed


def _system(rows: list[dict[str, str]]) -> System:
    product, substrate, number = _key(rows[0])
    parts = [Component(*(row[name] for name in Component._fields)) for row in rows]
    return System(product, substrate, number, rows[0]["condition"], parts, ANNEXES[product])


def _key(row: dict[str, str]) -> tuple[str, str, int]:
    return row["product"], row["substrate"], int(row["system"])


SYSTEMS = [_system(list(rows)) for _, rows in groupby(read_table(__package__, "screws.csv"), _key)]
SUBSTRATES = tuple(dict.fromkeys(system.substrate for system in SYSTEMS))
