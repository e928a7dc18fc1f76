"""The results that a file remembers, and how today's differ from them."""

import math
from typing import Any, NamedTuple

from calc.core.numbers import fixed, localise
from calc.core.paths import cells_of, label
from calc.core.resolve.fields import quoted, unit_for
from calc.core.texts import Words, with_unit
from calc.project.file import readable
from calc.project.positions import Position

_TOLERANCE = 1e-7  # Two maths libraries may differ in their last digits.


class Change(NamedTuple):
    """A result, or the `status`, as it was saved and as it is today."""

    position: Position
    name: str
    then: Any
    now: Any
    version: str

    def _shown(self, words: Words) -> list[str]:
        values, result = (self.then, self.now), self.position.result
        if self.name == "status":
            keys = [f"status.{value}" if value else "verdict.error" for value in values]
            return [words(key) if key in words else quoted(self.then) for key in keys]
        assert result
        output, own = result.declared(self.name), result.words(words.lang)

        def shown(value: Any, decimals: int) -> str:
            if _is_number(value):
                number = localise(fixed(value, decimals), words.lang)
                return with_unit(number, unit_for(output.unit, result.inputs))
            key = f"result.{self.name.rpartition('.')[2]}.{value}"
            return own(key) if key in own else quoted(value or "–")

        # With as many decimals as it takes to tell them apart.
        pairs = [[shown(each, n) for each in values] for n in range(output.decimals, 12)]
        return next((pair for pair in pairs if pair[0] != pair[1]), pairs[-1])

    def text(self, words: Words) -> str:
        result = self.position.result
        name = label(self.name, result.words(words.lang)) if result else ""
        position, name = self.position.id or words("project.site"), name or words("column.status")
        then, now = self._shown(words)
        values = {"then": then, "now": now, "version": self.version}
        return readable(words("project.change", position=position, label=name, **values))


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and abs(value) < 1e15


def changes(position: Position) -> list[Change]:
    saved = position.entry.get("saved") if isinstance(position.entry, dict) else None
    if not isinstance(saved, dict):
        return []
    result, version = position.result, quoted(saved.get("version") or "?")
    today = result.results_but_files if result else {}
    if result and (saved.get("status"), saved.get("results")) == (result.status, today):
        return []
    then = dict(cells_of(saved["results"])) if isinstance(saved.get("results"), dict) else {}
    now = dict(cells_of(today))
    then["status"], now = saved.get("status"), {"status": result and result.status} | now
    return [
        Change(position, name, then[name], value, version)
        for name, value in now.items()
        if name in then and not _same(then[name], value) and (name != "status" or then[name])
    ]


def _same(then: Any, now: Any) -> bool:
    if _is_number(then) and _is_number(now):
        return math.isclose(then, now, rel_tol=_TOLERANCE, abs_tol=1e-9)
    return bool(then == now)
