"""Finding the parcel that a request names, and checking its key."""

from django.http import HttpRequest

from areacore import AreaError
from arealambert.parcels.models import Parcel


def find(id: str) -> Parcel:
    """The parcel with this id."""
    parcel = Parcel.objects.filter(id=id).first() if id.isascii() and id.isalnum() else None
    if parcel is None:
        raise AreaError("not_found", "There is no such parcel. It may have been deleted.")
    return parcel


def key_of(request: HttpRequest) -> str:
    """The bearer token, or nothing."""
    scheme, _, key = request.headers.get("Authorization", "").partition(" ")
    return key.strip() if scheme.lower() == "bearer" else ""


def find_to_edit(request: HttpRequest, id: str) -> Parcel:
    """The parcel, for the holder of its key alone."""
    parcel = find(id)
    if not (key := key_of(request)):
        raise AreaError("key_needed", "Only the holder of the edit link can do this.")
    if not parcel.opens_with(key):
        raise AreaError("wrong_key", "This edit link does not open this parcel.")
    return parcel
