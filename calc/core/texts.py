"""Every word that a user reads comes from a TOML file, with the three languages side by side."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from calc.core.numbers import decimals_apart, fixed, localise, significant
from calc.core.resources import read_toml

LANGUAGES = ("en", "de", "fr")

# A value in a text. A function stands for words that depend on the reader's language.
Filler = float | str | Callable[["Words"], str]


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, dict[str, str]]]:
    wordings = {key: value for key, value in table.items() if isinstance(value, str)}
    if wordings:
        yield prefix[:-1], wordings
    for key, value in table.items():
        if key not in wordings:
            yield from _flatten(value, f"{prefix}{key}.")


class Texts:
    """A package's texts, on top of those of the packages that it builds on."""

    def __init__(self, package: str, *bases: "Texts", files: Sequence[str] = ("texts",)) -> None:
        self.package = package
        self.files = files
        self.bases = bases

    @cached_property
    def own(self) -> dict[str, dict[str, str]]:
        tables = (read_toml(self.package, f"{name}.toml") for name in self.files)
        return dict(entry for table in tables for entry in _flatten(table))

    @cached_property
    def entries(self) -> dict[str, dict[str, str]]:
        inherited = {key: text for base in self.bases for key, text in base.entries.items()}
        return inherited | self.own

    def wanted(self, key: str, languages: Sequence[str] = LANGUAGES) -> str:
        """What to tell a developer who has forgotten a text."""
        file = f"{self.package.replace('.', '/')}/{self.files[0]}.toml"
        key = ".".join(f'"{part}"' if "/" in part else part for part in key.split("."))
        return f"Add the text {key} to {file}, in {', '.join(languages)}."


class MissingText(KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


CORE_TEXTS = Texts("calc.core")


@lru_cache(maxsize=256)
def _wordings(texts: Texts, lang: str, scope: str) -> dict[str, str]:
    general = {key: entry[lang] for key, entry in texts.entries.items()}
    prefix = f"{scope}."
    own = {key[len(prefix) :]: text for key, text in general.items() if key.startswith(prefix)}
    return general | own


class Words:
    """Texts in one language. An entry under `scope`, a calculator's name, beats a general one."""

    def __init__(self, texts: Texts, lang: str, scope: str = "") -> None:
        if lang not in LANGUAGES:
            raise ValueError(f"lang is {lang!r}; choose from {', '.join(LANGUAGES)}")
        self.texts = texts
        self.lang = lang
        self.scope = scope

    @cached_property
    def _wordings(self) -> dict[str, str]:
        return _wordings(self.texts, self.lang, self.scope)

    def __contains__(self, key: str) -> bool:
        return key in self._wordings

    def __call__(self, key: str, /, **values: Filler) -> str:
        wording = self._wordings.get(key)
        if wording is None:
            raise MissingText(self.texts.wanted(key))
        if not values:
            return wording
        worded = [value(self) if callable(value) else value for value in values.values()]
        return _filled(wording, self.lang, tuple(values), *worded)

    def label(self, name: str) -> str:
        """Of an input, a result or a step."""
        return self(f"name.{name}")

    def term(self, name: str) -> str:
        """What a document calls it, where that differs from a form's or a list's label."""
        return self._wordings.get(f"term.{name}") or self.label(name)

    def brief(self, name: str) -> str:
        """For a page that has little room: the shorter form of a label, if there is one."""
        return self._wordings.get(f"brief.{name}", "")

    def pair(self, label: str, value: str) -> str:
        return (
            f"{label} {value}" if label[-1:] == "?" else self("form.pair", label=label, value=value)
        )

    def listing(self, texts: Iterable[str]) -> str:
        """Of those that are not empty."""
        return self("form.separator").join(filter(None, texts))

    def number(self, value: float, decimals: int | None = None) -> str:
        """A number to so many decimals or, without them, as it was given.

        No one types twelve digits: such a number was computed, and gets six.
        """
        if decimals is not None:
            return localise(fixed(value, decimals), self.lang)
        text = significant(value, 12)
        return localise(
            text if text == significant(value, 10) else significant(value, 6), self.lang
        )

    def summed(self, values: Iterable[float]) -> str:
        """Such as `3 × 3.5 + 2`."""
        runs = ((len(list(run)), self.number(each)) for each, run in groupby(values))
        return " + ".join(f"{n}\u00a0×\u00a0{each}" if n > 1 else each for n, each in runs)

    def amount(self, value: float, unit: str, decimals: int | None = None) -> str:
        return with_unit(self.number(value, decimals), unit)


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number}\u00a0{unit}"


def beyond(value: float, limit: float, decimals: int) -> Callable[[Words], str]:
    """A value for a note, with enough decimals to be seen to differ from its limit."""
    return lambda words: words.number(value, decimals_apart(value, limit, decimals))


def first_few(texts: Sequence[str], most: int, more: str = "…") -> list[str]:
    return [*texts[:most], more] if len(texts) > most else [*texts]


def phrase(key: str, /, **values: Filler) -> Callable[[Words], str]:
    """A text to put inside another, once the language is known."""
    return lambda words: words(key, **values)


@lru_cache(maxsize=4096)  # The rows of a list, and the positions of a project, say much the same.
def _filled(wording: str, lang: str, names: tuple[str, ...], *values: float | str) -> str:
    words = Words(CORE_TEXTS, lang)
    fillers = (each if isinstance(each, str) else _Placeholder(each, words) for each in values)
    return wording.format_map(dict(zip(names, fillers, strict=True)))


class _Placeholder(NamedTuple):
    """Fills a placeholder: `{force:2}` shows two decimals, and `{force}` the value as given."""

    value: float
    words: Words

    def __format__(self, decimals: str) -> str:
        return self.words.number(self.value, int(decimals) if decimals else None)
