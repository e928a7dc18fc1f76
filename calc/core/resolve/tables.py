"""A pasted table, with or without a header. Where it has two readings, the reader is asked.

Each way out of such a refusal is the same table under the columns' own names. Nothing is guessed
about a table with that header.
"""

import csv
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise, takewhile, zip_longest
from typing import NamedTuple

from calc.core.errors import InputError, Way
from calc.core.numbers import read_number
from calc.core.paths import Path, column_text
from calc.core.resolve.fields import NOTHING, Choice, Field, Number, Rows, as_line, quoted
from calc.core.resolve.spelling import folded, options_by_label
from calc.core.resolve.typed_numbers import DECIMAL, doubtful_mark
from calc.core.texts import Words, phrase
from calc.core.units import bare_unit, is_unit, name_and_unit

Table = list[list[str]]
Cells = dict[str, object]  # a row's, by column. In a list of numbers, the one column is "".

_LINE = re.compile(r'((?:"[^"\r\n]*"|[^|\r\n])*+)(?:\r\n|[|\r\n])')
# Numbers with only spaces between, of which none could be the thousands of the one before.
_SPACED = re.compile(r"\d+(?:[.,]\d+)?(?: +(?!\d{3}\b)\d+(?:[.,]\d+)?)+")
_ORDINAL = re.compile(r"([0-9]{1,3})(?:[.)a-f]|[.,]0+)?")
_HEADER_ROWS = 6  # a header, and the titles above it
_MOST_LABELS = 3  # columns before a row's values, such as its number, from and to
_NARROW = 100  # A range that is so many times narrower than another tells their columns apart.


class PastedColumn(NamedTuple):
    name: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name


_LABEL = PastedColumn("#")  # It only names or numbers the rows.


def check_count(item: Rows, count: int) -> None:
    if count > item.most:
        raise InputError(item.name, "too_many_rows", most=item.most)


def with_its_unit(text: str, unit: str) -> str:
    number = read_number(text)
    return f"{text} {unit}" if unit and number and not number[1] else text


def ungrouped(texts: Sequence[str]) -> list[str]:
    """Beside `85,4`, the point in `1.240` groups thousands."""
    plain = (text for text in texts if read_number(text) and not doubtful_mark(text))
    marks = {mark for text in plain for mark in DECIMAL.findall(text)}
    if len(marks) != 1:
        return [*texts]
    (other,) = {".", ","} - marks
    return [text.replace(other, "", 1) if doubtful_mark(text) == other else text for text in texts]


def _is_figure(cell: str) -> bool:
    number = read_number(cell)
    return number is not None and (not number[1] or is_unit(number[1]))


def _is_unit_row(row: Sequence[str]) -> bool:
    return any(row) and all(is_unit(bare_unit(cell)) for cell in row if cell.strip("[]()-–"))


def _listed(key: str, languages: Sequence[Words]) -> set[str]:
    return {folded(each) for words in languages for each in words(key).split(", ")}


