"""The plate carrée (Snyder 1987, ch. 12). As in PROJ, a degree each way is as long as one of the equator."""

import numpy as np

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection


class PlateCarree(Projection):
    """x = aλ and y = aφ."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self._a, self.meridian = ellipsoid.a, meridian

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        return self._a * np.radians(wrap(lon - self.meridian)), self._a * np.radians(lat)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        return wrap(self.meridian + np.degrees(x / self._a)), np.degrees(y / self._a)
