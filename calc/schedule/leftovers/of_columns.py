"""Columns that are not understood, or that are only guessed, and cells without their unit."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial

from calc.core.numbers import read_number
from calc.core.paths import label
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import Choice, Number
from calc.core.texts import Filler, phrase
from calc.core.units import converted, same_unit
from calc.schedule.leftovers.leftover import DISMISS, KEEP, USE, Leftover, Text
from calc.schedule.recognise.columns import ListColumn, may_be_a_building
from calc.schedule.recognise.layout import Layout
from calc.schedule.recognise.relevance import relevance_of
from calc.schedule.table import is_nothing

_MOST_OFFERS = 3


def of_columns(layout: Layout, jobs: Collection[int]) -> Iterator[Leftover]:
    for column in layout.columns:
        if column.how in ("unused", "guessed"):
            cells = {n: cell for n in jobs if not is_nothing(cell := layout.cell(n, column))}
            if cells and column.how == "guessed":
                yield _guessed(column, cells.keys())
            elif cells and _could_bear(column, layout, set(cells.values())):
                yield _unused(column, layout, cells)
        elif column.how == "named" and not column.unit:
            yield from _without_unit(column, layout, jobs)


def leftover(
    code: str, column: ListColumn, offers: dict[str, Text], rows: Collection[int], **values: Filler
) -> Leftover:
    text = phrase(f"left.{code}", column=column.letter, header=column.header, **values)
    return Leftover(column.address, column.letter, text, offers, rows)


def read_as(target: str) -> Text:
    return lambda words: words("settle.read_as", input=label(target, words))


def _could_bear(column: ListColumn, layout: Layout, cells: set[object]) -> bool:
    relevance, match = relevance_of(layout.headers), layout.headers.match(column.heading.text)
    if relevance.column_is_harmless(column.heading, cells):
        return False
    if match and match.is_vague and isinstance(layout.headers.field(match.target), Choice):
        return relevance.is_in_cells(cells)
    is_named = match is not None or relevance.is_in_header(column.heading.text)
    return is_named or relevance.is_in_cells(cells)


def _unused(column: ListColumn, layout: Layout, cells: dict[int, object]) -> Leftover:
    calculator, taken = layout.headers.calculator, layout.covered()
    named = relevance_of(layout.headers).candidates(column.heading, list(cells.values())[:200])
    vague = layout.headers.match(column.heading.label)
    if vague and vague.is_vague and not may_be_a_building(column):
        named = []
    for name, item in calculator.fields.items():
        if name in named and rivals(item, calculator.inputs) & layout.covered():
            taken.add(name)
    free = [name for name in named if name not in taken]
    offers = {DISMISS: phrase("settle.dismiss")} | {n: read_as(n) for n in free[:_MOST_OFFERS]}
    return leftover("unused", column, offers, cells.keys())


def _guessed(column: ListColumn, rows: Collection[int]) -> Leftover:
    choice = f"{column.target}:{column.unit}" if column.unit else column.target
    offers = {choice: read_as(column.target), DISMISS: phrase("settle.dismiss")}
    return leftover("guessed", column, offers, rows, input=partial(label, column.target))


def _without_unit(column: ListColumn, layout: Layout, jobs: Collection[int]) -> Iterator[Leftover]:
    """Bare numbers among others that state a unit which is not the input's."""
    item = layout.headers.field(column.target)
    if not isinstance(item, Number) or not isinstance(own := item.unit, str) or not own:
        return
    units = dict.fromkeys(unit for _, unit in column.numbers)
    others = [u for u in units if u and not same_unit(u, own) and converted(1, u, own) is not None]
    if "" not in units or not others:
        return
    numbers = {index: read_number(str(layout.cell(index, column))) for index in jobs}
    bare = {index: number[0] for index, number in numbers.items() if number and not number[1]}
    possible = [u for u in (*others, own) if all(item.takes(f"{n} {u}") for n in bare.values())]
    if not bare or possible == [own]:
        return
    column.unit = [*possible, own][0]
    offers = {f"{column.target}:{u}": phrase("settle.unit", unit=u) for u in possible or [own]}
    yield leftover("no_unit", column, offers, bare.keys(), unit=others[0])


def beside_a_wind(layout: Layout) -> Leftover | None:
    """It matters only for the rows whose place has more wind. An `Ort` may as well be a room."""
    relevance, columns = relevance_of(layout.headers), layout.places
    if not columns or any(each.how == "chosen" for each in columns):
        return None
    if any(each.only_names for each in layout.headers.calculator.lookups):
        return None
    if columns[0].how == "compared" and not any(relevance.is_in_cells(c.values) for c in columns):
        return None
    offers = {KEEP: phrase("settle.ignore"), USE: phrase("settle.place")}
    found = leftover("place", columns[0], offers, ())
    return replace(found, address=f"{found.address} place", name="places", is_pending=False)
