"""The drawing page, empty or with a saved parcel, and "My parcels"."""

from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

import areacore
from areacore.ellipsoid import ELLIPSOIDS
from arealambert.files.writers import WRITERS, find_writer
from arealambert.measuring.choices import UnitChoices, offered_units
from arealambert.measuring.results import results_for
from arealambert.parcels.access import find
from arealambert.parcels.models import Parcel
from arealambert.parcels.schemas import parcel_json
from arealambert.web.downloads import download
from arealambert.web.errors import error_response
from arealambert.web.language import current_wording


@require_safe
def new_parcel(request: HttpRequest) -> HttpResponse:
    """An empty map to draw on."""
    return render(request, "parcels/page.html", _page(None))


@require_safe
@cache_control(private=True, no_cache=True)
def saved_parcel(request: HttpRequest, id: str) -> HttpResponse:
    """A saved parcel, whose areas and figures need no JavaScript."""
    parcel = get_object_or_404(Parcel, id=id)
    results = results_for(parcel.boundary(), "equatorial", UnitChoices().amounts())
    context = {**_page(parcel_json(request, parcel)), "parcel": parcel, "slots": results.slots}
    response = render(request, "parcels/page.html", context)
    response["X-Robots-Tag"] = "noindex"
    return response


@require_safe
def parcel_file(request: HttpRequest, id: str, extension: str) -> HttpResponse:
    """A saved parcel as a file."""
    try:
        parcel, writer = find(id), find_writer(extension)
        content = writer.write([areacore.Parcel(parcel.name, parcel.boundary())], current_wording())
    except areacore.AreaError as error:
        if error.code in ("not_found", "unknown_format"):
            raise Http404 from error
        return error_response(error)
    return download(content, writer.media_type, parcel.name, writer.extension)


@require_safe
def my_parcels(request: HttpRequest) -> HttpResponse:
    """The parcels whose keys this browser holds; the list is the browser's, not the server's."""
    return render(request, "parcels/mine.html")


def _page(parcel: dict[str, Any] | None) -> dict[str, Any]:
    return {
        "config": {
            "parcel": parcel,
            "start": settings.MAP_START,
            "tiles": settings.TILE_LAYERS,
            "units": offered_units(),
            "megabytes": settings.MAX_BODY_BYTES / 2**20,
            "geocoder": bool(settings.GEOCODER_URL),
        },
        "writers": WRITERS.values(),
        "ellipsoids": ELLIPSOIDS,
        # Without bounds the map can be panned across the antimeridian.
        "map_settings": {"SPATIAL_EXTENT": None},
    }
