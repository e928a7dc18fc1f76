"""The step after MkDocs: the search index, the sitemap, the manifests and the offline copy."""

import shutil
import sys
from html import escape
from pathlib import Path

from sitegen import app, compressed, runtime, search
from sitegen.project import ROOT, public_address, write


def write_sitemap(site: Path) -> None:
    """Each page names its translations itself."""
    folders = (file.relative_to(site).as_posix() for file in sorted(site.rglob("index.html")))
    addresses = (escape(public_address() + each.removesuffix("index.html")) for each in folders)
    write(
        site / "sitemap.xml",
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n'
        + "".join(f"<url><loc>{each}</loc></url>\n" for each in addresses)
        + "</urlset>\n",
    )


def finish(site: Path, is_release: bool) -> None:
    if is_release and (cases := runtime.differences()):
        raise SystemExit(f"The trimmed runtime differs from CPython, as in: {cases[0]}")
    # Readers would otherwise save these for offline use, and no page loads them.
    for folder in ("javascripts", "stylesheets"):
        shutil.rmtree(site / "assets" / folder)
    for unused in site.glob("sitemap.xml*"):
        unused.unlink()
    search.write_index(site)
    if public_address():
        write_sitemap(site)
    app.write_manifests(site)
    app.write_service_worker(site)
    compressed.write_brotli(site, compressed.SMALLEST if is_release else compressed.QUICK)


if __name__ == "__main__":
    finish(ROOT / "site", is_release="--release" in sys.argv)
