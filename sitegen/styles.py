"""One style sheet: the rules of Material that our pages can meet, and then our own."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import material
import tinycss2

from sitegen.project import ROOT, WEB

# All of Material's classes that the theme puts on a page. Its other rules are most of its size.
MATERIAL_CLASSES = re.compile(
    r"(no-)?js|md-(container|content|dialog|ellipsis|grid|header|icon|main|nav|overlay|sidebar|skip"
    r"|toggle|typeset)((__|--)[\w-]+)?"
)
_MATERIAL = Path(material.__file__).parent / "templates/assets/stylesheets"
_OWN = [
    ROOT / "calc/views/report.css",
    *(
        WEB / f"styles/{n}.css"
        for n in ("site", "tables", "forms", "calculator", "answer", "lists")
    ),
]
_OTHER_ICONS = re.compile(r'--md-(?!details)[\w-]+:url\("data:.*?svg>"\);?')
_OUTSIDE_BRACKETS = re.compile(r",(?![^(]*\))")


def _can_match(selector: str) -> bool:
    classes = re.findall(r"\.([a-zA-Z][\w-]*)", re.sub(r"\([^)]*\)", "", selector))
    is_other_colour = re.search(r"data-md-color-(primary|accent)=|dir=rtl", selector)
    return all(map(MATERIAL_CLASSES.fullmatch, classes)) and not is_other_colour


def _used(rules: Iterable[Any]) -> Iterator[str]:
    for rule in rules:
        if rule.type == "qualified-rule":
            selectors = _OUTSIDE_BRACKETS.split(tinycss2.serialize(rule.prelude))
            body = _OTHER_ICONS.sub("", tinycss2.serialize(rule.content))
            if body and (kept := ",".join(filter(_can_match, selectors))):
                yield f"{kept}{{{body}}}"
        elif getattr(rule, "lower_at_keyword", "") in ("media", "supports"):
            body = "".join(_used(tinycss2.parse_rule_list(rule.content)))
            yield f"@{rule.at_keyword}{tinycss2.serialize(rule.prelude)}{{{body}}}"


def sheet() -> str:
    files = [next(_MATERIAL.glob(f"{name}.*.min.css")) for name in ("main", "palette")]
    rules = tinycss2.parse_stylesheet("".join(file.read_text("utf-8") for file in files))
    return "\n".join([*_used(rules), *(file.read_text("utf-8") for file in _OWN)])
