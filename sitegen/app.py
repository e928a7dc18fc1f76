"""What makes the site an installable app that works offline."""

import base64
import hashlib
import json
from pathlib import Path

from PIL import Image, ImageDraw

from calc.core.texts import LANGUAGES
from sitegen.project import WEB, description, fingerprint, write

SERVICE_WORKER = WEB / "workers/service-worker.js"
_BLUE = "#0b4a80"
_ICON_SIZES = (192, 512)
# Three streaks of wind on a square of 100, inside the circle that a phone's mask keeps.
_STREAKS = ((26, 36, 66), (26, 50, 76), (26, 64, 56))


def write_icons(folder: Path) -> None:
    streaks = "".join(f"M{start} {y}H{end}" for start, y, end in _STREAKS)
    write(
        folder / "icon.svg",
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">'
        f'<rect width="100" height="100" rx="18" fill="{_BLUE}"/>'
        f'<path d="{streaks}" stroke="#fff" stroke-width="8" stroke-linecap="round"/></svg>',
    )
    image = Image.new("RGB", (1000, 1000), _BLUE)
    for start, y, end in _STREAKS:
        box = [10 * value for value in (start - 4, y - 4, end + 4, y + 4)]
        ImageDraw.Draw(image).rounded_rectangle(box, 40, "white")
    for size in _ICON_SIZES:
        image.resize((size, size)).save(folder / f"icon-{size}.png")


def _manifest(lang: str) -> str:
    root = "./" if lang == "en" else "../"
    icons = [
        {
            "src": f"{root}assets/icon-{size}.png",
            "sizes": f"{size}x{size}",
            "type": "image/png",
            "purpose": "any maskable",
        }
        for size in _ICON_SIZES
    ]
    return json.dumps(
        {
            "name": "Windbook",
            "short_name": "Windbook",
            "description": description(lang),
            "lang": lang,
            "start_url": "./",
            "scope": root,
            "display": "standalone",
            "theme_color": _BLUE,
            "background_color": "#ffffff",
            "icons": icons,
        }
    )


def _is_for_readers(file: Path, site: Path) -> bool:
    """A host may not serve its own files, and one that is missing would stop the whole copy."""
    path = file.relative_to(site)
    if len(path.parts) == 1:
        return path.name in ("index.html", "manifest.webmanifest")
    is_hidden = any(part.startswith((".", "_")) for part in path.parts)
    return file.is_file() and file.suffix != ".br" and not is_hidden


def write_service_worker(site: Path) -> None:
    """List every file with its hash, so that the worker saves one release whole or not at all."""
    target = site / SERVICE_WORKER.name
    files = [file for file in sorted(site.rglob("*")) if _is_for_readers(file, site)]
    hashes = {
        file.relative_to(site).as_posix().removesuffix("index.html"): "sha256-"
        + base64.b64encode(hashlib.sha256(file.read_bytes()).digest()).decode()
        for file in files
    }
    release = json.dumps({"id": fingerprint(files), "files": hashes})
    write(target, f"const RELEASE = {release};\n{SERVICE_WORKER.read_text(encoding='utf-8')}")


def write_manifests(site: Path) -> None:
    for lang in LANGUAGES:
        write(site / ("" if lang == "en" else lang) / "manifest.webmanifest", _manifest(lang))
