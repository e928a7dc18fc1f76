"""Reading what the file holds for the site, the building and one position."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.numbers import decimal_mark
from calc.core.resolve.fields import is_blank, quoted
from calc.core.resolve.spelling import closest
from calc.core.texts import LANGUAGES, Filler, Words
from calc.project.building import MEASURES, WALLS, site_and_building
from calc.project.file import TEXTS, readable
from calc.project.setting import Setting, has_wall
from calc.schedule.recognise.cells import read_count
from calc.wind.codes import CODES
from calc.wind.sited import SITE_INPUTS

MOST_KEYS = 1000
_TOP_KEYS = (
    "format",
    "format_version",
    "heading",
    "site",
    "building",
    "walls",
    "positions",
    "untouched",
)
_SITE_KEYS = ("calculator", "inputs", "language", "saved")
_POSITION_KEYS = (
    *_SITE_KEYS,
    "id",
    "quantity",
    "wall",
    "confirmed",
    "unconfirmed",
    "given_for",
    "refused",
)


class Refused(InputError):
    """An entry was refused, and not for one of its inputs. Its wording is `position.<code>`."""

    def __init__(self, code: str, /, **values: Filler) -> None:
        super().__init__("", code, **values)

    def message(self, lang: str = "en") -> str:
        return Words(TEXTS, lang)(f"position.{self.code}", **self.values)


def count_of(quantity: object) -> int:
    try:
        return 1 if is_blank(quantity) else read_count("quantity", quantity)
    except InputError as refusal:
        raise refusal.worded_by(TEXTS, "") from None


def id_of(entry: Any) -> str:
    return readable(entry.get("id")).strip() if isinstance(entry, dict) else ""


def marks_of(entry: Mapping[str, Any]) -> str | None:
    return decimal_mark(entry["language"]) if entry.get("language") in LANGUAGES else None


def check_keys(entry: Mapping[str, Any], known: Collection[str], inputs: Collection[str]) -> None:
    """An unknown key is kept, unless it looks like one that would have changed a result."""
    if len(entry) > MOST_KEYS:
        raise Refused("too_many_keys", limit=MOST_KEYS)
    for key in (key for key in entry if key not in known):
        typed = readable(quoted(key))
        if meant := closest(key, known) or (key.casefold() in known and key.casefold()):
            raise Refused("misspelt_key", key=typed, meant=meant)
        if key.casefold() in inputs or closest(key, inputs):
            raise Refused("misplaced_key", key=typed)


def _inputs(entry: Mapping[str, Any]) -> Mapping[str, object]:
    inputs = entry.get("inputs") or {}
    if not isinstance(inputs, dict):
        raise Refused("no_inputs")
    if len(inputs) > MOST_KEYS:
        raise Refused("too_many_keys", limit=MOST_KEYS)
    return inputs


def parts(entry: Any) -> tuple[AnyCalculator, Mapping[str, object]]:
    """A position's calculator, and its own inputs."""
    if not isinstance(entry, dict):
        raise Refused("no_entry")
    name = entry.get("calculator")
    if not isinstance(name, str) or name not in CALCULATORS:
        raise Refused("no_calculator", name=quoted(readable(name)))
    return CALCULATORS[name], _inputs(entry)


def check_position(entry: Mapping[str, Any], calculator: AnyCalculator) -> None:
    check_keys(entry, _POSITION_KEYS, {*calculator.fields, *MEASURES})
    if entry.get("refused"):
        raise Refused("refused_row", cause=readable(entry["refused"])[:500])
    wall = entry.get("wall")
    if wall and not (wall_of(entry) and has_wall(calculator)):
        walls = ", ".join(WALLS) if has_wall(calculator) else "–"
        raise Refused("no_such_wall", typed=readable(quoted(wall)), walls=walls)


def wall_of(entry: Any) -> str:
    wall = entry.get("wall") if isinstance(entry, dict) else ""
    return wall if isinstance(wall, str) and wall in WALLS else ""


def site_inputs(entry: Mapping[str, Any]) -> dict[str, Any]:
    """As the site's group of inputs has them. Its calculator, if it names one, is its country."""
    name, inputs = entry.get("calculator"), dict(_inputs(entry))
    if name and (not isinstance(name, str) or name not in CODES):
        raise Refused("no_code", codes=", ".join(sorted(CODES)))
    cells = site_and_building.reader.read(inputs, None, marks_of(entry)).cells
    inputs |= {key: value for key, (_, value) in cells.items()}
    return inputs | ({"country": CODES[name].key} if name else {})


def setting_of(content: Mapping[str, Any]) -> Setting:
    """A building that cannot be trusted takes the site with it."""
    site, building = content.get("site") or {}, content.get("building") or {}
    measures = {name: building[name] for name in MEASURES if name in building}
    inputs: dict[str, Any] = {}
    walls = content.get("walls") or {}
    try:
        inputs = site_inputs(site)
        check_keys(content, _TOP_KEYS, {*MEASURES, *SITE_INPUTS})
        check_keys(site, _SITE_KEYS, {*MEASURES, *SITE_INPUTS})
        check_keys(building, MEASURES, SITE_INPUTS)
        if misplaced := inputs.keys() & {*MEASURES}:
            raise Refused("of_the_building", key=min(misplaced))
        site_and_building.run(measures)
    except InputError as refusal:
        inputs = {n: v for n, v in inputs.items() if n in SITE_INPUTS}
        return Setting(inputs, measures, refusal, walls)
    return Setting(inputs, measures, None, walls)


def with_height_of_building(content: dict[str, Any]) -> dict[str, Any]:
    """A height that is given with the site is the building's."""
    site, building = content.get("site") or {}, content.get("building") or {}
    inputs = site.get("inputs")
    if isinstance(inputs, dict) and "height" in inputs and "height" not in building:
        content["building"] = building | {"height": inputs.pop("height")}
        with suppress(InputError):
            read = site_and_building.run({"height": content["building"]["height"]}, marks_of(site))
            content["building"]["height"] = read.inputs["height"]
    return content


def migrated(content: dict[str, Any]) -> dict[str, Any]:
    """A file as it is opened. Nothing else knows what format 1 had: the height with the site, and
    `examples`, the inputs that still held an example's values. Those now await confirmation."""

    def taken_out(entry: Any) -> list[str]:
        names = entry.pop("examples", None) if isinstance(entry, dict) else None
        return list(map(str, names)) if isinstance(names, list) else []

    of_site = ["place"] if taken_out(content.get("site")) else []
    for entry in content["positions"]:
        if isinstance(entry, dict) and (names := taken_out(entry) + of_site):
            inputs = entry["inputs"] if isinstance(entry.get("inputs"), dict) else {}
            entry["unconfirmed"] = {name: inputs.get(name) for name in names}
    return with_height_of_building(content)
