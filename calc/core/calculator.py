"""A calculator: declared once, and from that a function, a command, a form and a report."""

import inspect
from collections.abc import Callable, Mapping
from pkgutil import resolve_name
from typing import Any, Generic, ParamSpec, TypeVar, cast

from calc.core.check.sheet import Sheet
from calc.core.declaration import Declaration
from calc.core.explore.advice import advised
from calc.core.explore.answers import answer
from calc.core.explore.trials import Trials
from calc.core.present.result import Result
from calc.core.remarks import Remark
from calc.core.resolve.fields import REQUIRED, Inputs
from calc.core.resolve.job import Resolved, resolve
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

    def run(self, raw: Mapping[str, object], marks: str | None = None, pieces: int = 1) -> R:
        return self.calculate(self.read(raw, marks, pieces))

    def read(
        self,
        raw: Mapping[str, object],
        marks: str | None = None,
        pieces: int = 1,
        ways: Mapping[str, str] | None = None,
    ) -> Reading:
        """A pressure's link is read as the site that it names."""
        reading = self.reader.read(raw, ways, marks)
        if relinked := self.inputs.relinked(reading):
            reading = self.reader.read({**raw, **relinked}, None, marks)
            reading.relinked = relinked
            reading.remarks.append(Remark("tip", "relinked"))
        reading.pieces = pieces
        return reading

    def resolve(self, raw: Mapping[str, object], marks: str | None = None) -> Resolved:
        with self.wording_refusals():
            return resolve(self, self.read(raw, marks))

    def calculate(self, reading: Reading) -> R:
        """Resolve, check and explore. The result presents itself."""
        with self.wording_refusals():
            trials = Trials(resolve(self, reading))
            result = cast(R, advised(answer(trials), trials))
        return (
            result.beside(self.run({**result.given, **result.real_job}))
            if result.real_job
            else result
        )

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
