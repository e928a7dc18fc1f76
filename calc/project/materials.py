"""The bill of materials."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from calc.core.check.items import Item
from calc.core.texts import Words
from calc.project.positions import Position
from calc.schedule.files.new_workbook import write_sheets
from calc.schedule.table import Row
from calc.views.document import Bullets, Grid, Section, Value


class BillLine(NamedTuple):
    item: Item
    positions: list[Position]

    def label(self, lang: str) -> str:
        return self.item.label(self.positions[0].calculated.words(lang))

    @property
    def ids(self) -> str:
        return ", ".join(position.id for position in self.positions)


def items_of(position: Position) -> list[Item]:
    """Times the position's quantity."""
    result = position.result
    items = result.calculator.items(result.job, result) if result else ()
    return [item.times(position.quantity) for item in items]


def lines(positions: Sequence[Position]) -> list[BillLine]:
    found: dict[Any, BillLine] = {}
    for position in positions:
        for item in items_of(position):
            total, earlier = found.get(item.product) or (None, [])
            earlier += [] if earlier and earlier[-1] is position else [position]
            found[item.product] = BillLine(item.plus(total), earlier)
    return [found[product] for product in sorted(found)]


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


def section(positions: Sequence[Position], words: Words) -> Section:
    rows = {}
    for line in lines(positions):
        amount = words.amount(line.item.amount, line.item.unit)
        rows[line.label(words.lang)] = [Value("", amount), Value("", line.ids)]
    columns = [Value(words(f"bill.{key}"), "") for key in ("amount", "positions")]
    grids = [Grid("", words("bill.material"), columns, rows)] if rows else []
    left_out = Bullets(list(remarks(positions, words)))
    return Section("quantities", words("bill.title"), [*grids, left_out])


def workbook(positions: Sequence[Position], project: str, words: Words) -> bytes:
    """One sheet of sums, with the remarks below them, and one by position."""
    lang = words.lang
    head: Row = [words(f"bill.{key}") for key in ("material", "amount", "unit")]

    def cells(line: BillLine) -> Row:
        return [line.label(lang), line.item.amount, line.item.unit or words("bill.pieces")]

    sums: list[Row] = [[*head, words("bill.positions"), words("report.listed")]]
    for line in lines(positions):
        notes = line.positions[0].calculated.notes_in(lang)
        products = " ".join(note.text for note in notes if note.level == "listed")
        sums.append([*cells(line), line.ids, products])
    sums += [[], [words("report.project"), project]]
    sums += [[text] for text in remarks(positions, words)]
    each: list[Row] = [[*map(words, ("report.position", "name.quantity", "column.status")), *head]]
    for position in positions:
        lead: Row = [position.id, position.quantity, position.headline(words).text]
        own = [[*lead, *cells(BillLine(item, [position]))] for item in items_of(position)]
        each += own or [lead]
    return write_sheets({words("bill.title"): sums, words("bill.positions"): each}, fit=True)
