"""The sections that a calculation has to offer. Each kind of report takes those that it needs."""

import time
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from shlex import quote
from typing import NamedTuple

from calc.core.check.outputs import OutputRows
from calc.core.check.sheet import Step
from calc.core.declaration import Figure, Placed
from calc.core.paths import flag
from calc.core.present.result import Result
from calc.core.remarks import PROMINENT
from calc.core.resolve.fields import Rows
from calc.core.texts import Words
from calc.core.version import VERSION
from calc.views import document, grids, symbols
from calc.views.citing import inputs_in_words, stated_inputs, without_names
from calc.views.document import Bullets, Grid, Heading, Part, Section, Value, Values
from calc.views.verdicts import verdict_of

_UNSTATED = {"assumed": "kind.assumed", "default": "report.default"}
IN_PRINT = ("table_prints", "table_gives", "table_is_blank")  # what a guideline's table says
_BESIDE = (*IN_PRINT, "guideline_basis")  # the remarks that stand with the verdict itself
_NOTES = {"listed": "listed", "notes": "info", "conditions": "condition"}


class Cuts(NamedTuple):
    """What a document of many calculations has elsewhere, or does without."""

    shown: Collection[Result] = ()  # origins that are worked elsewhere
    sources: Sequence[str] = ()  # numbered at its end
    names: Collection[str] = ()  # of inputs, results and steps that are left out
    in_brief: bool = False  # of the parts that another calculator has worked, only one is in full


_WHOLE = Cuts()


def title(text: str, heading: Heading, words: Words, code: str = "") -> document.Title:
    def pair(name: str, value: str) -> str:
        return words.pair(words(f"report.{name}"), value)

    details = [pair("project", heading.project), pair("position", heading.position)]
    details += [pair("day", time.strftime(words("report.date"))), pair("version", VERSION)]
    signers = [pair("prepared", heading.author), pair("checked", heading.checker)]
    running = " · ".join(filter(None, [heading.project, heading.position, text]))
    return document.Title(text, details, signers, running, code)


def imprint(words: Words, link: str = "") -> document.Imprint:
    date = time.strftime(words("report.date"))
    return document.Imprint(words("report.imprint", version=VERSION, date=date), link)


def figure(result: Result, name: str, lang: str) -> Value:
    shown = "" if result.value(name) is None else result.shown(name, lang)
    return Value(result.words(lang).term(name), shown)


def verdict(result: Result, lang: str) -> document.Verdict:
    """The verdict with the utilisation of each part that fails, the main results, and one line."""
    whole = verdict_of(result, lang, with_utilisation=True)
    whole.figures = [figure(result, name, lang) for name in result.main]
    lines = [each.text(result.words(lang)) for each in result.remarks if each.code in _BESIDE]
    whole.beside = " ".join(lines[-1:])
    return whole


def replies(result: Result, lang: str) -> Section:
    """For a terminal: the flags that answer each question."""
    lines = []
    for each in result.asked:
        for key, inputs in result.replies(each).items():
            flags = " ".join(f"{flag(name)} {quote(text)}" for name, text in inputs.items())
            lines.append(Value(flags, f"{each.text(lang)} {each.label(key, lang)}"))
    return Section("replies", result.words(lang)("report.replies"), [Values(lines)])


def notes(result: Result, lang: str, *, names: bool = False) -> dict[str, Section]:
    """The sections `warnings`, `listed`, `notes` and `conditions`.

    A terminal also shows the inputs' `names`.
    """
    words = result.words(lang)
    all_notes = [each for each in result.notes_in(lang) if each.code not in _BESIDE]

    def of(*levels: str) -> list[Part]:
        texts = [note.text for level in levels for note in all_notes if note.level == level]
        return [Bullets(texts if names else [without_names(t, result.job.fields) for t in texts])]

    return {
        "warnings": Section("warnings", "", of(*PROMINENT)),
        **{name: Section(name, words(f"report.{name}"), of(_NOTES[name])) for name in _NOTES},
    }


def inputs(result: Result, lang: str, cuts: Cuts = _WHOLE) -> Section:
    words, values = result.words(lang), []
    for name, label, shown, symbol, how in stated_inputs(result, lang, lists=False):
        if name not in cuts.names:
            remark = _UNSTATED.get(how)
            values.append(Value(label, shown, symbol, words(remark) if remark else ""))
    return Section("inputs", words("report.inputs"), [Values(values)], paper=True)


def input_rows(result: Result, lang: str) -> Section:
    job, lists = result.job, []
    for name, item in job.fields.items():
        is_covered = name in result.calculator.covered
        if isinstance(item, Rows) and getattr(job, name) is not None and not is_covered:
            lists.append(grids.of_input(result, item, lang))
    return Section("given", "", lists, paper=True)


