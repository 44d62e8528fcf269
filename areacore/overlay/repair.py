"""Ways to mend rings that cross or overlap. Each is an offer: only the user knows which land was meant."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from areacore.arrays import Floats, Ints
from areacore.boundary import Boundary, clean_parts
from areacore.earth.ellipsoid import WGS84
from areacore.errors import AreaError
from areacore.overlay.crossing_sides import CrossingFinder, TooTangled, sides_of
from areacore.overlay.from_shapely import boundary_from_shapes
from areacore.overlay.reorder import uncrossed, walk_order
from areacore.overlay.small_loops import Trimmed, trim_loops, widest_loop, without_scraps
from areacore.projections.lambert import LambertAzimuthal
from areacore.rings.centre import viewpoint
from areacore.rings.geojson import RawRing
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring

_MOST_REORDERED = 30_000
# Small loops aside, a walk crosses itself only where it passes twice, and there less than once a side.
_MOST_CROSSINGS, _MOST_CROSSINGS_PER_SIDE = 2000, 0.5
_MOST_NEW_RINGS = 2000
_MOST_SHARE_TWICE = 0.02
# Fewer small loops than this may have been drawn on purpose, so they are kept.
_LEAST_LOOPS_OF_NOISE = 10


@dataclass(frozen=True)
class Repair:
    """A valid boundary, and how it differs."""

    kind: Literal["reordered", "cut"]
    boundary: Boundary
    added: int = 0
    removed: int = 0
    loops: int = 0
    """The small loops of noise that were left out."""


class _DrawnRing:
    """A ring on the chart, with and without its small loops."""

    def __init__(self, ring: Ring, chart: LambertAzimuthal) -> None:
        self.ring, self.plane = ring, chart.project(ring)
        self.points = self.plane.points()

    def long_sides(self) -> Floats:
        """The sides that are too long for a small loop."""
        sides = sides_of(self.points)
        return sides.compress(np.ptp(sides, axis=1).max(axis=1) > widest_loop(self.points), axis=0)

    @cached_property
    def trimmed(self) -> Trimmed:
        return trim_loops(self.points)

    @cached_property
    def enclosed(self) -> tuple[BaseGeometry, int]:
        """The land within the ring, and the number of small loops left out of it."""
        land = _within(self.trimmed.points)
        tidy, scraps = without_scraps(land)
        if (loops := self.trimmed.loops + scraps) >= _LEAST_LOOPS_OF_NOISE:
            return tidy, loops
        return _within(self.points) if self.trimmed.loops else land, 0

    def reordered(self) -> RawRing:
        """The same points, with no sides that cross."""
        land, loops = self.enclosed
        order = np.arange(len(self.ring))
        # Corners listed in the wrong order leave small loops too, but most of their sides are long.
        if loops and len(self.long_sides()) < len(order) / 2:
            # What a walk goes round twice would become a gap between its two laps.
            if abs(PlaneRing(*self.trimmed.points.T).signed_area()) > (1 + _MOST_SHARE_TWICE) * land.area:
                raise TooTangled
            order = walk_order(self.points, self.trimmed.source)
        return _in_order(self.ring, uncrossed(self.points, order))


def repairs(raw: Sequence[Sequence[RawRing]]) -> Iterator[Repair]:
    """The same points in an order that does not cross; and all the enclosed land, cut at the crossings."""
    cleaned = clean_parts(raw)
    chart = LambertAzimuthal(WGS84, *viewpoint([ring for part in cleaned for ring in part]))
    parts = [[_DrawnRing(ring, chart) for ring in part] for part in cleaned]
    rings = [ring for part in parts for ring in part]
    # The long sides give most scribbles away before any time goes on trimming.
    if _is_scribble(ring.long_sides() for ring in rings) or _is_scribble(sides_of(r.trimmed.points) for r in rings):
        return
    if sum(len(ring.points) for ring in rings) <= _MOST_REORDERED:
        with suppress(AreaError, TooTangled):
            yield Repair("reordered", Boundary([[ring.reordered() for ring in part] for part in parts]))
    with suppress(AreaError, TooTangled):
        yield _cut(parts, chart)


def _is_scribble(sides_by_ring: Iterable[Floats]) -> bool:
    sides = np.concatenate(list(sides_by_ring))
    most = max(_MOST_CROSSINGS, _MOST_CROSSINGS_PER_SIDE * len(sides))
    try:
        CrossingFinder(len(sides)).pairs(sides, np.arange(len(sides)), most)
    except TooTangled:
        return True
    return False


def _cut(parts: Sequence[Sequence[_DrawnRing]], chart: LambertAzimuthal) -> Repair:
    rings = [ring for part in parts for ring in part]
    land = shapely.union_all([_less_holes(*(ring.enclosed[0] for ring in part)) for part in parts])
    if len(shapely.get_rings(shapely.get_parts(land))) > len(rings) + _MOST_NEW_RINGS:
        raise TooTangled
    cut = boundary_from_shapes([land], chart.inverse, [(each.ring, each.plane) for each in rings])
    before, after = _corners(each.ring for each in rings), _corners(cut.rings())
    return Repair("cut", cut, len(after - before), len(before - after), sum(ring.enclosed[1] for ring in rings))


def _within(points: Floats) -> BaseGeometry:
    return shapely.make_valid(shapely.Polygon(points), method="structure", keep_collapsed=False)


def _less_holes(outline: BaseGeometry, *holes: BaseGeometry) -> BaseGeometry:
    """A hole that lies wholly outside its outline counts as land."""
    if not holes:
        return outline
    shapely.prepare(outline)
    inside = [hole for hole in holes if outline.intersects(hole)]
    outside = [hole for hole in holes if not outline.intersects(hole)]
    return shapely.union_all([outline.difference(shapely.union_all(inside)), *outside])


def _corners(rings: Iterable[Ring]) -> set[tuple[float, float]]:
    return {corner for ring in rings for corner in zip(ring.lon.tolist(), ring.lat.tolist(), strict=True)}


def _in_order(ring: Ring, order: Ints) -> RawRing:
    names = ring.names and [ring.names[index] for index in order.tolist()]
    return RawRing(ring.lon[order], ring.lat[order], ring.heights_or_nan()[order], names)
