"""Hammer's equal-area projection (Snyder 1987, ch. 24), of the authalic sphere."""

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection
from areacore.projections.lambert import LambertAzimuthal


class Hammer(Projection):
    """Lambert's equatorial map of the halved longitudes, stretched to twice its width."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self._lambert, self.meridian = LambertAzimuthal(ellipsoid, 0.0, 0.0), meridian

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        x, y = self._lambert.forward(wrap(lon - self.meridian) / 2, lat)
        return 2 * x, y

    def inverse(self, x: Floats, y: Floats) -> Pair:
        half, lat = self._lambert.inverse(x / 2, y)
        return wrap(self.meridian + 2 * half), lat
