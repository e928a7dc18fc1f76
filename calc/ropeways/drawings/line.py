"""A line in profile and from above, with the load on each tower and the deflected ropes."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calc.core.numbers import localise
from calc.core.texts import Words
from calc.ropeways.line import length_in_words, worst_deflection
from calc.ropeways.line_job import LineLoads, RopewayLine
from calc.views.drawing import SHEET, WIDTH, Drawing

_MARGIN, _MOST_ON_A_PHONE = 14, 12  # spans
_SKY, _GROUND = 30, 112  # the top and the foot of the profile
_PLAN, _ROPES, _GAUGE = 154, 246, 7  # the plan's heading, its first rope, and the way to the other
_ARROW, _BOW = 30, 16  # of the largest load, and of the largest deflection
_UNKNOWN_HEIGHT = 10  # m, only for drawing
_LETTER, _LONGEST_NAME = 7, 6


def draw_line(line: RopewayLine, loads: LineLoads, words: Words) -> list[Drawing]:
    width = WIDTH if len(line.rows) <= _MOST_ON_A_PHONE else SHEET[0]
    height = _ROPES + _GAUGE + (_BOW + 34 if line.tension else 10)
    drawing = Drawing(words("drawing.line"), height, width)
    scale = (width - 2 * _MARGIN) / loads.towers[-1].position
    xs = [_MARGIN + scale * tower.position for tower in loads.towers]
    _profile(drawing, line, loads, xs, words)
    drawing.dimension(
        (xs[0], _GROUND + 6), (xs[-1], _GROUND + 6), length_in_words(line, words), after=True
    )
    _ropes_from_above(drawing, line, loads, xs, words)
    _loads_from_above(drawing, loads, xs, words)
    return [drawing]


def _with_room(
    xs: Sequence[float], widths: Sequence[float], weights: Sequence[float]
) -> Iterator[int]:
    """Which labels are lettered. Where two would touch, the weightier one is."""
    taken: list[int] = []
    for at in sorted(range(len(xs)), key=lambda at: -weights[at]):
        if all(abs(xs[at] - xs[other]) >= (widths[at] + widths[other]) / 2 for other in taken):
            taken.append(at)
            yield at


def _at_towers(of_spans: Sequence[float]) -> list[float]:
    return [(a + b) / 2 for a, b in pairwise([of_spans[0], *of_spans, of_spans[-1]])]


def _feet_and_tops(line: RopewayLine, loads: LineLoads) -> tuple[list[float], list[float]]:
    """A tower stands between its spans' altitudes and, if it has none, between their heights."""
    altitudes = [span.altitude for span in line.rows if span.altitude is not None]
    ground = altitudes if len(altitudes) == len(line.rows) else [0.0] * len(line.rows)
    between = _at_towers([span.height or _UNKNOWN_HEIGHT for span in line.rows])
    heights = [tower.height or mean for tower, mean in zip(loads.towers, between, strict=True)]
    climb, room = max(ground) - min(ground), _GROUND - _SKY - 6
    rise = 0.6 * room / climb if climb else 0
    feet = [_GROUND - 6 - rise * (each - min(ground)) for each in _at_towers(ground)]
    scale = (0.4 if climb else 0.7) * room / max(heights)
    return feet, [foot - scale * each for foot, each in zip(feet, heights, strict=True)]


