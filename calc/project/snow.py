"""The snow on a project's roof, which its tender states and its vaults carry."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.core.errors import InputError
from calc.project import positions
from calc.project.setting import RoofSnow, Setting
from calc.snow import snow_load


def entries_of(content: Mapping[str, Any]) -> list[Any]:
    return [
        each
        for each in content["positions"]
        if isinstance(each, dict) and each.get("calculator") == snow_load.name
    ]


def on_the_roof(entries: Sequence[Any], setting: Setting) -> RoofSnow:
    """That of its snow positions. Without one, what its site and building give, if they do."""
    results = [positions.calculate(each, setting).result for each in entries]
    try:
        results = results or [snow_load.run(setting.complete(snow_load, {}))]
    except InputError as refusal:
        return RoofSnow(refusal=refusal)
    settled = [each for each in results if each and each.status == "ok"]
    return RoofSnow(settled if len(settled) == len(results) else ())
