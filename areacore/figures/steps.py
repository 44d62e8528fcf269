"""The thesis's calculation (Gonçalves 2016, ch. 5), with every intermediate value kept for a worksheet.

It uses the thesis's own eccentricity and its four-term series for the authalic latitude, so that a
student can match each digit. That moves a point by up to 3 mm, and an area by a few parts in 10⁹.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval

from areacore.arrays import Floats, following
from areacore.boundary import Boundary
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import WGS84, Ellipsoid
from areacore.errors import NotApplicable
from areacore.projections.aspects import Aspect, lambert_in
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring

ECCENTRICITY = 0.081819191
ELLIPSOID = Ellipsoid(WGS84.a, 1 - math.sqrt(1 - ECCENTRICITY**2))
RADIUS = authalic_sphere(ELLIPSOID).radius
_SERIES = [1, 2 / 3, 3 / 5, 4 / 7]


@dataclass(frozen=True, eq=False)
class Shoelace:
    """Gauss's two products for each side, with the ring's first vertex as the origin."""

    forward: Floats
    backward: Floats

    @classmethod
    def of(cls, plane: PlaneRing) -> "Shoelace":
        """The products of a ring on a plane."""
        x, y = plane.x - plane.x[0], plane.y - plane.y[0]
        return cls(x * following(y), following(x) * y)

    @property
    def area(self) -> float:
        """Half the difference of the two sums."""
        return abs(math.fsum(self.forward) - math.fsum(self.backward)) / 2


@dataclass(frozen=True, eq=False)
class LambertSteps:
    """One ring's way to the plane. Angles are in radians."""

    lon: Floats
    lat: Floats
    beta: Floats
    plane: PlaneRing
    shoelace: Shoelace


def map_centre(boundary: Boundary, aspect: Aspect) -> tuple[Aspect, tuple[float, float]]:
    """The aspect asked for or, if that cannot serve, the centred one; and its centre in degrees."""
    try:
        return aspect, lambert_in(aspect, boundary, WGS84).centre
    except NotApplicable:
        return "centred", lambert_in("centred", boundary, WGS84).centre


def lambert_steps(ring: Ring, centre: tuple[float, float]) -> LambertSteps:
    """Radians, authalic latitudes, x and y, and the shoelace products, for a map's centre in degrees."""
    lon, lat = np.radians(ring.lon), np.radians(ring.lat)
    beta_0 = _authalic(np.radians([centre[1]]))[0]
    beta, turn, sin_0, cos_0 = _authalic(lat), lon - math.radians(centre[0]), math.sin(beta_0), math.cos(beta_0)
    k = np.sqrt(2 / (1 + sin_0 * np.sin(beta) + cos_0 * np.cos(beta) * np.cos(turn)))
    plane = PlaneRing(
        RADIUS * k * np.cos(beta) * np.sin(turn),
        RADIUS * k * (cos_0 * np.sin(beta) - sin_0 * np.cos(beta) * np.cos(turn)),
    )
    return LambertSteps(lon, lat, beta, plane, Shoelace.of(plane))


def _authalic(lat: Floats) -> Floats:
    sine = np.sin(lat)
    ratio = polyval((ECCENTRICITY * sine) ** 2, _SERIES) / polyval(ECCENTRICITY**2, _SERIES)
    return np.asarray(np.arcsin(np.clip(sine * ratio, -1, 1)))
