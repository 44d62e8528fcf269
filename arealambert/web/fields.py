"""Fields of requests that several routes take."""

from collections.abc import Iterable
from typing import Annotated, Any

import numpy as np
from django.conf import settings
from pydantic import AfterValidator, Field

from areacore import AreaError, Boundary
from areacore.arrays import following, wrap
from areacore.errors import Place
from areacore.notation.text import UNSTORABLE, one_line, storable
from areacore.rings.geojson import RawRing, polygons_of, raw_parts_of
from areacore.rings.ring import Ring

_LONGEST_VERTEX_NAME = 100
# The methods divide long sides, so their work grows with the boundary's length. This is 100 times round the Earth.
_MOST_DEGREES_WALKED = 36_000


Longitude = Annotated[float, Field(ge=-180, le=180)]
Latitude = Annotated[float, Field(ge=-90, le=90)]
Line = Annotated[str, Field(max_length=200), AfterValidator(one_line)]
Paragraphs = Annotated[str, Field(max_length=10_000), AfterValidator(storable)]
Geometry = Annotated[
    dict[str, Any],
    Field(
        description="A GeoJSON Polygon or MultiPolygon. An optional `vertex_names` member, nested as the rings "
        "are, names the vertices.",
        examples=[{"type": "Polygon", "coordinates": [[[-52.94, -24.15], [-52.93, -24.15], [-52.93, -24.14]]]}],
    ),
]


def check_size(geometry: dict[str, Any]) -> int:
    """Count the vertices, and refuse too many before any work is done."""
    rings = [ring for polygon in polygons_of(geometry) for ring in polygon]
    count = sum(len(ring) - (len(ring) > 1 and ring[0] == ring[-1]) for ring in rings)
    if count > settings.MAX_VERTICES:
        raise AreaError(
            "too_large",
            "The parcel has {count:,} points; the limit is {limit:,}.",
            count=count,
            limit=settings.MAX_VERTICES,
        )
    return count


def boundary_from(geometry: dict[str, Any]) -> Boundary:
    """The validated boundary, within the site's limits."""
    count = check_size(geometry)
    raw = raw_parts_of(geometry)
    boundary = Boundary(raw)
    if count * 270 > _MOST_DEGREES_WALKED and sum(map(_degrees_walked, boundary.rings())) > _MOST_DEGREES_WALKED:
        raise AreaError("too_large", "The boundary is too long: it would go a hundred times round the Earth.")
    check_names(raw)
    return boundary


def check_names(parts: Iterable[Iterable[RawRing]]) -> None:
    """Refuse a vertex's name that could not be stored or printed."""
    for p, part in enumerate(parts, 1):
        for r, ring in enumerate(part, 1):
            for vertex, name in enumerate(ring.names or (), 1):
                if name and (len(name) > _LONGEST_VERTEX_NAME or UNSTORABLE.search(name)):
                    raise AreaError(
                        "bad_geometry",
                        "A point's name must be plain text of at most {limit} characters.",
                        Place(part=p, ring=r, vertex=vertex),
                        limit=_LONGEST_VERTEX_NAME,
                    )


def _degrees_walked(ring: Ring) -> float:
    return float(np.hypot(wrap(following(ring.lon) - ring.lon), following(ring.lat) - ring.lat).sum())
