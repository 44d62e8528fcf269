"""The private routes behind "My parcels", the edit link and the cookies that hold keys."""

from collections.abc import Iterable
from typing import Annotated, Any

from django.db.models import F
from django.http import Http404, HttpRequest, HttpResponse
from ninja import Body, Router
from pydantic import BaseModel, Field

from arealambert.parcels import key_cookie
from arealambert.parcels.access import find, key_of
from arealambert.parcels.key_cookie import Entry
from arealambert.parcels.models import SHAPES, Parcel
from arealambert.parcels.schemas import amounts_for
from arealambert.web.api import private_json
from arealambert.web.units import UnitChoices

router = Router()


class Listing(BaseModel):
    """The ids that a browser remembers."""

    ids: list[Annotated[str, Field(pattern="^[A-Za-z0-9]{1,22}$")]] = Field(max_length=200)
    units: UnitChoices = UnitChoices()


class KeyChanges(BaseModel):
    """For one cookie: the ids and keys that the browser's scripts hold, and the parcels to take out of it."""

    keys: list[tuple[str, str]] = Field(default=[], max_length=1000)
    forget: list[str] = Field(default=[], max_length=1000)


@router.post("/summaries")
def summaries(request: HttpRequest, listing: Body[Listing]) -> dict[str, Any]:
    """By id: each parcel's name, area and outline or, for a deleted one, until when it can be brought back."""
    # A Polygon's first position, or a MultiPolygon's first ring.
    found = Parcel.objects.filter(id__in=listing.ids).annotate(first_positions=F("geometry__coordinates__0__0"))
    return {
        parcel.id: {"restorable_until": parcel.restorable_until}
        if parcel.deleted_at
        else _summary(parcel, listing.units)
        for parcel in found.defer(*SHAPES)
        if not parcel.deleted_at or parcel.restorable_until
    }


@router.get("/parcels/{id}/access")
def access(request: HttpRequest, id: str) -> dict[str, bool]:
    """Whether the bearer token is this parcel's key."""
    return {"can_edit": find(id, or_deleted=True).opens_with(key_of(request))}


@router.post("/keys/{int:number}")
def exchange_keys(request: HttpRequest, number: int, changes: Body[KeyChanges]) -> HttpResponse:
    """Put the scripts' keys in a cookie and renew it, and give back those in it that still open their parcels.

    `added` says that the cookie lacked some, and `no_room` names the parcels that it cannot take.
    """
    if number >= key_cookie.COUNT:
        raise Http404
    key_cookie.check_own_page(request)
    carried = key_cookie.read(request)
    held, given = (_usable(entries, set(changes.forget)) for entries in (carried, map(Entry._make, changes.keys)))
    parcels = Parcel.objects.only("name", "key_hash", "deleted_at", "taken_down").in_bulk(
        {id for id, _ in held + given}
    )
    working = {id: key for id, key in held + given if _opens(parcels.get(id), key)}
    kept = key_cookie.fitting(_by_worth(held, given, working))
    response = private_json(
        {
            "parcels": {id: {"key": key, "name": parcels[id].name} for id, key in held if working.get(id) == key},
            "added": not set(kept) <= set(held),
            "no_room": [id for id, key in working.items() if (id, key) not in kept],
        }
    )
    if kept or carried:
        key_cookie.write(request, response, kept)
    return response


def _usable(entries: Iterable[Entry], forgotten: set[str]) -> list[Entry]:
    return [entry for entry in entries if entry.is_well_formed() and entry.id not in forgotten]


def _by_worth(held: list[Entry], given: list[Entry], working: dict[str, str]) -> Iterable[Entry]:
    """A new parcel never pushes out an earlier one.

    While there is room, a key that opens nothing stays too: it may be about to replace one, or wait for a restore.
    """
    first = [Entry(id, working[id]) for id, _ in held + given if id in working]
    pending = [entry for entry in given if entry.id in working]
    idle = [entry for entry in held if entry.id not in working]
    return dict.fromkeys(first + pending + idle)


def _opens(parcel: Parcel | None, key: str) -> bool:
    return bool(parcel and parcel.opens_with(key) and (not parcel.deleted_at or parcel.restorable_until))


def _summary(parcel: Parcel, units: UnitChoices) -> dict[str, Any]:
    area = amounts_for(parcel, units).brief(parcel.area_m2)
    plain = ("name", "thumbnail", "updated_at", "version", "vertex_count", "field_count")
    return {"area": area, **{name: getattr(parcel, name) for name in plain}}
