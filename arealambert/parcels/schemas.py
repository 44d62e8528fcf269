"""A parcel as the API takes it and gives it."""

from datetime import datetime
from typing import Any

from django.http import HttpRequest
from pydantic import BaseModel, Field

from arealambert.measuring.drawing import Accuracy, Altitude, Deed, Land
from arealambert.parcels.models import Parcel
from arealambert.web.fields import Geometry, Paragraphs


class ParcelIn(Land):
    """A new parcel."""

    notes: Paragraphs = ""


class ParcelChange(ParcelIn):
    """A change. A field that is left out keeps its value."""

    version: int = Field(ge=0, lt=2**31, description="The version that was edited.")


class ParcelOut(BaseModel):
    """A saved parcel."""

    id: str
    url: str
    version: int
    name: str
    notes: str
    geometry: Geometry
    deed: Deed | None
    accuracy: Accuracy
    altitude_m: Altitude
    area_m2: float
    perimeter_m: float
    created_at: datetime
    updated_at: datetime


class NewParcelOut(ParcelOut):
    """The key is given this once."""

    edit_key: str
    edit_url: str


def parcel_json(request: HttpRequest, parcel: Parcel) -> dict[str, Any]:
    """What anyone with the view link may see."""
    stored = {name: getattr(parcel, name) for name in ParcelOut.model_fields if name != "url"}
    return {
        **stored,
        "accuracy": Accuracy(**parcel.accuracy).model_dump(),
        "url": request.build_absolute_uri(parcel.get_absolute_url()),
    }
