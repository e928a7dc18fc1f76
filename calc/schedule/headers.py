"""Recognising which input a column holds."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.fields import Field, UnitBy
from calc.core.spelling import closest, folded
from calc.core.texts import LANGUAGES
from calc.core.units import same_unit
from calc.schedule.table import HEADER_SEARCH_ROWS, Row
from calc.views.typeset import symbol_parts

# Units that mark the end of a header as a unit even without brackets.
_UNITS = (
    *("mm", "cm", "dm", "m", "km", "in", "inch", "ft", "m²", "cm²", "mm²", "%", "K", "°F"),
    *("N", "daN", "kN", "MN", "g", "kg", "t", "N/m", "daN/m", "kN/m", "N/mm", "kN/mm", "kg/m"),
    *("Pa", "hPa", "MPa", "N/m²", "daN/m²", "kN/m²", "kg/m²", "psf", "m/s", "km/h", "mph", "kg/m³"),
)
_BREAK = re.compile(r"[\s_,/:(\[-]+")
_LEAD = re.compile(r"^(?:in|en)[\s_]+")
_BRACKETS = re.compile(r"\s*\(.*\)")
_LONGEST = 120


def is_unit(text: str) -> bool:
    return any(same_unit(text, unit) for unit in _UNITS)


def bare_unit(text: str) -> str:
    return _LEAD.sub("", text.strip(" \t\r\n\u00a0_,/:()[]-")).replace("_", "/")


class Match(NamedTuple):
    field: Field
    unit: str  # as the header gives it, if it does
    by_label: bool


class Headers:
    """The names, and the labels in three languages, of one calculator's inputs."""

    def __init__(self, calculator: AnyCalculator) -> None:
        self.calculator = calculator
        self._fields: dict[str, Field] = {}
        for item in calculator.fields.values():
            for label in self._labels(item):
                self._fields[folded(label)] = item
                self._fields.setdefault(folded(label + "".join(symbol_parts(item.symbol))), item)
                self._fields.setdefault(folded(label + item.name), item)
        self._fields |= {folded(name): item for name, item in calculator.fields.items()}

    def _labels(self, item: Field) -> Iterable[str]:
        for words in map(self.calculator.words, LANGUAGES):
            label = words(f"name.{item.name}")
            yield from (label, _BRACKETS.sub("", label))
            if f"also.{item.name}" in words:
                yield from words(f"also.{item.name}").split(", ")

    def match(self, cell: object) -> Match | None:
        if not isinstance(cell, str) or len(cell) > _LONGEST:
            return None
        header = cell.strip()
        # Try each break as the end of the name, the last one first.
        splits = [(header[: gap.start()], header[gap.start() :]) for gap in _BREAK.finditer(header)]
        known = [
            (item, head, tail) for head, tail in splits if (item := self._fields.get(folded(head)))
        ]
        whole = self._fields.get(folded(header))
        for item, head, tail in reversed(known):
            unit = bare_unit(tail)
            if is_unit(unit) or (not whole and (tail.lstrip()[:1] in "([" or fits(unit, item))):
                return Match(item, unit, folded(head) != folded(item.name))
        return Match(whole, "", folded(header) != folded(whole.name)) if whole else None

    def lookalike(self, cell: object) -> Field | None:
        """The input that an unknown header may be meant for."""
        header = str(cell)[:_LONGEST]
        for text in (re.split(r"[(\[]", header)[0], *_BREAK.split(header)[:1]):
            if guess := closest(folded(text), self._fields):
                return self._fields[guess]
        return None

    def find(self, rows: Sequence[Row]) -> tuple[int, int]:
        """How many inputs the likeliest header names, and its index."""
        counts = [
            len({match.field for match in map(self.match, row) if match})
            for row in rows[:HEADER_SEARCH_ROWS]
        ]
        best = max(counts, default=0)
        return best, counts.index(best) if counts else 0


def fits(unit: str, item: Field) -> bool:
    """Whether a header's unit is one that the input can have."""
    units = item.unit.units.values() if isinstance(item.unit, UnitBy) else [item.unit]
    return not unit or any(same_unit(unit, own) for own in units)
