"""What each column of a table is read as: by the user's choice, or else by its whole header."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Literal
from zlib import crc32

from calc.core.numbers import read_number
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import Choice, Field, Lookup, Number, Origin, Product, quoted
from calc.core.resolve.spelling import folded
from calc.core.units import is_unit, name_and_unit, same_unit
from calc.schedule.recognise.cells import read_size
from calc.schedule.recognise.header_rows import ColumnHead
from calc.schedule.recognise.headers import (
    COUNT,
    DIAMETER,
    POSITION,
    SIZE,
    Headers,
    Match,
    Style,
    fits,
)
from calc.schedule.recognise.relevance import relevance_of
from calc.schedule.recognise.vocabulary import general, key, tokens, without
from calc.schedule.table import FileError, letters

# How a column came to be used, or why it is not. One that is `guessed` is used, and keeps its rows
# open. One that is `compared` is a place beside a wind that is given otherwise.
How = Literal["named", "guessed", "compared", "chosen", "dismissed", "unused", "of_origin"]
# Ours, in m: no building is lower. Under a vague header, such a value is some other height.
_LOWEST_BUILDING = 2.5
_SAMPLE = 200


@dataclass(eq=False)
class ListColumn:
    position: int
    heading: ColumnHead
    values: Sequence[object]  # each one once
    has_dittos: bool = False
    target: str = ""
    unit: str = ""  # of its bare numbers, if the file or the user states one
    how: How = "unused"
    style: Style = "other"
    number: int = 0  # among the columns of one list
    address: str = ""  # under which a page remembers the user's choice
    chosen_as: tuple[str, ...] = ()  # the names by which it was chosen; the last one counts

    @property
    def letter(self) -> str:
        return letters(self.position)

    @property
    def header(self) -> str:
        return quoted(self.heading.text)

    @property
    def sample(self) -> Sequence[object]:
        return self.values[:_SAMPLE]

    @property
    def numbers(self) -> list[tuple[float, str]]:
        return [number for cell in self.values if (number := read_number(str(cell)))]

    @property
    def stated_unit(self) -> str:
        """Whatever the column is read as."""
        label, unit, group, _ = self.heading
        return unit or name_and_unit(label)[1] or name_and_unit(group)[1]

    def take(self, match: Match, how: How = "named") -> None:
        self.target, self.unit, self.style, _, self.number = match
        self.how = how

    def drop(self, how: How = "unused") -> None:
        self.take(Match(""), how)

    def share_in_range(self, item: Field, unit: str) -> float:
        """Of its numbers, those that the input would take if they were in this unit."""
        texts = (part for cell in self.sample for part in re.split(r"[;+x×*/]", str(cell))[-1:])
        numbers = filter(None, map(read_number, texts))
        taken = [item.takes(f"{value} {own or unit}") for value, own in numbers]
        return sum(taken) / len(taken) if taken else 0


def signature(columns: Sequence[ListColumn]) -> str:
    """Alike for tables with the same headers, so that a choice holds for those and no others."""
    texts = (f"{each.letter}:{each.heading.text}" for each in columns if each.heading.text)
    return f"{crc32('|'.join(texts).encode(errors='replace')):x}"


def _names(column: ListColumn) -> set[str]:
    texts = (column.heading.text, column.heading.label)
    return {key(each) for text in texts for each in (text, name_and_unit(text)[0])} - {""}


def choose(columns: Sequence[ListColumn], headers: Headers, choices: Mapping[str, str]) -> None:
    """As the user says, by header or else by letter: `Pitch=width`, `D=width:mm`, or `Price=`."""
    table = signature(columns)
    for column in columns:
        column.address = f"{table}/{column.letter}"
    by_key = {column: _names(column) for column in columns}
    for name, choice in choices.items():
        named = [c for c in columns if name in (c.address, f"{c.letter}:{c.heading.text}")]
        named = named or [c for c in columns if name.strip() == c.heading.text != ""]
        named = named or [column for column in columns if key(name) in by_key[column]]
        for column in named or [c for c in columns if c.letter == name.strip().upper()]:
            _settle(column, choice.strip(), headers)
            column.chosen_as += (name,)


def _settle(column: ListColumn, choice: str, headers: Headers) -> None:
    if not choice:
        column.drop("dismissed")
        return
    name, unit = name_and_unit(choice)
    match = headers.match(name)
    target = name if name in headers.targets else match.target if match else ""
    if not target:
        raise FileError("no_such_input", name=quoted(choice), inputs=", ".join(headers.targets))
    label = column.heading.label
    stated = _with_unit(column, Match(target, name_and_unit(label)[1]), headers).unit
    unit = (unit or stated) if headers.field(target) and is_unit(unit or stated) else ""
    column.take((headers.match(label) or Match(""))._replace(target=target, unit=unit), "chosen")


def recognise(columns: Sequence[ListColumn], headers: Headers, given: Collection[str]) -> None:
    """Settle each column that the user has not. The inputs that are `given` hold for all rows."""

    def unsettled() -> list[ListColumn]:
        return [column for column in columns if column.how == "unused"]

    def taken() -> set[str]:
        names = {column.target for column in columns}
        sizes = headers.calculator.sizes
        return names | ({sizes.first, sizes.second} if sizes and SIZE in names else set())

    # A place and a list may have several columns.
    several = {each.name for each in (*headers.calculator.lookups, headers.list) if each}
    chosen = taken() - several
    matches = {column: found for column in unsettled() if (found := _match(column, headers))}
    for column, (match, how) in matches.items():
        if not match.is_vague and match.target not in chosen:
            column.take(match, how)
    symbols = _by_symbols(unsettled(), headers, taken())
    for column, (match, how) in symbols.items():
        if not match.is_vague:
            column.take(match, how)
    for column, (match, how) in (symbols | matches).items():
        if match.is_vague and match.target not in taken():
            how = _as_vague(column, match, how, headers, {*taken(), *given})
            column.take(Match("") if how == "unused" else match, how)
    _one_size(columns, headers, taken())
    _one_name(columns, headers)


def _match(column: ListColumn, headers: Headers) -> tuple[Match, How] | None:
    label, _, group, spilt = column.heading
    match, how = headers.match(f"{name_and_unit(group)[0]} {label}") if group else None, "named"
    if match is None or match.is_vague or not key(name_and_unit(group)[0]):
        match, how = headers.match(label), _under_its_group(column, headers)
    if match is None and group and not spilt and not without(tokens(label), headers.neutral):
        match, how = headers.match(group), "named"
    if match is None or how == "unused":
        return None
    if match.target == headers.list_name and _is_count(column, match):
        match = Match(COUNT)
    return _with_unit(column, match, headers), "guessed" if how == "guessed" else "named"


def _with_unit(column: ListColumn, match: Match, headers: Headers) -> Match:
    _, unit, group, spilt = column.heading
    item, of_group = headers.field(match.target), name_and_unit(group)[1]
    inherited = of_group if item and not spilt and fits(of_group, item) else ""
    return match._replace(unit=unit or match.unit or inherited)


def _under_its_group(column: ListColumn, headers: Headers) -> How:
    """A group may say whose width it is, or what kind of value."""
    label, _, group, spilt = column.heading
    name, relevance = name_and_unit(group)[0], relevance_of(headers)
    if not without(tokens(name), {*headers.neutral, *general(SIZE), *general("group")}):
        return "named"
    is_measure = key(name_and_unit(label)[0]) in general("measure")
    if is_measure and not relevance.is_naming(name) and relevance.is_harmless(name):
        return "unused"
    if spilt and not is_measure and headers.match(name):
        return "named"
    if relevance.speaks_of_inputs(tokens(name)):
        return "unused"
    return "named" if spilt and not is_measure else "guessed"


def _is_count(column: ListColumn, match: Match) -> bool:
    """`Felder` over bare whole numbers counts them."""
    is_bare = not (match.number or column.stated_unit) and key(column.heading.label) != match.target
    is_whole = all(str(cell).strip().isdecimal() for cell in column.values)
    return is_bare and is_whole and key(column.heading.label) in general("counting")


def _as_vague(column: ListColumn, match: Match, how: How, headers: Headers, given: set[str]) -> How:
    """A `Lage` may be a room, a `Länge` one span or all, and a `Höhe` an upstand's."""
    if isinstance(headers.field(match.target), Product):
        return "unused"  # It may as well be the rooflight's.
    if options := relevance_of(headers).options.get(match.target):
        item = headers.calculator.fields[match.target]
        is_an_option = (folded(str(cell)) in options or item.takes(cell) for cell in column.values)
        return how if not column.values or any(is_an_option) else "unused"
    if match.target == headers.list_name:
        return "guessed" if COUNT in given else how
    is_bare = not all(own or match.unit for _, own in column.numbers)
    overrules = match.target in given and (is_bare or match.style != "name")
    return "unused" if overrules or not may_be_a_building(column) else "guessed" if is_bare else how


