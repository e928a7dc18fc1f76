"""Declaring a calculator's inputs, and reading one of them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, ClassVar, NamedTuple, Self, TypeVar, dataclass_transform

from calc.core.errors import InputError
from calc.core.numbers import TINY, localise, plain, read_number, significant
from calc.core.paths import Path
from calc.core.texts import Words, with_unit
from calc.core.units import MISTAKEN, converted

REQUIRED: Any = object()
Values = Mapping[str, Any]
LONGEST_NAME = 120
NOTHING = {"", "-", "–", "—"}  # in a table's cell
_MOST_CELLS = 160  # A link has a longer list as one text, since hosts refuse over 8 kB.
T = TypeVar("T")


class UnitBy(NamedTuple):
    """A unit that another input chooses."""

    choice: str
    units: Mapping[str, str]


def unit_for(unit: str | UnitBy, values: Values) -> str:
    if isinstance(unit, str):
        return unit
    return unit.units.get(values.get(unit.choice) or "") or next(iter(unit.units.values()))


def quoted(raw: object) -> str:
    """What was typed, short enough for a message."""
    text = " ".join(str(raw).split())
    return text if len(text) <= 40 else f"{text[:39]}…"


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def as_line(cells: Iterable[str]) -> str:
    """A table's row as text. A name that holds a separator is quoted."""

    def safe(cell: str) -> str:
        return '"' + cell.replace('"', '""') + '"' if {*cell} & {*';|"'} else cell

    return ";".join(map(safe, cells)).rstrip(";")


@dataclass(eq=False)
class Field:
    """One input. Its texts are `name.<name>` and, if it needs explaining, `help.<name>`.

    An input with `when` applies only if one of the named choices or switches has that value,
    or one of a tuple of them.
    There it needs a value, unless it has a default or is `optional`; elsewhere it is refused.
    Other inputs may change that: it is needed `unless` one is given, or `needed_with` one.
    A form folds away the inputs of each `group`, under the text `group.<group>`. It removes a value
    when one of the inputs or switches that it was `given_for` changes.
    Inherited inputs stand first, unless one is declared to stand `before` one of them.
    """

    _: KW_ONLY
    symbol: str = ""
    unit: str | UnitBy = ""
    default: Any = REQUIRED
    when: Mapping[str, Any] = field(default_factory=dict)
    optional: bool = False
    unless: Sequence[str] = ()
    needed_with: Sequence[str] = ()
    group: str = ""
    given_for: Sequence[str] = ()
    before: str = ""
    name: str = ""

    @property
    def needed(self) -> bool:
        """Whether it must be given wherever it applies."""
        conditional = self.default is None and bool(self.when) and not self.optional
        return self.default is REQUIRED or conditional

    @property
    def preset(self) -> Any:
        return None if self.default is REQUIRED else self.default

    def read(self, raw: object, values: Values) -> Any:
        """The value of what was typed. `values` holds the choices that were already read."""
        return str(raw).strip()

    def takes(self, raw: object, values: Values | None = None) -> bool:
        try:
            self.read(raw, values or {})
        except InputError:
            return False
        return True

    def written(self, value: Any) -> str:
        """The value for a link or a file."""
        return value if isinstance(value, str) else plain(value)

    def pairs(self, value: Any) -> list[tuple[str, str]]:
        """Its part of a link's query."""
        return [(self.name, self.written(value))]

    def in_json(self, value: Any) -> Any:
        return value

    def in_a_cell(self, value: Any) -> object:
        """The value for one cell of a spreadsheet."""
        return value

    def shown(self, value: Any, values: Values, words: Words) -> str:
        """The value for a reader."""
        return str(value)

    def allowed(self, values: Values, words: Words) -> str:
        """The range or the choices, for a reader."""
        return ""


