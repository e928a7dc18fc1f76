"""Changing the inputs of positions that are in a project."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core.errors import InputError
from calc.core.explore.answers import asks_less
from calc.core.paths import cells_of, parse_path
from calc.core.present.result import Result
from calc.core.resolve.conditions import rivals
from calc.project import entries
from calc.project.building import WALLS
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.project.setting import pressure_of, takes_from_building, wind_inputs

_OF_A_WALL = ("wall_length", "building_depth")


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
    """Take the site's and the building's in place of its own. Without a wall, that has no size."""
    kept = () if entries.wall_of(position.entry) else _OF_A_WALL
    _replace(position, {name for name in position.own if name not in kept}, {})


def move(position: Position, values: Mapping[str, float | None]) -> None:
    """Set inputs, or cells of a list that it has. None removes one."""
    assert position.result
    lists = {path.name for path in map(parse_path, values) if path.row}
    cells = dict(cells_of({name: position.result.inputs[name] or [] for name in lists}))
    cells.update(values)
    stated = {path: cell for path, cell in cells.items() if cell is not None}
    _replace(position, {*values, *lists}, stated)


def left_to_place(position: Position) -> int:
    """How many of its pieces can still be put on the building's plan."""
    if (result := position.result) is None or not result.calculator.placing.next:
        return 0
    return max(position.quantity - result.calculator.placing.count(result.job), 0)


def next_place(position: Position) -> Mapping[str, float | None]:
    """The inputs that put one more there, if one is left."""
    if not (left := left_to_place(position)):
        return {}
    result = position.calculated
    assert result.calculator.placing.next
    return result.calculator.placing.next(result.job, left)


def give_site(project: Contents, result: Result, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
    """A project takes what it lacks from a job. Gives the job's `inputs` that stay its own."""
    calculator, pressure = result.calculator, pressure_of(result)
    if pressure is None:
        return inputs
    measures = takes_from_building(calculator).items()
    own = {key: result.inputs[name] for name, key in measures if name in inputs or key == "height"}
    height, winds = own.get("height") or pressure.inputs["height"], list[str]()
    if not project.content.get("site"):
        carried = result.origins.get(calculator.from_project.snow)
        altitude = carried and result.status != "outside-scope" and carried.given.get("altitude")
        of_snow = {"altitude": altitude} if altitude else {}
        project.set_site(pressure.calculator.name, of_snow | _as_site(pressure))
        project.set_building(height=project.building.get("height", height))
        winds = wind_inputs(calculator)
    # Only the worst openings: one job's milder answer must not ease the others.
    for key in ("parapet", "openings") if own.get("openings") == "large" else ("parapet",):
        if key in own.keys() - project.building.keys() and project.building.get("height") == height:
            project.set_building(**{key: own[key]})
    is_first = project.building.get("height") == height and len(project.entries) == 1
    for keys in (("roof_shape", "pitch"), ("width", "length")) if is_first else ():
        if all(map(own.get, keys)) and project.building.keys().isdisjoint(keys):
            project.set_building(**{key: own[key] for key in keys})
    offered = project.setting.of_building(calculator)
    taken = {*winds, *(name for name in offered if result.inputs[name] == offered[name])}
    snow = project.setting.of_snow(calculator, inputs)
    if snow and result.inputs[calculator.from_project.snow] is not None:
        following = calculator.run(result.given | snow)
        if not (asks_less(result, following) or asks_less(following, result)):
            taken |= snow.keys()
    return {name: value for name, value in inputs.items() if name not in taken}


def join_wall(project: Contents, position: Position) -> None:
    """It follows each measure of its wall that equals its own. As a project's only position, it
    gives those to a building that has no size yet."""
    wall, calculator = entries.wall_of(position.entry), position.calculator
    if not (wall and calculator and position.result):
        return
    own = {name: position.result.inputs[name] for name in _OF_A_WALL}
    sides = dict(zip(WALLS[wall], own.values(), strict=True))
    if (
        len(project.entries) == 1
        and all(sides.values())
        and project.building.keys().isdisjoint(sides)
    ):
        project.set_building(**sides)
    offered = project.setting.of_building(calculator, wall)
    _replace(position, {name for name in own if own[name] == offered.get(name, "")}, {})


def _as_site(pressure: Result) -> dict[str, Any]:
    """Its inputs, less its height and what follows anyway. Another place must not inherit that."""
    calculator, inputs = pressure.calculator, pressure.given
    lookups = [each for each in calculator.lookups if each.name in inputs]
    for name in (name for each in lookups for name in (each.fills, *each.asks)):
        with suppress(InputError):
            if calculator.run(inputs | {name: None}).inputs == pressure.inputs:
                inputs.pop(name, None)
    del inputs["height"]
    return inputs


def _replace(position: Position, gone: set[str], new: Mapping[str, object]) -> None:
    _, inputs = entries.parts(position.entry)
    kept = {path: value for path, value in inputs.items() if parse_path(path).name not in gone}
    position.entry["inputs"] = kept | dict(new)
    position.entry.pop("saved", None)
