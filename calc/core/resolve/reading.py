"""Reading all of a calculator's inputs together."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from calc.core.errors import InputError
from calc.core.paths import Path, named, parse_path
from calc.core.remarks import Remark
from calc.core.resolve import rows, typed_numbers
from calc.core.resolve.cells import Cells
from calc.core.resolve.conditions import applies, way_of
from calc.core.resolve.fields import Choice, Field, Inputs, Lookup, Number, Rows, is_blank, quoted
from calc.core.resolve.spelling import closest
from calc.core.texts import Words

_MOST_UNKNOWN = 10  # of these inputs, only the first are named


@dataclass
class Reading:
    """The value of every input, None where it has none, and why any was refused."""

    values: dict[str, Any]
    given: set[str]
    marks: str | None
    remarks: list[Remark] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    blank: set[str] = field(default_factory=set)  # the inputs that apply, and may stay empty
    # Each input and each cell that was given and could be read, by its path.
    cells: dict[str, tuple[Field, Any]] = field(default_factory=dict)
    relinked: Mapping[str, object] = field(default_factory=dict)  # what a link was read as
    pieces: int = 1

    def refuse_if_bad(self) -> None:
        if self.errors:
            self.errors[0].errors = self.errors
            raise self.errors[0]


class Reader:
    """Turns raw inputs into checked values, and finds every bad one at once."""

    def __init__(self, inputs: type[Inputs], languages: Sequence[Words]) -> None:
        self.inputs, self.fields = inputs, inputs.fields
        self._languages = languages
        # Choices go first: they decide which other inputs apply, and in what unit.
        self._order = sorted(self.fields.values(), key=lambda item: not isinstance(item, Choice))
        self._needed = {name for name, item in self.fields.items() if item.needed}
        self._filled_by = {
            item.fills: name
            for name, item in self.fields.items()
            if isinstance(item, Lookup) and item.bundle
        }
        self._companions = [item for item in self.fields.values() if item.needed_with]
        self._places = {name: place for place, name in enumerate(self.fields)}
        self._presets = {name: item.preset for name, item in self.fields.items()}
        ways = {n: way for n, item in self.fields.items() if (way := way_of(item, inputs))}
        self._members = {
            switch: {name: way for name, (own, way) in ways.items() if own == switch}
            for switch in inputs.switches
        }
        self._lists = {name: item for name, item in self.fields.items() if isinstance(item, Rows)}
        self._records = {
            name: Reader(item.record, languages)
            for name, item in self._lists.items()
            if item.record
        }

    def read(
        self,
        raw: Mapping[str, object],
        ways: Mapping[str, str] | None = None,
        marks: str | None = None,
        within: str = "",
    ) -> Reading:
        """`ways` holds the switches that a form has turned, whatever has been typed under them.

        `marks` are those known to be decimal ones. A record is read `within` its row's path.
        """
        reading = Reading(self._presets.copy(), set(), marks)
        values, given, errors = reading.values, reading.given, reading.errors
        raw = self._gathered(raw, errors) if self._lists else raw
        given.update([name for name, typed in raw.items() if not is_blank(typed)])
        unknown = (name for name in raw if name not in self.fields)
        errors += map(self._unknown, islice(unknown, _MOST_UNKNOWN))
        taken = {s: self._way(s, (ways or {}).get(s), reading) for s in self.inputs.switches}
        idle = self._idle(taken) - given
        values.update(dict.fromkeys(idle))
        for item in self._order:
            if (name := item.name) in idle:
                continue
            if item.when and not self._applies(item, taken, reading):
                values[name] = None
            elif name in given:
                try:
                    values[name] = self._value(item, raw[name], reading, within + name)
                except InputError as error:
                    errors.append(error)
            elif (by := self._filled_by.get(name)) and given.isdisjoint([by, *item.unless]):
                errors.append(InputError(name, "missing_one_of", others=_any_of([by])))
            elif name in self._needed and given.isdisjoint(item.unless):
                errors.append(InputError(name, "missing"))
            else:
                reading.blank.add(name)
        self._ask_for_companions(reading)
        errors.sort(key=lambda error: self._places.get(parse_path(error.field).name, -1))
        return reading

    def read_one(self, item: Field, text: str, marks: str) -> Any:
        """One input's value, whatever the others are."""
        return self._from_text(item, text, Reading(self._presets.copy(), set(), marks), item.name)

    def _ask_for_companions(self, reading: Reading) -> None:
        """Those of an input that is itself still missing are asked for with it."""
        missing = {error.field for error in reading.errors if error.code == "missing"}
        for item in self._companions:
            if item.name not in reading.blank:
                continue
            if others := [name for name in item.needed_with if name in reading.given]:
                refusal = InputError(item.name, "needed_with", other=_any_of(others[:1]))
                reading.errors.append(refusal)
            elif missing.intersection(item.needed_with):
                reading.errors.append(InputError(item.name, "missing"))

    def _value(self, item: Field, raw: object, reading: Reading, path: str) -> Any:
        if isinstance(item, Rows):
            return self._rows(item, raw, reading)
        if not isinstance(raw, str):
            value = item.read(raw, reading.values)
        else:
            value = self._from_text(item, raw, reading, path)
        reading.cells[path] = item, value
        return value

    def _from_text(self, item: Field, text: str, reading: Reading, path: str) -> Any:
        values = reading.values
        if (chosen := typed_numbers.chosen_unit(item, text, values)) and chosen[0] in self.fields:
            choice, option = chosen
            if choice in reading.given and values[choice] != option:
                reading.remarks.append(Remark("info", "unit_stated", {"typed": quoted(text)}))
            values[choice] = option
            reading.given.add(choice)
            reading.cells[choice] = self.fields[choice], option
        if isinstance(item, Number):
            text, warnings = typed_numbers.settled(item, text, values, reading.marks, path)
            reading.remarks += warnings
        value = item.read(text, values)
        reading.remarks += typed_numbers.conversion(item, text, value, values, path)
        return value

    def _gathered(self, raw: Mapping[str, object], errors: list[InputError]) -> dict[str, object]:
        """The inputs, with the cells that were given by their paths gathered under their list."""
        whole: dict[str, object] = {}
        lists: dict[str, _ByPath] = {}
        for key, typed in raw.items():
            path = parse_path(key)
            if not (path.row and path.name in self._lists):
                whole[key] = typed
            elif not is_blank(typed):
                lists.setdefault(path.name, _ByPath())[path] = typed
        errors += [InputError(name, "repeated") for name in lists if not is_blank(whole.get(name))]
        return whole | lists

    def _rows(self, item: Rows, raw: object, reading: Reading) -> list[Any]:
        if isinstance(raw, _Read):
            return raw
        if isinstance(raw, _ByPath):
            table = rows.from_paths(item, raw)
        else:
            table = rows.from_whole(item, raw, self._languages)
        values = _Read()
        if item.record:
            values += (self._record(item, n, cells, reading) for n, cells in enumerate(table, 1))
        else:
            for index, numbers in enumerate(rows.numbers_by_row(item, table)):
                path = str(Path(item.name, index + 1))
                try:
                    values += self._numbers(item, table[index], numbers, reading, path)
                except InputError as error:
                    reading.errors.append(error.at(path))
                    values += [None] * len(numbers)
        if len(values) < item.least:
            raise InputError(item.name, "too_few_rows", least=item.least)
        return values

    def _record(self, item: Rows, number: int, cells: Cells, reading: Reading) -> Any:
        def path(column: str = "") -> str:
            return str(Path(item.name, number, column))

        assert item.record
        if "" in cells:
            reading.errors.append(InputError(path(), "not_a_record", known=", ".join(item.columns)))
            return None
        row = self._records[item.name].read(cells, None, reading.marks, f"{path()}.")
        reading.errors += [error.at(path(error.field)) for error in row.errors]
        reading.cells |= row.cells
        reading.remarks += row.remarks
        return item.record(**row.values)

    def _numbers(
        self, item: Rows, cells: Cells, numbers: list[object], reading: Reading, path: str
    ) -> list[Any]:
        """The values of one cell, under the `path` at which it was typed."""
        column, typed = item.columns[""], cells.get("")
        if set(cells) - {""}:
            raise InputError("", "no_columns", known=", ".join(item.columns))
        if is_blank(typed):
            raise InputError("", "missing")
        if len(numbers) == 1:
            return [self._value(column, numbers[0] or typed, reading, path)]
        try:
            read = {
                each: self._from_text(column, str(each), reading, path)
                for each in dict.fromkeys(numbers)
            }
        except InputError as error:
            # A hint's number, typed in place of the cell, would lose the others.
            error.values |= {"typed": quoted(typed), "hint": ""}
            raise
        # It stays text, so that an address keeps it whole and the later cells keep their numbers.
        reading.cells[path] = Field(), typed
        return [read[each] for each in numbers]

    def _way(self, switch: str, turned: str | None, reading: Reading) -> str | None:
        """The way that the given inputs take, or None if that cannot be told."""
        members = self._members[switch]
        taken = [name for name in members if name in reading.given]
        ways = self.inputs.switches[switch]
        if not taken:
            return turned if turned in ways else self._untaken_way(ways, members, reading)
        for rival in taken:
            if members[rival] != members[taken[0]]:
                reading.errors.append(InputError(rival, "excludes", other=_any_of(taken[:1])))
                return None
        return members[taken[0]]

    def _untaken_way(
        self, ways: list[str], members: Mapping[str, str], reading: Reading
    ) -> str | None:
        first_needed = {way: name for name, way in [*members.items()][::-1] if name in self._needed}
        if free := [way for way in ways if way not in first_needed]:
            return free[0]
        first, *others = (first_needed[way] for way in ways)
        reading.errors.append(InputError(first, "missing_one_of", others=_any_of(others)))
        return None

    def _idle(self, taken: Mapping[str, str | None]) -> set[str]:
        """The inputs of the ways that were not taken."""
        return {
            name
            for switch, members in self._members.items()
            for name, way in members.items()
            if way != taken[switch]
        }

    def _applies(self, item: Field, ways: Mapping[str, str | None], reading: Reading) -> bool:
        if applies(item, ways if item.when.keys() <= ways.keys() else {**reading.values, **ways}):
            return True
        if item.name not in reading.given:
            return False
        # What hangs on a refused input is not refused a second time.
        undecided = any(ways.get(key, "") is None for key in item.when)
        refused = any(error.field in item.when for error in reading.errors)
        if not (undecided or refused):
            key = list(item.when)[-1]
            value = _option(key, item.when[key])
            reading.errors.append(
                InputError(item.name, "only_when", other=_any_of([key]), value=value)
            )
        return False

    def _unknown(self, name: str) -> InputError:
        guess = closest(name, self.fields)
        if guess:
            return InputError(quoted(name), "misspelt", guess=guess)
        return InputError(quoted(name), "unknown", known=", ".join(self.fields))


class _Read(list[Any]):
    """A list that has been read. Given again, as when a question is reopened, it stays as it is."""


class _ByPath(dict[Path, object]):
    """The cells of one list."""


def _option(choice: str, wanted: str | tuple[str, ...]) -> Callable[[Words], str]:
    def named(option: str, words: Words) -> str:
        key = f"choice.{choice}.{option}"
        return f"{words(key)} ({option})" if key in words else option

    options = [*filter(None, wanted)] if isinstance(wanted, tuple) else [wanted]
    return lambda words: words("form.or").join(named(each, words) for each in options)


def _any_of(names: list[str]) -> Callable[[Words], str]:
    return lambda words: words("form.or").join(named(name, words) for name in names)
