"""A small SVG canvas. A drawing is 320 units wide, so its lettering is legible on a phone."""

import math
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Literal, NamedTuple

from calc.core.declaration import Figure
from calc.core.texts import Words
from calc.core.version import VERSION
from calc.views.typeset import symbol_parts

WIDTH = 320
SHEET = 672, 920  # What a page of A4 has room for under a heading, with lettering of 9 pt.
LINE, SIGNS = 15, 108  # a line of text there: its height, and how many signs it has room for
FONT_SIZE = 12

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
Ink = Literal["ink", "faint", "load", "accent", "good", "warm", "paper"]

# These are the colours of a file and of print. A page's themes override them by class.
_COLOURS: dict[Ink, str] = {
    "ink": "#1d2733",
    "faint": "#66717e",
    "load": "#b3261e",
    "accent": "#0b5fa5",
    "good": "#1b6e3c",
    "warm": "#995200",
    "paper": "#ffffff",
}


class Handle(NamedTuple):
    """One axis along which a reader can move something: it sets an input from a position."""

    field: str
    value: float
    low: float
    high: float
    zero: float
    scale: float
    step: float


class Drawing:
    is_extra = False  # a project's document has a plan or a table in its place
    is_in_view = False  # a page folds away all other drawings but its first
    font = "system-ui, Arial, sans-serif"

    def __init__(self, title: str, height: float, width: float = WIDTH) -> None:
        self.title = title
        self.height = height
        self.width = width
        self.legend = ""  # follows the title in a caption
        self._parts: list[str] = []
        self._hint = ""
        self._buttons = ""

    def path(
        self,
        data: str,
        ink: Ink | None = "ink",
        *,
        width: float = 1,
        dash: str = "",
        fill: Ink | None = None,
        opacity: float = 0.16,
    ) -> None:
        classes = " ".join(f"{p}-{c}" for p, c in (("stroke", ink), ("fill", fill)) if c)
        paint = f'fill="{_COLOURS[fill]}" fill-opacity="{opacity}"' if fill else 'fill="none"'
        if ink:
            paint += f' stroke="{_COLOURS[ink]}" stroke-width="{width}"'
        if dash:
            paint += f' stroke-dasharray="{dash}"'
        self._parts.append(f'<path class="{classes}" {paint} d="{data}"/>')

    def line(
        self, points: Iterable[Point], ink: Ink = "ink", width: float = 1, dash: str = ""
    ) -> None:
        self.path(polyline(points), ink, width=width, dash=dash)

    def area(
        self, points: Iterable[Point], fill: Ink, ink: Ink | None = None, opacity: float = 0.16
    ) -> None:
        self.path(polyline(points) + "Z", ink, fill=fill, opacity=opacity)

    def imprint(self, y: float, words: Words) -> None:
        """The release and the date, at the right of a sheet that goes to the site alone."""
        made = f"Windbook {VERSION}, {time.strftime(words('report.date'))}"
        self.text((self.width - 2, y), made, "end", "faint")

    def box(
        self,
        corner: Point,
        opposite: Point,
        fill: Ink,
        ink: Ink | None = None,
        opacity: float = 0.16,
    ) -> None:
        (x0, y0), (x1, y1) = corner, opposite
        self.area([corner, (x1, y0), opposite, (x0, y1)], fill, ink, opacity)

    def dots(self, centres: Iterable[Point], radius: float, ink: Ink = "ink") -> None:
        self.path("".join(circle(centre, radius) for centre in centres), None, fill=ink, opacity=1)

    def marks(
        self, centres: Iterable[Point], size: float, ink: Ink, *, square: bool = False
    ) -> None:
        """Many dots or squares in few bytes: each is only the two caps of a line."""
        if data := "".join([f"M{x:.1f} {y:.1f}h.01" for x, y in centres]):
            self._parts.append(
                f'<path class="stroke-{ink}" stroke="{_COLOURS[ink]}" stroke-width="{size:.1f}" '
                f'stroke-linecap="{"square" if square else "round"}" d="{data}"/>'
            )

    def arrow(self, tail: Point, tip: Point, ink: Ink = "load", width: float = 1.5) -> None:
        length = math.dist(tail, tip)
        if length < 1:
            return
        dx, dy = (tip[0] - tail[0]) / length * 7, (tip[1] - tail[1]) / length * 7
        x, y = tip[0] - dx, tip[1] - dy
        self.line([tail, (x, y)], ink, width)
        self.area(
            [tip, (x - dy * 0.45, y + dx * 0.45), (x + dy * 0.45, y - dx * 0.45)], ink, None, 1
        )

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "middle",
        ink: Ink = "ink",
        *,
        symbol: str = "",
        upright: bool = False,
    ) -> None:
        """Write a text with its baseline at a point; with a symbol, as `symbol = text`."""
        content = escape(text)
        if symbol:
            letter, subscript = symbol_parts(symbol)
            content = f"\u00a0=\u00a0{content}" if text else ""
            if subscript:
                lowered = f'<tspan dy="3" font-size="10">{subscript}</tspan>'
                content = f'{lowered}<tspan dy="-3">{content}</tspan>'
            content = letter + content
        x, y = at
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        self._parts.append(
            f'<text class="fill-{ink}" fill="{_COLOURS[ink]}" x="{x:.1f}" y="{y:.1f}" '
            f'text-anchor="{anchor}"{turn}>{content}</text>'
        )

    def dimension(
        self, start: Point, end: Point, text: str, symbol: str = "", *, after: bool = False
    ) -> None:
        """A level or upright dimension line, lettered above or left of it, or `after` it."""
        (x0, y0), (x1, y1) = start, end
        ticks = "".join(polyline([(x - 3, y + 3), (x + 3, y - 3)]) for x, y in (start, end))
        self.path(polyline([start, end]) + ticks, "faint")
        offset = 14 if after else -6
        if x0 == x1:
            self.text((x0 + offset, (y0 + y1) / 2), text, symbol=symbol, upright=True)
        else:
            self.text(((x0 + x1) / 2, y0 + offset), text, symbol=symbol)

    @contextmanager
    def movable(self, label: str, across: Handle, up: Handle) -> Iterator[None]:
        """A page lets its reader move what is drawn meanwhile, by touch or with the arrow keys."""
        one, other = (escape(" ".join(map(str, each))) for each in (across, up))
        self._parts.append(
            f'<g role="application" tabindex="0" aria-label="{escape(label)}" '
            f'data-across="{one}" data-up="{other}">'
        )
        yield
        self._parts.append("</g>")

    def ground(self, outline: str, hint: str, moves: Literal["only", "selected"] = "only") -> None:
        """Where a tap puts the movable thing that is selected, or else the `only` one."""
        self._hint = hint
        self._parts.append(
            f'<path data-ground="{moves}" fill="none" pointer-events="all" d="{outline}"/>'
        )

    def button(self, text: str, **data: str) -> None:
        """Under the drawing, on a calculator's page. Its `data` tells the script what to do."""
        attributes = "".join(f' data-{name}="{escape(value)}"' for name, value in data.items())
        self._buttons += (
            f'<button type="button" class="wb-button"{attributes}>{escape(text)}</button>'
        )

    def svg(self, placement: str = "") -> str:
        role = "group" if self._hint else "img"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="wb-drawing" role="{role}" {placement}'
            f'aria-label="{escape(self.title)}" viewBox="0 0 {self.width} {self.height:.0f}" '
            f'font-family="{self.font}" font-size="{FONT_SIZE}" '
            f'stroke-linejoin="round">{"".join(self._parts)}</svg>'
        )

    def figure(self) -> str:
        hint = self._hint and f' <b class="wb-screen">{escape(self._hint)}</b>'
        caption = f"<span>{escape(self.title)}</span> {escape(self.legend)}".strip() + hint
        buttons = self._buttons and f'<div class="wb-buttons wb-screen">{self._buttons}</div>'
        kind, content = "wb-figure wb-in-view" if self.is_in_view else "wb-figure", self.svg()
        if self.width > WIDTH:  # Its lettering keeps its size, and a narrow screen scrolls.
            size = f'width="{self.width:.0f}" style="min-width:{self.width:.0f}px" '
            kind, svg = f"{kind} wb-wide", self.svg(size)
            content = (
                f'<div role="group" tabindex="0" aria-label="{escape(self.title)}">{svg}</div>'
            )
        return (
            f'<figure class="{kind}">{content}<figcaption>{caption}</figcaption>{buttons}</figure>'
        )


