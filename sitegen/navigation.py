"""The site's menu."""

from sitegen.subjects import all_pages, subjects

FOLDERS = ("calculators", "tables", "guides")


def behind_entries() -> list[str]:
    """The calculators' pages that are left out of the menu."""
    behind = (
        each for subject in subjects() for group in subject.entries.values() for each in group
    )
    return [f"**/calculators/{each.name}.md" for each in behind]


def navigation() -> list[object]:
    """The theme puts a title that is a text's key into the reader's language."""
    calculators = {"nav.calculators": [f"{page}.md" for each in subjects() for page in each.menu]}
    tables, guides = (
        {f"nav.{folder}": [f"{page}.md" for page in all_pages() if page.startswith(f"{folder}/")]}
        for folder in FOLDERS[1:]
    )
    return [
        {"nav.home": "index.md"},
        calculators,
        "project.md",
        "schedule.md",
        tables,
        guides,
        *(f"{page}.md" for page in ("verification", "sources", "errata", "glossary", "reference")),
    ]
