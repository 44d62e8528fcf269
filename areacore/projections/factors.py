"""How a projection distorts the ellipsoid at a point, from its first fundamental form (Gonçalves 2016, §2.4.2).

With φ and λ in radians, the map has ds² = E dφ² + 2F dφ dλ + G dλ², and the ellipsoid has
ds² = M² dφ² + (N cos φ)² dλ². The derivatives are taken numerically, so any projection serves.
The scales and the angular distortion are those of Snyder 1987, ch. 4.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from areacore.arrays import Bools, Floats
from areacore.earth.ellipsoid import WGS84, Ellipsoid
from areacore.projections.base import Projection

# Degrees. Points must lie twice this far within the map's edge.
STEP = 1e-3
_MET = 1e-6


@dataclass(frozen=True, eq=False)
class Factors:
    """One value for each point."""

    north: Floats
    """The image of a metre north, as rows of x and y; `east` likewise."""
    east: Floats
    meridian_radius: Floats
    parallel_radius: Floats

    @classmethod
    def at(cls, projection: Projection, points: Floats, ellipsoid: Ellipsoid = WGS84) -> Self:
        """At rows of longitude and latitude, by five-point central differences."""
        lon, lat = points.T
        steps, weights = np.array([[-2], [-1], [1], [2]]) * STEP, np.array([1, -8, 8, -1]) / (12 * np.radians(STEP))
        lons, lats = np.vstack((lon + 0 * steps, lon + steps)), np.vstack((lat + steps, lat + 0 * steps))
        plane = np.stack(projection.forward(lons.ravel(), lats.ravel()), axis=-1).reshape(2, 4, -1, 2)
        by_lat, by_lon = np.einsum("s,asnc->anc", weights, plane)
        meridian, parallel = ellipsoid.meridian_radius(np.radians(lat)), ellipsoid.parallel_radius(np.radians(lat))
        return cls(by_lat / meridian[:, None], by_lon / parallel[:, None], meridian, parallel)

    @classmethod
    def undistorted(cls, points: Floats, ellipsoid: Ellipsoid = WGS84) -> Self:
        """Those of the ellipsoid itself."""
        lat, ones = np.radians(points[:, 1]), np.ones((len(points), 1))
        return cls(ones * (0, 1), ones * (1, 0), ellipsoid.meridian_radius(lat), ellipsoid.parallel_radius(lat))

    @property
    def h(self) -> Floats:
        """The scale along the meridian."""
        return np.asarray(np.hypot(*self.north.T))

    @property
    def k(self) -> Floats:
        """The scale along the parallel."""
        return np.asarray(np.hypot(*self.east.T))

    @property
    def area(self) -> Floats:
        """The scale of areas."""
        return np.abs(self.east[:, 0] * self.north[:, 1] - self.east[:, 1] * self.north[:, 0])

    @property
    def angle(self) -> Floats:
        """ω, the most by which any angle changes, in degrees. Tissot's axes a and b give sin ω/2 = (a − b)/(a + b)."""
        (ex, ey), (nx, ny) = self.east.T, self.north.T
        both = np.hypot(ex + ny, ey - nx), np.hypot(ex - ny, ey + nx)
        return np.asarray(2 * np.degrees(np.arcsin(np.minimum(*both) / np.maximum(*both))))

    @property
    def form(self) -> tuple[Floats, Floats, Floats]:
        """E, F and G, in m² for each square radian."""
        across = (self.north * self.east).sum(axis=1) * self.meridian_radius * self.parallel_radius
        return (self.h * self.meridian_radius) ** 2, across, (self.k * self.parallel_radius) ** 2

    @property
    def equal_area(self) -> Bools:
        """Whether EG − F² = (M N cos φ)²."""
        return np.abs(self.area - 1) < _MET

    @property
    def conformal(self) -> Bools:
        """Whether F = 0 and h = k."""
        return np.radians(self.angle) < _MET
