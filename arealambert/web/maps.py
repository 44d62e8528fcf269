"""What every page with a Leaflet map needs."""

from typing import Any

from django.conf import settings


def map_context(**config: Any) -> dict[str, Any]:
    """A template's context, with these added to what its scripts are told."""
    return {
        "config": {
            "start": settings.MAP_START,
            "tiles": settings.TILE_LAYERS,
            "geocoder": bool(settings.GEOCODER_URL),
            **config,
        },
        # Without bounds the map can be panned across the antimeridian.
        "map_settings": {"SPATIAL_EXTENT": None},
    }
