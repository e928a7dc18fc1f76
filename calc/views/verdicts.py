"""A verdict in words: what holds, what was not checked, and what the user has assumed."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from calc.core.check.result import Result
from calc.core.texts import Words
from calc.views.document import Clause, Value, Verdict

# The worst first.
_PART_STATUSES = ("fails", "outside-scope", "open", "unchecked", "ok")
_MOST_CAVEATS = 5


class Tally:
    """The parts and the caveats of one calculation, or of many."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self._parts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._caveats: dict[str, None] = {}

    def add(self, result: Result) -> "Tally":
        own = result.words(self._words.lang)
        for check in result.checks:
            self._parts[own(f"part.{check['part']}")][check["status"]] += 1
        self._caveats.update(dict.fromkeys(result.caveats(own.lang)))
        return self

    @property
    def is_whole(self) -> bool:
        """Whether every part was checked, and with no value of the user's on the unsafe side."""
        return not (self._caveats or any(each["unchecked"] for each in self._parts.values()))

    def parts(self) -> list[Clause]:
        """Each with its worst status, and how many have that if they differ."""
        words, clauses = self._words, []
        for label, counts in self._parts.items():
            status = next(each for each in _PART_STATUSES if counts[each])
            state = words(f"state.{status}")
            if len(counts) > 1:
                state = words("state.some", state=state, some=counts[status], all=counts.total())
            clauses.append(Clause(status, words.pair(label, state)))
        return clauses

    def caveats(self) -> list[Clause]:
        texts = [*self._caveats][:_MOST_CAVEATS] + ["…"] * (len(self._caveats) > _MOST_CAVEATS)
        text = self._words("verdict.caveats", values=self._words.listing(texts))
        return [Clause("caveat", text)] if texts else []


def verdict_of(result: Result, lang: str, figures: Sequence[Value] = ()) -> Verdict:
    """The status leads the headline, unless a part already says it."""
    words = result.words(lang)
    tally = Tally(words).add(result)
    parts = tally.parts() if result.working.sheet.checked else []
    if result.status not in (part.status for part in parts):
        parts.insert(0, Clause(result.verdict, words(f"verdict.{result.verdict}")))
    return Verdict(result.verdict, [*parts, *tally.caveats()], figures, tally.is_whole)


def plain_verdict(verdict: str, words: Words) -> Verdict:
    return Verdict(verdict, [Clause(verdict, words(f"verdict.{verdict}"))])
