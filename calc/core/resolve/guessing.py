"""What a pasted table does not say outright: which columns only label it, and where it ends."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from calc.core.errors import InputError
from calc.core.numbers import read_number
from calc.core.resolve.cells import (
    LABEL,
    PastedColumn,
    Table,
    can_hold,
    cells_at,
    column_label,
    is_measure,
    read_as,
    ungrouped,
    width_of,
)
from calc.core.resolve.fields import Choice, Number, Rows, quoted
from calc.core.texts import phrase

Columns = list[PastedColumn]

_ORDINAL = re.compile(r"([0-9]{1,3})(?:[.)a-f]|[.,]0+)?")
_MOST_LABELS = 3  # columns before a row's values, such as its number, from and to
_NARROW = 100  # A range that is so many times narrower than another tells their columns apart.


def columns_of(item: Rows, body: Table, first: str) -> Columns:
    """Without a header they are the list's own, in their order, from the `first` on."""
    names, width = list(item.columns), width_of(body)
    columns = [PastedColumn(name) for name in names[names.index(first) if first else 0 :]]
    needed = sum(each.needed for each in item.columns.values())
    for at in range(min(_MOST_LABELS, width - needed)) if not first else ():
        if not _is_before_the_values(item, at, columns, body):
            break
        columns = [LABEL, *columns]
    last = width - 1
    if 0 < last < len(columns) - 1 and _is_narrower(item, *columns[last : last + 2]):
        skipping = [*columns[:last], *columns[last + 1 :]]
        if _fit(item, columns, body) and _fit(item, skipping, body):
            raise _which(item, last, columns, skipping, body)
    return columns


def _is_before_the_values(item: Rows, at: int, columns: Columns, body: Table) -> bool:
    """Numbers that could be values too count the rows only if they run from 1, or down to it."""
    cells, shifted = cells_at(body, at), [LABEL, *columns]
    fits, fits_shifted = (_fit(item, each, body) for each in (columns, shifted))
    if fits and can_hold(item.columns[columns[at].name], ["0"]):
        return False  # Places, such as those of windows, are often 1, 2 or 3.
    has_one = len(cells) > 1 and "1" in (cells[0], cells[-1])
    if not are_labels(item, cells):
        if has_one and fits and fits_shifted and all(map(_ORDINAL.fullmatch, cells)):
            raise _which(item, at, shifted, columns, body)
        return False
    if fits and fits_shifted != has_one:
        raise _which(item, at, shifted, columns, body)
    return has_one or fits_shifted or not all(map(is_measure, cells))


def are_labels(item: Rows, cells: Sequence[str]) -> bool:
    """Such as `Tal – Stütze 1`, or numbers that count the rows up or down."""
    if isinstance(next(iter(item.columns.values())), Choice):
        return False
    found = [_ORDINAL.fullmatch(cell) for cell in cells]
    if any(is_measure(cell) and not each for cell, each in zip(cells, found, strict=True)):
        return False
    numbers = [int(each[1]) for each in found if each]
    if len(numbers) < 2:
        return numbers == [1] or (not numbers and any(cells))
    steps = [b - a for a, b in pairwise(sorted(numbers))]
    is_in_order = sorted(numbers) in (numbers, numbers[::-1]) and len({*cells}) == len(cells)
    return is_in_order and max(steps) <= 2 and max(numbers) <= item.most


def _is_narrower(item: Rows, column: PastedColumn, other: PastedColumn) -> bool:
    one, two = (item.columns.get(each.name) for each in (column, other))
    return isinstance(one, Number) and isinstance(two, Number) and _NARROW * two.high < one.high


def _fit(item: Rows, columns: Columns, body: Table) -> bool:
    """Whether each cell could stand in its column, and none that is needed is empty."""
    return width_of(body) <= len(columns) and all(
        can_hold(item.columns[column.name], cells_at(body, at))
        for at, column in enumerate(columns)
        if column != LABEL
    )


def _which(item: Rows, at: int, one: Columns, other: Columns, body: Table) -> InputError:
    """Two readings, which differ from this column on."""
    texts = [
        phrase("rows.numbering") if each[at] == LABEL else column_label(item, each[at].name)
        for each in (one, other)
    ]
    typed = quoted("; ".join(cells_at(body, at)))
    return InputError(
        item.name, "which_column", typed=typed, one=texts[0], other=texts[1]
    ).offering(
        read_as(item, text, each, body) for text, each in zip(texts, (one, other), strict=True)
    )


def refuse_a_footer(item: Rows, columns: Columns, body: Table) -> None:
    """Rows at the end may be sums, means or the like."""
    if len(body) > 2 and width_of(body) <= len(columns) and (count := _footer(columns, body)):
        ways = {"rows.drop_sum": body[:-count], "rows.keep_sum": body}
        refusal = InputError(item.name, "may_be_a_sum", typed=quoted(" ".join(body[-count])))
        raise refusal.offering(read_as(item, phrase(k), columns, rows) for k, rows in ways.items())


def _footer(columns: Columns, body: Table) -> int:
    """How many have words where the others are numbered. Or 1, if the last is the others' sum."""
    has_labels = columns[0] == LABEL
    numbered = len([*takewhile(_ORDINAL.fullmatch, cells_at(body, 0))])
    rest = cells_at(body[numbered:], 0)
    if has_labels and numbered > 1 and rest and all(cell[:1].isalpha() for cell in rest):
        return len(rest)
    filled = [sum(map(bool, row)) for row in body]
    at = next((at for at, cell in enumerate(body[-1]) if cell and columns[at] != LABEL), 0)
    *above, last = ((read_number(cell) or [0])[0] for cell in ungrouped(cells_at(body, at)))
    stands_out = filled[-1] < min(filled[:-1]) or (has_labels and numbered < len(body))
    return 1 if stands_out and last > 0 and math.isclose(sum(above), last, rel_tol=2e-3) else 0
