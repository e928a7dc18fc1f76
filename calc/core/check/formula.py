"""Quantities and formulas, each with its source. One expression is both computed and shown.

A formula is a plain function of floats. To show it, we call it once more with `Term`s, which
record what is done to them. So a formula may use + − * / ** and `abs`, and the functions below,
but may not branch: the calculator chooses between formulas.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple, NoReturn, ParamSpec, cast

from calc.core.numbers import TINY

P = ParamSpec("P")

# Printed in a guideline; computed by a guideline's or a standard's own formula; or ours.
Kind = Literal["printed", "computed", "derived"]


def _operators(op: str) -> tuple[Callable[..., "Term"], Callable[..., "Term"]]:
    return (lambda self, other: Term(op, self, other)), (lambda self, other: Term(op, other, self))


class Term:
    """An operation and its operands, which are terms or constants."""

    def __init__(self, op: str, *operands: Any) -> None:
        self.op = op
        self.operands = operands

    __add__, __radd__ = _operators("+")
    __sub__, __rsub__ = _operators("-")
    __mul__, __rmul__ = _operators("*")
    __truediv__, __rtruediv__ = _operators("/")
    __pow__, __rpow__ = _operators("**")

    def __neg__(self) -> "Term":
        return Term("neg", self)

    def __abs__(self) -> "Term":
        return Term("abs", self)

    def _refuse(self, *_: object) -> NoReturn:
        raise TypeError("a formula cannot branch: choose between formulas in the calculator")

    # A hash would let a formula branch by looking a value up.
    __bool__ = __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __hash__ = _refuse


def _recordable(op: str, function: Callable[..., float]) -> Callable[..., float]:
    def apply(*operands: Any) -> float:
        try:
            return function(*operands)
        except TypeError:  # A term is no number, and cannot be compared.
            if Term not in map(type, operands):
                raise
            return cast(float, Term(op, *operands))

    return apply


sqrt = _recordable("sqrt", math.sqrt)
exp = _recordable("exp", math.exp)
ln = _recordable("ln", math.log)
log10 = _recordable("log10", math.log10)
asinh = _recordable("asinh", math.asinh)
# A quotient that is whole on paper may come out a hair beside it.
ceil = _recordable("ceil", lambda x: math.ceil(x - TINY))
floor = _recordable("floor", lambda x: math.floor(x + TINY))
larger = _recordable("max", max)
smaller = _recordable("min", min)
power = _recordable("**", math.pow)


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
        # It is recorded when it is declared, so that what cannot be shown is never computed.
        arguments = [Term("argument", index) for index in range(len(self.parameters))]
        try:
            self.term: Term | float = cast(Callable[..., Any], function)(*arguments)
        except TypeError as error:
            raise TypeError(f"The formula {self.name} cannot be shown: {error}") from None

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def as_(
        self, name: str, symbol: str, unit: str | None = None, /, **symbols: str
    ) -> "Formula[P]":
        """The same formula in another role, with other symbols."""
        role = Quantity(name, symbol, self.unit if unit is None else unit, self.source, self.limit)
        return Formula(self.function, role, **symbols)

    def cited(self, source: Source) -> "Formula[P]":
        """The same formula, as another source gives it."""
        quantity = Quantity(self.name, self.symbol, self.unit, source, self.limit)
        return Formula(self.function, quantity)


def formula(
    symbol: str, unit: str, source: Source, *, name: str = "", limit: float | None = None
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. Rounding never carries its value back under `limit`."""

    def declare(function: Callable[P, float]) -> Formula[P]:
        return Formula(function, Quantity(name or function.__name__, symbol, unit, source, limit))

    return declare


@formula("eta", "", DEFINITION, limit=1)
def utilisation(F_d: float, F_Rd: float) -> float:
    """Both in one unit. A part holds up to 1."""
    return F_d / F_Rd


@formula("F_d", "kN", DEFINITION)
def factored(gamma: float, F_k: float) -> float:
    """An action times its partial factor or its ψ0, in the action's own unit."""
    return gamma * F_k


@formula("R", "kN", GEOMETRY)
def resultant(a: float, b: float) -> float:
    """Of two lengths or loads at right angles, in their unit."""
    return sqrt(a**2 + b**2)
