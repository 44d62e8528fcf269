"""Lambert's conformal conic projection of the ellipsoid (Snyder 1987, ch. 15)."""

import numpy as np

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.conformal import isometric_latitude, latitude_of_isometric
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection


class ConformalConic(Projection):
    """True to scale along two different parallels, which must not mirror each other in the equator."""

    def __init__(
        self, ellipsoid: Ellipsoid, parallels: tuple[float, float], meridian: float = 0.0, origin_lat: float = 0.0
    ) -> None:
        self.ellipsoid, self.meridian = ellipsoid, meridian
        lat = np.radians(parallels)
        radius, psi = ellipsoid.parallel_radius(lat), isometric_latitude(lat, ellipsoid)
        self._cone = float(np.log(radius[0] / radius[1]) / (psi[1] - psi[0]))
        """Snyder's n. It and the radii ρ are negative where the apex is the South Pole."""
        self._at_equator = float(radius[0] * np.exp(self._cone * psi[0])) / self._cone
        self._origin = float(self._from_apex(np.array([origin_lat]))[0])

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        rho, theta = self._from_apex(lat), self._cone * np.radians(wrap(lon - self.meridian))
        return rho * np.sin(theta), self._origin - rho * np.cos(theta)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        across, down = x / self._at_equator, (self._origin - y) / self._at_equator
        lat = latitude_of_isometric(-np.log(np.hypot(across, down)) / self._cone, self.ellipsoid)
        return wrap(self.meridian + np.degrees(np.arctan2(across, down)) / self._cone), np.degrees(lat)

    def _from_apex(self, lat: Floats) -> Floats:
        return self._at_equator * np.exp(-self._cone * isometric_latitude(np.radians(lat), self.ellipsoid))
