"""A project for a program: opened, changed, saved, and put into its documents."""

from os import PathLike
from pathlib import Path
from typing import Any, Self

from calc.core.texts import Words
from calc.project import document, file, materials, tender
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.views.document import Bullets, Section
from calc.views.html import html_file
from calc.views.terminal import as_text


class Project(Contents):
    """A heading, one site, and positions of any calculator.

    >>> project = Project()
    >>> project.set_site("pressure-de", {"place": "Hamburg", "height": 11})
    >>> _ = project.add("rooflight-fixing", {"width": 120, "length": 150}, id="LK1", quantity=12)
    >>> project.positions[0].result.qp, project.quantities[0]["amount"]
    (0.8, 312)
    """

    @classmethod
    def loads(cls, data: bytes | str) -> Self:
        """Raises `ProjectError` if it is no project, damaged, too new, or past a limit."""
        project = cls()
        project.content = file.parse(data)
        return project

    @classmethod
    def open(cls, path: str | PathLike[str]) -> Self:
        with Path(path).open("rb") as source:
            return cls.loads(source.read(file.MOST_BYTES + 1))

    def dumps(self) -> str:
        """The file, with today's results in place of those that it had."""
        self.remember(again=True)
        return file.written(self.content)

    def save(self, path: str | PathLike[str]) -> None:
        Path(path).write_bytes(self.dumps().encode())

    @property
    def quantities(self) -> list[dict[str, Any]]:
        return [line.item._asdict() for line in materials.lines(self.positions)]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `--json` prints."""
        site, positions = self.site, self.positions
        if site is None:
            of_site = None
        else:
            of_site = site.result.to_dict(lang) if site.result else {"error": site.error(lang)}
        return {
            "site": of_site,
            "positions": [each.to_dict(lang) for each in positions],
            "quantities": self.quantities,
            "left_out": [each.id for each in positions if not materials.items_of(each)],
            "changes": [
                {
                    "id": each.position.id or None,
                    "name": each.name,
                    "saved": each.then,
                    "now": each.now,
                }
                for each in self.changes
            ],
        }

    def to_text(self, lang: str = "en") -> str:
        words, positions, site = Words(file.TEXTS, lang), self.positions, self.site
        title = " – ".join(filter(None, [words("project.title"), self.heading["project"]]))
        lines = [f"{each.id}: {self._in_brief(each, words)}" for each in positions]
        return as_text(
            [
                Section("outcome", title, [document.verdict(self, positions, words)]),
                Section(
                    "changes",
                    words("project.changed"),
                    [Bullets([c.text(words) for c in self.changes])],
                ),
                Section(
                    "site",
                    words("project.site"),
                    [Bullets([self._in_brief(site, words)] if site else [])],
                ),
                Section("positions", words("bill.positions"), [Bullets(lines)]),
                materials.section(positions, words),
            ],
            words,
        )

    @staticmethod
    def _in_brief(position: Position, words: Words) -> str:
        lang = words.lang
        figures = [f"{each.label} {each.shown}" for each in document.governing(position, lang)]
        count = f"{position.quantity} × " if position.quantity != 1 else ""
        parts = [count + position.title(lang), words(f"verdict.{position.verdict}"), *figures]
        return " ".join(
            [words("form.separator").join(filter(None, parts)) + ".", *position.problems(lang)]
        )

    def to_html(self, lang: str = "en", *, site: str | None = None) -> str:
        """The calculation document, as one self-contained file. Its links lead to the `site`."""
        words = Words(file.TEXTS, lang)
        body = document.Document(self, words, site).html()
        return html_file(self.heading["project"] or words("project.title"), lang, body)

    def to_xlsx(self, lang: str = "en") -> bytes:
        """The bill of materials."""
        return materials.workbook(self.positions, self.heading["project"], Words(file.TEXTS, lang))

    def to_tender(self, lang: str = "en", *, site: str | None = None) -> str:
        return tender.text(self, Words(file.TEXTS, lang), site)

    def __str__(self) -> str:
        return self.to_text()
