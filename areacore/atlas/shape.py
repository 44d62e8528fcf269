"""A shape carried over the globe. It is turned on the authalic sphere, so it keeps its true area exactly."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from areacore.arrays import Floats, Pair
from areacore.atlas.world_map import WorldMap
from areacore.boundary import Boundary
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import WGS84
from areacore.methods import geodesic
from areacore.rings.centre import directions, unit_vectors
from areacore.rings.geodesics import Geodesics, divide, pieces_within
from areacore.rings.ring import Ring

_STEP_M = 50_000
_MOST_ADDED_POINTS = 1000
_SPHERE = authalic_sphere(WGS84)


@dataclass(frozen=True, eq=False)
class Shape:
    """Rings as `WorldMap` takes them, each with 1 for an outline or −1 for a hole."""

    rings: list[Floats]
    signs: list[int]
    centre: tuple[float, float]
    area_m2: float

    @classmethod
    def of(cls, boundary: Boundary) -> Self:
        """A boundary at its own place."""
        share = _MOST_ADDED_POINTS / boundary.vertex_count
        rings = [_anticlockwise(ring, share * len(ring)) for ring in boundary.rings()]
        signs = [-1 if index else 1 for part in boundary.parts for index in range(len(part))]
        return cls(rings, signs, boundary.centre, geodesic.area(boundary, WGS84))

    @classmethod
    def circle(cls, radius_m: float) -> Self:
        """The points at one distance from 0°, 0°."""
        zeros = np.zeros(180)
        return cls.of(Boundary.from_ring(*WGS84.geod.fwd(zeros, zeros, np.arange(180) * 2.0, zeros + radius_m)[:2]))

    @cached_property
    def size_m(self) -> float:
        """Twice the distance from its centre to its farthest point, near enough."""
        offsets = unit_vectors(*np.concatenate(self.rings).T) - unit_vectors(*np.array([self.centre]).T)
        return 2 * _SPHERE.radius * float(np.linalg.norm(offsets, axis=1).max())

    def thinned(self, most: int) -> "Shape":
        """With about this many points at most, and the area that those enclose, so that ratios stay true."""
        if (every := sum(map(len, self.rings)) // most + 1) == 1:
            return self
        kept = [
            (ring[::every], sign) for ring, sign in zip(self.rings, self.signs, strict=True) if len(ring) > 3 * every
        ]
        kept = kept or [(self.rings[0], 1)]
        area = sum(sign * abs(WGS84.geod.polygon_area_perimeter(*ring.T.copy())[0]) for ring, sign in kept)
        return Shape([ring for ring, _ in kept], [sign for _, sign in kept], self.centre, area)

    def at(self, lon: float, lat: float, turn: float = 0) -> "Shape":
        """The same shape round another centre, with its north ``turn`` degrees clockwise from up."""
        points = np.concatenate(self.rings)
        old, new = _SPHERE.latitude(np.radians([self.centre[1], lat]))
        x, y, z = unit_vectors(points[:, 0] - self.centre[0], np.degrees(_SPHERE.latitude(np.radians(points[:, 1])))).T
        x, z = _rotated(x, z, -old)
        y, z = _rotated(y, z, -np.radians(turn))
        x, z = _rotated(x, z, new)
        east, beta = directions(np.column_stack((x, y, z)))
        moved = np.column_stack((east + lon, np.degrees(_SPHERE.geodetic_latitude(np.radians(beta)))))
        return Shape(
            np.split(moved, np.cumsum([len(ring) for ring in self.rings])[:-1]), self.signs, (lon, lat), self.area_m2
        )

    def on(self, world: WorldMap) -> tuple[list[Floats], float | None]:
        """Its rings on a map, and the area that they cover there: None if some of it is off the map."""
        shown = world.shows(np.concatenate(self.rings))
        regions = world.regions(self.rings) if shown.any() else []
        drawn = [ring for region in regions for ring in region]
        if world.kind.keeps in ("all", "areas"):  # Each such map shows the whole world.
            return drawn, self.area_m2
        ends_short = world.kind.box[1] < 90 and any(map(_circles_a_pole, self.rings))
        area = float(np.dot(self.signs, world.areas(self.rings))) if shown.all() and not ends_short else None
        return drawn, area


def _rotated(x: Floats, y: Floats, angle: float) -> Pair:
    return x * np.cos(angle) - y * np.sin(angle), x * np.sin(angle) + y * np.cos(angle)


def _circles_a_pole(ring: Floats) -> bool:
    return bool(abs(np.diff(np.unwrap(np.append(ring[:, 0], ring[0, 0]), period=360)[[0, -1]])[0]) > 180)


def _anticlockwise(ring: Ring, most_added: float) -> Floats:
    sides = Geodesics.of(ring, WGS84)
    dense, _ = divide(sides, pieces_within(sides.length, _STEP_M, most_added))
    return np.column_stack((dense.lon, dense.lat))[
        :: 1 if WGS84.geod.polygon_area_perimeter(ring.lon, ring.lat)[0] > 0 else -1
    ]
