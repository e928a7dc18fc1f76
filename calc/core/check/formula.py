"""Quantities and formulas, each with its source."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple, ParamSpec

from calc.core.check.algebra import Term

P = ParamSpec("P")

# Printed in a guideline; computed by a guideline's or a standard's own formula; or ours.
Kind = Literal["printed", "computed", "derived"]


class Source(NamedTuple):
    """Where a number comes from. Its wording is the text `source.<key>`."""

    key: str
    kind: Kind
    is_secondhand: bool = False  # we know it from one source only, or only in part

    @property
    def needs_confirming(self) -> bool:
        return self.is_secondhand or self.kind == "derived"


GEOMETRY = Source("geometry", "computed")
DEFINITION = Source("definition", "computed")


@dataclass(eq=False)
class Quantity:
    """A value that a calculation looks up or solves for. Its label is the text `name.<name>`."""

    name: str
    symbol: str
    unit: str
    source: Source
    limit: float | None = None

    @property
    def identity(self) -> object:
        """The same for two that a reader could not tell apart."""
        return self.name, self.symbol, self.source, vars(self).get("function")


class Formula(Quantity, Generic[P]):
    """A plain function whose parameters are named as the symbols that a reader sees."""

    def __init__(self, function: Callable[P, float], quantity: Quantity, **symbols: str) -> None:
        super().__init__(**vars(quantity))
        self.function = function
        self.__doc__ = function.__doc__
        code = function.__code__
        self.parameters = [symbols.get(name, name) for name in code.co_varnames[: code.co_argcount]]
        self.term = self._record()

    def _record(self) -> Term | float:
        """Done when it is declared, so that what cannot be shown is never computed."""
        function: Callable[..., Any] = self.function
        arguments = [Term("argument", index) for index in range(len(self.parameters))]
        try:
            term: Term | float = function(*arguments)
        except TypeError as error:
            raise TypeError(f"The formula {self.name} cannot be shown: {error}") from None
        return term

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def as_(
        self, name: str, symbol: str, unit: str | None = None, /, **symbols: str
    ) -> "Formula[P]":
        """The same formula in another role, with other symbols."""
        unit = self.unit if unit is None else unit
        role = Quantity(name, symbol, unit, self.source, self.limit)
        return Formula(self.function, role, **symbols)

    def cited(self, source: Source) -> "Formula[P]":
        """The same formula, as another source gives it."""
        role = Quantity(self.name, self.symbol, self.unit, source, self.limit)
        return Formula(self.function, role)


def formula(
    symbol: str, unit: str, source: Source, *, name: str = "", limit: float | None = None
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. Rounding never carries its value back under `limit`."""

    def declare(function: Callable[P, float]) -> Formula[P]:
        return Formula(function, Quantity(name or function.__name__, symbol, unit, source, limit))

    return declare
