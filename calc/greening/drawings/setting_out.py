"""Where to drill: one sheet of A4 for a wall, and the same points as a table.

Each measure runs from the wall's left end or from the ground, so that no error adds up.
"""

import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from calc.core.declaration import Placed
from calc.core.paths import runs
from calc.core.texts import Words
from calc.greening.drawings.elevation import INKS, Elevation, key_to_supports
from calc.greening.drawings.shared_wall import by_wall, clashes, name_of
from calc.greening.pieces import Piece, supports_of
from calc.greening.wall_job import WallCheck
from calc.views.drawing import LINE, SHEET, SIGNS, Drawing, Ink
from calc.views.verdicts import verdict_of

_MOST_ABOVE, _MOST_BELOW, _MOST_OF_OPENINGS = 12, 18, 3  # lines
_LEFT, _RIGHT, _ABOVE, _BELOW = 60, 8, 18, 76  # the room around each band of the elevation
_FIGURE = 11  # the room that one measure needs beside the next
_MOST_BANDS = 4
_MOST_WINDOWS = 25  # more than those lines have room for
_MARGIN = 1.0  # m of wall around the planting
_MARKS = {"end": "■", "between": "○"}


def plans(positions: Sequence[Placed], words: Words) -> list[Drawing]:
    return [_SettingOut(together, words) for together in by_wall(positions)]


def points(check: WallCheck, words: Words) -> Iterator[dict[str, object]]:
    """To the millimetre."""
    heads = [words(f"points.{each}") for each in ("cable", "x", "z", "kind", "diameter")]
    for axis in check.layout.axes:
        diameter = check.job.diameter_in(axis.zone)
        for z, kind in (each for piece in axis.pieces for each in supports_of(piece)):
            cells = (
                axis.number,
                round(axis.x, 3),
                round(z, 3),
                words(f"result.kind.{kind}"),
                diameter,
            )
            yield dict(zip(heads, cells, strict=True))


