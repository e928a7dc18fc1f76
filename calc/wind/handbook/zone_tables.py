"""A country's wind zones by district, with their exceptions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from calc.places.field import PlaceField
from calc.places.gazetteer import Place
from calc.views.tables import Cell, Part, Row, Table, TableWords
from calc.wind.code import lowest

_NAMES_A_LINE = 8


def _exceptions(
    field: PlaceField, places: Sequence[Place], usual: float, make: TableWords
) -> Iterator[tuple[float, str, list[str]]]:
    """Each zone, how it is qualified, and its places. There are none if it holds for all."""

    def kind(place: Place) -> tuple[float, float, str]:
        return field.fact(place), lowest(field, place), place.facts.get("why", "")

    for (zone, low, why), group in groupby(sorted(places, key=kind), kind):
        names, head = [place.name for place in group], str(zone)
        if low < zone:
            head = make.words(f"zones.{why or 'sources'}", zone=zone, low=low)
        if (zone, low) != (usual, usual):
            yield zone, head, [] if len(names) == len(places) else names


def _row(field: PlaceField, places: Sequence[Place], anchor: str, make: TableWords) -> Row:
    """A file has one row a district. A page has each place in a row with its own zone."""
    ((usual, _),) = Counter(map(field.fact, places)).most_common(1)
    exceptions, pair = list(_exceptions(field, places, usual, make)), make.words.pair
    text = "\n".join(
        pair(head, ", ".join(names)) if names else head for _, head, names in exceptions
    )
    lines = []
    for zone, head, names in exceptions:
        for start in range(0, len(names), _NAMES_A_LINE):
            some = ", ".join(names[start : start + _NAMES_A_LINE])
            lines.append([Cell(str(zone)), Cell(some if head == str(zone) else f"{some} ({head})")])
    if lines and sum(len(names) for *_, names in exceptions) < len(places):
        lines.insert(0, [Cell(str(usual)), Cell(make.words("zones.others"))])
    key = places[0].district_key
    cells = [Cell(str(usual)), Cell(text)]
    return Row(f"{places[0].district} ({key})", f"{anchor}-{key.lower()}", cells, lines=lines)


def district_rows(field: PlaceField, anchor: str, make: TableWords) -> dict[str, Row]:
    ordered = sorted(field.gazetteer.places.values(), key=lambda place: place.key)
    districts = groupby(ordered, lambda place: place.district_key)
    return {key: _row(field, list(places), anchor, make) for key, places in districts}


def zone_table(field: PlaceField, parts: list[Part], make: TableWords, choice: str = "") -> Table:
    columns = [make.words(f"zones.{field.fills}"), make.words("zones.exceptions")]
    caption, corner = make.label(field.fills), make.words("zones.district")
    return make.table(caption, corner, columns, parts, part_choice=choice, wordy=True)
