"""Answers for the project's page.

A page keeps the project only as the text of its file, so nothing in it is lost to JavaScript.
"""

from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from functools import partial
from itertools import islice
from typing import Any

from calc.core.errors import InputError
from calc.core.texts import Words
from calc.project import document, editing, entries, file
from calc.project.file import TEXTS, ProjectError
from calc.project.positions import Position
from calc.project.project import Project
from calc.project.tender.draft import draft
from calc.project.tender.text import plain, rich
from calc.schedule.files.new_workbook import MissingExtra
from calc.web import adding, many, schedules, setting, walls
from calc.web.overview import overview
from calc.web.typed import Typed

_SLICE = 50


class ProjectSession:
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
        is_given = bool(text) or data is not None
        try:
            content = file.parse(text if data is None else data) if is_given else file.empty()
        except ProjectError as error:
            return {"error": error.message(lang)}
        self._project.take(content)
        self._running = None
        return {
            "text": file.written(content),
            "heading": self._project.heading,
            "setting": setting.for_the_form(self._project),
            "is_own": self._is_own(),
        }

    def _is_own(self) -> bool:
        """Whether it holds any work of the reader's."""
        content = self._project.content
        filled = any(content.get(key) for key in ("positions", "site", "building"))
        return (filled or any(self._project.heading.values())) and not content.get("untouched")

    def change(self, action: str, index: int = 0, value: Any = None) -> dict[str, Any]:
        """One that is refused changes nothing."""
        try:
            self._change(action, index, value)
        except (ProjectError, InputError) as error:
            return {"error": error.message(self._words.lang)}
        self._project.content.pop("untouched", None)
        self._running = None
        return {"text": file.written(self._project.content), "is_own": self._is_own()}

    def _change(self, action: str, index: int, value: Any) -> None:
        project, all_of, lang = self._project, self._project.entries, self._words.lang
        match action:
            case "heading":
                project.set_heading(**value)
            case "setting":
                setting.take_from_the_form(project, value, lang)
            case "accept":
                project.remember(again=True)
            case "many":
                many.change(project.positions, lang=lang, **value)
            case "id":
                all_of[index]["id"] = value
            case "quantity":
                all_of[index]["quantity"] = adding.as_count(value)
                all_of[index].pop("saved", None)
            case "wall":
                project.set_wall(index, value)
                editing.join_wall(project, project.positions[index])
            case "copy":
                file.check_count(len(all_of) + 1)
                all_of.insert(index + 1, copy := deepcopy(all_of[index]))
                if isinstance(copy, dict):
                    copy["id"] = project.free_id(entries.id_of(copy))
            case "up" | "down":
                all_of.insert(max(0, index + (1 if action == "down" else -1)), all_of.pop(index))
            case "remove":
                project.remove(index)
            case "confirm":
                project.confirm(index)
            case "follow":
                editing.follow(project.positions[index])
            case "place":
                editing.move(position := project.positions[index], editing.next_place(position))
            case "move":
                editing.move(project.positions[index], {path: float(to) for path, to in value})
                project.share(all_of[index], None)

    def changeable(self, indexes: Sequence[int]) -> list[dict[str, Any]]:
        positions = self._project.positions
        return many.inputs_of([positions[index] for index in indexes], self._words.lang)

    def advance(self) -> dict[str, Any]:
        """It can be asked again after a position has wanted a bundle."""
        running, self._running = self._running, None
        if running is None:
            running, self._done = self._project.calculating(), 0
        self._done += len(list(islice(running, _SLICE)))
        self._running, total = running, len(self._project.entries)
        text = self._words("do.progress", done=self._done, all=total)
        return {"done": self._done, "total": total, "text": text}

    def view(self, only_problems: bool, most: int, typed: Typed) -> dict[str, Any]:
        """`typed` is what the form of the site and the building holds."""
        project, words = self._project, self._words
        project.remember(again=False)
        shown = overview(project, words, only_problems, most)
        shown["setting"] = setting.beside_the_form(project, typed, words.lang)
        return shown | {"text": file.written(project.content)}

    def opened(self, index: int | None = None, calculator: str = "") -> dict[str, Any]:
        """A position for its calculator or, without an index, a new and empty one."""
        if index is not None:
            return adding.opened(self._project, self._project.positions[index])
        new = {"id": self._project.free_id(), "calculator": calculator, "quantity": ""}
        return adding.opened(self._project, Position(new, on_site=True)) | {"mark": ""}

    def printed(self, full: bool = False) -> dict[str, str]:
        return {"html": document.html(self._project, self._words, self._site, full=full)}

    def plans(self) -> dict[str, str]:
        return {"html": document.plans(self._project, self._words)}

    def tender(self) -> dict[str, str]:
        """For the clipboard."""
        tender = draft(self._project, self._words.lang, self._site)
        return {"text": plain(tender), "html": rich(tender)}

    def file(self, form: str, full: bool = False) -> bytes | dict[str, str]:
        project, lang, site = self._project, self._words.lang, self._site
        writers: dict[str, Callable[[], bytes]] = {
            "json": lambda: Project(project.content).dumps().encode(),
            "html": lambda: project.to_html(lang, site=site, full=full).encode(),
            "xlsx": lambda: project.to_xlsx(lang),
            "csv": lambda: project.to_points(lang),
            "txt": lambda: project.to_tender(lang, site=site).encode(),
            "x83": lambda: project.to_gaeb(lang),
            "pricing": lambda: project.to_pricing(lang),
        }
        try:
            return writers[form]()
        except MissingExtra:
            return {"needs": "xlsx"}


_session = ProjectSession()
_ON_A_FORM: tuple[Callable[..., Any], ...]
_ON_A_FORM = (setting.about, setting.joins, setting.answer, setting.citations)
_ON_A_FORM += (setting.points, walls.on_wall)
_ELSEWHERE = (adding.add, adding.add_schedule, *_ON_A_FORM)
METHODS: dict[str, Callable[..., Any]] = {each.__name__: each for each in _ELSEWHERE}
METHODS["admit"] = partial(schedules.admit, check=file.check_size)
METHODS |= {name: getattr(_session, name) for name in vars(ProjectSession) if name[0] != "_"}
