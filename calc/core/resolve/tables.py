"""A pasted table, with or without a header. Where it has two readings, the reader is asked.

Nothing is guessed about a table whose header has only the columns' own names.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile, zip_longest

from calc.core.errors import InputError, Way
from calc.core.paths import Path, column_text
from calc.core.resolve import guessing
from calc.core.resolve.cells import (
    HEADER_ROWS,
    LABEL,
    Cells,
    PastedColumn,
    Table,
    can_hold,
    cells_at,
    check_count,
    column_label,
    is_measure,
    read_as,
    split,
    ungrouped,
    width_of,
    with_its_unit,
)
from calc.core.resolve.fields import Choice, Name, Number, Rows, quoted
from calc.core.resolve.spelling import folded, options_by_label
from calc.core.texts import Words, phrase
from calc.core.units import bare_unit, is_unit, name_and_unit


def _is_unit_row(row: Sequence[str]) -> bool:
    return any(row) and all(is_unit(bare_unit(cell)) for cell in row if cell.strip("[]()-–"))


def _has_only_words(row: Sequence[str]) -> bool:
    return not any(map(is_measure, row))


def _listed(key: str, languages: Sequence[Words]) -> set[str]:
    return {folded(each) for words in languages for each in words(key).split(", ")}


class Pasted:
    """Reads the text of one list, which may have been pasted into a later column: the `first`."""

    def __init__(self, item: Rows, languages: Sequence[Words], first: str = "") -> None:
        self.item, self.languages, names = item, languages, [*item.columns]
        self.first = "" if first == names[0] else first
        self._sums = _listed("rows.sums", languages)
        self._label_words = _listed("rows.labels", languages)
        self._known = dict.fromkeys(self._label_words, LABEL.name)
        # A word that two columns have is that of the one pasted into, or of the thing named there.
        at = names.index(first) if first else 0
        near = names[at:] if isinstance(item.columns[names[at]], Name) else [names[at]]
        for name in reversed([*near, *names]):
            self._known |= dict.fromkeys(map(folded, self._words(name)), name)

    def _words(self, name: str) -> Iterator[str]:
        item, symbol = self.item, self.item.columns[name].symbol
        yield from filter(None, (name or item.name, symbol))
        for words in self.languages:
            own = (column_text(kind, item.name, name, words) for kind in ("name", "brief"))
            for label in filter(None, own):
                yield from (label, f"{label} {symbol}")
            yield from filter(None, column_text("words", item.name, name, words).split(", "))

    def column(self, heading: str, unit: str = "") -> PastedColumn | None:
        if heading == LABEL.name:
            return LABEL
        for label, own in (name_and_unit(heading), (heading, "")):
            if (name := self._known.get(folded(label))) is not None:
                return LABEL if name == LABEL.name else PastedColumn(name, own or unit)
        return None

    def records(self, text: str) -> list[Cells]:
        """Without a header, they fill the columns in their order.

        Columns that join others keep their gaps. In a whole table, an empty line is no row.
        """
        table = split(self.item, text if self.first else text.strip("\r\n| "), self._names_columns)
        if not self.first and width_of(table) != 1:
            table = [row for row in table if row]
        if (start := self._header_at(table)) is None:
            body = self._without_totals(table)
            columns = guessing.columns_of(self.item, body, self.first)
        else:
            header, *body = table[start:]
            units = [*map(bare_unit, body.pop(0))] if body and _is_unit_row(body[0]) else []
            columns = self._under(header, units, body)
            if header == [*map(str, columns)]:
                return self._rows(columns, body)
            body = self._without_totals(body)
        guessing.refuse_a_footer(self.item, columns, body)
        return self._rows(columns, body)

    def _header_at(self, table: Table) -> int | None:
        """It stands above the first figure. In a column of names, only the first may be one."""
        top = [*takewhile(_has_only_words, table[:HEADER_ROWS])]
        if all(map(_has_only_words, table)):
            return 0 if top and self._names_columns(top[0]) else None
        unknown = 0 if top and len(top[0]) > 1 else None
        return next((at for at, row in enumerate(top) if self._names_columns(row)), unknown)

    def _names_columns(self, row: Sequence[str]) -> bool:
        return any(self.column(cell.strip('" ')) not in (None, LABEL) for cell in row)

    def _without_totals(self, body: Table) -> Table:
        def is_a_total(row: Sequence[str]) -> bool:
            word = next(iter(" ".join(row).split()), "")
            return word in ("Σ", "∑") or folded(word) in self._sums

        return [row for row in body if not is_a_total(row)]

    def _under(self, header: list[str], units: list[str], body: Table) -> list[PastedColumn]:
        columns: list[PastedColumn] = []
        for at, (cell, unit) in enumerate(zip_longest(header, units[: len(header)], fillvalue="")):
            column, cells = self.column(cell, unit), cells_at(body, at)
            has_labels = self._may_head_labels(cell, column) and guessing.are_labels(
                self.item, cells
            )
            if has_labels or (column is None and not any(cells)):
                column = LABEL
            if column is None or (column != LABEL and column.name in dict(columns)):
                raise self._which_column(at, header, [units, *body] if units else body)
            columns.append(column)
        return columns

    def _may_head_labels(self, heading: str, column: PastedColumn | None) -> bool:
        """`Span` heads the spans' numbers as often as their lengths."""
        is_numeric = column and isinstance(self.item.columns.get(column.name), Number)
        return not heading or bool(is_numeric and folded(heading) in self._label_words)

    def _which_column(self, at: int, header: list[str], body: Table) -> InputError:
        """It is left out, or is one of the free columns that could hold its last cell."""
        item, unit = self.item, name_and_unit(header[at])[1]
        taken = {column.name for cell in header if (column := self.column(cell))}
        last = [cell for cell in cells_at(body, at) if cell][-1:]
        free = (n for n, each in item.columns.items() if n not in taken and can_hold(each, last))

        def way(column: PastedColumn) -> Way:
            text = phrase("rows.ignore") if column == LABEL else column_label(item, column.name)
            return read_as(item, text, [*header[:at], column, *header[at + 1 :]], body)

        def known(words: Words) -> str:
            return words.listing(f"{column_label(item, n)(words)} ({n})" for n in item.columns)

        typed = quoted(header[at]) or str(at + 1)
        refusal = InputError(item.name, "bad_column", typed=typed, known=known)
        return refusal.offering(map(way, [LABEL, *(PastedColumn(name, unit) for name in free)]))

    def _rows(self, columns: list[PastedColumn], body: Table) -> list[Cells]:
        item, fields = self.item, self.item.columns
        check_count(item, len(body))
        for number, row in enumerate(body, 1):
            if len(row) > len(columns):
                raise InputError(str(Path(item.name, number)), "too_many_cells", most=len(columns))
        used = {at: each for at, each in enumerate(columns[: width_of(body)]) if each != LABEL}
        cells = {column.name: cells_at(body, at) for at, column in used.items()}
        numeric = [column for column in used.values() if isinstance(fields[column.name], Number)]
        figures = iter(ungrouped([cell for column in numeric for cell in cells[column.name]]))
        for name, unit in numeric:
            cells[name] = [with_its_unit(next(figures), unit) for _ in body]
        for name, choice in fields.items():
            if name in cells and isinstance(choice, Choice):
                options = options_by_label(choice, self.languages)
                cells[name] = [options.get(folded(cell), cell) for cell in cells[name]]
        return [{name: column[at] for name, column in cells.items()} for at in range(len(body))]
