"""Working a site or a position through. The site is worked once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calc.core.check.sheet import Step, further_steps
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.project import outline
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.views import report, sections
from calc.views.citing import inputs_in_words, without_names
from calc.views.comparing import side_by_side
from calc.views.document import (
    Figures,
    Grid,
    Heading,
    Part,
    QrCode,
    Reference,
    Section,
    Value,
    bulleted,
)
from calc.views.sections import Cuts
from calc.views.steps import shown_amount


def with_its_parts(result: Result) -> Iterator[Result]:
    """All calculations that have steps of this one."""
    yield from result.chain()
    yield from result.annexes.values()


def left_out(position: Position) -> set[str]:
    """Comparisons stay out, and so do suggestions for a job that has passed."""
    has_passed, outputs = position.verdict == "passes", position.calculated.outputs
    return {
        n for n, each in outputs.items() if each.compares or (each.is_suggestion and has_passed)
    }


def _but_for_height(pressure: Result) -> object:
    return pressure.calculator, vars(pressure.job) | {"height": None}


class Writer:
    def __init__(
        self,
        project: Contents,
        heading: Heading,
        words: Words,
        sources: Sequence[str],
        in_brief: bool,
    ) -> None:
        self._heading, self._words, self._lang = heading, words, words.lang
        self._site, self._cuts = project.site, Cuts(sources=sources, in_brief=in_brief)
        pressures = (self._of_site(each) for each in project.positions if each.result)
        self._by_height = {each.inputs["height"]: each for each in pressures if each}

    def _of_site(self, position: Position) -> Result | None:
        """Its pressure, if that is the site's at some height."""
        pressure = position.calculated.site
        return pressure if pressure and self._is_the_sites(pressure) else None

    def _is_the_sites(self, result: Result) -> bool:
        if self._site is None or self._site.result is None:
            return False
        return _but_for_height(result) == _but_for_height(self._site.calculated)

    def cuts(self, position: Position) -> Cuts:
        names, pressure = left_out(position), self._of_site(position)
        if pressure:
            names |= {*position.calculated.job.site_inputs}
        return self._cuts._replace(shown=[pressure] if pressure else [], names=names)

    def notes(self, position: Position) -> list[str]:
        """Those about the job itself. Doubts, conditions and the site's stand elsewhere."""
        result, lang = position.calculated, self._lang
        said = {note for each in self.cuts(position).shown for note in each.notes_in(lang)}
        return [
            without_names(note.text, result.job.fields)
            for note in result.notes_in(lang, "info")
            if note not in said and not note.code.startswith("unanswered")
        ]

    def site(self) -> list[Part]:
        """In full at the building's height, and as a table at any other that a position needs."""
        site, words = self._site, self._words
        if site is None or site.result is None:
            return [bulleted("warnings", "", [site.error(self._lang)])] if site else []
        at_heights = {site.calculated.inputs["height"]: site.calculated} | self._by_height
        named = {words.amount(height, "m"): at_heights[height] for height in sorted(at_heights)}
        steps = {name: self._step_values(each) for name, each in named.items()}
        others = side_by_side("", site.calculated.words(self._lang).term("height"), steps)
        others += self.further_steps(site.calculated, named)
        return [
            bulleted("warnings", "", site.problems(self._lang)),
            *self._working(site),
            Section("steps", words("project.other_heights"), others),
        ]

    def _step_values(self, result: Result) -> dict[str, Value]:
        words = result.words(self._lang)
        return {
            step.quantity.symbol: Value(
                words.term(step.quantity.name),
                shown_amount(step, result, self._lang),
                step.quantity.symbol,
            )
            for step in result.worked
        }

    def position(self, position: Position, *, warn: bool = True) -> list[Part]:
        words, lang, result = self._words, self._lang, position.result
        assert result
        headline = replace(position.headline(words), figures=outline.governing(position, lang))
        online = QrCode(words("project.online"), report.link_of(result, lang, self._heading.site))
        return [
            Section("outcome", "", [headline], paper=True),
            bulleted("warnings", "", position.problems(lang) if warn else []),
            *self._origins(position),
            *self._working(position, online),
        ]

    def _origins(self, position: Position) -> Iterator[Part]:
        result, lang, of_site = position.calculated, self._lang, self._of_site(position)
        for name, origin in result.origins.items():
            own = result.words(lang)
            lead = own("report.origin", label=own.term(name))
            if of_site and origin is of_site:
                height = own.amount(origin.inputs["height"], "m")
                yield Reference(lead, self._words("project.site_and_pressure"), "#site", height)
            else:
                yield Reference(
                    lead, origin.words(lang)("title"), "", inputs_in_words(origin, lang)
                )

    def _working(self, position: Position, *beside: Part) -> list[Part]:
        result, lang, cuts = position.calculated, self._lang, self.cuts(position)
        inputs = sections.inputs(result, lang, cuts=cuts)
        lists = sections.input_rows(result, lang).parts
        narrow = [each for each in lists if isinstance(each, Grid) and len(each.columns) == 1]
        inputs.parts = [*inputs.parts, *narrow, *beside]
        return [
            Section("overview", "", [inputs, sections.results(result, lang, cuts)]),
            *(each for each in lists if each not in narrow),
            Figures([each for each in result.drawings(lang) if not each.is_extra]),
            *sections.lists_for_reading(result, lang),
            bulleted("notes", self._words("report.notes"), self.notes(position)),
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
            cuts = self._cuts._replace(
                names=[n for n, o in other.outputs.items() if o.compares or o.is_suggestion]
            )
            parts.append(Section("annex", name, sections.worked(found, self._words, cuts)))
        return parts
