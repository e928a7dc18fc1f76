"""Links to the site."""

import os
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import quote, urlencode

# Where `make serve` puts the site. An office that publishes it sets WINDBOOK_SITE.
LOCAL_SITE = "http://localhost:8000/"


def query(pairs: Iterable[tuple[str, str]]) -> str:
    return "&".join(map(_encoded, pairs))


@lru_cache(maxsize=4096)
def _encoded(pair: tuple[str, str]) -> str:
    return urlencode([pair], quote_via=quote, errors="replace")


def site_address(site: str | None) -> str:
    address = site or os.environ.get("WINDBOOK_SITE") or LOCAL_SITE
    return address.encode(errors="replace").decode().rstrip("/") + "/"


def page_link(site: str | None, lang: str, page: str) -> str:
    return f"{site_address(site)}{'' if lang == 'en' else lang + '/'}{page}"
