"""Answers for a calculator's page."""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from html import escape
from typing import Any, NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.links import LOCAL_SITE, query
from calc.core.paths import label, parse_path
from calc.core.present.result import Result
from calc.core.resolve.conditions import way_of
from calc.core.texts import LANGUAGES, Words
from calc.views.citing import cite, cited_but_refused, compare_with_cited, without_names
from calc.views.document import Heading
from calc.views.report import refused, report
from calc.web import buttons, card, on_demand, questions
from calc.web.tabs import adopted
from calc.web.typed import Typed, annotations, as_typed, pasted, read


class InProject(NamedTuple):
    """What a project adds to a form's inputs, and does with the result."""

    taken: Mapping[str, Any] = {}
    pieces: int = 1
    weigh: Callable[[Result], Result] = lambda result: result
    site: Collection[str] = ()  # the inputs that describe the project's site, if the job has that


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
    waiting: str = "",
    project: InProject = ALONE,
) -> dict[str, Any]:
    """Everything that a page shows for what its form holds. The QR `code` is only for print.

    Reports link to the published `site`, and buttons to the `root` that the reader is on. Another
    calculator's job may be `waiting` for a value from this one.
    """
    chosen, root = on_demand.find(calculator), root or site
    words = chosen.words(lang)
    shown, result = attempt(chosen, typed, lang, ways or {}, project)
    if isinstance(result, InputError):
        shown |= {"cited": cited_but_refused(cited, words) if cited else None}
        return shown | _refusal(shown["errors"], words)

    return shown | {
        "state": "ready",
        "verdict": card.verdict(result, words),
        "changes": card.reasons(result, words, root),
        "questions": questions.as_html(result, words, project.site) + card.in_print(result, words),
        "report": report(result, lang, Heading(site, **heading or {}), code=code, folds=True),
        "offers": buttons.carrying_links(result, words, root, waiting),
        "cited": compare_with_cited(result, cited, lang) if cited else None,
    }


def attempt(
    calculator: AnyCalculator,
    typed: Typed,
    lang: str,
    ways: Mapping[str, str] = {},
    project: InProject = ALONE,
) -> tuple[dict[str, Any], Result | InputError]:
    """What stands beside a form's fields, and its result or its refusal."""
    reading, words = read(calculator, typed, lang, ways, project.taken), calculator.words(lang)
    shown = annotations(calculator, reading, typed, words, project.taken)
    reading.pieces, site_refusal = project.pieces, None
    if reading.relinked:  # The form is filled again, with the site in place of its link.
        typed = [(n, str(text)) for n, text in {**dict(typed), **reading.relinked}.items() if text]
        shown["refill"] = query(as_typed(typed, shown["written"], lang)), words("note.relinked")
    if calculator.lookups:
        from calc.web import site  # Only a form with a place loads the wind codes.

        shown["site"], site_refusal = site.describe(calculator, reading, lang)
    try:
        result = project.weigh(calculator.calculate(reading))
        return shown | {"query": result.query(), "errors": []}, result
    except InputError as error:
        refusal = error
    fields = [each.field for each in refusal.errors]
    if site_refusal and all(each.field not in fields for each in site_refusal.errors):
        site_refusal.worded_by(calculator.texts, calculator.name)
        refusal.errors = site_refusal.errors + refusal.errors
    pairs = [*typed, *((name, str(value)) for name, value in project.taken.items())]
    shown["query"] = query(as_typed(pairs, shown["written"], lang))
    shown["errors"] = _errors(calculator, refusal, lang, ways, dict(pairs))
    if all(
        each.code == "needed_with" and each.field in calculator.further for each in refusal.errors
    ):
        with suppress(InputError):
            partly = project.weigh(calculator.calculate(replace(reading, errors=[])))
            missing = ", ".join(label(each, words) for each in fields)
            return shown, partly.with_remark("warning", "incomplete", fields=missing)
    return shown, refusal


def _refusal(errors: Sequence[Mapping[str, Any]], words: Words) -> dict[str, str]:
    """What is only still missing is no fault of the reader's."""
    sentences = [error["cause"] for error in errors if error["choice"]]
    for key, is_missing in (("form.invalid", False), ("form.needed", True)):
        fields = [e["field"] for e in errors if e["missing"] == is_missing and not e["choice"]]
        rows = [str(parse_path(each)._replace(column="")) for each in fields]
        fields = [
            row if rows.count(row) > 1 else each for each, row in zip(fields, rows, strict=True)
        ]
        labels = dict.fromkeys(words.brief(each) or label(each, words) or each for each in fields)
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
    errors, words = [], calculator.words(lang)
    for error in refusal.errors:
        is_a_choice = error.offers and f"choose.{error.code}" in words
        field = next(iter(error.offers[0].inputs)) if is_a_choice else error.field
        item = calculator.fields.get(field)
        switch, way = (item and way_of(item, calculator.inputs)) or ("", "")
        is_hidden = ways.get(switch, way) != way and error.code not in ("excludes", "only_when")
        cause, message = (
            without_names(t, calculator.fields) for t in (error.cause(lang), error.message(lang))
        )
        cause = words(f"choose.{error.code}", **error.values) if is_a_choice else cause
        is_plain = error.code in ("missing", "missing_one_of", "needed_with")
        is_empty = item is not None and all(parse_path(each).name != item.name for each in filled)
        errors.append(
            {
                "field": switch if is_hidden else field,
                "cause": message if is_hidden else cause,
                "message": message,
                "offers": buttons.of_a_refusal(error.offers, words),
                "missing": is_plain or bool(is_a_choice) or (is_empty and not is_hidden),
                "choice": bool(is_a_choice),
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
    _, result = attempt(chosen, typed, lang, {}, project)
    if isinstance(result, InputError):
        raise result
    names = [
        n for n in dict.fromkeys([*result.main, *chosen.figures]) if result.value(n) is not None
    ]
    return [
        cite(result, name, lang, site)._asdict()
        | {"label": words.pair(words.term(name), result.shown(name, lang))}
        for name in names
    ]


def same_place(bundle: str, place: str, earlier: list[list[str]]) -> list[str]:
    from calc.web import site

    return site.compared(bundle, place, earlier)


def rehearse() -> None:
    """Answer every worked example, so that a snapshot has its texts read and its caches filled.

    It holds no list of places, so each example does with the zone that its place gives.
    """
    for name, calculator in on_demand.everything().items():
        for lang in LANGUAGES:
            answer(name, lang, on_demand.rehearsal(calculator), LOCAL_SITE)


METHODS: dict[str, Callable[..., Any]]
METHODS = {
    each.__name__: each for each in (adopted, answer, citations, pasted, rehearse, same_place)
}
