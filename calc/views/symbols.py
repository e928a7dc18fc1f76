"""What the symbols in a report's formulas stand for, where no input and no step says so."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import isclose

from calc.core.check.formula import Formula
from calc.core.check.sheet import Step
from calc.core.present.result import Result
from calc.core.resolve.fields import Rows
from calc.core.texts import Words
from calc.views.document import Legend, Value


def _shown(result: Result) -> Iterator[tuple[str, object]]:
    """Each symbol that a report has beside a label, with its value."""
    job = result.job
    for name, item in job.fields.items():
        value = vars(job).get(name)
        if isinstance(item, Rows):
            for row in item.table(value or ()):
                yield from ((column.symbol, row[n]) for n, column in item.columns.items())
        else:
            yield item.symbol, value
    yield from ((step.quantity.symbol, step.value) for step in result.worked)
    yield from ((each.symbol, result.value(name)) for name, each in result.outputs.items())


def unexplained(
    steps: Iterable[Step], results: Iterable[Result]
) -> Iterator[tuple[Formula[...], str]]:
    """A symbol is explained if an input or a step has it, with the very value that it has here."""
    known: dict[str, list[float]] = {}
    for symbol, value in (pair for result in results for pair in _shown(result)):
        if isinstance(value, int | float):
            known.setdefault(symbol, []).append(value)
    for step in steps:
        if isinstance(formula := step.quantity, Formula):
            for symbol, value in zip(formula.parameters, step.arguments, strict=True):
                if not any(isclose(value, each, rel_tol=1e-5) for each in known.get(symbol, ())):
                    yield formula, symbol


def meaning(formula: Formula[...], symbol: str, words: Words) -> str:
    """The text `symbol.<step>.<symbol>`, or else `symbol.<symbol>`."""
    keys = (f"symbol.{formula.name}.{symbol}", f"symbol.{symbol}")
    return next((words(key) for key in keys if key in words), "")


def legend(worked: Mapping[Result, Sequence[Step]], words: Words) -> Legend:
    """For these steps of each calculation."""
    meanings = dict.fromkeys(
        (symbol, meaning(formula, symbol, result.words(words.lang)))
        for result, steps in worked.items()
        for formula, symbol in unexplained(steps, result.chain())
    )
    return Legend(words("report.symbols"), [Value(text, "", s) for s, text in meanings if text])
