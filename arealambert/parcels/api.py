"""/api/v1/parcels."""

from typing import Any

from django.conf import settings
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from ninja import Body, Router
from pydantic import BaseModel, Field

from arealambert.parcels import signals
from arealambert.parcels.access import DENIALS, EditKey, check_key, find_to_edit, find_whole, key_of
from arealambert.parcels.history import save_new, save_version
from arealambert.parcels.land import Accuracy
from arealambert.parcels.models import Parcel, boundary_columns, id_for, new_id
from arealambert.parcels.schemas import (
    KEY_PATTERN,
    KeyOut,
    NewParcel,
    NewParcelOut,
    ParcelChange,
    ParcelIn,
    ParcelOut,
    parcel_json,
)
from arealambert.parcels.shapes import field_columns, stored_references
from arealambert.web import rates
from arealambert.web.address import site_address
from arealambert.web.api import OPTIONAL_KEY, REFUSALS, ErrorOut, private_json
from arealambert.web.fields import boundary_from

router = Router(tags=["Parcels"])


class KeyIn(BaseModel):
    """A caller that makes the key itself still has it if the answer is lost."""

    edit_key: str | None = Field(default=None, pattern=KEY_PATTERN, description="Random; by default we make one.")


@router.post(
    "/parcels", response={frozenset({200, 201}): NewParcelOut, frozenset({403, 404, 429}): ErrorOut, **REFUSALS}
)
def create(request: HttpRequest, given: Body[NewParcel]) -> HttpResponse:
    """Save a parcel, and get its view link and its secret edit key.

    A repeat with the same `chosen_key` changes nothing, and gets 200 with that parcel as it is now.
    """
    rates.limit(request, "create", settings.NEW_PARCELS_PER_HOUR, 3600)
    parcel = Parcel(id=id_for(given.chosen_key) if given.chosen_key else new_id(), **_columns(given, given.accuracy))
    key, status = parcel.issue_key(given.chosen_key), 201
    try:
        save_new(parcel)
    except IntegrityError:
        parcel, status = check_key(find_whole(parcel.id), key), 200
    return private_json(
        {**parcel_json(site_address(request), parcel, owner=True), **_key_json(request, parcel, key)}, status
    )


@router.get("/parcels/{id}", response={200: ParcelOut, 404: ErrorOut}, openapi_extra=OPTIONAL_KEY)
def get(request: HttpRequest, id: str) -> HttpResponse:
    """A saved parcel. With its key, the private members too."""
    parcel = find_whole(id)
    return private_json(parcel_json(site_address(request), parcel, owner=parcel.opens_with(key_of(request))))


@router.put("/parcels/{id}", auth=EditKey(), response={200: ParcelOut, 409: ErrorOut, **DENIALS, **REFUSALS})
def change(request: HttpRequest, id: str, given: Body[ParcelChange]) -> HttpResponse:
    """Change a parcel. Of two changes to one version, the second gets 409."""
    rates.limit(request, "save", settings.SAVES_PER_MINUTE, 60)
    parcel = find_to_edit(request, id)
    accuracy = given.accuracy if "accuracy" in given.model_fields_set else Accuracy.from_stored(parcel.accuracy)
    save_version(parcel, given.version, _columns(given, accuracy, parcel), new_entry=given.new_entry)
    signals.changed.send(Parcel, id=id)
    return private_json(parcel_json(site_address(request), parcel, owner=True))


@router.delete("/parcels/{id}", auth=EditKey(), response={204: None, **DENIALS})
def delete(request: HttpRequest, id: str) -> HttpResponse:
    """Delete a parcel. It can be brought back for 30 days, unless the site sets another time."""
    Parcel.objects.filter(id=find_to_edit(request, id).id).update(deleted_at=timezone.now())
    signals.changed.send(Parcel, id=id)
    return HttpResponse(status=204)


@router.post("/parcels/{id}/undelete", auth=EditKey(), response={200: ParcelOut, **DENIALS})
def undelete(request: HttpRequest, id: str) -> HttpResponse:
    """Bring back a deleted parcel, with its links and its history."""
    Parcel.objects.filter(id=find_to_edit(request, id, or_deleted=True).id, taken_down=False).update(deleted_at=None)
    signals.changed.send(Parcel, id=id)
    return get(request, id)


@router.post("/parcels/{id}/key", auth=EditKey(), response={200: KeyOut, **DENIALS, **REFUSALS})
def replace_key(request: HttpRequest, id: str, given: Body[KeyIn] = KeyIn()) -> HttpResponse:  # noqa: B008
    """Replace the edit key. The old one stops working at once."""
    parcel = find_to_edit(request, id)
    unchanged = Parcel.objects.filter(id=id, key_hash=parcel.key_hash)
    key = parcel.issue_key(given.edit_key)
    if not unchanged.update(key_hash=parcel.key_hash):
        find_to_edit(request, id)
    signals.key_replaced.send(Parcel, id=id)
    return private_json(_key_json(request, parcel, key))


def _columns(given: ParcelIn, accuracy: Accuracy, before: Parcel | None = None) -> dict[str, Any]:
    boundary = boundary_from(given.geometry)
    plain = given.model_fields_set - {
        "geometry",
        "accuracy",
        "version",
        "new_entry",
        "chosen_key",
        "fields",
        "references",
    }
    columns = {
        **given.model_dump(mode="json", include=plain),
        **boundary_columns(boundary),
        "accuracy": accuracy.only_for(boundary).to_json(),
    }
    if "fields" in given.model_fields_set:
        columns |= field_columns(given.fields, before.fields if before else ())
    if "references" in given.model_fields_set:
        columns["references"] = stored_references(given.references, before.references if before else ())
    return columns


def _key_json(request: HttpRequest, parcel: Parcel, key: str) -> dict[str, str]:
    return {"edit_key": key, "edit_url": f"{site_address(request)}{parcel.get_absolute_url()}#key={key}"}
