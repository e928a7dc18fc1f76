import pytest
from hypothesis import HealthCheck, settings

import calc
from sitegen.project import ROOT
from tests.trial import checkout

settings.register_profile(
    "windbook",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("windbook")


@pytest.fixture(scope="session")
def site():
    folder = ROOT / "site"
    assert (folder / "service-worker.js").exists(), "Build the site first: make build"
    return folder


@pytest.fixture(scope="session")
def trial_site(tmp_path_factory):
    """A real second build: a later release in which a result differs, with two more subjects."""
    folder = checkout.copy(tmp_path_factory.mktemp("trial"))
    checkout.follow_the_manual(folder)
    checkout.add_shelves(folder)
    checkout.edit(folder / "calc/core/version.py", calc.__version__, "99.0")
    checkout.edit(folder / "calc/wind/force.py", "return w_e * A", "return 2 * w_e * A")
    for step in (["build_tables.py"], ["-m", "mkdocs", "build", "-s"], ["-m", "sitegen.finish"]):
        done = checkout.python(folder, *step)
        assert done.returncode == 0, done.stderr
    return folder / "site"


@pytest.fixture(autouse=True)
def no_published_site(monkeypatch):
    monkeypatch.delenv("WINDBOOK_SITE", raising=False)
