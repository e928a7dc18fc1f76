"""A project: a heading, one site, one building, and positions that refer to both."""

import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from functools import cache, partial
from itertools import count
from typing import Any, cast

from calc.core.version import VERSION
from calc.project import entries, file, moved, positions, saved, snow, walls
from calc.project.building import MEASURES
from calc.project.entries import Refused
from calc.project.positions import Position
from calc.project.setting import Setting, takes_from_building, wind_inputs

HEADING = ("project", "author", "checker")


def _key(entry: Any, but: Collection[str] = ("id", "saved")) -> str:
    """All that an entry's outcome depends on, beside the site and the building."""
    if isinstance(entry, dict):
        return json.dumps({k: v for k, v in entry.items() if k not in but}, default=str)
    return ""


class Contents:
    """What a project holds, and its outcomes. Only what has changed is calculated again."""

    def __init__(self, content: Mapping[str, Any] | None = None) -> None:
        self._setting, self._setting_key = Setting({}, {}), ""
        self._known: dict[str, Position] = {}
        self.take(file.checked(file.empty() if content is None else deepcopy(dict(content))))

    def take(self, content: dict[str, Any]) -> None:
        """A file that has just been read, in place of all that the project holds."""
        self.content = entries.migrated(content)
        self._snow_key = [*map(_key, snow.entries_of(self.content))]
        for entry in self.entries:
            walls.hand_over(self.content, entry)

    @property
    def entries(self) -> list[Any]:
        return cast(list[Any], self.content["positions"])

    @property
    def heading(self) -> dict[str, str]:
        return {key: file.readable((self.content.get("heading") or {}).get(key)) for key in HEADING}

    @property
    def setting(self) -> Setting:
        others = _key(self.content, ("heading", "site", "positions", "untouched"))
        of_snow = snow.entries_of(self.content)
        if (snow_key := [*map(_key, of_snow)]) != self._snow_key:
            self._snow_key = snow_key
            self._forget_snow()
        if (key := others + _key(self.content.get("site")) + str(snow_key)) != self._setting_key:
            self._setting = entries.setting_of(self.content)
            self._setting.snow = cache(partial(snow.on_the_roof, deepcopy(of_snow), self._setting))
            self._setting_key, self._known = key, {}
        return self._setting

    @property
    def building(self) -> dict[str, Any]:
        return dict(self.setting.building)

    @property
    def site(self) -> Position | None:
        """With its pressure at the building's height, once that is known."""
        setting, entry = self.setting, self.content.get("site") or {}
        if setting.refusal:
            return Position(entry, cause=setting.refusal.errors)
        pressure: Any = setting.pressure
        return pressure and Position(entry, calculator=pressure.calculator, result=pressure)

    def calculating(self) -> Iterator[Position]:
        """The positions one by one, for a caller that shows its progress."""
        setting, known, names = self.setting, {}, set()
        for number, entry in enumerate(self.entries):
            key, name = _key(entry), entries.id_of(entry) or f"#{number + 1}"
            if key not in self._known:
                self._known[key] = positions.calculate(entry, setting)
            known[key] = self._known[key]
            position = replace(known[key], entry=entry, id=name, number=number)
            if name in names:
                position.result, position.cause = None, [Refused("same_id")]
            names.add(name)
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
            entry, result = each.entry, each.result
            if result and (again or "saved" not in entry):
                today: dict[str, Any] = {"version": VERSION, "status": result.status}
                today["results"] = result.results_but_files
                old = entry.get("saved")
                entry["saved"] = (old if isinstance(old, dict) else {}) | today
            elif again and isinstance(entry, dict):
                entry.pop("saved", None)

    def set_heading(self, **texts: str) -> None:
        self.content["heading"] = (self.content.get("heading") or {}) | texts

    def set_site(self, calculator: str, inputs: Mapping[str, object], language: str = "") -> None:
        """Every position follows it. A `height` is the building's. Without a calculator, the
        country follows from the place."""
        self._leave_site()
        new = {"calculator": calculator, "inputs": dict(inputs), "language": language}
        self.content["site"] = _in_place_of(self.content.get("site"), new)
        if "height" in inputs:
            (self.content.get("building") or {}).pop("height", None)
            entries.with_height_of_building(self.content)

    def clear_site(self) -> None:
        self._leave_site()
        self.content.pop("site", None)

    def _leave_site(self) -> None:
        self._forget_results()
        setting = self.setting
        for entry in self.entries if "place" in setting.site and not setting.refusal else ():
            moved.remember(entry, setting.site)

    def set_building(self, **measures: object) -> None:
        """Every position follows it. None removes a measure."""
        if unknown := measures.keys() - {*MEASURES}:
            raise TypeError(f"A building has no {min(unknown)}. It has: {', '.join(MEASURES)}.")
        self._forget_results()
        building = (self.content.get("building") or {}) | measures
        self.content["building"] = {k: v for k, v in building.items() if v is not None}

    def _forget_results(self) -> None:
        """Those that a change of the site or the building may change."""
        (self.content.get("site") or {}).pop("saved", None)
        for entry in self.entries:
            with suppress(Refused):
                calculator, _ = entries.parts(entry)
                if wind_inputs(calculator) or takes_from_building(calculator):
                    entry.pop("saved", None)

    def _forget_snow(self) -> None:
        """The results that a change of the snow positions may change."""
        for entry in self.entries:
            with suppress(Refused):
                calculator, own = entries.parts(entry)
                if calculator.from_project.snow_with in own:
                    entry.pop("saved", None)

    def confirm(self, index: int) -> None:
        """That this position is meant as it is, though the site asks more. A change asks again."""
        position = self.positions[index]
        if position.departure:
            position.entry["confirmed"] = position.departure
        held = [position.entry.pop(key, None) for key in ("unconfirmed", moved.KEY)]
        if any(held) or position.departure:
            position.entry.pop("saved", None)

    def add(
        self,
        calculator: str,
        inputs: Mapping[str, object],
        *,
        id: str = "",
        quantity: int | str | None = None,
        language: str = "",
        wall: str = "",
        replacing: int | None = None,
        seen: Sequence[walls.Row] | None = None,
    ) -> dict[str, Any]:
        """Add a position, or put it in place of the one with the index `replacing`.

        Without a `quantity` it counts once, or once for each of its places on the roof.

        Its windows join those of its `wall`. They replace those that a form has `seen` there or,
        if it replaces a position on that wall, all.
        """
        new = {"id": id or self.free_id(), "quantity": quantity, "calculator": calculator}
        entry = _in_place_of(
            None if replacing is None else self.entries[replacing],
            new | {"inputs": dict(inputs), "language": language, "wall": wall},
        )
        if replacing is None:
            file.check_count(len(self.entries) + 1)
            self.entries.append(entry)
            self.share(entry, seen or ())
            return entry
        stays = entries.wall_of(self.entries[replacing]) == wall
        if not (stays or self._is_planted(wall)):
            walls.take_back(self.content, self.entries[replacing])
        self.entries[replacing] = entry
        self.share(entry, None if stays and seen is None and walls.has_rows(entry) else seen or ())
        return entry

    def share(self, entry: Any, seen: Sequence[walls.Row] | None = ()) -> None:
        """See `walls.hand_over`."""
        if walls.hand_over(self.content, entry, seen):
            for each in walls.plantings(self.content, entries.wall_of(entry)):
                each.pop("saved", None)

    def set_wall(self, index: int, wall: str) -> None:
        """The only planting of a wall takes its windows along, unless the other wall is planted."""
        entry = self.entries[index]
        if not self._is_planted(wall):
            walls.take_back(self.content, entry)
        entry["wall"] = wall
        entry.pop("saved", None)
        self.share(entry)

    def _is_planted(self, wall: str) -> bool:
        return bool(wall and walls.plantings(self.content, wall))

    def remove(self, index: int) -> None:
        """A wall's windows go with its last planting."""
        walls.take_back(self.content, self.entries[index])
        del self.entries[index]

    def free_id(self, like: str = "") -> str:
        """`like` itself if no position has it, or else with the next number that is free."""
        taken = set(map(entries.id_of, self.entries))
        if like and like not in taken:
            return like
        stem = like.rstrip("0123456789")
        last = int(like[len(stem) :][:9] or 1) if like else len(taken)
        return next(name for n in count(last + 1) if (name := f"{stem}{n}") not in taken)


def _in_place_of(old: Any, new: dict[str, Any]) -> dict[str, Any]:
    """The new entry without its blanks, and with the keys that only the old one has."""
    kept = old.items() if isinstance(old, dict) else ()
    stated = {key: value for key, value in new.items() if value not in ("", None)}
    return stated | {key: value for key, value in kept if key not in (*new, "saved", "refused")}
