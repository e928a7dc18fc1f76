"""What would hold where a facade's cable does not. Each suggestion is calculated."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from calc.core.numbers import plain
from calc.core.sheet import Scrap, Sheet, within
from calc.core.texts import Filler
from calc.greening import carrying, model, table
from calc.greening.facade_job import MOST_SPANS, Facade
from calc.greening.printed import Loads, precedent

SHORTEST_SPAN = 0.5  # m; ours: no one sets brackets closer


class Trial(NamedTuple):
    cable: float  # utilisation
    bracket: float
    taut: bool

    @property
    def holds(self) -> bool:
        return within(max(self.cable, self.bracket), 1)


def checked_force(job: Facade, loads: Loads, carried: carrying.Carried) -> float:
    """As for one span, a printed cell decides each span that is a cable of its own and no worse."""
    as_table = job.is_vertical and job.breaking_load is None and job.stiffness is None
    if not as_table or (job.slides and len(job.spans) > 1):
        return carried.force
    forces = []
    for L, span in zip(job.spans, carried.spans, strict=True):
        decided = span.force > model.RESISTANCE[job.diameter] and precedent(job.diameter, loads, L)
        forces.append(decided.force if decided else span.force)
    return max(forces)


class Remedies:
    def __init__(self, job: Facade, loads: Loads, resistance: float, lever: float | None) -> None:
        self.job, self.loads, self.resistance, self.lever = job, loads, resistance, lever
        own_rope = job.breaking_load is not None or job.stiffness is not None
        self.diameters = () if own_rope else table.DIAMETERS
        self._tried: dict[str, Trial] = {}

    def trial(self, **changes: Any) -> Trial:
        changes = {name: new for name, new in changes.items() if new != getattr(self.job, name)}
        key = repr(sorted(changes.items()))
        if key not in self._tried:
            self._tried[key] = self._calculate(self.job.but(**changes))
        return self._tried[key]

    def _calculate(self, job: Facade) -> Trial:
        scrap = Scrap()
        carried = carrying.carry(job, self.loads, scrap)
        resistance = model.RESISTANCE[job.diameter] if self.diameters else self.resistance
        bracket = 0.0
        if job.moment_resistance:
            reactions = carrying.reactions(job, self.loads, carried.pulls, self.lever, scrap)
            bracket = max(each.moment or 0 for each in reactions) / job.moment_resistance
        sags = (span.sag / L for span, L in zip(carried.spans, job.spans, strict=True))
        cable = checked_force(job, self.loads, carried) / resistance
        return Trial(cable, bracket, within(max(sags), table.GREATEST_SAG))

    def thinnest(self) -> int | None:
        trials = (
            (each, self.trial(diameter=each, moment_resistance=None)) for each in self.diameters
        )
        return next((diameter for diameter, trial in trials if trial.holds), None)

    def equal_spans(self, enough: Callable[[list[float]], bool]) -> list[float] | None:
        """The fewest equal spans over the same length that are enough, if any are."""
        total = self.job.total_length

        def spans(count: int) -> list[float]:
            millimetres = round(1000 * total)
            longer = millimetres % count
            return [(millimetres // count + (n < longer)) / 1000 for n in range(count)]

        most = min(MOST_SPANS, math.floor(total / SHORTEST_SPAN))
        counts = range(len(self.job.spans) + 1, most + 1)
        if not counts or not enough(spans(most)):
            return None
        return spans(counts[bisect_left(counts[:-1], True, key=lambda n: enough(spans(n)))])

    def _candidates(self, **given: Any) -> Iterator[tuple[str, dict[str, Any]]]:
        holding = (d for d in self.diameters if self._serves(self.trial(diameter=d, **given)))
        if diameter := next(holding, None):
            yield "diameter", {"diameter": diameter, **given}
        if spans := self.equal_spans(lambda spans: self.trial(spans=spans, **given).holds):
            yield "spans", {"spans": spans, **given}

    @staticmethod
    def _serves(trial: Trial) -> bool:
        return trial.holds and trial.taut

    def suggest(self, sheet: Sheet) -> None:
        """One change if that is enough, or else clamps and one more."""
        found = {f"try_{name}": changes for name, changes in self._candidates()}
        if self.job.slides:
            if self._serves(self.trial(brackets="clamped")):
                found["try_clamps"] = {"brackets": "clamped"}
            elif not found:
                both = self._candidates(brackets="clamped")
                found = {f"try_clamps_and_{name}": changes for name, changes in both}
        trials = {code: self.trial(**changes) for code, changes in found.items()}
        serving = [code for code, trial in trials.items() if self._serves(trial)]
        for code in serving:
            offer(code, found[code], sheet, eta=max(trials[code].cable, trials[code].bracket))
        if not serving:
            sheet.warn("nothing_holds")


def offer(code: str, changes: dict[str, Any], sheet: Sheet, **about: Filler) -> None:
    inputs = {name: str(value) for name, value in changes.items() if name != "spans"}
    spans = changes.get("spans", [])
    cells = {f"spans.{number}": plain(L) for number, L in enumerate(spans, 1)}
    about |= {"count": len(spans), "length": max(spans, default=0), **inputs}
    sheet.offer(code, about, **inputs, **cells)
