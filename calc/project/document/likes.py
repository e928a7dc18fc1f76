"""Like positions: one table, with the governing one worked in full."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from calc.core.present.result import Result
from calc.core.resolve.fields import Rows
from calc.core.texts import Words
from calc.project import outline
from calc.project.document.working import Writer
from calc.project.positions import Position
from calc.views import sections
from calc.views.citing import marked_if_assumed, stated_inputs
from calc.views.comparing import side_by_side
from calc.views.document import Grid, Part, Section, Value, bulleted
from calc.views.html import marked

Group = Sequence[Position]


def by_kind(positions: Group) -> list[list[Position]]:
    kinds: dict[object, list[Position]] = {}
    for each in positions:
        if each.result:
            kinds.setdefault((each.calculator, each.kind), []).append(each)
    return list(kinds.values())


def governing(group: Group) -> Position:
    """The one with the highest utilisation or, where none was checked, with the largest result."""

    def weight(position: Position) -> tuple[float, float]:
        result = position.calculated
        values = map(result.value, result.calculator.main)
        last = [0.0, *(abs(each) for each in values if isinstance(each, float))][-1]
        return result.value(position.utilisation) if position.utilisation else 0, last

    return max(group, key=weight)


def title(group: Group, words: Words) -> str:
    first, lang = group[0], words.lang
    if len(group) > 1:
        return first.title(lang, several=True)
    what = " ".join(filter(None, [first.title(lang), first.size(lang)]))
    count = f" ({first.quantity} ×)" if first.quantity != 1 else ""
    return f"{words('report.position')} {first.id} – {what}{count}"


def summary(group: Group, anchors: Mapping[str, str], words: Words) -> list[Grid]:
    """A table for each status, the worst first."""
    by_status: dict[str, list[Position]] = {}
    for each in sorted(group, key=lambda each: outline.VERDICTS.index(each.verdict)):
        by_status.setdefault(marked(each.headline(words)), []).append(each)
    return [_table(some, status, anchors, words) for status, some in by_status.items()]


def _table(group: Group, status: str, anchors: Mapping[str, str], words: Words) -> Grid:
    """Positions with the same figures share a row."""
    main = dict.fromkeys(name for each in group for name in each.calculated.main)
    alike: dict[tuple[object, ...], tuple[dict[str, str], list[Position]]] = {}
    for each in group:
        row = dict(_in_brief(each, main, words))
        alike.setdefault((anchors[each.id], *row.values()), (row, []))[1].append(each)
    caption = words.pair(group[0].title(words.lang, several=len(group) > 1), status)
    rows = [row for row, _ in alike.values()]
    labels = [label for label in rows[0] if any(row[label] for row in rows)]
    cells = {
        outline.named(some): [
            Value("", str(sum(each.quantity for each in some)), link=f"#{anchors[some[0].id]}"),
            *(Value("", row[label]) for label in labels),
        ]
        for row, some in alike.values()
    }
    heads = [Value(each, "") for each in (words("name.quantity"), *labels)]
    return Grid(caption, words("report.position"), heads, cells)


def _in_brief(position: Position, names: Iterable[str], words: Words) -> Iterator[tuple[str, str]]:
    lang, result = words.lang, position.calculated
    yield words("project.size"), position.size(lang)
    for name in (each for each in names if not each.endswith("utilisation")):
        figure = sections.figure(result, name, lang)
        yield figure.label, figure.shown
    eta = result.shown(position.utilisation, lang) if position.utilisation else ""
    yield words("name.utilisation"), eta


def parts(group: Group, writer: Writer) -> list[Part]:
    if len(group) == 1:
        return writer.position(group[0])
    words, worked = writer.words, governing(group)
    lang, corner = words.lang, words("report.position")
    others = [each for each in group if each is not worked]
    inputs = {each.id: _inputs(each.calculated, lang) for each in group}
    results = {each.id: _results(each, writer, lang) for each in group}
    said = {*writer.notes(worked)}
    remarks = outline.gathered(group, lambda each: (t for t in writer.notes(each) if t not in said))
    heading = words("project.worked", position=title([worked], words))
    further = writer.further_steps(worked.calculated, {each.id: each.calculated for each in others})
    return [
        bulleted("warnings", "", outline.gathered(group, lambda each: each.problems(lang))),
        Section("likes", "", side_by_side(words("project.like_inputs"), corner, inputs)),
        Section("likes", "", side_by_side(words("project.like_results"), corner, results)),
        *_lists(others, lang),
        bulleted("notes", words("report.notes"), remarks),
        Section("governing", heading, writer.position(worked, warn=False)),
        Section("steps", words("project.further_steps"), further),
    ]


def _inputs(result: Result, lang: str) -> dict[str, Value]:
    """With those of the calculations that its inputs came from, such as another site's.

    A list's label names its columns, so lists with other columns stand apart.
    """
    lists = {name for name, item in result.calculator.fields.items() if isinstance(item, Rows)}
    values = {
        f"{each.name} {each.label}" if each.name in lists else each.name: Value(
            each.label, marked_if_assumed(each, result.words(lang)), each.symbol
        )
        for each in stated_inputs(result, lang)
        if each.name not in result.calculator.covered
    }
    for name, origin in result.origins.items():
        if origin is not result.site:
            values |= {f"{name}.{n}": value for n, value in _inputs(origin, lang).items()}
    return values


def _results(position: Position, writer: Writer, lang: str) -> dict[str, Value]:
    result, left_out = position.calculated, writer.cuts(position).names
    return {
        name: Value(result.words(lang).term(name), result.shown(name, lang), output.symbol)
        for name, output in result.calculator.figures.items()
        if result.value(name) is not None and name not in (*left_out, *result.withheld)
    }


def _lists(others: Group, lang: str) -> list[Part]:
    """Forces for a supplier stand in lists. Positions with the same inputs share theirs."""
    same: dict[str, list[Position]] = {}
    for each in others:
        same.setdefault(each.calculated.query(), []).append(each)
    named = {outline.named(group): group[0].calculated for group in same.values()}
    return [g for ids, each in named.items() for g in sections.lists_for_reading(each, lang, ids)]
