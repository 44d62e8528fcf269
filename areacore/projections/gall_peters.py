"""The cylindrical equal-area projection that is true to scale at 45° (Snyder 1987, ch. 10)."""

import numpy as np

from areacore.arrays import Floats, Pair
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection
from areacore.projections.cylindrical import Cylindrical


class GallPeters(Projection):
    """Archimedes' cylinder, made narrower and as many times taller."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self._cylinder = Cylindrical(ellipsoid, meridian)
        self._width = float(ellipsoid.parallel_radius(np.radians([45.0]))[0]) / self._cylinder.sphere.radius

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        x, y = self._cylinder.forward(lon, lat)
        return x * self._width, y / self._width

    def inverse(self, x: Floats, y: Floats) -> Pair:
        return self._cylinder.inverse(x / self._width, y * self._width)
