"""The sphere on which every region of an ellipsoid keeps its area (Snyder 1987, ch. 3).

With s = sin φ, q(φ) = (1−e²)[s/(1−e²s²) + atanh(e s)/e], and the authalic latitude β has
sin β = q(φ)/q(90°). Expanded in e², that is s times a polynomial in s², and cos β is cos φ times
the root of another. So neither needs an arcsine, and cos β keeps its digits beside the poles,
where √(1−sin²β) would lose them.
"""

import math
from functools import lru_cache

import numpy as np

from areacore.arrays import Floats, Pair
from areacore.ellipsoid import Ellipsoid

_NEGLIGIBLE = 1e-17


class AuthalicSphere:
    """An ellipsoid's equal-area sphere. Latitudes are in radians."""

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        e2 = ellipsoid.e2
        terms = math.ceil(math.log(_NEGLIGIBLE) / math.log(e2)) if e2 > _NEGLIGIBLE else 1
        k = np.arange(terms)
        q = (1 - e2) * e2**k * (2 * k + 2) / (2 * k + 1)
        self.q_pole = math.fsum(q)
        self.radius = ellipsoid.a * math.sqrt(self.q_pole / 2)
        self.area = 4 * math.pi * self.radius**2
        self._sine = q / self.q_pole
        # (1 − s²P²)/(1 − s²) has the tail sums of P² for coefficients, because P(1) = 1.
        self._cosine = np.cumsum(np.convolve(self._sine, self._sine)[::-1])[::-1][:terms]

    def sin_cos(self, lat: Floats) -> Pair:
        """sin β and cos β for geodetic latitudes."""
        sin_lat = np.sin(lat)
        squared = sin_lat * sin_lat
        return (
            sin_lat * _polynomial(self._sine, squared),
            np.cos(lat) * np.sqrt(_polynomial(self._cosine, squared)),
        )

    def cap(self, lat: Floats, pole: float) -> Floats:
        """1 ∓ sin β: the area from each parallel to a pole (1 north, −1 south), over 2πR². Exact near that pole."""
        sin_beta, cos_beta = self.sin_cos(pole * lat)
        return np.where(sin_beta > 0, cos_beta * cos_beta / (1 + np.abs(sin_beta)), 1 - sin_beta)

    def latitude(self, lat: Floats) -> Floats:
        """The authalic latitude β of geodetic latitudes."""
        return np.arctan2(*self.sin_cos(lat))

    def geodetic_latitude(self, beta: Floats) -> Floats:
        """The inverse of `latitude`. Each step gains as many digits as e² has leading zeros."""
        lat = beta
        for _ in self._sine:
            lat = lat + (beta - self.latitude(lat))
        return lat


@lru_cache(maxsize=32)
def authalic_sphere(ellipsoid: Ellipsoid) -> AuthalicSphere:
    """The ellipsoid's authalic sphere, built once."""
    return AuthalicSphere(ellipsoid)


def _polynomial(coefficients: Floats, x: Floats) -> Floats:
    total = np.full_like(x, coefficients[-1])
    for coefficient in coefficients[-2::-1].tolist():
        total *= x
        total += coefficient
    return total
