"""The site's menu."""

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from sitegen.project import DOCS

# What readers come for goes first. Anything new follows, by name.
_FIRST = ("greening", "rooflight-fix", "roof", "ropeway", "pressure", "wind", "cable", "load")


def _rank(name: str) -> tuple[int, str]:
    return next((i for i, start in enumerate(_FIRST) if name.startswith(start)), len(_FIRST)), name


def calculators() -> list[AnyCalculator]:
    return [CALCULATORS[name] for name in sorted(CALCULATORS, key=_rank)]


def _folder(name: str) -> list[str]:
    pages = sorted((page.name for page in (DOCS / "en" / name).glob("*.md")), key=_rank)
    return [f"{name}/{page}" for page in pages]


def navigation() -> list[object]:
    """The theme puts a title that is a text's key into the reader's language."""
    return [
        {"nav.home": "index.md"},
        {"nav.calculators": [f"calculators/{each.name}.md" for each in calculators()]},
        "schedule.md",
        {"nav.tables": _folder("tables")},
        {"nav.guides": _folder("guides")},
        *(f"{page}.md" for page in ("verification", "sources", "errata", "glossary", "reference")),
    ]
