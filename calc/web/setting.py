"""A project's site and building in the browser: their form, and a calculator's page under them."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

from calc.catalogue import CALCULATORS
from calc.core import bundles
from calc.core.errors import InputError
from calc.core.explore.answers import asks_less
from calc.core.numbers import decimal_mark, plain
from calc.core.texts import Words
from calc.project import entries
from calc.project.building import MEASURES, site_and_building
from calc.project.contents import Contents
from calc.project.entries import Refused
from calc.project.file import TEXTS, readable
from calc.project.points import of_a_job
from calc.project.project import Project
from calc.project.setting import Setting, needs_site, wind_inputs
from calc.views import sections
from calc.views.citing import stated_inputs
from calc.views.document import Part
from calc.views.html import as_html
from calc.web import forms
from calc.web.typed import Typed, as_in_a_link, read
from calc.wind.countries import code_for


@lru_cache(maxsize=2)
def _project_in(text: str, lacking: object) -> Contents:
    """What a place gives depends on the bundles that are `lacking`."""
    return Project.loads(text)


def setting_in(text: str) -> Setting:
    """From a project's file, which needs no positions but those of its snow."""
    return _project_in(text, bundles.failures()).setting


def in_brief(project: Contents, words: Words) -> str:
    """The place, the height and the pressure, as far as they are known."""
    site, setting = project.site, project.setting
    if site is None:
        if place := setting.site.get("place"):
            return site_and_building.fields["place"].shown(place, {}, words)
        country = setting.site.get("country")
        return site_and_building.words(words.lang)(f"choice.country.{country}") if country else ""
    if site.result is None:
        return words("verdict.error")
    stated = {each.name: each.shown for each in stated_inputs(site.result, words.lang)}
    place = stated.get("place") or site.result.words(words.lang)("country")
    return " · ".join([place, stated["height"], site.result.shown("qp", words.lang)])


def about(setting: str, calculator: str, lang: str) -> dict[str, Any]:
    """What a page needs to know to offer the project's site."""
    project, chosen = _project_in(setting, bundles.failures()), CALCULATORS[calculator]
    site = project.site
    brief = (site and site.error(lang)) or in_brief(project, Words(TEXTS, lang))
    taken = project.setting.of_site(chosen)
    # A wind is replaced whole. What else the site lacks, such as its altitude, may be typed.
    winds = [*taken] if chosen.from_project.site else wind_inputs(chosen)
    return {"site": brief if taken else "", "winds": winds}


def joins(setting: str, calculator: str, lang: str, typed: Typed) -> bool:
    """Whether a job takes the project's site unasked: only if its own wind asks no more.

    A limit of the scope that its own site lies beyond must not get lost either.
    """
    chosen, marks, own = CALCULATORS[calculator], decimal_mark(lang), dict(typed)
    rest = {name: text for name, text in own.items() if name not in wind_inputs(chosen)}
    with suppress(InputError):
        both = (setting_in(setting).complete(chosen, each, "", marks) for each in (rest, own))
        joined, alone = (chosen.run(each, marks) for each in both)
        keeps_limits = "qp" in own or alone.beyond_scope <= joined.beyond_scope
        return keeps_limits and not asks_less(joined, alone)
    return rest == own


def _in_project(position: Mapping[str, Any], request: Mapping[str, Any]) -> forms.InProject:
    setting, own = setting_in(position["setting"]), dict(request["typed"])
    wall, marks = position["wall"], decimal_mark(request["lang"])
    calculator = CALCULATORS[request["calculator"]]
    whole = setting.complete(calculator, own, wall, marks, request.get("ways") or {})
    pieces = 1
    with suppress(InputError):
        pieces = entries.count_of(position["quantity"])
    taken = {name: value for name, value in whole.items() if name not in own}
    winds = [] if calculator.from_project.site else wind_inputs(calculator)
    is_on_site = "country" in taken or (needs_site(calculator, own) and taken.keys() & winds)
    return forms.InProject(
        taken,
        pieces,
        lambda result: setting.weigh(result, own, wall, marks, position["confirmed"])[0],
        winds if is_on_site else (),
    )


def answer(position: Mapping[str, Any], **request: Any) -> dict[str, Any]:
    """As for a form on its own, but by the very rules that the project will apply."""
    return forms.answer(**request, project=_in_project(position, request))


def citations(position: Mapping[str, Any], **request: Any) -> list[dict[str, str]]:
    return forms.citations(**request, project=_in_project(position, request))


def points(position: Mapping[str, Any] | None = None, **request: Any) -> bytes:
    """The fixing points of a form's job, which may be a position."""
    project = _in_project(position, request) if position else forms.ALONE
    calculator, lang = CALCULATORS[request["calculator"]], request["lang"]
    _, result = forms.attempt(calculator, request["typed"], lang, {}, project)
    if isinstance(result, InputError):
        raise result
    return of_a_job(result, lang)


def as_texts(values: Iterable[tuple[str, Any]]) -> Typed:
    """A file's values, for a form."""
    stated = ((name, value) for name, value in values if value is not None)
    return [(readable(n), plain(v) if isinstance(v, float) else readable(v)) for n, v in stated]


def for_the_form(project: Contents) -> Typed:
    values = dict(project.building)
    with suppress(Refused):
        values = entries.site_inputs(project.content.get("site") or {}) | values
    return as_texts(values.items())


def take_from_the_form(project: Contents, typed: Typed, lang: str) -> None:
    """What cannot be read is kept as it was typed."""
    cells = read(site_and_building, typed, lang).cells
    values: dict[str, Any] = dict(as_in_a_link(site_and_building, typed, lang))
    values |= {name: value for name, (_, value) in cells.items()}
    project.set_building(**{name: values.pop(name, None) for name in MEASURES})
    calculator = ""
    with suppress(InputError):
        calculator = code_for({n: v for n, v in values.items() if n in cells}).calculator.name
        values.pop("country", None)
    if values or calculator:
        project.set_site(calculator, values)
    else:
        project.clear_site()


def beside_the_form(project: Contents, typed: Typed, lang: str) -> dict[str, Any]:
    """What stands beside its fields, and below them the site's pressure with its notes."""
    shown, _ = forms.attempt(site_and_building, typed, lang)
    site, parts = project.site, list[Part]()
    if site and site.result:
        notes = sections.notes(site.result, lang)
        parts = [sections.verdict(site.result, lang), notes["warnings"]]
        parts += [*notes["conditions"].parts, *notes["notes"].parts]
    words = Words(TEXTS, lang)
    shown["fault"] = site.error(lang) if site and not shown["errors"] else ""
    return shown | {"outcome": as_html(parts, words), "brief": in_brief(project, words)}
