"""One calculation's report."""

from collections.abc import Sequence
from html import escape

from calc.core.present.result import Result
from calc.core.texts import Words
from calc.views import sections
from calc.views.citing import cited_link
from calc.views.document import Figures, Heading, Part, Section, Title, bulleted
from calc.views.html import as_html, html_file, stylesheet
from calc.views.terminal import as_text


def verdict_html(result: Result, lang: str, is_example: bool = False) -> str:
    return as_html([sections.verdict(result, lang, is_example)], result.words(lang))


def conditions_html(result: Result, lang: str) -> str:
    """In one paragraph, to stand with a page's verdict."""
    texts = [note.text for note in result.notes_in(lang, "condition")]
    lead = escape(result.words(lang)("report.conditions_in_brief"))
    return f"<p><b>{lead}</b> {escape(' '.join(texts))}</p>" if texts else ""


def body(result: Result, lang: str, heading: Heading | None) -> list[Part]:
    """All of a calculation, without a title or an imprint. What decides the job comes first."""
    notes = sections.notes(result, lang)
    is_example = heading is None
    overview: list[Part] = [
        sections.inputs(result, lang, is_example),
        sections.results(result, lang),
    ]
    notes["conditions"].paper = True  # A page has them above its form.
    return [
        Section("outcome", "", [sections.verdict(result, lang, is_example)], paper=True),
        notes["warnings"],
        notes["conditions"],
        *sections.origins(result, lang, heading),
        Section("overview", "", overview),
        Figures(result.drawings(lang)),
        sections.input_rows(result, lang, is_example),
        sections.result_rows(result, lang),
        Section("remarks", "", [notes["listed"], notes["notes"]]),
        sections.steps(result, lang),
    ]


def framed(parts: Sequence[Part], words: Words, kind: str = "") -> str:
    return f'<div class="wb-report {kind}" lang="{words.lang}">{as_html(parts, words)}</div>'


def link_of(result: Result, lang: str, site: str | None) -> str:
    """It cites the first main result."""
    return cited_link(result, next(iter(result.main), ""), lang, site)


def report(result: Result, lang: str, heading: Heading | None, *, code: bool = True) -> str:
    """The report.

    Without a heading it is the worked example as a page is built with it: no date, and no link.
    """
    words, parts = result.words(lang), body(result, lang, heading)
    if heading:
        link = link_of(result, lang, heading.site)
        title = sections.title(words("title"), heading, words, link if code else "")
        parts = [title, *parts, sections.imprint(words, link)]
    else:
        parts.insert(0, Title(words("title"), [], [], words("title")))
    return framed(parts, words)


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
            inputs,
            *(notes[name] for name in ("listed", "notes")),
            sections.steps(result, lang),
        ],
        words,
    )
