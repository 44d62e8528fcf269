"""What the Steps tab makes of the parcel as a whole: whether it is the thesis's Lot 1, and its id in the lab."""

import json
from functools import cache

import numpy as np
import shapely
from django.conf import settings

from areacore import Boundary
from areacore.arrays import Floats
from areacore.figures.worked.thesis import Misprint, has_corners_of, misprint
from areacore.rings.ring import Ring

# An unsaved drawing travels in the lab's address, which a QR code must be able to hold.
_LONGEST_ID = 800


def thesis_misprint(boundary: Boundary) -> Misprint | None:
    """The thesis's calculation, if the boundary is its Lot 1."""
    return misprint(_lot_1()) if has_corners_of(boundary, _lot_1()) else None


def lab_shape(boundary: Boundary) -> str:
    """The first outline as the lab's `shape`, with as many of its corners as fit."""
    ring = boundary.parts[0][0]
    outline = shapely.Polygon(np.column_stack((np.unwrap(ring.lon, period=360), ring.lat)))
    points, tolerance = shapely.get_coordinates(outline), outline.length / 20_000
    while len(points) > _LONGEST_ID or len(_drawing_id(points[:-1])) > _LONGEST_ID:
        points = shapely.get_coordinates(outline.simplify(tolerance, preserve_topology=False))
        tolerance *= 2
    return _drawing_id(points[:-1]) if len(points) else "lot"


def _drawing_id(points: Floats) -> str:
    """Millionths of a degree, each point a step from the last."""
    steps = np.diff(np.rint(points * 1e6).astype(np.int64), axis=0, prepend=0)
    return "~".join(["d", *map(str, steps.ravel().tolist())])


@cache
def _lot_1() -> Ring:
    return Boundary.from_geojson(json.loads((settings.STATIC_SOURCE_DIR / "data/lot-1.json").read_text())).parts[0][0]
