"""The wind zones by district and by département, with their exceptions."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from calc import wind
from calc.views.tables import Cell, Column, Maker, Part, Row, Table
from calc.wind.gazetteer import FRANCE, GERMANY, Country, Place


def _exceptions(places: Sequence[Place], usual: int, make: Maker) -> str:
    def kind(place: Place) -> tuple[int, int, str]:
        return place.zone, place.lowest_zone, place.why

    lines = []
    for (zone, lowest, why), group in groupby(sorted(places, key=kind), kind):
        names = [place.name for place in group]
        head = str(zone)
        if lowest < zone:
            head = make.site(f"zones.{why or 'sources'}", zone=zone, low=lowest)
        if (zone, lowest) != (usual, usual):
            everywhere = len(names) == len(places)
            lines.append(head if everywhere else make.pair(head, ", ".join(names)))
    return "\n".join(lines)


def _rows(country: Country, anchor: str, make: Maker) -> dict[str, Row]:
    rows = {}
    for key, group in groupby(sorted(country.places.values()), country.district_of):
        places = list(group)
        ((usual, _),) = Counter(place.zone for place in places).most_common(1)
        cells = [Cell(str(usual)), Cell(_exceptions(places, usual, make))]
        rows[key] = Row(f"{country.districts[key]} ({key})", f"{anchor}-{key.lower()}", cells)
    return rows


def _table(make: Maker, country: Country, parts: list[Part], choice: str = "") -> Table:
    zone = country.zone_column
    return Table(
        caption=make.label(zone),
        kind="printed",
        source=make.site(f"zones.source.{country.bundle}"),
        corner=make.site(f"zones.district.{country.bundle}"),
        columns=[Column(make.site(f"zones.{zone}")), Column(make.site("zones.exceptions"))],
        parts=parts,
        part_choice=choice,
        wordy=True,
    )


def germany(lang: str) -> Table:
    make = Maker(wind.pressure_de, lang)
    rows = _rows(GERMANY, "district", make)
    parts = [
        Part(make.site(f"land.{land}"), [rows[key] for key in keys], f"land-{land}")
        for land, keys in groupby(rows, lambda key: key[:2])
    ]
    return _table(make, GERMANY, parts, make.site("zones.land"))


def france(lang: str) -> Table:
    make = Maker(wind.pressure_fr, lang)
    return _table(make, FRANCE, [Part("", list(_rows(FRANCE, "departement", make).values()))])
