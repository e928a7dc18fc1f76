"""Which wind code a site's inputs belong to. A place is never taken from a country in silence."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.core.errors import InputError, Way
from calc.core.resolve.fields import quoted
from calc.core.texts import Words, phrase
from calc.places.field import PlaceField, candidates
from calc.wind.code import Code
from calc.wind.codes import CODES

BY_COUNTRY = {code.key: code for code in CODES.values()}
PLACES = {
    code.key: item
    for code in CODES.values()
    if isinstance(item := code.calculator.fields.get("place"), PlaceField)
}


def countries_in_words(words: Words) -> str:
    """Those that have a list of places."""
    return ", ".join(words(f"choice.country.{key}") for key in PLACES)


def code_for(inputs: Mapping[str, Any]) -> Code:
    """By the country, or else the place, or else by which code has these inputs."""
    if "country" in inputs:
        return BY_COUNTRY[inputs["country"]]
    fitting = [key for key, code in BY_COUNTRY.items() if _takes(code, inputs)]
    if "place" in inputs:
        return BY_COUNTRY[country_with(inputs["place"], fitting)]
    if len(fitting) != 1:
        raise InputError("place", "missing") if fitting else InputError("country", "which_country")
    return BY_COUNTRY[fitting[0]]


def _takes(code: Code, inputs: Mapping[str, Any]) -> bool:
    fields = code.calculator.fields
    return all(name in fields and fields[name].takes(value) for name, value in inputs.items())


def country_with(text: str, fitting: Sequence[str]) -> str:
    """A key says which list to look in, so the others need not be loaded."""
    keyed = [key for key, item in PLACES.items() if item.gazetteer.key_in(text)[0]]
    if len(keyed) == 1:
        return keyed[0]
    if not keyed and len(fitting) > 1 and not all(PLACES[key].is_loadable for key in fitting):
        raise InputError("place", "no_places")  # The list that is lacking may have a namesake.
    having = [key for key, item in PLACES.items() if item.known(text)]
    matching = [key for key in having if PLACES[key].gazetteer.matching(text)]
    likely = [key for key in matching or having or PLACES if key in fitting]
    # 1210 may be France's 01210 without its zero, but is Vienna's too, and that list has none.
    whole = [key for key, item in PLACES.items() if item.gazetteer.postcode_digits == len(text)]
    if text.isdigit() and len(fitting) > 1 and having and set(having).isdisjoint(whole):
        raise _namesakes(text, having, "only_postcode", whole)
    # A postcode alone may be that of a country which has no list here.
    named = matching or [key for key in having if PLACES[key].gazetteer.by_name_alone(text)]
    if len(matching or having) == 1 and named:
        return named[0]
    # The other inputs never choose between namesakes: a zone or an altitude fits several.
    if len(matching) < 2 and len(likely) == 1 and len(fitting) == 1:
        return likely[0]
    if not having:
        raise _nowhere(text)
    raise _namesakes(text, matching or having, "namesakes" if matching else "only_postcode")


def _namesakes(
    text: str, countries: Sequence[str], code: str, more: Sequence[str] = ()
) -> InputError:
    def listed(words: Words) -> str:
        return words.listing(
            words.pair(words(f"choice.country.{key}"), str(PLACES[key].known(text)[0]))
            for key in countries
        )

    ways = [way for key in countries for way in candidates(PLACES[key].known(text), key)]
    ways += [Way(phrase(f"choice.country.{key}"), {"country": key}) for key in more]
    return InputError("country", code, typed=quoted(text), places=listed).offering(ways)


def _nowhere(text: str) -> InputError:
    """A country's own reason comes first, as for a place overseas, and then what may be meant."""
    refusals = {key: item.refusal(text) for key, item in PLACES.items()}
    for key, each in refusals.items():
        if each.code not in ("misspelt_place", "no_such_place"):
            calculator = BY_COUNTRY[key].calculator
            return each.worded_by(calculator.texts, calculator.name).handed_up({})
    similar = {key: item.gazetteer.similar(text)[:3] for key, item in PLACES.items()}
    if not any(similar.values()):
        return InputError("place", "not_covered", typed=quoted(text), countries=countries_in_words)
    every = (each for places in similar.values() for each in places)
    places = [phrase("place.keyed", place=str(each), key=each.key) for each in every]
    return InputError(
        "place",
        "misspelt_place",
        typed=quoted(text),
        places=lambda words: words.listing(each(words) for each in places),
    ).offering(way for key, found in similar.items() for way in candidates(found, key))
