"""The built site, read as files."""

import csv
import doctest
import io
import re
import shlex
import unicodedata
from functools import cache
from urllib.parse import parse_qsl, unquote, urljoin, urlsplit

import pytest
from bs4 import BeautifulSoup

import calc
from calc.cli import main
from calc.greening.handbook import verification
from calc.greening.table import FORCES
from sitegen import runtime
from sitegen.project import DOCS, ROOT
from sitegen.subjects import subjects
from tests.jobs import every_calculator, every_language
from tests.pages import PAGES, in_language

BASE = "https://example.org/a/b/"
pytestmark = pytest.mark.usefixtures("site")


@cache
def page(path):
    return BeautifulSoup((ROOT / "site" / path / "index.html").read_bytes(), "html.parser")


@cache
def anchors(path):
    return [each["id"] for each in page(path).select("[id]")]


@every_language
def test_every_link_stays_on_the_site_and_resolves(site, lang):
    for path in (in_language(each, lang) for each in PAGES):
        for element in page(path).select("[href], [src]"):
            url = urljoin(BASE + path, element.get("href", element.get("src")))
            assert url.startswith(BASE), (path, url)
            target = urlsplit(url.removeprefix(BASE))
            assert (site / target.path).exists(), (path, url)
            if target.fragment:
                assert unquote(target.fragment) in anchors(target.path), (path, url)
            if target.query not in ("", "keep=") and target.path.split("/")[-3:-2] == [
                "calculators"
            ]:
                calc.CALCULATORS[target.path.split("/")[-2]].run(dict(parse_qsl(target.query)))


@pytest.mark.parametrize("path", PAGES)
def test_a_page_has_the_same_anchors_in_every_language_and_its_own_words(path):
    assert len(anchors(path)) == len(set(anchors(path)))
    english = {each.text for each in page(path).select("article p") if len(each.text) > 70}
    for lang in ("de", "fr"):
        other = in_language(path, lang)
        assert page(other).html["lang"] == lang
        assert anchors(other) == anchors(path)
        assert not english & {each.text for each in page(other).select("article p")}


@pytest.mark.parametrize("path", PAGES)
def test_translated_prose_has_the_same_shape(path):
    name = f"{path.rstrip('/') or 'index'}.md"
    shapes = [
        re.findall(r"^[-#|]|\]\(.*?\)|\{\{ *\w+", (DOCS / lang / name).read_text("utf-8"), re.M)
        for lang in ("en", "de", "fr")
    ]
    assert sorted(shapes[0]) == sorted(shapes[1]) == sorted(shapes[2])


def test_the_cable_table_shows_each_cell_as_printed():
    cells = {cell["id"]: cell for cell in page("de/tables/greening-cables/").select("td[id]")}
    assert len(cells) == 800
    for (qp, load_class, diameter, length), force in FORCES.items():
        link = cells[f"qp{qp}-c{load_class}-d{diameter}-l{length:g}"].a
        assert link.text == (f"{force:.1f}".replace(".", ",") if force else "–")
        inputs = f"?qp={qp}&load_class={load_class}&diameter={diameter}&length={length:g}"
        assert link["href"].endswith(f"{inputs}&basis=guideline")
        assert force or "zu schwach" in link.span["aria-label"]


@pytest.mark.parametrize(
    ("path", "anchor", "text"),
    [
        # As printed
        ("rooflight-fixings", "50x100", "50 × 100 24 0.04 18 0.05"),
        ("rooflight-fasteners", "dome-timber", "Assy2 6x70 (Würth, Z-9.1-514)"),
        ("wind-pressure-germany", "zone2-coast", "0.85 1.00 1.10"),
        ("beaufort", "bft9", "20.8 – < 24.5 75 – 88"),
        ("greening-cables", "class3", "18 0.60 0.29 0.38 0.46 0.55"),
    ],
)
def test_rows(path, anchor, text):
    assert text in " ".join(page(f"tables/{path}/").find(id=anchor).text.split())


