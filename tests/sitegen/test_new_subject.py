"""The manual's example is a whole subject, and the build says what is missing from one."""

import gzip
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from tests.trial import checkout


def page(site, path):
    return BeautifulSoup((site / path / "index.html").read_bytes(), "html.parser")


def test_the_manuals_subject_is_everywhere_on_the_site(trial_site):
    menu = [link["href"] for link in page(trial_site, "de").select(".wb-nav a")]
    assert menu.index("calculators/design-load/") + 1 == menu.index("calculators/panel-weight/")
    assert {"tables/panels/", "guides/panels/"} < set(menu)
    assert "0,60\u00a0kN" in page(trial_site, "de/tables/panels").find(id="area2").text
    assert page(trial_site, "verification").select('a[href*="panel-weight/?weight=0.25"]')
    indexed = map(Path.read_bytes, trial_site.glob("pagefind/fragment/*"))
    own = [text for text in map(gzip.decompress, indexed) if b"calculators/panel-weight/" in text]
    assert [b"bardage" in text for text in own] == [True] * 3


def test_the_reference_lists_each_column(trial_site):
    names = {code.text for code in page(trial_site, "reference").select("td code")}
    assert {"shelves", "shelves.N.length", "gaps", "loaded.N.load", "levels.N"} < names


PAGES, TEXTS = "calc/panels/pages.py", "calc/panels/texts.toml"


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("docs/fr/guides/panels.md", None, None, "Write docs/fr/guides/panels.md."),
        ("calc/panels/pages.toml", None, None, "Add calc/panels/pages.toml"),
        (PAGES, None, None, 'Add "tables/panels" to a subject\'s pages.py'),
        (PAGES, "SUBJECT =", "OTHER =", "Add SUBJECT = Subject(…) to calc/panels/pages.py"),
        (PAGES, "calculators=[panel_weight]", "calculators=[]", "Add panel_weight to the calc"),
        (PAGES, '"panel-weights": weights', "", 'Add "panel-weights" to the tables in'),
        (
            PAGES,
            'Check("own"',
            'Check("book"',
            "Add the text origin.book to calc/panels/pages.toml",
        ),
        (PAGES, "checks=[", "checks=[] and [", "Add a published or hand-worked value"),
        ("calc/panels/pages.toml", '"guides/panels"', "x", 'the text keywords."guides/panels"'),
        ("docs/en/tables/panels.md", "{{ table(", "{{ (", 'Add {{ table("panel-weights") }}'),
        (TEXTS, ', fr = "Surface"', "", f"Add the text name.area to {TEXTS}, in fr."),
        (TEXTS, "summary =", "x =", "Add the text panel-weight.summary"),
        (TEXTS, "drawing.panel", "x", f"Add the text drawing.panel to {TEXTS}, in en, de, fr."),
        (
            "calc/panels/__init__.py",
            "    return Pa",
            '    sheet.note("x")\n    return Pa',
            "note.x",
        ),
    ],
)
def test_a_forgotten_part_stops_the_build_and_is_named(tmp_path, file, old, new, message):
    checkout.follow_the_manual(checkout.copy(tmp_path))
    if old:
        checkout.edit(tmp_path / file, old, new)
    else:
        (tmp_path / file).unlink()
    done = checkout.python(tmp_path, "build_tables.py")
    assert done.returncode == 1
    assert message in done.stderr
    assert "Traceback" not in done.stderr
