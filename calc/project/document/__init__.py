"""The calculation document. What many positions share stands in it once."""

from collections.abc import Sequence
from itertools import groupby

from calc.core.texts import Words
from calc.project import materials, outline
from calc.project.contents import Contents
from calc.project.document import cover, likes
from calc.project.document.sources import sources
from calc.project.document.working import Writer
from calc.views import report, sections
from calc.views.document import Bullets, Heading, Part, Section, Title, bulleted

_SHARES_WITH = {"site": "summary", "quantities": "closing"}


def html(project: Contents, words: Words, site: str | None, *, full: bool = False) -> str:
    """Like positions share a chapter, which works the governing one. In `full`, each has one,
    and each wall has its setting-out plan."""
    name, author, checker = project.heading.values()
    heading = Heading(site, name, words("project.all"), author, checker)
    chapters = _chapters(project, words, heading, full)
    title = sections.title(words("project.title"), heading, words)
    title.running = " · ".join(filter(None, [name, title.text]))
    contents = Bullets([each.title for each in chapters], [f"#{each.anchor}" for each in chapters])
    parts: list[Part] = [title, *cover.parts(project, words)]
    parts += [Section("contents", words("project.contents"), [contents]), *chapters]
    return report.framed(parts, words, "wb-project")


def plans(project: Contents, words: Words) -> str:
    """Only the setting-out plans, each on a sheet of its own."""
    name = project.heading["project"]
    sheets = outline.setting_out(project.positions, words)
    return report.framed([Title(name, [], [], name), *sheets], words, "wb-only-plans")


def _chapters(project: Contents, words: Words, heading: Heading, full: bool) -> list[Section]:
    lang, positions, site = words.lang, project.positions, project.site
    kinds = likes.by_kind(positions)
    groups = [[each] for each in positions if each.result] if full else kinds
    anchors = {each.id: f"position-{n}" for n, group in enumerate(groups, 1) for each in group}
    numbered, closing = sources([e.result for e in (site, *positions) if e and e.result], words)
    cuts = sections.Cuts(sources=numbered, in_brief=not full)
    writer = Writer(site, heading.site, words, cuts)
    refused = [words.pair(each.id, each.error(lang)) for each in positions if each.cause]
    overview: list[Part] = [
        Section("sheet", "", [g for each in kinds for g in likes.summary(each, anchors, words)]),
        bulleted("warnings", words("verdict.error"), refused),
        outline.changes(project, words),
        *outline.plans(positions, lang),
    ]
    contents: list[tuple[str, str, list[Part]]] = [
        ("summary", words("summary.heading"), overview),
        ("site", words("project.site_and_pressure"), writer.the_site(positions)),
        *((anchors[g[0].id], likes.title(g, words), likes.parts(g, writer)) for g in groups),
    ]
    for number, plan in enumerate(outline.setting_out(positions, words) if full else (), 1):
        contents.append((f"plan-{number}", plan.title, [Section("plan", "", plan.parts)]))
    if materials.lines(positions):
        bill = materials.section(positions, words)
        contents.append(("quantities", bill.title, [Section("quantities", "", bill.parts)]))
    contents.append(("closing", words("project.closing"), [*closing, sections.imprint(words)]))
    return _numbered([each for each in contents if each[2]], heading.project)


def _numbered(contents: Sequence[tuple[str, str, list[Part]]], project: str) -> list[Section]:
    """A chapter begins a page, unless it shares one. The running head names all that are on it."""
    titles = {anchor: f"{n}\u2002{title}" for n, (anchor, title, _) in enumerate(contents, 1)}
    chapters = []
    for page, together in groupby(contents, key=lambda each: _SHARES_WITH.get(each[0]) or each[0]):
        own = [
            Section("chapter", titles[a], parts, anchor=a, page=page) for a, _, parts in together
        ]
        own[0].running = " · ".join(filter(None, [*(each.title for each in own), project]))
        chapters += own
    return chapters
