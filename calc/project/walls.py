"""A wall's windows and doors. The project holds them once, and each planting there takes them."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.paths import parse_path
from calc.core.resolve.fields import is_blank, quoted
from calc.project import entries
from calc.project.building import WALLS
from calc.project.entries import Refused
from calc.project.file import readable

Row = dict[str, Any]
Raw = Mapping[str, Any]


def _apart(calculator: AnyCalculator, inputs: Raw) -> tuple[dict[str, Any], dict[str, Any]]:
    """The inputs that are the wall's, and the others."""
    name = calculator.from_project.of_wall
    of_wall = {path: value for path, value in inputs.items() if parse_path(path).name == name}
    return of_wall, {path: value for path, value in inputs.items() if path not in of_wall}


def rows_in(calculator: AnyCalculator, inputs: Raw, marks: str | None = None) -> list[Row] | None:
    """Those of the list that is the wall's, however they were given. None, if one is faulty."""
    name = calculator.from_project.of_wall
    reading = calculator.reader.read(_apart(calculator, inputs)[0], None, marks)
    if any(parse_path(error.field).name == name for error in reading.errors):
        return None
    rows = calculator.fields[name].in_json(reading.values[name] or [])
    return [{column: cell for column, cell in row.items() if cell is not None} for row in rows]


def held(walls: Raw, wall: str, calculator: AnyCalculator) -> Any:
    """As the file has them. A key that is misspelt would leave a wall without its windows."""
    name = calculator.from_project.of_wall
    for key, content in walls.items():
        if key not in WALLS or not isinstance(content, dict):
            raise Refused("no_such_wall", typed=readable(quoted(key)), walls=", ".join(WALLS))
        entries.check_keys(content, [name], ())
    return walls.get(wall, {}).get(name)


def rows_of(walls: Raw, wall: str, calculator: AnyCalculator) -> list[Row] | None:
    with suppress(Refused):
        return rows_in(calculator, {calculator.from_project.of_wall: held(walls, wall, calculator)})
    return None


def origins(rows: Sequence[Row], seen: Sequence[Row]) -> list[Row | None]:
    """The row that each was when they were `seen`, or None for a new one.

    Rows have no names, so one that has gone lives on in a new one with at least half of its cells.
    """
    found = [row if row in seen else None for row in rows]
    likeness = [
        (len(old.items() & rows[n].items()) / len(old), n, old)
        for old in seen
        if old not in rows
        for n, origin in enumerate(found)
        if origin is None
    ]
    for share, n, old in sorted(likeness, key=lambda each: -each[0]):
        if share >= 1 / 2 and found[n] is None and old not in found:
            found[n] = old
    return found


def merged(mine: Sequence[Row], theirs: Sequence[Row], seen: Sequence[Row] = ()) -> list[Row]:
    """Both began as the rows that were `seen`. What either has done to them since holds.

    Of a row that both have changed, `mine` is kept. A change outlives the other's removal.
    """
    my_origins, their_origins = origins(mine, seen), origins(theirs, seen)
    rows = []
    for row, origin in zip(mine, my_origins, strict=True):
        if row != origin:
            rows.append(row)
        elif origin in their_origins:
            rows.append(theirs[their_origins.index(origin)])
    return rows + [
        row
        for row, origin in zip(theirs, their_origins, strict=True)
        if row != origin and row not in rows and not (origin and origin in my_origins)
    ]


def with_its_walls(
    calculator: AnyCalculator, own: Raw, walls: Raw, wall: str, marks: str | None
) -> Raw:
    """A position's inputs, with the list of its wall. A faulty one refuses the position."""
    name = calculator.from_project.of_wall
    if not (name and wall) or is_blank(whole := held(walls, wall, calculator)):
        return own
    mine, theirs = rows_in(calculator, own, marks), rows_of(walls, wall, calculator)
    if mine is None:
        return own
    return _apart(calculator, own)[1] | {name: whole if theirs is None else merged(mine, theirs)}


def plantings(content: Raw, wall: str) -> list[dict[str, Any]]:
    """The positions that share that wall's list."""
    return [
        each for each in content["positions"] if entries.wall_of(each) == wall and _sharing(each)
    ]


def _sharing(entry: Any) -> AnyCalculator | None:
    with suppress(Refused):
        calculator, _ = entries.parts(entry)
        return calculator if calculator.from_project.of_wall else None
    return None


def has_rows(entry: Any) -> bool:
    """Whether it gives the list at all, even as an empty one."""
    calculator = _sharing(entry)
    return bool(calculator and _apart(calculator, entry.get("inputs") or {})[0])


def hand_over(content: dict[str, Any], entry: Any, seen: Sequence[Row] | None = ()) -> bool:
    """A position's rows become its wall's, in place of those that were `seen`, or else of all.

    Faulty ones stay with the position. Says whether the wall's have changed.
    """
    calculator, wall = _sharing(entry), entries.wall_of(entry)
    if not (calculator and wall):
        return False
    walls, (own, rest) = content.get("walls") or {}, _apart(calculator, entry.get("inputs") or {})
    if not (own or seen or seen is None):
        return False
    mine, theirs = (
        rows_in(calculator, own, entries.marks_of(entry)),
        rows_of(walls, wall, calculator),
    )
    if mine is None or (theirs is None and seen is not None):
        return False
    rows = mine if seen is None else merged(mine, theirs or [], seen)
    if own:
        entry["inputs"] = rest
    if rows != theirs:
        _set(content, wall, calculator.from_project.of_wall, rows)
    return rows != theirs


def _set(content: dict[str, Any], wall: str, name: str, rows: Sequence[Row]) -> None:
    walls = content.get("walls") or {}
    others = walls[wall].items() if isinstance(walls.get(wall), dict) else ()
    walls[wall] = {key: value for key, value in others if key != name} | (
        {name: rows} if rows else {}
    )
    content["walls"] = {key: value for key, value in walls.items() if value != {}}
    if not content["walls"]:
        del content["walls"]


def take_back(content: dict[str, Any], entry: Any) -> None:
    """The only planting of a wall takes that wall's rows as its own, before it leaves."""
    calculator, wall = _sharing(entry), entries.wall_of(entry)
    if not (calculator and wall) or len(plantings(content, wall)) > 1:
        return
    walls, name = content.get("walls") or {}, calculator.from_project.of_wall
    own, marks = entry.get("inputs") or {}, entries.marks_of(entry)
    if rows_of(walls, wall, calculator) and rows_in(calculator, own, marks) is not None:
        entry["inputs"] = with_its_walls(calculator, own, walls, wall, marks)
        _set(content, wall, name, [])
