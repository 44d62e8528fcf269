"""The Equal Earth projection (Šavrič, Patterson and Jenny 2019; EPSG method 1078)."""

import math

import numpy as np
from numpy.polynomial import Polynomial

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection

_SIN_AT_POLE = math.sqrt(3) / 2
_HEIGHT = Polynomial([0, 1.340264, 0, -0.081106, 0, 0, 0, 0.000893, 0, 0.003796])
_SLOPE = _HEIGHT.deriv()


class EqualEarth(Projection):
    """The parallels' heights are a polynomial in θ, where sin θ = (√3/2) sin β. Their lengths then keep areas."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self.sphere, self.meridian = authalic_sphere(ellipsoid), meridian

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        theta = np.arcsin(_SIN_AT_POLE * self.sphere.sin_cos(np.radians(lat))[0])
        return np.radians(wrap(lon - self.meridian)) * self._width(theta), self.sphere.radius * _HEIGHT(theta)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        theta = height = y / self.sphere.radius
        for _ in range(8):
            theta = theta - (_HEIGHT(theta) - height) / _SLOPE(theta)
        beta = np.arcsin(np.clip(np.sin(theta) / _SIN_AT_POLE, -1, 1))
        return wrap(self.meridian + np.degrees(x / self._width(theta))), np.degrees(self.sphere.geodetic_latitude(beta))

    def _width(self, theta: Floats) -> Floats:
        """The metres in a radian of longitude."""
        return np.asarray(self.sphere.radius * np.cos(theta) / (_SIN_AT_POLE * _SLOPE(theta)))