class Pasted:
    """The text of one list."""

    def __init__(self, item: Rows, languages: Sequence[Words]) -> None:
        self.item, self.languages = item, languages
        self._sums = _listed("rows.sums", languages)
        self._label_words = _listed("rows.labels", languages)
        self._known = dict.fromkeys(self._label_words, _LABEL.name)
        names = reversed([*item.columns])  # A word that two columns have is the first one's.
        self._known |= {folded(each): name for name in names for each in self._words(name)}

    def _words(self, name: str) -> Iterator[str]:
        item, symbol = self.item, self.item.columns[name].symbol
        yield from filter(None, (name or item.name, symbol))
        for words in self.languages:
            own = (column_text(kind, item.name, name, words) for kind in ("name", "brief"))
            for label in filter(None, own):
                yield from (label, f"{label} {symbol}")
            yield from filter(None, column_text("words", item.name, name, words).split(", "))

    def column(self, heading: str, unit: str = "") -> PastedColumn | None:
        if heading == _LABEL.name:
            return _LABEL
        for label, own in (name_and_unit(heading), (heading, "")):
            if (name := self._known.get(folded(label))) is not None:
                return _LABEL if name == _LABEL.name else PastedColumn(name, own or unit)
        return None

    def records(self, text: str, first: str) -> list[Cells]:
        """Without a header, they fill the columns in their order, beginning with the `first`.

        Further columns for rows that exist may have gaps. Elsewhere an empty line is no row.
        """
        first = "" if first == next(iter(self.item.columns)) else first
        table = [row for row in self._split(text) if row or first]
        start = next((at for at, row in self._top(table) if self._names_columns(row)), None)
        if not any(_is_figure(cell) for row in table for cell in row):  # Names have no titles.
            start = 0 if start == 0 else None
        elif start is None and table[0][1:] and not any(map(_is_figure, table[0])):
            start = 0
        if start is None:
            body = [row for row in table if not self._is_a_total(row)]
            return self._rows(self._without_header(body, first), body, may_be_summed=True)
        header, *body = table[start:]
        units = [*map(bare_unit, body.pop(0))] if body and _is_unit_row(body[0]) else []
        columns = self._under(header, units, body)
        if all(cell == str(column) for cell, column in zip(header, columns, strict=True)):
            return self._rows(columns, body)
        body = [row for row in body if not self._is_a_total(row)]
        return self._rows(columns, body, may_be_summed=True)

    def _split(self, text: str) -> Table:
        """A comma parts cells only under a header that it parts, since it may be a decimal mark."""
        lines = _LINE.findall(text.rstrip(" \t;,|\r\n") + "\n")
        if len(lines) > 2 * (self.item.most + _HEADER_ROWS):
            check_count(self.item, len(lines))
        top = lines[:_HEADER_ROWS]
        mark = next((each for each in "\t;" if any(each in line for line in top)), "")
        if not mark and any(self._names_columns(line.split(",")) for line in top if "," in line):
            mark = ","
        elif not mark and lines and _SPACED.fullmatch(lines[0].strip()):
            return [line.split() for line in lines]
        try:
            reader = partial(csv.reader, delimiter=mark or ";", skipinitialspace=True)
            table = [[cell.strip() for cell in next(reader([line]))] for line in lines]
        except csv.Error:
            raise InputError(self.item.name, "not_rows") from None
        table = [["" if cell in NOTHING else cell for cell in row] for row in table]
        for row in table:
            while row and not row[-1]:
                row.pop()
        return table

    def _top(self, table: Table) -> Iterator[tuple[int, list[str]]]:
        """The rows above the first figure."""
        for at, row in enumerate(table[:_HEADER_ROWS]):
            if any(map(_is_figure, row)):
                return
            yield at, row

    def _names_columns(self, row: Sequence[str]) -> bool:
        return any(self.column(cell.strip('" ')) not in (None, _LABEL) for cell in row)

    def _is_a_total(self, row: Sequence[str]) -> bool:
        word = next(iter(" ".join(row).split()), "")
        return word in ("Σ", "∑") or folded(word) in self._sums

    def _under(self, header: list[str], units: Sequence[str], body: Table) -> list[PastedColumn]:
        columns: list[PastedColumn] = []
        for at, (cell, unit) in enumerate(zip_longest(header, units[: len(header)], fillvalue="")):
            column, cells = self.column(cell, unit), _cells_at(body, at)
            is_empty = column is None and not any(cells)
            if is_empty or (self._may_head_labels(cell, column) and self._labels(cells)):
                column = _LABEL
            if column is None or (column != _LABEL and column.name in dict(columns)):
                raise self._which_column([header, *([[*units]] if units else []), *body], at)
            columns.append(column)
        return columns

    def _may_head_labels(self, heading: str, column: PastedColumn | None) -> bool:
        """`Span` heads the spans' numbers as often as their lengths."""
        is_numeric = column and isinstance(self.item.columns.get(column.name), Number)
        return not heading or bool(is_numeric and folded(heading) in self._label_words)

    def _which_column(self, table: Table, at: int) -> InputError:
        header, item = table[0], self.item
        taken = {column.name for cell in header if (column := self.column(cell))}

        def way(name: str) -> Way:
            column = PastedColumn(
                name, name_and_unit(header[at])[1] if name in item.columns else ""
            )
            text = partial(_label, item, name) if name in item.columns else phrase("rows.ignore")
            return Way(
                text, self._as_text([[*header[:at], str(column), *header[at + 1 :]], *table[1:]])
            )

        cells = [cell for cell in _cells_at(table[1:], at) if cell]
        free = (n for n, each in item.columns.items() if n not in taken and _fits(each, cells[-1:]))
        typed = quoted(header[at]) or f"{at + 1}"
        refusal = InputError(item.name, "bad_column", typed=typed, known=partial(_columns, item))
        return refusal.offering(map(way, [_LABEL.name, *free]))

    def _without_header(self, body: Table, first: str) -> list[PastedColumn]:
        names, width = list(self.item.columns), max(map(len, body), default=0)
        columns = [PastedColumn(name) for name in names[names.index(first) if first else 0 :]]
        needed = sum(each.needed for each in self.item.columns.values())
        for at in range(min(_MOST_LABELS, width - needed)) if not first else ():
            if not self._is_before_the_values(at, columns, body):
                break
            columns = [_LABEL, *columns]
        last = width - 1
        if 0 < last < len(columns) - 1 and self._is_narrower(*columns[last : last + 2]):
            skipping = [*columns[:last], *columns[last + 1 :]]
            if self._fit(columns, body) and self._fit(skipping, body):
                ways = {columns[last].name: columns, skipping[last].name: skipping}
                raise self._which(_cells_at(body, last), ways, body)
        return columns

    def _is_before_the_values(self, at: int, columns: list[PastedColumn], body: Table) -> bool:
        """Numbers that could be values too count the rows only if they begin or end with 1."""
        cells, shifted = _cells_at(body, at), [_LABEL, *columns]
        if not self._labels(cells):
            return False
        fits, fits_shifted = (self._fit(each, body) for each in (columns, shifted))
        counts = len(cells) > 1 and "1" in (cells[0], cells[-1])
        if fits and fits_shifted != counts:
            raise self._which(cells, {"rows.numbering": shifted, columns[at].name: columns}, body)
        return counts or fits_shifted or not all(map(_is_figure, cells))

    def _labels(self, cells: Sequence[str]) -> bool:
        """Such as `Tal – Stütze 1`, or numbers that count the rows up or down."""
        if isinstance(next(iter(self.item.columns.values())), Choice):
            return False
        found = [_ORDINAL.fullmatch(cell) for cell in cells]
        if any(_is_figure(cell) and not each for cell, each in zip(cells, found, strict=True)):
            return False
        numbers = [int(each[1]) for each in found if each]
        if len(numbers) < 2:
            return numbers == [1] or (not numbers and any(cells))
        steps = [b - a for a, b in pairwise(sorted(numbers))]
        is_in_order = sorted(numbers) in (numbers, numbers[::-1]) and len({*cells}) == len(cells)
        return is_in_order and max(steps) <= 2 and max(numbers) <= self.item.most

    def _is_narrower(self, column: PastedColumn, other: PastedColumn) -> bool:
        one, two = (self.item.columns.get(each.name) for each in (column, other))
        return isinstance(one, Number) and isinstance(two, Number) and _NARROW * two.high < one.high

    def _fit(self, columns: Sequence[PastedColumn], body: Table) -> bool:
        """Whether each cell could stand in its column, and none that is needed is empty."""
        fields = self.item.columns
        return all(len(row) <= len(columns) for row in body) and all(
            _fits(fields[column.name], _cells_at(body, at))
            for at, column in enumerate(columns)
            if column != _LABEL
        )

    def _which(
        self, cells: Sequence[str], ways: Mapping[str, list[PastedColumn]], body: Table
    ) -> InputError:
        """`ways` has the readings, each by a column's name or by a text's key."""
        item, width = self.item, max(map(len, body))
        texts = [partial(_label, item, k) if k in item.columns else phrase(k) for k in ways]
        tables = ([[*map(str, each[:width])], *body] for each in ways.values())
        refusal = InputError(
            item.name, "which_column", typed=quoted("; ".join(cells)), one=texts[0], other=texts[1]
        )
        return refusal.offering(map(Way, texts, map(self._as_text, tables)))

    def _as_text(self, table: Table) -> dict[str, str]:
        return {self.item.name: "\n".join(map(as_line, table))}

    def _rows(
        self, columns: list[PastedColumn], body: Table, may_be_summed: bool = False
    ) -> list[Cells]:
        item, fields = self.item, self.item.columns
        check_count(item, len(body))
        for number, row in enumerate(body, 1):
            if len(row) > len(columns):
                raise InputError(str(Path(item.name, number)), "too_many_cells", most=len(columns))
        if may_be_summed and (count := _footer(columns, body)):
            header = [*map(str, columns[: max(map(len, body))])]
            ways = {"rows.drop_sum": body[:-count], "rows.keep_sum": body}
            typed = quoted(" ".join(body[-count]))
            raise InputError(item.name, "may_be_a_sum", typed=typed).offering(
                Way(phrase(key), self._as_text([header, *rows])) for key, rows in ways.items()
            )
        used = {
            at: each
            for at, each in enumerate(columns[: max(map(len, body), default=0)])
            if each != _LABEL
        }
        cells = {column.name: _cells_at(body, at) for at, column in used.items()}
        numeric = [column for column in used.values() if isinstance(fields[column.name], Number)]
        figures = iter(ungrouped([cell for column in numeric for cell in cells[column.name]]))
        for name, unit in numeric:
            cells[name] = [with_its_unit(next(figures), unit) for _ in body]
        for name, choice in fields.items():
            if name in cells and isinstance(choice, Choice):
                options = options_by_label(choice, self.languages)
                cells[name] = [options.get(folded(cell), cell) for cell in cells[name]]
        return [{name: column[at] for name, column in cells.items()} for at in range(len(body))]


