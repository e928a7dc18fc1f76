"""Whether something that is not understood could bear on a row. In doubt, it could."""

import re
from collections.abc import Iterable
from datetime import date
from functools import cache
from itertools import takewhile

from calc.core.numbers import read_number
from calc.core.resolve.fields import Choice, Number, Product
from calc.core.resolve.spelling import folded, options_by_label
from calc.core.units import is_unit, name_and_unit
from calc.schedule.recognise.header_rows import ColumnHead
from calc.schedule.recognise.headers import Headers, fits
from calc.schedule.recognise.vocabulary import Stems, general, key, tokens, without
from calc.schedule.table import text_of
from calc.wind.countries import PLACES

# One that is no part of a code, such as `S1` or `LK-01`.
_NUMBER = re.compile(r"(?<![\w./-])-?\d|\d ?[x×] ?\d")
_DATE_OR_PRICE = re.compile(
    r"\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d|.*[€$£].*|.*\b(?:CHF|EUR)\b.*"
)
QUALIFYING = Stems(general("qualifying"))
_MOST_PLACES = 200  # that are looked up for one column


def is_place(text: str) -> bool:
    return any(each.known(text) or not each.is_loadable for each in PLACES.values())


class Relevance:
    """What a list may say of one calculator's inputs."""

    def __init__(self, headers: Headers) -> None:
        self._headers, calculator = headers, headers.calculator
        fields = {n: item for n, item in calculator.fields.items() if not isinstance(item, Product)}
        self.options = {
            name: options_by_label(item, calculator.languages)
            for name, item in fields.items()
            if isinstance(item, Choice)
        }
        spelt = {n: {each for each in headers.words_for(n) if len(each) > 1} for n in fields}
        self._names = {name: Stems(spelt[name]) for name in fields}
        self._inputs = Stems(general("relevance").union(general("qualifying"), *spelt.values()))
        self._answers = Stems(e for each in self.options.values() for e in each if len(e) > 1)
        self._harmless = Stems({*general("harmless"), *map(key, headers.own("harmless"))})
        self._naming = Stems({*general("naming"), *general("position"), *general("title")})

    def speaks_of_inputs(self, words: list[str]) -> bool:
        has_a_stem = any(stem in word for stem in general("stems") for word in words)
        return has_a_stem or self._inputs.are_in(words)

    def is_measure(self, unit: str) -> bool:
        """Whether any input could be in this unit."""
        items = map(self._headers.field, self._headers.calculator.fields)
        return any(isinstance(item, Number) and fits(unit, item) for item in items)

    def is_naming(self, text: str) -> bool:
        """Nothing but words such as `Room no.`"""
        words = without(tokens(text), self._headers.neutral)
        rest = [each for each in self._naming.removed(words) if len(each) > 2 or each in words]
        return not rest and self._naming.are_in(words) and not self._inputs.are_in(words)

    def is_harmless(self, text: str) -> bool:
        """A price or an upstand may have a width. A source, as in `lt. Angebot`, says nothing."""
        name, unit = name_and_unit(text)
        words = tokens(re.split(r"(?<=.)[(\[]", name)[0])
        words = list(takewhile(lambda word: word not in general("source"), words))
        is_priced = any(sign in text for sign in "€$£")
        is_an_area = unit == "m²" and not self.is_measure(unit)
        if is_priced or is_an_area or self._harmless.are_in(words):
            rest = without(self._harmless.removed(words), general("measure"))
            return not self._inputs.are_in(rest)
        return self.is_naming(" ".join(words))

    def column_is_harmless(self, heading: ColumnHead, cells: Iterable[object]) -> bool:
        label, _, group, spilt = heading
        units = (number[1] for cell in cells if (number := read_number(str(cell))))
        if self.is_naming(label) and any(is_unit(u) and self.is_measure(u) for u in units):
            return False  # A `Typ` of 8 mm.
        if not group or (spilt and key(name_and_unit(label)[0]) not in general("measure")):
            return self.is_harmless(heading._replace(group="").text)
        return self.is_harmless(label) or self.is_harmless(f"{name_and_unit(group)[0]} {label}")

    def is_in_cells(self, cells: Iterable[object]) -> bool:
        """A number, a zone, a yes or a no, a word for an input or its value, or a place."""
        texts = set()
        for cell in cells:
            if isinstance(cell, date) or _DATE_OR_PRICE.fullmatch(text := text_of(cell)[:200]):
                continue
            words = tokens(text)
            is_answer = len(folded(text)) < 2 or key(text) in general("answer")
            if is_answer or _NUMBER.search(text) or not isinstance(cell, str):
                return True
            if self._inputs.are_in(words) or self._answers.are_in(words):
                return True
            texts.add(text)
        names = [each for each in texts if not re.search(r"(?<!\d)\d{1,3}(?!\d)", each)]
        has_places = bool(self._headers.calculator.lookups)
        return has_places and (len(names) > _MOST_PLACES or any(map(is_place, names)))

    def is_in_header(self, text: str) -> bool:
        words = tokens(text)
        return self.speaks_of_inputs(words) or self._answers.are_in(words)

    def candidates(self, heading: ColumnHead, cells: Iterable[object]) -> list[str]:
        """The inputs that its cells or its header name, and that could take its values."""
        headers, (name, unit) = self._headers, name_and_unit(heading.text)
        texts, words = {text_of(cell) for cell in cells}, tokens(name)
        if QUALIFYING.are_in(words):
            return []
        by_cells = [n for n, own in self.options.items() if all(folded(t) in own for t in texts)]
        is_indexed = re.search(r"[^\W\d]\d", name)  # qp0 is not qp.
        named = [n for n, stems in self._names.items() if stems.are_in(words) and not is_indexed]
        named += [each for each in [headers.lookalike(name)] if each]
        items = {each: headers.field(each) for each in named}
        return by_cells or [
            each
            for each, item in items.items()
            if item is None or (fits(unit, item) and item.takes(f"{min(texts, default='')} {unit}"))
        ]


relevance_of = cache(Relevance)
