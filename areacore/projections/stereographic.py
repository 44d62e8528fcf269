"""The stereographic projection of the conformal sphere (Snyder 1987, ch. 21)."""

import numpy as np

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.conformal import conformal_tangent, geodetic_tangent
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection


class Stereographic(Projection):
    """Conformal, and true to scale at its centre. The opposite point is infinitely far."""

    def __init__(self, ellipsoid: Ellipsoid, lon: float, lat: float) -> None:
        self.ellipsoid, self.meridian = ellipsoid, lon
        self._sin_0, self._cos_0 = (float(each[0]) for each in self._sin_cos(np.array([lat])))
        self._diameter = 2 * float(ellipsoid.parallel_radius(np.radians([lat]))[0]) / self._cos_0

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        (sin, cos), turn = self._sin_cos(lat), np.radians(lon - self.meridian)
        along = cos * np.cos(turn)
        scale = self._diameter / np.maximum(1 + self._sin_0 * sin + self._cos_0 * along, 1e-30)
        return scale * cos * np.sin(turn), scale * (self._cos_0 * sin - self._sin_0 * along)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        east, north = 2 * x / self._diameter, 2 * y / self._diameter
        up = 1 - (east * east + north * north) / 4
        along, polar = up * self._cos_0 - north * self._sin_0, up * self._sin_0 + north * self._cos_0
        tangent = geodetic_tangent(polar / np.maximum(np.hypot(east, along), 1e-30), self.ellipsoid)
        return wrap(self.meridian + np.degrees(np.arctan2(east, along))), np.degrees(np.arctan(tangent))

    def _sin_cos(self, lat: Floats) -> Pair:
        """Of the conformal latitude."""
        tangent = conformal_tangent(np.tan(np.radians(lat)), self.ellipsoid)
        return tangent / np.hypot(1, tangent), 1 / np.hypot(1, tangent)
