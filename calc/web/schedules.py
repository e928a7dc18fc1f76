"""Answers for the schedule page. It runs in slices, for progress and cancelling."""

from collections.abc import Callable, Mapping
from importlib.util import find_spec
from typing import Any

from calc.catalogue import CALCULATORS
from calc.core.errors import InputError
from calc.core.numbers import decimal_mark
from calc.core.texts import Words
from calc.schedule.added import VERDICTS
from calc.schedule.output import report
from calc.schedule.output.summary import PROBLEMS, Summary
from calc.schedule.output.writing import Format, Written
from calc.schedule.reading import is_workbook
from calc.schedule.run import Schedule
from calc.schedule.table import TEXTS, FileError, WhichSheet, check_bytes, dialect_for
from calc.views.document import Heading
from calc.web.columns import controls
from calc.web.setting import setting_in

_SLICE = 250


def admit(size: int, lang: str, check: Callable[[int], None] = check_bytes) -> dict[str, str]:
    """Refuse a file that is too large before the page reads it."""
    try:
        check(size)
    except FileError as error:
        return {"error": error.message(lang)}
    return {}


class ScheduleSession:
    """The one schedule that a page has open."""

    def open(
        self,
        calculator: str,
        lang: str,
        site: str,
        shared: Mapping[str, str],
        sheet: str,
        columns: Mapping[str, str],
        pasted: bool,
        data: bytes,
        setting: str = "",
    ) -> dict[str, Any]:
        """How the file was read, even if it cannot run as it was."""
        if is_workbook(data) and not find_spec("openpyxl"):  # It comes with the XML parser.
            return {"needs": "xlsx"}
        chosen, marks = CALCULATORS[calculator], decimal_mark(lang)
        try:
            schedule = Schedule(
                chosen,
                data,
                shared,
                lang,
                sheet,
                columns=columns,
                marks=marks,
                check=False,
                setting=setting_in(setting) if setting else None,
            )
        except WhichSheet as error:
            return {"error": Words(TEXTS, lang)("file.choose_sheet"), "sheets": error.sheets}
        except (FileError, InputError) as error:
            return {"error": error.message(lang)}
        table, better = schedule.table, schedule.better
        opened: dict[str, Any] = {
            "reading": controls(schedule),
            "sheets": table.source.sheets if table.source else [],
            "sheet": table.sheet,
            "workbook": "xlsm" if table.has_macros else "xlsx",
        }
        if better:
            title = better.words(lang)("title")
            opened["better"] = better.name, schedule.words("summary.switch", title=title)
        if schedule.refusal:
            return opened | {"error": schedule.refusal.message(lang)}
        self.schedule, self._site, self._pasted = schedule, site, pasted
        self._done = 0
        self._summary, self._output = Summary(schedule), Written(schedule, site)
        return opened | {"losses": " ".join(self._output.losses(opened["workbook"]))}

    def advance(self) -> dict[str, Any]:
        """It can be asked again after a row has wanted a bundle."""
        total = len(self.schedule)
        for number in range(self._done + 1, min(self._done + _SLICE, total) + 1):
            self._output.add(self._summary.add(self.schedule.outcome(number)))
            self._done = number
        done = self._done
        return {
            "done": done,
            "reading": controls(self.schedule) if done == total else "",
            "total": total,
            "text": self.schedule.words("summary.progress", done=done, all=total),
        }

    def report(
        self, only_problems: bool, most: int, heading: Mapping[str, str], whole: bool = False
    ) -> dict[str, Any]:
        details = Heading(self._site, **heading)
        return {
            "html": report.page(self._summary, details, only_problems, most, whole),
            "more": len(self._summary.chosen(PROBLEMS if only_problems else VERDICTS)) > most,
        }

    def file(self, form: Format) -> bytes:
        """Pasted cells have no dialect of their own, so they get that of the reader's Excel."""
        return self._output.file(form, dialect_for(self.schedule.lang) if self._pasted else None)


SESSION = ScheduleSession()
_STEPS = (SESSION.open, SESSION.advance, SESSION.report, SESSION.file)
METHODS: dict[str, Callable[..., Any]] = {each.__name__: each for each in (admit, *_STEPS)}
