"""A workbook for bidders: prices with live sums, and the long texts. In French, DPGF and CCTP."""

import io
from collections.abc import Sequence
from typing import Any, NamedTuple

from calc.core.texts import Words
from calc.project.tender.model import Tender, Trade, lines
from calc.project.tender.text import clauses
from calc.schedule.files.new_workbook import library, plain_text
from calc.schedule.table import system_error

_MONEY = "#,##0.00"
_TO_FILL_IN, _SHADED = "FFF8DC", "E8EDF2"
_WIDTHS = {"number": 12, "short": 58, "quantity": 11, "unit": 9, "price": 16, "sum": 18}
_DPGF = ["number", "short", "unit", "quantity", "price", "sum"]
_TEXT_WIDTH = 78  # what A4 holds


class _Live(NamedTuple):
    """A formula of ours. Any other text stays text."""

    formula: str


class _PriceSheet:
    def __init__(self, book: Any, title: str, widths: Sequence[int]) -> None:
        self.sheet, self.row = book.create_sheet(title), 0
        for letter, width in zip("ABCDEF", widths, strict=False):
            self.sheet.column_dimensions[letter].width = width
        self.sheet.page_setup.paperSize = self.sheet.PAPERSIZE_A4
        self.sheet.page_setup.fitToHeight = 0
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True

    def add(
        self, *values: object, bold: bool = False, shaded: bool = False, wrap: bool = True
    ) -> None:
        styles, self.row = library().styles, self.row + 1
        for column, value in enumerate(values, 1):
            cell = self.sheet.cell(self.row, column)
            if isinstance(value, _Live):
                cell.value, cell.number_format = f"={value.formula}", _MONEY
            elif isinstance(value, str):
                cell.value = plain_text(value)
                cell.data_type = "s"
            else:
                cell.value = value
            cell.font = styles.Font(name="Arial", size=10, bold=bold)
            cell.alignment = styles.Alignment(wrap_text=wrap, vertical="top")
            if shaded:
                cell.fill = styles.PatternFill("solid", fgColor=_SHADED)

    def ask(self, column: str, number_format: str) -> None:
        """For an entry of the bidder's, in the last row."""
        cell, styles = self.sheet[f"{column}{self.row}"], library().styles
        cell.number_format = number_format
        cell.fill = styles.PatternFill("solid", fgColor=_TO_FILL_IN)


def workbook(tender: Tender) -> bytes:
    book = library().Workbook()
    book.remove(book.active)
    _prices(book, tender, tender.words)
    _texts(book, tender)
    file = io.BytesIO()
    try:
        book.save(file)
    except OSError as error:
        raise system_error("no_scratch", error) from None
    return file.getvalue()


def _prices(book: Any, tender: Tender, words: Words) -> None:
    columns = _DPGF if words.lang == "fr" else list(_WIDTHS)
    sheet = _PriceSheet(book, words("pricing.sheet"), [_WIDTHS[each] for each in columns])
    title = " – ".join(filter(None, [words("pricing.title"), tender.project]))
    sheet.add(title, bold=True, wrap=False)
    sheet.add(words("pricing.how", sheet=words("pricing.texts")), wrap=False)
    sheet.add(words("pricing.bidder"), wrap=False)
    sheet.ask("B", "@")
    sheet.add()
    heads = (words(f"pricing.head_{each}", currency=tender.currency) for each in columns)
    sheet.add(*heads, bold=True, shaded=True)
    first = sheet.row + 1
    sheet.sheet.freeze_panes, sheet.sheet.print_title_rows = f"A{first}", f"{sheet.row}:{sheet.row}"
    subtotals = [_trade(sheet, trade, columns, words) for trade in tender.trades]
    last, count = sheet.row, sum(len(trade.entries) for trade in tender.trades)
    sheet.add()

    def total(key: str, formula: str, bold: bool = True) -> str:
        sheet.add(None, words(f"pricing.{key}"), None, None, None, _Live(formula), bold=bold)
        return f"F{sheet.row}"

    net = total("net", "+".join(subtotals) or "0")
    tax = total("tax", f"ROUND({net}*E{sheet.row + 1}/100,2)", bold=False)
    sheet.ask("E", "0.0")
    total("gross", f"{net}+{tax}")
    unpriced = total("unpriced", f"{count}-COUNT(E{first}:E{last})" if count else "0", bold=False)
    sheet.sheet[unpriced].number_format = "0"


def _trade(sheet: _PriceSheet, trade: Trade, columns: Sequence[str], words: Words) -> str:
    """Gives the cell of its subtotal."""
    sheet.add(trade.number, trade.title, bold=True)
    first, quantity = sheet.row + 1, "ABCDEF"[columns.index("quantity")]
    for entry in trade.entries:
        row = sheet.row + 1
        cells = {
            "number": trade.number_of(entry),
            "short": entry.short,
            "quantity": entry.quantity,
            "unit": entry.unit or words("tender.pieces"),
            "sum": _Live(f"ROUND({quantity}{row}*E{row},2)"),
        }
        sheet.add(*map(cells.get, columns))
        sheet.ask("E", _MONEY)
    subtotal = _Live(f"SUM(F{first}:F{sheet.row})")
    label = words("pricing.subtotal", number=trade.number)
    sheet.add(None, label, None, None, None, subtotal, bold=True, shaded=True)
    return f"F{sheet.row}"


def _texts(book: Any, tender: Tender) -> None:
    sheet = _PriceSheet(book, tender.words("pricing.texts"), [_TEXT_WIDTH])
    sheet.add(tender.title, bold=True)
    for level, title, blocks in clauses(tender):
        sheet.add()
        sheet.add(title, bold=True, shaded=level == 1)
        for line in lines(blocks):
            sheet.add(line)
    sheet.add()
    sheet.add(tender.imprint)
