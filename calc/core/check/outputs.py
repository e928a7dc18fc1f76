"""Declaring a calculator's results."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, NoReturn, Self, dataclass_transform

from calc.core.check.formula import Kind
from calc.core.numbers import Rounding, decimals_apart, fixed, significant
from calc.core.resolve.fields import UnitBy, declared


@dataclass(eq=False)
class Output:
    """One result. Its label is the text `name.<name>`. Rounding never hides a passed `limit`.

    Those of one `group` stand together under the text `group.<group>`.
    """

    symbol: str
    unit: str | UnitBy
    decimals: int
    kind: Kind | Literal["given"] = "computed"  # unless a step gives it
    rounding: Rounding = "nearest"
    limit: float | None = None
    group: str = ""
    is_suggestion: bool = False
    compares: bool = False  # it only shows a printed table beside the result
    repeats: bool = False  # it is an input, and shows as it was given
    name: str = ""

    @property
    def is_utilisation(self) -> bool:
        return self.limit == 1 and not self.unit

    def rounded(self, value: float | str, decimals: int | None = None) -> str:
        if isinstance(value, str):
            return value
        if self.repeats:
            return significant(value, 10)
        if decimals is None and self.limit is not None:
            decimals = decimals_apart(value, self.limit, self.decimals)
        return fixed(value, self.decimals if decimals is None else decimals, self.rounding)


@dataclass(eq=False, kw_only=True)
class OutputRows(Output):
    """A list of numbers, or of records. In a list of numbers, the one column is "".

    One that `is_a_file` is too long to read. A report counts its rows, and a project stores none.
    One that `covers` a list has its inputs and all that a checker needs of its steps, and is a
    report's only table of it. Rows may be `named_by` their first column, in place of their numbers.
    """

    columns: Mapping[str, Output]
    is_a_file: bool = False
    covers: str = ""
    named_by: str = ""


def output_rows(of: "type[Record] | Any", **more: Any) -> Any:
    """A list `of` an `output`, or of records."""
    return OutputRows("", "", 0, columns={"": of} if isinstance(of, Output) else of.outputs, **more)


def output(symbol: str, unit: str | UnitBy, decimals: int, **more: Any) -> Any:
    return Output(symbol, unit, decimals, **more)


def repeated(symbol: str, unit: str) -> Any:
    """A row's input, among its results."""
    return Output(symbol, unit, 2, "given", repeats=True)


def suggestion(
    symbol: str, unit: str, decimals: int, *, init: Literal[False] = False, **more: Any
) -> Any:
    """A result that the calculator's `advise` fills. It is None where that gives none."""
    return Output(symbol, unit, decimals, "derived", is_suggestion=True, **more)


@dataclass_transform(
    kw_only_default=True, field_specifiers=(output, output_rows, repeated, suggestion)
)
class Record:
    """Frozen values, each declared by an annotated `output`: a result, or one row of it."""

    outputs: ClassVar[dict[str, Output]]

    def __init_subclass__(cls) -> None:
        cls.outputs = declared(cls, Output)
        for name, item in cls.outputs.items():
            item.name = name

    def __init__(self, **values: Any) -> None:
        self.__dict__.update(values)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"A result is frozen, so its {name} cannot be set.")

    def but(self, **changes: Any) -> Self:
        copy = object.__new__(type(self))
        copy.__dict__.update(self.__dict__, **changes)
        return copy

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in vars(self).items())})"
