"""Working a site or a position through. The site is worked once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calc.core.check.sheet import Step, further_steps
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.project import outline
from calc.project.positions import Position
from calc.views import report, sections
from calc.views.citing import inputs_in_words, without_names
from calc.views.comparing import side_by_side
from calc.views.document import Figures, Grid, Part, QrCode, Reference, Section, Value, bulleted
from calc.views.sections import Cuts
from calc.views.steps import shown_amount


def with_its_parts(result: Result) -> Iterator[Result]:
    """All calculations that have steps of this one."""
    yield from result.chain()
    yield from result.annexes.values()


def left_out(result: Result) -> set[str]:
    """Comparisons stay out, and so do suggestions for a job that has passed."""
    has_passed, outputs = result.verdict == "passes", result.outputs.items()
    return {n for n, each in outputs if each.compares or (each.is_suggestion and has_passed)}


def _but_for_height(pressure: Result) -> object:
    return pressure.calculator, vars(pressure.job) | {"height": None}


def _step_values(result: Result, lang: str) -> Iterator[tuple[str, Value]]:
    for step in result.worked:
        term, symbol = result.words(lang).term(step.quantity.name), step.quantity.symbol
        yield symbol, Value(term, shown_amount(step, result, lang), symbol)


@dataclass
class Writer:
    site: Position | None
    address: str | None  # that links lead to
    words: Words
    common: Cuts  # what the document cuts from every calculation

    def _is_the_sites(self, pressure: Result) -> bool:
        """At whatever height."""
        own = self.site.result if self.site else None
        return own is not None and _but_for_height(pressure) == _but_for_height(own)

    def cuts(self, position: Position) -> Cuts:
        """A pressure that is the site's is `shown` there."""
        result, names = position.calculated, left_out(position.calculated)
        if result.site and self._is_the_sites(result.site):
            names.update(result.job.site_inputs)
            return self.common._replace(shown=[result.site], names=names)
        return self.common._replace(names=names)

    def notes(self, position: Position) -> list[str]:
        """Those about the job itself. Doubts, conditions and the site's stand elsewhere."""
        result, lang = position.calculated, self.words.lang
        said = {note for each in self.cuts(position).shown for note in each.notes_in(lang)}
        return [
            without_names(note.text, result.job.fields)
            for note in result.notes_in(lang, "info")
            if note not in said and not note.code.startswith("unanswered")
        ]

    def the_site(self, positions: Sequence[Position]) -> list[Part]:
        """In full at the building's height, and as a table at any other that a position needs."""
        site, words, lang = self.site, self.words, self.words.lang
        if site is None or site.result is None:
            return [bulleted("warnings", "", [site.error(lang)])] if site else []
        used = (pressure for each in positions if each.result for pressure in self.cuts(each).shown)
        at_heights = {each.inputs["height"]: each for each in (site.result, *used)}
        named = {words.amount(height, "m"): at_heights[height] for height in sorted(at_heights)}
        steps = {name: dict(_step_values(each, lang)) for name, each in named.items()}
        others = side_by_side("", site.result.words(lang).term("height"), steps)
        others += self.further_steps(site.result, named)
        return [
            bulleted("warnings", "", site.problems(lang)),
            *self._working(site),
            Section("steps", words("project.other_heights"), others),
        ]

    def position(self, position: Position, *, warn: bool = True) -> list[Part]:
        words, lang, result = self.words, self.words.lang, position.calculated
        headline = replace(position.headline(words), figures=outline.governing(position, lang))
        online = QrCode(words("project.online"), report.link_of(result, lang, self.address))
        return [
            Section("outcome", "", [headline], paper=True),
            bulleted("warnings", "", position.problems(lang) if warn else []),
            *self._origins(result),
            *self._working(position, online),
        ]

    def _origins(self, result: Result) -> Iterator[Part]:
        lang, own = self.words.lang, result.words(self.words.lang)
        for name, origin in result.origins.items():
            lead, title = own("report.origin", label=own.term(name)), origin.words(lang)("title")
            if name == "qp" and self._is_the_sites(origin):
                height = own.amount(origin.inputs["height"], "m")
                yield Reference(lead, self.words("project.site_and_pressure"), "#site", height)
            else:
                yield Reference(lead, title, "", inputs_in_words(origin, lang))

    def _working(self, position: Position, *beside: Part) -> list[Part]:
        result, lang, cuts = position.calculated, self.words.lang, self.cuts(position)
        inputs = sections.inputs(result, lang, cuts=cuts)
        lists = sections.input_rows(result, lang).parts
        narrow = [each for each in lists if isinstance(each, Grid) and len(each.columns) == 1]
        inputs.parts = [*inputs.parts, *narrow, *beside]
        return [
            Section("overview", "", [inputs, sections.results(result, lang, cuts)]),
            *(each for each in lists if each not in narrow),
            Figures([each for each in result.drawings(lang) if not each.is_extra]),
            *sections.lists_for_reading(result, lang),
            bulleted("notes", self.words("report.notes"), self.notes(position)),
            sections.steps(result, lang, cuts),
        ]

    def further_steps(self, worked: Result, others: Mapping[str, Result]) -> list[Part]:
        """Each formula that only the `others` have, once, under the name of one that has it."""
        known = [step for each in with_its_parts(worked) for step in each.worked]
        parts: list[Part] = []
        for name, other in others.items():
            found: dict[Result, list[Step]] = {}
            for each in with_its_parts(other):
                if each is other or not self._is_the_sites(each):
                    found[each] = further_steps(known, each.worked)
                    known += found[each]
            cuts = self.common._replace(names=left_out(other))
            parts.append(Section("annex", name, sections.worked(found, self.words, cuts)))
        return parts
