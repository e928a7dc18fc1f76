"""A report's sections as HTML. A page, its A4 print, a file and a notebook all show this."""

from collections.abc import Iterable
from html import escape
from itertools import zip_longest

from calc.core.resources import read_text
from calc.core.texts import Words, with_unit
from calc.views import document
from calc.views.document import Part, Section, Value
from calc.views.qr import qr_svg
from calc.views.steps import ShownStep, shown_step
from calc.views.typeset import Line, MathML, math_element, symbol_html

# A verdict never rests on colour alone.
MARKS = {"passes": "✓", "ok": "✓", "fails": "✗", "open": "?", "unchecked": "○", "computed": "="}
MARKS |= {"outside-scope": "!", "caveat": "!", "error": "!", "own": "≠"}
_LONGEST_HEAD = 160


def stylesheet() -> str:
    return read_text(__package__, "report.css")


def html_file(title: str, lang: str, body: str) -> str:
    return (
        f'<!doctype html>\n<html lang="{lang}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)} – Windbook</title><style>{stylesheet()}</style></head>"
        f'<body><main class="wb-file">{body}</main></body></html>\n'
    )


def as_html(parts: Iterable[Part], words: Words) -> str:
    return "".join([_part(part, words) for part in parts])


def _part(part: Part, words: Words) -> str:
    match part:
        case Section():
            return _section(part, words)
        case document.Title():
            return _title(part, words)
        case document.Verdict():
            beside = _small(part.beside, "wb-in-print")
            content = f"{headline(part)} {figures(part.figures)}{beside}"
            return f'<div class="wb-verdict" {verdict_data(part)}>{content}</div>'
        case document.Values():
            return _values(part, words)
        case document.Grid():
            return _dense_grid(part, words) if part.units else _grid(part, words)
        case document.Bullets():
            pairs = zip_longest(part.links, part.texts, fillvalue="")
            items = "".join(f"<li>{_link(link, text)}</li>" for link, text in pairs)
            return items and f"<ul>{items}</ul>"
        case document.Reference():
            lead, link = escape(part.lead), _link(part.link, part.title)
            return f'<p class="wb-origin">{lead} {link} ({escape(part.details)})</p>'
        case document.Figures():
            return f'<div class="wb-figures">{"".join(f.figure() for f in part.figures)}</div>'
        case document.Steps():
            return _steps(part, words)
        case document.Legend():
            return _legend(part, words)
        case document.QrCode():
            code = qr_svg(part.link, words("report.qr"))
            return f'<p class="wb-code">{code}{_link(part.link, part.title)}</p>'
        case document.Entries():
            items = "".join(_entry(entry, words) for entry in part.entries)
            return f"<p>{escape(part.lead)}</p><ul>{items}</ul>"
        case document.Fold():
            summary = f"<summary>{escape(part.title)}</summary>"
            return f'<details id="wb-{part.name}" class="wb-screen" data-fold>{summary}</details>'
        case document.Imprint():
            link = part.link and f"<p>{_link(part.link, part.link)}</p>"
            return f'<footer class="wb-paper"><p>{escape(part.text)}</p>{link}</footer>'


def _css_text(text: str) -> str:
    """Nothing that a user typed can end the string, or the style sheet."""
    return '"' + "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text) + '"'


def _page_head(text: str, page: str = "", more: str = "") -> str:
    short = text if len(text) <= _LONGEST_HEAD else f"{text[: _LONGEST_HEAD - 1]}…"
    rule = f"@page {page}{{@top-left{{content:{_css_text(short)}}}{more}}}"
    return f'<div class="wb-running">{escape(short)}<style>{rule}</style></div>'


def _title(title: document.Title, words: Words) -> str:
    before, between = map(_css_text, (f"{words('report.page')} ", f" {words('report.of')} "))
    number = f"@top-right{{content:{before} counter(page) {between} counter(pages)}}"
    sign = f"<small>{escape(words('report.sign'))}</small>"
    cells = [*map(escape, title.details), *(escape(each) + sign for each in title.signers)]
    block = "".join(f"<p>{cell}</p>" for cell in cells)
    code = title.code and qr_svg(title.code, words("report.qr"))
    return (
        f"{_page_head(title.running, '', number)}"
        f'<header class="wb-paper"><div><h1>{escape(title.text)}</h1>'
        f'<div class="wb-block">{block}</div></div>{code}</header>'
    )


