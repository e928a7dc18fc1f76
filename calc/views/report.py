"""One calculation's report."""

from collections.abc import Sequence
from dataclasses import replace

from calc.core.declaration import Placed
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.views import sections
from calc.views.citing import cited_link
from calc.views.document import Figures, Fold, Heading, Part, Section, Title, bulleted
from calc.views.html import as_html, html_file, stylesheet
from calc.views.terminal import as_text

_OVERVIEW = (sections.inputs, sections.compared, sections.results)


def body(result: Result, lang: str, heading: Heading, *, folds: bool = False) -> list[Part]:
    """All of a calculation, without a title or an imprint. What decides the job comes first.

    A page has that in its answer, and `folds` the rest away.
    """
    words, notes = result.words(lang), sections.notes(result, lang)
    installer = result.calculator.for_installer
    conditions = len(result.notes_in(lang, "condition"))
    parts: list[Part] = [
        Section("outcome", "", [sections.verdict(result, lang)], paper=True),
        replace(notes["warnings"], paper=folds),
        *([Fold("conditions", words("fold.conditions", count=conditions))] if conditions else []),
        notes["conditions"],
        Fold("results", words("fold.results")),
        *sections.origins(result, lang, heading),
        Section("overview", "", [each(result, lang) for each in _OVERVIEW]),
        Figures(result.drawings(lang)),
        sections.input_rows(result, lang),
        sections.result_rows(result, lang),
        *([Fold("order", words("report.order"))] if installer and installer.order else []),
        sections.order(result, lang),
        Fold("steps", words("fold.steps")),
        Section("remarks", "", [notes["listed"], notes["notes"]]),
        sections.steps(result, lang),
    ]
    return [each for each in parts if folds or not isinstance(each, Fold)]


def framed(parts: Sequence[Part], words: Words, kind: str = "") -> str:
    return f'<div class="wb-report {kind}" lang="{words.lang}">{as_html(parts, words)}</div>'


def link_of(result: Result, lang: str, site: str | None) -> str:
    """It cites the first main result."""
    return cited_link(result, next(iter(result.main), ""), lang, site)


def report(
    result: Result, lang: str, heading: Heading, *, code: bool = True, folds: bool = False
) -> str:
    words, link = result.words(lang), link_of(result, lang, heading.site)
    title = sections.title(words("title"), heading, words, link if code else "")
    parts = body(result, lang, heading, folds=folds)
    parts.append(sections.imprint(words, link))
    plans = sections.plans([Placed(0, "", "", result)], lang)
    parts += [Fold("plan", plans[0].title)] if folds and plans else []
    parts += map(sections.on_its_own_sheet, plans)
    return framed([title, *parts], words)


def refused(causes: Sequence[str], words: Words) -> str:
    """What a page prints while its inputs give no result."""
    parts = [bulleted("refused", words("report.no_result"), causes, paper=True)]
    return framed([Title(words("title"), [], [], words("title")), *parts], words)


def report_file(result: Result, lang: str, heading: Heading) -> str:
    return html_file(result.words(lang)("title"), lang, report(result, lang, heading))


def embedded_report(result: Result) -> str:
    return (
        f'<style>{stylesheet()}</style><div class="wb-file">{report(result, "en", Heading())}</div>'
    )


def report_text(result: Result, lang: str) -> str:
    """For a terminal, where the answer comes first."""
    words, notes = result.words(lang), sections.notes(result, lang, names=True)
    inputs = sections.inputs(result, lang)
    inputs.parts = [
        *inputs.parts,
        sections.input_rows(result, lang),
        *sections.origins(result, lang, None),
    ]
    return as_text(
        [
            Section("outcome", words("title"), [sections.verdict(result, lang), notes["warnings"]]),
            sections.replies(result, lang),
            notes["conditions"],
            sections.results(result, lang),
            sections.result_rows(result, lang),
            sections.order(result, lang),
            inputs,
            *(notes[name] for name in ("listed", "notes")),
            sections.steps(result, lang),
        ],
        words,
    )
