"""Why Gonçalves (2016) printed 161,273.66 m² for Lot 1: the listing in its appendix has another radius in y."""

import math
from dataclasses import dataclass

import numpy as np

from areacore.arrays import following
from areacore.boundary import Boundary
from areacore.figures.steps import RADIUS, Shoelace, lambert_steps
from areacore.figures.worked.areas import shoelace_area
from areacore.figures.worked.working import Line, Working
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring
from areacore.wording import translatable

RADIUS_IN_Y = 6_378_089.360320791
# A file with six decimals of a degree, or a memorial with thousandths of a second, still holds the same corners.
_SAME_CORNER_DEGREES = 1e-6


@dataclass(frozen=True)
class Misprint:
    """The thesis's calculation, redone. Areas are in m²."""

    lines: list[Line]
    right: float
    wrong: float
    """With the thesis's radius in y."""
    step: float
    """The least change of area that doubles can show, where whole coordinates are multiplied as in the listing."""


def has_corners_of(boundary: Boundary, ring: Ring) -> bool:
    """Whether the boundary is that one ring, in either direction and from any start."""
    first, *others = boundary.rings()
    if others or len(first) != len(ring):
        return False
    ours, theirs = np.column_stack((first.lon, first.lat)), np.column_stack((ring.lon, ring.lat))
    start = int(np.abs(ours - theirs[0]).sum(axis=1).argmin())
    steps = np.arange(len(ring))
    return any(
        np.abs(ours[(start + way * steps) % len(ring)] - theirs).max() <= _SAME_CORNER_DEGREES for way in (1, -1)
    )


def misprint(lot: Ring) -> Misprint:
    """From the thesis's own corners, in its order."""
    steps, working = lambert_steps(lot, (0.0, 0.0)), Working()
    x, y = steps.plane.x, steps.plane.y * (RADIUS_IN_Y / RADIUS)
    shoelace = Shoelace.of(PlaneRing(x, y))
    working.given("R", RADIUS, "m", 3, translatable("The right radius, which the thesis uses in x"))
    working.given("R_y", RADIUS_IN_Y, "m", 3, translatable("The radius that it uses in y"))
    working.know("y", steps.plane.y[0], 3)
    working.work(
        "y_t", "y * (R_y / R)", "m", 3, translatable("The first corner's y, as in its table 5.3, which has no signs")
    )
    shoelace_area(working, "A_t", shoelace, translatable("The shoelace formula, with every y stretched like that"))
    working.know("A", steps.shoelace.area, 3)
    working.work("A_t", "A * (R_y / R)", "m²", 3, translatable("The same, from the right area"))
    whole_sum = float(x @ following(y))
    return Misprint(working.take(), steps.shoelace.area, shoelace.area, math.ulp(whole_sum) / 2)