def _section(section: Section, words: Words) -> str:
    content = as_html(section.parts, words)
    classes = f'class="wb-{section.name}{" wb-paper" if section.paper else ""}"'
    if not section.title:
        return f"<div {classes}>{content}</div>"
    if section.anchor:
        classes += f' id="{section.anchor}"'
    if section.page:
        classes += f' style="page:{section.page}"'
    head = _page_head(section.running, section.page) if section.running else ""
    title = f"<h2>{escape(section.title)}</h2>"
    return f"<section {classes}>{head}{title}{content}</section>" if content else ""


def _small(text: str, kind: str) -> str:
    return f'<small class="{kind}">{escape(text)}</small>' if text else ""


def _link(address: str, text: str) -> str:
    return f'<a href="{escape(address)}">{escape(text)}</a>' if address else escape(text)


def verdict_data(verdict: document.Verdict) -> str:
    partly = "" if verdict.whole else " data-partly"
    return f'data-verdict="{verdict.verdict}" data-status="{verdict.status}"{partly}'


def headline(verdict: document.Verdict) -> str:
    clauses = (
        f'<span data-clause="{status}"><span aria-hidden="true">{MARKS[status]}</span>'
        f"\u00a0{escape(text)}</span>"
        for status, text in verdict.clauses
    )
    return f"<strong>{' · '.join(clauses)}</strong>"


def marked(verdict: document.Verdict) -> str:
    """The headline as plain text, for a table's cell."""
    return " · ".join(f"{MARKS[status]}\u00a0{text}" for status, text in verdict.clauses)


def figures(values: Iterable[Value]) -> str:
    return "".join(
        f"<span><span>{escape(v.label)}</span> <b>{escape(v.shown)}</b></span> " for v in values
    )


def kind_badge(kind: str, words: Words) -> str:
    return f'<span class="wb-kind" data-kind="{kind}">{escape(words(f"kind.{kind}"))}</span>'


def _usual_kind(kinds: list[str], words: Words) -> tuple[str, str]:
    """The kind of number that most of a group have, and the line that says so once."""
    if not kinds:
        return "", ""
    usual = max(kinds, key=kinds.count)
    key = "report.all_kind" if len(set(kinds)) == 1 else "report.usual_kind"
    return usual, _small(words(key, kind=words(f"kind.{usual}")), "wb-usual")


def _values(part: document.Values, words: Words) -> str:
    usual, line = _usual_kind([value.kind for value in part.values if value.kind], words)
    rows = "".join([_value(value, usual, words) for value in part.values])
    caption = " ".join(filter(None, [escape(part.caption), line]))
    if caption and any(value.shown for value in part.values):
        rows = f"<caption>{caption}</caption>{rows}"
    return f'<table class="wb-values">{rows}</table>' if rows else ""


def _value(value: Value, usual: str, words: Words) -> str:
    hint = _small(value.remark, "wb-hint") if value.result and value.remark else ""
    head = f'<th scope="row">{escape(value.label)} {symbol_html(value.symbol)} {hint}</th>'
    shown = escape(value.shown)
    if not value.result:
        remark = value.remark and f" <small>({escape(value.remark)})</small>"
        return f"<tr>{head}<td>{shown}{remark}</td></tr>"
    data = _data(value.result, value.raw)
    if not shown:
        return f"<tr hidden>{head}<td{data}></td></tr>"
    badge = "" if value.kind in (usual, "") else f"{kind_badge(value.kind, words)} "
    return f"<tr>{head}<td>{badge}<b{data}>{shown}</b></td></tr>"


def _data(result: str, raw: str) -> str:
    value = f'"{escape(raw)}"'
    if raw.startswith("[{"):  # In single quotes, a long list in JSON is half as long.
        value = "'" + escape(raw, quote=False).replace("'", "&#x27;") + "'"
    return result and f' data-result="{result}" data-value={value}'


def _grid(grid: document.Grid, words: Words) -> str:
    """The kind of number is said once for a column, or in each cell where they differ."""
    kinds = [grid.kinds(index) for index in range(len(grid.columns))]
    head = "".join(
        f'<th scope="col">{escape(column.label)} {symbol_html(column.symbol)} '
        f"{kind_badge(own[0], words) if len(own) == 1 else ''}</th>"
        for column, own in zip(grid.columns, kinds, strict=True)
    )
    # A phone has no room for the head, so there the first row's labels have the kinds.
    labels = [
        f"{column.label} ({words(f'kind.{own[0]}')})" if len(own) == 1 else column.label
        for column, own in zip(grid.columns, kinds, strict=True)
    ]
    rows = ""
    for name, cells in grid.rows.items():
        rows += f'<tr><th scope="row">{escape(name)}</th>'
        for cell, own, label in zip(cells, kinds, labels, strict=True):
            badge = f" {kind_badge(cell.kind, words)}" if len(own) > 1 and cell.shown else ""
            content = _link(cell.link, cell.shown or "–")
            named = f' data-label="{escape(label)}"' if len(labels) > 1 else ""
            rows += f"<td{_data(cell.result, cell.raw)}{named}>{content}{badge}</td>"
        rows += "</tr>"
        labels = [column.label for column in grid.columns]
    return _table(grid, head, rows)


