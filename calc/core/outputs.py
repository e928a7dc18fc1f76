"""Declaring a calculator's results."""

from dataclasses import dataclass
from typing import Any, ClassVar, dataclass_transform

from calc.core.fields import UnitBy, Values, unit_for
from calc.core.formula import Kind
from calc.core.members import declared
from calc.core.numbers import Rounding, beside_limit, fixed, localise
from calc.core.texts import with_unit


@dataclass(eq=False)
class Output:
    """One result. Its label is the text `name.<name>`. Rounding never hides a passed `limit`."""

    symbol: str
    unit: str | UnitBy
    decimals: int
    kind: Kind = "computed"
    rounding: Rounding = "nearest"
    limit: float | None = None
    name: str = ""

    def rounded(self, value: float | str) -> str:
        if isinstance(value, str):
            return value
        if self.limit is not None:
            return beside_limit(value, self.decimals, self.limit)
        return fixed(value, self.decimals, self.rounding)

    def shown(self, value: float | str, inputs: Values, lang: str) -> str:
        return with_unit(localise(self.rounded(value), lang), unit_for(self.unit, inputs))


def output(symbol: str, unit: str | UnitBy, decimals: int, **more: Any) -> Any:
    return Output(symbol, unit, decimals, **more)


@dataclass_transform(kw_only_default=True, field_specifiers=(output,))
class Record:
    """Values, each declared by an annotated `output`."""

    outputs: ClassVar[dict[str, Output]]

    def __init_subclass__(cls) -> None:
        cls.outputs = declared(cls, Output)
        for name, item in cls.outputs.items():
            item.name = name

    def __init__(self, **values: Any) -> None:
        self.__dict__ = values
