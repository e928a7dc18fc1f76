"""The site's menu."""

from sitegen.subjects import all_pages

FOLDERS = ("calculators", "tables", "guides")


def navigation() -> list[object]:
    """The theme puts a title that is a text's key into the reader's language."""
    calculators, tables, guides = (
        {f"nav.{folder}": [f"{page}.md" for page in all_pages() if page.startswith(f"{folder}/")]}
        for folder in FOLDERS
    )
    return [
        {"nav.home": "index.md"},
        calculators,
        "schedule.md",
        tables,
        guides,
        *(f"{page}.md" for page in ("verification", "sources", "errata", "glossary", "reference")),
    ]
