"""The rows of a table that are no jobs: empty ones, headings, sums and hidden ones."""

import math
import re
from collections import defaultdict
from typing import Literal

from calc.core.numbers import read_number
from calc.schedule.layout import Layout
from calc.schedule.table import Row, Table, cell_at, is_nothing
from calc.schedule.vocabulary import general, key, tokens

Reason = Literal["empty", "no_job", "hidden"]
# Most positions, such as S12, are too short of letters to be looked at more closely.
_may_name_a_sum = re.compile(r"[^\W\d]{3}|[Σ∑]").search


def skipped(table: Table, layout: Layout, shared_suffice: bool) -> dict[int, Reason]:
    """By index. A row with only a label is a job where the shared inputs make one."""
    found: dict[int, Reason] = {}
    sums = _Sums(layout)
    for index in range(layout.band.end, layout.end):
        row = table.rows[index]
        filled = layout.holds_inputs(row)
        if not filled and all(map(is_nothing, row)):
            found[index] = "empty"
        elif index in table.hidden:
            found[index] = "hidden"
        elif sums.is_sum(row, filled) or not (filled or (shared_suffice and layout.used)):
            found[index] = "no_job"
    return found


class _Sums:
    """`Total Fassade` is a sum, and `Total Tankstelle` with all of its inputs is a job."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._places = [column.position for column in layout.used.values()]
        fields = {c.position: layout.headers.field(t) for t, c in layout.used.items()}
        self._needed = [at for at, item in fields.items() if item and item.needed]
        # The figures of the jobs since the last sum, and of all, added only when asked for.
        self._recent: defaultdict[int, float] = defaultdict(float)
        self._all: defaultdict[int, float] = defaultdict(float)
        self._waiting: list[Row] = []
        self._jobs = 0
        self._last: Row = []
        self._words = general("sum")

    def is_sum(self, row: Row, holds_inputs: bool) -> bool:
        if self._looks_like_one(row):
            self._catch_up()
            self._recent.clear()
            return True
        if holds_inputs:
            self._waiting.append(row)
            self._jobs, self._last = self._jobs + 1, row
        return False

    def _looks_like_one(self, row: Row) -> bool:
        label = self._layout.label(row)
        text = label or next((cell for cell in row if isinstance(cell, str) and cell), "")
        if _may_name_a_sum(text):
            named = not self._words.isdisjoint(tokens(text[:80])) or "Σ" in text or "∑" in text
            if key(text[:80]) in self._words:
                return True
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

    def _catch_up(self) -> None:
        for row in self._waiting:
            for at in self._places:
                if number := read_number(str(cell_at(row, at))):
                    self._recent[at] += number[0]
                    self._all[at] += number[0]
        self._waiting.clear()

    def _adds_up(self, row: Row) -> bool:
        self._catch_up()
        figures = {
            at: number[0] for at in self._places if (number := read_number(str(cell_at(row, at))))
        }
        return bool(figures) and all(
            any(math.isclose(figure, total[at]) for total in (self._recent, self._all))
            for at, figure in figures.items()
        )
