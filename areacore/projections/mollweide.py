"""Mollweide's equal-area projection (Snyder 1987, ch. 31), of the authalic sphere."""

import math

import numpy as np

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection


class Mollweide(Projection):
    """The world in an ellipse twice as wide as it is high."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self.sphere, self.meridian = authalic_sphere(ellipsoid), meridian
        self._height = math.sqrt(2) * self.sphere.radius

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        """Solves 2θ + sin 2θ = π sin β for u = π − 2θ, in which Newton's method stays quick near a pole."""
        sin, cos = self.sphere.sin_cos(np.radians(np.abs(lat)))
        target = np.pi * cos * cos / (1 + sin)
        u = np.cbrt(6 * target)
        for _ in range(5):
            u = u - (u - np.sin(u) - target) / np.maximum(1 - np.cos(u), 1e-12)
        east = wrap(lon - self.meridian) / 90
        return self._height * east * np.sin(u / 2), self._height * np.sign(lat) * np.cos(u / 2)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        theta = np.arcsin(np.clip(y / self._height, -1, 1))
        beta = np.arcsin(np.clip((2 * theta + np.sin(2 * theta)) / np.pi, -1, 1))
        lon = wrap(self.meridian + 90 * x / (self._height * np.cos(theta)))
        return lon, np.degrees(self.sphere.geodetic_latitude(beta))
