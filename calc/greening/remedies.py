"""What would hold where a facade's cable does not. Each suggestion passes every check."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calc.core.check import checks
from calc.core.check.sheet import Confirm, Scrap, Sheet, within
from calc.core.numbers import plain
from calc.core.texts import Filler
from calc.greening import bracket_checks, facade_forces, facade_scope, model
from calc.greening.facade_forces import Course
from calc.greening.facade_job import BAR, MOST_SPANS, Facade
from calc.greening.load_cases import Loads
from calc.greening.supports import DESIGN, reactions
from calc.products.ropes import TABLE_ROPES, Rope

SHORTEST_SPAN = 0.5  # m; ours: no one sets brackets closer
_BARS_TRIED = 12

Changes = dict[str, Any]


class Trial(NamedTuple):
    utilisation: float  # of the cable or any support
    is_taut: bool
    parts: Mapping[str, float | None]  # the supports' utilisations

    @property
    def is_strong(self) -> bool:
        return within(self.utilisation, 1)


@dataclass
class Remedies:
    job: Facade
    rope: Rope
    design: Sequence[Loads]
    warm: Loads
    lever: float | None
    confirm: Confirm
    _tried: dict[str, Trial] = field(default_factory=dict)

    def advise(self, check: Sheet, sheet: Sheet) -> dict[str, int | None]:
        can_pass = check.beyond_scope() <= {"too_slack"}
        bars = self._bars(check, sheet) if can_pass else {}
        if can_pass and check.status != "ok":
            self._suggest(sheet)
        self._clear_the_wall(
            can_pass, {"diameter": self.job.diameter} if check.chosen else {}, sheet
        )
        thinnest = self._thinnest() if can_pass else None
        if thinnest is None:
            own = "one_rope" if self.job.has_own_rope else "none_holds"
            sheet.note(own if can_pass else "no_advice")
        return {"min_diameter": thinnest, **bars}

    def _trial(self, **changes: Any) -> Trial:
        changes = {name: new for name, new in changes.items() if new != getattr(self.job, name)}
        key = repr(sorted(changes.items()))
        if key not in self._tried:
            rope = TABLE_ROPES[changes["diameter"]] if "diameter" in changes else self.rope
            self._tried[key] = self._calculate(self.job.but(**changes), rope)
        return self._tried[key]

    def _passes(self, **changes: Any) -> bool:
        """In a lighter wind too, where the weight may leave the foot slacker."""
        trial = self._trial(**changes)
        return trial.is_strong and trial.is_taut and self.confirm(changes)

    def _calculate(self, job: Facade, rope: Rope) -> Trial:
        scrap = Scrap()
        supports = bracket_checks.supports_of(job, self.lever, scrap)
        job = bracket_checks.yielding(job, supports)
        course = Course.of(job)
        cases = [facade_forces.carried(course, rope.stiffness, loads) for loads in self.design]
        utilisation = max(case.force for case in cases) / rope.resistance
        if supports.ends.resistance or supports.between or job.anchor_tension_resistance:
            forces = reactions(job, cases, self.lever, DESIGN, scrap)
            bracket_checks.check(job, supports, forces, self.lever, scrap)
            utilisation = max([utilisation, *filter(None, scrap.parts.values())])
        sag = max(facade_scope.sags(job, rope, cases))
        return Trial(utilisation, within(sag, facade_scope.GREATEST_SAG), scrap.parts)

    def _thinnest(self, **given: Any) -> int | None:
        diameters = () if self.job.has_own_rope else TABLE_ROPES
        return next((d for d in diameters if self._passes(diameter=d, **given)), None)

    def _thinnest_bar(self, part: str, **given: Any) -> int | None:
        """A thicker end anchor draws more force, so it is not sure to pass where a thinner does."""
        name = f"{part}_diameter"

        def is_enough(D: int) -> bool:
            trial = self._trial(**given, **{name: D})
            return within(trial.parts[part] or 0, 1) and (trial.is_taut or part == "between")

        bars = range(BAR[2], BAR[3] + 1)
        near = bars[bisect_left(bars, True, key=is_enough) :][:_BARS_TRIED]
        return next((D for D in near if self._passes(**given, **{name: D})), None)

    def _bars(self, check: Sheet, sheet: Sheet) -> dict[str, int | None]:
        """The thinnest solid bars of the user's steel. A chosen cable is kept."""
        job, found = self.job, {}
        kept: Changes = {"diameter": job.diameter} if check.chosen else {}
        f_y = job.between_strength or job.bracket_strength
        kinds: dict[str, Changes] = {"bracket": {}} if job.bracket_strength else {}
        if f_y and len(job.spans) > 1 and not job.between_moment_resistance:
            kinds["between"] = {"between_strength": f_y}
        for part, given in kinds.items():
            given |= {f"{part}_wall": None, **kept}
            D = found[f"min_{part}_diameter"] = self._thinnest_bar(part, **given)
            utilisation = check.parts.get(part, 0)
            if D and (utilisation is None or not within(utilisation, 1)):
                inputs = {
                    name: plain(float(value)) if value else "" for name, value in given.items()
                }
                sheet.offer(f"try_{part}_bar", {"bar": D}, **inputs, **{f"{part}_diameter": str(D)})
        return found

    def _equal_spans(self, count: int) -> list[float]:
        millimetres = round(1000 * self.job.total_length)
        return [(millimetres // count + (n < millimetres % count)) / 1000 for n in range(count)]

    def _fewest(self, enough: Callable[[list[float]], bool], least: int) -> list[float] | None:
        """The fewest equal spans over the same length that are enough, if any are."""
        most = min(MOST_SPANS, math.floor(self.job.total_length / SHORTEST_SPAN))
        # Few spans are quick to try, and are mostly enough: double the step until they are.
        low, count = least, least
        while count <= most and not enough(self._equal_spans(count)):
            low, count = count + 1, most + 1 if count == most else min(most, 2 * count)
        if count > most:
            return None
        fewer = range(low, count)
        found = bisect_left(fewer, True, key=lambda n: enough(self._equal_spans(n)))
        return self._equal_spans(low + found)

    def _more_spans(self, least: int, **given: Any) -> list[float] | None:
        """More brackets always relieve the forces, but a sliding cable's foot may then go slack."""
        strong = self._fewest(lambda spans: self._trial(spans=spans, **given).is_strong, least)
        if strong is None or self._passes(spans=strong, **given):
            return strong
        return self._fewest(lambda spans: self._passes(spans=spans, **given), len(strong))

    def _candidates(self, **given: Any) -> dict[str, Changes]:
        found = {
            "diameter": self._thinnest(**given),
            "spans": self._more_spans(len(self.job.spans) + 1, **given),
        }
        return {name: {name: value, **given} for name, value in found.items() if value}

    def _suggest(self, sheet: Sheet) -> None:
        """One change if that is enough, or else clamps and one more."""
        found = {f"try_{name}": changes for name, changes in self._candidates().items()}
        if self.job.slides and self._passes(brackets="clamped"):
            found["try_clamps"] = {"brackets": "clamped"}
        elif self.job.slides and not found:
            both = self._candidates(brackets="clamped")
            found = {f"try_clamps_and_{name}": changes for name, changes in both.items()}
        for code, changes in found.items():
            _offer(code, changes, sheet, eta=self._trial(**changes).utilisation)
        if not (found or sheet.offers):
            sheet.warn("nothing_holds")

    def _deflection(self, **changes: Any) -> float:
        job = self.job.but(**changes)
        job = bracket_checks.yielding(job, bracket_checks.supports_of(job, self.lever, Scrap()))
        q_k, L, H_k = facade_forces.deflection(Course.of(job), self.rope.least_stiffness, self.warm)
        return q_k and model.sag(q_k, L, H_k)

    def _clear_the_wall(self, can_pass: bool, kept: Changes, sheet: Sheet) -> None:
        """A diameter that was chosen is `kept`: a thinner one would sag more again."""
        stand_off = self.job.stand_off
        if stand_off is None or within(deflection := self._deflection(), room := stand_off / 1000):
            return
        sheet.never_round_across("deflection", room)
        shown = checks.beyond(1000 * deflection, stand_off, 0)
        sheet.warn("touches_wall", deflection=shown, stand_off=stand_off)
        if not can_pass:
            return
        ways: dict[str, Changes] = {"clear_wall": {}}
        ways |= {"clear_wall_clamped": {"brackets": "clamped"}} if self.job.slides else {}
        for code, given in ways.items():
            spans = self._clear_spans(room, given)
            changes = {"spans": spans, **given, **kept}
            if spans and (not kept or self.confirm(changes)):
                _offer(code, changes, sheet)
                return
        sheet.warn("no_span_clears")

    def _clear_spans(self, room: float, given: Changes) -> list[float] | None:
        def clears(spans: list[float]) -> bool:
            return self._deflection(spans=spans, **given) <= room

        clear = self._fewest(clears, len(self.job.spans) + (not given))
        holding = clear and self._more_spans(len(clear), **given)
        return holding if holding and clears(holding) else None


def _offer(code: str, changes: Changes, sheet: Sheet, **about: Filler) -> None:
    inputs = {name: str(value) for name, value in changes.items() if name != "spans"}
    spans = changes.get("spans", [])
    cells = {f"spans.{number}": plain(L) for number, L in enumerate(spans, 1)}
    about |= {"count": len(spans), "length": max(spans, default=0), **inputs}
    sheet.offer(code, about, **inputs, **cells)
