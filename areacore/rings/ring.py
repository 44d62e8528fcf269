"""One ring of a boundary, and the cleaning that turns a caller's numbers into one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from areacore import faults
from areacore.arrays import Bools, Floats, Ints, following, wrap
from areacore.errors import InvalidBoundary, Place

# Web maps repeat the world, so longitudes come wrapped; much further out they are plane coordinates.
LONGITUDE_LIMIT = 1080
_HEIGHT_LIMIT_M = 100_000
# A name is a label on a plan and a cell in a file: one line, of characters that XML and UTF-8 can hold.
_NOT_IN_NAMES = re.compile("[\x00-\x1f\x85\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


@dataclass(frozen=True, eq=False)
class Ring:
    """An open ring of distinct consecutive vertices, in degrees, with longitudes from −180 to 180."""

    lon: Floats
    lat: Floats
    heights: Floats | None = None
    """Ellipsoidal heights in metres; NaN where one is unknown."""
    names: tuple[str, ...] | None = None
    source: Ints | None = None
    """Each vertex's index in the caller's list, when repeated points were dropped from it."""

    def __len__(self) -> int:
        return len(self.lon)

    @cached_property
    def box(self) -> tuple[float, float, float, float]:
        """The vertices' least longitude and latitude, and their greatest."""
        return float(self.lon.min()), float(self.lat.min()), float(self.lon.max()), float(self.lat.max())

    def number(self, index: int) -> int:
        """The vertex's position in the caller's own list, counting from 1."""
        index %= len(self)
        return 1 + (index if self.source is None else int(self.source[index]))

    def label(self, index: int) -> str:
        """The vertex's name or, if it has none, its number."""
        return (self.names[index % len(self)] if self.names else "") or str(self.number(index))

    def heights_or_nan(self) -> Floats:
        """A height for every vertex, even where none is known."""
        return np.full(len(self), np.nan) if self.heights is None else self.heights

    def point(self, index: int) -> tuple[float, float]:
        """One vertex's longitude and latitude."""
        return float(self.lon[index]), float(self.lat[index])


Parts = tuple[tuple[Ring, ...], ...]


def clean_ring(
    lon: ArrayLike,
    lat: ArrayLike,
    heights: ArrayLike | None,
    names: Sequence[str | None] | None,
    place: Place,
) -> Ring:
    """Check the numbers, wrap the longitudes, and drop repeated points and the closing one."""
    lons, lats = _numbers(lon, place), _numbers(lat, place)
    zs = None if heights is None else _numbers(heights, place)
    if any(column is not None and len(column) != len(lons) for column in (lats, zs, names)):
        raise InvalidBoundary("bad_geometry", "The lists of coordinates and names differ in length.", place)
    if len(lons) < 3:
        raise _too_few(len(lons), place)
    _check_range(lats, 90, faults.BAD_LATITUDE, place)
    if _check_range(lons, LONGITUDE_LIMIT, faults.BAD_LONGITUDE, place) > 180:
        lons = wrap(lons)
    if zs is not None:
        check_heights(np.where(np.isnan(zs), 0.0, zs), place)
    repeats = _repeats(lons, lats)
    kept = (~repeats).nonzero()[0] if repeats.any() else None
    if kept is not None:
        if len(kept) < 3:
            raise _too_few(len(kept), place)
        lons, lats = lons[kept], lats[kept]
        zs = None if zs is None else zs[kept]
        names = None if names is None else [names[index] for index in kept.tolist()]
    return _sealed(lons, lats, zs, names, kept)


def _sealed(
    lons: Floats, lats: Floats, zs: Floats | None, names: Sequence[str | None] | None, kept: Ints | None
) -> Ring:
    """A ring that cannot be changed, without the columns that say nothing."""
    labels = () if names is None else tuple("" if name is None else _NOT_IN_NAMES.sub(" ", str(name)) for name in names)
    if zs is not None and np.isnan(zs).all():
        zs = None
    for column in (lons, lats, zs):
        if column is not None:
            column.flags.writeable = False
    return Ring(
        lons,
        lats,
        heights=zs,
        names=labels if any(labels) else None,
        source=None if kept is None or kept[-1] == len(kept) - 1 else kept,
    )


def check_heights(heights: Floats, place: Place) -> None:
    """Refuse a number that is no height of land."""
    _check_range(heights, _HEIGHT_LIMIT_M, faults.BAD_HEIGHT, place)


def _numbers(values: ArrayLike, place: Place) -> Floats:
    try:
        numbers = np.array(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        numbers = None
    if numbers is None or numbers.ndim != 1:
        raise InvalidBoundary("bad_coordinate", "Coordinates must be a flat list of numbers.", place)
    return numbers


def _check_range(values: Floats, limit: float, template: str, place: Place) -> float:
    """Return the greatest magnitude, or refuse the first value past the limit."""
    greatest = float(max(values.max(), -values.min()))
    if greatest <= limit:
        return greatest
    index = int(np.argmin(np.abs(values) <= limit))
    place = replace(place, vertex=index + 1 if len(values) > 1 else None)
    if not np.isfinite(values[index]):
        raise InvalidBoundary("bad_coordinate", faults.NOT_FINITE, place)
    raise InvalidBoundary("bad_coordinate", template, place, value=float(values[index]))


def _repeats(lon: Floats, lat: Floats) -> Bools:
    """Mark each vertex that is the same point as the one before it, or that closes the ring."""
    level = (lat == following(lat)).nonzero()[0]
    after = (level + 1) % len(lat)
    # Wrapping a longitude can change its last bit, and every longitude meets at a pole.
    same = (np.abs(wrap(lon[level] - lon[after])) < 1e-12) | (np.abs(lat[level]) == 90)
    repeats = np.zeros(len(lat), dtype=bool)
    repeats[after[same]] = True
    if repeats[0]:
        repeats[0] = False
        last_run = (~repeats).nonzero()[0][-1]
        repeats[last_run] = last_run > 0
    return repeats


def _too_few(count: int, place: Place) -> InvalidBoundary:
    return InvalidBoundary("too_few_points", faults.TOO_FEW_POINTS, place, count=count)
