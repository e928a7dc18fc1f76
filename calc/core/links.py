"""Links to the site."""

import os
import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import quote

# Where `make serve` puts the site. An office that publishes it sets WINDBOOK_SITE.
LOCAL_SITE = "http://localhost:8000/"

_SAFE = re.compile(r"[\w.-]*", re.ASCII)


@lru_cache(maxsize=1024)
def _encoded(text: str) -> str:
    return text if _SAFE.fullmatch(text) else quote(text, safe="", errors="replace")


def query(pairs: Iterable[tuple[str, str]]) -> str:
    return "&".join([f"{_encoded(name)}={_encoded(text)}" for name, text in pairs])


def site_address(site: str | None) -> str:
    return _as_folder(site or os.environ.get("WINDBOOK_SITE") or LOCAL_SITE)


@lru_cache(maxsize=8)
def _as_folder(address: str) -> str:
    return address.encode(errors="replace").decode().rstrip("/") + "/"


def page_link(site: str | None, lang: str, page: str) -> str:
    return f"{site_address(site)}{'' if lang == 'en' else lang + '/'}{page}"
