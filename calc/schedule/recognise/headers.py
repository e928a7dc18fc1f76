"""Recognising what a header names. Every word of it has to be understood."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import product
from typing import Literal, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.resolve.conditions import way_of
from calc.core.resolve.fields import Field, Rows, UnitBy
from calc.core.resolve.spelling import closest
from calc.core.units import BRACKETS, converted, is_unit, name_and_unit
from calc.schedule.recognise.vocabulary import general, key, listed, tokens, without
from calc.schedule.table import HEADER_SEARCH_ROWS
from calc.views.typeset import symbol_parts

# What a column may hold beside an input. A round job's size may have a column of its own, and a
# list of numbers may come with their count and their total.
POSITION, QUANTITY, UNIT = "position", "quantity", "quantity_unit"
SIZE, DIAMETER, COUNT, TOTAL = "size", "diameter", "span_count", "total_length"

# Inches, degrees and bounds: they change a number's meaning, and are no words.
_SIGNS = re.compile(r"[″°<>≤≥]|[(\[][\"'][)\]]")
_LONGEST, _MOST_WORDS = 120, 10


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
    unit: str = ""  # as the header gives it, if it does
    style: Style = "other"
    is_vague: bool = False  # a word that may as well mean something else
    number: int = 0  # in a list, as in `Feld 2`


class Headers:
    """A calculator's inputs by their names, their labels and the trade's words."""

    def __init__(self, calculator: AnyCalculator) -> None:
        self.calculator = calculator
        fields, sizes = calculator.fields, calculator.sizes
        # The input that is a list of numbers, if there is one.
        lists = (each for each in fields.values() if isinstance(each, Rows) and not each.record)
        self.list = next(lists, None)
        self.list_name = self.list.name if self.list else None
        extra = [POSITION, QUANTITY, UNIT]
        extra += [SIZE] if sizes else []
        extra += [COUNT, TOTAL] if self.list else []
        extra += [DIAMETER] if sizes and sizes.round else []
        self.targets = list(dict.fromkeys([*fields, *extra]))
        self._known = {word: name for name in extra for word in (*general(name), key(name))}
        self._known |= {key(word): n for n in self.targets for word in self.own(f"words.{n}")}
        others = set(self._known)
        for item in fields.values():
            for label in self.labels(item):
                self._known[key(label)] = item.name
                self._known.setdefault(key(f"{label} {item.name}"), item.name)
        self._vague = {key(word): n for n in fields for word in self.own(f"maybe.{n}")}
        self._known |= self._vague | {key(name): name for name in fields}
        self._styles: dict[str, Style] = {
            spelt: "name" if spelt == key(name) else "label"
            for spelt, name in self._known.items()
            if spelt not in others
        }
        self.neutral = general("neutral") | set(map(key, self.own("neutral")))
        self._beside = cache(self._may_stand_beside)
        self._match = lru_cache(maxsize=4096)(self._understood)

    def own(self, *names: str) -> list[str]:
        return [word for name in names for word in listed(name, self.calculator.languages)]

    def labels(self, item: Field) -> Iterable[str]:
        for words in self.calculator.languages:
            label = words.label(item.name)
            yield from (label, BRACKETS.sub("", label))
        yield from self.own(f"also.{item.name}")

    def words_for(self, target: str) -> set[str]:
        return {spelt for spelt, name in self._known.items() if name == target}

    def field(self, target: str) -> Field | None:
        """The input that a column's numbers go into."""
        fields, sizes = self.calculator.fields, self.calculator.sizes
        if self.list and target in (self.list.name, TOTAL):
            return self.list.columns[""]
        first_side = fields[sizes.first] if sizes and target in (SIZE, DIAMETER) else None
        return fields.get(target, first_side)

    def match(self, cell: object) -> Match | None:
        """Only if every word of it is understood."""
        is_short_text = isinstance(cell, str) and len(cell) <= _LONGEST
        return self._match(str(cell).strip()) if is_short_text else None

    def _understood(self, header: str) -> Match | None:
        name, unit = name_and_unit(header)
        match = self._named(tokens(header))
        if match is None:
            match = self._named(tokens(name)) or self._with_more_words(tokens(name))
            match = match._replace(unit=unit) if match else None
        if match is None or (self.field(match.target) and _SIGNS.search(header)):
            return None
        return match._replace(is_vague=False) if name == match.target else match

    def _named(self, words: Sequence[str]) -> Match | None:
        """Its words may stand in either order: `Breite Dach`."""
        spelt = key(" ".join(words))
        spelt = spelt if spelt in self._known else key(" ".join(reversed(words)))
        target = self._known.get(spelt)
        if target is None:
            return None
        return Match(target, "", self._styles.get(spelt, "other"), spelt in self._vague)

    def _with_more_words(self, words: list[str]) -> Match | None:
        """Those beside the name change nothing: `Breite B (Nennmaß)`, `Anzahl gesamt`."""
        for count in range(len(words) - 1, 0, -1) if len(words) <= _MOST_WORDS else ():
            for start in range(len(words) - count + 1):
                match = self._named(words[start : start + count])
                if match is None or (match.is_vague and match.target != self.list_name):
                    continue
                rest = without(words[:start] + words[start + count :], self._beside(match.target))
                if not rest:
                    return match
                if match.target == self.list_name and "".join(rest).isdecimal():
                    return Match(match.target, number=int(rest[0])) if len(rest) == 1 else None
        return None

    def _may_stand_beside(self, target: str) -> set[str]:
        item, sizes = self.field(target), self.calculator.sizes
        own = self.own(f"beside.{target}", f"short.{target}")
        own += ["".join(symbol_parts(item.symbol))] if item else []
        words = {*self.neutral, *self.words_for(target), *map(key, own)}
        if sizes and target in (sizes.first, sizes.second, SIZE, DIAMETER):
            words |= general(SIZE) | general("whole")
        return words | general("pieces") | general("whole") if target == QUANTITY else words

    def by_symbol(self, cell: str) -> list[Match]:
        """What a header such as `b [m]` may stand for, the likeliest first."""
        symbol, unit = name_and_unit(cell.strip())
        symbol = re.sub(r"[_,\s]", "", symbol)
        if is_unit(symbol) and not unit:
            return []
        if self.list and (found := re.fullmatch(rf"{self.list.symbol}(\d\d?)", symbol, re.I)):
            return [Match(self.list.name, unit, number=int(found[1]))]
        ranked = []
        for name, whole in self.calculator.fields.items():
            item = self.field(name) or whole
            own = "".join(symbol_parts(item.symbol)).replace(",", "")
            exact = symbol == own or (len(own) > 1 and symbol.casefold() == own.casefold())
            if symbol and fits(unit, item):
                if exact:
                    ranked.append((2 if self._is_an_extra(item) else 0, name))
                elif symbol.casefold() in map(str.casefold, self.own(f"short.{name}")):
                    ranked.append((1, name))
                elif (
                    unit
                    and not (item.when or self._is_an_extra(item))
                    and symbol.casefold() == own.casefold()
                ):
                    ranked.append((3, name))
        vague = set(self._vague.values()) - {self.list_name}
        return [Match(name, unit, is_vague=name in vague) for _, name in sorted(ranked)]

    def _is_an_extra(self, item: Field) -> bool:
        """Few lists have it: `B` is a rooflight's width before it is the roof's."""
        if way := way_of(item, self.calculator.inputs):
            return way[1] != self.calculator.switches[way[0]][0]
        return item.group == "plan"

    def is_french(self, header: str) -> bool:
        """Whether it names an input in French, and in no other language."""
        match, spelt = self.match(header), key(name_and_unit(header)[0])
        if match is None or spelt == key(match.target):
            return False
        names = [f"{kind}.{match.target}" for kind in ("name", "words", "also")]
        pairs = product(names, self.calculator.languages)
        return {w.lang for name, w in pairs if spelt in map(key, listed(name, [w]))} == {"fr"}

    def lookalike(self, header: str) -> str | None:
        """The input that an unknown header is a misspelling of."""
        spelt = key(re.split(r"[(\[]", header)[0])
        guess = closest(spelt, self._known)
        return self._known[guess] if guess else None

    def count(self, row: Sequence[object]) -> int:
        """How many inputs a row names."""
        named = {match.target for match in map(self.match, row) if match}
        short = [cell for cell in row if isinstance(cell, str) and len(cell) < 12 and "[" in cell]
        symbols = [cell for cell in short if self.by_symbol(cell)]
        return len(named - {POSITION, QUANTITY, UNIT}) + len(symbols)

    def best_count(self, rows: Sequence[Sequence[object]]) -> tuple[int, int]:
        """How many inputs the likeliest header names, and its index."""
        counts = [self.count(row) for row in rows[:HEADER_SEARCH_ROWS]]
        best = max(counts, default=0)
        return best, counts.index(best) if counts else 0


headers_of = cache(Headers)
