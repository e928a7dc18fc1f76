"""The parts inside a workbook's file, and how they refer to each other."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, fromstring

from calc.schedule.table import MEGABYTE, MOST_UNPACKED_BYTES, Area, FileError

# Ours. The sheets of a real workbook unpack to 5 to 30 times their size.
MOST_GROWTH, _GROWS_FREELY = 100, 2 * MEGABYTE
# Other zip files that people take for workbooks, by a file that is inside them.
_OTHER_FORMATS = {
    "content.xml": "OpenDocument (ODS)",
    "xl/workbook.bin": "Excel (XLSB)",
    "Index/Document.iwa": "Apple Numbers",
    "word/document.xml": "Word",
}
_AREA = re.compile(r"([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
YES = ("1", "true")


class Worksheet(NamedTuple):
    title: str
    part: str
    is_visible: bool
    place: int  # among all of the workbook's sheets


@cache
def column_index(letters: str) -> int:
    """
    >>> column_index("A"), column_index("AB")
    (0, 27)
    """
    ahead = column_index(letters[:-1]) + 1 if len(letters) > 1 else 0
    return 26 * ahead + ord(letters[-1]) - ord("A")


def area_of(reference: str) -> Area:
    """
    >>> area_of("B2:C9")
    Area(rows=range(1, 9), columns=range(1, 3))
    """
    found = _AREA.fullmatch(reference.replace("$", ""))
    if not found:
        return Area(range(0), range(0))
    left, top, right, bottom = found.groups()
    rows = range(int(top) - 1, int(bottom or top))
    return Area(rows, range(column_index(left), column_index(right or left) + 1))


def unescaped(text: str) -> str:
    """A workbook writes a carriage return as `_x000D_`."""
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class Package:
    def __init__(self, data: bytes) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        # zipfile stops at each member's stated size, so the sum is a true bound.
        size = sum(member.file_size for member in self.archive.infolist())
        limit = min(MOST_UNPACKED_BYTES, max(_GROWS_FREELY, MOST_GROWTH * len(data)))
        if size > limit:
            raise FileError("unpacks_too_large", limit=round(limit / MEGABYTE))
        for name in _OTHER_FORMATS.keys() & self.archive.namelist():
            raise FileError("other_format", format=_OTHER_FORMATS[name])
        self._names = {name.casefold(): name for name in self.archive.namelist()}
        (self.book,) = self.related("", "officeDocument").values()

    def read(self, part: str) -> bytes:
        xml = self.archive.read(part)
        if b"<!DOCTYPE" in xml:  # Its entities would unpack a second time.
            raise FileError("not_a_workbook")
        return xml

    def tree(self, part: str) -> Element:
        return fromstring(self.read(part))

    def related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of one kind that this one refers to, by their id."""
        folder, name = posixpath.split(part)
        links = self._names.get(posixpath.join(folder, "_rels", f"{name}.rels").casefold())
        found = {}
        for link in self.tree(links) if links else ():
            path = posixpath.normpath(posixpath.join("/", folder, unquote(link.attrib["Target"])))
            target = self._names.get(path.lstrip("/").casefold())
            if target and link.attrib["Type"].endswith(f"/{kind}"):
                found[link.attrib["Id"]] = target
        return found

    def sheets(self) -> Iterator[Worksheet]:
        parts, seen = self.related(self.book, "worksheet"), set()
        for place, sheet in enumerate(self.tree(self.book).iterfind("{*}sheets/{*}sheet")):
            part = parts.get(next(value for key, value in sheet.items() if key.endswith("}id")))
            if part and part not in seen:
                seen.add(part)
                is_visible = sheet.get("state", "visible") == "visible"
                yield Worksheet(unescaped(sheet.attrib["name"]), part, is_visible, place)
