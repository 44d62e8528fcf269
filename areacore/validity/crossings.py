"""Whether one ring crosses itself.

A ring that only touches itself winds once, and the same way, round all that it encloses. One that
crosses has a loop wound the other way, or twice, even where the crossing falls on a vertex.
"""

import re
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from areacore import faults
from areacore.arrays import Floats, blocks, following
from areacore.errors import InvalidBoundary
from areacore.rings.plane import PlaneRing
from areacore.validity.chart import ChartRing
from areacore.validity.contacts import chief_direction, count_contacts, is_crowded
from areacore.validity.slivers import Slivers

Shapes = np.ndarray[tuple[int, ...], np.dtype[np.object_]]

# Rounding alone gives points on one line a width of about a nanometre.
LEAST_WIDTH_M = 1e-6
# A scribble meets itself n² times. Past this many contacts it is refused without finding the rest.
_MOST_CONTACTS = 20_000
_WORTH_TRYING_STAR = 500


def check_ring(ring: ChartRing, slivers: Slivers, *, is_alone: bool) -> None:
    """Raise `InvalidBoundary` if the ring crosses itself or encloses nothing. One that is alone needs no `region`."""
    if not _is_simple(ring):
        _untangle(ring, slivers, is_alone)
    if ring.area <= LEAST_WIDTH_M * max(values.max() - values.min() for values in ring.plane):
        raise _no_area(ring)


def _is_simple(ring: ChartRing) -> bool:
    if len(ring.dense) > _WORTH_TRYING_STAR and _is_star(ring.plane):
        return True
    return not count_contacts(ring.plane, 0) if is_crowded(ring.plane) else ring.line.is_simple


def _is_star(plane: PlaneRing) -> bool:
    """Whether the ring circles its mean point once without turning back, which proves it simple.

    This takes linear time, where the general test is quadratic on long thin spikes.
    """
    middle, directions, laps = (plane.x.mean(), plane.y.mean()), set(), 0
    for block in blocks(len(plane.x)):
        ends = np.arange(block.start, block.stop + 1)
        x, y = (values.take(ends, mode="wrap") - mean for values, mean in zip(plane, middle, strict=True))
        turns = x[:-1] * y[1:] - x[1:] * y[:-1]
        directions |= {np.sign(turns.min()), np.sign(turns.max())}
        if directions not in ({1}, {-1}):
            return False
        laps += int(np.count_nonzero((y[:-1] < 0) & (y[1:] >= 0)))
    return laps == 1


def _untangle(ring: ChartRing, slivers: Slivers, is_alone: bool) -> None:
    _refuse_scribble(ring)
    if is_crowded(ring.plane):
        # GEOS cuts a zigzag far faster when its sides lie along an axis.
        places = ring.plane.x + 1j * ring.plane.y
        direction = complex(chief_direction(np.roll(places, -1) - places)[0])
        edges, faces = _cut_up(_turned(ring.line, direction.conjugate()))
        _enclosed(ring, _turned(edges, direction), _turned(faces, direction), slivers if is_alone else Slivers())
        # Turning rounds, so these faces are not fit to lay over other rings.
        if is_alone:
            return
    ring.untangled = shapely.union_all(_enclosed(ring, *_cut_up(ring.line), slivers))


def _cut_up(line: shapely.LinearRing) -> tuple[Shapes, Shapes]:
    """The stretches between the places where a ring meets itself, and the faces that they bound."""
    edges = shapely.get_parts(shapely.unary_union(line))
    return edges, shapely.get_parts(shapely.polygonize(edges))


def _turned(shapes: Any, turn: complex) -> Any:
    def turned(points: Floats) -> Floats:
        x, y = points.T
        return np.column_stack((x * turn.real - y * turn.imag, x * turn.imag + y * turn.real))

    return shapely.transform(shapes, turned)


def _enclosed(ring: ChartRing, edges: Shapes, faces: Shapes, slivers: Slivers) -> Shapes:
    """The faces that the ring winds round once. Any other loop must be a sliver."""
    faces = faces[shapely.area(faces) > LEAST_WIDTH_M * shapely.length(faces) / 2]
    if not len(faces):
        raise _no_area(ring)
    winding = _winding_numbers(ring, shapely.get_coordinates(shapely.point_on_surface(faces)))
    winding *= 1 if ring.signed_area >= 0 else -1
    enclosed: Shapes = faces[winding == 1]
    loop = slivers.first_real(list(faces[(winding != 0) & (winding != 1)]), [ring], shapely.area(enclosed).sum())
    if loop is not None:
        raise _crossing(ring, _junction(edges, loop))
    return enclosed


def _refuse_scribble(ring: ChartRing) -> None:
    count = len(ring.dense)
    most = (_MOST_CONTACTS + count) // 2
    if count * (count - 3) // 2 > most and count_contacts(ring.plane, most) > most:
        reason = shapely.is_valid_reason(shapely.Polygon(ring.line))
        found = re.search(r"\[(\S+) (\S+)\]", reason)
        raise _crossing(ring, shapely.Point(*map(float, found.groups()) if found else ring.line.coords[0]))


def _winding_numbers(ring: ChartRing, points: Floats) -> Floats:
    """Count the signed crossings of a ray sent east from each point."""
    x, y = ring.plane
    next_x, next_y = following(x), following(y)
    winding = np.zeros(len(points))
    for block in blocks(len(points), 256):
        starts = points[block]
        ray, side = ring.segments.query(shapely.box(starts[:, 0], starts[:, 1], x.max(), starts[:, 1]))
        px, py = starts[ray].T
        left = (next_x[side] - x[side]) * (py - y[side]) - (px - x[side]) * (next_y[side] - y[side])
        upward = (y[side] <= py) & (py < next_y[side]) & (left > 0)
        downward = (next_y[side] <= py) & (py < y[side]) & (left < 0)
        winding[block] = np.bincount(ray, upward * 1.0 - downward, len(starts))
    return winding


def _junction(edges: Shapes, loop: BaseGeometry) -> shapely.Point:
    """The corner of a loop at which the most edges meet."""
    ends = shapely.get_coordinates(np.concatenate((shapely.get_point(edges, 0), shapely.get_point(edges, -1))))
    nodes, degree = np.unique(ends[:, 0] + 1j * ends[:, 1], return_counts=True)
    corners = shapely.get_coordinates(loop)
    node = nodes[np.argmax(degree * np.isin(nodes, corners[:, 0] + 1j * corners[:, 1]))]
    return shapely.Point(node.real, node.imag)


def _crossing(ring: ChartRing, point: shapely.Point) -> InvalidBoundary:
    sides = ring.sides_of(ring.segments.query(point, predicate="dwithin", distance=1e-4))
    place = ring.place_at(point)
    if len(set(sides.tolist())) != 2:
        lon, lat = ring.projection.locate(point.x, point.y)
        return InvalidBoundary(
            "self_intersection",
            faults.CROSSES_AT,
            place,
            lon=lon,
            lat=lat,
        )
    first, second = int(sides.min()), int(sides.max())
    return InvalidBoundary(
        "self_intersection",
        faults.SIDES_CROSS,
        place,
        a=ring.ring.number(first),
        b=ring.ring.number(first + 1),
        c=ring.ring.number(second),
        d=ring.ring.number(second + 1),
    )


def _no_area(ring: ChartRing) -> InvalidBoundary:
    return InvalidBoundary("no_area", faults.ON_ONE_LINE, ring.place)
