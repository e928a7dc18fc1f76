"""What a title, a heading or a footnote says of the inputs."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.resolve.fields import Choice, Lookup, Number, Origin, Rows
from calc.core.units import bare_unit, is_unit, name_and_unit
from calc.schedule.recognise import cells
from calc.schedule.recognise.headers import SIZE, Headers
from calc.schedule.recognise.relevance import QUALIFYING, is_place, relevance_of
from calc.schedule.recognise.vocabulary import LONGEST, general, key, tokens, without
from calc.schedule.table import Row, text_of

# As in "Alle Maße in mm" or "Dimensions (cm)".
_ALL_SIZES = re.compile(r"(?:\b(?:in|en)\s+|[(\[:]\s*)([mc]?m)\b", re.IGNORECASE)
_PHRASE = re.compile(r"(?:[^;|:=()\[\],.–—/-]|(?<=\S)[,./-](?=\S)|[.-](?!\s)|(?<!\w{5})\.)+")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_UNITS = (r"\d ?([^\d\s,;().x×]+[23]?)", r"\b(?:in|en) (\S+)", r" (\S+) \d")
_ADDRESS = re.compile(r"(?<![\w./-])(?P<country>[A-Z]{1,2}-)?\d{4,5} [^\W\d].*")
_STANDARD_OR_DATE = re.compile(r"\b(?:EN|DIN|SIA|NF|ISO|FVLR) ?[\d/-]+|\d\d?[./]\d\d?[./]\d{2,4}")
_VALUE = re.compile(r"(?<![\w.-])\d{1,3}\b|\d[.,]\d|\b(?:[IV]{1,3}|[FGH])$")
_MOST_PHRASES = 40


class FreeText(NamedTuple):
    stated: list[tuple[str, object]]  # by the input's name, and with nothing to qualify it
    implied: list[tuple[str, object]]  # what may be meant: an address, or a word such as `coast`
    is_unclear: bool  # something else in it could bear on a row


def unit_of_all_sizes(text: str) -> str:
    for found in _ALL_SIZES.finditer(text[:LONGEST]):
        if {*tokens(text[: found.start()])[-2:]} & {*general(SIZE), *general("all_sizes")}:
            return found[1].lower()
    return ""


def _phrases(text: str) -> list[str]:
    """A unit in brackets stays with its name."""
    text = _BRACKETED.sub(lambda f: f" {f[1]} " if is_unit(bare_unit(f[1])) else f[0], text)
    return [phrase for each in _PHRASE.findall(text) if (phrase := " ".join(each.split()))]


def _statement(name: str, text: str, headers: Headers) -> tuple[tuple[str, object], bool] | None:
    """An input's value, and whether it is surely that: a title's `Länge` may be the building's."""
    match = headers.match(name)
    item = headers.calculator.fields.get(match.target) if match and text.strip() else None
    if match is None or item is None or isinstance(item, Origin | Rows):
        return None
    try:
        value = item.read(cells.reader(item, match.unit, headers, cells.Marks())(text), {})
    except InputError:
        return None
    if isinstance(item, Lookup) and not is_place(text):
        return None
    return (item.name, value), key(name_and_unit(name)[0]) not in general("measure")


def _within(phrase: str, headers: Headers) -> tuple[tuple[str, object], bool] | None:
    """`Windzone 4`, `WZ4`."""
    breaks = [each.start() for each in re.finditer(r" |(?<=[^\W\d])(?=\d)", phrase)][:8]
    found = (_statement(phrase[:at], phrase[at:].strip(), headers) for at in reversed(breaks))
    return next(filter(None, found), None)


def _implied(phrase: str, headers: Headers) -> Iterator[tuple[str, object]]:
    words = tokens(phrase)
    for name, options in relevance_of(headers).options.items():
        for each in sorted(options):
            if len(each) > 1 and without(words, {each}) != without(words, ()):
                yield name, options[each]
    address = _ADDRESS.search(phrase)
    for item in headers.calculator.lookups:
        if address and (address["country"] or is_place(address[0])):
            yield item.name, address[0]


def _is_unclear(phrase: str, following: str, headers: Headers, general_unit: str) -> bool:
    """A word such as `characteristic`, a measure, or an input's word with some value."""
    relevance, words = relevance_of(headers), tokens(phrase)
    if QUALIFYING.are_in(words):
        return True
    repeats_the_unit = general_unit and unit_of_all_sizes(phrase) == general_unit
    if repeats_the_unit or relevance.is_harmless(phrase):
        return False
    units = (unit for pattern in _UNITS for unit in re.findall(pattern, phrase))
    if any(is_unit(unit) and unit != "in" and relevance.is_measure(unit) for unit in units):
        return True
    has_value, match = _VALUE.search(_STANDARD_OR_DATE.sub("", phrase)), headers.match(phrase)
    is_label = bool(following) and (match or following[0].isdigit())
    is_other = match and not isinstance(headers.field(match.target), Number | Choice)
    return bool(has_value or is_label) and not is_other and relevance.speaks_of_inputs(words)


def _labels_a_number(row: Row, headers: Headers) -> bool:
    """As `Windgebiet: 4` does, whatever its words."""
    texts = (_BRACKETED.sub(" ", text_of(cell)[:LONGEST]) for cell in row)
    phrases = [each for text in texts for each in _phrases(text)]
    return any(
        re.fullmatch(r"\d{1,3}(?:[.,]\d+)?", value) and not relevance_of(headers).is_harmless(name)
        for name, value in pairwise(phrases[:_MOST_PHRASES])
        if not name[0].isdigit()
    )


def read_remark(row: Row, headers: Headers, general_unit: str = "") -> FreeText:
    """`general_unit` is the one that was taken for all sizes."""
    phrases = [(at, p) for at, cell in enumerate(row) for p in _phrases(text_of(cell)[:2000])]
    stated, implied = list[tuple[str, object]](), list[tuple[str, object]]()
    is_unclear, is_qualified, last = len(phrases) > _MOST_PHRASES, False, -1
    del phrases[_MOST_PHRASES:]
    while phrases:
        at, phrase = phrases.pop(0)
        following = phrases[0][1] if phrases else ""
        if found := _statement(phrase, following, headers):
            at = phrases.pop(0)[0]
        if found := found or _within(phrase, headers):
            (stated if found[1] else implied).append(found[0])
            last = at
            continue
        implied += _implied(phrase, headers)
        is_qualified |= at == last
        is_unclear |= _is_unclear(phrase, following, headers, general_unit)
    is_unclear |= not (stated or implied) and _labels_a_number(row, headers)
    if is_unclear or is_qualified:
        return FreeText([], stated + implied, is_unclear)
    return FreeText(stated, implied, is_unclear)
