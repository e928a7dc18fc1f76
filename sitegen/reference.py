"""The reference for Python, the command and the JSON, from the declarations."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence

from calc.cli import arguments
from calc.core.calculator import AnyCalculator
from calc.core.check.outputs import Output, OutputRows
from calc.core.paths import column_text, flag
from calc.core.resolve.fields import Field, Rows, UnitBy
from calc.core.texts import Words
from sitegen.project import TEXTS
from sitegen.subjects import calculators


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def python_example(calculator: AnyCalculator) -> str:
    result = calculator.run(calculator.example)
    name = calculator.main[0]
    keywords = ", ".join(f"{key}={json.dumps(value)}" for key, value in calculator.example.items())
    answer = result.status, round(result.results[name], 3)
    return (
        f">>> import calc\n>>> result = calc.{calculator.__name__}({keywords})\n"
        f">>> result.status, round(result.{name}, 3)\n{answer}"
    )


def _inputs(fields: Mapping[str, Field], words: Words, within: str = "") -> Iterator[list[str]]:
    for name, item in fields.items():
        path = f"{within}.N.{name}" if within else name
        needed = " ●" if item.needed and not item.when else ""
        meaning = arguments.describe(item, words, within)
        yield [f"`{path}`{needed}", meaning.replace("|", "&#124;")]
        if isinstance(item, Rows) and item.record:
            yield from _inputs(item.columns, words, name)


def _results(outputs: Mapping[str, Output], words: Words) -> Iterator[list[str]]:
    for name, output in outputs.items():
        cells = {
            f"{name}.N.{column}".rstrip("."): (column, each) for column, each in _columns(output)
        }
        for path, (column, each) in ({name: ("", output)} | cells).items():
            meaning = [column_text("name", name, column, words), *_units(each.unit)]
            yield [f"`{path}`", ", ".join(filter(None, meaning))]


def _columns(output: Output) -> Iterable[tuple[str, Output]]:
    return output.columns.items() if isinstance(output, OutputRows) else ()


def _calculator(calculator: AnyCalculator, site: Words) -> str:
    words = calculator.words(site.lang)
    heads = site("reference.input"), site("reference.result"), site("reference.meaning")
    inputs = _table(heads[::2], _inputs(calculator.fields, words))
    results = _table(heads[1:], _results(calculator.outputs, words))
    return (
        f"### {calculator.name} {{#{calculator.name}}}\n\n"
        f"[{words('title')}](calculators/{calculator.name}.md). {words('summary')}\n\n"
        f"```pycon\n{python_example(calculator)}\n```\n\n"
        f"```sh\n{arguments.example_command(calculator)}\n```\n\n{inputs}\n\n{results}"
    )


def _units(unit: str | UnitBy) -> Iterable[str]:
    return [unit] if isinstance(unit, str) else unit.units.values()


def markdown(lang: str) -> str:
    site, command = Words(TEXTS, lang), Words(arguments.TEXTS, lang)
    flags = {name: takes for each in arguments.FLAGS.values() for name, takes in each.items()}
    options = _table(
        [site("reference.flag"), site("reference.meaning")],
        (
            [f"`{flag(name)} {takes}`", command(f"flag.{name}")]
            for name, takes in ({"lang": "en"} | flags).items()
        ),
    )
    first = calculators()[0]
    answer = first.run(first.example).to_dict(lang)
    sample = answer | {"notes": answer["notes"][:1], "steps": answer["steps"][2:3]}
    return "\n\n".join(
        [
            f"## {site('reference.flags')} {{#flags}}",
            options,
            "## JSON {#json}",
            site("reference.json"),
            f"```json\n{json.dumps(sample, indent=1, ensure_ascii=False)}\n```",
            f"## {site('nav.calculators')} {{#calculators}}",
            site("reference.needed"),
            *(_calculator(calculator, site) for calculator in calculators()),
        ]
    )
