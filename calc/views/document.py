"""A report, before it is HTML or plain text: a list of sections, each made of a few kinds of part.

Everything here is worded, and nothing is marked up or escaped.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc.core.check.sheet import Step
from calc.core.declaration import Figure
from calc.core.present.result import Result


class Heading(NamedTuple):
    """What a report says beyond its calculations."""

    site: str | None = None
    project: str = ""
    position: str = ""
    author: str = ""
    checker: str = ""


@dataclass
class Title:
    """A title block, with a line to sign under each of its `signers`."""

    text: str
    details: Sequence[str]
    signers: Sequence[str]
    running: str  # at the head of each page
    code: str = ""  # a link, for a QR code


@dataclass
class Value:
    """A labelled value. One that is a `result` also has its `raw` value, for programs."""

    label: str
    shown: str
    symbol: str = ""
    remark: str = ""
    result: str = ""
    raw: str = ""
    kind: str = ""
    link: str = ""


class Clause(NamedTuple):
    """A piece of a headline: a part with its status, a whole verdict, or a `caveat`."""

    status: str
    text: str


@dataclass
class Verdict:
    """It is green throughout only if it passes, and is `whole`."""

    verdict: str
    clauses: Sequence[Clause]
    figures: Sequence[Value] = ()
    whole: bool = True
    beside: str = ""  # what a printed table says or, on its basis, what the real job gives

    @property
    def text(self) -> str:
        return " · ".join(clause.text for clause in self.clauses)

    @property
    def status(self) -> str:
        return "ok" if self.verdict in ("passes", "computed") else self.verdict


@dataclass
class Values:
    values: Sequence[Value]
    caption: str = ""


@dataclass
class Grid:
    """A table: labels over its columns, and the cells of each row by that row's head.

    One with `units` has too many columns for labels, and has their symbols and units as its head.
    """

    caption: str
    corner: str
    columns: Sequence[Value]
    rows: Mapping[str, Sequence[Value]]
    result: str = ""
    raw: str = ""
    units: Sequence[str] = ()

    def kinds(self, column: int) -> list[str]:
        """The kinds of number in a column."""
        cells = (row[column] for row in self.rows.values())
        return list(dict.fromkeys(cell.kind for cell in cells if cell.kind and cell.shown))


@dataclass
class Bullets:
    texts: Sequence[str]
    links: Sequence[str] = ()


@dataclass
class Reference:
    """A line that leads to another calculation."""

    lead: str
    title: str
    link: str
    details: str


@dataclass
class Figures:
    figures: Sequence[Figure]


@dataclass
class Steps:
    """Each with the result that it is a step of. They are typeset for the medium.

    They list their own sources, unless a document has numbered all of its `sources` elsewhere.
    """

    steps: Sequence[tuple[Step, Result]]
    sources: Sequence[str] = ()


@dataclass
class Legend:
    """What symbols stand for."""

    lead: str
    values: Sequence[Value]


@dataclass
class QrCode:
    """A link by its title and, for paper, as a QR code."""

    title: str
    link: str


@dataclass
class Entry:
    """One of many calculations, in brief."""

    title: str
    label: str
    verdict: Verdict
    link: str = ""
    inputs: str = ""
    remarks: str = ""


@dataclass
class Entries:
    lead: str
    entries: Sequence[Entry]


@dataclass
class Imprint:
    text: str
    link: str = ""


@dataclass
class Fold:
    """On a page, it opens and closes the sections that follow. Paper has them all."""

    name: str
    title: str


@dataclass
class Section:
    """Parts under a title or, without one, just kept together. A page hides those for `paper`.

    A chapter has an `anchor`. In print it lies on a named `page`, which begins where it has a
    `running` head.
    """

    name: str
    title: str
    parts: Sequence["Part"]
    paper: bool = False
    anchor: str = ""
    page: str = ""
    running: str = ""


def bulleted(name: str, title: str, texts: Iterable[str], *, paper: bool = False) -> Section:
    return Section(name, title, [Bullets(list(texts))], paper)


Part = (
    Section
    | Title
    | Verdict
    | Values
    | Grid
    | Bullets
    | Reference
    | Figures
    | Steps
    | Legend
    | QrCode
    | Entries
    | Imprint
    | Fold
)
