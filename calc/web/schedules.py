"""Answers for the schedule page. It runs in slices, for progress and cancelling."""

from collections.abc import Callable, Mapping
from itertools import islice
from typing import Any

from calc.catalogue import CALCULATORS
from calc.core.errors import InputError
from calc.schedule.output import Format, Output
from calc.schedule.run import Schedule, check_bytes
from calc.schedule.summary import PROBLEMS, VERDICTS, Summary
from calc.schedule.table import FileError, dialect_for
from calc.schedule.workbook import MissingExtra
from calc.views.document import Heading

_SLICE = 250


def admit(size: int, lang: str) -> dict[str, str]:
    """Refuse a file that is too large before the page reads it."""
    try:
        check_bytes(size)
    except FileError as error:
        return {"error": error.message(lang)}
    return {}


class Session:
    """The one schedule that a page has open."""

    def open(
        self,
        calculator: str,
        lang: str,
        site: str,
        shared: Mapping[str, str],
        sheet: str,
        pasted: bool,
        data: bytes,
    ) -> dict[str, Any]:
        try:
            self._schedule = Schedule(CALCULATORS[calculator], data, shared, lang, sheet)
        except MissingExtra:
            return {"needs": "xlsx"}
        except (FileError, InputError) as error:
            return {"error": error.message(lang)}
        self._site, self._pasted = site, pasted
        self._outcomes = iter(self._schedule)
        self._summary, self._output = Summary(self._schedule), Output(self._schedule, site)
        return {}

    def advance(self) -> dict[str, Any]:
        done = total = len(self._schedule)
        for outcome in islice(self._outcomes, _SLICE):
            self._summary.add(outcome)
            self._output.add(outcome)
            done = outcome.number
        return {
            "done": done,
            "total": total,
            "text": self._schedule.words("summary.progress", done=done, all=total),
        }

    def report(self, only_problems: bool, most: int, heading: Mapping[str, str]) -> dict[str, Any]:
        verdicts = PROBLEMS if only_problems else VERDICTS
        return {
            "html": self._summary.to_html(Heading(self._site, **heading), verdicts, most),
            "more": len(self._summary.chosen(verdicts)) > most,
        }

    def file(self, form: Format) -> bytes:
        """Pasted cells have no dialect of their own, so they get that of the reader's Excel."""
        return self._output.file(form, dialect_for(self._schedule.lang) if self._pasted else None)


_session = Session()
METHODS: dict[str, Callable[..., Any]] = {
    "admit": admit,
    "open": _session.open,
    "advance": _session.advance,
    "report": _session.report,
    "file": _session.file,
}