def _cells_at(body: Table, at: int) -> list[str]:
    return [row[at] if at < len(row) else "" for row in body]


def _fits(column: Field, cells: Sequence[str]) -> bool:
    return all(column.takes(cell) if cell else not column.needed for cell in cells)


def _footer(columns: Sequence[PastedColumn], body: Table) -> int:
    """How many rows at the end may be sums, means or the like.

    Those have words where the others are numbered, or else a first value that is the others' sum.
    """
    if len(body) < 3:
        return 0
    has_labels = columns[0] == _LABEL
    numbered = len([*takewhile(_ORDINAL.fullmatch, _cells_at(body, 0))])
    rest = _cells_at(body[numbered:], 0)
    if has_labels and numbered > 1 and rest and all(cell[:1].isalpha() for cell in rest):
        return len(rest)
    filled = [sum(map(bool, row)) for row in body]
    at = next((at for at, cell in enumerate(body[-1]) if cell and columns[at] != _LABEL), 0)
    *above, last = ((read_number(cell) or [0])[0] for cell in ungrouped(_cells_at(body, at)))
    stands_out = filled[-1] < min(filled[:-1]) or (has_labels and numbered < len(body))
    return 1 if stands_out and last > 0 and math.isclose(sum(above), last, rel_tol=2e-3) else 0


def _label(item: Rows, name: str, words: Words) -> str:
    return column_text("name", item.name, name, words)


def _columns(item: Rows, words: Words) -> str:
    return words.listing(f"{_label(item, name, words)} ({name})" for name in item.columns)
