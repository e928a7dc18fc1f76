"""Rendering the prose under docs/<language>, which is Jinja, into plain Markdown."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

import calc
from calc.core.calculator import AnyCalculator
from calc.core.check.formula import Formula
from calc.core.declaration import Figure
from calc.core.paths import label
from calc.core.resolve.spelling import folded
from calc.core.texts import Words
from calc.core.version import VERSION
from calc.project import file as project_limits
from calc.project.building import site_and_building
from calc.project.file import empty
from calc.project.project import Project
from calc.schedule import table as limits
from calc.schedule.files.delimited import write_delimited
from calc.schedule.output.writing import template
from calc.views import typeset
from calc.views.citing import inputs_in_words
from calc.views.document import Figures
from calc.views.html import as_html, kind_badge
from calc.views.subject import Findings
from sitegen import forms, reference
from sitegen.project import DOCS, ROOT, SOURCES, TEXTS, write
from sitegen.subjects import calculators, subjects

_TITLE = re.compile(r"^# (.*)", re.MULTILINE)


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.PackageLoader("sitegen"),
        undefined=jinja2.StrictUndefined,
        autoescape=jinja2.select_autoescape(["html"], default_for_string=False),
        comment_start_string="{##",  # Markdown needs {#anchor}
        trim_blocks=True,
        lstrip_blocks=True,
    )


class Page:
    """One page in one language. Its public methods are what its prose can call."""

    def __init__(self, source: Path, lang: str) -> None:
        self._source = source
        self._path = source.relative_to(DOCS / lang)
        self._lang = lang
        self._words = Words(TEXTS, lang)
        depth = 0 if source.name == "index.md" else len(self._path.parts)
        self._home = "../" * depth

    def write(self) -> None:
        own = {name: getattr(self, name) for name in dir(self) if not name.startswith("_")}
        prose = _environment().from_string(self._source.read_text(encoding="utf-8"))
        text = prose.render(
            own,
            calc=calc,
            n=self._words.number,
            limits=limits,
            project_limits=project_limits,
            lang=self._lang,
        )
        if self._path.parts[0] == "calculators":
            text = self._part("calculator.md", about=text, **self._form())
        elif self._path.parts[0] == "tables":
            text = f"---\nscript: tables\nhide: [toc]\n---\n{text}"
        # The title's anchor, like every other, is the same in all languages.
        text = _TITLE.sub(r"\g<0> {#title}", text, count=1)
        write(SOURCES / self._lang / self._path, text.rstrip() + "\n")

    def _part(self, template_name: str, **values: Any) -> str:
        general = {"t": self._words, "home": self._home, "typeset": typeset}
        general |= {"kind_badge": kind_badge, "inputs_in_words": inputs_in_words, "label": label}
        return _environment().get_template(template_name).render(general | values).strip()

    def _form(self) -> dict[str, Any]:
        calculator = calc.CALCULATORS[self._source.stem]
        form = self._part("calculator.html", **forms.page(calculator, self._lang))
        words = calculator.words(self._lang)
        return {"calculator": calculator, "w": words, "form": form, "version": VERSION}

    def table(self, name: str) -> str:
        """A table, with its CSV downloads: for readers, and the bare one for programs."""
        table = next(each.tables[name] for each in subjects() if name in each.tables)(self._lang)
        for ending, rows in (("", table.flat()), ("-described", table.described(self._words))):
            file = write_delimited(rows, limits.dialect_for(self._lang), ".")
            write(SOURCES / self._lang / f"downloads/{name}{ending}.csv", file)
        return self._part("table.html", table=table, name=name)

    def formulas(self, calculator: AnyCalculator, formulas: Iterable[Formula[...]]) -> str:
        style = typeset.MathML(self._lang)
        return self._part(
            "formulas.html", formulas=formulas, style=style, w=calculator.words(self._lang)
        )

    def drawings(self, result: calc.Result, first: int | None = None) -> str:
        """With the case that they show."""
        case = self._words("guide.case", inputs=inputs_in_words(result, self._lang, defaults=False))
        link = self.opens(result, self._words("guide.open"))
        line = Markup('<p class="wb-legend" data-search-exclude>{} {}</p>').format(case, link)
        return f"{self.figure(*result.drawings(self._lang)[:first])}\n{line}"

    def figure(self, *figures: Figure) -> str:
        return as_html([Figures(figures)], self._words)

    def sketch(self, calculator: AnyCalculator, draw: Any) -> str:
        return self.figure(draw(calculator.words(self._lang)))

    def show(self, result: calc.Result, name: str) -> str:
        return result.shown(name, self._lang)

    def opens(self, result: calc.Result, text: str) -> str:
        """A link to a calculation."""
        page = f"{self._home}calculators/{result.calculator.name}/?{result.query()}"
        return Markup('<a href="{}">{}</a>').format(page, text)

    def trades(self) -> str:
        def title_of(page: str) -> str:
            if calculator := calc.CALCULATORS.get(page.removeprefix("calculators/")):
                return calculator.words(self._lang)("title")
            prose = (DOCS / self._lang / f"{page.rstrip('/')}.md").read_text(encoding="utf-8")
            return str(_TITLE.findall(prose)[0])

        rest = ((s, s.menu[1:] if s.picture else s.menu) for s in subjects())
        others = [page for each, pages in rest for page in pages if page not in each.entries]
        return self._part(
            "trades.html",
            others=others,
            place=self.place_field(),
            subjects=subjects(),
            lang=self._lang,
            title_of=title_of,
        )

    def place_field(self) -> str:
        """For a page with the script `entry`."""
        listed = (
            each
            for each in calculators()
            if any(item.bundle and not item.only_names for item in each.lookups)
        )
        keys = (each.name.rpartition("-")[2] for each in listed)
        words = site_and_building.words(self._lang)
        return self._part(
            "place.html", countries=", ".join(words(f"choice.country.{k}") for k in keys)
        )

    def schedule_form(self) -> str:
        for calculator in calculators():
            for form in ("csv", "xlsx"):
                path = SOURCES / self._lang / f"downloads/template-{calculator.name}.{form}"
                write(path, template(calculator, self._lang, form))
        return self._part("schedule.html", calculators=calculators(), lang=self._lang, forms=forms)

    def project_form(self) -> str:
        examples = {}
        for subject in (each for each in subjects() if each.example):
            title = subject.words(self._lang)("example.title")
            project = Project(empty() | {"heading": {"project": title}} | dict(subject.example))
            project.content["untouched"] = True
            address = f"downloads/project-{subject.package.rpartition('.')[2]}.json"
            write(SOURCES / self._lang / address, project.dumps())
            examples[address] = title
        return self._part(
            "project.html",
            examples=examples,
            calculators=calculators(),
            lang=self._lang,
            **forms.form(site_and_building, self._lang),
        )

    def findings(self, findings: Findings) -> str:
        return self._part("findings.html", findings=findings)

    def checks(self) -> str:
        """Every subject's check values."""
        checks = [(each.words(self._lang), check) for each in subjects() for check in each.checks]
        return self._part("checks.html", checks=checks)

    def compared(self, results: Iterable[calc.Result], name: str) -> str:
        """One result of several calculations."""
        return self._part("comparison.html", results=results, name=name)

    def reference(self) -> str:
        return reference.markdown(self._lang)

    def glossary(self) -> str:
        terms = tomllib.loads((DOCS / "glossary.toml").read_text(encoding="utf-8")).values()
        ordered = sorted(terms, key=lambda term: folded(term[self._lang]))
        return self._part("glossary.html", terms=ordered, lang=self._lang)


def write_pages(lang: str) -> None:
    """English sets the list of pages, so one that lacks a translation fails the build."""
    for page in sorted((DOCS / "en").rglob("*.md")):
        source = DOCS / lang / page.relative_to(DOCS / "en")
        if not source.exists():
            raise SystemExit(f"Write {source.relative_to(ROOT)}.")
        Page(source, lang).write()
