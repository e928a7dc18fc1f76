"""The rows of a table that are no jobs: empty ones, headings, sums and hidden ones."""

import math
from collections import defaultdict
from typing import Literal

from calc.core.numbers import read_number
from calc.schedule.recognise.cells import is_ditto, read_size
from calc.schedule.recognise.header_rows import is_figure
from calc.schedule.recognise.layout import Layout
from calc.schedule.recognise.remarks import read_remark
from calc.schedule.recognise.vocabulary import general, tokens
from calc.schedule.table import RawTable, Row, cell_at, is_nothing

Reason = Literal["empty", "sum", "heading", "hidden", "struck"]


def skipped(table: RawTable, layout: Layout, shared_suffice: bool) -> dict[int, Reason]:
    """By index. A row with only a label is a job where the shared inputs make one."""
    found: dict[int, Reason] = {}
    sums = _Sums(layout)
    for index in layout.body:
        row = table.rows[index]
        filled = bool(row) and layout.holds_inputs(row)
        if not filled and all(map(is_nothing, row)):
            found[index] = "empty"
        elif index in table.hidden:
            found[index] = "hidden"
        elif sums.is_sum(row, filled):
            found[index] = "sum"
        elif not (filled or (shared_suffice and layout.used)) or _is_heading(row, layout):
            found[index] = "heading"
    return found


def _is_heading(row: Row, layout: Layout) -> bool:
    """Words alone may stand in an input's column, and so may `Wind zone:` and its value."""
    first, *others = (cell for cell in row if not is_nothing(cell))
    if len(others) > 1 or not isinstance(first, str) or is_figure(first) or is_ditto(first):
        return False
    column = next((each for each in layout.read if each.position == row.index(first)), None)
    if others:
        match = layout.headers.match(first)
        names_an_input = match is not None and match.target in layout.headers.calculator.fields
        return names_an_input or first.rstrip().endswith(":")
    if column is None:
        return bool(read_remark(row, layout.headers).stated)
    is_words = len(tokens(first)) > 1 and not read_size(first)
    return is_words and len(layout.read) > 1 and column not in layout.places


class _Sums:
    """`Total Fassade` is a sum, and `Total Tankstelle` with all of its inputs is a job."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        items = {c.position: layout.headers.field(name) for name, c in layout.used.items()}
        self._needed = [at for at, f in items.items() if f and (f.needed or f.needed_with)]
        # By column: the figures of the jobs since the last sum, and of all.
        self._recent: defaultdict[int, float] = defaultdict(float)
        self._all: defaultdict[int, float] = defaultdict(float)
        self._jobs = 0
        self._last: Row = []

    def is_sum(self, row: Row, holds_inputs: bool) -> bool:
        if self._looks_like_one(row):
            self._recent.clear()
            return True
        if holds_inputs:
            self._jobs, self._last = self._jobs + 1, row
            for at, figure in self._figures(row).items():
                self._recent[at] += figure
                self._all[at] += figure
        return False

    def _looks_like_one(self, row: Row) -> bool:
        label = self._layout.label(row)
        text = label or next((cell for cell in row if isinstance(cell, str) and cell), "")
        words = tokens(text[:80])
        if "".join(words) in general("rows.sums"):
            return True
        named = not general("rows.sums").isdisjoint(words) or "Σ" in text or "∑" in text
        if named and (self._lacks_inputs(row) or self._adds_up(row)):
            return True
        if label or self._jobs < 2 or not self._layout.label(self._last):
            return False
        return self._lacks_inputs(row) and self._adds_up(row)

    def _lacks_inputs(self, row: Row) -> bool:
        return not self._layout.holds_inputs(row) or any(
            is_nothing(cell_at(row, at)) and not is_nothing(cell_at(self._last, at))
            for at in self._needed
        )

    def _figures(self, row: Row) -> dict[int, float]:
        places = (column.position for column in self._layout.read)
        return {at: n[0] for at in places if (n := read_number(str(cell_at(row, at))))}

    def _adds_up(self, row: Row) -> bool:
        figures = self._figures(row)
        return bool(figures) and all(
            any(math.isclose(figure, total[at]) for total in (self._recent, self._all))
            for at, figure in figures.items()
        )
