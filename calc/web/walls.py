"""A calculator's form shows the windows and doors of the project's wall that it is meant for.

The page keeps what is `shared`: that wall, each wall's rows as they were last `seen`, and
those that it has `brought` into the form, which go again with another wall, changed or not. They
are `left` as they were typed, until that wall comes back. But a wall's only planting takes them
`along` to those walls that are not planted, as on the project's page.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.catalogue import CALCULATORS
from calc.core.numbers import decimal_mark
from calc.core.paths import cells_of
from calc.project import entries, walls
from calc.project.building import WALLS
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.project.walls import Row
from calc.web.setting import as_texts, setting_in
from calc.web.typed import Typed


def _cells(name: str, rows: Sequence[Row]) -> Typed:
    return as_texts(cells_of({name: list(rows)}))


def when_opened(project: Contents, position: Position) -> tuple[Typed, dict[str, Any]]:
    """The cells that join a position's own in its form, and what is then shared."""
    calculator, wall = position.calculator, entries.wall_of(position.entry)
    if not (calculator and calculator.from_project.of_wall and wall):
        return [], {}
    if walls.rows_in(calculator, entries.parts(position.entry)[1]) != []:
        return [], {}  # They are faulty, and the wall's follow once they are mended.
    rows = walls.rows_of(project.setting.walls, wall, calculator) or []
    shared: dict[str, Any] = {"wall": wall, "seen": {wall: rows}, "brought": rows}
    if len(walls.plantings(project.content, wall)) == 1:
        shared["along"] = [w for w in WALLS if w == wall or not walls.plantings(project.content, w)]
    return _cells(calculator.from_project.of_wall, rows), shared


def on_wall(
    setting: str, calculator: str, lang: str, wall: str, typed: Typed, shared: Mapping[str, Any]
) -> dict[str, Any]:
    """After a change of the wall or of the project. Empty, while a typed row is faulty."""
    chosen = CALCULATORS[calculator]
    if not (name := chosen.from_project.of_wall):
        return {"shared": {}}
    if (mine := walls.rows_in(chosen, dict(typed), decimal_mark(lang))) is None:
        return {}
    theirs = (setting and walls.rows_of(setting_in(setting).walls, wall, chosen)) or []
    origins = walls.origins(mine, shared.get("brought", []))
    own = [row for row, origin in zip(mine, origins, strict=True) if origin is None]
    last, left, seen = shared.get("wall"), {**shared.get("left", {})}, shared.get("seen", {})
    if last == wall:
        rows = walls.merged(mine, theirs, seen[wall])
    else:
        source, target = ("" if w in shared.get("along", ()) else w or "" for w in (last, wall))
        left[source] = [row for row in mine if row not in own]
        as_typed = walls.merged(left.pop(target, []), theirs, seen.get(wall, []))
        rows = walls.merged(own, as_typed)
    brought = [row for row in rows if row not in own]
    now = {"wall": wall, "seen": seen | {wall: theirs}, "brought": brought, "left": left}
    changed = {} if rows == mine else {"list": name, "cells": _cells(name, rows)}
    return changed | {"shared": {**shared, **now}}
