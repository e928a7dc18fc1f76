"""The site's menu."""

from sitegen.subjects import declares_itself, subjects

FOLDERS = ("calculators", "tables", "guides")


def behind_entries() -> list[str]:
    """The pages that are left out of the menu."""
    return [
        f"**/{page}.md" for each in subjects() for page in each.all_pages if page in each.behind
    ]


def short_names(lang: str) -> dict[str, str]:
    """By address, where a subject has a text `menu."<page>"`. It may hold soft hyphens."""
    return {
        f"{page}/": words(f"menu.{page}")
        for each in subjects()
        if declares_itself(each.package) and (words := each.words(lang))
        for page in each.all_pages
        if f"menu.{page}" in words
    }


def navigation() -> list[object]:
    """The theme puts a title that is a text's key into the reader's language."""
    calculators = {"nav.calculators": [f"{page}.md" for each in subjects() for page in each.menu]}
    pages = [page for each in subjects() for page in each.pages if page not in each.behind]
    tables, guides = (
        {f"nav.{folder}": [f"{page}.md" for page in pages if page.startswith(f"{folder}/")]}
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
