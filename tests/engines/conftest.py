"""Firefox and WebKit on the built site, through Selenium. `make test-engines` runs these."""

import os
import shutil
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.webkitgtk.service import Service as WebKitService

from sitegen.server import Server
from tests.browser.driving import PREFIX
from tests.engines.reader import PATIENCE_S, Reader

# Firefox would otherwise call its makers' servers.
_OFF = (
    *("app.update.enabled", "app.normandy.enabled", "extensions.update.enabled"),
    *(f"browser.safebrowsing.{each}.enabled" for each in ("malware", "phishing", "downloads")),
    *("datareporting.healthreport.uploadEnabled", "datareporting.policy.dataSubmissionEnabled"),
    *("media.gmp-manager.updateEnabled", "toolkit.telemetry.enabled", "browser.newtabpage.enabled"),
    *(f"network.{each}-service.enabled" for each in ("captive-portal", "connectivity")),
    "dom.push.connection.enabled",
)
_QUIET = {"services.settings.server": "data:,", "browser.region.network.url": ""}
_QUIET |= dict.fromkeys(_OFF, False)


def _program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"{names[0]} is missing. See docs/manual/architecture.md."
    return found


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = _program("firefox-esr", "firefox")
    options.add_argument("-headless")
    for name, value in _QUIET.items():
        options.set_preference(name, value)
    return webdriver.Firefox(options, webdriver.FirefoxService(_program("geckodriver")))


def webkit():
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser")))
    options.add_argument("--automation")
    return webdriver.WebKitGTK(options, WebKitService(_program("WebKitWebDriver")))


os.environ |= {"SE_OFFLINE": "true", "SE_AVOID_STATS": "true", "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"}
os.environ |= {"WEBKIT_DISABLE_COMPOSITING_MODE": "1", "LIBGL_ALWAYS_SOFTWARE": "1"}


@pytest.fixture(scope="module", params=[firefox, webkit], ids=lambda start: start.__name__)
def driver(request):
    running = request.param()
    running.set_window_size(1280, 900)
    running.set_script_timeout(PATIENCE_S)
    yield running
    running.quit()


@pytest.fixture
def host(site):
    """Each test has its own port, and so a device that has never seen the site."""
    running = Server(site, PREFIX).start()
    yield running
    running.stop()


@pytest.fixture
def reader(driver, host):
    yield Reader(driver, host.address)
    driver.get("about:blank")