def _dense_grid(grid: document.Grid, words: Words) -> str:
    """Its key has each column's label, and the kinds of number in it."""
    head, key, labels = "", [], []
    for index, (column, unit) in enumerate(zip(grid.columns, grid.units, strict=True)):
        symbol, kinds = symbol_html(column.symbol), grid.kinds(index)
        head += f'<th scope="col" title="{escape(column.label)}">{symbol}<br>{unit or "–"}</th>'
        labels.append(f' data-symbol="{Line(words.lang).symbol(column.symbol)}" data-unit="{unit}"')
        badges = [kind_badge(kind, words) for kind in kinds if kinds != ["given"]]
        key.append(f"{symbol}\u00a0=\u00a0{escape(column.label)} {', '.join(badges)}".strip())
    rows = ""
    for name, cells in grid.rows.items():
        rows += f'<tr><th scope="row">{escape(name)}</th>'
        for cell, unit, label in zip(cells, grid.units, labels, strict=True):
            figure = escape(cell.shown.removesuffix(with_unit("", unit)) or "–")
            rows += f"<td{_data(cell.result, cell.raw)}{label if cell.shown else ''}>{figure}</td>"
        rows += "</tr>"
    legend = f'<p class="wb-symbols">{" · ".join(key)}</p>'
    return f'<div class="wb-dense">{_table(grid, head, rows)}{legend}</div>'


def _table(grid: document.Grid, head: str, rows: str) -> str:
    caption, corner = escape(grid.caption), escape(grid.corner)
    return (
        f'<div class="wb-list" role="group" tabindex="0" aria-label="{caption or corner}">'
        f'<table class="wb-cells"{_data(grid.result, grid.raw)}>'
        f"{caption and f'<caption>{caption}</caption>'}"
        f'<thead><tr><th scope="col">{corner}</th>{head}</tr></thead>'
        f"<tbody>{rows}</tbody></table></div>"
    )


def _step(step: ShownStep, usual: str, words: Words, source_number: int) -> str:
    sides = [step.formula, step.substituted] if step.formula else []
    equals = '<mo form="infix">=</mo>'
    maths = "".join(f"<span>{math_element(equals + side)}</span>" for side in sides)
    badge = "" if step.kind == usual else kind_badge(step.kind, words)
    return (
        f'<li><span class="wb-step-name">{escape(step.label)}</span> <span class="wb-step-maths">'
        f"{math_element(step.symbol)} {maths} "
        f"<b>=\u00a0{with_unit(step.shown, step.unit)}</b></span> "
        f'<span class="wb-step-source">{badge} [{source_number}]</span></li>'
    )


def _steps(part: document.Steps, words: Words) -> str:
    style = MathML(words.lang)
    steps = [shown_step(step, result, style) for step, result in part.steps]
    sources = part.sources or list(dict.fromkeys(step.source for step in steps))
    usual, line = _usual_kind([step.kind for step in steps], words)
    items = "".join(_step(step, usual, words, sources.index(step.source) + 1) for step in steps)
    if part.sources:
        return f"{line}<ol>{items}</ol>"
    legend = " ".join(f"[{n}]\u00a0{escape(source)}." for n, source in enumerate(sources, 1))
    return f'{line}<ol>{items}</ol><p class="wb-sources">{legend}</p>'


def _legend(legend: document.Legend, words: Words) -> str:
    pairs = (f"{symbol_html(each.symbol)}\u00a0= {escape(each.label)}" for each in legend.values)
    meanings, lead = " · ".join(pairs), escape(legend.lead)
    text = words.pair(lead, meanings) if lead else meanings
    return meanings and f'<p class="wb-symbols">{text}</p>'


def _entry(entry: document.Entry, words: Words) -> str:
    inputs = entry.inputs and f"<br><small>{escape(entry.inputs)}</small>"
    return (
        f"<li {verdict_data(entry.verdict)}>"
        f"<span>{_link(entry.link, entry.title)} <b>{escape(entry.label)}</b></span> "
        f"{headline(entry.verdict)} <span>{figures(entry.verdict.figures)}{inputs}</span> "
        f"<span>{escape(entry.remarks)}</span></li>"
    )