def may_be_a_building(column: ListColumn) -> bool:
    """Nobody gives its height in centimetres, and everybody an upstand's."""
    numbers = ((number, own or column.stated_unit or "m") for number, own in column.numbers)
    return all(number >= _LOWEST_BUILDING and same_unit(unit, "m") for number, unit in numbers)


def _by_symbols(
    columns: Sequence[ListColumn], headers: Headers, taken: set[str]
) -> dict[ListColumn, tuple[Match, How]]:
    """`b` is a length beside `a`, and a width beside `l`: take the reading that uses most."""
    found, options = dict[ListColumn, Match | None](), dict[ListColumn, list[Match | None]]()
    for column in columns:
        label, unit, group, _ = column.heading
        matches = headers.by_symbol(f"{name_and_unit(label)[0]} [{unit}]" if unit else label)
        free = [each for each in matches if each.target not in taken]
        if without(tokens(group), ()) and headers.calculator.sizes and headers.match(group):
            sides = headers.calculator.sizes[:2]  # Under `Nennmaß`, B is not the roof's.
            free = [each for each in free if each.target in sides]
        if not free or _under_its_group(column, headers) == "unused":
            continue
        if free[0].number:
            found[column] = free[0]
        elif len(options) < 6 and any(read_number(str(cell)) for cell in column.sample):
            options[column] = [*free, None]

    def used(choice: Sequence[Match | None]) -> int:
        targets = [match.target for match in choice if match]
        return len(targets) if len(set(targets)) == len(targets) else -1

    found |= zip(options, max(product(*options.values()), key=used), strict=True)
    return {
        column: (_with_unit(column, match, headers), _under_its_group(column, headers))
        for column, match in found.items()
        if match
    }


