"""Parcels from the shapes that a user chose in a file."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np

from areacore import AreaError, Boundary
from areacore.assembly.chosen import outlines_of
from areacore.assembly.context import Limits, ReadContext
from areacore.assembly.features import Feature, Polyline
from areacore.assembly.placing import parcels_from
from areacore.bulk import measure_each
from areacore.crs.systems import DEGREES
from areacore.formats import geojson
from areacore.rings.ring import LONGITUDE_LIMIT
from arealambert.files.importing import row_of
from arealambert.languages import wording_in


@dataclass(frozen=True)
class Choice:
    """Names and GeoJSON geometries, in the order chosen."""

    shapes: list[tuple[str, dict[str, Any]]]
    limits: Limits
    language: str


def parcels_of(choice: Choice) -> bytes:
    """The answer's JSON."""
    context, wording = ReadContext(choice.limits), wording_in(choice.language)
    chosen = [feature for name, geometry in choice.shapes for feature in _features(name, geometry)]
    context.check_vertices(sum(len(each) for feature in chosen for each in feature.polylines()), spare=len(chosen))
    outlines = outlines_of(chosen)
    context.check_parcels(len(outlines))
    for outline in outlines:
        outline.layer = wording.say("Outline")
    parcels = parcels_from(outlines, None, context)
    rows = [
        row_of(parcel, result, wording) for parcel, result in zip(parcels, measure_each(parcels, None), strict=True)
    ]
    return json.dumps({"parcels": rows}).encode()


def _features(name: str, geometry: dict[str, Any]) -> list[Feature]:
    if geometry.get("type") in ("Polygon", "MultiPolygon"):
        # Only a sound parcel can be merged or divided.
        geometry = Boundary.from_geojson(geometry).to_geojson()
    kind = str(geometry.get("type")).lower()
    features = geojson.features_of(geometry, kind) if kind in geojson.TYPES else []
    if not features or not all(
        not feature.error and all(map(_is_on_earth, feature.polylines())) for feature in features
    ):
        raise AreaError("bad_geometry", "Each shape must be a point, a line or a polygon on the Earth.")
    for feature in features:
        feature.name, feature.crs = name, DEGREES
    return features


def _is_on_earth(polyline: Polyline) -> bool:
    return len(polyline) > 0 and bool((np.abs(polyline.points[:, :2]) <= (LONGITUDE_LIMIT, 90)).all())
