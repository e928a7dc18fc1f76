"""Like calculations side by side: only the values in which they differ."""

from collections.abc import Iterator, Mapping

from calc.views.document import Grid, Legend, Part, Value

Values = Mapping[str, Value]

_MOST_TURNED = 4
_SIGNS_A_LINE = 98  # on A4, at 9 pt
_WRAPS_AT = 18


def side_by_side(caption: str, corner: str, rows: Mapping[str, Values]) -> list[Part]:
    """`rows` holds each calculation's values by their names. Those that are the same share a row.

    A few stand in columns. Many stand in rows, under symbols, in as many tables as a sheet needs.
    """
    heads = {name: value for row in rows.values() for name, value in row.items()}
    cells = {n: [row[n].shown if n in row else "" for row in rows.values()] for n in heads}
    differing = {
        (heads[n].symbol or n, *cells[n]): n for n in reversed(heads) if len({*cells[n]}) > 1
    }
    names = [name for name in heads if name in differing.values()]
    if not names:
        return []
    if len(alike := _merged(rows, names)) <= _MOST_TURNED:
        turned = {heads[n].label: [row[at] for row in alike.values()] for at, n in enumerate(names)}
        if len(turned) == len(names):
            return [Grid(caption, corner, [Value(ids, "") for ids in alike], turned)]
    symbols = [heads[name].symbol for name in names]
    by_symbol = [
        name for name in names if heads[name].symbol and symbols.count(heads[name].symbol) == 1
    ]
    columns = {
        n: Value("", "", heads[n].symbol) if n in by_symbol else Value(heads[n].label, "")
        for n in names
    }
    parts: list[Part] = [
        Grid(caption, corner, [columns[name] for name in some], _merged(rows, some))
        for some in _fitting({name: [columns[name].label, *cells[name]] for name in names}, rows)
    ]
    return [*parts, Legend("", [heads[name] for name in by_symbol])]


def _merged(rows: Mapping[str, Values], names: list[str]) -> dict[str, list[Value]]:
    alike: dict[tuple[str, ...], list[str]] = {}
    for key, row in rows.items():
        alike.setdefault(tuple(row[n].shown if n in row else "" for n in names), []).append(key)
    return {", ".join(keys): [Value("", text) for text in shown] for shown, keys in alike.items()}


def _width(texts: list[str]) -> int:
    """A text breaks at its spaces."""
    words = [len(word) for text in texts for word in text.split(" ")]
    return 2 + max(*words, min(_WRAPS_AT, max(map(len, texts[1:]))))


def _fitting(columns: Mapping[str, list[str]], rows: Mapping[str, Values]) -> Iterator[list[str]]:
    room = _SIGNS_A_LINE - min(_WRAPS_AT, _width(["", *rows]))
    some, used = list[str](), 0
    for name, texts in columns.items():
        if some and used + _width(texts) > room:
            yield some
            some, used = [], 0
        some.append(name)
        used += _width(texts)
    yield some
