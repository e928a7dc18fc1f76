"""Adding to the stored project from another page, and opening a position in its calculator."""

import json
from collections.abc import Callable, Mapping
from itertools import count
from typing import Any
from zlib import crc32

from calc.core.links import query
from calc.core.paths import cells_of, parse_path
from calc.core.texts import Words
from calc.project import editing, entries, file, positions
from calc.project.file import TEXTS, ProjectError, readable
from calc.project.positions import Position
from calc.project.project import Project
from calc.project.setting import wind_inputs
from calc.schedule.run import RowResult, Schedule
from calc.schedule.table import in_brief, is_nothing
from calc.web import schedules, walls
from calc.web.setting import as_texts
from calc.web.typed import Typed, as_in_a_link


def as_count(text: str) -> int | str:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else text


def _own_inputs(entry: Any) -> Typed:
    """As a link has them, whatever the language that they were typed in."""
    calculator, inputs = entries.parts(entry)
    typed = as_texts(cells_of(inputs))
    if not entries.marks_of(entry):
        return typed
    numbers = {name for name, value in inputs.items() if not isinstance(value, str)}
    pairs = zip(typed, as_in_a_link(calculator, typed, entry["language"]), strict=True)
    return [old if old[0].partition(".")[0] in numbers else new for old, new in pairs]


def _mark(entry: object) -> str:
    """Tells whether a position is still the one that was opened in its calculator."""
    if isinstance(entry, dict):
        entry = {key: value for key, value in entry.items() if key not in ("saved", "given_for")}
    return str(crc32(json.dumps(entry, sort_keys=True).encode()))


def opened(project: Project, position: Position) -> dict[str, Any]:
    """What a calculator's page keeps while it has this position open."""
    entry, (cells, shared) = position.entry, walls.when_opened(project, position)
    return {
        "calculator": entry["calculator"],
        "mark": _mark(entry),
        "id": entries.id_of(entry),
        "quantity": readable(entry.get("quantity", position.quantity)),
        "wall": entries.wall_of(entry),
        "confirmed": entry.get("confirmed"),
        "own": query(_own_inputs(entry) + cells),
        "shared": shared,
        "joins": position.on_site,
    }


def _adding(text: str, lang: str, add: Callable[[Project], dict[str, Any]]) -> dict[str, Any]:
    try:
        project = Project.loads(text) if text else Project()
        answer = add(project)
    except ProjectError as error:
        return {"error": error.message(lang)}
    project.content.pop("untouched", None)
    project.remember(again=False)
    return answer | {"text": file.written(project.content)}


def add(
    text: str,
    calculator: str,
    lang: str,
    typed: Typed,
    id: str,
    quantity: str,
    wall: str,
    mark: str = "",
    shared: Mapping[str, Any] = {},
) -> dict[str, Any]:
    """A calculator's form as a position. With a `mark`, it replaces the one that was opened."""
    words = Words(TEXTS, lang)

    def into(project: Project) -> dict[str, Any]:
        marks = list(map(_mark, project.entries)) if mark else []
        index = marks.index(mark) if mark in marks else None
        old = {} if index is None else project.entries[index]
        name = id.strip()
        name = name if old and name == entries.id_of(old) else project.free_id(name)
        entry = project.add(
            calculator,
            dict(typed),
            id=name,
            quantity=as_count(quantity) if quantity else None,
            language=lang,
            wall=wall,
            replacing=index,
            seen=shared["seen"][wall] if shared.get("wall") == wall else [],
        )
        if not old or wall != entries.wall_of(old):
            position = positions.calculate(entry, project.setting)
            if not old and position.result:
                entry["inputs"] = editing.give_site(project, position.result, entry["inputs"])
            editing.join_wall(project, position)
        message = words("do.added_beside" if mark and not old else "do.added", id=name)
        return {"message": message, "index": len(project.entries) - 1 if index is None else index}

    return _adding(text, lang, into)


def add_schedule(text: str, lang: str, known: str = "") -> dict[str, Any]:
    """Every row of the schedule that the page has open, the refused ones too.

    `known` says what becomes of a row whose name a position has: `replace`, `skip` or `add`.
    """
    schedule, words = schedules.SESSION.schedule, Words(TEXTS, lang)
    rows = [each for each in schedule if each.result or each.error]
    names = [schedule.label(row) or schedule.words("summary.row", row=row.number) for row in rows]

    def into(project: Project) -> dict[str, Any]:
        if any(each.is_in_doubt for each in rows):
            raise ProjectError("unsettled")
        places = {entries.id_of(each): index for index, each in enumerate(project.entries)}
        if (again := [name for name in names if name in places]) and not known:
            return {"question": words("do.known", ids=in_brief(again))}
        shared, taken, added = _shared(project, schedule, rows), set(places), 0
        for name, outcome in zip(names, rows, strict=True):
            if name in places and known == "skip":
                continue
            index = places.pop(name, None) if known == "replace" else None
            taken.add(name := name if index is not None else _apart(name, taken))
            _add_row(project, schedule, outcome, shared, name, index)
            added += 1
        refused = [name for name, each in zip(names, rows, strict=True) if each.error]
        more = [words("do.added_refused", ids=in_brief(refused))] if refused and added else []
        return {"message": " ".join([words("do.added_rows", count=added), *more])}

    return _adding(text, lang, into)


def _apart(name: str, taken: set[str]) -> str:
    """Never the name that another row of such a list would have."""
    others = (f"{name} ({number})" for number in count(2))
    return name if name not in taken else next(each for each in others if each not in taken)


def _shared(project: Project, schedule: Schedule, rows: list[RowResult]) -> Mapping[str, object]:
    """The wind that all rows share becomes the site of a project that has none."""
    names = {*wind_inputs(schedule.calculator), *schedule.shared}
    plain_rows = (e.result for e in rows if e.result and names.isdisjoint(e.inputs or {}))
    result = next(plain_rows, None)
    return editing.give_site(project, result, schedule.shared) if result else schedule.shared


def _add_row(
    project: Project,
    schedule: Schedule,
    outcome: RowResult,
    shared: Mapping[str, object],
    name: str,
    index: int | None,
) -> None:
    calculator, quantity = schedule.calculator, outcome.quantity
    own = _cells(schedule, outcome) if outcome.inputs is None else outcome.inputs
    inputs = json.loads(json.dumps({**shared, **own}, default=str))
    if outcome.result:
        stated, read = {parse_path(path).name for path in inputs}, outcome.result.given
        units = {f.unit.choice for f in calculator.fields.values() if not isinstance(f.unit, str)}
        link = {key: inputs[key] for key in ("qp", "qp_from") if key in stated - read.keys()}
        inputs = link | {key: value for key, value in read.items() if key in stated | units}
    entry = project.add(calculator.name, inputs, id=name, quantity=quantity, replacing=index)
    if outcome.inputs is None:
        entry["refused"] = outcome.error


def _cells(schedule: Schedule, outcome: RowResult) -> dict[str, object]:
    """Of a row that could not be read: what stands in it, with its column's unit."""
    layout, cells = schedule.layout_at(outcome.number), dict[str, list[str]]()
    for column in layout.read:
        item, cell = layout.headers.field(column.target), layout.cell(outcome.number - 1, column)
        if item and not is_nothing(cell):
            cells.setdefault(item.name or column.target, []).append(f"{cell} {column.unit}".strip())
    return {name: "; ".join(texts) for name, texts in cells.items()}
