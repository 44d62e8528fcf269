"""A piece of land's outline, validated once."""

import copy
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from areacore.errors import NOWHERE, InvalidBoundary, Notice, Place
from areacore.rings.geojson import RawRing, geometry_of, raw_parts_of
from areacore.rings.heights import HeightsUsed
from areacore.rings.ring import Parts, Ring, check_heights, clean_ring
from areacore.validity import validate


def clean_parts(parts: Sequence[Sequence[RawRing]]) -> Parts:
    """Rings whose numbers are checked, though they may still cross."""
    if not parts or not all(parts):
        raise InvalidBoundary("too_few_points", "The geometry has no points.")
    return tuple(
        tuple(clean_ring(*ring, Place(part=p, ring=r)) for r, ring in enumerate(part, 1))
        for p, part in enumerate(parts, 1)
    )


class Boundary:
    """One or more parts, each an outer ring with any holes, on WGS84 or SIRGAS 2000.

    Sides are geodesics. A ring encloses the smaller of its two regions, whichever way it runs, and
    may cross the antimeridian or circle a pole. Build one with `from_geojson` or `from_ring`; both
    raise `InvalidBoundary` with the place of the fault.
    """

    _before_altitude: HeightsUsed | None = None
    _heights_are_doubtful = False

    def __init__(self, parts: Sequence[Sequence[RawRing]]) -> None:
        self.parts: Parts = clean_parts(parts)
        chart, warnings = validate(self.parts)
        self.warnings: tuple[Notice, ...] = warnings
        self.centre: tuple[float, float] = chart.centroid()

    @classmethod
    def from_geojson(cls, geometry: Mapping[str, Any]) -> Self:
        """From a Polygon or MultiPolygon, whose ``vertex_names`` member may name the vertices. Shapely's serve too."""
        return cls(raw_parts_of(getattr(geometry, "__geo_interface__", geometry)))

    @classmethod
    def from_ring(
        cls,
        lon: ArrayLike,
        lat: ArrayLike,
        *,
        heights: ArrayLike | None = None,
        names: Sequence[str | None] | None = None,
    ) -> Self:
        """From one ring's degrees, with ellipsoidal heights in metres and vertex names if known."""
        return cls([[RawRing(lon, lat, heights, names)]])

    @classmethod
    def _already_valid(cls, ring: Ring, centre: tuple[float, float]) -> Self:
        boundary = cls.__new__(cls)
        boundary.parts, boundary.warnings, boundary.centre = ((ring,),), (), centre
        return boundary

    def to_geojson(self) -> dict[str, Any]:
        """A Polygon or MultiPolygon with closed rings, in the order and direction given."""
        return geometry_of(self.parts)

    @property
    def vertex_count(self) -> int:
        """The vertices of all rings, without repeated or closing points."""
        return sum(map(len, self.rings()))

    @property
    def has_heights(self) -> bool:
        """Whether any vertex has a height."""
        return any(ring.heights is not None for ring in self.rings())

    @property
    def heights_used(self) -> HeightsUsed:
        """How many vertices have heights of their own, and the altitude that the others were given."""
        return self._before_altitude or HeightsUsed.of(self.parts)

    def at_altitude(self, metres: float) -> Self:
        """The same boundary, with this ellipsoidal height for each vertex that has none."""
        metres = float(metres)
        if not np.isfinite(metres):
            raise InvalidBoundary("bad_coordinate", "The altitude must be a finite number.")
        check_heights(np.array([metres]), NOWHERE)
        raised = self.without_doubtful_heights()
        raised._before_altitude = HeightsUsed.of(raised.parts, metres)
        raised.parts = tuple(
            tuple(replace(ring, heights=np.nan_to_num(ring.heights_or_nan(), nan=metres)) for ring in part)
            for part in raised.parts
        )
        return raised

    def with_doubtful_heights(self) -> Self:
        """A copy whose heights serve only until an altitude is given."""
        marked = copy.copy(self)
        marked._heights_are_doubtful = True
        return marked

    def without_doubtful_heights(self) -> Self:
        """A copy that has only the heights that can be trusted."""
        level = copy.copy(self)
        if self._heights_are_doubtful:
            level.parts = tuple(tuple(replace(ring, heights=None) for ring in part) for part in self.parts)
            level._heights_are_doubtful = False
        return level

    def rings(self) -> Iterator[Ring]:
        """Every ring: each part's outline, then its holes."""
        return (ring for part in self.parts for ring in part)

    def net(self, ring_area: Callable[[Ring], float]) -> float:
        """The outlines less the holes, given a ring's area with either sign."""
        return sum(abs(ring_area(outer)) - sum(abs(ring_area(hole)) for hole in holes) for outer, *holes in self.parts)

    def __repr__(self) -> str:
        return f"<Boundary: {len(self.parts)} part(s), {self.vertex_count} vertices>"
