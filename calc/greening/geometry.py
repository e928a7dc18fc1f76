"""A planting is held against its wall. A building whose depth is not known may be deep."""

import math
from typing import Any

from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import within
from calc.wind import walls

LEAST_SIDE = 0.5  # m, of a building and of its height


def corner_length(job: Any) -> float:
    """Zone A from each end of the wall, in m."""
    e = walls.scale(job.building_depth or math.inf, max(job.top, job.rise, LEAST_SIDE))
    return walls.zone_lengths(e, job.wall_length, job.code, Sheet())[0]


def fits_between_corners(job: Any) -> bool:
    if job.wall_length is None:
        return True
    room = job.wall_length - 2 * corner_length(job)
    return not within(room, 0) and within(job.along, room)


def refuse_the_impossible(job: Any) -> None:
    along, up = ("facade_width", "spans") if job.is_vertical else ("spans", "facade_width")
    if job.wall_length and not within(job.along, job.wall_length):
        raise InputError(along, "beyond_the_wall", length=job.wall_length)
    if job.top and not job.is_vertical and not within(job.rise, job.top):
        raise InputError(up, "above_the_building", height=job.top)
    if job.wall_zone == "middle" and not fits_between_corners(job):
        corner = round(corner_length(job), 2)
        code = "reaches_a_corner" if job.building_depth else "may_reach_a_corner"
        raise InputError("wall_zone", code, length=job.wall_length, corner=corner)
