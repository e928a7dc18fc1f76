"""What a form says of its site, even while other inputs are missing: the place, and what to ask."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.resolve.fields import Choice
from calc.core.resolve.job import Resolved
from calc.core.resolve.reading import Reading
from calc.wind.code import Code
from calc.wind.codes import CODES
from calc.wind.countries import PLACES, code_for
from calc.wind.sited import SITE_INPUTS, TRIAL_HEIGHT, SiteInputs, site_at


def describe(
    calculator: AnyCalculator, reading: Reading, lang: str
) -> tuple[dict[str, Any], InputError | None]:
    """What the page's script shows, and why the site is refused, if it is."""
    stated = {name: reading.cells[name][1] for name in SITE_INPUTS if name in reading.cells}
    code, site, refusal = CODES.get(calculator.name), None, None
    shown: dict[str, Any] = {"country": "", "questions": [], "implied": []}
    if not stated or any(error.field in SITE_INPUTS for error in reading.errors):
        return shown, None
    if not (code or calculator.inputs.site_inputs):
        return shown | _only_the_place(calculator, reading, lang), None
    try:
        code = code or code_for(stated)
        if issubclass(calculator.inputs, SiteInputs):
            stated = dict(calculator.inputs.for_the_code(code, stated))
        site = site_at(code, stated, TRIAL_HEIGHT)
    except InputError as error:
        refusal = error.handed_up({}) if code and error.field in code.calculator.fields else error
    shown |= {"country": code.key if code else "", "questions": [*site.questions] if site else []}
    if code and "place" in stated:
        shown["place"] = _place(code, stated["place"], site, lang)
        shown["implied"] = _implied(code, stated)
    return shown, refusal


def _only_the_place(calculator: AnyCalculator, reading: Reading, lang: str) -> dict[str, Any]:
    """For a job that has no site of the usual kind."""
    (lookup,), values, shown = calculator.lookups, reading.values, dict[str, Any]()
    stated: dict[str, Any] = {n: values[n] for n in ("place", "country") if n in reading.cells}
    if "place" in stated:
        with suppress(InputError):
            code = CODES.get(calculator.from_project.code) or code_for(stated)
            shown["place"] = _place(code, stated["place"], None, lang)
            alone = values | dict.fromkeys((lookup.fills, *lookup.asks))
            lookup.look_up(alone, given := {"place"})
            shown["implied"] = [n for n in sorted(given - {"place"}) if alone[n] == values[n]]
    return shown


def _implied(code: Code, stated: Mapping[str, Any]) -> list[str]:
    """A link repeats what its place gives. That is no answer of the reader's."""

    def is_implied(name: str) -> bool:
        rest = {key: value for key, value in stated.items() if key != name}
        try:
            if name == "country":
                return code_for(rest) is code
            whole, less = (site_at(code, each, TRIAL_HEIGHT) for each in (stated, rest))
        except InputError:
            return False
        return whole.values == less.values

    of_the_place = (name for each in code.calculator.lookups for name in (each.fills, *each.asks))
    return [name for name in ("country", *of_the_place) if name in stated and is_implied(name)]


def _place(code: Code, text: str, site: Resolved | None, lang: str) -> dict[str, str]:
    """How its field can show it, what it was read as if that is not plain, and what it gives."""
    item, words = PLACES.get(code.key), code.calculator.words(lang)
    found = item.known(text) if item else ()
    if item is None or not found:
        return {}
    gives, is_picked = "", item.gazetteer.key_in(text)[0]
    if site and item.fills in site.given:
        filled, value = code.calculator.fields[item.fills], site.values[item.fills]
        is_a_zone = isinstance(filled, Choice)
        gives = words("place.zone", zone=value) if is_a_zone else filled.shown(value, {}, words)
    echo = item.shown(text, {}, words)
    return {
        "text": item.in_a_form(found[0].key if len(found) == 1 else text),
        "echo": "" if is_picked or echo.casefold() == text.casefold() else echo,
        "gives": gives,
    }


def compared(bundle: str, place: str, earlier: Sequence[Sequence[str]]) -> list[str]:
    """For each `earlier` text, with its country: whether it names the `same` place or an `other`.

    A text that names no place, as while it is being typed, is neither. With a `bundle`, all places
    are in that one list.
    """

    def meant(text: str, country: str = "") -> set[tuple[str, str]]:
        lists = {key: item for key, item in PLACES.items() if text and bundle in ("", item.bundle)}
        keyed = {key: item for key, item in lists.items() if item.gazetteer.key_in(text)[0]}
        found = {
            (key, each)
            for key, item in (keyed or lists).items()
            # Without its list, any text may be a place of its own.
            for each in ([p.key for p in item.known(text)] if item.is_loadable else [text])
        }
        return {each for each in found if each[0] == country} or found

    now, before = meant(place), (meant(*each) for each in earlier)
    return ["same" if each & now else "other" if each and now else "" for each in before]
