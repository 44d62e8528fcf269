"""Eckert's fourth projection, which keeps areas (Snyder 1987, ch. 32), of the authalic sphere."""

import math

import numpy as np

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection

_AT_POLE = 2 + math.pi / 2


class EckertIV(Projection):
    """Each pole is a line half as long as the equator, and the outer meridians are half circles."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self.sphere, self.meridian = authalic_sphere(ellipsoid), meridian
        self._height = 2 * math.sqrt(math.pi / (4 + math.pi)) * self.sphere.radius

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        """Solves θ + sin θ cos θ + 2 sin θ = (2 + π/2) sin β for v = π/2 − θ, which keeps its digits near a pole."""
        sin, cos = self.sphere.sin_cos(np.radians(np.abs(lat)))
        target = _AT_POLE * cos * cos / (1 + sin)
        v = np.sqrt(target)
        for _ in range(6):
            reached = v - np.sin(2 * v) / 2 + 4 * np.sin(v / 2) ** 2
            v = v - (reached - target) / np.maximum(2 * np.sin(v) * (1 + np.sin(v)), 1e-12)
        east = wrap(lon - self.meridian) / 180
        return self._height * east * (1 + np.sin(v)), self._height * np.sign(lat) * np.cos(v)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        theta = np.arcsin(np.clip(y / self._height, -1, 1))
        beta = np.arcsin(np.clip((theta + np.sin(theta) * (np.cos(theta) + 2)) / _AT_POLE, -1, 1))
        lon = wrap(self.meridian + 180 * x / (self._height * (1 + np.cos(theta))))
        return lon, np.degrees(self.sphere.geodetic_latitude(beta))
