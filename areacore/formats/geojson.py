"""GeoJSON (RFC 7946): each feature with a polygon is a parcel."""

import json
from functools import partial
from typing import Any

from areacore.boundary import Boundary
from areacore.errors import Place, UnreadableFile
from areacore.formats.parcel import Parcel


def read(text: str, name: str) -> list[Parcel]:
    """The parcels of a FeatureCollection, a Feature or a bare geometry."""
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        raise UnreadableFile("bad_file", "The JSON is broken or cut short here.", Place(line=error.lineno)) from error
    except (RecursionError, ValueError) as error:
        raise UnreadableFile("bad_file", "The JSON is broken or cut short here.") from error
    features = document.get("features", [document])
    parcels = [
        Parcel(_name(feature) or name, partial(Boundary.from_geojson, geometry))
        for feature in (features if isinstance(features, list) else [])
        if isinstance(feature, dict)
        and isinstance(geometry := feature.get("geometry", feature), dict)
        and geometry.get("type") in ("Polygon", "MultiPolygon")
    ]
    if not parcels:
        raise UnreadableFile("no_geometry", "The file holds no polygon.")
    return parcels


def _name(feature: dict[str, Any]) -> str:
    properties = feature.get("properties")
    return str(properties.get("name") or "") if isinstance(properties, dict) else ""
