"""Finding and starting Chromium. Run as a module, it gets one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
# The same engine without the browser's own window, which takes a third of a short visit's time.
_SHELL = "chromium-headless-shell"
_IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0


def find(playwright: Playwright) -> str | None:
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, _NAMES)), own if Path(own).exists() else None)


def launch(playwright: Playwright, *flags: str, light: bool = False) -> Browser:
    """A `light` one is the headless shell, if that is installed."""
    path = (light and shutil.which(_SHELL)) or find(playwright)
    if path is None:
        raise RuntimeError("There is no Chromium. `make browser` gets one.")
    # Chromium's sandbox refuses to run as root.
    return playwright.chromium.launch(
        executable_path=path, chromium_sandbox=not _IS_ROOT, args=flags
    )


def main() -> None:
    with sync_playwright() as playwright:
        if find(playwright):
            return
    if _IS_ROOT and shutil.which("apt-get"):
        install = [
            "apt-get",
            "install",
            "--yes",
            "--no-install-recommends",
            "chromium",
            _SHELL,
            "fonts-liberation",
            "fonts-dejavu-core",
        ]
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(["apt-get", "update"], check=False)
        if subprocess.run(install, env=environment, check=False).returncode == 0:
            return
    subprocess.run(
        [sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"], check=True
    )


if __name__ == "__main__":
    main()
