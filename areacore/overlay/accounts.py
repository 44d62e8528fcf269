"""How much of a boundary its fields take up, with no land counted twice."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from areacore.arrays import Ints
from areacore.boundary import Boundary
from areacore.earth.ellipsoid import WGS84
from areacore.methods import geodesic
from areacore.overlay.plane import GRID_M, WIDEST_M, Plane, check_width, polygons_in, reach_from, wider_than

# Fields that are drawn to meet miss each other by less than this.
_SLIVER_M = 0.02
_MOST_PROBLEMS = 2000
# A field that meets more earlier ones than this lies in a pile.
_PILE = 20


@dataclass(frozen=True)
class Problem:
    """Land that two fields both claim, or that one claims outside the boundary."""

    kind: Literal["overlap", "outside"]
    fields: tuple[int, ...]
    area_m2: float
    geometry: dict[str, Any] | None


class Accounts:
    """Each field counts for the land that is inside the boundary and in no earlier field.

    Raises ``too_wide`` for a boundary over 500 km across.
    """

    def __init__(self, boundary: Boundary, fields: Sequence[Boundary]) -> None:
        check_width(boundary)
        self._fields, self._plane = fields, Plane(boundary.centre)
        self._whole = self._plane.shape_of(boundary, on_grid=True)
        shapely.prepare(self._whole)
        self._shapes = [
            self._plane.shape_of(field, on_grid=True) if reach_from(boundary.centre, field) < 4 * WIDEST_M else None
            for field in fields
        ]
        self._index = shapely.STRtree(np.array(self._shapes, object))
        self._trimmed: dict[int, BaseGeometry] = {}
        self._cuts = 0
        self.problems: list[Problem] = []
        """Up to 2,000. The areas count them all."""
        self.counted_m2: list[float] = []
        self.outside_m2: list[float] = []
        self.overlap_m2: list[float] = []
        """What earlier fields have already, inside the boundary."""
        for index in range(len(fields)):
            self._count(index)
        self.unassigned_m2 = max(geodesic.area(boundary, WGS84) - sum(self.counted_m2), 0)

    def trimmed(self) -> list[Boundary | None]:
        """Each field as it counts; None for one with nothing left."""
        return [
            self._plane.boundary_of(wider_than(self._trimmed[index], _SLIVER_M)) if index in self._trimmed else field
            for index, field in enumerate(self._fields)
        ]

    def _count(self, index: int) -> None:
        shape, area = self._shapes[index], geodesic.area(self._fields[index], WGS84)
        if shape is None:
            self.problems.append(Problem("outside", (index,), area, self._fields[index].to_geojson()))
            self._trimmed[index] = shapely.Polygon()
            counted, outside, overlap = 0.0, area, 0.0
        else:
            inside, outside = self._inside(index, shape)
            own, overlap = self._own(index, inside)
            counted = area if own is shape else self._plane.area_of(own)
            if outside or overlap:
                self._trimmed[index] = own
        self.counted_m2.append(counted)
        self.outside_m2.append(outside)
        self.overlap_m2.append(overlap)

    def _inside(self, index: int, shape: BaseGeometry) -> tuple[BaseGeometry, float]:
        if self._whole.covers(shape):
            return shape, 0
        outside = self._note("outside", (index,), shapely.difference(shape, self._whole, grid_size=GRID_M))
        return _land(shapely.intersection(shape, self._whole, grid_size=GRID_M)), outside

    def _own(self, index: int, inside: BaseGeometry) -> tuple[BaseGeometry, float]:
        own, overlap = inside, 0.0
        near = np.sort(self._index.query(inside))
        left = self._meeting(own, near[near < index])
        # In a pile, each field from the first on takes one more strip, while the latest takes nearly all at once.
        if len(left) > _PILE and self._cuts > _MOST_PROBLEMS:
            left = left[::-1]
        while len(left):
            earlier, left = int(left[0]), left[1:]
            other: BaseGeometry = self._index.geometries[earlier]
            if not (both := _land(shapely.intersection(own, other, grid_size=GRID_M))).is_empty:
                self._cuts += 1
                overlap += self._note("overlap", (earlier, index), both)
                own = _land(shapely.difference(own, other, grid_size=GRID_M))
                left = self._meeting(own, left)
        return own, overlap

    def _meeting(self, shape: BaseGeometry, indexes: Ints) -> Ints:
        shapely.prepare(shape)
        meeting: Ints = indexes[shapely.intersects(shape, self._index.geometries[indexes])]
        shapely.destroy_prepared(shape)
        return meeting

    def _note(self, kind: Literal["overlap", "outside"], fields: tuple[int, ...], shape: BaseGeometry) -> float:
        """Its area, unless it is a sliver."""
        if (shape := wider_than(shape, _SLIVER_M)).is_empty:
            return 0
        if len(self.problems) >= _MOST_PROBLEMS:
            return self._plane.area_of(shape)
        area, geometry = self._plane.area_and_geojson(shape)
        self.problems.append(Problem(kind, fields, area, geometry))
        return area


def _land(shape: BaseGeometry) -> BaseGeometry:
    return shape if isinstance(shape, shapely.Polygon) else shapely.MultiPolygon(polygons_in(shape).tolist())