@dataclass(eq=False)
class Number(Field):
    low: float
    high: float

    def read(self, raw: object, values: Values) -> float:
        unit = unit_for(self.unit, values)
        parsed = None if isinstance(raw, bool) else read_number(str(raw))
        value = converted(*parsed, unit) if parsed else None
        if parsed is None or value is None:
            code = "wrong_unit" if parsed and unit else "not_a_number"
            raise InputError(self.name, code, typed=quoted(raw), unit=unit)
        value = value if abs(value) >= TINY else 0.0
        if self.low <= value <= self.high:
            return value
        raise InputError(
            self.name,
            "out_of_range",
            typed=quoted(raw),
            allowed=lambda words: self.allowed(values, words),
            hint="" if parsed[1] else lambda words: self._unit_hint(value, unit, words),
        )

    def _unit_hint(self, value: float, unit: str, words: Words) -> str:
        readings = {other: converted(value, other, unit) or 0 for other in MISTAKEN.get(unit, ())}
        return "".join(
            " " + words("error.other_unit", unit=other, value=localise(mended, words.lang))
            for other, reading in readings.items()
            if self.low <= reading <= self.high
            if float(mended := significant(reading))
        )

    def shown(self, value: float, values: Values, words: Words) -> str:
        return words.amount(value, unit_for(self.unit, values))

    def allowed(self, values: Values, words: Words) -> str:
        return words("form.range", low=self.low, high=self.shown(self.high, values, words))


class Whole(Number):
    def read(self, raw: object, values: Values) -> int:
        if not (value := super().read(raw, values)).is_integer():
            raise InputError(self.name, "not_whole", typed=quoted(raw))
        return int(value)


@dataclass(eq=False)
class Choice(Field):
    """One of a few words or whole numbers. Words are labelled by `choice.<name>.<option>`.

    One of many names that `stands_for` another input, as a plant does for its load class, is typed
    in a form, with the options as suggestions. A list may name it beside that input. Of a longer
    list of options, a form shows the first, `usual` ones as buttons.
    """

    options: Sequence[str] | Sequence[int]
    picture: Callable[[str], str] | None = None
    # Other spellings of an option, in lower case.
    synonyms: Mapping[str, str] = field(default_factory=dict)
    stands_for: str = ""
    usual: int = 0

    def __post_init__(self) -> None:
        self._spellings = {str(option).casefold(): option for option in self.options}
        self._spellings |= self.synonyms

    def read(self, raw: object, values: Values) -> str | int:
        option = self._spellings.get(str(raw).strip().casefold())
        if option is None and (parsed := read_number(str(raw))):
            number = converted(*parsed, unit_for(self.unit, values))
            option = None if number is None else self._spellings.get(plain(number))
        if option is None:
            raise InputError(
                self.name,
                "not_a_choice",
                typed=quoted(raw),
                allowed=lambda words: self.allowed(values, words),
            )
        return option

    def shown(self, value: str | int, values: Values, words: Words) -> str:
        key = f"choice.{self.name}.{value}"
        return words(key) if key in words else with_unit(str(value), unit_for(self.unit, values))

    def allowed(self, values: Values, words: Words) -> str:
        return with_unit(", ".join(map(str, self.options)), unit_for(self.unit, values))


@dataclass(eq=False)
class Flag(Choice):
    """Yes or no. A job has it as "true" or "false", as a link does, and JSON as a boolean."""

    options: Sequence[str] = ("true", "false")

    def __post_init__(self) -> None:
        super().__post_init__()
        self._spellings |= dict.fromkeys(("yes", "ja", "oui", "1"), "true")
        self._spellings |= dict.fromkeys(("no", "nein", "non", "0"), "false")

    def written(self, value: object) -> str:
        return str(value).lower()

    def in_json(self, value: object) -> bool:
        return self.written(value) == "true"

    def in_a_cell(self, value: object) -> str:
        return self.written(value)

    def shown(self, value: str | int, values: Values, words: Words) -> str:
        return super().shown(self.written(value), values, words)


@dataclass(eq=False, kw_only=True)
class Name(Field):
    """A line of the user's own text."""

    longest: int = LONGEST_NAME

    def read(self, raw: object, values: Values) -> str:
        """A spreadsheet may hold it as a number."""
        typed = plain(raw) if type(raw) is float else str(raw)
        text = "".join(filter(str.isprintable, " ".join(typed.split())))
        if len(text) > self.longest:
            raise InputError(self.name, "name_too_long", limit=self.longest)
        return text

    def allowed(self, values: Values, words: Words) -> str:
        return words("form.text")


