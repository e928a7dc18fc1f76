"""A result as JSON text, for writing thousands of them.

Most of that text is wording, which is the same in every result, and so is encoded only once.
"""

import json
from collections.abc import Callable
from functools import lru_cache
from json.encoder import encode_basestring_ascii as quoted

from calc.core.formula import Quantity
from calc.core.paths import Path
from calc.core.result import Note, Result
from calc.core.sheet import Step
from calc.core.texts import Words
from calc.views.steps import blank_step, figures
from calc.views.typeset import Line

encode = json.JSONEncoder(check_circular=False).encode
_KEPT = 256  # steps of one quantity


@lru_cache(maxsize=512)
def _note(note: Note) -> str:
    return encode(note._asdict())


@lru_cache(maxsize=2048)
def _step_writer(quantity: Quantity, row: Path | None, words: Words) -> Callable[[Step], str]:
    style = Line.of(words.lang)
    blank = encode(blank_step(quantity, row, words, style)._asdict())
    before, after = blank.split('"substituted": "", "value": 0, "shown": ""')
    kept: dict[object, str] = {}

    def write(step: Step) -> str:
        # 1 and 1.0 are equal, as are 0.0 and -0.0, and each is written in its own way.
        value = step.value
        key = value or repr(value), type(value), step.arguments
        text = kept.get(key)
        if text is None:
            filled, shown = figures(step, style)
            text = (
                f'{before}"substituted": {quoted(filled)}, "value": {value!r}, '
                f'"shown": {quoted(shown)}{after}'
            )
            if len(kept) < _KEPT:
                kept[key] = text
        return text

    return write


def result_json(result: Result, lang: str, first: dict[str, object]) -> str:
    """The same text as `json.dumps(first | result.to_dict(lang))`."""
    notes = ", ".join(map(_note, result.notes_in(lang)))
    steps: list[str] = []
    for each in result.chain():
        words = each.words(lang)
        steps += [_step_writer(s.quantity, s.row, words)(s) for s in each.working.steps]
    values = encode(first | result.without_words())
    return f'{values[:-1]}, "notes": [{notes}], "steps": [{", ".join(steps)}]}}'
