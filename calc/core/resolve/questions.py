"""A question is an input that describes the job, and may be left unanswered."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.texts import Words


class Answer(NamedTuple):
    """The inputs that one answer sets. One that sets none is the calculator's own bounding case.

    One that is not offered only shows what a value of the user's could save.
    """

    key: str
    inputs: Mapping[str, Any] = {}
    is_offered: bool = True


# Lists a job's answers to one question, or none if it needs none. The last is the one to assume:
# the worst, which no other may exceed in any check or requirement. The first is the mildest.
Answers = Callable[[Any], Sequence[Answer]]


def options(name: str, keys: Iterable[Any]) -> list[Answer]:
    """Values of one input, as answers."""
    return [Answer(str(key), {name: key}) for key in keys]


class Question(NamedTuple):
    """One that a job has left open. Its wording is the text `question.<name>`."""

    name: str
    answers: Sequence[Answer]
    words: Callable[[str], Words]  # those of the calculator that asks it

    def text(self, lang: str) -> str:
        return self.words(lang)(f"question.{self.name}")

    def label(self, key: str, lang: str) -> str:
        """The text `answer.<name>.<key>`, or else that of the choice."""
        words, own = self.words(lang), f"answer.{self.name}.{key}"
        return words(own if own in words else f"choice.{self.name}.{key}")

    def term(self, lang: str) -> str:
        """What is asked for, as a document calls it."""
        return self.words(lang).term(self.name)

    def assumed(self, lang: str) -> str:
        """The answer that is assumed, as it reads after that term."""
        words, key = self.words(lang), self.answers[-1].key
        own = f"term.{self.name}.{key}"
        return words(own) if own in words else self.label(key, lang)
