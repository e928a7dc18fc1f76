"""One calculation's report."""

from collections.abc import Collection

from calc.core.result import Result
from calc.views import sections
from calc.views.citing import cited_link
from calc.views.document import Code, Heading, Part, Section
from calc.views.html import as_html, html_file, stylesheet
from calc.views.terminal import as_text


def verdict_html(result: Result, lang: str, examples: Collection[str] = ()) -> str:
    return as_html([sections.verdict(result, lang, examples)], result.words(lang))


def body(
    result: Result, lang: str, heading: Heading | None, *, citable: bool = False
) -> list[Part]:
    """All of a calculation, without a title or an imprint."""
    notes = sections.notes(result, lang)
    examples = heading.examples if heading else result.working.calculator.example
    overview: list[Part] = [
        sections.inputs(result, lang, examples),
        sections.results(result, lang, citable=citable),
        sections.result_rows(result, lang),
        sections.drawings(result, lang),
        Section("remarks", "", [notes["listed"], notes["notes"], notes["conditions"]]),
    ]
    return [
        Section("outcome", "", [sections.verdict(result, lang, examples)], paper=True),
        notes["warnings"],
        *sections.origins(result, lang, heading),
        Section("overview", "", overview),
        sections.steps(result, lang),
    ]


def _fitting(result: Result) -> str:
    """With many steps and notes, smaller type and more columns keep it on one sheet."""
    lines = sum(
        sum(map(working.in_full, working.steps))
        + len(working.sheet.remarks)
        + len(working.calculator.conditions)
        for working in (each.working for each in result.chain())
    )
    layout = " wb-long" * (lines > 16) + " wb-dense" * (lines > 21)
    return f'class="wb-report{layout}" style="--wb-fit:{min(1, max(0.7, 1.06 - lines / 135)):.2f}"'


def report(
    result: Result, lang: str, heading: Heading | None, *, live: bool = False, code: bool = True
) -> str:
    """The report. On a `live` page, each result has a button to cite it.

    Without a heading it is the worked example as a page is built with it: no date, and no link.
    """
    words, details = result.words(lang), heading or Heading()
    parts: list[Part] = [sections.title(words("title"), details, words)]
    parts += body(result, lang, heading, citable=live)
    if heading:
        link = cited_link(result, next(iter(sections.main_results(result)), ""), lang, heading.site)
        qr = Section("code", "", [Code(link)] if code else [], paper=True)
        parts = [qr, *parts, sections.imprint(words, link)]
    return f'<div {_fitting(result)} lang="{lang}">{as_html(parts, words)}</div>'


def report_file(result: Result, lang: str, heading: Heading) -> str:
    return html_file(result.words(lang)("title"), lang, report(result, lang, heading))


def embedded_report(result: Result) -> str:
    return (
        f'<style>{stylesheet()}</style><div class="wb-file">{report(result, "en", Heading())}</div>'
    )


def report_text(result: Result, lang: str) -> str:
    """For a terminal, where the answer comes first."""
    words, notes = result.words(lang), sections.notes(result, lang)
    inputs = sections.inputs(result, lang)
    inputs.parts = [*inputs.parts, *sections.origins(result, lang, None)]
    return as_text(
        [
            Section("outcome", words("title"), [sections.verdict(result, lang), notes["warnings"]]),
            sections.results(result, lang),
            sections.result_rows(result, lang),
            inputs,
            *(notes[name] for name in ("listed", "notes", "conditions")),
            sections.steps(result, lang),
        ],
        words,
    )
