"""A world map cut along a meridian."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from areacore.arrays import Bools, Floats, closed, following, wrap
from areacore.atlas.world_map import MARGIN, WorldMap, midpoints, region_area
from areacore.rings.centre import directions, unit_vectors

_EAST = np.array([1.0, 0.0])
_WIDEST_SIDE = 2
_MOST_HALVINGS = 24


class CutMap(WorldMap):
    """A map of the land between two meridians and two parallels."""

    @cached_property
    def edge(self) -> Floats:
        return self._placed(shapely.get_coordinates(shapely.segmentize(self._box, 0.5)))

    def shows(self, points: Floats) -> Bools:
        width, height = self.kind.box
        return np.asarray((np.abs(wrap(points[:, 0] - self.centre[0])) <= width) & (np.abs(points[:, 1]) <= height))

    def within(self, points: Floats) -> Floats:
        reach = np.array(self.kind.box) - MARGIN
        east, north = np.clip(np.column_stack((wrap(points[:, 0] - self.centre[0]), points[:, 1])), -reach, reach).T
        return np.column_stack((wrap(east + self.centre[0]), north))

    def regions(self, rings: Sequence[Floats]) -> list[list[Floats]]:
        return [self._region(ring, np.full(2, _WIDEST_SIDE)) for ring in rings]

    def lines(self, lines: Sequence[Floats]) -> list[Floats]:
        copies = [
            shapely.LineString(line + _EAST * turn) for line in map(self._unrolled, lines) for turn in (-360, 0, 360)
        ]
        pieces = shapely.get_parts(shapely.clip_by_rect(copies, *self._box.bounds))
        return [self._placed(shapely.get_coordinates(piece)) for piece in pieces]

    def areas(self, rings: Sequence[Floats]) -> list[float]:
        """Halving each side finds three quarters of what its chord leaves out."""
        narrow = list(map(_with_narrow_sides, rings))
        steps = [np.array([_WIDEST_SIDE, np.clip(np.ptp(ring[:, 1]) / 16, 1e-6, _WIDEST_SIDE)]) for ring in narrow]
        pairs = [
            (self._region(ring, step), self._region(_halved(ring, np.ones(len(ring), bool)), step / 2))
            for ring, step in zip(narrow, steps, strict=True)
        ]
        return [(4 * region_area(fine) - region_area(coarse)) / 3 for coarse, fine in pairs]

    @cached_property
    def _box(self) -> shapely.Polygon:
        width, height = (reach - 1e-9 for reach in self.kind.box)
        return shapely.box(-width, -height, width, height)

    def _unrolled(self, line: Floats) -> Floats:
        """Degrees east of the central meridian, with no jumps, and latitudes."""
        east, north = np.unwrap(wrap(line[:, 0] - self.centre[0]), period=360), line[:, 1]
        return np.column_stack((east, north))

    def _region(self, ring: Floats, step: Floats) -> list[Floats]:
        """``step`` is the degrees of longitude, and of latitude, between points along the edge."""
        return list(map(self._placed, self._pieces(self._unrolled(closed(ring)), step)))

    def _pieces(self, ring: Floats, step: Floats) -> list[Floats]:
        turn = ring[-1, 0] - ring[0, 0]
        if abs(turn) > 180:  # It circles a pole: eastwards, the north one.
            step = step / (1, 8)  # Mollweide's edge turns sharply there.
            ring = np.concatenate([ring + _EAST * copy * turn for copy in range(-2, 3)])
            copies = [np.vstack((ring, [(ring[at, 0], np.copysign(90, turn)) for at in (-1, 0)]))]
        elif (np.abs(ring) < self.kind.box).all():
            return [ring]
        else:
            copies = [ring + _EAST * shift for shift in (-360, 0, 360)]
        shapes = shapely.make_valid(
            [shapely.Polygon(copy) for copy in copies], method="structure", keep_collapsed=False
        )
        cut = shapely.transform(shapely.intersection(shapes, self._box), lambda points: points / step)
        cut = shapely.transform(shapely.segmentize(cut, 1), lambda points: points * step)
        pieces = shapely.get_parts(shapely.orient_polygons(cut))
        return [
            shapely.get_coordinates(p.exterior) for p in pieces if isinstance(p, shapely.Polygon) and not p.is_empty
        ]

    def _placed(self, unrolled: Floats) -> Floats:
        return self.place(unrolled + _EAST * self.centre[0])


def _halved(ring: Floats, which: Bools) -> Floats:
    """With a point in the middle of the chosen sides."""
    vectors = unit_vectors(*ring.T)
    middles = np.column_stack(directions(midpoints(vectors[which], following(vectors)[which])))
    return np.insert(ring, np.flatnonzero(which) + 1, middles, axis=0)


def _with_narrow_sides(ring: Floats) -> Floats:
    """Beside a pole, a short side spans many degrees of longitude."""
    for _ in range(_MOST_HALVINGS):
        if not (wide := np.abs(wrap(following(ring[:, 0]) - ring[:, 0])) > _WIDEST_SIDE).any():
            break
        ring = _halved(ring, wide)
    return ring
