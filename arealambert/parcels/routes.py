"""The private routes behind "My parcels" and the edit link."""

from typing import Annotated, Any

from django.http import HttpRequest
from ninja import Body, Router
from pydantic import BaseModel, Field

from arealambert.measuring.choices import UnitChoices
from arealambert.parcels.access import find, key_of
from arealambert.parcels.models import Parcel

router = Router()


class Listing(BaseModel):
    """The ids that a browser remembers."""

    ids: list[Annotated[str, Field(pattern="^[A-Za-z0-9]{1,22}$")]] = Field(max_length=200)
    units: UnitChoices = UnitChoices()


@router.post("/summaries")
def summaries(request: HttpRequest, listing: Body[Listing]) -> dict[str, Any]:
    """The name, area and outline of each parcel that still exists, by id."""
    amounts = listing.units.amounts()
    return {
        parcel.id: {
            "name": parcel.name,
            "area": " · ".join(map(str, amounts.area(parcel.area_m2)[:2])),
            "thumbnail": parcel.thumbnail,
            "updated_at": parcel.updated_at,
        }
        for parcel in Parcel.objects.filter(id__in=listing.ids).defer("geometry")
    }


@router.get("/parcels/{id}/access")
def access(request: HttpRequest, id: str) -> dict[str, bool]:
    """Whether the bearer token is this parcel's key."""
    return {"can_edit": find(id).opens_with(key_of(request))}
