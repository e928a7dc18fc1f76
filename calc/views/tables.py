"""A reference table, before it becomes HTML or CSV."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.links import query
from calc.core.numbers import localise
from calc.core.texts import CORE_TEXTS, Texts, Words
from calc.core.version import VERSION

_SHARED = Texts(__package__, CORE_TEXTS, files=["pages"])


@cache
def page_texts(package: str) -> Texts:
    """The texts that only the site's build needs. An inner folder adds to its subject's."""
    subject = ".".join(package.split(".")[:2])
    return Texts(package, _SHARED if package == subject else page_texts(subject), files=["pages"])


class Cell(NamedTuple):
    text: str  # empty for a blank
    anchor: str = ""
    link: str = ""  # the calculator with this cell's inputs
    sentence: str = ""  # for a specification; the page adds the link


class Column(NamedTuple):
    title: str
    group: str = ""  # a heading over several columns, which a reader can choose among


class Row(NamedTuple):
    head: str
    anchor: str
    cells: Sequence[Cell]
    sentence: str = ""
    lines: Sequence[Sequence[Cell]] = ()  # what a page shows in place of the cells, a row each

    @property
    def shown(self) -> list["Row"]:
        if not self.lines:
            return [self]
        anchors = (f"{self.anchor}-{n}" if n else self.anchor for n in range(len(self.lines)))
        return [Row(self.head, *each) for each in zip(anchors, self.lines, strict=True)]


class Part(NamedTuple):
    """Rows that are shown as a table of their own."""

    title: str
    rows: Sequence[Row]
    anchor: str = ""


class Table(NamedTuple):
    caption: str
    kind: str  # printed, computed or derived
    source: str
    corner: str  # the heading over the rows' heads
    columns: Sequence[Column]
    parts: Sequence[Part]
    part_choice: str = ""  # labels for choosing a part, and a group of columns
    group_choice: str = ""
    blank: str = ""  # what a blank cell means
    wordy: bool = False
    key: str = ""  # what its columns stand for
    conditions: str = ""  # under which its figures hold

    @property
    def groups(self) -> list[str]:
        return list(dict.fromkeys(column.group for column in self.columns if column.group))

    @property
    def spans(self) -> list[tuple[Column, int]]:
        """The first column of each group, and how many it has."""
        runs = (list(run) for _, run in groupby(self.columns, lambda column: column.group))
        return [(run[0], len(run)) for run in runs]

    def flat(self) -> list[list[object]]:
        """All parts under one header, for a file."""
        titles = [", ".join(filter(None, (column.group, column.title))) for column in self.columns]
        rows: list[list[object]] = [[self.part_choice, self.corner, *titles]]
        for part in self.parts:
            rows += [[part.title, row.head, *(c.text for c in row.cells)] for row in part.rows]
        first = 0 if self.part_choice else 1
        return [[str(cell).replace("\u00a0", " ") for cell in row[first:]] for row in rows]

    def described(self, words: Words) -> list[list[object]]:
        """As `flat`, and on each row what its numbers are, their source and their conditions."""
        facts = {
            "table.quantity": self.caption,
            "table.kind": words(f"kind.{self.kind}"),
            "table.origin": self.source,
            "report.version": VERSION,
            **({"table.conditions": self.conditions} if self.conditions else {}),
        }
        header, *rows = self.flat()
        return [[*header, *map(words, facts)], *([*row, *facts.values()] for row in rows)]


class TableWords:
    """Makes one table of a calculator's, in one language. Its `words` include its pages' texts.

    The table and each of its sentences name the text `source`, and the `kind` of its numbers.
    """

    def __init__(
        self, calculator: AnyCalculator, lang: str, source: str = "basis", kind: str = "printed"
    ) -> None:
        self.calculator, self.lang, self.kind = calculator, lang, kind
        package = calculator.texts.package
        texts = Texts(package, page_texts(package), calculator.texts, files=["pages"])
        self.words = Words(texts, lang, calculator.name)
        self.source = self.words(source)

    def printed(self, number: str) -> str:
        return localise(number, self.lang)

    def label(self, name: str, unit: str = "") -> str:
        return self.words.label(name) + (f" ({unit})" if unit else "")

    def choice(self, name: str, value: object) -> str:
        return self.calculator.fields[name].shown(value, {}, self.words)

    def link(self, **inputs: object) -> str:
        fields = self.calculator.fields
        pairs = ((n, fields[n].written(value)) for n, value in inputs.items() if value is not None)
        return f"calculators/{self.calculator.name}/?{query(pairs)}"

    def inputs(self, values: Mapping[str, object]) -> str:
        return self.words.listing(
            self.words.pair(self.label(name), self.choice(name, value))
            for name, value in values.items()
            if value is not None
        )

    def sentence(self, statement: str, conditions: str, kind: str = "") -> str:
        values = {"statement": statement, "conditions": conditions, "source": self.source}
        kind = self.words(f"kind.{kind or self.kind}")
        return self.words("table.sentence", kind=kind, version=VERSION, **values)

    def calculated(self, name: str, anchor: str, inputs: Mapping[str, object], held: str) -> Cell:
        """One result of the job with these inputs, and the conditions under which it is `held`."""
        result = self.calculator.run(inputs)
        if result.value(name) is None:
            return Cell("", anchor)
        text, link = self.printed(result.rounded(name)), self.link(**inputs)
        statement = self.words.pair(self.label(name), result.shown(name, self.lang))
        return Cell(text, anchor, link, self.sentence(statement, held))

    def table(
        self,
        caption: str,
        corner: str,
        columns: Iterable[Column | str],
        content: Sequence[Row] | Sequence[Part],
        **details: Any,
    ) -> Table:
        """Of parts, or of the rows of its only part. `Table` lists the `details`."""
        heads = [Column(each) if isinstance(each, str) else each for each in columns]
        rows = [each for each in content if isinstance(each, Row)]
        parts = [each for each in content if isinstance(each, Part)] or [Part("", rows)]
        return Table(caption, self.kind, self.source, corner, heads, parts, **details)
