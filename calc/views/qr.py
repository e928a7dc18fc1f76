"""A link as a QR code, by segno."""

from functools import lru_cache
from html import escape

# A module is five dots wide at 300 dpi. Beyond version 20, the code would crowd the title block.
_MODULE_MM = 0.42
_LEAST_MM = 26
MOST_BYTES = 858


@lru_cache(maxsize=1)
def qr_svg(link: str, label: str) -> str:
    """Empty if the link is too long to scan, or segno is absent. A report prints the link too."""
    try:
        import segno
    except ImportError:
        return ""
    if len(link.encode()) > MOST_BYTES:
        return ""
    code = segno.make_qr(link, error="L", encoding="utf-8")
    svg = code.svg_inline(omitsize=True, light="#fff", svgclass="wb-qr", lineclass=None)
    size = max(_LEAST_MM, _MODULE_MM * code.symbol_size()[0])
    attributes = f'style="width:{size:.1f}mm;height:{size:.1f}mm" shape-rendering="crispEdges" '
    attributes += f'role="img" aria-label="{escape(label)}"'
    return svg.replace("<svg", f"<svg {attributes}", 1)
