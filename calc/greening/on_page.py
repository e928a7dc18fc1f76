"""What the three greening pages say in their answer, and how a job passes between their tabs."""

from collections.abc import Iterator
from typing import Any

from calc.core.numbers import read_number
from calc.core.texts import Words
from calc.greening.facade_job import Bracketed, SupportCheck
from calc.greening.job import TABLE_COEFFICIENT, CableCheck
from calc.greening.order import wall_items
from calc.greening.wall_job import WallCheck


def _rope(check: Any, words: Words) -> str:
    size, strength = (check.shown(name, words.lang) for name in ("diameter", "breaking_load"))
    rope = words("say.rope", diameter=size, breaking_load=strength)
    return words.pair(check.job.rope_product, rope) if check.job.rope_product else rope


def _supports(check: Any, normal: str, moment: str, words: Words, row: str = "") -> str:
    along = max((f"{row}anchor_top", f"{row}anchor_bottom"), key=check.value)
    forces = words(
        "say.supports", along=check.shown(along, words.lang), normal=check.shown(normal, words.lang)
    )
    return f"{forces}, {check.shown(moment, words.lang)}" if moment else forces


def of_a_span(check: CableCheck, words: Words) -> Iterator[str]:
    yield _rope(check, words)
    yield _supports(check, "anchor_normal", "", words)


def _on_brackets(check: SupportCheck, words: Words, row: str = "") -> str:
    """Of the whole, or of one `row` of its zones."""
    moment = f"{row}bracket_moment" if check.bracket_moment else ""
    return _supports(check, f"{row}bracket_normal", moment, words, row)


def _stand_off(check: SupportCheck, words: Words) -> Iterator[str]:
    if check.min_stand_off:
        yield words("say.stand_off", stand_off=check.shown("min_stand_off", words.lang))


def over_brackets(check: SupportCheck, words: Words) -> Iterator[str]:
    yield _rope(check, words)
    yield _on_brackets(check, words)
    if any(remark.code == "touches_wall" for remark in check.remarks):
        yield from _stand_off(check, words)


def of_a_wall(check: WallCheck, words: Words) -> Iterator[str]:
    """Each rope has its own length. Two are those of the two zones, each with its own figures."""
    ropes = {str(each.check.diameter): each.check for each in check.pieces}
    yield "\n".join(
        words.pair(words.amount(item.amount, "m"), _rope(ropes[item.variant], words))
        for item in wall_items(check.job, check)
        if item.code == "cable"
    )
    if len(ropes) == 1:
        yield _on_brackets(check, words)
    for row in ("zones.1.", "zones.2.") if len(ropes) > 1 else ():
        figures = {
            name: check.shown(row + name, words.lang) for name in ("diameter", "utilisation")
        }
        yield f"{words('say.own_rope', **figures)} {_on_brackets(check, words, row)}"
    yield from _stand_off(check, words)


def wants(job: Bracketed) -> dict[str, str]:
    parts = {
        "bracket": "bracket_diameter" if job.bracket_strength else "moment_resistance",
        "between": "between_diameter" if job.between_strength else "between_moment_resistance",
        "anchors": "anchor_tension_resistance" if job.anchor_spacing else "anchor_spacing",
    }
    lever = "stand_off" if not job.stand_off else "insulation" if job.insulation is None else ""
    return {part: lever or name for part, name in parts.items()}


def _number(text: str) -> float:
    return (read_number(text) or (0, ""))[0]


def _spans(inputs: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in inputs.items() if name.partition(".")[0] == "spans"}


def as_one_span(inputs: dict[str, str]) -> dict[str, str]:
    """The longest. Several spans stay beside it, for the way back."""
    spans = _spans(inputs)
    if not spans:
        return inputs
    kept = {name: text for name, text in inputs.items() if len(spans) > 1 or name not in spans}
    return kept | {"length": max(spans.values(), key=_number)}


def as_spans(inputs: dict[str, str]) -> dict[str, str]:
    """The one span stood for the longest of several. If it was changed, it still does.

    The table's coefficient is no place on a wall, so it does not come along with that span.
    """
    if "length" not in inputs:
        return inputs
    rest, spans = dict(inputs), _spans(inputs)
    length = rest.pop("length")
    if abs(_number(rest.get("cpe", ""))) == TABLE_COEFFICIENT and "cpe_from" not in rest:
        del rest["cpe"]
    limit = min(_number(length), max(map(_number, spans.values()), default=0))
    longest = [name for name, text in spans.items() if _number(text) >= limit > 0]
    return rest | dict.fromkeys(longest or ["spans.1"], length)
