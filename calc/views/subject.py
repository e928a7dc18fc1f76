"""What a subject brings to the site, beyond its calculators. It says so in its `pages.py`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.declaration import Figure
from calc.core.present.result import Result
from calc.core.texts import Texts, Words
from calc.views.tables import Table, page_texts

TOLERANCE = 0.01


class Check(NamedTuple):
    """A value that others published, or our own arithmetic, to check a calculator against."""

    origin: str  # the text `origin.<origin>`
    result: Result
    name: str
    expected: float

    @property
    def deviation(self) -> float:
        return float(self.result.value(self.name)) / self.expected - 1

    @property
    def agrees(self) -> bool:
        return abs(self.deviation) <= TOLERANCE


class Finding(NamedTuple):
    """A line on the verification page. It may link a `case` to its `page`, and go on after it."""

    lead: str
    case: str = ""
    page: str = ""
    rest: str = ""


class Findings(NamedTuple):
    """How well a model meets a printed table."""

    summary: Sequence[Finding]
    figure: Figure | None = None
    exceptions: Mapping[str, Sequence[Finding]] = {}  # by their heading


def position(id: str, quantity: int, calculator: AnyCalculator, **inputs: object) -> dict[str, Any]:
    """One of an example project's."""
    return {"id": id, "quantity": quantity, "calculator": calculator.name, "inputs": inputs}


@dataclass(eq=False)
class Subject:
    """Its calculators and its `pages` of prose stand in the menu in this order.

    Subjects with a lower `place` come first. Prose shows a table by its name. The texts are in the
    folder's `pages.toml`: among them `keywords."<page>"`, the search words of each page.
    """

    package: str
    _: KW_ONLY
    place: int
    calculators: Sequence[AnyCalculator]
    checks: Sequence[Check]
    pages: Sequence[str] = ()  # such as "tables/beaufort" and "guides/loads"
    # A page that stands in the menu for several calculators, and leads to the right one.
    entries: Mapping[str, Sequence[AnyCalculator]] = field(default_factory=dict)
    # Calculators for one job at several sizes. They share an entry in the menu, as its tabs.
    tabs: Sequence[AnyCalculator] = ()
    # Pages that another leads to, and the menu leaves out.
    unlisted: Sequence[str] = ()
    # A trade has a picture, and stands first on the home page.
    picture: Callable[[], Figure] | None = None
    # By calculator: what its empty form shows. A drawing of what is asked, with no result.
    sketches: Mapping[str, Callable[[Words], Figure]] = field(default_factory=dict)
    # An example project, named by the text `example.title`: its `site`, `building` and `positions`.
    example: Mapping[str, Any] = field(default_factory=dict)
    tables: Mapping[str, Callable[[str], Table]] = field(default_factory=dict)

    @property
    def folders(self) -> list[str]:
        """Its own package, and the inner ones that calculators of its have."""
        return list(dict.fromkeys([self.package, *(c.texts.package for c in self.calculators)]))

    @cached_property
    def texts(self) -> Texts:
        return Texts(self.package, *map(page_texts, self.folders), files=["pages"])

    @property
    def all_pages(self) -> list[str]:
        calculators = (f"calculators/{each.name}" for each in self.calculators)
        return [*self.entries, *calculators, *self.pages]

    @property
    def behind(self) -> set[str]:
        """The pages that the menu leaves out."""
        entered = (each for group in (*self.entries.values(), self.tabs[1:]) for each in group)
        return {*(f"calculators/{each.name}" for each in entered), *self.unlisted}

    @property
    def menu(self) -> list[str]:
        """The pages of its calculators, with each entry in place of those that it stands for."""
        behind = {each: page for page, calculators in self.entries.items() for each in calculators}
        listed = (each for each in self.calculators if each not in self.tabs[1:])
        pages = (behind.get(each, f"calculators/{each.name}") for each in listed)
        return list(dict.fromkeys(pages))

    def words(self, lang: str) -> Words:
        return Words(self.texts, lang)
