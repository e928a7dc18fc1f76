"""A tender as plain text, and as rich text for a word processor."""

from collections.abc import Iterator, Sequence
from html import escape

from calc.project.tender.model import Block, Tender, lines


def clauses(tender: Tender) -> Iterator[tuple[int, str, Sequence[Block]]]:
    """Each heading with its level, and what stands under it."""
    words = tender.words
    if tender.remarks:
        yield 1, words("tender.remarks"), ()
    for number, (title, blocks) in enumerate(tender.remarks.items(), 1):
        yield 2, words("tender.clause", number=f"00.{number:02}", text=title), blocks
    for trade in tender.trades:
        yield 1, words("tender.trade", number=trade.number, text=trade.title), ()
        for entry in trade.entries:
            title = words("tender.clause", number=trade.number_of(entry), text=entry.short)
            amount = words.amount(entry.quantity, entry.unit or words("tender.pieces"))
            yield 2, title, [*entry.long, Block(words.pair(words("tender.quantity"), amount))]


def plain(tender: Tender) -> str:
    links = [tender.words.pair(*each) for each in tender.links.items()]
    paragraphs = [
        [Block(tender.title)],
        *([Block(title), *blocks] for _, title, blocks in clauses(tender)),
        [Block(tender.words("tender.links"), links)] if links else [],
        [Block(tender.imprint)],
    ]
    return "\n\n".join("\n".join(lines(each)) for each in paragraphs if each) + "\n"


def rich(tender: Tender) -> str:
    """Plain elements only, so that it takes the styles of the document that it is pasted into."""
    html = [f"<h1>{escape(tender.title)}</h1>"]
    for level, title, blocks in clauses(tender):
        html.append(f"<h{level + 1}>{escape(title)}</h{level + 1}>")
        html += [_block(each.text, list(map(escape, each.points))) for each in blocks]
    links = [f'<a href="{escape(to)}">{escape(title)}</a>' for title, to in tender.links.items()]
    html += [_block(tender.words("tender.links"), links)] if links else []
    return "".join([*html, _block(tender.imprint, [])])


def _block(text: str, points: Sequence[str]) -> str:
    items = "".join(f"<li>{each}</li>" for each in points)
    return f"<p>{escape(text)}</p>{items and f'<ul>{items}</ul>'}"
