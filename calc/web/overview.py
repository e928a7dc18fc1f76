"""A project's overview on its page."""

from collections.abc import Sequence
from html import escape

from calc.core.texts import Words
from calc.project import document, materials
from calc.project.contents import Contents
from calc.project.file import readable
from calc.project.positions import Position, id_of
from calc.schedule.summary import PROBLEMS
from calc.views.document import Bullets, Figures, Part, Section
from calc.views.html import MARKS, as_html

_ACTIONS = {"open": "", "copy": "", "up": "↑", "down": "↓", "remove": ""}


def _button(action: str, position: Position, words: Words, enabled: bool) -> str:
    text = escape(words(f"do.{action}"))
    label = words("form.pair", label=text, value=escape(position.id))
    return (
        f'<button type="button" class="wb-button" data-do="{action}" aria-label="{label}"'
        f"{' disabled' * (not enabled)}>{_ACTIONS[action] or text}</button>"
    )


def _field(name: str, value: str, words: Words, more: str) -> str:
    return (
        f"<label>{escape(words('report.position' if name == 'id' else f'name.{name}'))}"
        f'<input type="text" data-set="{name}" value="{escape(value)}"{more}></label>'
    )


def _item(index: int, position: Position, count: int, words: Words) -> str:
    lang, entry = words.lang, position.entry
    figures = "".join(
        f"<span>{escape(each.label)} <b>{escape(each.shown)}</b></span> "
        for each in document.governing(position, lang)
    )
    verdict = words(f"verdict.{position.verdict}")
    verdict = words("report.with_examples", verdict=verdict) if position.examples else verdict
    fields = ""
    if isinstance(entry, dict):
        fields = _field("id", id_of(entry), words, ' maxlength="120"')
        quantity = readable(entry.get("quantity", 1))
        fields += _field("quantity", quantity, words, ' inputmode="numeric"')
    possible = {"open": bool(position.calculator), "up": index > 0, "down": index < count - 1}
    buttons = "".join(_button(each, position, words, possible.get(each, True)) for each in _ACTIONS)
    wind = words("do.on_site" if position.on_site else "do.own_wind") if position.result else ""
    title = " · ".join(filter(None, [position.title(lang), wind]))
    return (
        f'<li data-index="{index}" data-verdict="{position.verdict}">'
        f'<div class="wb-entry">{fields}</div><div><p>{escape(title)}</p>'
        f'<p><strong><span aria-hidden="true">{MARKS[position.verdict]}</span> {escape(verdict)}'
        f"</strong> {figures}</p><p>{escape(' '.join(position.problems(lang)))}</p></div>"
        f'<div class="wb-buttons">{buttons}</div></li>'
    )


def overview(
    project: Contents, positions: Sequence[Position], words: Words, only_problems: bool, most: int
) -> dict[str, object]:
    chosen = [p for p in enumerate(positions) if not only_problems or p[1].verdict in PROBLEMS]
    changes = Bullets([each.text(words) for each in project.changes])
    below: list[Part] = [
        Figures(list(document.plans(positions, words.lang))),
        materials.section(positions, words),
    ]
    return {
        "verdict": as_html([document.verdict(project, positions, words)], words),
        "changes": as_html([Section("changes", words("project.changed"), [changes])], words),
        "positions": "".join(
            _item(index, each, len(positions), words) for index, each in chosen[:most]
        ),
        "more": len(chosen) > most,
        "below": as_html(below, words) if positions else "",
    }
