"""What a table's columns hold, and how to read their cells."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.fields import Choice, Field, Number, UnitBy, is_blank, quoted
from calc.core.numbers import read_number
from calc.core.paths import named
from calc.core.spelling import folded, options_by_label
from calc.core.texts import Filler, Words
from calc.schedule.headers import Headers, Match, bare_unit, fits, is_unit
from calc.schedule.table import TEXTS, FileError, Row

# One mark and three digits: 1.200 may be 1.2 or 1200.
_AMBIGUOUS = re.compile(r"\s*[+\-−]?[1-9][0-9]{0,2}([.,])[0-9]{3}\s*")
_DECIMAL = re.compile(r"[0-9]([.,])[0-9]+[^0-9.,]*$")
_GROUPING = re.compile(r"[0-9]([.,])[0-9]{3}[.,][0-9]")
_SUM = re.compile(
    r"\W*((grand |sub-?|sous-)?tota(l|ux)( général)?|(gesamt|zwischen)?summe|gesamt|sum|somme)\W*",
    re.IGNORECASE,
)
_NOTHING = {"", "-", "–", "—"}

# A message, given the language.
Wording = Callable[[str], str]


class Column(NamedTuple):
    position: int
    header: str
    field: Field
    unit: str
    options: Mapping[str, str]


def is_nothing(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in _NOTHING)


def letters(position: int) -> str:
    """A column as a spreadsheet names it.

    >>> letters(0), letters(27)
    ('A', 'AB')
    """
    ahead, last = divmod(position, 26)
    return (letters(ahead - 1) if ahead else "") + chr(ord("A") + last)


class Layout:
    """The input columns under one header row."""

    def __init__(self, headers: Headers, header: Row, below: Row) -> None:
        self._headers = headers
        self.columns: dict[str, Column] = {}
        self.warnings: list[Wording] = []
        matches = {at: match for at, cell in enumerate(header) if (match := headers.match(cell))}
        units = {at: bare_unit(str(below[at] or "")) for at in matches if at < len(below)}
        self.has_unit_row = any(units.values()) and all(not u or is_unit(u) for u in units.values())
        if self.has_unit_row and any(map(read_number, map(str, below))):
            self.has_unit_row = False
        for at, match in matches.items():
            self._add(at, quoted(header[at]), match, units.get(at, "") if self.has_unit_row else "")
        self.by_label = any(match.by_label for match in matches.values())
        self.others = [
            at for at, cell in enumerate(header) if at not in matches and not is_blank(cell)
        ]
        for at in self.others:
            guess = headers.lookalike(header[at])
            if guess and guess.name not in self.columns:
                self.warn(
                    "misspelt_column",
                    input=self.name(guess.name),
                    column=letters(at),
                    header=quoted(header[at]),
                )
        self.decimal_marks: set[str] = set()
        self._grouping_marks: set[str] = set()

    def name(self, field: str) -> Callable[[Words], str]:
        return lambda words: named(field, self._headers.calculator.words(words.lang))

    def warn(self, code: str, **values: Filler) -> None:
        self.warnings.append(lambda lang: Words(TEXTS, lang)(f"warning.{code}", **values))

    def _add(self, at: int, header: str, match: Match, unit_below: str) -> None:
        item = match.field
        if item.name in self.columns:
            first = letters(self.columns[item.name].position)
            raise FileError(
                "column_twice", first=first, second=letters(at), input=self.name(item.name)
            )
        for unit in (match.unit, unit_below):
            if not fits(unit, item) and (item.unit or is_unit(unit)):
                own = (
                    item.unit if isinstance(item.unit, str) else ", ".join(item.unit.units.values())
                )
                raise FileError(
                    "other_unit", column=letters(at), header=header, unit=unit, own=own or "–"
                )
        languages = self._headers.calculator.languages
        options = options_by_label(item, languages) if isinstance(item, Choice) else {}
        # Where another input chooses the unit, each cell is checked against the header's.
        unit = match.unit or unit_below if isinstance(item.unit, UnitBy) else ""
        self.columns[item.name] = Column(at, header, item, unit, options)

    def find_decimal_marks(self, rows: Iterable[Row]) -> None:
        """Note the marks that can only be decimal ones, and those that only group thousands."""
        places = [c.position for c in self.columns.values() if isinstance(c.field, Number)]
        for cell in {row[at] for row in rows for at in places if at < len(row)}:
            if isinstance(cell, str) and not _AMBIGUOUS.fullmatch(cell) and read_number(cell):
                self.decimal_marks.update(_DECIMAL.findall(cell))
                self._grouping_marks.update(_GROUPING.findall(cell))

    def label(self, row: Row) -> str:
        """The row's first cell that is no input: usually its position."""
        cells = (row[at] for at in self.others if at < len(row))
        return next((str(cell) for cell in cells if not is_blank(cell)), "")

    def is_sum(self, row: Row) -> bool:
        return bool(_SUM.fullmatch(self.label(row) or str(row[0])))

    def holds_inputs(self, row: Row) -> bool:
        return any(
            column.position < len(row) and not is_nothing(row[column.position])
            for column in self.columns.values()
        )

    def inputs(self, row: Row) -> dict[str, object]:
        raw: dict[str, object] = {}
        for name, (at, _, item, unit, options) in self.columns.items():
            cell = row[at] if at < len(row) else None
            if is_nothing(cell):
                continue
            if type(cell) is str:
                cell = cell.strip()
                if options:
                    cell = cell if cell.isdigit() else options.get(folded(cell), cell)
                elif cell[-4:-3] in (".", ",") and isinstance(item, Number):
                    cell = self._unambiguous(cell, item)
            if unit and (number := read_number(str(cell))) and not number[1]:
                cell = f"{cell} {unit}"
            raw[name] = cell
        return raw

    def _unambiguous(self, cell: str, item: Number) -> str:
        found, number = _AMBIGUOUS.fullmatch(cell), read_number(cell)
        if not found or not number or self.decimal_marks == {found[1]}:
            return cell
        mark, small = found[1], number[0]
        other_is_decimal = bool(self.decimal_marks) and mark not in self.decimal_marks
        if other_is_decimal and mark in self._grouping_marks:
            return cell.replace(mark, "")
        if not item.low <= 1000 * small <= item.high:
            return cell
        if other_is_decimal and not item.low <= small <= item.high:
            return cell.replace(mark, "")
        raise InputError(item.name, "ambiguous", typed=cell, small=small, large=round(1000 * small))
