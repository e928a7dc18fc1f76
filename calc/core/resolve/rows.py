"""Taking a list apart into its cells, whether it came as a list, as paths or as text."""

import csv
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from calc.core.errors import InputError
from calc.core.numbers import read_number
from calc.core.paths import Path, column_text
from calc.core.resolve.fields import Choice, Rows, is_blank, quoted
from calc.core.resolve.spelling import folded, options_by_label
from calc.core.resolve.typed_numbers import DECIMAL, doubtful_mark
from calc.core.texts import Words

# A row's cells by column. In a list of numbers, the one column is "".
Cells = dict[str, object]

_LINE_END = re.compile(r"\r\n|[\r\n|]")
_BETWEEN = re.compile(r";|(?<=[\dm]) ?[+/](?= ?\d)|(?<=[\dm]), (?=\d)")
_TIMES = re.compile(r"(?<=[\dm]) ?[x×*à·] ?(?=\d)", re.IGNORECASE)
_COUNT = re.compile("[1-9][0-9]{0,3}")
# Numbers with only spaces between, of which none could be the thousands of the one before.
_SPACED = re.compile(r"\d+(?:[.,]\d+)?(?: +(?!\d{3}\b)\d+(?:[.,]\d+)?)+")
_LABEL = "#"  # a column that only names or numbers the rows
_HEADER = re.compile(r"(?P<label>.*?)(?:[(\[](?P<unit>.*)[)\]])?\s*", re.DOTALL)


def check_count(item: Rows, count: int) -> None:
    if count > item.most:
        raise InputError(item.name, "too_many_rows", most=item.most)


def from_paths(item: Rows, cells: Mapping[Path, object]) -> list[Cells]:
    """A row that is skipped stays, empty, so that the others keep their numbers."""
    count = max(path.row for path in cells)
    check_count(item, count)
    rows: list[Cells] = [{} for _ in range(count)]
    for path, raw in cells.items():
        rows[path.row - 1][path.column] = raw
    return rows


def from_whole(item: Rows, raw: object, languages: Sequence[Words]) -> list[Cells]:
    if isinstance(raw, str | bytes | Mapping) or not isinstance(raw, Iterable):
        raw = [raw] if isinstance(raw, Mapping) else from_text(item, str(raw), languages)
    rows: list[Cells] = []
    for each in raw:
        check_count(item, len(rows) + 1)
        rows.append(
            {str(k): v for k, v in each.items()} if isinstance(each, Mapping) else {"": each}
        )
    return rows


def from_text(item: Rows, text: str, languages: Sequence[Words], first: str = "") -> list[Cells]:
    """Numbers as in `3,5; 4 x 3`, or records as a spreadsheet copies or saves them.

    Records without a header fill the columns in their order, beginning with `first`.
    """
    text = text.lstrip("\ufeff").strip(" \r\n")
    if item.record:
        table = _split(item, _LINE_END.split(text), languages)
    else:
        table = [[each] for each in numbers_in(item, text)]
    while table and all(map(is_blank, table[-1])):
        table.pop()
    header = _header(item, table[0], languages) if table else None
    names = list(item.columns)
    columns = header or [(name, "") for name in names[names.index(first) if first else 0 :]]
    table = _ungrouped(table[1:] if header else table)
    if not header and first in ("", names[0]) and _begins_with_labels(item, table):
        columns.insert(0, (_LABEL, ""))
    check_count(item, len(table))
    options = {
        name: options_by_label(column, languages)
        for name, column in item.columns.items()
        if isinstance(column, Choice)
    }
    rows: list[Cells] = []
    for number, line in enumerate(table, 1):
        if not all(map(is_blank, line[len(columns) :])):
            raise InputError(str(Path(item.name, number)), "too_many_cells", most=len(columns))
        cells = ((*column, cell.strip()) for column, cell in zip(columns, line, strict=False))
        rows.append(
            {n: _cell(cell, unit, options.get(n)) for n, unit, cell in cells if n != _LABEL}
        )
    return rows


def _begins_with_labels(item: Rows, table: list[list[str]]) -> bool:
    """Such as `Talstation – Stütze 1`, before a row's first number."""
    takes_words = isinstance(next(iter(item.columns.values())), Choice)
    firsts = (line[0].strip()[:1] if len(line) > 1 else "" for line in table)
    return bool(item.record and table) and not takes_words and all(map(str.isalpha, firsts))


def _cell(text: str, unit: str, options: Mapping[str, str] | None) -> str:
    if options and folded(text) in options:
        return options[folded(text)]
    number = read_number(text)
    return f"{text} {unit}" if unit and number and not number[1] else text


