"""A project's overview on its page."""

from html import escape

from calc.core.texts import Words
from calc.project import materials, outline, points
from calc.project.building import WALLS
from calc.project.contents import Contents
from calc.project.editing import left_to_place
from calc.project.entries import id_of, wall_of
from calc.project.file import readable
from calc.project.positions import Position
from calc.project.setting import has_wall
from calc.schedule.output.summary import PROBLEMS
from calc.views import html
from calc.views.html import as_html

_SIGNS = {"up": "↑", "down": "↓"}


def _button(action: str, position: Position, words: Words, enabled: bool = True) -> str:
    text = escape(words(f"do.{action}"))
    label = words.pair(text, escape(position.id))
    return (
        f'<button type="button" class="wb-button" data-do="{action}" aria-label="{label}"'
        f"{'' if enabled else ' disabled'}>{_SIGNS.get(action, text)}</button>"
    )


def _field(name: str, value: str, words: Words, more: str) -> str:
    return (
        f"<label>{escape(words('report.position' if name == 'id' else f'name.{name}'))}"
        f'<input type="text" data-set="{name}" value="{escape(value)}"{more}></label>'
    )


def _wall(position: Position, words: Words) -> str:
    if not (position.calculator and has_wall(position.calculator)):
        return ""
    own, chosen = position.calculator.words(words.lang), wall_of(position.entry)
    options = "".join(
        f'<option value="{wall}"{" selected" if wall == chosen else ""}>'
        f"{escape(own(f'wall.{wall}') if wall else '–')}</option>"
        for wall in ("", *WALLS)
    )
    return f'<label>{escape(words("do.wall"))}<select data-set="wall">{options}</select></label>'


def _fields(position: Position, words: Words) -> str:
    entry, label = position.entry, escape(words.pair(words("do.select"), position.id))
    if not isinstance(entry, dict):
        return ""
    quantity = readable(entry.get("quantity", position.quantity))
    return (
        f'<label class="wb-check"><input type="checkbox" data-select aria-label="{label}"></label>'
        + _field("id", id_of(entry), words, ' maxlength="120"')
        + _field("quantity", quantity, words, ' inputmode="numeric"')
        + _wall(position, words)
    )


def _buttons(position: Position, count: int, has_plan: bool, words: Words) -> str:
    """First those that only this position needs."""
    needed = {
        "confirm": position.awaits_confirmation,
        "follow": bool(position.own),
        "place": has_plan and left_to_place(position) > 0,
    }
    always = {"open": bool(position.calculator), "copy": True}
    always |= {"up": position.number > 0, "down": position.number < count - 1, "remove": True}
    return "".join(
        [_button(action, position, words) for action in needed if needed[action]]
        + [_button(action, position, words, enabled) for action, enabled in always.items()]
    )


def _item(position: Position, count: int, has_plan: bool, words: Words) -> str:
    lang, verdict = words.lang, position.headline(words)
    figures = html.figures(outline.governing(position, lang))
    return (
        f'<li data-index="{position.number}" {html.verdict_data(verdict)}>'
        f'<div class="wb-entry">{_fields(position, words)}</div>'
        f"<div><p>{escape(position.title(lang))}</p><p>{html.headline(verdict)} {figures}</p>"
        f"<p>{escape(' '.join(position.problems(lang)))}</p></div>"
        f'<div class="wb-buttons">{_buttons(position, count, has_plan, words)}</div></li>'
    )


def overview(project: Contents, words: Words, only_problems: bool, most: int) -> dict[str, object]:
    positions = project.positions
    chosen = [each for each in positions if not only_problems or each.verdict in PROBLEMS]
    built = [each for each in outline.to_install(positions) if each.result]
    has_plan = {"width", "length"} <= project.building.keys()
    return {
        "verdict": as_html([outline.verdict(project, positions, words)], words),
        "changes": as_html([outline.changes(project, words)], words),
        "positions": "".join(_item(p, len(positions), has_plan, words) for p in chosen[:most]),
        "more": len(chosen) > most,
        "indexes": [each.number for each in chosen if each.calculator],
        "plans": as_html(outline.plans(positions, words.lang), words),
        "has_points": any(map(points.has_points, built)),
        "has_plans": any(
            points.has_points(each) or each.calculated.calculator.placing.count(each.calculated.job)
            for each in built
        ),
        "below": as_html([materials.section(positions, words)], words) if positions else "",
    }