def _one_size(columns: Sequence[ListColumn], headers: Headers, taken: set[str]) -> None:
    """Sizes are known by their look, too. Beside both sides, a size only repeats them."""
    sizes = headers.calculator.sizes
    if sizes is None:
        return
    has_sides = {sizes.first, sizes.second} <= {column.target for column in columns}
    for column in columns:
        sized = list(map(read_size, column.sample))
        if column.how == "named" and column.target == SIZE and has_sides and not any(sized):
            column.drop()
        is_needed = column.how == "unused" and not taken & {sizes.first, SIZE, DIAMETER}
        if is_needed and sized and all(sized):
            is_named = not without(tokens(name_and_unit(column.heading.text)[0]), headers.neutral)
            how: How = "named" if is_named and column.heading.label else "guessed"
            column.take(Match(SIZE, column.stated_unit), how)
            return


def _one_name(columns: Sequence[ListColumn], headers: Headers) -> None:
    """`Pos.` goes before `Nr.`, and that before any other column that only names things."""
    named = [column for column in columns if column.target == POSITION]
    if not named:
        relevance = relevance_of(headers)
        unused = [column for column in columns if column.how == "unused" and column.values]
        named = [column for column in unused if relevance.is_naming(column.heading.label)]
        numbers = [c for c in named if not general("number").isdisjoint(tokens(c.heading.label))]
        is_first = unused and unused[0] is columns[0]
        if not numbers and is_first and _holds_names(unused[0], headers):
            named = unused[:1]
        named = numbers or named
    named.sort(key=lambda each: (each.how != "chosen", not each.values))
    for column in named[1:]:
        column.drop()
    for column in named[:1]:
        column.take(Match(POSITION), "chosen" if column.how == "chosen" else "named")


def _holds_names(column: ListColumn, headers: Headers) -> bool:
    """A first column of codes such as `LK 1`, or one that counts the rows."""
    texts, relevance = [str(cell).strip() for cell in column.values], relevance_of(headers)
    is_counted = len(texts) > 1 and texts == [str(n + 1) for n in range(len(texts))]
    is_coded = all(re.fullmatch(r"[^\W\d]{1,3}[ .-]?\d[\w./-]*", text) for text in texts)
    if relevance.is_in_header(column.heading.text):
        return False
    if is_coded:
        return not any(relevance.speaks_of_inputs(tokens(text)) for text in texts[:_SAMPLE])
    return is_counted or not relevance.is_in_cells(column.values)


def set_aside(columns: Sequence[ListColumn], headers: Headers, given: Collection[str]) -> None:
    """A column may only tell where another came from, or where a given wind blows."""
    calculator = headers.calculator
    fields = {c: item for c in columns if (item := calculator.fields.get(c.target))}
    carried = {item.of for item in fields.values() if isinstance(item, Origin)}
    at_hand = {*given} | {column.target for column in fields if column.values}
    for column, item in fields.items():
        if column.how == "chosen" or (isinstance(item, Choice) and item.stands_for):
            continue
        if rivals(item, calculator.inputs) & carried:
            column.drop("of_origin")
        elif isinstance(item, Lookup) and at_hand & {item.fills, *rivals(item, calculator.inputs)}:
            is_read = item.only_names or key(column.heading.label) == item.name
            column.how = "named" if is_read else "compared"


def inherit_units(columns: Sequence[ListColumn], headers: Headers, general: str) -> None:
    """A unit that is stated for more than one column holds where the numbers can be in it.

    Metres stay metres where they can be: 9 under `All sizes in cm` is still a building's height.
    """
    for column in columns:
        item = headers.field(column.target)
        if column.unit or not isinstance(item, Number | Choice) or not item.unit:
            continue
        for unit in (name_and_unit(column.heading.group)[1], general):
            if not (unit and fits(unit, item)):
                continue
            stated, own = (column.share_in_range(item, each) for each in (unit, ""))
            if stated > own if item.unit == "m" else stated >= min(0.5, own):
                column.unit = unit
                break
