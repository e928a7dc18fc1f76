"""A tender as GAEB DA XML 3.3, phase X83: the request for an offer."""

import time
from collections.abc import Iterable
from html import escape

from calc.core.version import VERSION
from calc.project.tender.model import Tender, TenderItem, Trade, lines
from calc.schedule.files.new_workbook import plain_text

_NAMESPACE = "http://www.gaeb.de/GAEB_DA_XML/DA83/3.3"
# The schema's limits. A unit has at most four signs.
_LONGEST_NAME, _LONGEST_PROJECT, _LONGEST_LABEL = 20, 60, 100
_PIECES = "St"


def _element(name: str, *content: str, **attributes: str) -> str:
    """Its content is XML already. Its attributes hold no text of a user's."""
    pairs = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f"<{name}{pairs}>{''.join(content)}</{name}>\n"


def _text(name: str, text: str, longest: int | None = None) -> str:
    return f"<{name}>{escape(' '.join(plain_text(text).splitlines())[:longest], False)}</{name}>"


def _paragraphs(texts: Iterable[str]) -> str:
    return "".join(f"<p>{_text('span', text)}</p>" for text in texts)


def _description(short: str, long: Iterable[str]) -> str:
    detail = _element("DetailTxt", _element("Text", _paragraphs(long)))
    outline = _element("OutlTxt", _element("TextOutlTxt", _paragraphs([short])))
    whole = _element("CompleteText", detail, _element("OutlineText", outline))
    return _element("Description", whole)


def _item(trade: Trade, entry: TenderItem) -> str:
    return _element(
        "Item",
        _text("Qty", f"{entry.quantity:.3f}"),
        _text("QU", entry.unit or _PIECES),
        _description(entry.short, lines(entry.long)),
        ID=f"I{trade.number}-{entry.number}",
        RNoPart=entry.number,
    )


def _category(trade: Trade) -> str:
    body = _element("BoQBody", _element("Itemlist", *(_item(trade, e) for e in trade.entries)))
    label = _element("LblTx", _paragraphs([trade.title]))
    return _element("BoQCtgy", label, body, ID=f"C{trade.number}", RNoPart=trade.number)


def _level(kind: str, digits: int) -> str:
    return _element(
        "BoQBkdn", _text("Type", kind), _text("Length", str(digits)), _text("Num", "Yes")
    )


def _bill(tender: Tender) -> str:
    digits = max((len(each.number) for trade in tender.trades for each in trade.entries), default=2)
    info = _element(
        "BoQInfo",
        _text("Name", tender.project or "01", _LONGEST_NAME),
        _text("LblBoQ", tender.title, _LONGEST_LABEL),
        _text("OutlCompl", "AllTxt"),
        _level("BoQLevel", 2),
        _level("Item", digits),
    )
    remarks = [
        _element("Remark", _description(title, [title, *lines(blocks)]), ID=f"R{number}")
        for number, (title, blocks) in enumerate(tender.remarks.items(), 1)
    ]
    body = _element("BoQBody", *remarks, *map(_category, tender.trades))
    return _element("BoQ", info, body, ID="B1")


def x83(tender: Tender) -> bytes:
    about = _element(
        "GAEBInfo",
        _text("Version", "3.3"),
        _text("VersDate", "2021-05"),
        _text("Date", time.strftime("%Y-%m-%d")),
        _text("ProgSystem", f"Windbook {VERSION}"),
    )
    name = _text("NamePrj", tender.project or tender.words("project.title"), _LONGEST_PROJECT)
    currency = _element("AwardInfo", _text("Cur", tender.currency))
    award = _element("Award", _text("DP", "83"), currency, _bill(tender))
    whole = _element("GAEB", about, _element("PrjInfo", name), award, xmlns=_NAMESPACE)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{whole}'.encode()
