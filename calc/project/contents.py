"""A project: a heading, one site, and positions that refer to it."""

import json
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import replace
from itertools import count
from typing import Any

from calc.core.texts import phrase
from calc.project import file, positions, saved
from calc.project.positions import Position
from calc.wind.sharing import SharedSite

HEADING = ("project", "author", "checker")


def _key(entry: Any) -> str:
    """All that an entry's outcome depends on, beside the site."""
    if isinstance(entry, dict):
        entry = [entry.get(key) for key in ("calculator", "inputs", "language", "quantity")]
        return json.dumps(entry, default=str)
    return ""


class Contents:
    """What a project holds, and its outcomes. Only what has changed is calculated again."""

    def __init__(self, content: Mapping[str, Any] | None = None) -> None:
        self._site_key = ""
        self._site: Position | None = None
        self._shared: SharedSite | None = None
        self._known: dict[str, Position] = {}
        self.content = file.empty()
        if content is not None:
            self.content = file.checked(deepcopy(dict(content)))

    @property
    def entries(self) -> list[Any]:
        if self.content.get("positions") is None:
            self.content["positions"] = []
        entries: list[Any] = self.content["positions"]
        return entries

    @property
    def heading(self) -> dict[str, str]:
        return {key: file.readable((self.content.get("heading") or {}).get(key)) for key in HEADING}

    @property
    def site(self) -> Position | None:
        entry = self.content.get("site")
        if (key := _key(entry or None)) != self._site_key:
            site = positions.calculate_site(entry) if entry else None
            self._site, self._site_key, self._known = site, key, {}
            self._shared = SharedSite(site.result) if site and site.result else None
        return self._site and replace(self._site, entry=entry)

    @property
    def shared(self) -> SharedSite | None:
        return self._shared if self.site else None

    def calculating(self) -> Iterator[Position]:
        """The positions one by one, for a caller that shows its progress."""
        site, known = self.site, {}
        for entry, (name, taken) in zip(self.entries, positions.named(self.entries), strict=True):
            key = _key(entry)
            if key not in self._known:
                self._known[key] = positions.calculate(entry, site, self._shared)
            known[key] = self._known[key]
            position = replace(known[key], entry=entry, id=name)
            if taken:
                position.result, position.cause = None, phrase("position.same_id")
            yield position
        self._known = known

    @property
    def positions(self) -> list[Position]:
        return list(self.calculating())

    def _calculations(self) -> list[Position]:
        return [*filter(None, [self.site]), *self.positions]

    @property
    def changes(self) -> list[saved.Change]:
        """Every result that differs from the one that was saved."""
        return [change for each in self._calculations() for change in saved.changes(each)]

    def remember(self, *, again: bool) -> None:
        """Store today's results with each entry that has none or, `again`, with all."""
        for each in self._calculations():
            if isinstance(each.entry, dict) and (again or "saved" not in each.entry):
                old, record = each.entry.get("saved"), saved.record(each)
                if record:
                    each.entry["saved"] = (old if isinstance(old, dict) else {}) | record
                elif again:
                    each.entry.pop("saved", None)

    def set_heading(self, **texts: str) -> None:
        self.content["heading"] = (self.content.get("heading") or {}) | texts

    def set_site(self, calculator: str, inputs: Mapping[str, object], language: str = "") -> None:
        """Every position that refers to the site follows it."""
        self._forget_the_sites_results()
        self.content["site"] = _entry(self.content.get("site"), calculator, inputs, language)

    def clear_site(self) -> None:
        self._forget_the_sites_results()
        self.content.pop("site", None)

    def _forget_the_sites_results(self) -> None:
        for each in filter(positions.takes_from_site, self.entries):
            each.pop("saved", None)

    def add(
        self,
        calculator: str,
        inputs: Mapping[str, object],
        *,
        id: str = "",
        quantity: int | str = 1,
        language: str = "",
        replacing: int | None = None,
    ) -> dict[str, Any]:
        """Add a position, or put it in place of the one with the index `replacing`."""
        old = None if replacing is None else self.entries[replacing]
        entry = {"id": id or self.free_id(), "quantity": quantity}
        entry = _entry(
            {**(old if isinstance(old, dict) else {}), **entry}, calculator, inputs, language
        )
        if replacing is None:
            file.check_count(len(self.entries) + 1)
            self.entries.append(entry)
        else:
            self.entries[replacing] = entry
        return entry

    def free_id(self, like: str = "") -> str:
        """`like` itself if no position has it, or else with the next number that is free."""
        taken = set(map(positions.id_of, self.entries))
        if like and like not in taken:
            return like
        stem = like.rstrip("0123456789")
        first = int(like[len(stem) :][:9] or 1) if like else len(taken) + 1
        return next(name for n in count(first + bool(like)) if (name := f"{stem}{n}") not in taken)


def _entry(
    old: Any, calculator: str, inputs: Mapping[str, object], language: str
) -> dict[str, Any]:
    kept = {k: v for k, v in (old or {}).items() if k not in ("saved", "language", "examples")}
    return (
        kept
        | {"calculator": calculator, "inputs": dict(inputs)}
        | ({"language": language} if language else {})
    )
