"""The project file, format version 4. `docs/manual/project-file.md` describes it."""

import json
import math
import re
from collections import Counter
from typing import Any

from calc.core.resolve.fields import quoted
from calc.core.texts import Texts, Words
from calc.schedule import table

TEXTS = Texts(__package__, table.TEXTS)

FORMAT, FORMAT_VERSION = "windbook-project", 4
MOST_BYTES = 20 * table.MEGABYTE
MOST_POSITIONS = 5000
MOST_NESTING = 20

_PARTS = {"heading": dict, "site": dict, "building": dict, "walls": dict, "positions": list}
_ESCAPED = re.compile(r"\\.", re.DOTALL)
_BRACKET = re.compile(r"[\[\]{}]")
_SURROGATE = re.compile("[\ud800-\udfff]")


class ProjectError(table.FileError):
    """A whole project was refused. Its wording is the text `project.<code>`."""

    def message(self, lang: str = "en") -> str:
        return Words(TEXTS, lang)(f"project.{self.code}", **self.values)


def empty() -> dict[str, Any]:
    return {"format": FORMAT, "format_version": FORMAT_VERSION, "heading": {}, "positions": []}


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise ProjectError("too_large", limit=MOST_BYTES / table.MEGABYTE)


def check_count(count: int) -> None:
    if count > MOST_POSITIONS:
        raise ProjectError("too_many", limit=MOST_POSITIONS)


def _check_nesting(text: str) -> None:
    """Before parsing, which would run out of stack."""
    depth = 0
    for bracket in _BRACKET.finditer("".join(_ESCAPED.sub("", text).split('"')[::2])):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > MOST_NESTING:
            raise ProjectError("too_deep", limit=MOST_NESTING)


def _finite(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ProjectError("not_a_number", typed=quoted(text))
    return float(text)


def _without_doubles(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A second key of one name would replace the first in silence."""
    found = dict(pairs)
    if len(found) < len(pairs):
        key, _ = Counter(key for key, _ in pairs).most_common()[0]
        raise ProjectError("key_twice", key=readable(quoted(key)))
    return found


def parse(data: bytes | str) -> dict[str, Any]:
    """All that the file holds, unknown keys too. What is wrong inside a position is left to it."""
    check_size(len(data))
    try:
        text = data if isinstance(data, str) else data.decode("utf-8-sig")
        _check_nesting(text)
        content = json.loads(
            text.lstrip("\ufeff"),
            object_pairs_hook=_without_doubles,
            parse_float=_finite,
            parse_constant=_finite,
        )
    except ProjectError:
        raise
    except json.JSONDecodeError as error:
        raise ProjectError("damaged", line=error.lineno, column=error.colno) from None
    except UnicodeDecodeError:
        raise ProjectError("not_utf8") from None
    except ValueError:  # a number of thousands of digits
        raise ProjectError("no_project") from None
    return checked(content)


def checked(content: Any) -> dict[str, Any]:
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise ProjectError("no_project")
    whole_number = re.fullmatch(r"\s*([0-9]{1,9})(?:\.0+)?\s*", str(content.get("format_version")))
    version = int(whole_number[1]) if whole_number else 0
    if version < 1:
        raise ProjectError("bad_part", key="format_version")
    if version > FORMAT_VERSION:
        raise ProjectError("newer", version=quoted(version), known=FORMAT_VERSION)
    for key, kind in _PARTS.items():
        if not isinstance(content.get(key), kind | None):
            raise ProjectError("bad_part", key=key)
    check_count(len(positions := content.get("positions") or []))
    return content | {"format_version": FORMAT_VERSION, "positions": positions}


def written(content: dict[str, Any]) -> str:
    """One line a position, so that two versions of a file can be compared."""

    def line(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    lines = [f" {line(key)}: {line(value)}" for key, value in content.items() if key != "positions"]
    positions = ",".join(f"\n  {line(each)}" for each in content.get("positions") or ())
    text = "{\n" + ",\n".join([*lines, f' "positions": [{positions}\n ]']) + "\n}\n"
    return _SURROGATE.sub(lambda half: f"\\u{ord(half[0]):04x}", text)


def readable(value: object) -> str:
    """A file's value as text that can be shown and written."""
    return "" if value is None else _SURROGATE.sub("\ufffd", str(value))
