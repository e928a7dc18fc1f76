"""A stretch of a wall, seen from outside and to scale, on any drawing."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import count

from calc.core.numbers import within
from calc.core.texts import Words
from calc.greening.openings import Opening
from calc.greening.pieces import CableLine
from calc.greening.wall_job import WallCheck
from calc.views.drawing import Drawing, Ink, Point

INKS: dict[str, Ink] = {"corner": "warm", "middle": "accent", "fails": "load"}
DIGIT = 7  # its width
_LEAST_GAP = 2  # between two cables that are drawn
_GAP_FOR_MARKS, _LEAST_MARK, _LARGEST_MARK = 4, 3, 5.5
_MOST_MARKS = 3000


@dataclass
class Elevation:
    """From `start` to `end` along the wall, and up to `top`, in m. It stands on the `ground`."""

    drawing: Drawing
    left: float
    ground: float
    scale: float
    start: float
    end: float
    top: float

    def at(self, x: float, z: float) -> Point:
        return self.left + (x - self.start) * self.scale, self.ground - z * self.scale

    def outline(self, *boxes: Opening) -> str:
        """Of as much of them as lies in this stretch."""
        data = ""
        for box in boxes:
            x0, y0 = self.at(max(box.left, self.start), box.bottom)
            x1, y1 = self.at(min(box.right, self.end), min(box.top, self.top))
            data += f"M{x0:.1f} {y0:.1f}H{x1:.1f}V{y1:.1f}H{x0:.1f}Z" if x0 < x1 and y1 < y0 else ""
        return data

    def wall(self, check: WallCheck) -> None:
        """With zone A at both ends. Where it goes on beyond this stretch, it has no edge."""
        drawing, length, top = self.drawing, check.job.wall_length, check.job.top
        whole, corner = Opening(0, 0, length, top), check.corner_length
        drawing.path(self.outline(whole), None, fill="faint", opacity=0.05)
        zones = whole._replace(right=corner), whole._replace(left=length - corner)
        drawing.path(self.outline(*zones), None, fill=INKS["corner"], opacity=0.12)
        for x in (each for each in (0, length) if self.start <= each <= self.end):
            drawing.line([self.at(x, 0), self.at(x, min(top, self.top))])
        if within(top, self.top):
            drawing.line([self.at(self.start, top), self.at(self.end, top)])
        drawing.line(
            [(self.left - 6, self.ground), (self.at(self.end, 0)[0] + 6, self.ground)], width=1.5
        )

    def openings(self, openings: Iterable[Opening]) -> None:
        if data := self.outline(*openings):
            self.drawing.path(data, "ink", width=0.8, fill="faint", opacity=0.35)

    def number(self, opening: Opening) -> None:
        """That of its row, if it has room."""
        middle, label = (opening.left + opening.right) / 2, str(opening.row)
        x, y = self.at(middle, (opening.bottom + opening.top) / 2)
        is_in_view = self.start <= middle < self.end and within(opening.top, self.top)
        if is_in_view and (opening.right - opening.left) * self.scale > DIGIT * len(label):
            self.drawing.text((x, y + 4), label)

    def axes(self, check: WallCheck) -> list[CableLine]:
        """Those of this stretch that have a cable."""
        return [a for a in check.layout.axes if a.pieces and self.start <= a.x < self.end]

    def cables(self, check: WallCheck) -> None:
        """Where they are too close to be told apart, only some are drawn, and no supports."""
        gap = check.layout.strips.width * self.scale
        axes = self.axes(check)[:: 1 + int(_LEAST_GAP / gap)]
        failing = failing_kinds(check)
        lines, ends, between = dict.fromkeys(INKS, ""), list[Point](), list[Point]()
        for axis in axes:
            x = self.at(axis.x, 0)[0]
            for levels, spans in axis.pieces:
                foot, *middle, top = ((x, self.ground - z * self.scale) for z in levels)
                key = "fails" if (axis.zone, spans) in failing else axis.zone
                lines[key] += f"M{x:.1f} {foot[1]:.1f}V{top[1]:.1f}"
                ends += foot, top
                between += middle
        for key in filter(lines.get, lines):
            self.drawing.path(lines[key], INKS[key], width=2 if key == "fails" else 1)
        if gap >= _GAP_FOR_MARKS and len(ends) + len(between) <= _MOST_MARKS:
            supports(self.drawing, ends, between, min(max(0.55 * gap, _LEAST_MARK), _LARGEST_MARK))

    def lettered(self, checks: Sequence[WallCheck], room: float) -> list[CableLine]:
        """Every axis, or every second, fifth or tenth, so that each has this much room."""
        found: list[CableLine] = []
        for check in checks:
            gap = check.layout.strips.width * self.scale
            every = next(
                n for p in count() for n in (10**p, 2 * 10**p, 5 * 10**p) if n * gap >= room
            )
            found += (a for a in self.axes(check) if a.number % every == 0 or a.number == 1)
        kept: list[CableLine] = []
        for axis in sorted(found, key=lambda each: each.x):
            if not kept or within(room, (axis.x - kept[-1].x) * self.scale):
                kept.append(axis)
        return kept


def failing_kinds(check: WallCheck) -> set[tuple[str, tuple[float, ...]]]:
    return {(k.zone, k.check.job.lengths) for k in check.pieces if k.check.status == "fails"}


def supports(
    drawing: Drawing, ends: Sequence[Point], between: Sequence[Point], size: float
) -> None:
    """An end anchor is a square, and a bracket between is a ring."""
    drawing.marks(ends, 0.9 * size, "ink", square=True)
    drawing.marks(between, size, "ink")
    drawing.marks(between, 0.55 * size, "paper")


def key_to_supports(drawing: Drawing, y: float, words: Words) -> float:
    """Gives where it ends."""
    second = 8 + 20 + DIGIT * len(words("result.kind.end")) + 16
    supports(drawing, [(15, y - 4)], [(second + 7, y - 4)], 7)
    drawing.text((28, y), words("result.kind.end"), "start")
    drawing.text((second + 18, y), words("result.kind.between"), "start")
    return second + 18 + DIGIT * len(words("result.kind.between"))
