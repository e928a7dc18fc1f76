"""The calculation document. What many positions share stands in it once."""

from collections import Counter
from collections.abc import Iterator, Sequence

from calc.core.declaration import Figure
from calc.core.result import Result
from calc.core.texts import Words
from calc.project import materials
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.views import report, sections
from calc.views.citing import inputs_in_words
from calc.views.document import (
    Bullets,
    Figures,
    Grid,
    Heading,
    Imprint,
    Part,
    Section,
    Value,
    Values,
    Verdict,
)
from calc.views.html import MARKS

# The worst first: it is the whole project's.
VERDICTS = ("fails", "error", "outside-scope", "computed", "passes")


def verdict(project: Contents, positions: Sequence[Position], words: Words) -> Verdict:
    """A project passes only if each of its positions does."""
    counts, site = Counter(each.verdict for each in positions), project.site
    present = {*counts, *(["error"] if site and site.cause else [])}
    worst = next((each for each in VERDICTS if each in present), "computed")
    text = words(f"project.{worst}" if present else "project.empty")
    if any(each and each.examples for each in (site, *positions)):
        text = words("report.with_examples", verdict=text)
    figures = [
        Value(words(f"verdict.{each}"), str(counts[each])) for each in VERDICTS if counts[each]
    ]
    return Verdict(worst, text, figures)


def governing(position: Position, lang: str) -> list[Value]:
    """The main results but for the utilisations, and then the highest of those."""
    result = position.result
    if result is None:
        return []
    names = [name for name in sections.main_results(result) if not name.endswith("utilisation")]
    names += filter(None, [position.utilisation])
    return [Value(result.words(lang)(f"name.{name}"), result.shown(name, lang)) for name in names]


def summary(positions: Sequence[Position], words: Words) -> Grid:
    lang, rows = words.lang, {}
    for number, each in enumerate(positions, 1):
        figures = governing(each, lang)
        eta = figures.pop().shown if each.utilisation else ""
        texts = [
            each.title(lang),
            str(each.quantity) if each.result else "",
            words("form.separator").join(f"{figure.label} {figure.shown}" for figure in figures),
            eta,
            f"{MARKS[each.verdict]} {words(f'verdict.{each.verdict}')}",
        ]
        cells = [Value("", text) for text in texts]
        cells[0].link = f"#position-{number}"
        rows[each.id if each.id not in rows else f"{each.id} (#{number})"] = cells
    keys = (
        "project.calculation",
        "name.quantity",
        "report.results",
        "name.utilisation",
        "column.status",
    )
    return Grid("", words("report.position"), [Value(words(key), "") for key in keys], rows)


def plans(positions: Sequence[Position], lang: str) -> Iterator[Figure]:
    for calculator in dict.fromkeys(each.calculator for each in positions if each.calculator):
        results = {p.id: p.result for p in positions if p.result and p.calculator is calculator}
        yield from calculator.draw_together(results, calculator.words(lang))


