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
# A quotient that is whole on paper may come out a hair above it.
ceil = _recordable("ceil", lambda x: math.ceil(x - TINY))
larger = _recordable("max", max)
smaller = _recordable("min", min)
power = _recordable("**", math.pow)
