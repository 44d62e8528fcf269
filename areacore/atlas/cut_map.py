"""A world map cut along a meridian."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from areacore.arrays import Bools, Floats, closed, following, wrap
from areacore.atlas.world_map import MARGIN, WorldMap, midpoints, region_area
from areacore.rings.centre import directions, unit_vectors

_EAST = np.array([1.0, 0.0])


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
        return [self._region(ring, 2) for ring in rings]

    def lines(self, lines: Sequence[Floats]) -> list[Floats]:
        copies = [
            shapely.LineString(line + _EAST * turn) for line in map(self._unrolled, lines) for turn in (-360, 0, 360)
        ]
        pieces = shapely.get_parts(shapely.clip_by_rect(copies, *self._box.bounds))
        return [self._placed(shapely.get_coordinates(piece)) for piece in pieces]

    def areas(self, rings: Sequence[Floats]) -> list[float]:
        """Halving each side finds three quarters of what its chord leaves out."""
        halved = []
        for ring in rings:
            vectors = unit_vectors(*ring.T)
            middles = np.column_stack(directions(midpoints(vectors, following(vectors))))
            halved.append(np.stack((ring, middles), axis=1).reshape(-1, 2))
        pairs = zip(self.regions(rings), [self._region(ring, 1) for ring in halved], strict=True)
        return [(4 * region_area(fine) - region_area(coarse)) / 3 for coarse, fine in pairs]

    @cached_property
    def _box(self) -> shapely.Polygon:
        width, height = (reach - 1e-9 for reach in self.kind.box)
        return shapely.box(-width, -height, width, height)

    def _unrolled(self, line: Floats) -> Floats:
        """Degrees east of the central meridian, with no jumps, and latitudes."""
        east, north = np.unwrap(wrap(line[:, 0] - self.centre[0]), period=360), line[:, 1]
        return np.column_stack((east, north))

    def _region(self, ring: Floats, step: float) -> list[Floats]:
        """``step`` is the degrees between points along the edge."""
        return list(map(self._placed, self._pieces(self._unrolled(closed(ring)), step)))

    def _pieces(self, ring: Floats, step: float) -> list[Floats]:
        turn = ring[-1, 0] - ring[0, 0]
        if abs(turn) > 180:  # It circles a pole: eastwards, the north one.
            step /= 8  # Mollweide's edge turns sharply there.
            ring = np.concatenate([ring + _EAST * copy * turn for copy in range(-2, 3)])
            copies = [np.vstack((ring, [(ring[at, 0], np.copysign(90, turn)) for at in (-1, 0)]))]
        elif (np.abs(ring) < self.kind.box).all():
            return [ring]
        else:
            copies = [ring + _EAST * shift for shift in (-360, 0, 360)]
        shapes = shapely.make_valid(
            [shapely.Polygon(copy) for copy in copies], method="structure", keep_collapsed=False
        )
        pieces = shapely.get_parts(
            shapely.orient_polygons(shapely.segmentize(shapely.intersection(shapes, self._box), step))
        )
        return [
            shapely.get_coordinates(p.exterior) for p in pieces if isinstance(p, shapely.Polygon) and not p.is_empty
        ]

    def _placed(self, unrolled: Floats) -> Floats:
        return self.place(unrolled + _EAST * self.centre[0])
