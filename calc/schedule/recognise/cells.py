"""Reading one cell: a number in its column's unit, a choice in words, a size, a count or a link."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache

from calc.core.errors import InputError
from calc.core.numbers import read_number
from calc.core.resolve.fields import Choice, Field, Number, Origin, quoted
from calc.core.resolve.spelling import folded, options_by_label
from calc.core.resolve.typed_numbers import DECIMAL, doubtful_mark
from calc.core.units import converted, is_unit, same_unit
from calc.schedule.recognise.headers import Headers
from calc.schedule.recognise.vocabulary import LONGEST, general, key
from calc.schedule.table import text_of

_GROUPING = re.compile(r"[0-9]([.,])[0-9]{3}[.,][0-9]")
# A name before the value, as in `WZ 2`, `L = 5 m` and `Zone F`.
_NAMED = re.compile(r"(?P<name>\D+?)[\s.:=-]*(?P<value>\d.*)|(?P<word>.+)[\s:=]+(?P<option>\w+)")
_DITTO_MARKS = re.compile(r"[-–\s]*(?:[\"„“”〃″»]|''|´´|//)[-–\s]*")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5"}
_ROUND = re.compile(
    r"(?:[Øø⌀∅]|dn|dm|d|rund|rond|round)\s*=?\s*(\d.*)|(\d.*?)\s*(?:[Øø⌀∅]|rund|rond|round)", re.I
)
_SIDES = re.compile(r"(\d[^x×*/]*)[x×*/]\s*(\d[^x×*/]*)", re.IGNORECASE)
LINK = re.compile(r"https?://\S*/calculators/([a-z-]+)/?\?(\S*)")
_MOST_PIECES = 1_000_000


def is_ditto(cell: object) -> bool:
    if not isinstance(cell, str) or len(cell) > 12 or cell[:1].isdigit() or cell[-1:].isdigit():
        return False
    return bool(_DITTO_MARKS.fullmatch(cell)) or key(cell) in general("ditto")


class Marks:
    """The marks that a file shows to be decimal ones, and those that only group thousands."""

    def __init__(self, cells: Iterable[object] = ()) -> None:
        self.decimal: set[str] = set()
        self._grouping: set[str] = set()
        for cell in set(cells):
            if isinstance(cell, str) and not doubtful_mark(cell) and read_number(cell):
                self.decimal.update(DECIMAL.findall(cell))
                self._grouping.update(_GROUPING.findall(cell))

    def settled(self, cell: str, item: Field, unit: str) -> str:
        """One mark and three digits: 1.200 may be 1.2 or 1200."""
        mark = doubtful_mark(cell)
        number = read_number(cell) if mark and self.decimal != {mark} else None
        if number is None:
            return cell
        small, unit, large = number[0], number[1] or unit, cell.replace(mark, "", 1)
        other_is_decimal = bool(self.decimal) and mark not in self.decimal
        if other_is_decimal and mark in self._grouping:
            return large
        if not item.takes(f"{1000 * small} {unit}"):
            return cell
        if (other_is_decimal or unit == "mm") and not item.takes(f"{small} {unit}"):
            return large
        raise InputError(item.name, "ambiguous", typed=cell, small=small, large=round(1000 * small))


def counts_pieces(unit: object) -> bool:
    return key(text_of(unit)) in {"", *general("pieces")}


def is_an_amount(cell: object) -> bool:
    """A `Menge` may as well be metres of cable."""
    number = read_number(str(cell))
    is_grouped = isinstance(cell, str) and bool(doubtful_mark(cell))
    return number is not None and (is_unit(number[1]) or not (is_grouped or number[0].is_integer()))


def read_count(name: str, cell: object) -> int:
    text = str(cell).strip()
    mark = doubtful_mark(text) if isinstance(cell, str) else ""
    if mark and text.partition(mark)[2].startswith("000"):
        small = int(text.partition(mark)[0].lstrip("+-− "))
        raise InputError(name, "ambiguous", typed=quoted(text), small=small, large=1000 * small)
    count, unit = read_number(text.replace(mark, "", 1)) or (-1.0, "")
    if count.is_integer() and 0 <= count <= _MOST_PIECES and counts_pieces(unit):
        return int(count)
    raise InputError(name, "not_a_count", typed=quoted(cell))


def read_size(cell: object) -> tuple[str, str | None] | None:
    """Its sides as text, each with the unit that the cell states. A round one has no second.

    >>> read_size("1200x1500 mm"), read_size("Ø 90")
    (('1200 mm', '1500 mm'), ('90', None))
    """
    text = text_of(cell)[:LONGEST] if isinstance(cell, str) else ""
    if (found := _ROUND.fullmatch(text)) and read_number(diameter := found[1] or found[2]):
        return diameter, None
    sides = _SIDES.fullmatch(text)
    first, second = (side.strip() for side in sides.groups()) if sides else ("", "")
    one, other = read_number(first), read_number(second)
    if not (one and other):
        return None
    return first if one[1] else f"{first} {other[1]}".strip(), second


def _as_origin(cell: object) -> object:
    """A link as an origin's value. Anything else stays as it is."""
    link = LINK.fullmatch(str(cell).strip())
    return f"{link[1]}?{link[2].partition('&cited_')[0]}" if link else cell


def reader(item: Field, unit: str, headers: Headers, marks: Marks) -> Callable[[object], object]:
    """What turns a cell of a column in this `unit` into what the calculator reads."""
    if isinstance(item, Origin):
        return _as_origin
    if not isinstance(item, Number | Choice):
        return lambda cell: cell
    if headers.list and not item.name:
        item = replace(item, name=headers.list.name)
    names = [*headers.labels(item), item.name, item.symbol]
    names += headers.own(f"words.{item.name}", f"short.{item.name}", f"before.{item.name}")
    prefixes, options = {"", *map(key, names)}, {}
    if isinstance(item, Choice):
        options = options_by_label(item, headers.calculator.languages)
        if isinstance(item.options[0], int) and not item.unit:
            options = _ROMAN | options
    # Where another input chooses the unit, the calculator compares it with each cell's.
    own = item.unit if isinstance(item.unit, str) else ""
    foreign = "" if own and same_unit(unit, own) else unit

    def from_words(text: str) -> str:
        if folded(text) in options:
            return options[folded(text)]
        found = _NAMED.fullmatch(text)
        if found is None:
            return text
        name = (found["name"] or found["word"]).rstrip(" .:=")
        if key(name) not in prefixes or name[-1:] in "<>≤≥~+-−,":
            return text
        value = found["value"] or found["option"]
        return options.get(folded(value), value)

    @lru_cache(maxsize=1024, typed=True)
    def read(cell: object) -> object:
        if type(cell) is str:
            cell = " ".join(cell.split())[:LONGEST]
            if not cell[0].isdigit() or (options and not cell.isdigit()):
                cell = from_words(cell)
            if len(cell) > 4 and isinstance(item, Number):
                cell = marks.settled(cell, item, unit)
        number = read_number(str(cell)) if foreign else None
        if number is None or number[1]:
            return cell
        value = converted(number[0], foreign, own) if own else None
        return value if value is not None and item.takes(value) else f"{cell} {foreign}"

    return read
