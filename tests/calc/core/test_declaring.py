"""What someone who declares a calculator can rely on."""

import math

import pytest

from calc.core.check.formula import DEFINITION, formula
from calc.core.present.result import Result, output
from calc.core.resolve.fields import Inputs, number
from calc.views.typeset import Line, MathML, symbol_html

declare = formula("y", "", DEFINITION)


@pytest.mark.parametrize(
    "function",
    [
        lambda x: 0 if x == 0 else 1 / x,
        lambda x: 1 / x if x != 0 else 0,
        lambda x: x if x > 1 else 1,
        lambda x: x if 1 <= x else 1,  # noqa: SIM300
        lambda x: x or 1,
        lambda x: 2 * x if x in (1, 2) else x,
        lambda x: {1: 5}.get(x, x),
        lambda x: max(x, 1),
        lambda x: round(x),
        lambda x: math.sqrt(x),
    ],
)
def test_a_formula_that_cannot_be_shown_is_refused_when_it_is_declared(function):
    with pytest.raises(TypeError, match="cannot be shown"):
        declare(function)


@pytest.mark.parametrize(
    ("function", "line"),
    [
        (lambda psi_0, mu: psi_0 * mu, "ψ₀·μ"),
        (lambda sigma_Rd, lambda_, Phi: sigma_Rd / lambda_ + Phi, "σRd/λ + Φ"),
        (lambda c_pi, P_0, n: c_pi * P_0**n, "cpi·P0^n"),
        (lambda DeltaF, Deltasigma, wbar: DeltaF + Deltasigma + wbar, "ΔF + Δσ + w\u0304"),
    ],
)
def test_symbols(function, line):
    assert Line("en").in_symbols(declare(function)) == line


def test_greek_letters_on_a_page():
    assert symbol_html("psi_0") == "<i>ψ</i><sub>0</sub>"
    assert ">ψ</mi><mtext>0</mtext></msub>" in MathML("en").symbol("psi_0")


def test_a_subclass_keeps_its_inherited_inputs():
    class Base(Inputs):
        a: float = number("a", "m", 0, 1, default=None, when={"way": "one"})
        b: float = number("b", "m", 0, 1)
        c: float = number("c", "m", 0, 1)

    class More(Base):
        d: float = number("d", "m", 0, 1, default=None, when={"way": "other"})
        b: float = number("b", "m", 0, 9)
        c = None

    assert (list(More.fields), More.fields["b"].high) == (["a", "b", "d"], 9)
    assert More.switches == {"way": ["one", "other"]}
    assert (list(Base.fields), Base.fields["b"].high) == (["a", "b", "c"], 1)


def test_a_subclass_keeps_its_inherited_results():
    class Base(Result):
        a: float = output("a", "m", 1)

    class More(Base):
        b: float = output("b", "m", 1)

    assert More(a=1, b=2).results == {"a": 1, "b": 2}
    assert list(Base.outputs) == ["a"]
