"""A link as a QR code, by segno."""

from functools import lru_cache
from html import escape

# Beyond version 20, a module of the printed code is under a quarter of a millimetre wide.
_MOST_BYTES = 858


@lru_cache(maxsize=1)
def qr_svg(link: str, label: str) -> str:
    """Empty if the link is too long to scan, or segno is absent. A report prints the link too."""
    try:
        import segno
    except ImportError:
        return ""
    if len(link.encode()) > _MOST_BYTES:
        return ""
    code = segno.make_qr(link, error="L", encoding="utf-8")
    svg = code.svg_inline(omitsize=True, light="#fff", svgclass="wb-qr", lineclass=None)
    attributes = f'role="img" aria-label="{escape(label)}" shape-rendering="crispEdges"'
    return svg.replace("<svg", f"<svg {attributes}", 1)
