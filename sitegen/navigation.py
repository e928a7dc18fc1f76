"""The site's menu."""

from sitegen.subjects import declares_itself, subjects

FOLDERS = ("calculators", "tables", "guides")


def behind_entries() -> list[str]:
    """The pages that are left out of the menu."""
    behind = (page for each in subjects() for page in each.all_pages if page in each.behind)
    return [f"**/{page}.md" for page in (*behind, "reference")]  # The footer has the last.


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
    pages = [page for each in subjects() for page in each.pages if page not in each.behind]
    tables, guides = ([p for p in pages if p.startswith(f"{folder}/")] for folder in FOLDERS[1:])
    sections = {
        "calculators": [
            *(page for each in subjects() for page in each.menu),
            "project",
            "schedule",
        ],
        "tables": tables,
        "guides": [*guides, "verification", "sources", "errata", "glossary"],
    }
    *first, last = ({f"nav.{k}": [f"{page}.md" for page in own]} for k, own in sections.items())
    return [{"nav.home": "index.md"}, *first, {"nav.link": "linking.md"}, last]
