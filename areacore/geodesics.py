"""A ring's sides as geodesics, solved by Karney's algorithm (2013) through pyproj.

Angles are in degrees, and azimuths run clockwise from north.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol, Self

import numpy as np

from areacore.arrays import Floats, Ints, Pair, following
from areacore.ellipsoid import Ellipsoid
from areacore.ring import Ring


class Lines(Protocol):
    """A set of lines on the ellipsoid, along which points can be found."""

    @property
    def length(self) -> Floats:
        """Each line's length in metres."""

    def at(self, line: Ints, fraction: Floats) -> Pair:
        """Longitudes and latitudes at the given fractions of the given lines' lengths."""


@dataclass(frozen=True, eq=False)
class Geodesics:
    """Shortest lines, each held as its start, azimuth and length."""

    ellipsoid: Ellipsoid
    lon: Floats
    lat: Floats
    azimuth: Floats
    length: Floats

    @classmethod
    def between(cls, start: Pair, end: Pair, ellipsoid: Ellipsoid) -> Self:
        """The geodesics from each start to the matching end."""
        azimuth, _, length = _solve(ellipsoid.geod.inv, *start, *end)
        return cls(ellipsoid, *start, azimuth, length)

    @classmethod
    def of(cls, ring: Ring, ellipsoid: Ellipsoid, sides: Ints | None = None) -> Self:
        """A ring's sides, or only those that leave the given vertices."""
        return cls.between(*side_ends(ring, sides), ellipsoid)

    def at(self, line: Ints, fraction: Floats) -> Pair:
        """Longitudes and latitudes at the given fractions of the given lines' lengths."""
        lon, lat, _ = _solve(
            self.ellipsoid.geod.fwd, self.lon[line], self.lat[line], self.azimuth[line], self.length[line] * fraction
        )
        return lon, lat


def _solve(problem: Callable[..., Any], *arrays: Floats) -> list[Floats]:
    """pyproj takes an array of one element for a scalar, and then answers with scalars."""
    return [np.asarray(column) for column in problem(*(a if len(a) > 1 else a.tolist() for a in arrays))]


def side_ends(ring: Ring, sides: Ints | None = None) -> tuple[Pair, Pair]:
    """The starts and the ends of a ring's sides, or of those that leave the given vertices."""
    if sides is None:
        return (ring.lon, ring.lat), (following(ring.lon), following(ring.lat))
    ends = (sides + 1) % len(ring)
    return (ring.lon[sides], ring.lat[sides]), (ring.lon[ends], ring.lat[ends])


def divisions(pieces: Ints) -> tuple[Ints, Floats]:
    """For lines cut into equal pieces: each piece's line, and the fraction at which it starts."""
    line = np.repeat(np.arange(len(pieces)), pieces)
    first = np.cumsum(pieces) - pieces
    return line, (np.arange(len(line)) - first[line]) / pieces[line]


def divide(ring: Ring, sides: Lines, pieces: Ints) -> tuple[Ring, Ints]:
    """The ring with each side cut into equal pieces, and the side that each new vertex starts on."""
    side, fraction = divisions(pieces)
    lon, lat = ring.lon[side], ring.lat[side]
    added = np.flatnonzero(fraction)
    lon[added], lat[added] = sides.at(side[added], fraction[added])
    return Ring(lon, lat), side


def pieces_within(lengths: Floats, step: float, most_added: float) -> Ints:
    """How many pieces keep each line under ``step``, or as near as ``most_added`` new points allow."""
    step = max(step, float(lengths[lengths > step].sum()) / most_added)
    return np.maximum(np.ceil(lengths / step), 1).astype(np.intp)
