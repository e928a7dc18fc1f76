"""Where a document's figures come from. All that is doubtful about that stands here, once."""

from collections.abc import Iterator, Sequence

from calc.core.check.formula import Formula
from calc.core.check.sheet import Step
from calc.core.present.result import Result
from calc.core.texts import Words, first_few
from calc.project.document.working import left_out, with_its_parts
from calc.project.positions import Position
from calc.views.document import Grid, Part, Section, Value, bulleted
from calc.views.steps import shown_amount

_MOST_VALUES = 3
_BOX = "☐"


class Sources:
    """Those that an engineer should confirm have the first numbers."""

    def __init__(self, calculated: Sequence[Position], words: Words) -> None:
        self._words, lang = words, words.lang
        self._results = [each.calculated for each in calculated]
        self._doubtful: dict[str, dict[str, None]] = {}
        others: dict[str, None] = {}
        for step, result in (pair for each in calculated for pair in _steps(each)):
            source = step.quantity.source
            text = result.words(lang)(f"source.{source.key}")
            if source.needs_confirming:
                self._doubtful.setdefault(text, {})[_value(step, result, lang)] = None
            else:
                others[text] = None
        self.numbered = list(dict.fromkeys([*self._doubtful, *others])) or ["–"]

    def parts(self) -> list[Part]:
        words = self._words
        numbered = [f"[{number}] {text}" for number, text in enumerate(self.numbered, 1)]
        return [
            Section("confirm", words("project.confirm"), self._to_confirm(numbered)),
            bulleted("legend", words("project.sources"), numbered[len(self._doubtful) :]),
        ]

    def _to_confirm(self, numbered: Sequence[str]) -> list[Part]:
        words, lang = self._words, self._words.lang
        rows = {note.text: "" for each in self._results for note in each.notes_in(lang, "doubt")}
        for text, values in zip(numbered, self._doubtful.values(), strict=False):
            rows[text] = words.listing(first_few([*values], _MOST_VALUES))
        cells = {text: [Value("", values or " "), Value("", _BOX)] for text, values in rows.items()}
        heads = [Value(words("project.confirm_values"), ""), Value("", "")]
        return [Grid("", words("project.confirm_what"), heads, cells)] if rows else []


def _steps(position: Position) -> Iterator[tuple[Step, Result]]:
    names = left_out(position)
    for result in with_its_parts(position.calculated):
        yield from ((step, result) for step in result.worked if step.quantity.name not in names)


def _value(step: Step, result: Result, lang: str) -> str:
    """A formula by its name, and a value from a table with its figure."""
    quantity, term = step.quantity, result.words(lang).term(step.quantity.name)
    if isinstance(quantity, Formula) or quantity.source.kind == "derived":
        return term
    return f"{term} {shown_amount(step, result, lang)}"
