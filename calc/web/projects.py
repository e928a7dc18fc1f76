"""Answers for the project's page, and for adding to a project from another page.

A page keeps the project only as the text of its file, so nothing in it is lost to JavaScript.
"""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from itertools import islice
from typing import Any
from zlib import crc32

from calc.catalogue import CALCULATORS
from calc.core.errors import InputError
from calc.core.links import page_link, query
from calc.core.numbers import decimal_mark, plain, significant
from calc.core.paths import Path
from calc.core.texts import Words
from calc.project import adding, document, file, positions
from calc.project.file import TEXTS, ProjectError, readable
from calc.project.positions import Position
from calc.project.project import Project
from calc.schedule.workbook import MissingExtra
from calc.views.citing import stated_inputs
from calc.web import forms, schedules
from calc.web.forms import Typed
from calc.web.overview import overview
from calc.wind import sharing

_SLICE = 50


def _pairs(name: str, value: object) -> Iterator[tuple[str, str]]:
    if isinstance(value, list):
        for number, row in enumerate(value, 1):
            for column, cell in row.items() if isinstance(row, dict) else [("", row)]:
                yield from _pairs(str(Path(name, number, column)), cell)
    elif value is not None:
        yield readable(name), plain(value) if isinstance(value, float) else readable(value)


def _for_a_form(position: Position) -> Typed:
    """Its inputs as a link has them, whatever the language that they were typed in."""
    assert position.calculator
    inputs = dict(position.inputs)
    if position.on_site and isinstance(qp := inputs.get("qp"), float):
        inputs["qp"] = significant(qp, 6)
    typed = [pair for name, value in inputs.items() for pair in _pairs(name, value)]
    language = positions.language_of(position.entry)
    numbers = {name for name, value in inputs.items() if not isinstance(value, str)}
    own = forms.as_in_a_link(position.calculator, typed, language) if language else typed
    return [
        old if old[0].partition(".")[0] in numbers else new
        for old, new in zip(typed, own, strict=True)
    ]


def _mark(entry: object) -> str:
    """Tells whether a position is still the one that was opened in its calculator."""
    kept = {k: v for k, v in entry.items() if k != "saved"} if isinstance(entry, dict) else entry
    return str(crc32(json.dumps(kept, sort_keys=True).encode()))


def _in_brief(site: Position, words: Words) -> str:
    if site.result is None:
        return words("verdict.error")
    stated = dict(stated_inputs(site.result, words.lang))
    place = stated.get("place") or site.result.words(words.lang)("country")
    return " · ".join([place, stated["height"], site.result.shown("qp", words.lang)])


def _count(text: str) -> int | str:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else text


class Session:
    """The one project that a page has open."""

    def __init__(self) -> None:
        self._project = Project()
        self._running: Iterator[Position] | None = None
        self._done = 0

    def open(
        self, lang: str, site: str, text: str = "", data: bytes | None = None
    ) -> dict[str, Any]:
        """A file that is refused leaves the open project as it was."""
        self._words, self._site = Words(TEXTS, lang), site
        try:
            content = (
                file.parse(text if data is None else data)
                if text or data is not None
                else file.empty()
            )
        except ProjectError as error:
            return {"error": error.message(lang)}
        place = positions.calculate_site(content["site"]) if content.get("site") else None
        self._project.content, self._running = content, None
        return {
            "text": file.written(content),
            "heading": self._project.heading,
            "code": place.calculator.name if place and place.calculator else "",
            "site": _for_a_form(place) if place and place.calculator else [],
            "is_own": self._is_own(),
        }

    def _is_own(self) -> bool:
        """Whether it holds any work of the reader's."""
        project = self._project
        filled = project.entries or project.content.get("site") or any(project.heading.values())
        return bool(filled) and not project.content.get("untouched")

    def change(self, action: str, index: int = 0, value: Any = None) -> dict[str, Any]:
        project, entries = self._project, self._project.entries
        match action:
            case "heading":
                project.set_heading(**value)
            case "site" if value["code"]:
                project.set_site(value["code"], dict(value["typed"]), self._words.lang)
            case "site":
                project.clear_site()
            case "id":
                entries[index]["id"] = value
            case "quantity":
                entries[index]["quantity"] = _count(value)
            case "copy" if len(entries) < file.MOST_POSITIONS:
                entries.insert(index + 1, copy := deepcopy(entries[index]))
                if isinstance(copy, dict):
                    copy["id"] = project.free_id(positions.id_of(copy))
            case "copy":
                return {"error": self._words("project.too_many", limit=file.MOST_POSITIONS)}
            case "up" | "down":
                entries.insert(max(0, index + (1 if action == "down" else -1)), entries.pop(index))
            case "remove":
                del entries[index]
            case "accept":
                project.remember(again=True)
        project.content.pop("untouched", None)
        self._running = None
        return {"text": file.written(project.content), "is_own": self._is_own()}

    def advance(self) -> dict[str, Any]:
        """It can be asked again after a position has wanted a bundle."""
        running, self._running = self._running, None
        if running is None:
            running, self._done = self._project.calculating(), 0
        self._done += len(list(islice(running, _SLICE)))
        self._running, total = running, len(self._project.entries)
        text = self._words("do.progress", done=self._done, all=total)
        return {"done": self._done, "total": total, "text": text}

    def view(self, only_problems: bool, most: int, site: Mapping[str, Any]) -> dict[str, Any]:
        """`site` is what the site's form holds."""
        project, words = self._project, self._words
        project.remember(again=False)
        shown = overview(project, project.positions, words, only_problems, most)
        if site["code"]:
            shown["site"] = forms.answer_in_brief(site["code"], words.lang, site["typed"])
        place = project.site
        shown["site_error"] = place.error(words.lang) if place and not place.calculator else ""
        shown["site_brief"] = _in_brief(place, words) if place else ""
        return shown | {"text": file.written(project.content)}

    def link(self, root: str, index: int | None = None, calculator: str = "") -> dict[str, Any]:
        """A position in its calculator or, without an index, a new one on the project's site."""
        project = self._project
        if index is None:
            chosen, shared = CALCULATORS[calculator], project.shared
            inputs = dict(chosen.example)
            taken = {*sharing.wind_inputs(chosen), sharing.siting_of(chosen).height}
            on_site = {n: v for n, v in inputs.items() if n not in taken}
            position = positions.calculate(
                {"calculator": calculator, "inputs": on_site}, None, shared
            )
            if position.result is None:
                on_site = inputs
                position = positions.calculate(
                    {"calculator": calculator, "inputs": inputs}, None, None
                )
            editing: dict[str, Any] = {
                "id": project.free_id(),
                "quantity": "1",
                "examples": list(on_site),
            }
        else:
            position = project.positions[index]
            editing = {
                "mark": _mark(position.entry),
                "id": positions.id_of(position.entry),
                "quantity": readable(position.entry.get("quantity", 1)),
                "examples": position.examples,
            }
        assert position.calculator
        name = position.calculator.name
        page = f"calculators/{name}/?{query([*_for_a_form(position), ('position', '')])}"
        return {
            "link": page_link(root, self._words.lang, page),
            "editing": editing | {"calculator": name, "onSite": position.on_site},
        }

    def printed(self) -> dict[str, str]:
        return {"html": document.Document(self._project, self._words, self._site).html()}

    def file(self, form: str) -> bytes | dict[str, str]:
        project, lang = self._project, self._words.lang
        if form == "xlsx":
            try:
                return project.to_xlsx(lang)
            except MissingExtra:
                return {"needs": "xlsx"}
        if form == "json":
            return Project(project.content).dumps().encode()
        write = project.to_html if form == "html" else project.to_tender
        return write(lang, site=self._site).encode()


