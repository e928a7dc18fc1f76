"""The roof's plan on a sheet of A4, with each rooflight's measures from the edges."""

import math
import textwrap
from collections.abc import Iterator, Sequence

from calc.core.check.sheet import Sheet
from calc.core.declaration import Placed
from calc.core.texts import Words
from calc.rooflights import on_page, order
from calc.rooflights.drawings.plan import Frame, PlanDrawing
from calc.rooflights.drawings.shared_roof import OnPlan, clashes, roofs, spots_of
from calc.rooflights.job import Fixing
from calc.rooflights.zones import Plan
from calc.views.drawing import LINE, SHEET, SIGNS, Drawing, Ink
from calc.views.verdicts import verdict_of

_COLUMNS, _MOST_LINES = 4, 16  # of measures, under the plan
_MOST_ABOVE = 17  # lines
_AROUND = 150  # the height of the plan's lettering and legend
_MOST_A_SHEET = _COLUMNS * (SHEET[1] // LINE - 2)

Cells = tuple[str, str, str, str]


def plans(positions: Sequence[Placed], words: Words) -> list[Drawing]:
    """Measures that have no room under the plan follow on sheets of their own."""
    sheets: list[Drawing] = []
    for (plan, _), groups in roofs(positions).items():
        rows = [cells for group in groups for cells in _measures(group, plan, words)]
        most = _COLUMNS * _MOST_LINES
        sheets.append(_plan(plan, groups, rows[:most], words))
        for start in range(most, len(rows), _MOST_A_SHEET):
            sheets.append(Drawing(words("roof_plan.continued"), 0, SHEET[0]))
            _table(sheets[-1], rows[start : start + _MOST_A_SHEET], words)
    return sheets


def _measures(group: OnPlan, plan: Plan, words: Words) -> Iterator[Cells]:
    for number, spot in enumerate(group.spots, group.first):
        x, y = (words.number(each, 3) for each in (spot.x, spot.y))
        yield str(number), x, y, plan.zone_of(spot.outline, spot.is_round)


def _plan(plan: Plan, groups: Sequence[OnPlan], rows: Sequence[Cells], words: Words) -> Drawing:
    above = _head(groups, words)
    below = LINE * (math.ceil(len(rows) / _COLUMNS) + 3)
    top = LINE * len(above) + 36
    frame = Frame(SHEET[0], top, SHEET[0] - 80, SHEET[1] - top - below - _AROUND + 44)
    drawing = PlanDrawing(words("roof_plan.title"), plan, words, spots_of(groups), frame)
    drawing.font = "Arial, sans-serif"
    for number, (line, ink) in enumerate(above, 1):
        drawing.text((2, LINE * number - 3), line, "start", ink)
    for position, spots, first in groups:
        drawing.show(spots, first, "accent" if position.result.status == "ok" else "ink")
    drawing.origin()
    _table(drawing, rows, words)
    drawing.height += LINE
    drawing.imprint(drawing.height - 3, words)
    drawing.button(words("roof_plan.print"), print="plan")
    return drawing


def _head(groups: Sequence[OnPlan], words: Words) -> list[tuple[str, Ink]]:
    """What stands against building comes first, so that it is never cut off."""
    texts: list[tuple[str, Ink]] = [(t, "load") for t in clashes([g[0] for g in groups], words)[:2]]
    for group in sorted(groups, key=lambda each: each.position.result.status == "ok"):
        fixing = group.position.result
        name = " ".join(filter(None, [group.numbers, group.position.id[:40]]))
        ink: Ink = "ink" if fixing.status == "ok" else "load"
        texts.append((words.pair(name, words.listing(_facts(fixing, words))), ink))
    lines = [
        (line, ink)
        for text, ink in texts
        for line in textwrap.wrap(text, SIGNS, subsequent_indent="\u2003")
    ]
    if len(lines) > _MOST_ABOVE:
        lines[_MOST_ABOVE - 1 :] = [(words("roof_plan.more"), "load")]
    shape = on_page.roof_in_words(groups[0].position.result.job, words)
    reading = textwrap.wrap(f"{shape}. {words('roof_plan.reading')}", SIGNS)
    return [*lines, *((line, "ink") for line in reading)]


def _facts(fixing: Fixing, words: Words) -> Iterator[str]:
    light = fixing.job
    yield order.size(light, words)
    yield words("drawing.screws", count=fixing.screws)
    for axis, row in zip("xy", light.set_out(Sheet()).rows, strict=True) if light.length else ():
        yield words("roof_plan.rows", axis=axis, count=row.screws, pitch=row.pitch)
    if light.rib_pitch and light.length:
        yield words("roof_plan.ribs", axis="x" if light.ribs_along == "width" else "y")
    yield verdict_of(fixing, words.lang).text
    if light.unplaced:
        yield words("roof_plan.unplaced", count=light.unplaced)


def _table(drawing: Drawing, rows: Sequence[Cells], words: Words) -> None:
    """In columns, each of which is read downwards."""
    count, top = math.ceil(len(rows) / _COLUMNS), drawing.height + LINE / 2
    heads = words("rows.number"), "x (m)", "y (m)", ""
    for column, start in enumerate(range(0, len(rows), count)):
        left = column * SHEET[0] / _COLUMNS
        for line, cells in enumerate([heads, *rows[start : start + count]], 1):
            for cell, right in zip(cells, (30, 82, 134, 152), strict=True):
                ink: Ink = "faint" if line == 1 else "accent" if right == 30 else "ink"
                drawing.text((left + right, top + LINE * line - 3), cell, "end", ink)
    drawing.height = top + LINE * (count + 1)
