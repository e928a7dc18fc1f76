"""Declaring a question: an input that describes the job, and may be left unanswered."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.texts import Words


class Answer(NamedTuple):
    """The inputs that one answer sets. One that sets none is the calculator's own bounding case."""

    key: str
    inputs: Mapping[str, Any] = {}


class Question(NamedTuple):
    """It is open while its input is blank. Its wording is the text `question.<name>`.

    `answers` takes the job and the results that its inputs came from. It lists the answers from the
    mildest to the worst, which no other may exceed in any check; or none, if the job needs none.
    The figures are those of the worst, unless another is `shown`. With `only_in_print`, that one is
    shown only where it makes the job a guideline's own case.
    """

    name: str
    answers: Callable[[Any, Mapping[str, Any]], Sequence[Answer]]
    shown: str = ""
    only_in_print: bool = False

    def label(self, key: str, words: Words) -> str:
        """The text `answer.<name>.<key>`, or else that of the choice."""
        own = f"answer.{self.name}.{key}"
        return words(own if own in words else f"choice.{self.name}.{key}")


def options(name: str, keys: Sequence[str]) -> list[Answer]:
    """The options of a choice, as answers."""
    return [Answer(key, {name: key}) for key in keys]


class Unanswered(NamedTuple):
    """A question that changes a result, as a reader meets it. It may be an origin's."""

    question: Question
    words: Callable[[str], Words]  # those of the calculator that asks it
    shown: str
    worst: str
    # For each answer that a reader can give: the inputs that give it, as a link has them.
    replies: Callable[[], Mapping[str, Mapping[str, str]]]

    def text(self, lang: str) -> str:
        return self.words(lang)(f"question.{self.question.name}")

    def label(self, key: str, lang: str) -> str:
        return self.question.label(key, self.words(lang))

    def term(self, lang: str) -> str:
        """What is asked for, as a document calls it."""
        return self.words(lang).term(self.question.name)

    def stated(self, key: str, lang: str) -> str:
        """An answer as it reads after that term."""
        words, own = self.words(lang), f"term.{self.question.name}.{key}"
        return words(own) if own in words else self.label(key, lang)