def numbers_in(item: Rows, text: str) -> list[str]:
    """
    >>> spans = Rows({}, None, 1, 50)
    >>> numbers_in(spans, "2 x 300 + 250 cm"), numbers_in(spans, "2,5 x 2")
    (['300 cm', '300 cm', '250 cm'], ['2,5', '2,5'])
    """
    lines = (line.rstrip(";\t ").replace("\t", ";") for line in _LINE_END.split(text))
    text = " ".join(";".join(lines).split())
    numbers: list[str] = []
    for part in _BETWEEN.split(text):
        count, number = _repeated(part.strip(), item.most)
        check_count(item, len(numbers) + count - 1)  # The first may be a header.
        numbers += [number] * count
    last = None if ";" in text else read_number(numbers[-1])
    return [_cell(each, last[1], None) for each in numbers] if last else numbers


def numbers_by_row(item: Rows, table: Sequence[Cells]) -> list[list[object]]:
    """What each row of a list of numbers stands for, since a cell may hold several, as a text does.

    >>> numbers_by_row(Rows({}, None, 1, 50), [{"": "2 x 3,5"}, {"": 4}])
    [['3,5', '3,5'], [4]]
    """
    numbers: list[list[object]] = []
    count = 0
    for cells in table:
        raw = cells.get("")
        numbers.append([*_ungrouped([numbers_in(item, raw)])[0]] if isinstance(raw, str) else [raw])
        count += len(numbers[-1])
        check_count(item, count)
    return numbers


def _repeated(text: str, most: int) -> tuple[int, str]:
    """The count stands first, unless only the second number can be one."""
    pair = _TIMES.split(text)
    orders = [pair, pair[::-1]] if len(pair) == 2 else []
    readings = [(int(count), number) for count, number in orders if _COUNT.fullmatch(count)]
    return min(readings, key=lambda each: each[0] > most, default=(1, text))


def _ungrouped(table: list[list[str]]) -> list[list[str]]:
    """Beside `85,4`, the point in `1.240` groups thousands."""
    cells = (cell for line in table for cell in line if not doubtful_mark(cell))
    marks = {mark for cell in cells if read_number(cell) for mark in DECIMAL.findall(cell)}
    if len(marks) != 1:
        return table
    (other,) = {".", ","} - marks
    return [[c.replace(other, "", 1) if doubtful_mark(c) == other else c for c in r] for r in table]


def _split(item: Rows, lines: list[str], languages: Sequence[Words]) -> list[list[str]]:
    """A comma parts cells only under a header that it parts, since it may be a decimal mark."""
    separator = next((mark for mark in "\t;" if mark in lines[0]), ";")
    if separator not in lines[0] and _header(item, lines[0].split(","), languages):
        separator = ","
    elif separator not in lines[0] and _SPACED.fullmatch(lines[0].strip()):
        return [line.split() for line in lines]
    try:
        return [next(csv.reader([line], delimiter=separator)) for line in lines]
    except csv.Error:
        raise InputError(item.name, "not_rows") from None


def _header(
    item: Rows, cells: list[str], languages: Sequence[Words]
) -> list[tuple[str, str]] | None:
    """The column and the unit of each cell, if this line names columns."""
    labels = (each for words in languages for each in words("rows.labels").split(", "))
    known = dict.fromkeys(map(folded, labels), _LABEL) if item.record else {}
    known |= {folded(name or item.name): name for name in item.columns}
    for words in languages:
        for column in item.columns:
            others = column_text("words", item.name, column, words).split(", ")
            own = [column_text("name", item.name, column, words), *filter(None, others)]
            known |= dict.fromkeys(map(folded, own), column)
    while cells and is_blank(cells[-1]):
        cells = cells[:-1]
    parts = [found for cell in cells if (found := _HEADER.fullmatch(cell.strip('" ')[:120]))]
    names = [known.get(folded(part["label"])) for part in parts]
    if all(name in (None, _LABEL) for name in names):
        return None
    header = []
    for cell, part, name in zip(cells, parts, names, strict=True):
        if name is None or (name != _LABEL and names.count(name) > 1):
            raise InputError(
                item.name, "bad_column", typed=quoted(cell), known=partial(_columns, item)
            )
        header.append((name, part["unit"] or ""))
    return header


def _columns(item: Rows, words: Words) -> str:
    labels = ((column_text("name", item.name, name, words), name) for name in item.columns)
    return words.listing(f"{label} ({name})" if name else label for label, name in labels)
