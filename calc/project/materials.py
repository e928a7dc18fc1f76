"""The bill of materials."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.core.declaration import Item
from calc.core.texts import Words
from calc.project.positions import Position
from calc.schedule.table import Row
from calc.schedule.workbook import write_sheets
from calc.views.document import Bullets, Grid, Section, Value


class Line(NamedTuple):
    item: Item
    positions: list[Position]

    def label(self, lang: str) -> str:
        calculator = self.positions[0].calculator
        assert calculator
        return calculator.words(lang)(f"item.{self.item.code}", variant=self.item.variant)

    @property
    def ids(self) -> str:
        return ", ".join(position.id for position in self.positions)


def items_of(position: Position) -> list[Item]:
    """Times the position's quantity."""
    result = position.result
    items = result.working.calculator.items(result.working.job, result) if result else ()
    return [item._replace(amount=round(item.amount * position.quantity, 6)) for item in items]


def lines(positions: Sequence[Position]) -> list[Line]:
    found: dict[tuple[str, str, str], list[tuple[float, Position]]] = {}
    for position in positions:
        for code, variant, amount, unit in items_of(position):
            found.setdefault((code, variant, unit), []).append((amount, position))
    return [
        Line(Item(code, variant, round(sum(a for a, _ in parts), 6), unit), [p for _, p in parts])
        for (code, variant, unit), parts in sorted(found.items(), key=lambda each: each[0])
    ]


def remarks(positions: Sequence[Position], words: Words) -> Iterator[str]:
    """Which positions are left out and why, and which are counted without having passed."""
    groups: dict[str, list[str]] = {}
    for each in positions:
        if each.result is None:
            yield words("bill.refused", id=each.id, cause=each.error(words.lang))
        elif not items_of(each):
            groups.setdefault("no_material", []).append(each.id)
        elif each.verdict != "passes":
            groups.setdefault(each.verdict, []).append(each.id)
    yield from (words(f"bill.{code}", ids=", ".join(ids)) for code, ids in groups.items())


def _products(line: Line, lang: str) -> list[str]:
    """What a guideline lists for this material."""
    result = line.positions[0].result
    return [note.text for note in result.notes_in(lang) if note.level == "listed"] if result else []


def section(positions: Sequence[Position], words: Words) -> Section:
    rows = {
        line.label(words.lang): [
            Value("", words.amount(round(line.item.amount, 3), line.item.unit)),
            Value("", line.ids),
        ]
        for line in lines(positions)
    }
    columns = [Value(words(f"bill.{key}"), "") for key in ("amount", "positions")]
    grids = [Grid("", words("bill.material"), columns, rows)] if rows else []
    return Section(
        "quantities", words("bill.title"), [*grids, Bullets(list(remarks(positions, words)))]
    )


def workbook(positions: Sequence[Position], project: str, words: Words) -> bytes:
    """One sheet of sums, with the remarks below them, and one by position."""
    lang = words.lang
    head: Row = [words(f"bill.{key}") for key in ("material", "amount", "unit")]

    def cells(line: Line) -> Row:
        return [line.label(lang), line.item.amount, line.item.unit or words("bill.pieces")]

    sums: list[Row] = [[*head, words("bill.positions"), words("report.listed")]]
    sums += [[*cells(line), line.ids, " ".join(_products(line, lang))] for line in lines(positions)]
    sums += [[], [words("report.project"), project]]
    sums += [[text] for text in remarks(positions, words)]
    each: list[Row] = [
        [words("report.position"), words("name.quantity"), words("column.status"), *head]
    ]
    for position in positions:
        lead: Row = [position.id, position.quantity, words(f"verdict.{position.verdict}")]
        each += [[*lead, *cells(Line(item, [position]))] for item in items_of(position)] or [lead]
    return write_sheets({words("bill.title"): sums, words("bill.positions"): each}, fit=True)