class Document:
    def __init__(self, project: Contents, words: Words, site: str | None) -> None:
        self._project, self._words, self._lang = project, words, words.lang
        name, author, checker = project.heading.values()
        self._heading = Heading(site, name, words("project.all"), author, checker)
        self._positions, self._site = project.positions, project.site
        calculated = [each for each in (self._site, *self._positions) if each and each.result]
        self._results = [
            (each, r) for each in calculated if each.result for r in each.result.chain()
        ]
        sources = (
            result.words(self._lang)(f"source.{step.quantity.source.key}")
            for _, result in self._results
            for step in result.working.steps
        )
        self._sources = list(dict.fromkeys(sources)) or ["–"]

    def _of_site(self, position: Position) -> list[Result]:
        """The pressure that a position took from the site."""
        origin = position.on_site and position.result and position.result.working.origins.get("qp")
        return [origin] if origin else []

    def _site_parts(self) -> list[Part]:
        """The site in full, and then its steps at each other height that a position needs."""
        site, lang = self._site, self._lang
        if site is None or site.result is None:
            return [Bullets([site.error(lang)])] if site else []
        heading = self._heading._replace(examples=site.examples)
        parts: list[Part] = report.body(site.result, lang, heading, sources=self._sources)[1:]
        pressures = {r.query(): r for each in self._positions for r in self._of_site(each)}
        others = [each for each in pressures.values() if each.inputs != site.result.inputs]
        for other in sorted(others, key=lambda each: each.inputs["height"]):
            notes = sections.notes(other, lang, [site.result])
            steps = sections.steps(other, lang, sources=self._sources)
            steps.title = self._words("project.at_height", height=other.inputs["height"])
            steps.parts = [*steps.parts, notes["warnings"], *notes["notes"].parts]
            parts.append(steps)
        return parts

    def _position_parts(self, position: Position) -> list[Part]:
        words, result = self._words, position.result
        if result is None:
            refused = Verdict("error", words("verdict.error"), [])
            return [refused, Section("warnings", "", [Bullets([position.error(self._lang)])])]
        heading, shown = self._heading._replace(examples=position.examples), self._of_site(position)
        return [
            *report.body(result, self._lang, heading, shown=shown, sources=self._sources),
            Imprint(words("project.online"), report.link_of(result, self._lang, heading.site)),
        ]

    def _closing(self) -> list[Part]:
        words, lang = self._words, self._lang
        conditions: dict[str, dict[str, None]] = {}
        for position, result in self._results:
            of_site = position is self._site or result in self._of_site(position)
            own = [note for note in result.notes_in(lang) if note.level == "condition"]
            inherited = {
                n for origin in result.working.origins.values() for n in origin.notes_in(lang)
            }
            for note in own:
                if note not in inherited:
                    where = words("project.site") if of_site else position.id
                    conditions.setdefault(note.text, {})[where] = None
        unchecked = [f"{text} ({', '.join(ids)})" for text, ids in conditions.items()]
        bases = dict.fromkeys(
            words("form.pair", label=own("title"), value=own("basis"))
            for own in (result.words(lang) for _, result in self._results)
        )
        numbered = [f"[{number}] {text}" for number, text in enumerate(self._sources, 1)]
        return [
            Section("conditions", words("report.conditions"), [Bullets(unchecked)]),
            Section("bases", words("tender.basis"), [Bullets(list(bases))]),
            Section("legend", words("project.sources"), [Bullets(numbered)]),
            sections.imprint(words),
        ]

    def _chapters(self) -> list[Section]:
        words, lang, positions = self._words, self._lang, self._positions
        changes = Bullets([each.text(words) for each in self._project.changes])
        overview: list[Part] = [
            Section("sheet", "", [summary(positions, words)]),
            Section("changes", words("project.changed"), [changes]),
            Figures(list(plans(positions, lang))),
        ]
        bill = materials.section(positions, words)
        contents: list[tuple[str, str, list[Part]]] = [
            ("site", words("project.site_and_pressure"), self._site_parts()),
            ("summary", words("summary.heading"), overview),
        ]
        for number, each in enumerate(positions, 1):
            title = " – ".join(
                filter(None, [f"{words('report.position')} {each.id}", each.title(lang)])
            )
            title += f" ({each.quantity} ×)" if each.quantity != 1 else ""
            contents.append((f"position-{number}", title, self._position_parts(each)))
        contents.append(("quantities", bill.title, [Section("quantities", "", bill.parts)]))
        contents.append(("closing", words("project.closing"), self._closing()))
        chapters = []
        for number, (anchor, title, parts) in enumerate((c for c in contents if c[2]), 1):
            running = " · ".join(filter(None, [self._heading.project, title]))
            chapters.append(
                Section("chapter", f"{number}\u2002{title}", parts, anchor=anchor, running=running)
            )
        return chapters

    def html(self) -> str:
        words, chapters, site = self._words, self._chapters(), self._site
        title = sections.title(words("project.title"), self._heading, words)
        title.running = " · ".join(filter(None, [self._heading.project, title.text]))
        parts: list[Part] = [title, verdict(self._project, self._positions, words)]
        parts += self._at_a_glance(site)
        contents = Bullets(
            [each.title for each in chapters], [f"#{each.anchor}" for each in chapters]
        )
        parts += [Section("contents", words("project.contents"), [contents]), *chapters]
        return report.framed(parts, words, "wb-project")

    def _at_a_glance(self, site: Position | None) -> list[Part]:
        words, lang, values = self._words, self._lang, []
        if site and site.result:
            values.append(Value(words("project.site"), inputs_in_words(site.result, lang)))
            values += governing(site, lang)
        checked = [
            (each.result.value(each.utilisation), each)
            for each in self._positions
            if each.result and each.utilisation
        ]
        if checked:
            _, worst = max(checked, key=lambda pair: pair[0])
            values.append(
                Value(
                    words("project.governing"), f"{governing(worst, lang)[-1].shown} ({worst.id})"
                )
            )
        return [Section("glance", "", [Values(values)])]
