"""Bad input."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.paths import named
from calc.core.texts import CORE_TEXTS, LANGUAGES, Filler, Texts, Words


class Way(NamedTuple):
    """A way out of a refusal: a button, and the inputs that it sets, as a link has them."""

    text: Callable[[Words], str]
    inputs: Mapping[str, str]


class InputError(ValueError):
    """An input was refused. `field` names it, and `message` gives the cause in any language.

    `errors` lists every refused input of the same call, this one first.
    """

    def __init__(self, field: str, code: str, /, **values: Filler) -> None:
        super().__init__(field, code)
        self.field = field
        self.code = code
        self.values = values
        self.errors: list[InputError] = [self]
        self.offers: Sequence[Way] = ()
        self._texts = CORE_TEXTS
        self._scope = ""
        self._causes: dict[str, str] = {}

    def offering(self, offers: Iterable[Way]) -> "InputError":
        """Where there is a text `choose.<code>`, a page shows that above them, for the cause."""
        self.offers = list(offers)
        return self

    def at(self, path: str) -> "InputError":
        """The same refusal, of one cell of a list."""
        return InputError(path, self.code, **self.values)

    def handed_up(self, names: Mapping[str, str]) -> "InputError":
        """For a calculator that passed its inputs on, some under other `names`. The causes stay."""
        for error in self.errors:
            error._causes = {lang: error.cause(lang) for lang in LANGUAGES}
            error.field = names.get(error.field, error.field)
        return self

    def worded_by(self, texts: Texts, scope: str) -> "InputError":
        """Take the wording from the calculator that refused the input."""
        for error in self.errors:
            error._texts, error._scope = texts, scope
        return self

    def cause(self, lang: str = "en") -> str:
        words = Words(self._texts, lang, self._scope)
        return self._causes.get(lang) or words(f"error.{self.code}", **self.values)

    def message(self, lang: str = "en") -> str:
        """The input's label and name, then the cause."""
        words = Words(self._texts, lang, self._scope)
        return words("error.named", field=named(self.field, words), cause=self.cause(lang))

    def __str__(self) -> str:
        return self.message()

    def __reduce__(self) -> tuple[Any, ...]:
        """Its values may be functions, so a copy gets the finished wording."""
        causes = {lang: self.cause(lang) for lang in LANGUAGES}
        state = {"_causes": causes, "_texts": self._texts, "_scope": self._scope}
        return type(self), (self.field, self.code), state
