"""A calculator: declared once, and from that a function, a command, a form and a report."""

import inspect
from collections.abc import Callable, Mapping
from pkgutil import resolve_name
from typing import Any, Generic, ParamSpec, TypeVar, cast

from calc.core.check.result import Result
from calc.core.check.sheet import Sheet
from calc.core.declaration import Declaration
from calc.core.explore.answering import answer
from calc.core.explore.case import Case
from calc.core.resolve.fields import REQUIRED, Inputs
from calc.core.resolve.origins import trace
from calc.core.resolve.reading import Reader, Reading

P = ParamSpec("P")
R = TypeVar("R", bound=Result)


class Calculator(Declaration, Generic[P, R]):
    """Call it with its inputs as keywords. Its texts are `<name>.title` and `<name>.summary`."""

    def __init__(
        self,
        name: str,
        inputs: Callable[P, Inputs],
        results: type[R],
        compute: Callable[[Any, Sheet], R],
        **details: Any,
    ) -> None:
        """`Declaration` lists the `details`."""
        super().__init__(name, cast(type[Inputs], inputs), results.outputs, compute, **details)
        self.__name__ = name.replace("-", "_")
        self.__doc__ = compute.__doc__
        self.switches = self.inputs.switches
        self.reader = Reader(self.inputs, self.languages)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        if args:
            raise TypeError(f"{self.__name__}() takes its inputs as keywords")
        return self.run(kwargs)

    def run(self, raw: Mapping[str, object], marks: str | None = None) -> R:
        return self.calculate(self.reader.read(raw, None, marks))

    def case(self, raw: Mapping[str, object], marks: str | None = None) -> Case:
        with self.wording_refusals():
            return self._case(self.reader.read(raw, None, marks))

    def calculate(self, reading: Reading) -> R:
        with self.wording_refusals():
            return cast(R, answer(self._case(reading)))

    def _case(self, reading: Reading) -> Case:
        reading.refuse_if_bad()
        for lookup in self.lookups:
            if lookup.name in reading.given:
                lookup.look_up(reading.values, reading.given)
        return Case(self, reading, trace(self, reading))

    @property
    def __signature__(self) -> inspect.Signature:
        """Lets notebooks complete the keywords."""
        parameter = inspect.Parameter
        return inspect.Signature(
            [
                parameter(
                    name,
                    parameter.KEYWORD_ONLY,
                    default=parameter.empty if item.default is REQUIRED else item.default,
                )
                for name, item in self.fields.items()
            ]
        )

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickled by name, as a function is, so that it can be used in another process."""
        return resolve_name, (f"{self.texts.package}:{self.__name__}",)

    def __repr__(self) -> str:
        return f"<calculator {self.name}>"


AnyCalculator = Calculator[..., Any]
