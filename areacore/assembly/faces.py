"""The rings that a group of edges encloses."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from areacore.arrays import Bools, Floats
from areacore.assembly.chart import SAME_POINT_M, Chart, Line
from areacore.assembly.features import Polyline
from areacore.assembly.network import EXACT_M, Edge, meetings, segments_of
from areacore.rings.plane import PlaneRing

_Point = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Outline:
    """A ring made of lines."""

    polyline: Polyline
    shape: shapely.Polygon
    """On the chart."""
    lines: Sequence[Line]
    edges: Sequence[Edge] = ()
    gap: float = 0
    """How far it had to be joined across, in metres."""


class Drawing:
    """Edges that meet exactly at their nodes."""

    def __init__(self, edges: Sequence[Edge], chart: Chart) -> None:
        self._edges, self._chart = edges, chart
        self._nodes = {node: _place_of(node, here) for node, here in meetings(edges).items()}
        self._flats = {
            edge: np.concatenate(([self._nodes[edge.nodes[0]]], edge.flat[1:-1], [self._nodes[edge.nodes[1]]]))
            for edge in edges
        }
        self._known: dict[_Point, tuple[Line, int]] = {}
        self._cuts: set[_Point] = set()
        for edge in edges:
            for (x, y), row in zip(edge.flat.tolist(), edge.rows.tolist(), strict=True):
                if row >= 0:
                    self._known.setdefault((x, y), (edge.line, row))
            self._cuts |= {self._nodes[edge.nodes[end]] for end in (0, -1) if edge.is_cut[end] and edge.rows[end] < 0}

    def as_one_ring(self) -> Outline | None:
        """If two edges meet at every node: the ring as it is drawn, even if it crosses itself."""
        meeting = meetings(self._edges)
        if any(len(here) != 2 for here in meeting.values()):
            return None
        edge, node, pieces = self._edges[0], self._edges[0].nodes[0], []
        for _ in self._edges:
            forwards = edge.nodes[0] == node
            pieces.append(self._flats[edge][:-1] if forwards else self._flats[edge][:0:-1])
            node = edge.nodes[forwards]
            edge = meeting[node][meeting[node][0] is edge]
        flat = np.concatenate(pieces)
        return self._outline(flat, self._edges) if encloses_something(flat) else None

    def faces(self) -> list[shapely.Polygon]:
        """Every face, with its holes. Edges that cross are cut there."""
        lines = shapely.union_all([shapely.LineString(flat) for flat in self._flats.values()])
        return list(shapely.get_parts(shapely.polygonize(shapely.get_parts(lines))))

    def outlines(self) -> list[Outline]:
        """The outer ring of every face that is more than a sliver between two lines drawn on top of each other."""
        rings = [shapely.get_coordinates(face.exterior) for face in self.faces() if not is_sliver(face)]
        if not rings:
            return []
        owners = [edge for edge in self._edges for _ in range(len(edge.flat) - 1)]
        index = shapely.STRtree(segments_of(list(self._flats.values())))
        middles = np.concatenate([(ring[:-1] + ring[1:]) / 2 for ring in rings])
        ring_of = np.repeat(np.arange(len(rings)), [len(ring) - 1 for ring in rings]).tolist()
        bounding: list[dict[Edge, None]] = [{} for _ in rings]
        for middle, segment in index.query(shapely.points(middles), "dwithin", EXACT_M).T.tolist():
            bounding[ring_of[middle]][owners[segment]] = None
        return [self._outline(ring[:-1], list(edges)) for ring, edges in zip(rings, bounding, strict=True)]

    def polyline_of(self, flat: Floats) -> Polyline:
        """A ring in the file's coordinates, without the points where it only passes the end of another line."""
        points: list[_Point] = [(x, y) for x, y in flat.tolist()]
        kept: list[int] = []
        for at, point in enumerate(points):
            before, after = points[kept[-1] if kept else -1], points[(at + 1) % len(points)]
            is_added = point in self._cuts or point not in self._known
            if not is_added or _offset(point, before, after) > 2 * EXACT_M:
                kept.append(at)
        sources = [self._known.get(points[at]) for at in kept]
        rows, names = np.full((len(kept), 3), np.nan), [""] * len(kept)
        if added := [index for index, source in enumerate(sources) if not source]:
            rows[added, :2] = self._chart.back(flat[kept][added])
        for index, source in enumerate(sources):
            if source:
                polyline = source[0].polyline
                rows[index] = polyline.points[source[1]]
                names[index] = polyline.names[source[1]] if polyline.names else ""
        return Polyline.of(rows, names)

    def _outline(self, flat: Floats, edges: Sequence[Edge]) -> Outline:
        lines = list(dict.fromkeys(edge.line for edge in edges))
        return Outline(self.polyline_of(flat), shapely.Polygon(flat), lines, edges, max(edge.gap for edge in edges))


def is_wider(faces: BaseGeometry | NDArray[np.object_], metres: float) -> Bools:
    """Whether each is on average wider."""
    return np.asarray(2 * shapely.area(faces) > metres * shapely.length(faces))


def is_sliver(face: BaseGeometry) -> bool:
    """Whether it is no wider than two points that count as one."""
    return not is_wider(face, SAME_POINT_M)


def encloses_something(flat: Floats) -> bool:
    """A line that comes back along itself does not. A figure of eight does, though its loops cancel."""
    if len(flat) < 3:
        return False
    shape = shapely.Polygon(flat)
    least = SAME_POINT_M * shape.length / 2
    return abs(PlaneRing(*flat.T).signed_area()) > least or bool(shapely.make_valid(shape).area > least)


def _place_of(node: int, edges: Sequence[Edge]) -> _Point:
    """On the line that runs through the node, if one does, so that the line stays straight."""
    ends = [(edge, end) for edge in edges for end in (0, -1) if edge.nodes[end] == node]
    place = next((edge.flat[end] for edge, end in ends if edge.is_cut[end]), None)
    drawn = [edge.flat[end] for edge, end in ends if edge.rows[end] >= 0]
    if place is None:
        place = drawn[0] if drawn else ends[0][0].flat[ends[0][1]]
    x, y = next((point for point in drawn if math.dist(point, place) <= EXACT_M), place).tolist()
    return x, y


def _offset(point: _Point, start: _Point, stop: _Point) -> float:
    """From the segment between the other two."""
    step, here = complex(*stop) - complex(*start), complex(*point) - complex(*start)
    return abs(here - step * min(max((here / step).real, 0), 1)) if step else abs(here)