def polyline(points: Iterable[Point]) -> str:
    return "M" + "L".join([f"{x:.1f} {y:.1f}" for x, y in points])


def circle(centre: Point, radius: float) -> str:
    x, y = centre
    arc = f"a{radius:.1f} {radius:.1f} 0 1 0"
    return f"M{x - radius:.1f} {y:.1f}{arc} {2 * radius:.1f} 0{arc} {-2 * radius:.1f} 0"


def spread(start: float, end: float, count: int) -> list[float]:
    """So many evenly spaced values, both ends included."""
    return [start + (end - start) * index / (count - 1) for index in range(count)]


def svg_file(drawings: Sequence[Figure]) -> str:
    """Drawings, one below the other, on white paper."""
    parts, top, width = [], 0, round(max([WIDTH, *(each.width for each in drawings)]))
    for drawing in drawings:
        height = round(drawing.height)
        parts.append(drawing.svg(f'y="{top}" width="{width}" height="{height}" '))
        top += height + 16
    title = escape(" ".join(drawing.title for drawing in drawings))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {top}" width="{2 * width}" '
        f'height="{2 * top}"><title>{title}</title>'
        f'<rect width="{width}" height="{top}" fill="{_COLOURS["paper"]}"/>{"".join(parts)}</svg>\n'
    )
