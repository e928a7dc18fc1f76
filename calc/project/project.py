"""A project for a program: opened, changed, saved, and put into its documents."""

from os import PathLike
from pathlib import Path
from typing import Any, Self

from calc.core.texts import Words
from calc.project import document, file, materials, outline, points
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.project.tender import gaeb, pricing, text
from calc.project.tender.draft import draft
from calc.views.document import Section, bulleted
from calc.views.html import html_file
from calc.views.terminal import as_text


class Project(Contents):
    """A heading, one site, one building, and positions of any calculator.

    >>> project = Project()
    >>> project.set_site("pressure-de", {"place": "Hamburg"})
    >>> project.set_building(width=25, length=50, height=11)
    >>> _ = project.add("rooflight-fixing", {"width": 120, "length": 150}, id="LK1", quantity=12)
    >>> project.positions[0].result.qp, project.quantities[0]["amount"]
    (0.8, 312)
    """

    @classmethod
    def loads(cls, data: bytes | str) -> Self:
        """Raises `ProjectError` if it is no project, damaged, too new, or past a limit."""
        project = cls()
        project.take(file.parse(data))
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
        return [line.item.to_dict() for line in materials.lines(self.positions)]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `--json` prints."""
        site, positions = self.site, self.positions
        refused = site and {"error": site.error(lang)}
        return {
            "site": site.result.to_dict(lang) if site and site.result else refused,
            "building": self.building,
            "positions": [each.to_dict(lang) for each in positions],
            "quantities": self.quantities,
            "left_out": [each.id for each in positions if not materials.items_of(each)],
            "overlaps": outline.clashes(positions, lang),
            "changes": [
                {"id": position.id or None, "name": name, "saved": then, "now": now}
                for position, name, then, now, _ in self.changes
            ],
        }

    def to_text(self, lang: str = "en") -> str:
        words, positions, site = Words(file.TEXTS, lang), self.positions, self.site
        title = " – ".join(filter(None, [words("project.title"), self.heading["project"]]))
        lines = [f"{each.id}: {self._in_brief(each, words)}" for each in positions]
        of_site = [self._in_brief(site, words)] if site else []
        parts = [
            Section("outcome", title, [outline.verdict(self, positions, words)]),
            outline.changes(self, words),
            bulleted("site", words("project.site"), of_site),
            bulleted("building", words("project.building"), outline.building(self, lang)),
            bulleted("warnings", "", outline.clashes(positions, lang)),
            bulleted("positions", words("bill.positions"), lines),
            materials.section(positions, words),
        ]
        return as_text(parts, words)

    @staticmethod
    def _in_brief(position: Position, words: Words) -> str:
        lang = words.lang
        figures = [f"{each.label} {each.shown}" for each in outline.governing(position, lang)]
        count = f"{position.quantity} × " if position.quantity != 1 else ""
        parts = [count + position.title(lang), position.headline(words).text, *figures]
        return " ".join([words.listing(parts) + ".", *position.problems(lang)])

    def to_html(self, lang: str = "en", *, site: str | None = None, full: bool = False) -> str:
        """The calculation document, as one self-contained file. Its links lead to the `site`.

        Of like positions it works the governing one or, in `full`, every one.
        """
        words = Words(file.TEXTS, lang)
        body = document.html(self, words, site, full=full)
        return html_file(self.heading["project"] or words("project.title"), lang, body)

    def to_xlsx(self, lang: str = "en") -> bytes:
        """The bill of materials."""
        return materials.workbook(self.positions, self.heading["project"], Words(file.TEXTS, lang))

    def to_points(self, lang: str = "en") -> bytes:
        """The fixing points of its greened walls, as CSV."""
        return points.of_a_project(self.positions, lang)

    def to_tender(self, lang: str = "en", *, site: str | None = None, rich: bool = False) -> str:
        """As plain text or, `rich`, as HTML for a word processor."""
        return (text.rich if rich else text.plain)(draft(self, lang, site))

    def to_gaeb(self, lang: str = "en") -> bytes:
        """The tender as GAEB DA XML 3.3, phase X83."""
        return gaeb.x83(draft(self, lang))

    def to_pricing(self, lang: str = "en") -> bytes:
        """The tender as a workbook for bidders to price."""
        return pricing.workbook(draft(self, lang))

    def __str__(self) -> str:
        return self.to_text()
