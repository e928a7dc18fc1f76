"""A calculator: declared once, and from that a function, a command, a form and a report."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from pkgutil import resolve_name
from typing import Any, Generic, ParamSpec, TypeVar, cast

from calc.core.carrying import trace
from calc.core.declaration import Declaration, Figure, Siting, Sizes
from calc.core.declaration import Item as Item
from calc.core.errors import InputError
from calc.core.fields import REQUIRED, Inputs
from calc.core.reading import Reader, Reading
from calc.core.result import Result, Working
from calc.core.sheet import Sheet
from calc.core.texts import Texts, Words

P = ParamSpec("P")
R = TypeVar("R", bound=Result)
_NO_SITING = Siting()


class Calculator(Declaration, Generic[P, R]):
    """Call it with its inputs as keywords. Its texts are `<name>.title` and `<name>.summary`."""

    def __init__(
        self,
        name: str,
        inputs: Callable[P, Inputs],
        results: type[R],
        compute: Callable[[Any, Sheet], R],
        *,
        texts: Texts,
        draw: Callable[[Any, R, Words], Sequence[Figure]],
        example: Mapping[str, Any],
        main: Sequence[str],
        conditions: Sequence[str] = (),
        table: str = "",
        items: Callable[[Any, R], Iterable[Item]] = lambda job, result: (),
        sizes: Sizes | None = None,
        siting: Siting = _NO_SITING,
        demands: Sequence[str] = (),
        draw_together: Callable[[Mapping[str, R], Words], Sequence[Figure]] = lambda *_: (),
    ) -> None:
        """Declare a calculator.

        `main` names the results that stay in view; the last of them that a schedule's rows have
        picks its governing row. `conditions` are the codes of the notes on what no input can
        show. `table` is the site's page to fall back on while there is no live result.

        For a project: `demands` are the results that a tender asks to be met, if not the main
        ones, and `draw_together` draws several positions, given by their ids.
        """
        self.inputs = cast(type[Inputs], inputs)
        super().__init__(
            name=name,
            fields=self.inputs.fields,
            outputs=results.outputs,
            compute=compute,
            texts=texts,
            draw=draw,
            example=example,
            main=main,
            conditions=conditions,
            table=table,
            items=items,
            sizes=sizes,
            siting=siting,
            demands=demands or main,
            draw_together=draw_together,
        )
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

    def calculate(self, reading: Reading) -> R:
        sheet, values, given = Sheet(), reading.values, reading.given
        try:
            reading.refuse_if_bad()
            sheet.remarks += reading.remarks
            for lookup in self.lookups:
                if lookup.name in given:
                    lookup.look_up(values, given)
            for origin in self.origins:
                if origin.name in given:
                    trace(origin, values, given, sheet)
            job = self.inputs(**values)
            result: R = self.compute(job, sheet)
        except InputError as error:
            error.worded_by(self.texts, self.name)
            raise
        result.attach(Working(self, job, given, sheet))
        return result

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
