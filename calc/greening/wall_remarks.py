"""What the checks of its pieces mean for a wall: its verdict, its remarks, and which are worked."""

from collections.abc import Sequence
from functools import partial

from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.core.paths import Path
from calc.core.remarks import Remark
from calc.core.texts import Words
from calc.greening import planting
from calc.greening.facade_job import Facade
from calc.greening.pieces import MOST_POINTS, NEAREST_BRACKET, SHORTEST_PIECE, WallLayout
from calc.greening.wall_job import KindOfPiece, Pieces, Wall, Zone
from calc.views.sections import IN_PRINT

# A single cable may have no use for them, but they make a wall's zones.
_OF_THE_BUILDING = {"wall_length", "building_depth", "building_height", "parapet"}
# A piece knows only its own length, and the wall says these of its whole height.
_OF_THE_HEIGHT = ("above_building", "outgrown")


def gather(wall: Wall, layout: WallLayout, zones: Sequence[Sequence[Pieces]], sheet: Sheet) -> None:
    """`zones` has the kinds of piece of each zone."""
    kinds = [kind for zone in zones for kind in zone]
    for number, zone in enumerate(zones, 1):
        _check_parts(zone, sheet.row("zones", number))
    _choose_worked(wall, kinds, sheet)
    _keep_limits(wall, zones, sheet)
    has_two_ropes = len({each.check.diameter for each in kinds}) > 1
    if has_two_ropes:
        sheet.withheld |= {"force", "breaking_load", "cable_length"}
    _pass_on(wall, kinds, IN_PRINT if has_two_ropes or wall.openings else (), sheet)
    _describe(wall, sheet)
    _place_plates(wall, layout, sheet)
    if layout.fixing_points is None:
        sheet.note("too_many_points", most=MOST_POINTS)


def _place_plates(wall: Wall, layout: WallLayout, sheet: Sheet) -> None:
    """Only a foot or an opening says that the heights are meant as measures to drill by."""
    if not wall.anchor_spacing:
        return
    half, cables = wall.anchor_spacing / 2000, [axis for axis in layout.axes if axis.pieces]
    if wall.openings and within(wall.edge_distance, half):
        sheet.outside_scope("plate_at_an_opening", half=half, distance=wall.edge_distance)
    levels = [z for axis in cables for piece in axis.pieces for z in piece.levels]
    room = min(cables[0].x, wall.wall_length - cables[-1].x, wall.top - max(levels))
    if within(0, room) and within(room, half):
        say = sheet.outside_scope if wall.foot or wall.openings else sheet.warn
        say("plate_at_an_edge", half=half, distance=round(abs(room), 3))
    if within(min(levels), half):
        sheet.warn("plate_in_the_ground", half=half)


def _check_parts(zone: Sequence[Pieces], sheet: Sheet) -> None:
    for part in dict.fromkeys(part for each in zone for part in each.check.parts):
        found = [each.check.checked[part] for each in zone if part in each.check.checked]
        sheet.check(part, max(found, default=None))


def _choose_worked(wall: Wall, kinds: Sequence[Pieces], sheet: Sheet) -> None:
    """The cable of each zone or, with openings, the piece that governs each part."""
    if not wall.openings:
        sheet.annexes |= {Path("zones", n): kind.check for n, kind in enumerate(kinds, 1)}
        return
    for part, highest in sheet.parts.items():
        if highest is not None and all(
            each.parts.get(part) != highest for each in sheet.annexes.values()
        ):
            index = [each.check.parts.get(part) for each in kinds].index(highest)
            row = Path("kinds", index + 1)
            sheet.annexes[row] = kinds[index].check
            sheet.hints[str(row)] = partial(_title, kinds[index])


def _title(kind: Pieces, words: Words) -> str:
    spans = Facade.fields["spans"].shown(kind.check.job.spans, {}, words)
    return f"{words(f'result.wall_zone.{kind.zone}')}, {spans}"


def _keep_limits(wall: Wall, zones: Sequence[Sequence[Pieces]], sheet: Sheet) -> None:
    """No row's figure is rounded across the limit that it was judged by."""
    rows = [(f"zones.{n}", Zone.outputs, zone) for n, zone in enumerate(zones, 1)]
    kinds = [kind for zone in zones for kind in zone] if wall.openings else []
    rows += [(f"kinds.{n}", KindOfPiece.outputs, [kind]) for n, kind in enumerate(kinds, 1)]
    for row, columns, own in rows:
        for name, limit, _ in dict.fromkeys(limit for k in own for limit in k.check.limits):
            if name in columns:
                sheet.never_round_across(f"{row}.{name}", limit)


def _pass_on(wall: Wall, kinds: Sequence[Pieces], but: Sequence[str], sheet: Sheet) -> None:
    """Each remark once, and once for each rope if it names one. Idle is what all leave idle."""
    idle = set(Facade.fields).intersection(*(k.check.idle for k in kinds)) - _OF_THE_BUILDING
    sheet.idle |= idle
    said = set(map(_topic, sheet.remarks))
    for number, kind in enumerate(kinds, 1):
        for remark in kind.check.remarks:
            is_used = remark.code == "unused" and remark.values["name"] not in idle
            if is_used or remark.kind == "fails" or remark.code in (*_OF_THE_HEIGHT, *but):
                continue
            if (topic := _topic(remark)) not in said:
                said.add(topic)
                # The spans of a piece are not numbered as those of the wall are.
                row = Path("kinds", number) if remark.row and wall.openings else remark.row
                sheet.remarks.append(remark._replace(row=row))


def _topic(remark: Remark) -> tuple[object, ...]:
    return remark.code, remark.row, remark.values.get("name"), remark.values.get("diameter")


def _describe(wall: Wall, sheet: Sheet) -> None:
    if not within(wall.reach, wall.top):
        sheet.outside_scope("above_building", length=wall.reach, height=wall.top)
    planting.warn_if_outgrown(wall, sheet)
    sheet.note("whole_wall")
    if not wall.openings:
        sheet.unused("no_openings", "edge_distance")
        return
    sheet.note("pieces", shortest=SHORTEST_PIECE, nearest=NEAREST_BRACKET)
    sheet.condition("beside_openings", distance=wall.edge_distance)
