"""What a form says of its site, even while other inputs are missing: the place, and what to ask."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.resolve.job import Resolved
from calc.core.resolve.reading import Reading
from calc.wind.code import Code
from calc.wind.codes import CODES
from calc.wind.countries import PLACES, code_for
from calc.wind.sited import SITE_INPUTS, TRIAL_HEIGHT, site_at


def describe(
    calculator: AnyCalculator, reading: Reading, lang: str
) -> tuple[dict[str, Any], InputError | None]:
    """What the page's script shows, and why the site is refused, if it is."""
    stated = {name: reading.cells[name][1] for name in SITE_INPUTS if name in reading.cells}
    code, site, refusal = CODES.get(calculator.name), None, None
    if not stated or any(error.field in SITE_INPUTS for error in reading.errors):
        return {"country": "", "asked": [*stated]}, None
    if not (code or calculator.inputs.site_inputs):
        return _only_the_place(stated, lang), None
    try:
        code = code or code_for(stated)
        site = site_at(code, stated, TRIAL_HEIGHT)
    except InputError as error:
        refusal = error.handed_up({}) if code and error.field in code.calculator.fields else error
    asked = [*_not_implied(code, stated), *(site.questions if site else ())]
    asked += [name for inputs in (refusal.offers.values() if refusal else ()) for name in inputs]
    shown: dict[str, Any] = {"country": code.key if code else "", "asked": asked}
    if code and "place" in stated:
        shown["place"] = _place(code, stated["place"], site, lang)
    return shown, refusal


def _only_the_place(stated: Mapping[str, Any], lang: str) -> dict[str, Any]:
    """For a job that needs no wind."""
    shown: dict[str, Any] = {"country": "", "asked": []}
    if "place" in stated:
        with suppress(InputError):
            code = code_for({name: stated[name] for name in ("place", "country") if name in stated})
            shown["place"] = _place(code, stated["place"], None, lang)
    return shown


def _not_implied(code: Code | None, stated: Mapping[str, Any]) -> list[str]:
    """A link repeats what its place gives. That is no answer of the reader's, and stays folded."""

    def is_implied(name: str) -> bool:
        rest = {key: value for key, value in stated.items() if key != name}
        try:
            if code is None or name == "country":
                return "place" in rest and code_for(rest) is code
            whole, less = (site_at(code, each, TRIAL_HEIGHT) for each in (stated, rest))
        except InputError:
            return False
        return whole.values == less.values

    return [name for name in stated if name != "place" and not is_implied(name)]


def _place(code: Code, text: str, site: Resolved | None, lang: str) -> dict[str, str]:
    """How its field can show it, what it gave, and the key that its answers belong to."""
    item, words = PLACES.get(code.key), code.calculator.words(lang)
    found = item.known(text) if item else ()
    if item is None or not found:
        return {}
    echo = [item.shown(text, {}, words)]
    if site and item.fills in site.given:
        filled = code.calculator.fields[item.fills].shown(site.values[item.fills], {}, words)
        echo.append(words.pair(words.label(item.fills), filled))
    key = found[0].key if len(found) == 1 else text
    return {"key": key, "text": item.in_a_form(key), "echo": words.listing(echo)}
