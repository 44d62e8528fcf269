"""Which sides cross on a plane, found within a bound on the work. A side is its two ends, each an x and a y."""

import numpy as np
import shapely

from areacore.arrays import Bools, Floats, Ints, blocks, following

# Long sides that lie together must be compared pair by pair, even if few of them cross.
_MOST_COMPARED, _MOST_COMPARED_PER_SIDE = 2_000_000, 100


class TooTangled(Exception):
    """The sides are a scribble, whose crossings grow as the square of its points."""


def sides_of(points: Floats) -> Floats:
    """A ring's sides."""
    return np.stack((points, following(points)), axis=1)


def offset(sides: Floats, points: Floats) -> Floats:
    """How far each point lies to the left of its side's line, times the side's length."""
    along, towards = sides[:, 1] - sides[:, 0], points - sides[:, 0]
    return along[:, 0] * towards[:, 1] - along[:, 1] * towards[:, 0]


def cross(first: Floats, second: Floats) -> Bools:
    """Whether each pair of sides cross. Those that only touch do not."""
    return (offset(first, second[:, 0]) * offset(first, second[:, 1]) < 0) & (
        offset(second, first[:, 0]) * offset(second, first[:, 1]) < 0
    )


class CrossingFinder:
    """Finds crossings among a number of sides, as often as asked, and raises `TooTangled` once its work is spent."""

    def __init__(self, count: int) -> None:
        self._comparisons_left = _MOST_COMPARED + _MOST_COMPARED_PER_SIDE * count

    def pairs(self, sides: Floats, asked: Ints, most: float = np.inf) -> Ints:
        """Each pair that crosses and has one of the sides asked about, as a row of two indices."""
        low, high = sides.min(axis=1), sides.max(axis=1)
        is_asked = np.zeros(len(sides), dtype=bool)
        is_asked[asked] = True
        near = np.flatnonzero(_overlap(low[:, 0], high[:, 0], asked) & _overlap(low[:, 1], high[:, 1], asked))
        lines = np.asarray(shapely.linestrings(sides[near]))
        index, queries = shapely.STRtree(lines), np.flatnonzero(is_asked[near])
        found, count = [np.empty((0, 2), dtype=np.intp)], 0
        # Each side of a block may meet all the others, and those pairs must fit in memory.
        for block in blocks(len(queries), max(16, 200_000 // (1 + len(near)))):
            query, met = index.query(lines[queries[block]])
            self._comparisons_left -= len(met)
            first, second = near[queries[block][query]], near[met]
            pairs = np.column_stack((first, second))[(first < second) | ~is_asked[second]]
            found.append(pairs[cross(sides[pairs[:, 0]], sides[pairs[:, 1]])])
            count += len(found[-1])
            if count > most or self._comparisons_left < 0:
                raise TooTangled
        return np.concatenate(found)


def _overlap(low: Floats, high: Floats, asked: Ints) -> Bools:
    """Whether each interval meets any of those asked about. This spares indexing a whole ring for a few sides."""
    begun = np.searchsorted(np.sort(low[asked]), high, side="right")
    return np.asarray(begun > np.searchsorted(np.sort(high[asked]), low, side="left"))
