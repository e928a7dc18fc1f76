"""Setting a recorded formula as a line of text or as MathML.

Both give a template, in which `{0}`, `{1}`, … stand for the formula's arguments.
"""

import math
from dataclasses import dataclass
from functools import cache

from calc.core.check.formula import Formula, Term
from calc.core.numbers import localise, significant

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SIGNS = {"+": "+", "-": "−", "*": "·"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_BINDING = {"+": _SUM, "-": _SUM, "neg": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}


def _letter(name: str) -> str:
    if name.endswith("bar") and name != "bar":
        return _letter(name.removesuffix("bar")) + "\u0304"
    if name.startswith("Delta") and name != "Delta":
        return "Δ" + _letter(name.removeprefix("Delta"))
    return GREEK.get(name, name)


@cache
def symbol_parts(symbol: str) -> tuple[str, str]:
    """The letter and the subscript. A symbol that is a Python keyword ends in an underscore.

    >>> [symbol_parts(each) for each in ("c_pe_10", "gamma_Q", "lambda_", "DeltaT")]
    [('c', 'pe,10'), ('γ', 'Q'), ('λ', ''), ('ΔT', '')]
    """
    letter, *subscripts = symbol.removesuffix("_").split("_")
    # In a subscript, pi is the pressure inside.
    return _letter(letter), ",".join(each if each == "pi" else _letter(each) for each in subscripts)


@cache
def symbol_html(symbol: str) -> str:
    letter, subscript = symbol_parts(symbol)
    return f"<i>{letter}</i><sub>{subscript}</sub>" if subscript else letter and f"<i>{letter}</i>"


@dataclass(frozen=True)
class Line:
    """A formula on one line, as it would be typed into a pocket calculator."""

    lang: str

    def symbol(self, symbol: str) -> str:
        """Latin symbols stay as they can be typed and searched for: P0."""
        letter, subscript = symbol_parts(symbol)
        lowered = subscript.isdigit() and letter in GREEK.values()
        return letter + (subscript.translate(_LOWERED) if lowered else subscript)

    @cache  # noqa: B019 (there is one style for each medium and language)
    def _template(self, formula: Formula[...]) -> str:
        return self.whole(formula.term)

    def in_symbols(self, formula: Formula[...]) -> str:
        return self._template(formula).format(*map(self.symbol, formula.parameters))

    def in_numbers(self, formula: Formula[...], numbers: list[str]) -> str:
        return self._template(formula).format(*map(self.operand, numbers))

    def digits(self, number: str) -> str:
        return localise(number, self.lang)

    def sign(self, sign: str) -> str:
        return {"+": " + ", "−": " − ", ";": "; "}.get(sign, sign)

    def fence(self, inner: str, pair: str = "()") -> str:
        return f"{pair[0]}{inner}{pair[1]}"

    def negative(self, inner: str) -> str:
        return f"−{inner}"

    def fraction(self, top: Term | float, bottom: Term | float) -> str:
        return f"{self.set(top, _PRODUCT)}/{self.set(bottom, _POWER)}"

    def power(self, base: str, exponent: Term | float) -> str:
        squared = not isinstance(exponent, Term) and exponent == 2
        return base + ("²" if squared else f"^{self.set(exponent, _ATOM)}")

    def root(self, inner: str) -> str:
        return f"√({inner})"

    def function(self, name: str) -> str:
        return name

    def operand(self, number: str) -> str:
        """A number inside a formula: a negative one keeps its brackets."""
        return self.fence(self.digits(number)) if number[0] == "-" else self.digits(number)

    def whole(self, term: Term | float) -> str:
        """One side of an equation."""
        return self.set(term)

    def set(self, term: Term | float, binding: int = _SUM) -> str:
        """The term, in brackets if it binds less tightly than its place asks."""
        if not isinstance(term, Term):
            return self.symbol("π") if term == math.pi else self.operand(significant(term, 10))
        inner = self._operation(term)
        return self.fence(inner) if _BINDING.get(term.op, _ATOM) < binding else inner

    def _operation(self, term: Term) -> str:
        op, (first, *rest) = term.op, term.operands
        if op == "argument":
            return f"{{{first}}}"
        if op in _SIGNS:
            left = self.set(first, _BINDING[op])
            right = self.set(rest[0], _SUM if op == "+" else _PRODUCT)
            return left + self.sign(_SIGNS[op]) + right
        if op == "/":
            return self.fraction(first, rest[0])
        if op == "**":
            return self.power(self.set(first, _ATOM), rest[0])
        if op == "neg":
            return self.negative(self.set(first, _PRODUCT))
        if op == "sqrt":
            return self.root(self.set(first))
        if op in _FENCES:
            return self.fence(self.set(first), _FENCES[op])
        return self.function(op) + self.fence(self.sign(";").join(map(self.set, term.operands)))


class MathML(Line):
    """A formula with real fractions and roots."""

    def whole(self, term: Term | float) -> str:
        """Browsers never break a formula, so a line end marks each place where it may be."""
        if not isinstance(term, Term) or term.op not in ("+", "-", "*", "max", "min"):
            return self.set(term)
        left, right = term.operands
        if term.op == "*":
            if not (isinstance(right, Term) and right.op == "/"):
                return self.set(term)
            return f"{self.set(left, _PRODUCT)}\n{self.sign('·')}{self.set(right)}"
        if term.op in _SIGNS:
            rest = self.set(right, _SUM if term.op == "+" else _PRODUCT)
            return f"{self.whole(left)}\n{self.sign(_SIGNS[term.op])}{rest}"
        opening, closing = (f'<mo stretchy="false">{bracket}</mo>' for bracket in "()")
        inner = f"{self.whole(left)}{self.sign(';')}\n{self.whole(right)}"
        return self.function(term.op) + opening + inner + closing

    def symbol(self, symbol: str) -> str:
        letter, subscript = symbol_parts(symbol)
        # Upright letters need no mathematical font, which a report's reader may lack.
        upright = f'<mi mathvariant="normal">{letter}</mi>'
        if letter.endswith("\u0304"):  # A mathematical font sets this accent over the next sign.
            upright = f'<mi mathvariant="normal" class="wb-bar-over">{letter[:-1]}</mi>'
        return f"<msub>{upright}<mtext>{subscript}</mtext></msub>" if subscript else upright

    def digits(self, number: str) -> str:
        return f"<mn>{super().digits(number)}</mn>"

    def sign(self, sign: str) -> str:
        return f'<mo form="infix">{sign}</mo>'

    def fence(self, inner: str, pair: str = "()") -> str:
        return f"<mrow><mo>{pair[0]}</mo>{inner}<mo>{pair[1]}</mo></mrow>"

    def negative(self, inner: str) -> str:
        return f"<mrow><mo>−</mo>{inner}</mrow>"

    def fraction(self, top: Term | float, bottom: Term | float) -> str:
        return f"<mfrac><mrow>{self.set(top)}</mrow><mrow>{self.set(bottom)}</mrow></mfrac>"

    def power(self, base: str, exponent: Term | float) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{self.set(exponent)}</mrow></msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def function(self, name: str) -> str:
        return "<msub><mi>log</mi><mn>10</mn></msub>" if name == "log10" else f"<mi>{name}</mi>"


def math_element(inner: str) -> str:
    return "".join(f'<math displaystyle="true">{part}</math>' for part in inner.split("\n"))
