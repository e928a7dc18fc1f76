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
    awaited = [each for each in available if each.target.name == name]
    for own in sorted({each.result for each in awaited or available}):
        links, offers = "", [each for each in awaited or available if each.result == own]
        value = words.pair(words.label(own), result.shown(own, words.lang))
        for offer in offers:
            title = _destination(offer, offers, words)
            job = _joined(offer, dict(parse_qsl(inputs))) if awaited else offer.query
            address = page_link(site, words.lang, f"calculators/{offer.target.name}/?{job}")
            links += (
                _link(f"{value} → {title}", address, "wb-button")
                if awaited
                else _link(title, address)
            )
        links = f'<p class="wb-links">{links}</p>'
        if not (awaited or [own] == result.main):
            links = f"<details data-fold><summary>{escape(value)}</summary>{links}</details>"
        html += links
    return html and f"<p><b>{escape(words('form.carry'))}</b></p>{html}"


def _destination(offer: Carry, among: Iterable[Carry], words: Words) -> str:
    """The calculator, and the input too if several of its own could take the value."""
    target = offer.target.words(words.lang)
    if sum(each.target is offer.target for each in among) > 1:
        return words.pair(target("title"), target.label(offer.into))
    return target("title")


def _joined(offer: Carry, job: dict[str, str]) -> str:
    """The value replaces those that it excludes. It never changes the unit of one that stays."""
    fields, new = offer.target.fields, dict(parse_qsl(offer.query))
    replaced = {offer.into, *rivals(fields[offer.into], offer.target.inputs), "ways"}
    job = {name: text for name, text in job.items() if name not in replaced}
    for name, item in fields.items():
        if isinstance(item.unit, UnitBy) and job.get(name, "0") != "0":
            new.pop(item.unit.choice, None)
    return query((job | new).items())
