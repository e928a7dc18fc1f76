"""A page's answer: what to do, how far each part is used, and why it does not pass."""

from collections.abc import Sequence
from html import escape

from calc.core.check.result import Offer, PartCheck
from calc.core.present.result import Result
from calc.core.remarks import PROMINENT
from calc.core.resolve.fields import unit_for
from calc.core.texts import Words, beyond
from calc.views import sections
from calc.views.citing import without_names
from calc.views.document import Verdict
from calc.views.html import MARKS, headline, kind_badge, verdict_data
from calc.views.verdicts import Tally, plain_verdict, verdict_of
from calc.web import buttons

_UNANSWERED = ("unanswered", "unanswered_in_print")  # The card asks these as questions.


def amounts(result: Result) -> list[str]:
    """The main results but for the utilisations, which have a bar."""
    return [name for name in result.main if not result.declared(name).is_utilisation]


def verdict(result: Result, words: Words) -> str:
    whole, said = verdict_of(result, words.lang), result.calculator.on_page.says(result, words)
    lines = "".join(f"<p>{escape(line)}</p>" for line in said)
    lines += _compared(result.calculator.on_page.compares(result, words))
    rows = "".join(_part(each, result, words) for each in result.checks)
    for name, text in result.calculator.on_page.premises(result, words).items():
        rows += _premise(name, text, result, words)
    parts = rows and f'<ul class="wb-parts">{rows}</ul>'
    return (
        f'<div class="wb-verdict" {verdict_data(whole)}>{_status(result, words)}'
        f'<div class="wb-main">{_figures(result, words)}</div>{lines}{parts}</div>'
    )


def _compared(table: Sequence[Sequence[str]]) -> str:
    if not table:
        return ""
    html = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in table[0])
    for label, *cells in table[1:]:
        html += f'</tr><tr><th scope="row">{escape(label)}</th>'
        html += "".join(f"<td>{escape(cell)}</td>" for cell in cells)
    return f'<table class="wb-compared"><tr>{html}</tr></table>'


def _premise(name: str, text: str, result: Result, words: Words) -> str:
    is_known = name in result.outputs or result.inputs.get(name) is not None
    button = buttons.button(
        words("form.change" if is_known else "form.enter"), "enter", name, "wb-link"
    )
    return f'<li data-premise="{name}"><span>{escape(text)}</span> {button}</li> '


def _asked(name: str, result: Result, words: Words) -> str:
    unit = unit_for(result.job.fields[name].unit, vars(result.job))
    return (
        f'<div class="wb-asked wb-field"><label for="wb-asked">{escape(words.label(name))}</label>'
        f'<div class="wb-entry"><div class="wb-box"><input id="wb-asked" data-asks="{name}" '
        f'type="text" inputmode="decimal"><span class="wb-unit">{unit}</span></div>'
        f'<button type="button" class="wb-button">{escape(words("form.check"))}</button>'
        "</div></div>"
    )


def _status(result: Result, words: Words) -> str:
    """Where all is well, the bars say so."""
    clauses = [] if result.status == "ok" else [*plain_verdict(result.verdict, words).clauses]
    clauses += Tally(words).add(result).caveats()
    return headline(Verdict(result.verdict, clauses)) if clauses else ""


def _figures(result: Result, words: Words) -> str:
    """The first that rests on a model of ours is marked."""
    names = amounts(result)
    derived = next((name for name in names if result.kind_of(name) == "derived"), "")
    return "".join(
        f"<p><b>{escape(result.shown(name, words.lang))}</b> "
        f"<span>{escape(words.brief(name) or words.term(name))} "
        f"{kind_badge('derived', words) if name == derived else ''}</span></p> "
        for name in names
    )


def _proposal(result: Result, part: str) -> Offer | None:
    """A suggestion for a part that is still to be chosen. The card's lines name it.

    One that would change what was given, or an input in view, needs a button that says so.
    """
    offer = result.offers.get(part) if result.parts.get(part, 0) is None else None
    given, fields = result.resolved.given, result.job.fields
    return (
        offer if offer and all(fields[n].group and n not in given for n in offer.inputs) else None
    )


def _part(check: PartCheck, result: Result, words: Words) -> str:
    part, status, utilisation = check["part"], check["status"], check["utilisation"]
    label, state = escape(words(f"part.{part}")), escape(words(f"state.{status}"))
    if offer := _proposal(result, part):
        row = f"<span>{label}</span> {_bar(offer.utilisation or 0, '', words)} "
        row += buttons.setting(offer.inputs, words(f"offer.{part}"))
    elif utilisation is None:
        row = f"<span>{words.pair(label, state)}</span> "
        if wanted := result.calculator.on_page.wants(result.job).get(part):
            row += buttons.button(words("form.enter"), "enter", wanted, "wb-link")
    else:
        spoken = words.pair(label, state).removeprefix(label)
        row = f'<span>{label}<span class="wb-hidden">{spoken}</span></span> '
        row += _bar(utilisation, MARKS[status], words)
    return f'<li data-part="{part}" data-clause="{status}">{row}</li> '


def _bar(utilisation: float, mark: str, words: Words) -> str:
    return (
        f'<span class="wb-use" style="--wb-use:{min(utilisation, 1):.0%}"></span>'
        f'<b data-mark="{mark}">{beyond(utilisation, 1, 2)(words)}</b>'
    )


def reasons(result: Result, words: Words, site: str) -> str:
    """Why it does not pass, what lies on the unsafe side, and the remedies. None is ever folded."""
    on_buttons = {remark.code for remark in result.remarks if "changes" in remark.values}
    notes = [n for n in result.notes_in(words.lang) if n.code not in (*_UNANSWERED, *on_buttons)]
    html, asks = "", result.calculator.on_page.asks
    for note in (note for level in PROMINENT for note in notes if note.level == level):
        text = escape(without_names(note.text, result.job.fields))
        html += f'<p data-level="{note.level}">{text}</p>'
        html += _asked(asks[note.code], result, words) if note.code in asks else ""
    offers = (each for code, each in result.offers.items() if not _proposal(result, code))
    return html + "".join(buttons.offered(each, words, site) for each in offers)


def in_print(result: Result, words: Words) -> str:
    """What a guideline's table says of this job."""
    said = [each for each in result.remarks if each.code in sections.IN_PRINT]
    return "".join(f"<p>{escape(each.text(words))}</p>" for each in said[-1:])
