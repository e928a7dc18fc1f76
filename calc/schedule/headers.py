"""Recognising what a header names: an input, a quantity, or a size in one cell."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.fields import Field, UnitBy
from calc.core.spelling import closest
from calc.core.units import converted, is_unit
from calc.schedule.table import HEADER_SEARCH_ROWS, Row
from calc.schedule.vocabulary import general, key, listed, tokens
from calc.views.typeset import symbol_parts

# What a column may hold beside an input. A round job's size may have a column of its own.
QUANTITY, SIZE, DIAMETER = "quantity", "size", "diameter"

_BREAK = re.compile(r"[\s_,/:(\[-]+")
_LEAD = re.compile(r"^(?:in|en)[\s_]+")
_BRACKETS = re.compile(r"\s*\(.*\)")
_LONGEST = 120


def bare_unit(text: str) -> str:
    return _LEAD.sub("", text.strip(" \t\r\n\u00a0_,/:()[]-")).replace("_", "/")


def _splits(header: str) -> Iterator[tuple[str, str]]:
    """Each break as the end of the name, the first one first."""
    return ((header[: gap.start()], header[gap.start() :]) for gap in _BREAK.finditer(header))


def name_and_unit(header: str) -> tuple[str, str]:
    """
    >>> name_and_unit("Achsmaß in mm"), name_and_unit("Preis (netto)")
    (('Achsmaß', 'mm'), ('Preis (netto)', ''))
    """
    found = ((head, bare_unit(tail)) for head, tail in _splits(header[:_LONGEST]))
    return next(((head, unit) for head, unit in found if is_unit(unit)), (header, ""))


def units_of(item: Field) -> list[str]:
    return list(item.unit.units.values()) if isinstance(item.unit, UnitBy) else [item.unit]


def fits(unit: str, item: Field) -> bool:
    """Whether a header's unit is one that the input can have."""
    return any(converted(1, unit, own) is not None for own in units_of(item))


# Whether a header is an input's name or its label decides how the added columns are headed. Other
# words have no say in that, so a file keeps its output when we come to know one more of them.
Style = Literal["name", "label", "other"]


class Match(NamedTuple):
    target: str
    unit: str  # as the header gives it, if it does
    style: Style = "other"
    guess: bool = False  # by a word that may as well mean something else


class Headers:
    """A calculator's inputs by their names, their labels and the trade's words."""

    def __init__(self, calculator: AnyCalculator) -> None:
        self.calculator = calculator
        sizes = calculator.sizes
        extra = [
            QUANTITY,
            *([SIZE] if sizes else []),
            *([DIAMETER] if sizes and sizes.round else []),
        ]
        self.targets = list(dict.fromkeys([*calculator.fields, *extra]))
        self._known = {word: name for name in extra for word in general(name)}
        self._known |= {key(word): n for n in self.targets for word in self.own(f"words.{n}")}
        others = set(self._known)
        for item in calculator.fields.values():
            for label in self.labels(item):
                self._known[key(label)] = item.name
                self._known.setdefault(key(label + "".join(symbol_parts(item.symbol))), item.name)
                self._known.setdefault(key(f"{label} {item.name}"), item.name)
        self._vague = {key(word): n for n in calculator.fields for word in self.own(f"maybe.{n}")}
        self._known |= self._vague | {key(name): name for name in calculator.fields}
        later = {name for name, item in calculator.fields.items() if item.since}
        self._styles: dict[str, Style] = {
            spelt: "name" if spelt == key(name) else "label"
            for spelt, name in self._known.items()
            if spelt not in others and name not in later
        }

    def own(self, name: str) -> list[str]:
        return listed(name, self.calculator.languages)

    def labels(self, item: Field) -> Iterable[str]:
        for words in self.calculator.languages:
            label = words(f"name.{item.name}")
            yield from (label, _BRACKETS.sub("", label))
        yield from self.own(f"also.{item.name}")

    def field(self, target: str) -> Field | None:
        """The input that a column's numbers go into."""
        fields, sizes = self.calculator.fields, self.calculator.sizes
        return fields.get(target) or (
            fields[sizes.first] if sizes and target in (SIZE, DIAMETER) else None
        )

    def _named(self, text: str) -> Match | None:
        """Its words may stand in either order: `Breite Dach`."""
        spelt = key(text)
        spelt = spelt if spelt in self._known else "".join(reversed(tokens(text)))
        target = self._known.get(spelt)
        if target is None:
            return None
        guess = spelt in self._vague and spelt != key(target)
        return Match(target, "", self._styles.get(spelt, "other"), guess)

    def match(self, cell: object) -> Match | None:
        if not isinstance(cell, str) or len(cell) > _LONGEST:
            return None
        header = cell.strip()
        whole = self._named(header)
        for head, tail in reversed(list(_splits(header))):
            unit = bare_unit(tail)
            if (match := self._named(head)) is None:
                continue
            if is_unit(unit):
                return match._replace(unit=unit)
            if not whole and self._is_gloss(match, tail):
                return match
        return whole

    def _is_gloss(self, match: Match, tail: str) -> bool:
        """Whether what follows a name only explains it: `Breite (Nennmaß)`, `Anzahl Stk`."""
        if match.target == QUANTITY:
            return key(tail) in general("pieces")
        other, item = self._named(tail), self.field(match.target)
        if other:
            return other.target in (match.target, SIZE)
        return tail.lstrip()[:1] in "([" and not (item and item.unit and len(bare_unit(tail)) < 5)

    def by_symbol(self, cell: str) -> list[Match]:
        """What a header such as `b [m]` may stand for, the likeliest first."""
        symbol, unit = name_and_unit(cell.strip())
        symbol = re.sub(r"[_,\s]", "", symbol)
        if is_unit(symbol) and not unit:
            return []
        ranked = []
        for name, item in self.calculator.fields.items():
            own = "".join(symbol_parts(item.symbol)).replace(",", "")
            exact = symbol == own or (len(own) > 1 and symbol.casefold() == own.casefold())
            if symbol and fits(unit, item):
                if exact:
                    ranked.append((2 if item.group and item.when else 0, name))
                elif symbol.casefold() in map(str.casefold, self.own(f"short.{name}")):
                    ranked.append((1, name))
                elif unit and not item.when and symbol.casefold() == own.casefold():
                    ranked.append((3, name))
        vague = set(self._vague.values())
        return [Match(name, unit, guess=name in vague) for _, name in sorted(ranked)]

    def lookalike(self, header: str) -> str | None:
        """The input that an unknown header is a misspelling of."""
        spelt = key(re.split(r"[(\[]", header)[0])
        guess = closest(spelt, self._known)
        return self._known[guess] if guess else None

    def count(self, row: Row) -> int:
        """How many inputs a row names."""
        named = {match.target for match in map(self.match, row) if match}
        short = [cell for cell in row if isinstance(cell, str) and len(cell) < 12 and "[" in cell]
        return len(named - {QUANTITY}) + sum(bool(self.by_symbol(cell)) for cell in short)

    def best_count(self, rows: Sequence[Row]) -> tuple[int, int]:
        """How many inputs the likeliest header names, and its index."""
        counts = [self.count(row) for row in rows[:HEADER_SEARCH_ROWS]]
        best = max(counts, default=0)
        return best, counts.index(best) if counts else 0


@cache
def headers_of(calculator: AnyCalculator) -> Headers:
    return Headers(calculator)
