"""Calculating a project's site, and each of its positions. No fault in one stops another."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.fields import is_blank, quoted
from calc.core.numbers import decimal_mark
from calc.core.result import Result
from calc.core.sheet import PROMINENT
from calc.core.texts import LANGUAGES, Words, phrase
from calc.project.file import TEXTS, readable
from calc.schedule.cells import read_quantity
from calc.wind import sharing
from calc.wind.sharing import SharedSite

Cause = Callable[[Words], str]


class _Refused(Exception):
    def __init__(self, cause: Cause) -> None:
        self.cause = cause


@dataclass
class Position:
    """An entry of the file, calculated. It has a `result`, or else an `error`."""

    entry: Any
    id: str = ""
    quantity: int = 1
    calculator: AnyCalculator | None = None
    inputs: Mapping[str, object] = field(default_factory=dict)  # with those from the site
    on_site: bool = False
    result: Result | None = None
    cause: Cause | None = None

    def error(self, lang: str = "en") -> str:
        return readable(self.cause(Words(TEXTS, lang))) if self.cause else ""

    @property
    def verdict(self) -> str:
        return self.result.verdict if self.result else "error"

    @property
    def utilisation(self) -> str:
        """The name of the result that is closest to its limit, if a check was made."""
        result = self.result
        names = [n for n in result.outputs if n.endswith("utilisation")] if result else []
        values = {
            name: value for name in names if result and (value := result.value(name)) is not None
        }
        return max(values, key=values.__getitem__, default="")

    @property
    def examples(self) -> list[str]:
        """The inputs that still hold a worked example's values."""
        names = self.entry.get("examples") if isinstance(self.entry, dict) else None
        return [name for name in names if isinstance(name, str)] if isinstance(names, list) else []

    def problems(self, lang: str) -> list[str]:
        """What stands beside its verdict."""
        if self.result is None:
            return [self.error(lang)]
        return [note.text for note in self.result.notes_in(lang) if note.level in PROMINENT]

    def title(self, lang: str) -> str:
        return self.calculator.words(lang)("title") if self.calculator else ""

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        if self.result is None:
            return {"id": self.id, "error": self.error(lang)}
        return {"id": self.id, "quantity": self.quantity, **self.result.to_dict(lang)}


def id_of(entry: Any) -> str:
    return readable(entry.get("id")).strip() if isinstance(entry, dict) else ""


def language_of(entry: Mapping[str, Any]) -> str | None:
    language = entry.get("language")
    return language if language in LANGUAGES else None


def _parts(entry: Any) -> tuple[AnyCalculator, Mapping[str, object]]:
    if not isinstance(entry, dict):
        raise _Refused(phrase("position.no_entry"))
    name, inputs = entry.get("calculator"), entry.get("inputs") or {}
    if not isinstance(name, str) or name not in CALCULATORS:
        raise _Refused(phrase("position.no_calculator", name=quoted(readable(name))))
    if not isinstance(inputs, dict):
        raise _Refused(phrase("position.no_inputs"))
    return CALCULATORS[name], inputs


def takes_from_site(entry: Any) -> bool:
    try:
        calculator, inputs = _parts(entry)
    except _Refused:
        return False
    return sharing.refers(calculator, inputs) or sharing.lacks_height(calculator, inputs)


def _of_refusal(refusal: InputError) -> Cause:
    return lambda words: " ".join(error.message(words.lang) for error in refusal.errors)


def _run(position: Position) -> None:
    assert position.calculator
    language = language_of(position.entry)
    try:
        position.result = position.calculator.run(
            position.inputs, language and decimal_mark(language)
        )
    except InputError as refusal:
        position.cause = _of_refusal(refusal)


def is_site(calculator: AnyCalculator) -> bool:
    return calculator.name in sharing.CODES


def wind_inputs(calculator: AnyCalculator) -> list[str]:
    """The inputs that a position leaves out to take the site's wind."""
    return sharing.wind_inputs(calculator)


def calculate_site(entry: Mapping[str, Any]) -> Position:
    site = Position(entry)
    try:
        calculator, site.inputs = _parts(entry)
        if not is_site(calculator):
            raise _Refused(phrase("position.no_code", codes=", ".join(sorted(sharing.CODES))))
        site.calculator = calculator
        _run(site)
    except _Refused as refused:
        site.cause = refused.cause
    return site


def calculate(entry: Any, site: Position | None, shared: SharedSite | None) -> Position:
    position = Position(entry)
    try:
        calculator, position.inputs = _parts(entry)
        position.calculator, position.on_site = (
            calculator,
            sharing.refers(calculator, position.inputs),
        )
        _count(position)
        if shared:
            position.inputs = _completed(calculator, position.inputs, shared)
        elif site and takes_from_site(entry):
            raise _Refused(phrase("position.bad_site", cause=lambda words: site.error(words.lang)))
        _run(position)
    except _Refused as refused:
        position.cause = refused.cause
    return position


def _count(position: Position) -> None:
    quantity = position.entry.get("quantity")
    try:
        position.quantity = 1 if is_blank(quantity) else read_quantity(quantity)
    except InputError as refusal:
        raise _Refused(_of_refusal(refusal.worded_by(TEXTS, ""))) from None


def _completed(
    calculator: AnyCalculator, inputs: Mapping[str, object], shared: SharedSite
) -> Mapping[str, object]:
    try:
        return shared.complete(calculator, inputs)
    except InputError as refusal:  # The site's code ends below the position.
        raise _Refused(_of_refusal(refusal)) from None


def named(entries: list[Any]) -> Iterator[tuple[str, bool]]:
    """Each entry's id, or else its number, and whether an earlier one has that id too."""
    seen = set()
    for number, entry in enumerate(entries, 1):
        name = id_of(entry) or f"#{number}"
        yield name, name in seen
        seen.add(name)
