"""What a reader can tap beside an answer: better inputs, and other calculators."""

from collections.abc import Iterable, Mapping
from html import escape
from urllib.parse import parse_qsl

from calc.core.check.result import Offer
from calc.core.errors import Way
from calc.core.links import page_link, query
from calc.core.present.carrying import Carry, carried
from calc.core.present.result import Result
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import UnitBy
from calc.core.texts import Words
from calc.web import on_demand


def button(text: str, action: str, value: str, kind: str = "wb-button") -> str:
    """A page's script finds what it does in the attribute `data-<action>`."""
    data = f'data-{action}="{escape(value)}"'
    return f'<button type="button" class="{kind}" {data}>{escape(text)}</button>'


def setting(inputs: Mapping[str, str], text: str) -> str:
    return button(text, "change", query(inputs.items()))


def of_a_refusal(ways: Iterable[Way], words: Words) -> str:
    return "".join(setting(inputs, text(words)) for text, inputs in ways)


def offered(offer: Offer, words: Words, site: str) -> str:
    if not offer.calculator:
        return setting(offer.inputs, offer.text(words))
    page = f"calculators/{offer.calculator}/?{query(offer.inputs.items())}"
    return _link(offer.text(words), page_link(site, words.lang, page), "wb-button")


def _link(text: str, address: str, kind: str = "") -> str:
    return f'<a class="{kind}" href="{escape(address)}">{escape(text)}</a> '


def carrying_links(result: Result, words: Words, site: str, waiting: str = "") -> str:
    """Each begins a new job, unless one is `waiting` for the value, as `<calculator>?<inputs>`."""
    html, available = "", list(carried(result, on_demand.takers(result.calculator)))
    name, _, inputs = waiting.partition("?")
    available = [each for each in available if each.target.name == name] or available
    results = sorted({each.result for each in available})
    for own in results:
        links, offers = "", [each for each in available if each.result == own]
        for offer in offers:
            target, is_awaited = offer.target.words(words.lang), offer.target.name == name
            title = target("title")
            if sum(each.target is offer.target for each in offers) > 1:
                title = words.pair(title, target.label(offer.into))
            job = _joined(offer, dict(parse_qsl(inputs))) if is_awaited else offer.query
            address = page_link(site, words.lang, f"calculators/{offer.target.name}/?{job}")
            links += _link(title, address, "wb-button wb-strong" if is_awaited else "")
        lead = words("form.carry", label=words.label(own), value=result.shown(own, words.lang))
        lead = words("form.carry_on") if results == result.main else lead
        html += f'<p>{escape(lead)}</p><p class="wb-links">{links}</p>'
    return html


def _joined(offer: Carry, job: dict[str, str]) -> str:
    """The value replaces those that it excludes. It never changes the unit of one that stays."""
    fields, new = offer.target.fields, dict(parse_qsl(offer.query))
    replaced = {offer.into, *rivals(fields[offer.into], offer.target.inputs), "ways"}
    job = {name: text for name, text in job.items() if name not in replaced}
    for name, item in fields.items():
        if isinstance(item.unit, UnitBy) and job.get(name, "0") != "0":
            new.pop(item.unit.choice, None)
    return query((job | new).items())
