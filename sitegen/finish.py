"""The step after MkDocs: the search indexes, the app's manifests and the offline copy."""

import shutil
from pathlib import Path

from sitegen import app, search
from sitegen.project import ROOT


def finish(site: Path) -> None:
    # Readers would otherwise save these for offline use, and no page loads them.
    shutil.rmtree(site / "assets/javascripts/lunr")
    for unused in [*site.rglob("*.map"), *site.glob("sitemap.xml*")]:
        unused.unlink()
    search.split_index(site)
    app.write_manifests(site)
    app.write_service_worker(site)


if __name__ == "__main__":
    finish(ROOT / "site")
