"""A verdict is a list of parts, each with a status of its own."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, TypedDict

from calc.core.check.sheet import Sheet, within
from calc.core.resolve.questions import Unanswered

PartStatus = Literal["ok", "fails", "open", "outside-scope", "unchecked"]


class PartCheck(TypedDict):
    """The part's label is the text `part.<part>`. Its utilisation is the highest of any answer."""

    part: str
    status: PartStatus
    utilisation: float | None


class Openness(NamedTuple):
    """What the unanswered questions leave open."""

    questions: Sequence[Unanswered] = ()  # the deciding one first
    disagree: bool = False  # some answers pass, and some do not
    worst: Any = None  # the `Result` of the worst answers, unless that is the one shown
    sheets: Sequence[Sheet | None] = ()  # of every answer that was run; None if it was refused
    is_held: bool = False  # by something that is no question of the calculator's


def _status(sheet: Sheet | None, part: str) -> PartStatus:
    """A calculation that was refused has no sheet."""
    if sheet is None:
        return "outside-scope"
    utilisation = sheet.parts[part]
    if utilisation is None:
        return "unchecked"
    if not within(utilisation, 1):
        return "fails"
    return "ok" if sheet.in_scope else "outside-scope"


def checks_of(shown: Sheet, openness: Openness) -> list[PartCheck]:
    if not (openness.sheets or openness.is_held):
        return [
            PartCheck(part=p, status=_status(shown, p), utilisation=u)
            for p, u in shown.parts.items()
        ]
    sheets, checks = openness.sheets or [shown], []
    for part in shown.parts:
        status = _status(shown, part)
        is_held = openness.is_held and status == "ok"
        holding = {_status(sheet, part) == "ok" for sheet in sheets}
        utilisations = [u for sheet in sheets if sheet and (u := sheet.parts[part]) is not None]
        checks.append(
            PartCheck(
                part=part,
                status="open" if is_held or (openness.disagree and len(holding) > 1) else status,
                utilisation=max(utilisations, default=None),
            )
        )
    return checks
