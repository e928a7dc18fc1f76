"""The sections that a calculation has to offer. Each kind of report takes those that it needs."""

import time
from collections.abc import Collection, Sequence

from calc.core.fields import Rows
from calc.core.outputs import OutputRows
from calc.core.result import Result
from calc.core.sheet import PROMINENT
from calc.core.texts import Words
from calc.core.version import VERSION
from calc.views import document, grids
from calc.views.citing import inputs_in_words, stated_inputs, without_names
from calc.views.document import Bullets, Heading, Part, Section, Value, Values

_NOTES = {"listed": "listed", "notes": "info", "conditions": "condition"}


def title(text: str, heading: Heading, words: Words, code: str = "") -> document.Title:
    def pair(name: str, value: str) -> str:
        return words("form.pair", label=words(f"report.{name}"), value=value)

    details = [pair("project", heading.project), pair("position", heading.position)]
    details += [pair("day", time.strftime(words("report.date"))), pair("version", VERSION)]
    signers = [pair("prepared", heading.author), pair("checked", heading.checker)]
    running = " · ".join(filter(None, [heading.project, heading.position, text]))
    return document.Title(text, details, signers, running, code)


def imprint(words: Words, link: str = "") -> document.Imprint:
    date = time.strftime(words("report.date"))
    return document.Imprint(words("report.imprint", version=VERSION, date=date), link)


def main_results(result: Result) -> list[str]:
    return [name for name in result.working.calculator.main if getattr(result, name) is not None]


def verdict(result: Result, lang: str, examples: Collection[str] = ()) -> document.Verdict:
    """The verdict and the main results."""
    words = result.words(lang)
    figures = [Value(words(f"name.{n}"), result.shown(n, lang)) for n in main_results(result)]
    text = words(f"verdict.{result.verdict}")
    text = words("report.with_examples", verdict=text) if examples else text
    return document.Verdict(result.verdict, text, figures)


def notes(
    result: Result, lang: str, shown: Collection[Result] = (), *, names: bool = False
) -> dict[str, Section]:
    """The sections `warnings`, `listed`, `notes` and `conditions`.

    Of the origins that are `shown` elsewhere, only the warnings are repeated. A terminal also
    shows the inputs' `names`.
    """
    words, said = result.words(lang), {note for each in shown for note in each.notes_in(lang)}
    all_notes = [n for n in result.notes_in(lang) if n not in said or n.level in PROMINENT]

    def worded(text: str) -> str:
        return text if names else without_names(text, result.working.job.fields)

    def of(*levels: str) -> list[Part]:
        return [
            Bullets([worded(n.text) for level in levels for n in all_notes if n.level == level])
        ]

    return {
        "warnings": Section("warnings", "", of(*PROMINENT)),
        **{name: Section(name, words(f"report.{name}"), of(_NOTES[name])) for name in _NOTES},
    }


def inputs(result: Result, lang: str, examples: Collection[str] = ()) -> Section:
    words, working = result.words(lang), result.working
    values = []
    for name, shown in stated_inputs(result, lang):
        item = working.job.fields[name]
        if isinstance(item, Rows):
            continue
        preset = name not in working.given or getattr(working.job, name) == item.default
        remark = words("report.default") if preset else ""
        remark = words("report.example") if name in examples else remark
        values.append(Value(words(f"name.{name}"), shown, item.symbol, remark))
    return Section("inputs", words("report.inputs"), [Values(values)], paper=True)


def input_rows(result: Result, lang: str, examples: Collection[str] = ()) -> Section:
    job, lists = result.working.job, []
    for name, item in job.fields.items():
        if isinstance(item, Rows) and getattr(job, name) is not None:
            lists.append(grids.of_input(result, item, lang))
            lists[-1].caption += f" ({result.words(lang)('report.example')})" * (name in examples)
    return Section("given", "", lists, paper=True)


def origins(result: Result, lang: str, heading: Heading | None) -> list[Part]:
    """The calculations that inputs came from, and those that theirs came from."""
    words = result.words(lang)
    parts: list[Part] = []
    for name, origin in result.working.origins.items():
        lead = words("report.origin", label=words(f"name.{name}"))
        link = origin.link(lang, heading.site) if heading else ""
        details = inputs_in_words(origin, lang)
        parts.append(document.Reference(lead, origin.words(lang)("title"), link, details))
        parts += origins(origin, lang, heading)
    return parts


def results(result: Result, lang: str) -> Section:
    words = result.words(lang)
    groups: dict[str, list[Value]] = {}
    for name, output in result.outputs.items():
        value = result.value(name)
        if isinstance(value, list):
            continue
        entry = Value(words(f"name.{name}"), "", output.symbol, result=name, raw=grids.raw(value))
        if value is not None:
            entry.shown, entry.kind = result.shown(name, lang), result.kind_of(name)
            entry.remark = words(f"hint.{name}") if f"hint.{name}" in words else ""
        groups.setdefault(output.group and words(f"group.{output.group}"), []).append(entry)
    parts = [Values(values, caption) for caption, values in groups.items()]
    return Section("results", words("report.results"), parts)


def result_rows(result: Result, lang: str) -> Section:
    lists = [
        grids.of_result(result, output, lang)
        for name, output in result.outputs.items()
        if isinstance(output, OutputRows) and result.value(name) is not None
    ]
    return Section("lists", result.words(lang)("rows.results"), lists)


def drawings(result: Result, lang: str) -> document.Figures:
    return document.Figures(result.drawings(lang))


def steps(
    result: Result, lang: str, shown: Collection[Result] = (), sources: Sequence[str] = ()
) -> Section:
    """Repeated steps are worked in full for the governing row, and tabulated for all."""
    chain = [each for each in result.chain() if each not in shown]
    worked = [
        (step, each.words(lang))
        for each in chain
        for step in filter(each.working.in_full, each.working.steps)
    ]
    lists = [(each, name) for each in chain for name in each.working.sheet.governing]
    tables = [table for each, name in lists for table in grids.of_steps(each, name, lang)]
    parts: list[Part] = [document.Steps(worked, sources), *(t for t in tables if len(t.rows) > 1)]
    return Section("steps", result.words(lang)("report.steps"), parts)
