"""Where a document's figures come from. All that is doubtful about that stands here, once."""

from collections.abc import Sequence

from calc.core.check.formula import Formula
from calc.core.check.sheet import Step
from calc.core.present.result import Result
from calc.core.texts import Words, first_few
from calc.project.document.working import left_out, with_its_parts
from calc.views.document import Grid, Part, Section, Value, bulleted
from calc.views.steps import shown_amount

_MOST_VALUES = 3
_BOX = "☐"


def sources(results: Sequence[Result], words: Words) -> tuple[list[str], list[Part]]:
    """In the order of their numbers, and as a document lists them.

    Those that an engineer should confirm come first.
    """
    lang, doubtful, others = words.lang, dict[str, list[str]](), list[str]()
    for whole in results:
        names = left_out(whole)
        for result in with_its_parts(whole):
            for step in (each for each in result.worked if each.quantity.name not in names):
                text = result.words(lang)(f"source.{step.quantity.source.key}")
                if step.quantity.source.needs_confirming:
                    doubtful.setdefault(text, []).append(_value(step, result, lang))
                else:
                    others.append(text)
    texts = list(dict.fromkeys([*doubtful, *others])) or ["–"]
    numbered = [f"[{number}] {text}" for number, text in enumerate(texts, 1)]
    rows = {note.text: "" for each in results for note in each.notes_in(lang, "doubt")}
    for text, values in zip(numbered, doubtful.values(), strict=False):
        rows[text] = words.listing(first_few([*dict.fromkeys(values)], _MOST_VALUES))
    legend = bulleted("legend", words("project.sources"), numbered[len(doubtful) :])
    return texts, [_to_confirm(rows, words), legend]


def _to_confirm(rows: dict[str, str], words: Words) -> Section:
    cells = {text: [Value("", values or " "), Value("", _BOX)] for text, values in rows.items()}
    heads = [Value(words("project.confirm_values"), ""), Value("", "")]
    grids = [Grid("", words("project.confirm_what"), heads, cells)] if rows else []
    return Section("confirm", words("project.confirm"), grids)


def _value(step: Step, result: Result, lang: str) -> str:
    """A formula by its name, and a value from a table with its figure."""
    quantity, term = step.quantity, result.words(lang).term(step.quantity.name)
    if isinstance(quantity, Formula) or quantity.source.kind == "derived":
        return term
    return f"{term} {shown_amount(step, result, lang)}"
