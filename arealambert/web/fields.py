"""Fields of requests that several routes take."""

import re
from typing import Annotated, Any

from django.conf import settings
from pydantic import AfterValidator, Field

from areacore import AreaError, Boundary
from areacore.geometry import polygons_of

# PostgreSQL cannot store a NUL, UTF-8 cannot hold half a surrogate pair, and XML allows few controls.
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_VERTEX_NAME = 100


def storable(text: str) -> str:
    """Text without the characters that no database or file format can hold."""
    return _UNSTORABLE.sub("", text)


def one_line(text: str) -> str:
    """Storable text with single spaces."""
    return " ".join(storable(text).split())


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


def boundary_from(geometry: dict[str, Any]) -> Boundary:
    """The validated boundary. One with too many vertices is refused before any work is done."""
    rings = [ring for polygon in polygons_of(geometry) for ring in polygon]
    count = sum(len(ring) - (len(ring) > 1 and ring[0] == ring[-1]) for ring in rings)
    if count > settings.MAX_VERTICES:
        raise AreaError(
            "too_large",
            "The parcel has {count:,} points; the limit is {limit:,}.",
            count=count,
            limit=settings.MAX_VERTICES,
        )
    boundary = Boundary.from_geojson(geometry)
    for ring in boundary.rings():
        for name in ring.names or ():
            if len(name) > _LONGEST_VERTEX_NAME or _UNSTORABLE.search(name):
                raise AreaError(
                    "bad_geometry",
                    "A point's name must be plain text of at most {limit} characters.",
                    limit=_LONGEST_VERTEX_NAME,
                )
    return boundary
