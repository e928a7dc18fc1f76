"""Taking a list apart into its cells, whether it came as a list, as paths or as text."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from calc.core.numbers import read_number
from calc.core.paths import Path
from calc.core.resolve.cells import Cells, check_count, ungrouped, with_its_unit
from calc.core.resolve.fields import Rows
from calc.core.resolve.tables import Pasted
from calc.core.texts import Words

_reader_of = lru_cache(Pasted)  # Each row of a schedule may hold such a text.
_LINE_END = re.compile(r"\r\n|[\r\n|]")
_BETWEEN = re.compile(r";|(?<=[\dm]) ?[+/](?= ?\d)|(?<=[\dm]), (?=\d)")
_TIMES = re.compile(r"(?<=[\dm]) ?[x×*à·] ?(?=\d)", re.IGNORECASE)
_COUNT = re.compile("[1-9][0-9]{0,3}")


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
    text, pasted = text.lstrip("\ufeff"), _reader_of(item, tuple(languages), first)
    if item.record:
        return pasted.records(text)
    numbers = numbers_in(item, text.strip(" \r\n"))
    while numbers and not numbers[-1]:
        numbers.pop()
    header = pasted.column(numbers[0]) if numbers else None
    name, unit = header or (None, "")
    numbers = numbers[1:] if name == "" else numbers
    check_count(item, len(numbers))
    return [{"": with_its_unit(each, unit)} for each in ungrouped(numbers)]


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
    return [with_its_unit(each, last[1]) for each in numbers] if last else numbers


def numbers_by_row(item: Rows, table: Sequence[Cells]) -> list[list[object]]:
    """What each row of a list of numbers stands for, since a cell may hold several, as a text does.

    >>> numbers_by_row(Rows({}, None, 1, 50), [{"": "2 x 3,5"}, {"": 4}])
    [['3,5', '3,5'], [4]]
    """
    numbers: list[list[object]] = []
    count = 0
    for cells in table:
        raw = cells.get("")
        numbers.append([*ungrouped(numbers_in(item, raw))] if isinstance(raw, str) else [raw])
        count += len(numbers[-1])
        check_count(item, count)
    return numbers


def _repeated(text: str, most: int) -> tuple[int, str]:
    """The count stands first, unless only the second number can be one."""
    pair = _TIMES.split(text)
    orders = [pair, pair[::-1]] if len(pair) == 2 else []
    readings = [(int(count), number) for count, number in orders if _COUNT.fullmatch(count)]
    return min(readings, key=lambda each: each[0] > most, default=(1, text))