@dataclass(eq=False)
class Product(Name):
    """The name and approval of a part. A page remembers it with its `values`.

    Those are inputs, by what they are called for any product of this `kind`. It is meant only for
    jobs that agree with it in the inputs that it is `given_for`.
    """

    kind: str
    values: Mapping[str, str]


@dataclass(eq=False)
class Rows(Field):
    """A list of numbers, or of records. In a list of numbers, the one column is ""."""

    columns: Mapping[str, Field]
    record: "type[Inputs] | None"
    least: int
    most: int

    def table(self, value: Sequence[Any]) -> list[dict[str, Any]]:
        return [dict(vars(row)) if self.record else {"": row} for row in value]

    def used_columns(self, value: Sequence[Any]) -> dict[str, Field]:
        table = self.table(value)
        return {n: c for n, c in self.columns.items() if any(row[n] is not None for row in table)}

    def _texts(self, value: Sequence[Any]) -> list[dict[str, str]]:
        return [
            {n: "" if row[n] is None else item.written(row[n]) for n, item in self.columns.items()}
            for row in self.table(value)
        ]

    def written(self, value: Sequence[Any]) -> str:
        """Records stand under their columns' names, so that nothing is guessed in reading them."""
        if not self.record:
            return "; ".join(row[""] for row in self._texts(value))
        names = [*self.used_columns(value)]
        table = [names, *([row[name] for name in names] for row in self._texts(value))]
        return "|".join(map(as_line, table))

    def pairs(self, value: Sequence[Any]) -> list[tuple[str, str]]:
        cells = [
            (str(Path(self.name, number, column)), text)
            for number, row in enumerate(self._texts(value), 1)
            for column, text in row.items()
            if text
        ]
        return cells if len(cells) <= _MOST_CELLS else [(self.name, self.written(value))]

    def in_json(self, value: Sequence[Any]) -> list[Any]:
        return self.table(value) if self.record else list(value)

    def in_a_cell(self, value: Sequence[Any]) -> str:
        return self.written(value)

    def shown(self, value: Sequence[Any], values: Values, words: Words) -> str:
        def cells(row: Values) -> str:
            """A gap keeps its place, so that the next cell is not taken for this column's."""
            known = {**values, **row}
            texts = (
                "–" if row[n] is None else c.shown(row[n], known, words) for n, c in used.items()
            )
            return " / ".join(texts).rstrip(" /–")

        if self.record:
            used = self.used_columns(value)
            return " | ".join(map(cells, self.table(value)))
        return with_unit(words.summed(value), unit_for(self.columns[""].unit, values))

    def allowed(self, values: Values, words: Words) -> str:
        each = ", ".join(self.columns) if self.record else self.columns[""].allowed(values, words)
        return words("rows.allowed", least=self.least, most=self.most, each=each)


@dataclass(eq=False, kw_only=True)
class Lookup(Field):
    """A text, such as a town's name, that `fills` another input unless that is given too.

    Depending on what is found, the inputs that it `asks` for must be given outright. A form
    suggests from its `bundle`, by its `rules`. Without one, it may be in any country's list.
    """

    fills: str
    asks: Sequence[str] = ()
    only_names: bool = False  # it names the site, and never gives a wind
    bundle: str = ""
    rules: Mapping[str, object] = field(default_factory=dict)

    def read(self, raw: object, values: Values) -> str:
        """A spreadsheet may hold a postcode as a number."""
        return plain(raw) if type(raw) is float else " ".join(str(raw).split())

    def allowed(self, values: Values, words: Words) -> str:
        return words("place.allowed")

    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        """Complete the values. What a link must hold to do without the data counts as given."""


class Supply(NamedTuple):
    """A result of another calculator that can fill an input, and what else it then sets."""

    calculator: Any
    result: str
    sets: Mapping[str, str] = {}


@dataclass(eq=False)
class Origin(Field):
    """The calculation that another input came from, as `<calculator>?<its inputs>`.

    `implied` gives those of its inputs that follow from the job's values, as a wall's country does
    from its site, and it `ignores` some. A `signless` value is the same with either sign.
    """

    of: str
    supplies: Sequence[Supply]
    implied: Callable[[Values], Mapping[str, str]] = lambda values: {}
    ignores: Sequence[str] = ()
    signless: bool = False
    starts_with: Sequence[str] = ()  # the job's inputs that a form takes along to find the value

    def allowed(self, values: Values, words: Words) -> str:
        return ", ".join(dict.fromkeys(f"{supply.calculator.name}?…" for supply in self.supplies))


