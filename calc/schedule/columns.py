"""What each column of a table is read as: by the user's choice, its header, or its values."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Literal

from calc.core.conditions import rivals
from calc.core.fields import Choice, Field, Lookup, Number, Origin, Species, quoted
from calc.core.numbers import read_number
from calc.schedule.bands import Heading
from calc.schedule.headers import (
    DIAMETER,
    QUANTITY,
    SIZE,
    Headers,
    Match,
    Style,
    fits,
    name_and_unit,
)
from calc.schedule.sizes import is_size
from calc.schedule.vocabulary import key

# How a column came to be used, or why it is not.
How = Literal["named", "guessed", "chosen", "dismissed", "unused", "of_origin"]


@dataclass(eq=False)
class Column:
    position: int
    heading: Heading
    sample: Sequence[object]  # its first cells that hold something
    target: str = ""
    unit: str = ""  # of its bare numbers, if the file or the user states one
    how: How = "unused"
    style: Style = "other"
    suspects: list[str] = field(default_factory=list)  # the inputs that it may be, if unsettled

    @property
    def letter(self) -> str:
        return letters(self.position)

    @property
    def header(self) -> str:
        return quoted(self.heading.text)

    @property
    def stated_unit(self) -> str:
        """Whatever the column is read as."""
        label, unit, group, _ = self.heading
        return unit or name_and_unit(label)[1] or name_and_unit(group)[1]

    def take(self, match: Match) -> None:
        self.target, self.unit, self.style = match.target, match.unit, match.style
        self.how = "guessed" if match.guess else "named"

    def drop(self, how: How = "unused") -> None:
        self.target, self.unit, self.how, self.style = "", "", how, "other"

    def share_in_range(self, item: Field, unit: str) -> float:
        """Of its numbers, those that the input would take if they were in this unit."""
        numbers = [number for cell in self.sample if (number := read_number(str(cell)))]
        taken = [item.takes(f"{value} {own or unit}") for value, own in numbers]
        return sum(taken) / len(taken) if taken else 0


def letters(position: int) -> str:
    """A column as a spreadsheet names it.

    >>> letters(0), letters(27)
    ('A', 'AB')
    """
    ahead, last = divmod(position, 26)
    return (letters(ahead - 1) if ahead else "") + chr(ord("A") + last)


def recognise(columns: Sequence[Column], headers: Headers) -> None:
    """Settle each column that the user has not. The surer way of knowing goes first."""

    def unsettled() -> list[Column]:
        return [column for column in columns if column.how == "unused"]

    def taken() -> set[str]:
        names = {column.target for column in columns}
        sizes = headers.calculator.sizes
        return names | ({sizes.first, sizes.second} if sizes and SIZE in names else set())

    chosen = taken()
    matches = {column: _match(column, headers) for column in unsettled()}
    for column, match in matches.items():
        if match and not match.guess and match.target not in chosen:
            column.take(match)
    for column, match in matches.items():
        if match and match.guess and match.target not in taken() and _may_be(match, headers):
            column.take(match)
    _by_symbols(unsettled(), headers, taken())
    _one_size(columns, headers, taken())


def _match(column: Column, headers: Headers) -> Match | None:
    label, unit, group, spilt = column.heading
    name, group_unit = name_and_unit(group)
    match = headers.match(f"{name} {label}") if group else None
    if match is None or not key(name) or match.target == SIZE:
        match = headers.match(label)
        # The group says whose height it is, and that is not the building.
        if match and match.guess and group and not spilt:
            return None
    if match is None and group and not spilt and not headers.by_symbol(label):
        match = headers.match(group)
        match = None if match and match.target == SIZE and label else match
    if match is None:
        return None
    item = headers.field(match.target)
    inherited = group_unit if item and not spilt and fits(group_unit, item) else ""
    match = match._replace(unit=unit or match.unit or inherited)
    if match.target == QUANTITY and (match.unit or not _counts(column)):
        return None
    return match


def _counts(column: Column) -> bool:
    """A `Menge` may as well be metres of cable."""
    numbers = [number[0] for cell in column.sample if (number := read_number(str(cell)))]
    return 2 * sum(not number.is_integer() for number in numbers) <= len(numbers)


def _may_be(match: Match, headers: Headers) -> bool:
    """Nobody gives a building's height in centimetres, and everybody an upstand's."""
    item = headers.field(match.target)
    return item is not None and match.unit in ("", item.unit)


def _by_symbols(columns: Sequence[Column], headers: Headers, taken: set[str]) -> None:
    """`b` is a length beside `a`, and a width beside `l`: take the reading that uses most."""
    options: dict[Column, list[Match | None]] = {}
    for column in columns:
        label, unit, _, _ = column.heading
        matches = headers.by_symbol(f"{name_and_unit(label)[0]} [{unit}]" if unit else label)
        free = [
            m for m in matches if m.target not in taken and (not m.guess or _may_be(m, headers))
        ]
        if free and len(options) < 6 and any(read_number(str(cell)) for cell in column.sample):
            options[column] = [*free, None]

    def used(choice: Sequence[Match | None]) -> int:
        targets = [match.target for match in choice if match]
        return len(targets) if len(set(targets)) == len(targets) else -1

    for column, match in zip(options, max(product(*options.values()), key=used), strict=True):
        if match:
            column.take(match)


def _one_size(columns: Sequence[Column], headers: Headers, taken: set[str]) -> None:
    """Sizes are known by their look, too. Beside both sides, a size only repeats them."""
    sizes = headers.calculator.sizes
    if sizes is None:
        return
    targets = {column.target for column in columns}
    has_sides = {sizes.first, sizes.second} <= targets
    for column in columns:
        sized = list(map(is_size, column.sample))
        if column.how == "named" and column.target == SIZE and has_sides and not any(sized):
            column.drop()
        is_needed = column.how == "unused" and not taken & {sizes.first, SIZE, DIAMETER}
        if is_needed and sized and all(sized):
            column.take(Match(SIZE, column.stated_unit, guess=True))
            return


def drop_rivals(columns: Sequence[Column], headers: Headers, shared: Iterable[str]) -> None:
    """Leave out a column that could only be refused: it belongs to the calculation that another
    came from, or it was no input when the list was saved."""
    calculator = headers.calculator
    fields = {c: item for c in columns if (item := calculator.fields.get(c.target))}
    carried = {item.of for item in fields.values() if isinstance(item, Origin)}
    full = max((len(column.sample) for column in fields), default=0)
    always = {*shared} | {column.target for column in fields if len(column.sample) == full}

    for column, item in fields.items():
        if column.how == "chosen" or isinstance(item, Species):
            continue
        others = rivals(item, calculator.inputs)
        if (
            isinstance(item, Lookup)
            and item.fills in always
            and key(column.heading.label) != item.name
        ):
            column.drop()  # Beside a zone, an `Ort` may as well be a room.
        elif others & carried:
            column.drop("of_origin")
        elif item.since and not all(calculator.fields[n].since for n in others & always):
            column.drop()


def inherit_units(
    columns: Sequence[Column], headers: Headers, formats: Mapping[int, str], general: str
) -> None:
    """A unit that is stated for more than one column holds where the numbers can be in it."""
    for column in columns:
        item = headers.field(column.target)
        if column.unit or not isinstance(item, Number | Choice) or not item.unit:
            continue
        if fits(shown := formats.get(column.position, ""), item) and shown:
            column.unit = shown
            continue
        for unit in (name_and_unit(column.heading.group)[1], general):
            fitting = unit and fits(unit, item)
            if fitting and column.share_in_range(item, unit) >= min(
                0.5, column.share_in_range(item, "")
            ):
                column.unit = unit
                break
