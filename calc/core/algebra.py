"""One expression gives both the value and the shown formula.

A formula is a plain function of floats. To show it, we call it once more with `Term`s, which
record what is done to them. So a formula may use + − * / ** and `abs`, and the functions below,
but may not branch: the calculator chooses between formulas.
"""

import math
from collections.abc import Callable
from typing import Any, NoReturn, cast

from calc.core.numbers import TINY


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


def _unary(op: str, function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(x: Any) -> float:
        return cast(float, Term(op, x)) if type(x) is Term else function(x)

    return apply


def _binary(op: str, function: Callable[[float, float], float]) -> Callable[[float, float], float]:
    def apply(x: Any, y: Any) -> float:
        return cast(float, Term(op, x, y)) if type(x) is Term or type(y) is Term else function(x, y)

    return apply


sqrt = _unary("sqrt", math.sqrt)
ln = _unary("ln", math.log)
log10 = _unary("log10", math.log10)
asinh = _unary("asinh", math.asinh)
# A quotient that is whole on paper may come out a hair above it.
ceil = _unary("ceil", lambda x: math.ceil(x - TINY))
larger = _binary("max", max)
smaller = _binary("min", min)
power = _binary("**", math.pow)
