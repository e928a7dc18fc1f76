"""Answers for a calculator's page."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from html import escape
from itertools import groupby
from typing import Any
from urllib.parse import parse_qsl

from calc.core import rows
from calc.core.calculator import AnyCalculator
from calc.core.carrying import offers
from calc.core.conditions import way_of
from calc.core.errors import InputError
from calc.core.fields import Number, Rows, Species, unit_for
from calc.core.links import LOCAL_SITE, page_link, query
from calc.core.numbers import decimal_mark
from calc.core.paths import Path, label, parse_path
from calc.core.reading import Reading
from calc.core.result import Result
from calc.core.stated import DOUBT, doubtful_mark
from calc.core.texts import LANGUAGES, Words
from calc.views import sections
from calc.views.citing import cite, compare_with_cited, without_names
from calc.views.document import Heading
from calc.views.html import as_html
from calc.views.report import refused, report, verdict_html
from calc.web import nearby

# Pairs, not a mapping, since a link may repeat a name.
Typed = list[tuple[str, str]]


def _read(
    calculator: AnyCalculator, typed: Typed, lang: str, ways: Mapping[str, str] | None = None
) -> Reading:
    reading = calculator.reader.read(dict(typed), ways, decimal_mark(lang))
    counts = Counter(name for name, _ in typed)
    reading.errors[:0] = [InputError(name, "repeated") for name, n in counts.items() if n > 1]
    return reading


def _cells(item: Rows, text: str, languages: Sequence[Words], start: Path) -> Typed:
    table = rows.from_text(item, text, languages, start.column)
    rows.check_count(item, start.row + len(table) - 1)
    return [
        (str(Path(item.name, number, column)), str(cell))
        for number, cells in enumerate(table, start.row)
        for column, cell in cells.items()
    ]


def pasted(calculator: str, lang: str, at: str, text: str) -> dict[str, Any]:
    """The cells that a text fills, from the one `at` which it was pasted."""
    chosen, start = nearby.find(calculator), parse_path(at)
    item = chosen.fields[start.name]
    assert isinstance(item, Rows)
    try:
        return {"cells": _cells(item, text, chosen.languages, start)}
    except InputError as error:
        return {"error": error.worded_by(chosen.texts, calculator).message(lang)}


def _is_plain(text: str, item: Number | Species, value: Any, words: Words) -> bool:
    """Whether it reads just as it was typed, and so needs no echo."""
    if isinstance(item, Species):
        return text == item.shown(value, {}, words)
    own = rf"\s*[-−]?\d+(?:[{decimal_mark(words.lang)}]\d+)?\s*"
    return bool(re.fullmatch(own, text)) and not doubtful_mark(text)


def _annotations(
    calculator: AnyCalculator, reading: Reading, typed: Typed, words: Words
) -> dict[str, Any]:
    """What stands beside each input that could be read, even if others could not."""
    values, texts = reading.values, dict(typed)
    echoed = {
        path: (item, value)
        for path, (item, value) in reading.cells.items()
        if isinstance(item, Number | Species)
        and not _is_plain(texts.get(path, ""), item, value, words)
    }
    return {
        "units": {
            name: unit_for(item.unit, values)
            for name, item in calculator.fields.items()
            if isinstance(item, Number)
        },
        "echoes": {
            path: words("form.read_as", value=item.shown(value, values, words))
            for path, (item, value) in echoed.items()
        },
        "written": {path: item.written(value) for path, (item, value) in reading.cells.items()},
    }


def answer(
    calculator: str,
    lang: str,
    typed: Typed,
    site: str,
    heading: Mapping[str, str] | None = None,
    cited: Mapping[str, str] | None = None,
    code: bool = False,
    examples: Sequence[str] = (),
    ways: Mapping[str, str] | None = None,
    root: str = "",
) -> dict[str, Any]:
    """Everything that a page shows for what its form holds. The QR `code` is only for print.

    Reports link to the published `site`, and buttons to the `root` that the reader is on.
    """
    chosen, root = nearby.find(calculator), root or site
    words, reading = chosen.words(lang), _read(chosen, typed, lang, ways)
    shown = _annotations(chosen, reading, typed, words)
    try:
        result = chosen.calculate(reading)
        shown |= {"query": result.query(), "errors": []}
    except InputError as refusal:
        errors = _errors(chosen, refusal, lang, ways or {})
        shown |= {"query": query(_as_typed(typed, shown["written"], lang)), "errors": errors}
        partial = _without(chosen, typed, lang, refusal)
        if partial is None:
            return shown | _refusal(errors, words) | {"changes": _changes(refusal.offers, words)}
        result = partial
    details = Heading(site, **heading or {}, examples=examples)
    return shown | {
        "state": "ready",
        "verdict": verdict_html(result, lang, examples),
        "report": report(result, lang, details, code=code),
        "offers": _offers(result, words, root, bool(examples)),
        "found": _found(result, words),
        "changes": _changes(result.working.sheet.offers, words) + _leads(result, words, root),
        "cited": compare_with_cited(result, cited, lang) if cited else None,
    }


def _without(
    calculator: AnyCalculator, typed: Typed, lang: str, refusal: InputError
) -> Result | None:
    """The results that do not need the group of inputs which is still incomplete."""
    if not refusal.dispensable:
        return None
    result: Result = calculator.calculate(
        _read(calculator, [pair for pair in typed if pair[0] not in refusal.dispensable], lang)
    )
    missing = ", ".join(label(error.field, calculator.words(lang)) for error in refusal.errors)
    result.working.sheet.warn("incomplete", fields=missing)
    return result


def _refusal(errors: Sequence[Mapping[str, str]], words: Words) -> dict[str, str]:
    labels = (label(error["field"], words) or error["field"] for error in errors)
    verdict = escape(words("form.invalid", fields=", ".join(labels)))
    return {
        "state": "invalid",
        "report": refused([error["message"] for error in errors], words),
        "verdict": f'<div class="wb-verdict" data-verdict="invalid">{verdict}</div>',
    }


def answer_in_brief(calculator: str, lang: str, typed: Typed) -> dict[str, Any]:
    """For a form without a report: what stands beside its fields, its verdict and its notes."""
    chosen = nearby.find(calculator)
    words, reading = chosen.words(lang), _read(chosen, typed, lang)
    shown = _annotations(chosen, reading, typed, words)
    try:
        result = chosen.calculate(reading)
    except InputError as refusal:
        return shown | {"errors": _errors(chosen, refusal, lang), "outcome": ""}
    notes = sections.notes(result, lang)
    parts = [sections.verdict(result, lang), notes["warnings"], *notes["notes"].parts]
    return shown | {"errors": [], "found": _found(result, words), "outcome": as_html(parts, words)}


def _errors(
    calculator: AnyCalculator, refusal: InputError, lang: str, ways: Mapping[str, str] = {}
) -> list[dict[str, str]]:
    """One that asks for an input which a switch is hiding stands at that switch."""
    errors = []
    for error in refusal.errors:
        item = calculator.fields.get(error.field)
        switch, way = (item and way_of(item, calculator.inputs)) or ("", "")
        is_hidden = ways.get(switch, way) != way and error.code not in ("excludes", "only_when")
        cause, message = (
            without_names(t, calculator.fields) for t in (error.cause(lang), error.message(lang))
        )
        field = switch if is_hidden else error.field
        errors.append(
            {"field": field, "cause": message if is_hidden else cause, "message": message}
        )
    return errors


def as_in_a_link(calculator: AnyCalculator, typed: Typed, lang: str) -> Typed:
    """What was typed in a language, with its numbers as a link has them."""
    reading = _read(calculator, typed, lang)
    return _as_typed(
        typed, _annotations(calculator, reading, typed, calculator.words(lang))["written"], lang
    )


def _as_typed(typed: Typed, written: Mapping[str, str], lang: str) -> Typed:
    """For the address. What could not be read stays as it was typed, and as doubtful."""
    counts = Counter(name for name, _ in typed)

    def kept(name: str, text: str) -> str:
        if name in written and counts[name] == 1:
            return written[name]
        doubtful = doubtful_mark(text) not in ("", decimal_mark(lang))
        return text.removesuffix(DOUBT) + DOUBT if doubtful else text

    return [(name, kept(name, text)) for name, text in typed]


def _found(result: Result, words: Words) -> dict[str, dict[str, str]]:
    """For each text that was looked up: how its field can show it, and what it gave."""
    job, found = result.working.job, {}
    for item in result.working.calculator.lookups:
        if value := getattr(job, item.name):
            filled = job.fields[item.fills].shown(getattr(job, item.fills), {}, words)
            pair = words("form.pair", label=words(f"name.{item.fills}"), value=filled)
            echo = words("form.separator").join([item.shown(value, {}, words), pair])
            found[item.name] = {"text": item.in_a_form(value), "echo": echo}
    return found


def _changes(offered: Mapping[str, Mapping[str, str]], words: Words) -> str:
    """A button for each set of inputs that would serve better."""
    return "".join(
        f'<button type="button" class="wb-button" data-change="{escape(query(inputs.items()))}">'
        f"{escape(words(f'offer.{code}'))}</button>"
        for code, inputs in offered.items()
    )


def _leads(result: Result, words: Words, site: str) -> str:
    html = ""
    for code, (name, inputs) in result.working.sheet.leads.items():
        fitting = [
            pair for pair in parse_qsl(result.query()) if pair[0] in nearby.find(name).fields
        ]
        page = f"calculators/{name}/?{query([*fitting, *inputs.items()])}"
        link = escape(page_link(site, words.lang, page))
        html += f'<a class="wb-button" href="{link}">{escape(words(f"offer.{code}"))}</a>'
    return html


def _offers(result: Result, words: Words, site: str, is_example: bool) -> str:
    html = ""
    available = sorted(
        offers(result, nearby.takers(result.working.calculator)), key=lambda offer: offer.result
    )
    for name, group in groupby(available, lambda offer: offer.result):
        links, offered = "", list(group)
        for offer in offered:
            target = offer.target.words(words.lang)
            title = target("title")
            if sum(each.target is offer.target for each in offered) > 1:
                title = words("form.pair", label=title, value=target(f"name.{offer.into}"))
            # `keep` asks the page to keep what was typed there, and names the input that is new.
            page = f"calculators/{offer.target.name}/?{offer.query}&keep={offer.into}"
            link = escape(page_link(site, words.lang, page + "&example" * is_example))
            links += f'<a href="{link}">{escape(title)}</a> '
        lead = words(
            "form.carry", label=words(f"name.{name}"), value=result.shown(name, words.lang)
        )
        html += f'<p>{escape(lead)}</p><p class="wb-links">{links}</p>'
    return html


def citations(calculator: str, lang: str, typed: Typed, site: str) -> list[dict[str, str]]:
    """One for each result, the main ones first."""
    chosen = nearby.find(calculator)
    words = chosen.words(lang)
    try:
        result = chosen.calculate(_read(chosen, typed, lang))
    except InputError as refusal:
        result = _without(chosen, typed, lang, refusal)
        if result is None:
            raise
    names = [
        n for n in dict.fromkeys([*chosen.main, *chosen.figures]) if result.value(n) is not None
    ]
    return [
        cite(result, name, lang, site)._asdict()
        | {"label": words("form.pair", label=words(f"name.{name}"), value=result.shown(name, lang))}
        for name in names
    ]


def typed_example(calculator: AnyCalculator) -> Typed:
    return parse_qsl(calculator.run(calculator.example).query())


def rehearse() -> None:
    """Answer every worked example, so that a snapshot has its texts read and its caches filled."""
    for name, calculator in nearby.everything().items():
        for lang in LANGUAGES:
            answer(name, lang, typed_example(calculator), LOCAL_SITE)


METHODS: dict[str, Callable[..., Any]] = {
    "answer": answer,
    "citations": citations,
    "pasted": pasted,
    "rehearse": rehearse,
}