def _profile(
    drawing: Drawing, line: RopewayLine, loads: LineLoads, xs: Sequence[float], words: Words
) -> None:
    feet, tops = _feet_and_tops(line, loads)
    ground = [(xs[0] - 8, feet[0]), *zip(xs, feet, strict=True), (xs[-1] + 8, feet[-1])]
    drawing.area([(xs[0] - 8, _GROUND), *ground, (xs[-1] + 8, _GROUND)], "good", "good")
    for (x0, y0), (x1, y1) in pairwise(zip(xs, tops, strict=True)):
        bend = f"{(x0 + x1) / 2:.1f} {(y0 + y1) / 2 + min(8, (x1 - x0) / 6):.1f}"
        drawing.path(f"M{x0:.1f} {y0:.1f}Q{bend} {x1:.1f} {y1:.1f}", "accent", width=1.5)
    for at in (0, -1):
        drawing.box((xs[at] - 5, tops[at] - 3), (xs[at] + 5, feet[at]), "faint", "ink", 0.4)
    names = [loads.shown(f"towers.{n}.name", words.lang) for n in range(1, len(xs) + 1)]
    drawing.text((2, 11), names[0][:22], "start")
    drawing.text((drawing.width - 2, 11), names[-1][:22], "end")
    for at in (0, -1):
        drawing.line([(xs[at], 15), (xs[at], tops[at] - 3)], "faint", 0.5)
    short = [n if len(n) <= _LONGEST_NAME else f"{n[:2]}…{n[-2:].strip()}" for n in names[1:-1]]
    for x, foot, top in zip(xs[1:-1], feet[1:-1], tops[1:-1], strict=True):
        drawing.line([(x, foot), (x, top)], width=2)
    weights = [tower.largest_load for tower in loads.towers[1:-1]]
    for at in _with_room(xs[1:-1], [_LETTER * len(name) + 2 for name in short], weights):
        drawing.text((_inside(xs[at + 1], short[at], drawing), tops[at + 1] - 5), short[at])


def _inside(x: float, text: str, drawing: Drawing) -> float:
    half = _LETTER * len(text) / 2 + 2
    return min(max(x, half), drawing.width - half)


def _ropes_from_above(
    drawing: Drawing, line: RopewayLine, loads: LineLoads, xs: Sequence[float], words: Words
) -> None:
    deflections = [worst_deflection(span) for span in loads.span_results]
    bows = [_BOW * each / (max(deflections) or 1) for each in deflections]
    spans = list(zip(pairwise(xs), bows, strict=True))
    for y in (_ROPES, _ROPES + _GAUGE)[: line.ropes]:
        curves = (f"Q{(a + b) / 2:.1f} {y + 2 * bow:.1f} {b:.1f} {y}" for (a, b), bow in spans)
        drawing.path(f"M{xs[0]:.1f} {y}{''.join(curves)}", "accent", width=1.5)
    drawing.path("".join(f"M{x:.1f} {_ROPES - 2}v{_GAUGE + 4}" for x in xs[1:-1]), width=2)
    for x in (xs[0], xs[-1]):
        drawing.box((x - 5, _ROPES - 3), (x + 5, _ROPES + _GAUGE + 3), "faint", "ink", 0.4)
    if not line.tension:
        return
    drawing.line([(xs[0], _ROPES), (xs[-1], _ROPES)], "faint", 0.5, "3 2")
    figures = [
        localise(loads.declared("largest_deflection").rounded(f), words.lang) for f in deflections
    ]
    middles = [
        _inside((a + b) / 2, f, drawing) for ((a, b), _), f in zip(spans, figures, strict=True)
    ]
    for at in _with_room(middles, [_LETTER * len(each) + 2 for each in figures], deflections):
        drawing.text((middles[at], _ROPES + _GAUGE + _BOW + 13), figures[at], ink="accent")
    drawing.text((2, drawing.height - 5), words("drawing.deflections"), "start", "accent")


def _loads_from_above(
    drawing: Drawing, loads: LineLoads, xs: Sequence[float], words: Words
) -> None:
    values = [tower.largest_load for tower in loads.towers]
    tails = [_ROPES - 11 - (_ARROW - 7) * each / max(values) for each in values]
    drawing.text((2, _PLAN), words("drawing.towers"), "start", "load")
    for x, tail in zip(xs, tails, strict=True):
        drawing.arrow((x, tail), (x, _ROPES - 4))
    for at in _with_room(xs, [12] * len(xs), values):
        figure = localise(loads.rounded(f"towers.{at + 1}.largest_load"), words.lang)
        drawing.text((xs[at] + 4, tails[at] - 3), figure, "start", "load", upright=True)
