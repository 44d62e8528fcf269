"""Which of two records of one parcel has the last word on its key, its deletion and its take-down."""

from datetime import UTC, datetime
from typing import Any

from arealambert.parcels.models import CHANGE_TIMES, ErasedParcel, Parcel

Record = Parcel | ErasedParcel
_NEVER = datetime.min.replace(tzinfo=UTC)


def later_access(here: Record, saved: Record) -> dict[str, Any]:
    """The columns of `Access`, each from the record that changed it last."""
    later = saved if _is_later_copy(saved, here) else here
    merged: dict[str, Any] = {"copied_at": later.copied_at}
    for column, time in CHANGE_TIMES.items():
        # A change with a time is later than any with none, which only earlier releases made. Of equals, the first wins.
        record = max((later, here, saved), key=lambda each: getattr(each, time) or _NEVER)
        merged |= {column: getattr(record, column), time: getattr(record, time)}
    if merged["taken_down"]:
        # Its owner may have deleted it and brought it back on a site that did not know of the take-down yet.
        merged["deleted_at"] = merged["deleted_at"] or here.deleted_at or saved.deleted_at
    return merged


def _is_later_copy(saved: Record, here: Record) -> bool:
    if saved.version > here.version:
        return True
    if here.copied_at is None or saved.copied_at is None:
        return False
    # An edit made since the last restore raised the version, and says nothing of which backup is the later.
    if saved.version < here.version and here.updated_at <= here.copied_at:
        return False
    return (saved.copied_at, *_barriers(saved)) > (here.copied_at, *_barriers(here))


def _barriers(record: Record) -> tuple[bool, bool]:
    return record.taken_down, record.deleted_at is not None
