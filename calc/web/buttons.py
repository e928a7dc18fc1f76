"""What a reader can tap beside an answer: replies, better inputs, and other calculators."""

from collections.abc import Mapping
from html import escape

from calc.core.errors import InputError
from calc.core.links import page_link, query
from calc.core.present.carrying import carried
from calc.core.present.result import Result
from calc.core.resolve.fields import Number
from calc.core.texts import Words
from calc.web import on_demand


def button(text: str, action: str, value: str) -> str:
    """A page's script finds what it does in the attribute `data-<action>`."""
    data = f'data-{action}="{escape(value)}"'
    return f'<button type="button" class="wb-button" {data}>{escape(text)}</button>'


def _button(inputs: Mapping[str, str], text: str) -> str:
    return button(text, "change", query(inputs.items()))


def of_a_refusal(refusal: InputError, words: Words) -> str:
    """A button for each set of inputs that would serve, under the text that is its key."""
    return "".join(_button(inputs, words(key)) for key, inputs in refusal.offers.items())


def offers(result: Result, words: Words, site: str) -> str:
    html = ""
    for text, inputs, calculator in result.offers.values():
        if calculator:
            link = page_link(site, words.lang, f"calculators/{calculator}/?{query(inputs.items())}")
            html += f'<a class="wb-button" href="{escape(link)}">{escape(text(words))}</a>'
        else:
            html += _button(inputs, text(words))
    return html


def question(result: Result, words: Words, has_shared_site: bool = False) -> str:
    """The question that decides an open verdict, with a button for each answer.

    One about a project's site is answered there, for all positions.
    """
    if not (result.is_undecided and result.asked):
        return ""
    asked, lang = result.asked[0], words.lang
    if has_shared_site and asked.name in result.job.site_inputs:
        text = f"{asked.text(lang)} {words('form.answer_in_project')}"
        return f'<p class="wb-question">{escape(text)}</p>'
    replies = result.replies(asked).items()
    buttons = "".join(_button(inputs, asked.label(key, lang)) for key, inputs in replies)
    if isinstance(result.job.fields[asked.name], Number):
        buttons += button(words("form.enter_value"), "enter", asked.name)
    return (
        f'<fieldset class="wb-question" data-question="{asked.name}">'
        f"<legend>{escape(asked.text(lang))}</legend>{buttons}</fieldset>"
    )


def carrying_links(result: Result, words: Words, site: str) -> str:
    html, available = "", list(carried(result, on_demand.takers(result.calculator)))
    for name in sorted({each.result for each in available}):
        links, offered = "", [each for each in available if each.result == name]
        for offer in offered:
            target = offer.target.words(words.lang)
            title = target("title")
            if sum(each.target is offer.target for each in offered) > 1:
                title = words.pair(title, target.label(offer.into))
            # `keep` asks the page to keep what was typed there, and names the input that is new.
            page = f"calculators/{offer.target.name}/?{offer.query}&keep={offer.into}"
            link = escape(page_link(site, words.lang, page))
            links += f'<a href="{link}">{escape(title)}</a> '
        lead = words("form.carry", label=words.label(name), value=result.shown(name, words.lang))
        html += f'<p>{escape(lead)}</p><p class="wb-links">{links}</p>'
    return html
