"""What a calculation says in words, before it is put into a language."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from calc.core.paths import Path
from calc.core.texts import Filler, Words

# The first three cost the pass, and a `warning` stands beside the verdict with them. A `condition`
# is something that no input can show, and a `listed` remark names products.
Level = Literal["fails", "outside-scope", "question", "warning", "condition", "listed", "info"]
# Both read as `info`. A `doubt` is about our own sources, and a document lists those once. A `tip`
# speaks to whoever is calculating: it stays out of documents, and does not travel with a result.
RemarkKind = Literal[Level, "doubt", "tip"]

PROMINENT: tuple[Level, ...] = ("fails", "outside-scope", "question", "warning")


class Remark(NamedTuple):
    """Its wording is the text `note.<code>`.

    A warning about a value of the user's on the unsafe side also has the text `caveat.<code>`, by
    which the verdict's headline names it.
    """

    kind: RemarkKind
    code: str
    values: Mapping[str, Filler] = {}
    row: Path | None = None

    @property
    def level(self) -> Level:
        return "info" if self.kind == "doubt" or self.kind == "tip" else self.kind

    def text(self, words: Words) -> str:
        return words(f"note.{self.code}", **self.values)