class _SettingOut(Drawing):
    """What is built, the elevation in one band or several, and each cable's heights."""

    font = "Arial, sans-serif"

    def __init__(self, together: Sequence[Placed], words: Words) -> None:
        title, name = words("plan.title"), name_of(together, words)
        super().__init__(words.pair(title, name) if name else title, 0, SHEET[0])
        self._words, self._checks = words, [each.result for each in together]
        self._names = [f"{each.id[:40]} – " if each.id else "" for each in together]
        self._head(together)
        below = [*_lines(self._heights(), _MOST_BELOW, words("plan.more")), *self._openings()]
        self._bands(SHEET[1] - self.height - LINE * (len(below) + 2))
        self._key()
        self._write(below)
        self.button(words("plan.print"), print="plan")
        self.button(words("plan.points"), points=f"{words('points.file')}.csv")

    def _write(self, lines: Iterable[str], ink: Ink = "ink") -> None:
        for line in lines:
            self.height += LINE
            self.text((2, self.height - 3), line, "start", ink)

    def _head(self, together: Sequence[Placed]) -> None:
        """What stands against drilling comes first, so that it is never cut off."""
        words, wall = self._words, self._checks[0].job
        against, verdicts, built = list[str](), list[str](), list[str]()
        for name, check in zip(self._names, self._checks, strict=True):
            verdict = name + verdict_of(check, words.lang).text
            (verdicts if check.status == "ok" else against).append(verdict)
            built.append(name + _as_built(check, words))
        warnings = _lines([*against, *clashes(together, words)], _MOST_ABOVE // 2, "…")
        self._write(warnings, "load")
        self._write(_lines([*verdicts, *built], _MOST_ABOVE - len(warnings), "…"))
        size = words("plan.wall", length=wall.wall_length, height=round(wall.top, 3))
        self._write(textwrap.wrap(f"{size} {words('plan.reading')}", SIGNS))

    def _key(self) -> None:
        words = self._words
        self.height += LINE
        x, y = key_to_supports(self, self.height - 3, words), self.height - 3
        self.line([(x + 16, y - 4), (x + 30, y - 4)], INKS["corner"], 3)
        self.text((x + 36, y), words("result.wall_zone.corner"), "start")
        self.imprint(y, words)
        self.height += LINE / 2

    def _openings(self) -> list[str]:
        """To be measured again on the building, before the first hole."""
        words, rows = self._words, []
        windows = (self._checks[0].job.windows or [])[:_MOST_WINDOWS]
        for number, row in enumerate(map(vars, windows), 1):
            x, z, b, h = (words.number(row[n]) for n in ("left", "bottom", "width", "height"))
            repeats = (
                words(f"plan.{count}", count=row[count], step=row[step])
                for count, step in (("bays", "bay_step"), ("storeys", "storey_step"))
                if (row[count] or 1) > 1
            )
            sizes = f"({number}) {x} / {z} / {b} × {h}".replace(" ", "\u00a0")
            rows.append(", ".join([sizes, *repeats]))
        text = words("plan.openings", rows=words.listing(rows)) if rows else ""
        return textwrap.wrap(text, SIGNS, max_lines=_MOST_OF_OPENINGS, placeholder=" …")

    def _heights(self) -> Iterator[str]:
        """Cables that are cut alike share a line."""
        for name, check in zip(self._names, self._checks, strict=True):
            alike: dict[tuple[Piece, ...], list[int]] = {}
            for axis in (each for each in check.layout.axes if each.pieces):
                alike.setdefault(axis.pieces, []).append(axis.number)
            for pieces, numbers in alike.items():
                cables = self._words("plan.cables", numbers=_in_runs(numbers))
                yield name + self._words.pair(cables, " | ".join(map(self._levels, pieces)))

    def _levels(self, piece: Piece) -> str:
        number = self._words.number
        return " ".join(f"{_MARKS[kind]}\u00a0{number(z, 3)}" for z, kind in supports_of(piece))

    def _bands(self, room: float) -> None:
        jobs = [each.job for each in self._checks]
        start = max(0, min(job.start for job in jobs) - _MARGIN)
        end = min(jobs[0].wall_length, max(job.start + job.planted_width for job in jobs) + _MARGIN)
        reach = max(job.reach for job in jobs)
        top = max(reach, min(jobs[0].top, reach + 2 * _MARGIN))
        gap = min(each.layout.strips.width for each in self._checks)

        def scale(bands: int) -> float:
            across = (SHEET[0] - _LEFT - _RIGHT) * bands / (end - start)
            return float(min(across, (room / bands - _ABOVE - _BELOW) / top))

        # The fewest in which every cable has its measure.
        count = max(range(1, _MOST_BANDS + 1), key=lambda n: min(scale(n), _FIGURE / gap))
        edges = [*(start + (end - start) * n / count for n in range(count)), end]
        for left, right in pairwise(edges):
            self.height += _ABOVE + top * scale(count)
            self._band(Elevation(self, _LEFT, self.height, scale(count), left, right, top))
            self.height += _BELOW

    def _band(self, view: Elevation) -> None:
        view.wall(self._checks[0])
        view.openings(self._checks[0].job.openings)
        for _, row in groupby(self._checks[0].job.openings, lambda each: each.row):
            view.number(next(row))
        levels = set()
        for name, check in zip(self._names, self._checks, strict=True):
            view.cables(check)
            axes = view.axes(check)
            levels |= {round(z, 3) for p in {p for a in axes for p in a.pieces} for z in p.levels}
            if axes and len(self._checks) > 1:
                x, y = view.at(axes[0].x, check.job.reach)
                self.text((x, y - 6), name.removesuffix(" – ")[:14], "start", "accent")
        self._chain_along(view)
        self._chain_up(view, sorted(levels))

    def _chain_along(self, view: Elevation) -> None:
        """Under each cable stands its number, and under that its measure."""
        axes, y = view.lettered(self._checks, _FIGURE), view.ground + 30
        xs = [view.at(axis.x, 0)[0] for axis in axes]
        ticks = "".join(f"M{x:.1f} {y - 3:.1f}v6" for x in xs)
        self.path(f"M{view.left} {y:.1f}H{view.at(view.end, 0)[0]:.1f}{ticks}", "faint")
        for axis, x in zip(axes, xs, strict=True):
            self.text((x + 4, view.ground + 6), str(axis.number), "end", "accent", upright=True)
            self.text((x + 4, y + 5), self._words.number(axis.x, 3), "end", upright=True)
        self.text((view.left - 8, view.ground + 20), self._words("rows.number"), "end", "accent")
        self.text((view.left - 8, y + 24), "x (m)", "end")

    def _chain_up(self, view: Elevation, levels: Sequence[float]) -> None:
        """Measures that lie close together are spread, and each leads to its tick."""
        x, highest = view.left - 8, view.at(0, view.top)[1]
        levels = levels[:: math.ceil(len(levels) / (1 + (view.ground - highest) // _FIGURE)) or 1]
        wanted = [view.at(0, z)[1] for z in levels]
        places = _spread(wanted, highest)
        pairs = zip(wanted, places, strict=True)
        leaders = "".join(f"M{x + 3} {y:.1f}h-5L{x - 9} {place:.1f}" for y, place in pairs)
        self.path(f"M{x} {view.ground:.1f}V{highest:.1f}{leaders}", "faint")
        for z, place in zip(levels, places, strict=True):
            self.text((x - 11, place + 4), self._words.number(z, 3), "end")
        self.text((view.left, highest - 6), "z (m)", "end")


def _spread(wanted: Sequence[float], highest: float) -> list[float]:
    """From the lowest up, at least a figure apart, and none above the highest."""
    places: list[float] = []
    for y in wanted:
        places.append(min(y, places[-1] - _FIGURE) if places else y)
    return [max(y, highest + 4 + _FIGURE * (len(places) - n)) for n, y in enumerate(places, 1)]


def _as_built(check: WallCheck, words: Words) -> str:
    job, by_rope = check.job, dict[int, list[int]]()
    for axis in (each for each in check.layout.axes if each.pieces):
        by_rope.setdefault(job.diameter_in(axis.zone), []).append(axis.number)
    ropes = (words("plan.rope", diameter=d, numbers=_in_runs(each)) for d, each in by_rope.items())
    names = [
        "pretension",
        "stand_off",
        "insulation",
        *(["brackets"] if check.bracket_count else []),
    ]
    stated = ((name, job.fields[name], vars(job)[name]) for name in names)
    facts = (
        words.pair(words.term(n), item.shown(v, {}, words))
        for n, item, v in stated
        if v is not None
    )
    apart = words("plan.apart", spacing=check.layout.strips.width)
    plate = words("plan.plate", spacing=job.anchor_spacing) if job.anchor_spacing else ""
    return words.listing([*ropes, apart, *facts, plate])


def _in_runs(numbers: Sequence[int]) -> str:
    """
    >>> _in_runs([1, 2, 3, 7, 9, 10])
    '1–3, 7, 9–10'
    """
    return ", ".join(
        f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs(numbers, int)
    )


def _lines(texts: Iterable[str], most: int, rest: str) -> list[str]:
    """Each text is there whole, or else left to the last line, the `rest`."""
    lines: list[str] = []
    for text in texts:
        own = textwrap.wrap(text, SIGNS, subsequent_indent="\u2003", break_on_hyphens=False)
        if len(lines) + len(own) >= most:
            return [*lines, rest]
        lines += own
    return lines
