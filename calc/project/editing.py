"""Changing the inputs of positions that are in a project."""

from collections.abc import Mapping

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


def move(position: Position, values: Mapping[str, float | None]) -> None:
    """Set inputs, or cells of a list that it has. None removes one."""
    assert position.result
    lists = {path.name for path in map(parse_path, values) if path.row}
    cells = dict(cells_of({name: position.result.inputs[name] or [] for name in lists}))
    _replace(
        position, {*values, *lists}, cells | {n: v for n, v in values.items() if v is not None}
    )


def next_place(position: Position) -> Mapping[str, float | None]:
    """The inputs that put one more of its pieces on the building's plan, if one is left."""
    if (result := position.result) is None:
        return {}
    left = position.quantity - result.calculator.placing.count(result.job)
    return result.calculator.placing.next(result.job, left) if left > 0 else {}


def _replace(position: Position, gone: set[str], new: Mapping[str, object]) -> None:
    _, inputs = entries.parts(position.entry)
    kept = {path: value for path, value in inputs.items() if parse_path(path).name not in gone}
    position.entry["inputs"] = kept | dict(new)
    position.entry.pop("saved", None)
