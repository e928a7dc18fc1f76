"""A tender before it has a format. Everything here is worded, and nothing is marked up."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.core.texts import Words


class Block(NamedTuple):
    """A paragraph, and the points of a list under it."""

    text: str
    points: Sequence[str] = ()


class TenderItem(NamedTuple):
    """An item. It is counted in pieces unless it has a `unit`."""

    number: str  # within its trade
    short: str
    long: Sequence[Block]
    quantity: float
    unit: str


class Trade(NamedTuple):
    number: str
    title: str
    entries: Sequence[TenderItem]

    def number_of(self, entry: TenderItem) -> str:
        return f"{self.number}.{entry.number}"


class Tender(NamedTuple):
    words: Words  # of its language
    title: str
    project: str
    currency: str
    remarks: Mapping[str, Sequence[Block]]  # the preliminary ones, by title; they are not priced
    trades: Sequence[Trade]
    links: Mapping[str, str]  # the address of each position's calculation, by its title
    imprint: str


def lines(blocks: Sequence[Block]) -> list[str]:
    """A line break in a user's text must not pass for a line of ours."""
    texts = (text for each in blocks for text in (each.text, *(f"- {p}" for p in each.points)))
    return [" ".join(text.splitlines()) for text in texts if text]