def _adding(text: str, lang: str, add: Callable[[Project], str]) -> dict[str, str]:
    try:
        project = Project.loads(text) if text else Project()
        message = add(project)
    except ProjectError as error:
        return {"error": error.message(lang)}
    project.content.pop("untouched", None)
    project.remember(again=False)
    return {"text": file.written(project.content), "message": message}


def add(
    text: str,
    calculator: str,
    lang: str,
    typed: Typed,
    examples: Sequence[str],
    id: str,
    quantity: str,
    on_site: bool,
    mark: str = "",
) -> dict[str, str]:
    """A calculator's form as a position. With a `mark`, it replaces the one that was opened."""
    chosen, result, words = CALCULATORS[calculator], None, Words(TEXTS, lang)
    with suppress(InputError):  # The project keeps it, and names the cause.
        result = chosen.run(dict(typed), decimal_mark(lang))

    def into(project: Project) -> str:
        marks = list(map(_mark, project.entries)) if mark else []
        index = marks.index(mark) if mark in marks else None
        keeps_id = index is not None and id.strip() == positions.id_of(project.entries[index])
        name = id.strip() if keeps_id else project.free_id(id.strip())
        job = adding.Job(chosen, dict(typed), result, lang, examples)
        name = adding.add(
            project, job, name, _count(quantity or "1"), on_site=on_site, replacing=index
        )
        return words("do.added_beside" if mark and index is None else "do.added", id=name)

    return _adding(text, lang, into)


def add_schedule(text: str, lang: str) -> dict[str, str]:
    """Every calculated row of the schedule that the page has open."""
    schedule, words = schedules.SESSION.schedule, Words(TEXTS, lang)

    def into(project: Project) -> str:
        count, refused, taken = 0, [], set(map(positions.id_of, project.entries))
        for outcome in schedule:
            if outcome.error:
                refused.append(str(outcome.number))
            if (result := outcome.result) is None:
                continue
            inputs = {
                name: value for name, value in sharing.given(result).items() if value is not None
            }
            if schedule.calculator.run(inputs).status != result.status:
                raise ProjectError("unsettled")
            name = schedule.label(outcome) or str(outcome.number)
            name = project.free_id(name) if name in taken else name
            taken.add(
                adding.add(
                    project, adding.Job(schedule.calculator, inputs, result), name, outcome.quantity
                )
            )
            count += 1
        left = [words("summary.not_counted", rows=", ".join(refused))] if refused else []
        return " ".join([words("do.added_rows", count=count), *left])

    return _adding(text, lang, into)


def admit(size: int, lang: str) -> dict[str, str]:
    """Refuse a file that is too large before the page reads it."""
    try:
        file.check_size(size)
    except ProjectError as error:
        return {"error": error.message(lang)}
    return {}


_session = Session()
METHODS: dict[str, Callable[..., Any]] = {
    **{each.__name__: each for each in (admit, add, add_schedule)},
    **{
        name: getattr(_session, name)
        for name in ("open", "change", "advance", "view", "link", "printed", "file")
    },
}
