"""A report's sections as plain text. What only paper or a page can show is left out."""

import textwrap
from collections.abc import Iterable

from calc.core.texts import Words, with_unit
from calc.views import document
from calc.views.document import Part, Section
from calc.views.steps import shown_step
from calc.views.typeset import Line

_WIDTH = 96


def as_text(sections: Iterable[Section], words: Words) -> str:
    """A block of lines for each section. One without lines is left out."""
    text = "\n\n".join(filter(None, ("\n".join(_lines(section, words)) for section in sections)))
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def _wrapped(text: str, indent: str = "  - ") -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=indent, subsequent_indent=" " * len(indent))


def _lines(part: Part, words: Words) -> list[str]:
    match part:
        case Section():
            lines = [line for each in part.parts for line in _lines(each, words)]
            return [part.title, *lines] if part.title and lines else lines
        case document.Verdict():
            return [f"  {part.text}", *([_wrapped(part.beside, "  ")] if part.beside else [])]
        case document.Values():
            lines = _values([value for value in part.values if value.shown], words)
            return [f" {part.caption}", *lines] if part.caption else lines
        case document.Grid():
            return _grid(part, words)
        case document.Bullets():
            return [_wrapped(text) for text in part.texts]
        case document.Reference():
            return [_wrapped(f"{part.lead} {part.title} ({part.details})")]
        case document.Steps():
            return _steps(part, Line(words.lang))
        case document.Legend():
            meanings = [f"{Line(words.lang).symbol(v.symbol)} = {v.label}" for v in part.values]
            return [_wrapped(words.pair(part.lead, " · ".join(meanings)), "  ")] if meanings else []
    return []


def _values(values: list[document.Value], words: Words) -> list[str]:
    width = max((len(value.label) for value in values), default=0)
    lines = []
    for value in values:
        remark = words(f"kind.{value.kind}") if value.kind else value.remark
        lines.append(f"  {value.label:{width}}  {value.shown}{remark and f' ({remark})'}")
        if value.kind and value.remark:
            lines.append(f"    {value.remark}")
    return lines


def _grid(grid: document.Grid, words: Words) -> list[str]:
    """Labels are too long for the columns' heads, so those with a symbol stand in a key."""
    symbols = [Line(words.lang).symbol(column.symbol) for column in grid.columns]
    heads, key = [], []
    for index, (column, symbol) in enumerate(zip(grid.columns, symbols, strict=True)):
        heads.append(symbol if symbol and symbols.count(symbol) == 1 else column.label)
        kinds = ", ".join(words(f"kind.{kind}") for kind in grid.kinds(index))
        meaning = " ".join(filter(None, [column.label, kinds and f"({kinds})"]))
        if meaning != heads[-1]:
            key.append(meaning if heads[-1] == column.label else f"{heads[-1]} = {meaning}")
    table = [[grid.corner, *heads]]
    table += [[name, *(cell.shown or "–" for cell in row)] for name, row in grid.rows.items()]
    widths = [max(map(len, cells)) for cells in zip(*table, strict=True)]
    lines = ["    " + "  ".join(map(str.rjust, row, widths)) for row in table]
    return [f"  {grid.caption}", *lines, *(_wrapped(text, "    ") for text in key)]


def _steps(part: document.Steps, style: Line) -> list[str]:
    lines = []
    for step in (shown_step(step, result, style) for step, result in part.steps):
        sides = (step.symbol, step.formula, step.substituted, with_unit(step.shown, step.unit))
        lines.append(_wrapped(f"{step.label} [{step.source}]", "  "))
        lines.append("    " + " = ".join(filter(None, sides)))
    return lines
