"""Rings on a plane: Gauss's shoelace formula and the centroid."""

from typing import NamedTuple

import numpy as np

from areacore.arrays import Floats, blocks, following


class PlaneRing(NamedTuple):
    """An open ring of plane coordinates, in metres."""

    x: Floats
    y: Floats

    def signed_area(self) -> float:
        """The enclosed area, positive when the ring runs anticlockwise."""
        total = 0.0
        for block in blocks(len(self.x) - 1):
            span = slice(block.start, block.stop + 1)
            # Subtract the first vertex: products of UTM-sized numbers lose the square centimetres.
            # It also makes the closing side's product zero.
            x, y = self.x[span] - self.x[0], self.y[span] - self.y[0]
            total += float((x[:-1] * y[1:] - x[1:] * y[:-1]).sum())
        return total / 2

    def centroid(self) -> tuple[float, float]:
        """The centre of the enclosed area, which must not be zero."""
        x, y = self.x - self.x[0], self.y - self.y[0]
        next_x, next_y = following(x), following(y)
        cross = x * next_y - next_x * y
        weight = 3 * cross.sum()
        return (
            float(self.x[0] + ((x + next_x) * cross).sum() / weight),
            float(self.y[0] + ((y + next_y) * cross).sum() / weight),
        )

    def side_lengths(self) -> Floats:
        """The length of the side that leaves each vertex."""
        dx, dy = following(self.x) - self.x, following(self.y) - self.y
        return np.sqrt(dx * dx + dy * dy)

    def reach(self) -> float:
        """The greatest distance of a vertex from the origin."""
        return float(np.sqrt((self.x * self.x + self.y * self.y).max()))

    def points(self) -> Floats:
        """The vertices as rows of x, y."""
        return np.column_stack(self)
