"""Where a document's figures come from. All that is doubtful about that stands here, once."""

from collections.abc import Iterator, Sequence

from calc.core.check.formula import Formula
from calc.core.check.sheet import Step
from calc.core.texts import Words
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
        self._results = [each.worst for each in calculated]
        self._doubtful: dict[str, dict[str, None]] = {}
        others: dict[str, None] = {}
        for step, own in (pair for each in calculated for pair in _steps(each, lang)):
            source, text = step.quantity.source, own(f"source.{step.quantity.source.key}")
            if source.needs_confirming:
                self._doubtful.setdefault(text, {})[_value(step, own)] = None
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
        doubts = (
            remark.text(part.words(lang))
            for each in self._results
            for part in each.chain()
            for remark in part.working.sheet.remarks
            if remark.topic == "doubt"
        )
        rows = dict.fromkeys(doubts, "")
        for text, values in zip(numbered, self._doubtful.values(), strict=False):
            rows[text] = words.listing(
                [*values][:_MOST_VALUES] + ["…"] * (len(values) > _MOST_VALUES)
            )
        cells = {text: [Value("", values or " "), Value("", _BOX)] for text, values in rows.items()}
        heads = [Value(words("project.confirm_values"), ""), Value("", "")]
        return [Grid("", words("project.confirm_what"), heads, cells)] if rows else []


def _steps(position: Position, lang: str) -> Iterator[tuple[Step, Words]]:
    names = left_out(position)
    for result in with_its_parts(position.worst):
        shown = (step for step in result.working.steps if step.quantity.name not in names)
        yield from ((step, result.words(lang)) for step in shown)


def _value(step: Step, words: Words) -> str:
    """A formula by its name, and a value from a table with its figure."""
    quantity = step.quantity
    if isinstance(quantity, Formula) or quantity.source.kind == "derived":
        return words.term(quantity.name)
    shown = shown_amount(step, words.lang)
    return f"{words.term(quantity.name)} {shown}"
