"""Answers for a calculator's page."""

from collections.abc import Callable, Collection, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.check.result import Result
from calc.core.errors import InputError
from calc.core.links import LOCAL_SITE, query
from calc.core.paths import label, parse_path
from calc.core.resolve.conditions import way_of
from calc.core.texts import LANGUAGES, Words
from calc.views.citing import cite, cited_but_refused, compare_with_cited, without_names
from calc.views.document import Heading
from calc.views.report import conditions_html, refused, report, verdict_html
from calc.views.sections import main_results
from calc.web import buttons, on_demand
from calc.web.typed import Typed, annotations, as_typed, pasted, read


class InProject(NamedTuple):
    """What a project adds to a form's inputs, and does with the result."""

    taken: Mapping[str, Any] = {}
    weigh: Callable[[Result], object] = lambda result: None


ALONE = InProject()


def answer(
    calculator: str,
    lang: str,
    typed: Typed,
    site: str,
    heading: Mapping[str, str] | None = None,
    cited: Mapping[str, str] | None = None,
    code: bool = False,
    ways: Mapping[str, str] | None = None,
    root: str = "",
    project: InProject = ALONE,
) -> dict[str, Any]:
    """Everything that a page shows for what its form holds. The QR `code` is only for print.

    Reports link to the published `site`, and buttons to the `root` that the reader is on.
    """
    chosen, root = on_demand.find(calculator), root or site
    words = chosen.words(lang)
    shown, result, refusal = attempt(chosen, typed, lang, ways or {}, project.taken)
    if refusal:
        result = _without(chosen, typed, lang, refusal, project.taken)
    if result is None:
        assert refusal
        shown |= {"changes": buttons.changes(refusal.offers, words)}
        shown |= {"cited": cited_but_refused(cited, words) if cited else None}
        return shown | _refusal(shown["errors"], words)

    project.weigh(result)
    of_the_site = "country" in project.taken and result.working.delegated is not None
    return shown | {
        "state": "ready",
        "verdict": verdict_html(result, lang) + buttons.question(result, words, of_the_site),
        "conditions": conditions_html(result, lang),
        "report": report(result, lang, Heading(site, **heading or {}), code=code),
        "offers": buttons.carrying_links(result, words, root),
        "changes": buttons.changes(result.working.sheet.offers, words)
        + buttons.leads(result, words, root),
        "cited": compare_with_cited(result, cited, lang) if cited else None,
    }


def attempt(
    calculator: AnyCalculator,
    typed: Typed,
    lang: str,
    ways: Mapping[str, str],
    taken: Mapping[str, Any],
) -> tuple[dict[str, Any], Result | None, InputError | None]:
    """What stands beside a form's fields, and its result or else its refusal."""
    reading = read(calculator, typed, lang, ways, taken)
    shown = annotations(calculator, reading, typed, calculator.words(lang), taken)
    site_refusal = None
    if calculator.lookups:
        from calc.web import site  # Only a form with a place loads the wind codes.

        shown["site"], site_refusal = site.describe(calculator, reading, lang)
    try:
        result = calculator.calculate(reading)
    except InputError as refusal:
        if site_refusal and not {e.field for e in site_refusal.errors} & {
            e.field for e in refusal.errors
        }:
            site_refusal.worded_by(calculator.texts, calculator.name)
            refusal.errors, refusal.offers = (
                site_refusal.errors + refusal.errors,
                site_refusal.offers,
            )
        pairs = [*typed, *((name, str(value)) for name, value in taken.items())]
        shown["query"] = query(as_typed(pairs, shown["written"], lang))
        return (
            shown | {"errors": _errors(calculator, refusal, lang, ways, dict(pairs))},
            None,
            refusal,
        )
    return shown | {"query": result.query(), "errors": []}, result, None


def _without(
    calculator: AnyCalculator,
    typed: Typed,
    lang: str,
    refusal: InputError,
    taken: Mapping[str, Any],
) -> Result | None:
    """The results that do not need the group of inputs which is still incomplete."""
    if not refusal.dispensable:
        return None
    kept = [pair for pair in typed if pair[0] not in refusal.dispensable]
    result: Result = calculator.calculate(read(calculator, kept, lang, None, taken))
    missing = ", ".join(label(error.field, calculator.words(lang)) for error in refusal.errors)
    result.working.sheet.warn("incomplete", fields=missing)
    return result


def _refusal(errors: Sequence[Mapping[str, Any]], words: Words) -> dict[str, str]:
    """What is only still missing is no fault of the reader's."""
    sentences = []
    for key, is_missing in (("form.invalid", False), ("form.needed", True)):
        fields = [error["field"] for error in errors if error["missing"] == is_missing]
        labels = dict.fromkeys(label(field, words) or field for field in fields)
        sentences += [words(key, fields=", ".join(labels))] if labels else []
    verdict = "<br>".join(map(escape, sentences))
    return {
        "state": "invalid",
        "report": refused([error["message"] for error in errors], words),
        "verdict": f'<div class="wb-verdict" data-verdict="invalid">{verdict}</div>',
    }


def _errors(
    calculator: AnyCalculator,
    refusal: InputError,
    lang: str,
    ways: Mapping[str, str],
    filled: Collection[str],
) -> list[dict[str, Any]]:
    """One that asks for an input which a switch is hiding stands at that switch."""
    errors = []
    for error in refusal.errors:
        item = calculator.fields.get(error.field)
        switch, way = (item and way_of(item, calculator.inputs)) or ("", "")
        is_hidden = ways.get(switch, way) != way and error.code not in ("excludes", "only_when")
        cause, message = (
            without_names(t, calculator.fields) for t in (error.cause(lang), error.message(lang))
        )
        is_plain = error.code in ("missing", "missing_one_of", "needed_with")
        errors.append(
            {
                "field": switch if is_hidden else error.field,
                "cause": message if is_hidden else cause,
                "message": message,
                "missing": is_plain
                or (
                    item is not None
                    and not is_hidden
                    and all(parse_path(path).name != item.name for path in filled)
                ),
                "plain": is_plain,  # Its cause says no more than that.
            }
        )
    return errors


def citations(
    calculator: str, lang: str, typed: Typed, site: str, project: InProject = ALONE
) -> list[dict[str, str]]:
    """One for each result, the main ones first."""
    chosen = on_demand.find(calculator)
    words = chosen.words(lang)
    try:
        result = chosen.calculate(read(chosen, typed, lang, None, project.taken))
    except InputError as refusal:
        result = _without(chosen, typed, lang, refusal, project.taken)
        if result is None:
            raise
    project.weigh(result)
    names = [
        n
        for n in dict.fromkeys([*main_results(result), *chosen.figures])
        if result.value(n) is not None
    ]
    return [
        cite(result, name, lang, site)._asdict()
        | {"label": words.pair(words.term(name), result.shown(name, lang))}
        for name in names
    ]


def rehearse() -> None:
    """Answer every worked example, so that a snapshot has its texts read and its caches filled.

    It holds no list of places, so each example does with the zone that its place gives.
    """
    for name, calculator in on_demand.everything().items():
        for lang in LANGUAGES:
            answer(name, lang, on_demand.rehearsal(calculator), LOCAL_SITE)


METHODS: dict[str, Callable[..., Any]] = {
    "answer": answer,
    "citations": citations,
    "pasted": pasted,
    "rehearse": rehearse,
}