def number(
    symbol: str,
    unit: str | UnitBy,
    low: float,
    high: float,
    *,
    default: Any = REQUIRED,
    **more: Any,
) -> Any:
    """A number in a range: wide enough for any real job, narrow enough to catch a wrong unit."""
    return Number(low, high, symbol=symbol, unit=unit, default=default, **more)


def whole(low: int, high: int, *, default: None, **more: Any) -> Any:
    return Whole(low, high, default=default, **more)


def choice(options: Sequence[str] | Sequence[int], *, default: Any = REQUIRED, **more: Any) -> Any:
    return Choice(options, default=default, **more)


def flag(*, default: None, **more: Any) -> Any:
    return Flag(default=default, **more)


def rows(
    of: "type[Inputs] | Any",
    *,
    least: int = 1,
    most: int = 100,
    default: Any = REQUIRED,
    **more: Any,
) -> Any:
    """A list `of` a `number`, or of records that another class of inputs declares."""
    if isinstance(of, Field):
        return Rows({"": of}, None, least, most, default=default, symbol=of.symbol, **more)
    if any(isinstance(item, Rows | Origin) for item in of.fields.values()):
        raise TypeError(f"{of.__name__} is a row, so it can hold only numbers, choices and names")
    return Rows(of.fields, of, least, most, default=default, **more)


def own_name(longest: int, *, default: None, **more: Any) -> Any:
    return Name(longest=longest, default=default, **more)


def product(kind: str, values: Mapping[str, str], *, default: None, **more: Any) -> Any:
    return Product(kind, values, default=default, optional=True, **more)


def origin(of: str, supplies: Sequence[Supply], *, default: None, **more: Any) -> Any:
    return Origin(of, supplies, default=default, optional=True, **more)


def lookup(item: Lookup, *, default: None, **more: Any) -> Any:
    return replace(item, default=default, **more)


def declared(cls: type, kind: type[T]) -> dict[str, T]:
    """A class's attributes of one kind, inherited ones first. One redeclared keeps its place."""
    members = {name: item for base in reversed(cls.__mro__) for name, item in vars(base).items()}
    return {name: item for name, item in members.items() if isinstance(item, kind)}


@dataclass_transform(
    kw_only_default=True,
    field_specifiers=(number, whole, choice, flag, rows, own_name, product, origin, lookup),
)
class Inputs:
    """Subclass this with one annotated `number`, `choice`, `rows` or `origin` an input.

    A name in a `when` that is no input is a switch: a choice between ways of giving the same
    thing. Which way was taken shows from the inputs that were given; a form asks outright.
    """

    fields: ClassVar[dict[str, Field]]
    switches: ClassVar[dict[str, list[str]]]
    site_inputs: ClassVar[Sequence[str]] = ()  # those that a wind code takes, for its pressure

    def __init_subclass__(cls) -> None:
        found = declared(cls, Field)
        places = {name: place for place, name in enumerate(found)}
        order = sorted(found, key=lambda n: (places[found[n].before or n], not found[n].before))
        cls.fields = {name: found[name] for name in order}
        cls.switches = {}
        for name, item in cls.fields.items():
            item.name = name
            for switch, way in item.when.items():
                if switch not in cls.fields and way not in cls.switches.setdefault(switch, []):
                    cls.switches[switch].append(way)

    def __init__(self, **values: Any) -> None:
        self.__dict__ = values

    @classmethod
    def relinked(cls, reading: Any) -> Mapping[str, object]:
        """Other inputs that say what a link among these says."""
        return {}

    @classmethod
    def complete(cls, reading: Any) -> Mapping[str, Any]:
        """Fill in what follows from several inputs of a `Reading`, or refuse what cannot be true.

        Gives the questions that this has opened.
        """
        return {}

    def but(self, **changes: Any) -> Self:
        return type(self)(**vars(self) | changes)
