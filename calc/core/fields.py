"""Declaring a calculator's inputs, and reading one of them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar, NamedTuple, Protocol, dataclass_transform

from calc.core.errors import InputError
from calc.core.members import declared
from calc.core.numbers import TINY, localise, plain, read_number, significant
from calc.core.texts import Words, with_unit
from calc.core.units import MISTAKEN, same_unit

REQUIRED: Any = object()
Values = Mapping[str, Any]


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


@dataclass(eq=False)
class Field:
    """One input. Its texts are `name.<name>` and, if it needs explaining, `help.<name>`.

    An input with `when` applies only if one of the named choices or switches has that value.
    There it needs a value, unless it has a default or is `optional`; elsewhere it is refused.
    A form folds away the inputs of each `group`, under the text `group.<group>`.
    """

    _: KW_ONLY
    symbol: str = ""
    unit: str | UnitBy = ""
    default: Any = REQUIRED
    when: Mapping[str, str] = field(default_factory=dict)
    optional: bool = False
    group: str = ""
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

    def written(self, value: Any) -> str:
        """The value for a link or a file."""
        return value if isinstance(value, str) else plain(value)

    def shown(self, value: Any, values: Values, words: Words) -> str:
        """The value for a reader."""
        return str(value)

    def allowed(self, values: Values, words: Words) -> str:
        """The range or the choices, for a reader."""
        return ""

    def _number(self, raw: object, unit: str) -> float:
        parsed = None if isinstance(raw, bool) else read_number(str(raw))
        if parsed is None:
            raise InputError(self.name, "not_a_number", typed=quoted(raw))
        value, typed_unit = parsed
        if typed_unit and not same_unit(typed_unit, unit):
            code = "wrong_unit" if unit else "not_a_number"
            raise InputError(self.name, code, typed=quoted(raw), unit=unit)
        return value if abs(value) >= TINY else 0.0


@dataclass(eq=False)
class Number(Field):
    low: float
    high: float

    def read(self, raw: object, values: Values) -> float:
        unit = unit_for(self.unit, values)
        value = self._number(raw, unit)
        if self.low <= value <= self.high:
            return value
        raise InputError(
            self.name,
            "out_of_range",
            typed=quoted(raw),
            allowed=lambda words: self.allowed(values, words),
            hint=lambda words: self._unit_hint(value, unit, words),
        )

    def _unit_hint(self, value: float, unit: str, words: Words) -> str:
        return "".join(
            " " + words("error.other_unit", unit=other, value=localise(mended, words.lang))
            for other, factor in MISTAKEN.get(unit, {}).items()
            if self.low <= value * factor <= self.high
            if float(mended := significant(value * factor))
        )

    def shown(self, value: float, values: Values, words: Words) -> str:
        return words.amount(value, unit_for(self.unit, values))

    def allowed(self, values: Values, words: Words) -> str:
        return words("form.range", low=self.low, high=self.shown(self.high, values, words))


@dataclass(eq=False)
class Choice(Field):
    """One of a few words or whole numbers. Words are labelled by `choice.<name>.<option>`."""

    options: Sequence[str] | Sequence[int]
    picture: Callable[[str], str] | None = None
    # Other spellings of an option, in lower case.
    synonyms: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._spellings = {str(option).casefold(): option for option in self.options}
        self._spellings |= self.synonyms

    def read(self, raw: object, values: Values) -> str | int:
        option = self._spellings.get(str(raw).strip().casefold())
        if option is None and (parsed := read_number(str(raw))):
            number, unit = parsed
            if not unit or same_unit(unit, unit_for(self.unit, values)):
                option = self._spellings.get(plain(number))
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


class Supplier(Protocol):
    """A calculator, as far as another one's input needs to know it."""

    name: str

    def run(self, raw: Mapping[str, object]) -> Any: ...


class Supply(NamedTuple):
    """A result of another calculator that can fill an input, and what else it then sets."""

    calculator: Supplier
    result: str
    sets: Mapping[str, str] = {}


@dataclass(eq=False)
class Origin(Field):
    """The calculation that another input came from, as `<calculator>?<its inputs>`."""

    of: str
    supplies: Sequence[Supply]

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


def choice(options: Sequence[str] | Sequence[int], *, default: Any = REQUIRED, **more: Any) -> Any:
    return Choice(options, default=default, **more)


def origin(of: str, supplies: Sequence[Supply], *, default: None, **more: Any) -> Any:
    return Origin(of, supplies, default=default, optional=True, **more)


@dataclass_transform(kw_only_default=True, field_specifiers=(number, choice, origin))
class Inputs:
    """Subclass this with one annotated `number`, `choice` or `origin` an input.

    A name in a `when` that is no input is a switch: a choice between ways of giving the same
    thing. Which way was taken shows from the inputs that were given; a form asks outright.
    """

    fields: ClassVar[dict[str, Field]]
    switches: ClassVar[dict[str, list[str]]]

    def __init_subclass__(cls) -> None:
        cls.fields = declared(cls, Field)
        cls.switches = {}
        for name, item in cls.fields.items():
            item.name = name
            for switch, way in item.when.items():
                if switch not in cls.fields and way not in cls.switches.setdefault(switch, []):
                    cls.switches[switch].append(way)

    def __init__(self, **values: Any) -> None:
        self.__dict__ = values
