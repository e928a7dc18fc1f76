"""Links to the site."""

import os
import re
from collections.abc import Iterable
from urllib.parse import quote

# Where `make serve` puts the site. An office that publishes it sets WINDBOOK_SITE.
LOCAL_SITE = "http://localhost:8000/"

_SAFE = re.compile(r"[\w.-]*", re.ASCII)


def _encoded(text: str) -> str:
    return text if _SAFE.fullmatch(text) else quote(text, safe="", errors="replace")


def query(pairs: Iterable[tuple[str, str]]) -> str:
    return "&".join([f"{_encoded(name)}={_encoded(text)}" for name, text in pairs])


def site_address(site: str | None) -> str:
    address = site or os.environ.get("WINDBOOK_SITE") or LOCAL_SITE
    return address.encode(errors="replace").decode().rstrip("/") + "/"


def page_link(site: str | None, lang: str, page: str) -> str:
    return f"{site_address(site)}{'' if lang == 'en' else lang + '/'}{page}"
