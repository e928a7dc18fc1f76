"""Wind on the site."""

from calc.core.result import Result
from calc.views.subject import Check, Subject
from calc.wind import comparison as comparison  # for the prose
from calc.wind import (
    pressure_ch,
    pressure_de,
    pressure_en,
    pressure_fr,
    shown_tables,
    wall_zones,
    wind_force,
    wind_speed,
    zone_tables,
)


def _german_gust(zone: int) -> Result:
    site = pressure_de(zone=zone, height=40, method="profile", terrain="III")
    return wind_speed(pressure=round(site.qp, 4))


_BY_COUNTRY = [
    *(f"tables/wind-zones-{each}" for each in ("germany", "france")),
    *(f"tables/wind-pressure-{each}" for each in ("eurocode", "france", "germany", "switzerland")),
]
_HALL = wall_zones(width=30, depth=15, height=10, area=10)

SUBJECT = Subject(
    __package__,
    place=40,
    calculators=[
        pressure_ch,
        pressure_de,
        pressure_en,
        pressure_fr,
        wall_zones,
        wind_force,
        wind_speed,
    ],
    entries={"wind-pressure": [pressure_ch, pressure_de, pressure_en, pressure_fr]},
    unlisted=_BY_COUNTRY,
    pages=[
        "tables/wind-pressure",
        *_BY_COUNTRY,
        "tables/wall-coefficients",
        "tables/beaufort",
        "guides/wind-codes",
    ],
    tables={
        "wind-zones-germany": zone_tables.germany,
        "wind-zones-france": zone_tables.france,
        "wall-coefficients": shown_tables.wall_coefficients,
        "beaufort": shown_tables.beaufort,
        "wind-pressure-germany": shown_tables.simplified_germany,
        "wind-pressure-germany-profiles": shown_tables.mixed_germany,
        "wind-pressure-germany-terrains": shown_tables.terrains_germany,
        "wind-pressure-switzerland": shown_tables.terrains_switzerland,
        "wind-pressure-france": shown_tables.terrains_france,
        "wind-pressure-eurocode": shown_tables.terrains_eurocode,
    },
    checks=[
        Check("own", wind_speed(speed=90, unit="km/h"), "pressure", 0.391),
        Check("implementations", pressure_ch(qp0=0.9, terrain="II", height=10), "ch", 1.46),
        Check("implementations", pressure_ch(qp0=0.9, terrain="III", height=50), "ch", 1.53),
        Check("implementations", pressure_de(zone=1, height=5, method="profile"), "qp", 0.48),
        *(
            Check("etz", _german_gust(zone), "speed_km_h", speed)
            for zone, speed in {1: 128, 2: 142, 3: 156, 4: 170}.items()
        ),
        Check("sx016a", pressure_en(vb=26, terrain="II", height=7.3), "qp", 0.911),
        Check("ssb03", pressure_en(vb=26, terrain="III", height=8), "qp", 0.659),
        Check("xc_pier", pressure_en(vb=27, terrain="II", height=40), "qp", 1.505),
        Check("xc_wall", pressure_en(vb=22.217, terrain="III", height=10), "qp", 0.5276),
        Check("own", pressure_fr(region=2, terrain="II", height=10), "qp", 0.828),
        Check("web_calculator", _HALL, "cpe_d", 0.756),
        Check("web_calculator", _HALL, "cpe_e", -0.411),
    ],
)
