"""Which segments of a ring meet, where their upright boxes cannot tell them apart.

GEOS tests each pair of segments whose upright boxes meet, and in a dense zigzag or a spiral that is most pairs.
Here the boxes are turned to lie along the segments that they hold, so parallel segments part at once.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from areacore.arrays import Bools, Ints, blocks, following
from areacore.rings.plane import PlaneRing

Places = NDArray[np.complex128]

# Far more than the rounding of a turn, anywhere on the chart.
_MARGIN_M = 1e-6
# With fewer runs, or fewer neighbours to a run, GEOS is the faster.
_FEWEST_RUNS, _FEWEST_NEIGHBOURS = 500, 100
_SAMPLES = 64


class _Boxes(NamedTuple):
    """Turned rectangles, as complex numbers."""

    centre: Places
    direction: Places
    half: Places
    """Half the length is the real part, and half the width the imaginary one."""

    def meet(self, first: Ints, second: Ints) -> Bools:
        """Two rectangles are apart only if a side of one of them parts them."""
        gap = self.centre[second] - self.centre[first]
        turn = self.direction[second] * self.direction[first].conj()
        cos, sin, meet = np.abs(turn.real), np.abs(turn.imag), np.ones(len(first), bool)
        for one, other in ((first, second), (second, first)):
            offset, own, its = gap * self.direction[one].conj(), self.half[one], self.half[other]
            meet &= np.abs(offset.real) <= own.real + its.real * cos + its.imag * sin + _MARGIN_M
            meet &= np.abs(offset.imag) <= own.imag + its.real * sin + its.imag * cos + _MARGIN_M
        return meet


def is_crowded(ring: PlaneRing) -> bool:
    """Whether many of the boxes that GEOS would test meet. It boxes each run of sides that head into one quadrant."""
    if len(ring.x) < _FEWEST_RUNS:
        return False
    turns = np.flatnonzero(np.diff(ring.x[1:] >= ring.x[:-1]) | np.diff(ring.y[1:] >= ring.y[:-1])) + 1
    if len(turns) < _FEWEST_RUNS:
        return False
    (west, east), (south, north) = (np.sort((values[turns[:-1]], values[turns[1:]]), axis=0) for values in ring)
    neighbours = [
        np.count_nonzero((west <= east[at]) & (east >= west[at]) & (south <= north[at]) & (north >= south[at]))
        for at in np.linspace(0, len(west) - 1, _SAMPLES, dtype=int)
    ]
    return bool(np.mean(neighbours) > _FEWEST_NEIGHBOURS)


def count_contacts(ring: PlaneRing, most: int) -> int:
    """The pairs of segments that meet and are not neighbours. The count stops soon after it passes `most`."""
    points, count = ring.points(), 0
    ends = np.stack((points, following(points)), axis=1)
    for first, second in near_pairs(ring):
        count += int(shapely.intersects(shapely.linestrings(ends[first]), shapely.linestrings(ends[second])).sum())
        if count > most:
            break
    return count


def near_pairs(ring: PlaneRing) -> Iterator[tuple[Ints, Ints]]:
    """In batches, each pair of segments that may meet, but for neighbours."""
    count, starts = len(ring.x), ring.x + 1j * ring.y
    levels, order = _tree(starts, np.roll(starts, -1))

    def below(depth: int, first: Ints, second: Ints) -> Iterator[tuple[Ints, Ints]]:
        if depth == len(levels) - 1:
            first, second = order[first], order[second]
            apart = np.abs(first - second)
            wanted = (np.maximum(first, second) < count) & (apart > 1) & (apart < count - 1)
            yield first[wanted], second[wanted]
            return
        for block in blocks(len(first), 4096):
            ones, others = ((2 * first[block, None] + (0, 0, 1, 1)), (2 * second[block, None] + (0, 1, 0, 1)))
            ones, others = ones[ones <= others], others[ones <= others]
            meet = levels[depth + 1].meet(ones, others)
            yield from below(depth + 1, ones[meet], others[meet])

    return below(0, np.zeros(1, np.intp), np.zeros(1, np.intp))


def chief_direction(sides: Places) -> Places:
    """The unit vector that each row of sides most nearly lies along. Squaring makes opposite directions agree."""
    return np.asarray(np.exp(0.5j * np.angle((sides**2).sum(axis=-1, keepdims=True))))


def _tree(starts: Places, ends: Places) -> tuple[list[_Boxes], Ints]:
    """The boxes at each depth of a full binary tree, and the segment in each leaf.

    Copies of segments fill the spare leaves, with numbers past the last.
    """
    order, levels = np.arange(2 ** (len(starts) - 1).bit_length())[None], []
    while True:
        a, b = starts[order % len(starts)], ends[order % len(starts)]
        direction = chief_direction(b - a)
        a, b = a * direction.conj(), b * direction.conj()
        both = np.concatenate((a, b), axis=1)
        low, high = both.real.min(1) + 1j * both.imag.min(1), both.real.max(1) + 1j * both.imag.max(1)
        levels.append(_Boxes((low + high) / 2 * direction[:, 0], direction[:, 0], (high - low) / 2))
        if order.shape[1] == 1:
            return levels, order[:, 0]
        # Halve each box the way that cuts the fewer segments.
        middles, sides = a + b, b - a
        along, across = (
            np.ptp(part(middles), axis=1) / (np.abs(part(sides)).mean(axis=1) + _MARGIN_M)
            for part in (np.real, np.imag)
        )
        keys = np.where((along > across)[:, None], middles.real, middles.imag)
        size = order.shape[1] // 2
        order = np.take_along_axis(order, np.argpartition(keys, size, axis=1), axis=1).reshape(-1, size)
