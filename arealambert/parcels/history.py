"""Saving a version, and folding a burst of edits into one entry of the history."""

from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from areacore import AreaError
from arealambert.parcels.access import missing
from arealambert.parcels.models import ErasedParcel, Parcel, Revision

_LONGEST_PAUSE = timedelta(minutes=2)
_LONGEST_BURST = timedelta(minutes=15)
# A larger change may be a slip, such as opening the wrong file, so what was there before is kept.
_MOST_CHANGE_OF_AREA = 0.25
_MOST_FIELDS_LOST = 0.25


@transaction.atomic
def save_new(parcel: Parcel) -> None:
    """Store a parcel with its first entry. The id of an erased one is never used again."""
    if ErasedParcel.objects.filter(id=parcel.id).exists():
        raise missing()
    parcel.save(force_insert=True)
    Revision.objects.create(parcel=parcel, **parcel.content())


@transaction.atomic
def save_version(parcel: Parcel, edited: int, columns: dict[str, Any], *, new_entry: bool = False) -> None:
    """Store the version after ``edited``, unless another save, a deletion or a new key came first."""
    columns = {**columns, "version": edited + 1, "updated_at": timezone.now()}
    unchanged = Parcel.objects.filter(
        id=parcel.id, version=edited, key_hash=parcel.key_hash, deleted_at=parcel.deleted_at
    )
    if parcel.version != edited or not unchanged.update(**columns):
        raise AreaError("stale_version", "The parcel was changed elsewhere since this version.")
    vars(parcel).update(columns)
    now, area = parcel.updated_at, parcel.area_m2
    burst = parcel.revisions.filter(
        version=edited,
        version__gt=1,
        pinned=False,
        updated_at__gt=now - _LONGEST_PAUSE,
        created_at__gt=now - _LONGEST_BURST,
        area_m2__range=(area / (1 + _MOST_CHANGE_OF_AREA), area / (1 - _MOST_CHANGE_OF_AREA)),
        field_count__lte=int(parcel.field_count / (1 - _MOST_FIELDS_LOST)),
    )
    if new_entry or not burst.update(**parcel.content()):
        Revision.objects.create(parcel=parcel, **parcel.content())
