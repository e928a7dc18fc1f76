"""A place as an input. Its fact of the same name fills another input, and it never guesses."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from calc.core.bundles import Unavailable
from calc.core.errors import InputError, Way
from calc.core.resolve.fields import Lookup, Values, quoted
from calc.core.texts import CORE_TEXTS, Filler, Texts, Words
from calc.places.gazetteer import Gazetteer, Place

TEXTS = Texts(__package__, CORE_TEXTS)


@lru_cache(maxsize=4096)
def _find(gazetteer: Gazetteer, text: str) -> tuple[Place, ...]:
    return tuple(gazetteer.find(text))


def candidates(places: Iterable[Place], country: str = "") -> list[Way]:
    """A button for each, the largest first."""

    def way(place: Place) -> Way:
        def text(words: Words) -> str:
            return f"{place} · {words(f'choice.country.{country}')}" if country else str(place)

        return Way(text, {"place": f"{place.name} ({place.key})"})

    return [way(each) for each in sorted(places, key=lambda each: -each.population)]


@dataclass(eq=False, kw_only=True)
class PlaceField(Lookup):
    """A country that has more to ask or to refuse overrides `gives`, `kind` or `complete`."""

    gazetteer: Gazetteer
    default: None = None
    optional: bool = True

    def __post_init__(self) -> None:
        self.bundle, self.rules = self.gazetteer.bundle, self.gazetteer.rules

    @property
    def is_loadable(self) -> bool:
        try:
            return bool(self.gazetteer.places)
        except Unavailable:
            return False

    def known(self, text: str | None) -> Sequence[Place]:
        try:
            return _find(self.gazetteer, text) if text else ()
        except Unavailable:
            return ()

    def fact(self, place: Place, name: str = "") -> float:
        """What the place gives, or another of its numbers."""
        text = place.facts[name or self.fills]
        return int(text) if text.isdigit() else float(text)

    def gives(self, place: Place) -> float | None:
        """The value of the input that it `fills`, if the list has one."""
        return self.fact(place)

    def listed(self, places: Sequence[Place]) -> Filler:
        """Each with its district, what it gives, and the key that picks it."""
        return lambda words: words.listing(
            words("place.candidate", place=str(each), value=self.gives(each) or "–", key=each.key)
            for each in places
        )

    def which(self, code: str, text: str, places: Sequence[Place]) -> InputError:
        refusal = InputError(self.name, code, typed=quoted(text), places=self.listed(places))
        return refusal.offering(candidates(places))

    def shown(self, value: str, values: Values, words: Words) -> str:
        found = self.known(value)
        return str(found[0]) if len(found) == 1 else value

    def in_a_form(self, value: str) -> str:
        """A text that reads back as this value, and that a person can read too."""
        found = self.known(value)
        return f"{found[0].name} ({value})" if len(found) == 1 else value

    def look_up(self, values: dict[str, Any], given: set[str]) -> None:
        text, is_filled = values[self.name], self.fills in given
        try:
            found = _find(self.gazetteer, text)
        except Unavailable:
            if not is_filled:
                raise InputError(self.name, "no_places") from None
            return
        if not found:
            key, rest = self.gazetteer.key_in(text)
            if key and is_filled and not self.gazetteer.spelling(rest):
                return  # A link from before the data changed.
            raise self.refusal(text)
        if len({(is_filled or self.gives(each), self.kind(each)) for each in found}) > 1:
            raise self.which("which_place", text, found)
        self.complete(found[0], values, given)
        values[self.name] = found[0].key if len(found) == 1 else text
        values[self.fills] = values[self.fills] if is_filled else self.gives(found[0])
        given.update(name for name in (self.fills, *self.asks) if values[name] is not None)

    def kind(self, place: Place) -> Hashable:
        """What else must be alike in the places that one text may mean."""
        return None

    def complete(self, place: Place, values: dict[str, Any], given: set[str]) -> None:
        """Fill in the inputs that it `asks` for, or refuse to go on without them."""

    def refusal(self, text: str) -> InputError:
        if similar := self.gazetteer.similar(text):
            return self.which("misspelt_place", text, similar)
        return InputError(self.name, "no_such_place", typed=quoted(text))
