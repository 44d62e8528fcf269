"""Rings and lines of the globe on a world map, cut where the map is.

A ring is rows of longitude and latitude, runs anticlockwise round its smaller region, and has no
side longer than a few degrees.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from areacore.arrays import Bools, Floats
from areacore.projections.factors import Factors
from areacore.projections.table import MapKind
from areacore.rings.plane import PlaneRing

# Degrees kept between a point and the edge, where a projection may tear.
MARGIN = 0.01


class WorldMap(ABC):
    """One projection about one centre. Plane coordinates are rows of x and y, in metres."""

    def __init__(self, kind: MapKind, centre: tuple[float, float]) -> None:
        self.kind, self.centre, self.projection = kind, centre, kind.build(*centre)

    @property
    @abstractmethod
    def edge(self) -> Floats:
        """The map's outline."""

    @abstractmethod
    def shows(self, points: Floats) -> Bools:
        """Which points lie on the map."""

    @abstractmethod
    def within(self, points: Floats) -> Floats:
        """Each point, moved just inside the edge if it is not."""

    @abstractmethod
    def regions(self, rings: Sequence[Floats]) -> list[list[Floats]]:
        """For each ring, the plane rings that bound it: those side by side add, and one inside another subtracts."""

    @abstractmethod
    def lines(self, lines: Sequence[Floats]) -> list[Floats]:
        """The visible stretches of lines."""

    def place(self, points: Floats) -> Floats:
        """Points on the plane."""
        return np.column_stack(self.projection.forward(*points.T))

    def factors(self, points: Floats) -> Factors:
        """How the map distorts the ground at points on it. The globe distorts nothing."""
        if self.kind.keeps == "all":
            return Factors.undistorted(points)
        return Factors.at(self.projection, self.within(points))

    def locate(self, plane: Floats) -> Floats:
        """The points that the map shows at these places or, off the map, nearest to them."""
        inner = self._inner_edge
        outside = ~shapely.contains_xy(inner, *plane.T)
        plane = plane.copy()
        plane[outside] = shapely.get_coordinates(shapely.shortest_line(inner, shapely.points(plane[outside])))[::2]
        return self.within(np.column_stack(self.projection.inverse(*plane.T)))

    @abstractmethod
    def areas(self, rings: Sequence[Floats]) -> list[float]:
        """What each ring's region covers of the plane, with its sides curved as they should be."""

    @cached_property
    def _inner_edge(self) -> shapely.Geometry:
        inner = shapely.make_valid(shapely.Polygon(self.edge)).buffer(-5000, quad_segs=2)
        shapely.prepare(inner)
        return inner


def region_area(region: Sequence[Floats]) -> float:
    """The area that straight sides give one of `WorldMap.regions`."""
    return abs(sum(PlaneRing(*ring.T).signed_area() for ring in region))


def midpoints(a: Floats, b: Floats) -> Floats:
    """The directions half way between pairs of directions."""
    return np.asarray((a + b) / np.maximum(np.linalg.norm(a + b, axis=1, keepdims=True), 1e-12))