def test_a_download_opens_in_the_readers_spreadsheet(site):
    for folder, separator, force in (("", ",", "8.5"), ("fr/", ";", "8,5")):
        data = (site / folder / "downloads/greening-cables.csv").read_bytes()
        assert data.startswith(b"\xef\xbb\xbf")
        rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator))
        assert (len(rows), len(rows[0]), rows[15][1], rows[15][12]) == (41, 22, "5", force)


def test_a_download_says_what_its_numbers_are(site):
    address = page("de/tables/greening-cables/").select_one("a[download]")["href"]
    text = (site / "de/tables/greening-cables" / address).read_text("utf-8-sig")
    row = list(csv.DictReader(io.StringIO(text), delimiter=";"))[14]
    assert row["Größe und Einheit"] == "Seilkraft (Bemessungswert), kN"
    assert "Bemessungstabelle" in row["Quelle"]
    assert calc.__version__ in row.values()


@pytest.mark.parametrize("code", ["eurocode", "france", "switzerland"])
def test_a_pressure_table_describes_its_terrains(code):
    legend = page(f"tables/wind-pressure-{code}/").select_one(".wb-legend").text.lower()
    assert "lake" in legend or "sea" in legend


def test_the_guides_set_their_signs_and_name_their_cases():
    rooflights = page("de/guides/rooflights/").article
    assert "31,41" not in rooflights.text
    assert "−1,8 / −2,5" in rooflights.find(id="cpe-sharp").text  # EN 1991-1-4, table 7.2
    assert "Gezeichnet für" in rooflights.text
    assert "\u0304" not in "".join(each.text for each in page("guides/greening/").select("mi"))


@every_language
def test_the_glossary_sorts_accents_with_their_letters(lang):
    rows = page(in_language("glossary/", lang)).select("article tbody tr")
    terms = [unicodedata.normalize("NFD", row.find(["th", "td"]).text.lower()) for row in rows]
    starts = [re.sub("[\u0300-\u036f]", "", term)[:2] for term in terms]
    assert len(starts) > 20
    assert starts == sorted(starts)


@every_calculator
def test_a_calculator_opens_empty_and_offers_its_example(calculator):
    form = page(f"fr/calculators/{calculator.name}/").select_one("form[data-calculator]")
    assert not form.select("[data-result], input[name][value]")
    assert form.select_one("#wb-example")["value"] == calculator.run(calculator.example).query()
    assert {each["name"].split(".")[0] for each in form.select("[name]")} == set(calculator.fields)
    assert not form.select("[type=number]")


@pytest.mark.parametrize(
    "example",
    [check for each in subjects() for check in each.checks],
    ids=lambda example: example.origin,
)
def test_every_check_value_is_met_within_one_per_cent(example):
    assert example.result.value(example.name) == pytest.approx(example.expected, rel=0.01)


def test_the_verification_page_gives_its_counts_and_names_the_exceptions():
    text = " ".join(page("verification/").article.text.split())
    for part in ("475 of 475 printed", "325 of 325 blank", "106 of 106 screw", "106 of 106 pull"):
        assert part in text
    for exception in ("qp 0.7, class 2, 6 mm, 10 m: 11.40", "200 × 200 cm, 300", "Ø 60 cm, 300"):
        assert exception in text


def test_the_verification_would_show_a_wrong_model():
    cells = verification.fitted_model().cells
    assert (
        len(verification.CableComparison({c.cell: 1.1 * c.computed for c in cells}).outside) > 400
    )


@pytest.mark.parametrize("file", ["build/docs/en/reference.md", "README.md"])
def test_the_examples_in_the_docs_run(file, capsys):
    text = (ROOT / file).read_text(encoding="utf-8")
    sessions = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.S))
    examples = doctest.DocTestParser().get_doctest(sessions, {}, file, file, 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted
    assert not outcome.failed, capsys.readouterr().out
    commands = re.findall(r"^windbook ((?!schedule)[a-z-]+ --.*)", text, re.M)
    assert commands
    assert not any(main(shlex.split(command)) for command in commands)


@pytest.mark.usefixtures("site")
def test_the_trimmed_runtime_gives_cpythons_answers():
    assert runtime.differences() == []
