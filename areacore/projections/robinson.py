"""Robinson's projection (Robinson 1974; Snyder 1990). It keeps neither areas nor shapes.

Robinson gave a table for every fifth degree, and no rule between its rows: programs differ there, most near a pole.
We take natural cubic splines from pole to pole. As in PROJ, geodetic latitudes go on a sphere of the equator's radius.
"""

import numpy as np

from areacore.arrays import Floats, Pair, wrap
from areacore.earth.ellipsoid import Ellipsoid
from areacore.projections.base import Projection

# fmt: off
_LENGTHS = np.array([
    1.0000, 0.9986, 0.9954, 0.9900, 0.9822, 0.9730, 0.9600, 0.9427, 0.9216, 0.8962,
    0.8679, 0.8350, 0.7986, 0.7597, 0.7186, 0.6732, 0.6213, 0.5722, 0.5322,
])
_HEIGHTS = np.array([
    0.0000, 0.0620, 0.1240, 0.1860, 0.2480, 0.3100, 0.3720, 0.4340, 0.4958, 0.5571,
    0.6176, 0.6769, 0.7346, 0.7903, 0.8435, 0.8936, 0.9394, 0.9761, 1.0000,
])
# fmt: on


class _Spline:
    """Through values at every fifth degree from the South Pole to the North."""

    def __init__(self, values: Floats) -> None:
        inner = len(values) - 2
        equations = 4 * np.eye(inner) + np.eye(inner, k=1) + np.eye(inner, k=-1)
        self._values, self._bends = values, np.pad(np.linalg.solve(equations, np.diff(values, 2)), 1)

    def __call__(self, lat: Floats) -> Floats:
        row = np.clip((lat + 90) // 5, 0, len(self._values) - 2).astype(int)
        after = (lat + 90) / 5 - row
        before = 1 - after
        straight = before * self._values[row] + after * self._values[row + 1]
        return np.asarray(
            straight + (before**3 - before) * self._bends[row] + (after**3 - after) * self._bends[row + 1]
        )


_WIDTH = _Spline(0.8487 * np.concatenate((_LENGTHS[:0:-1], _LENGTHS)))
_HEIGHT = _Spline(1.3523 * np.concatenate((-_HEIGHTS[:0:-1], _HEIGHTS)))


class Robinson(Projection):
    """Straight parallels, whose lengths and heights were chosen by eye."""

    def __init__(self, ellipsoid: Ellipsoid, meridian: float = 0.0) -> None:
        self._a, self.meridian = ellipsoid.a, meridian

    def forward(self, lon: Floats, lat: Floats) -> Pair:
        return self._a * _WIDTH(lat) * np.radians(wrap(lon - self.meridian)), self._a * _HEIGHT(lat)

    def inverse(self, x: Floats, y: Floats) -> Pair:
        """Finds the parallel by bisection."""
        lat = np.zeros_like(y)
        for step in 45 / 2 ** np.arange(45):
            lat += step * np.sign(y - self._a * _HEIGHT(lat))
        return wrap(self.meridian + np.degrees(x / (self._a * _WIDTH(lat)))), lat
