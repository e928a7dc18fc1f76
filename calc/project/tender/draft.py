"""Drafting a project's tender."""

from calc.core.links import query
from calc.core.resolve.fields import Product
from calc.core.texts import Words
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.project.snow import snow_on
from calc.project.tender import items, remarks
from calc.project.tender.model import Link, Tender
from calc.views import sections
from calc.views.report import link_of
from calc.wind.code import EURO
from calc.wind.countries import BY_COUNTRY


def draft(project: Contents, words: Words, site: str | None) -> Tender:
    positions, name = project.positions, project.heading["project"]
    calculated = [each for each in positions if each.result]
    needs_snow = any(each.calculated.calculator.from_project.under_snow for each in calculated)
    snow = snow_on(project) if needs_snow else []
    code = BY_COUNTRY.get(project.setting.site.get("country", ""))
    return Tender(
        " – ".join(filter(None, [words("tender.title"), name])),
        name,
        code.currency if code else EURO,
        remarks.preliminary(project, snow, words),
        items.trades(calculated, snow, words),
        [_link(each, words, site) for each in calculated],
        sections.imprint(words).text,
    )


def _link(position: Position, words: Words, site: str | None) -> Link:
    """Without the names of products, which change no result."""
    result, lang = position.calculated, words.lang
    address = link_of(result, lang, site)
    for name, item in result.job.fields.items():
        if isinstance(item, Product) and name in result.resolved.given:
            pair = query(item.pairs(result.inputs[name]))
            address = address.replace(f"&{pair}&", "&").replace(f"?{pair}&", "?")
    return Link(f"{position.id} – {position.title(lang)}", address)
