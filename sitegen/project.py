"""The project's folders, and the site's own texts."""

import hashlib
import os
import re
from collections.abc import Iterable
from pathlib import Path

from mkdocs.utils import meta

from calc.core.texts import CORE_TEXTS, Texts

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
WEB = ROOT / "web"
NODE_MODULES = ROOT / "node_modules"
BUILD = ROOT / "build"
SOURCES = BUILD / "docs"

TEXTS = Texts("sitegen", CORE_TEXTS)


def description(lang: str) -> str:
    """The site in one sentence, from the head of its home page."""
    prose = (DOCS / lang / "index.md").read_text(encoding="utf-8")
    return str(meta.get_data(prose)[1]["description"])


def public_address() -> str:
    """Where the site is published, with a closing slash. Empty if that is not set."""
    address = os.environ.get("WINDBOOK_SITE", "").strip().rstrip("/")
    if address and not re.fullmatch(r"https?://[^\s\"'<>?#]+", address):
        raise SystemExit(
            f"WINDBOOK_SITE is {address!r}. Set it as in https://example.org/windbook/"
        )
    return address and f"{address}/"


def digest(contents: Iterable[bytes]) -> str:
    """Changes whenever the contents do. An address that holds it can be cached for ever."""
    return hashlib.sha256(b"".join(contents)).hexdigest()[:12]


def fingerprint(files: Iterable[Path]) -> str:
    return digest(file.name.encode() + file.read_bytes() for file in sorted(files))


def write(path: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
