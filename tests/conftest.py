import fcntl
import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from sitegen.project import ROOT
from tests.trial import checkout

# pygaeb brings lxml, with which openpyxl writes other bytes than in a browser or a plain install.
os.environ["OPENPYXL_LXML"] = "False"

settings.register_profile(
    "windbook",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("windbook")


def pytest_collection_finish():
    """Every full collection of garbage would walk through all that the tests have imported."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def site():
    folder = ROOT / "site"
    assert (folder / "service-worker.js").exists(), "Build the site first: make build"
    return folder


@pytest.fixture(scope="session")
def trial_site(tmp_path_factory, worker_id):
    """A real second build: a later release in which a result differs, with two more subjects and
    one more country. The first worker that needs it builds it for all."""
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / "trial"
    with folder.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not folder.exists():
            checkout.build_later_release(folder)
    assert (folder / "site/service-worker.js").exists()
    return folder / "site"


@pytest.fixture(autouse=True)
def no_published_site(monkeypatch):
    monkeypatch.delenv("WINDBOOK_SITE", raising=False)
