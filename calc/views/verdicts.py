"""A verdict in words: what holds, what was not checked, and what the user has assumed."""

from collections import Counter, defaultdict

from calc.core.present.result import Result
from calc.core.texts import Words, beyond, first_few
from calc.views.document import Clause, Verdict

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
        texts = first_few([*self._caveats], _MOST_CAVEATS)
        text = self._words("verdict.caveats", values=self._words.listing(texts))
        return [Clause("caveat", text)] if texts else []


def led_by(verdict: str, parts: list[Clause], words: Words) -> list[Clause]:
    """The status leads a headline, unless a part already says it."""
    is_said = ("ok" if verdict == "passes" else verdict) in (each.status for each in parts)
    return parts if is_said else [*plain_verdict(verdict, words).clauses, *parts]


def verdict_of(result: Result, lang: str, *, with_utilisation: bool = False) -> Verdict:
    words = result.words(lang)
    tally = Tally(words).add(result)
    parts = tally.parts() if result.checked else []
    for index, ((status, text), eta) in enumerate(zip(parts, result.parts.values(), strict=False)):
        if with_utilisation and eta and status == "fails":
            parts[index] = Clause(status, f"{text} ({beyond(eta, 1, 2)(words)})")
    clauses = led_by(result.verdict, parts, words) + tally.caveats()
    return Verdict(result.verdict, clauses, whole=tally.is_whole)


def plain_verdict(verdict: str, words: Words) -> Verdict:
    return Verdict(verdict, [Clause(verdict, words(f"verdict.{verdict}"))])
