"""The ground area that Brazil's land registry certifies (INCRA's Sistema Geodésico Local, as SIGEF computes it).

Each ring's vertices, at their own heights, are laid on the level plane through their mean: the
topocentric conversion, EPSG method 9836, as given in PROJ. The choice of origin was checked against
SIGEF's own output, not against INCRA's manual.
"""

from dataclasses import replace

import numpy as np

from areacore.boundary import Boundary
from areacore.earth.ellipsoid import Ellipsoid
from areacore.earth.geocentric import from_geocentric, to_geocentric
from areacore.errors import NotApplicable, Place
from areacore.rings.centre import unit_vectors
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring

# Towards 90° from the middle, the far side of the Earth folds back over the near side.
_LEAST_COSINE = 0.2


def area(boundary: Boundary, ellipsoid: Ellipsoid) -> float:
    """The shoelace area in east and north."""
    if not boundary.has_heights:
        raise NotApplicable("heights_needed", "The ground area needs the corners' heights, or the land's altitude.")
    for p, part in enumerate(boundary.parts, 1):
        for r, ring in enumerate(part, 1):
            _check_heights(ring, Place(part=p, ring=r))
    return boundary.net(lambda ring: _level_plane(ring, ellipsoid).signed_area())


def _check_heights(ring: Ring, place: Place) -> None:
    if ring.heights is None or np.isnan(ring.heights).any():
        first = 0 if ring.heights is None else int(np.argmax(np.isnan(ring.heights)))
        raise NotApplicable(
            "heights_needed",
            "The ground area needs this corner's height too, or the land's altitude.",
            replace(place, vertex=ring.number(first)),
        )


def _level_plane(ring: Ring, ellipsoid: Ellipsoid) -> PlaneRing:
    assert ring.heights is not None
    points = to_geocentric(ring.lon, ring.lat, ring.heights, ellipsoid)
    origin = points.mean(axis=0, keepdims=True)
    if np.linalg.norm(origin) > _LEAST_COSINE * ellipsoid.a:
        lon, lat, _ = from_geocentric(origin, ellipsoid)
        up, east = unit_vectors(lon, lat)[0], unit_vectors(lon + 90, 0 * lat)[0]
        if (points @ up).min() > _LEAST_COSINE * ellipsoid.a:
            return PlaneRing((points - origin) @ east, (points - origin) @ np.cross(up, east))
    raise NotApplicable("too_wide", "The parcel curves too far round the Earth to lie on one level plane.")
