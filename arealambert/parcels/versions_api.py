"""/api/v1/parcels/{id}/versions."""

from datetime import datetime

from django.http import HttpRequest, HttpResponse
from ninja import Router
from pydantic import BaseModel, Field

from arealambert.parcels.access import DENIALS, EditKey, find, find_to_edit, find_version, key_of
from arealambert.parcels.schemas import ParcelOut, parcel_json
from arealambert.web.address import site_address
from arealambert.web.api import OPTIONAL_KEY, REFUSALS, ErrorOut, private_json

router = Router(tags=["History"])

_PAGE = 100


class EntryOut(BaseModel):
    """An entry of the history."""

    version: int
    name: str
    area_m2: float
    field_count: int
    updated_at: datetime
    pinned: bool = Field(description="Whether it has a view link of its own.")
    thumbnail: str = Field(description="SVG path data in a 100 × 100 box.")


class HistoryOut(BaseModel):
    """Up to 100 entries, the newest first."""

    versions: list[EntryOut]
    more: bool = Field(description="For older entries, ask again with `before` set to the last version.")


@router.get("/parcels/{id}/versions", auth=EditKey(), response={200: HistoryOut, **DENIALS, **REFUSALS})
def history(request: HttpRequest, id: str, before: int = 2**31 - 1) -> HttpResponse:
    """The history. To restore a version, get it and PUT it with `new_entry`."""
    entries = find_to_edit(request, id).revisions.filter(version__lt=before).order_by("-version")
    found = list(entries.values(*EntryOut.model_fields)[: _PAGE + 1])
    return private_json({"versions": found[:_PAGE], "more": len(found) > _PAGE})


@router.get(
    "/parcels/{id}/versions/{version}", response={200: ParcelOut, 404: ErrorOut, **REFUSALS}, openapi_extra=OPTIONAL_KEY
)
def get_version(request: HttpRequest, id: str, version: int) -> HttpResponse:
    """One version. Without the key, only a pinned one."""
    parcel = find(id)
    owner = parcel.opens_with(key_of(request))
    return private_json(parcel_json(site_address(request), find_version(parcel, version, owner=owner), owner=owner))


@router.post("/parcels/{id}/versions/{version}/pin", auth=EditKey(), response={200: ParcelOut, **DENIALS, **REFUSALS})
def pin(request: HttpRequest, id: str, version: int) -> HttpResponse:
    """Give a version a view link of its own, its `url`. It is then never folded away."""
    parcel = find_to_edit(request, id)
    parcel.revisions.filter(version=find_version(parcel, version, owner=True).version).update(pinned=True)
    return get_version(request, id, version)
