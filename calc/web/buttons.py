"""What a reader can tap beside an answer: replies, better inputs, and other calculators."""

from collections.abc import Mapping
from html import escape
from itertools import groupby
from urllib.parse import parse_qsl

from calc.core.check.result import Result
from calc.core.links import page_link, query
from calc.core.numbers import plain
from calc.core.resolve.fields import Number
from calc.core.resolve.origins import offers
from calc.core.texts import Words
from calc.web import on_demand


def changes(offered: Mapping[str, Mapping[str, str]], words: Words) -> str:
    """A button for each set of inputs that would serve better."""
    return "".join(_button(inputs, words(_wording(code))) for code, inputs in offered.items())


def _wording(code: str) -> str:
    """A code such as `country.de` offers that option of a choice."""
    return f"choice.{code}" if "." in code else f"offer.{code}"


def _button(inputs: Mapping[str, str], text: str) -> str:
    change = escape(query(inputs.items()))
    return f'<button type="button" class="wb-button" data-change="{change}">{escape(text)}</button>'


def question(result: Result, words: Words, has_shared_site: bool = False) -> str:
    """The question that decides an open verdict, with a button for each answer.

    One about a project's site is answered there, for all positions.
    """
    questions = result.working.openness.questions
    if not (result.working.openness.disagree and questions):
        return ""
    asked, delegate = questions[0], result.working.job.delegate
    if has_shared_site and delegate and asked.question.name in delegate.names:
        text = f"{asked.text(words.lang)} {words('form.answer_in_project')}"
        return f'<p class="wb-question">{escape(text)}</p>'
    buttons = "".join(
        _button(inputs, asked.label(key, words.lang)) for key, inputs in asked.replies().items()
    )
    if (field := result.working.job.fields.get(asked.question.name)) and isinstance(field, Number):
        text = escape(words("form.enter_value"))
        buttons += (
            f'<button type="button" class="wb-button" data-enter="{field.name}">{text}</button>'
        )
    return (
        f'<fieldset class="wb-question" data-question="{asked.question.name}">'
        f"<legend>{escape(asked.text(words.lang))}</legend>{buttons}</fieldset>"
    )


def leads(result: Result, words: Words, site: str) -> str:
    html = ""
    for code, (name, same, inputs) in result.working.sheet.leads.items():
        pairs = {key: text for key, text in parse_qsl(result.query()) if key in same}
        pairs |= {
            key: plain(value) if not isinstance(value, str) else value
            for key, value in inputs.items()
        }
        page = f"calculators/{name}/?{query(pairs.items())}"
        link = escape(page_link(site, words.lang, page))
        html += f'<a class="wb-button" href="{link}">{escape(words(f"offer.{code}"))}</a>'
    return html


def carrying_links(result: Result, words: Words, site: str) -> str:
    html = ""
    available = sorted(
        offers(result, on_demand.takers(result.working.calculator)), key=lambda offer: offer.result
    )
    for name, group in groupby(available, lambda offer: offer.result):
        links, offered = "", list(group)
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
