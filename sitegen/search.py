"""The search index, by Pagefind: each page once in each language, with the words that it lacks.

Pagefind matches the beginnings of words. So it is given the parts of German compounds, and each
word as a keyboard without umlauts types it. It reads digests of the pages, not the pages.
"""

import re
import shutil
import subprocess
from collections.abc import Collection, Iterator
from html import escape
from pathlib import Path

from bs4 import BeautifulSoup, Tag

from calc.catalogue import CALCULATORS
from calc.core.texts import LANGUAGES
from sitegen.project import BUILD, DOCS, NODE_MODULES, TEXTS, write
from sitegen.subjects import declares_itself, subjects

# How much a word counts, by where it stands.
_TITLE, _KEYWORD, _FOREIGN, _LABEL = 10, 9, 3, 2
# What a page's score is multiplied by. Calculators and tables go first.
_RANKS = {"calculators": 3.0, "tables": 2.5, "guides": 1.2, "glossary": 0.2, "reference": 0.1}
_RANKS |= dict.fromkeys(("verification", "errata", "sources", "linking", ""), 0.3)
_USUAL_RANK = 4.0  # of a page that leads to several calculators
_SHORTEST_PART = 4
_LONGEST_SUMMARY = 140
_WORD = re.compile(r"[^\W\d_]+")
_WITHOUT_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "œ": "oe"})


def _keywords(page: str) -> dict[str, str]:
    key = f"keywords.{page}"
    declared = [TEXTS, *(each.texts for each in subjects() if declares_itself(each.package))]
    return next((texts.entries[key] for texts in declared if key in texts.entries), {})


def _text(*tags: Tag) -> str:
    text = " ".join(tag.get_text(" ") for tag in tags)
    return " ".join(text.replace("\u00ad", "").split())


def _spelt_out(text: str, nouns: Collection[str] = ()) -> str:
    """The text, and its words in their other spellings. A compound ends in one of the `nouns`."""
    words = dict.fromkeys(_WORD.findall(text.lower()))
    parts = [word[at:] for word in words for at in range(3, len(word)) if word[at:] in nouns]
    plain = [word.translate(_WITHOUT_UMLAUTS) for word in (*words, *parts)]
    others = [word for word in dict.fromkeys([*parts, *plain]) if word not in words]
    return escape(" ".join([text.replace("’", " "), *others]))


def _rows(article: Tag) -> Iterator[tuple[str, str, str]]:
    """The anchor, the head and the words of each part and row of a table."""
    for part in article.select("[data-part][id]"):
        yield str(part["id"]), _text(*part.select(".wb-caption b")), ""
    for row in article.select(".wb-table tbody tr[id]"):
        words = _text(*row.select("td")) if row.find_parent(class_="wb-wordy") else ""
        head = _text(*row.select("th"))
        if words or re.search("[×Ø]", head):
            size = str(row["id"]) if re.search("[×Ø]", head) and not words else ""
            yield str(row["id"]), head, f"{size} {words}"


def _results(page: str, lang: str) -> list[str]:
    calculator = CALCULATORS.get(page.removeprefix("calculators/"))
    return [calculator.words(lang).term(name) for name in calculator.figures] if calculator else []


def _summary(article: Tag) -> str:
    text = next(filter(None, map(_text, article.select(":scope > p, .wb-lead"))), "")
    return (
        text if len(text) <= _LONGEST_SUMMARY else f"{text[:_LONGEST_SUMMARY].rpartition(' ')[0]} …"
    )


def _digest(page: str, lang: str, article: Tag, nouns: Collection[str]) -> str:
    def weighed(text: str, weight: float) -> str:
        return f'<p data-pagefind-weight="{weight}">{_spelt_out(text, nouns)}</p>'

    keywords, title = _keywords(page), _text(*article.select("h1")[:1])
    labels = article.select("[data-calculator] .wb-form :is(label, legend, option)")
    labels += article.select(".wb-table :is(thead, .wb-caption)")
    rows = "".join(
        f'<h6 id="{anchor}" data-pagefind-weight="1">{escape(head)}</h6>'
        + weighed(f"{head} {words}", 1)
        for anchor, head, words in _rows(article)
    )
    named = " ".join(dict.fromkeys([*map(_text, labels), *_results(page, lang)]))
    summary = _summary(article)
    for excluded in article.select("[data-search-exclude], style"):
        excluded.extract()
    meta = {"title": title, "summary": summary, "keywords": keywords.get(lang, "")}
    meta["rank"] = str(_RANKS.get(page.partition("/")[0], _USUAL_RANK))
    return "".join(
        [
            f'<html lang="{lang}"><head><meta charset="utf-8">',
            *(
                f'<meta data-pagefind-meta="{k}[content]" content="{escape(v)}">'
                for k, v in meta.items()
            ),
            "</head><body>",
            weighed(title, _TITLE),
            weighed(keywords.get(lang, ""), _KEYWORD),
            weighed(" ".join(text for each, text in keywords.items() if each != lang), _FOREIGN),
            weighed(named, _LABEL),
            weighed(_text(article), 0.5),
            f"{rows}</body></html>",
        ]
    )


def write_index(site: Path) -> None:
    digests = BUILD / "search"
    shutil.rmtree(digests, ignore_errors=True)
    english = (file.relative_to(DOCS / "en") for file in sorted((DOCS / "en").rglob("*.md")))
    pages = [file.with_suffix("").as_posix().removeprefix("index") for file in english]
    for lang in LANGUAGES:
        files = {page: Path("" if lang == "en" else lang, page, "index.html") for page in pages}
        soups = {
            page: BeautifulSoup((site / file).read_bytes(), "html.parser")
            for page, file in files.items()
        }
        articles = {page: soup.select("article")[0] for page, soup in soups.items()}
        nouns = set()
        if lang == "de":
            text = " ".join(
                [_text(*articles.values()), *(_keywords(page).get(lang, "") for page in pages)]
            )
            nouns = {
                w.lower() for w in _WORD.findall(text) if w.istitle() and len(w) >= _SHORTEST_PART
            }
        for page, article in articles.items():
            write(digests / files[page], _digest(page, lang, article, nouns))
    index = site / "pagefind"
    options = [f"--site={digests}", f"--output-path={index}", "--silent"]
    subprocess.run([NODE_MODULES / ".bin/pagefind", *options], check=True)
    for unused in (*index.glob("*-ui.*"), *index.glob("*-highlight.js")):
        unused.unlink()
