"""Rows that may not be what they seem: struck through, merged, or counted in metres."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from calc.core.errors import InputError
from calc.core.resolve.fields import Number
from calc.core.texts import phrase
from calc.schedule.leftovers.leftover import DISMISS, KEEP, USE, Choices, Leftover
from calc.schedule.recognise.columns import ListColumn, signature
from calc.schedule.recognise.headers import COUNT, QUANTITY, TOTAL, UNIT
from calc.schedule.recognise.layout import Layout
from calc.schedule.recognise.vocabulary import general, key
from calc.schedule.table import RawTable, in_brief, is_nothing

# Ours: a total may hold this much more than its spans, for the cable's ends.
_ALLOWANCE = 1.15


def _leftover(code: str, layout: Layout, rows: Collection[int], *offers: str) -> Leftover:
    """A choice about certain rows is not remembered for others."""
    numbers = in_brief(sorted(index + 1 for index in rows))
    texts = {each: phrase(f"settle.{code}.{each or 'dismiss'}") for each in offers}
    address = f"{signature(layout.columns)}/{code} {numbers}"
    return Leftover(address, code, phrase(f"left.{code}", rows=numbers), texts, rows)


def _says_cancelled(cell: object) -> bool:
    is_word = isinstance(cell, str) and len(cell) < 20 and cell[-1:].isalpha()
    return is_word and key(cell) in general("cancelled")


def cancelled(table: RawTable, layout: Layout, jobs: Sequence[int]) -> Iterator[Leftover]:
    """A row whose inputs are all struck through, or that says so, and one where only some are."""
    others = [column for column in layout.columns if column not in layout.read]
    saying = [column for column in others if any(map(_says_cancelled, column.values))]
    whole, partly = set(), set()
    for index in jobs if saying or table.struck else ():
        filled = (c for c in layout.read if not is_nothing(layout.cell(index, c)))
        struck = [(index, column.position) in table.struck for column in filled]
        says_so = any(_says_cancelled(layout.cell(index, column)) for column in saying)
        if says_so or (struck and all(struck)):
            whole.add(index)
        elif any(struck) or (layout.name and (index, layout.name.position) in table.struck):
            partly.add(index)
    if whole:
        yield _leftover("struck", layout, whole, DISMISS, USE)
    if partly:
        yield _leftover("stroke", layout, partly, KEEP, DISMISS)


def _tie(table: RawTable, layout: Layout, index: int, is_below_a_name: bool) -> str:
    """How a row hangs on the one above: `surely` or `likely` as its next span, or by `merging`."""

    def is_merged(column: ListColumn | None) -> bool:
        area = table.merged.get((index, column.position)) if column else None
        return bool(area and area.rows.start < index)

    others = [c for c in layout.read if c not in layout.listed and c.target != COUNT]
    filled = [column for column in others if not is_nothing(layout.cell(index, column))]
    merged = list(filter(is_merged, filled))
    name, before = (layout.label(table.rows[each]) for each in (index, index - 1))
    if layout.listed and all(layout.cell(index, c) == layout.cell(index - 1, c) for c in filled):
        has_only_spans = filled == merged
        if is_merged(layout.name) or (not name and has_only_spans and (merged or is_below_a_name)):
            return "surely"
        is_its_own = name and layout.name and layout.headers.match(layout.name.heading.label)
        is_alike = name == before != "" or (merged and not name)
        if is_alike or (not is_its_own and others and has_only_spans):
            return "likely"
    is_all_but_one = not layout.name and 1 < len(merged) == len(filled) - 1
    has_one_quantity = any(column.target == QUANTITY for column in merged)
    return "merging" if is_merged(layout.name) or has_one_quantity or is_all_but_one else ""


def joined(
    table: RawTable, layout: Layout, jobs: Sequence[int], choices: Choices
) -> list[Leftover]:
    """One cable may have a row for each span. Any other job over several rows is a doubt."""
    ties: defaultdict[str, set[int]] = defaultdict(set)
    for above, index in pairwise(jobs) if layout.listed or table.merged else ():
        if index == above + 1:
            is_named = bool(layout.label(table.rows[above])) or above in ties["surely"]
            ties[_tie(table, layout, index, is_named)].add(index)
    sure, likely = ties["surely"], ties["likely"]
    merged = ties["merging"] | {index - 1 for index in ties["merging"]}
    found = [_leftover("merged", layout, merged, KEEP)] if merged else []
    if likely:
        found.append(_leftover("joined", layout, likely | {n - 1 for n in likely}, KEEP, DISMISS))
        sure |= set() if choices.settle(found[-1]).choice == DISMISS else likely
    first = 0
    for index in jobs if sure else ():
        if index in sure:
            layout.continued.setdefault(first, []).append(index)
        else:
            first = index
    return found


def amounts(layout: Layout, jobs: Sequence[int]) -> Iterator[Leftover]:
    is_counted = QUANTITY in layout.used or UNIT in layout.beside
    if rows := set(filter(layout.is_an_amount, jobs if is_counted else ())):
        yield _leftover("amount", layout, rows, KEEP)


def totals(layout: Layout, jobs: Sequence[int]) -> Iterator[Leftover]:
    """A total that is more than the spans shows that some are missing."""
    column, item = layout.beside.get(TOTAL), layout.headers.field(TOTAL)
    if column is None or not isinstance(item, Number) or not layout.listed:
        return
    wide = replace(item, high=math.inf)

    def differs(index: int) -> bool:
        try:
            spans = sum(item.read(each, {}) for each in layout.numbers(index))
            total = wide.read(layout.value(column, layout.cell(index, column)), {})
            lengths = (spans, spans * layout.job(index)[1])
        except InputError:
            return True
        return not any(0.99 * each <= total <= _ALLOWANCE * each for each in lengths)

    if rows := {n for n in jobs if not is_nothing(layout.cell(n, column)) and differs(n)}:
        yield _leftover("total", layout, rows, KEEP)
