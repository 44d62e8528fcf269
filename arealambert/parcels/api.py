"""/api/v1/parcels."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from ninja import Body, Router
from ninja.security import HttpBearer

from areacore import AreaError
from arealambert.parcels.access import find, find_to_edit
from arealambert.parcels.models import Parcel, boundary_fields
from arealambert.parcels.schemas import NewParcelOut, ParcelChange, ParcelIn, ParcelOut, parcel_json
from arealambert.web import rates
from arealambert.web.api import REFUSALS, ErrorOut
from arealambert.web.fields import boundary_from

router = Router(tags=["Parcels"])
_DENIALS = {frozenset({401, 403, 404, 429}): ErrorOut}


class EditKey(HttpBearer):
    """Declares the key to OpenAPI. It depends on the parcel, so `find_to_edit` does the checking."""

    def __call__(self, request: HttpRequest) -> bool:
        return True

    def authenticate(self, request: HttpRequest, token: str) -> bool:
        return True


@router.post("/parcels", response={201: NewParcelOut, 429: ErrorOut, **REFUSALS})
def create(request: HttpRequest, given: Body[ParcelIn]) -> HttpResponse:
    """Save a parcel, and get its view link and its secret edit key."""
    rates.limit(request, "create", settings.NEW_PARCELS_PER_HOUR, 3600)
    parcel = Parcel(**_fields(given))
    key = parcel.issue_key()
    parcel.save(force_insert=True)
    saved = parcel_json(request, parcel)
    return _private({**saved, "edit_key": key, "edit_url": f"{saved['url']}#key={key}"}, status=201)


@router.get("/parcels/{id}", response={200: ParcelOut, 404: ErrorOut})
def get(request: HttpRequest, id: str) -> HttpResponse:
    """A saved parcel."""
    return _private(parcel_json(request, find(id)))


@router.put("/parcels/{id}", auth=EditKey(), response={200: ParcelOut, 409: ErrorOut, **_DENIALS, **REFUSALS})
def change(request: HttpRequest, id: str, given: Body[ParcelChange]) -> HttpResponse:
    """Change a parcel. Of two changes to one version, the second gets 409."""
    rates.limit(request, "save", settings.SAVES_PER_MINUTE, 60)
    parcel = find_to_edit(request, id)
    fields = {**_fields(given), "version": given.version + 1, "updated_at": timezone.now()}
    if not Parcel.objects.filter(id=id, version=given.version).update(**fields):
        raise AreaError("stale_version", "The parcel was changed elsewhere since this version.")
    vars(parcel).update(fields)
    return _private(parcel_json(request, parcel))


@router.delete("/parcels/{id}", auth=EditKey(), response={204: None, **_DENIALS})
def delete(request: HttpRequest, id: str) -> HttpResponse:
    """Delete a parcel."""
    find_to_edit(request, id).delete()
    return HttpResponse(status=204)


def _fields(given: ParcelIn) -> dict[str, Any]:
    details = given.model_dump(include=given.model_fields_set - {"geometry", "version"})
    return details | boundary_fields(boundary_from(given.geometry))


def _private(body: dict[str, Any], status: int = 200) -> HttpResponse:
    return JsonResponse(body, status=status, headers={"Cache-Control": "no-store", "X-Robots-Tag": "noindex"})
