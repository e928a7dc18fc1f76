"""Changing the inputs of positions that are in a project."""

from collections.abc import Mapping
from typing import Any

from calc.core.paths import cells_of, parse_path
from calc.core.resolve.conditions import rivals
from calc.project import entries
from calc.project.positions import Position


def set_input(position: Position, name: str, value: object) -> None:
    """In place of what excludes it, and of its origin. None removes it."""
    assert position.calculator
    calculator = position.calculator
    gone = {name} | {each.name for each in calculator.origins if each.of == name}
    if value is not None:
        gone |= (others := rivals(calculator.fields[name], calculator.inputs))
        gone |= {each.name for each in calculator.origins if each.of in others}
    _replace(position, gone, {} if value is None else {name: value})


def follow(position: Position) -> None:
    """Take the site's and the building's in place of its own."""
    _replace(position, set(position.own), {})


def move(position: Position, values: Mapping[str, float]) -> None:
    """Set inputs, or cells of a list that it has."""
    assert position.result
    lists = {path.name for path in map(parse_path, values) if path.row}
    job, cells = (
        position.result.working.job,
        cells_of({name: position.result.inputs[name] or [] for name in lists}),
    )
    excluded = (rivals(job.fields[parse_path(path).name], type(job)) for path in values)
    _replace(position, {*values, *lists}.union(*excluded), dict(cells) | dict(values))


def next_place(position: Position) -> Mapping[str, float]:
    """The inputs that put one more of its pieces on the building's plan, if one is left."""
    result = position.result
    if (
        result is None
        or result.working.calculator.placing.count(result.working.job) >= position.quantity
    ):
        return {}
    return result.working.calculator.placing.next(result.working.job)


def _replace(position: Position, gone: set[str], new: Mapping[str, object]) -> None:
    """What the user has set is no example any more."""
    entry = position.entry
    _, inputs = entries.parts(entry)
    entry["inputs"] = {k: v for k, v in inputs.items() if parse_path(k).name not in gone} | dict(
        new
    )
    entry.pop("saved", None)
    keep_marks(entry, [name for name in entries.examples_of(entry) if name not in gone])


def keep_marks(entry: dict[str, Any], examples: list[str]) -> None:
    entry.pop("examples", None)
    if examples:
        entry["examples"] = examples
