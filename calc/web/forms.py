"""Answers for a calculator's page."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape
from itertools import groupby
from typing import Any
from urllib.parse import parse_qsl

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.carrying import offers
from calc.core.errors import InputError
from calc.core.fields import Choice, Number, unit_for
from calc.core.links import LOCAL_SITE, page_link, query
from calc.core.result import Result
from calc.core.texts import LANGUAGES, Words
from calc.views.citing import cite, compare_with_cited
from calc.views.document import Heading
from calc.views.report import report, verdict_html

# Pairs, not a mapping, since a link may repeat a name.
Typed = list[tuple[str, str]]


def _run(calculator: AnyCalculator, typed: Typed) -> Result:
    names = [name for name, _ in typed]
    for name in names:
        if names.count(name) > 1:
            raise InputError(name, "repeated").worded_by(calculator.texts, calculator.name)
    result: Result = calculator.run(dict(typed))
    return result


def _read_each(calculator: AnyCalculator, typed: Typed) -> dict[str, Any]:
    """The inputs that can be read on their own, even if others cannot."""
    values: dict[str, Any] = {}
    known = [(calculator.fields[name], text) for name, text in typed if name in calculator.fields]
    for item, text in sorted(known, key=lambda pair: not isinstance(pair[0], Choice)):
        with suppress(InputError):
            values[item.name] = item.read(text, values)
    return values


def answer(
    calculator: str,
    lang: str,
    typed: Typed,
    site: str,
    heading: Mapping[str, str] | None = None,
    cited: Mapping[str, str] | None = None,
    code: bool = False,
) -> dict[str, Any]:
    """Everything that a page shows for what its form holds. The QR `code` is only for print."""
    chosen = CALCULATORS[calculator]
    words, values = chosen.words(lang), _read_each(chosen, typed)
    numbers = [item for item in chosen.fields.values() if isinstance(item, Number)]
    written = {name: chosen.fields[name].written(value) for name, value in values.items()}
    shown: dict[str, Any] = {
        "units": {item.name: unit_for(item.unit, values) for item in numbers},
        "echoes": {
            item.name: words("form.read_as", value=item.shown(values[item.name], values, words))
            for item in numbers
            if item.name in values
        },
        "written": written,
    }
    try:
        result = _run(chosen, typed)
    except InputError as refusal:
        labels = (
            words(f"name.{e.field}") if e.field in chosen.fields else e.field
            for e in refusal.errors
        )
        verdict = escape(words("form.invalid", fields=", ".join(labels)))
        return shown | {
            "state": "invalid",
            # What could not be read stays in the address as it was typed.
            "query": query(
                (name, text if name not in written or refusal.code == "repeated" else written[name])
                for name, text in typed
            ),
            "errors": [
                {"field": e.field, "cause": e.cause(lang), "message": e.message(lang)}
                for e in refusal.errors
            ],
            "verdict": f'<div class="wb-verdict" data-verdict="invalid">{verdict}</div>',
        }
    return shown | {
        "state": "ready",
        "query": result.query(),
        "errors": [],
        "verdict": verdict_html(result, lang),
        "report": report(result, lang, Heading(site, **heading or {}), live=True, code=code),
        "offers": _offers(result, words, site),
        "cited": compare_with_cited(result, cited, lang) if cited else None,
    }


def _offers(result: Result, words: Words, site: str) -> str:
    html = ""
    available = sorted(offers(result, CALCULATORS.values()), key=lambda offer: offer.result)
    for name, group in groupby(available, lambda offer: offer.result):
        links = ""
        for offer in group:
            target = offer.target.words(words.lang)
            title = target("title")
            if len(offer.target.origins) > 1:
                title = words("form.pair", label=title, value=target(f"name.{offer.into}"))
            # `keep` asks the page to keep what was typed there, and names the input that is new.
            page = f"calculators/{offer.target.name}/?{offer.query}&keep={offer.into}"
            link = escape(page_link(site, words.lang, page))
            links += f'<a class="wb-button" href="{link}">{escape(title)}</a>'
        lead = words(
            "form.carry", label=words(f"name.{name}"), value=result.shown(name, words.lang)
        )
        html += f'<p>{escape(lead)}</p><div class="wb-buttons">{links}</div>'
    return html


def citation(calculator: str, lang: str, typed: Typed, site: str, result: str) -> dict[str, str]:
    return cite(_run(CALCULATORS[calculator], typed), result, lang, site)._asdict()


def typed_example(calculator: AnyCalculator) -> Typed:
    return parse_qsl(calculator.run(calculator.example).query())


def rehearse() -> None:
    """Answer every worked example, so that a snapshot has its texts read and its caches filled."""
    for name, calculator in CALCULATORS.items():
        for lang in LANGUAGES:
            answer(name, lang, typed_example(calculator), LOCAL_SITE)


METHODS: dict[str, Callable[..., Any]] = {
    "answer": answer,
    "citation": citation,
    "rehearse": rehearse,
}
