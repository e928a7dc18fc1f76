"""A result's ways to be shown. Only this file calls up into the views, and so imports them late."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from calc.views.steps import ShownStep


class Viewable:
    @property
    def steps(self) -> list["ShownStep"]:
        return self.steps_in("en")

    def steps_in(self: Any, lang: str) -> list["ShownStep"]:
        """The steps of the calculations that the inputs came from, then this one's."""
        from calc.views.steps import shown_steps

        return shown_steps(self, lang)

    def to_text(self: Any, lang: str = "en") -> str:
        from calc.views.report import report_text

        return report_text(self, lang)

    def to_svg(self: Any, lang: str = "en") -> str:
        """All drawings, as one SVG file."""
        from calc.views.drawing import svg_file

        return svg_file(self.drawings(lang))

    def to_html(
        self: Any,
        lang: str = "en",
        *,
        site: str | None = None,
        project: str = "",
        position: str = "",
        author: str = "",
        checker: str = "",
    ) -> str:
        """The A4 report, as one self-contained file."""
        from calc.views.document import Heading
        from calc.views.report import report_file

        return report_file(self, lang, Heading(site, project, position, author, checker))

    def _repr_html_(self: Any) -> str:
        from calc.views.report import embedded_report

        return embedded_report(self)

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(self.to_text())

    def __str__(self) -> str:
        return self.to_text()
