"""Erasing deleted parcels once they can no longer be brought back."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import timedelta

from django.conf import settings
from django.db import Error, connection, transaction
from django.utils import timezone

from arealambert.parcels.models import ErasedParcel, Parcel

_EVERY_SECONDS = 3600
_RETRY_SECONDS = 60


def purge() -> None:
    """Erase them, with their history, but for the record that they were deleted."""
    expired = Parcel.objects.filter(deleted_at__lte=timezone.now() - timedelta(days=settings.UNDELETE_DAYS))
    if not expired.exists():
        return
    with transaction.atomic():
        records = expired.select_for_update().values(*(field.name for field in ErasedParcel._meta.fields))
        ErasedParcel.objects.bulk_create((ErasedParcel(**record) for record in records), ignore_conflicts=True)
        expired.only("id").delete()
    empty_the_log()


def empty_the_log() -> None:
    """Deleted rows are overwritten in SQLite's database, but its write-ahead log still holds their old pages."""
    if connection.vendor == "sqlite" and not connection.in_atomic_block:
        connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")


def keep_purging(*others: Callable[[], None]) -> None:
    """Purge, and run these other purges, now and every hour, for as long as this process serves."""

    def loop() -> None:
        while True:
            pause = _EVERY_SECONDS
            try:
                for each in (purge, *others):
                    each()
            except Error as error:
                pause = _RETRY_SECONDS
                logging.getLogger(__name__).warning("Expired data could not be erased: %s", error)
            finally:
                connection.close()
            time.sleep(pause)

    threading.Thread(target=loop, name="purge", daemon=True).start()
