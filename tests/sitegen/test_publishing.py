"""What a host gets."""

import json
import re
import shutil
import urllib.error
import urllib.request

import brotli
import pytest
from bs4 import BeautifulSoup

from sitegen import app
from sitegen.project import public_address
from sitegen.server import Server
from sitegen.styles import MATERIAL_CLASSES
from tests.pages import PAGES
from tests.trial.checkout import ADDRESS


def head(site, path):
    return BeautifulSoup((site / path / "index.html").read_bytes(), "html.parser").head


def test_all_public_links_come_from_one_setting(trial_site):
    own = head(trial_site, "de/tables/beaufort")
    address = f"{ADDRESS}de/tables/beaufort/"
    assert own.select_one("[rel=canonical]")["href"] == address
    assert own.select_one("[property='og:url']")["content"] == address
    image = own.select_one("[property='og:image']")["content"]
    assert (trial_site / image.removeprefix(ADDRESS)).is_file()
    assert {each["hreflang"]: each["href"] for each in own.select("[hreflang]")} == {
        "en": f"{ADDRESS}tables/beaufort/",
        "de": address,
        "fr": f"{ADDRESS}fr/tables/beaufort/",
        "x-default": f"{ADDRESS}tables/beaufort/",
    }
    assert json.loads(own.select_one("#wb-settings").text)["address"] == ADDRESS
    listed = re.findall("<loc>(.*?)</loc>", (trial_site / "sitemap.xml").read_text())
    assert {ADDRESS + lang + page for page in PAGES for lang in ("", "de/", "fr/")} <= set(listed)


def test_without_it_no_address_is_made_up(site):
    assert not head(site, "de").select("[rel=canonical], [property^=og]")
    assert not (site / "sitemap.xml").exists()


def test_an_address_that_is_none_stops_the_build(monkeypatch):
    monkeypatch.setenv("WINDBOOK_SITE", "example.org")
    with pytest.raises(SystemExit, match="WINDBOOK_SITE"):
        public_address()


def test_a_hosts_own_files_stay_out_of_the_offline_copy(site, tmp_path):
    copy = shutil.copytree(site, tmp_path / "site")
    for name in ("_redirects", "_headers", ".nojekyll", "CNAME", "de/.htaccess"):
        (copy / name).write_text("x")
    app.write_service_worker(copy)
    assert (copy / "service-worker.js").read_text() == (site / "service-worker.js").read_text()


def test_the_brotli_files_are_the_interpreter(site):
    files = list(site.rglob("*.br"))
    names = {file.stem for file in files} - {"rest.wasm"}
    assert names == {"pyodide.asm.wasm", "pyodide.asm.mjs", "pyodide.mjs"}
    assert all(brotli.decompress(f.read_bytes()) == f.with_suffix("").read_bytes() for f in files)


def test_a_wrong_address_gets_a_page_that_leads_home(site):
    server = Server(site, "/a/").start()
    with pytest.raises(urllib.error.HTTPError) as refusal:
        urllib.request.urlopen(f"{server.address}de/nothing/")
    page = BeautifulSoup(refusal.value.read(), "html.parser")
    server.stop()
    assert (refusal.value.code, page.a["href"], len(page.select("p[lang]"))) == (404, "/a/", 3)


def test_the_style_sheet_has_every_class_of_materials_that_a_page_uses(site):
    texts = (file.read_text("utf-8") for file in site.rglob("index.html"))
    classes = {n for t in texts for each in re.findall('class="(.*?)"', t) for n in each.split()}
    assert all(MATERIAL_CLASSES.fullmatch(name) for name in classes if name.startswith("md-"))