def origins(result: Result, lang: str, heading: Heading | None) -> list[Part]:
    """The calculations that inputs came from, and those that theirs came from."""
    words = result.words(lang)
    parts: list[Part] = []
    for name, origin in result.origins.items():
        lead = words("report.origin", label=words.label(name))
        link = origin.link(lang, heading.site) if heading else ""
        details = inputs_in_words(origin, lang)
        parts.append(document.Reference(lead, origin.words(lang)("title"), link, details))
        parts += origins(origin, lang, heading)
    return parts


def results(result: Result, lang: str, cuts: Cuts = _WHOLE) -> Section:
    words = result.words(lang)
    groups: dict[str, list[Value]] = {}
    for name, output in result.outputs.items():
        value = result.value(name)
        is_counted = isinstance(value, list) and name in result.calculator.files
        if (isinstance(value, list) and not is_counted) or name in cuts.names:
            continue
        entry = replace(figure(result, name, lang), symbol=output.symbol, result=name)
        entry.raw = grids.raw([vars(row) for row in value] if is_counted else value)
        if is_counted:
            entry.shown = str(len(value))
        elif name in result.withheld:
            entry.shown = ""
        elif value is not None:
            entry.kind, entry.remark = result.kind_of(name), _hint(result, name, words)
        groups.setdefault(output.group and words(f"group.{output.group}"), []).append(entry)
    parts = [Values(values, caption) for caption, values in groups.items()]
    return Section("results", words("report.results"), parts)


def compared(result: Result, lang: str) -> Section:
    """On paper, a calculator's small table stands in place of its list of results."""
    words, parts = result.words(lang), []
    if table := result.calculator.on_page.compares(result, words):
        (corner, *heads), *rows = table
        cells = {label: [Value("", text) for text in texts] for label, *texts in rows}
        parts.append(Grid("", corner, [Value(text, "") for text in heads], cells))
    return Section("maxima", words("report.maxima"), parts, paper=True)


def _hint(result: Result, name: str, words: Words) -> str:
    if name in result.hints:
        return result.hints[name](words)
    return words(f"hint.{name}") if f"hint.{name}" in words else ""


def result_rows(result: Result, lang: str) -> Section:
    lists = [each for each in result.outputs.values() if isinstance(each, OutputRows)]
    lists = [each for each in lists if result.value(each.name) and not each.is_a_file]
    tables = [grids.of_result(result, each, lang) for each in lists]
    return Section("lists", result.words(lang)("rows.results"), tables)


def order(result: Result, lang: str) -> Section:
    words, installer = result.words(lang), result.calculator.for_installer
    lines = installer.order(result, words) if installer and installer.order else ()
    return document.bulleted("order", words("report.order"), lines)


def plans(positions: Sequence[Placed], lang: str) -> list[Figure]:
    """The setting-out plans of positions of one calculator, if that has any."""
    calculator = positions[0].result.calculator
    installer = calculator.for_installer
    return [*installer.plans(positions, calculator.words(lang))] if installer else []


def on_its_own_sheet(plan: Figure, *warnings: str) -> Section:
    parts: list[Part] = [document.bulleted("warnings", "", warnings), document.Figures([plan])]
    return Section("plan", plan.title, parts)


def worked(of: Mapping[Result, Sequence[Step]], words: Words, cuts: Cuts) -> list[Part]:
    """These steps of each calculation, and what their symbols stand for."""
    pairs = [
        (step, result)
        for result, steps in of.items()
        for step in steps
        if not (step.quantity.name in cuts.names and step.quantity.name in result.outputs)
    ]
    return [document.Steps(pairs, cuts.sources), symbols.legend(of, words)] if pairs else []


def lists_for_reading(result: Result, lang: str, lead: str = "") -> list[Part]:
    """Its lists of results, where they are not those of the page."""
    found = (each for each in result_rows(result, lang).parts if isinstance(each, Grid))
    words = result.words(lang)
    return [
        grids.for_reading(each, words.pair(lead, each.caption) if lead else each.caption)
        for each in found
    ]


def steps(result: Result, lang: str, cuts: Cuts = _WHOLE) -> Section:
    """Repeated steps are worked in full for the governing row, and tabulated for all."""
    words, chain = result.words(lang), [each for each in result.chain() if each not in cuts.shown]
    lists = [
        (each, name)
        for each in chain
        for name in each.governing
        if name not in each.calculator.covered
    ]
    tables = [table for each, name in lists for table in grids.of_steps(each, name, lang)]
    parts = worked({each: each.steps_in_full() for each in chain}, words, cuts)
    parts += [each for each in tables if not (len(each.rows) == 1 and min(each.rows).isdigit())]
    most_loaded = max(
        result.annexes.values(), key=lambda each: each.highest_utilisation, default=None
    )
    for row, annex in result.annexes.items():
        own = lists_for_reading(annex, lang)
        if annex is most_loaded or not cuts.in_brief:
            own += steps(annex, lang, cuts).parts
        parts.append(Section("annex", result.title_of(row, lang), own))
    return Section("steps", words("report.steps"), parts)
