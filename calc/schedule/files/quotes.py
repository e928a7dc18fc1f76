"""A quotation mark in a text file may be a ditto mark, and must then swallow no rows."""

import re


def with_stray_quotes_escaped(text: str, separator: str) -> str:
    """
    >>> with_stray_quotes_escaped('a;"\\nb;"\\nc;"x;y"', ";").splitlines()
    ['a;\"\"\"\"', 'b;\"\"\"\"', 'c;"x;y"']
    """
    mark = re.escape(separator)
    end = rf" *(?:[{mark}\r\n]|\Z)"
    opening = re.compile(rf'(?:\A|(?<=[{mark}\r\n])) *"')
    quoted = re.compile(rf'((?:[^"]|"")*+)"(?={end})')
    rest_of_cell, cell_ends = re.compile(rf"[^{mark}\r\n]*"), re.compile(end)
    parts, done, at = [], 0, 0
    while found := opening.search(text, at):
        at = found.end()
        closed, alone = quoted.match(text, at), cell_ends.match(text, at)
        if closed and not _swallows(text, found.start(), closed[1], separator, bool(alone)):
            at = closed.end()
        elif closed or alone:
            rest = rest_of_cell.match(text, at)
            assert rest
            parts += [text[done : found.start()], '"""', rest[0].replace('"', '""'), '"']
            done = at = rest.end()
    return "".join([*parts, text[done:]])


def _swallows(text: str, start: int, inside: str, separator: str, alone: bool) -> bool:
    """Whether what looks like one quoted cell is two stray marks, with cells between them."""
    if alone and inside.rstrip(" ")[-1:] in (separator, "\r", "\n"):
        return True
    more = inside.splitlines()[1:]
    if not more:
        return False
    line = max(text.rfind("\n", 0, start), text.rfind("\r", 0, start)) + 1
    before = text.count(separator, line, start)
    # Each further line has as many cells as stand before this one, and this one has no words.
    return before > 0 and alone and all(each.count(separator) >= before for each in more if each)
