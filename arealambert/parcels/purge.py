"""Erasing deleted parcels once they can no longer be brought back."""

import logging
import threading
import time
from datetime import timedelta

from django.conf import settings
from django.db import DatabaseError, connection
from django.utils import timezone

from arealambert.parcels.models import Parcel

_EVERY_SECONDS = 3600


def purge() -> None:
    """Erase them, with their history."""
    expired = Parcel.objects.filter(deleted_at__lte=timezone.now() - timedelta(days=settings.UNDELETE_DAYS))
    if expired.only("id").delete()[0] and connection.vendor == "sqlite" and not connection.in_atomic_block:
        # The rows are overwritten in the database, but the write-ahead log still holds their old pages.
        connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")


def keep_purging() -> None:
    """Purge now and every hour, for as long as this process serves."""

    def loop() -> None:
        while True:
            try:
                purge()
            except DatabaseError as error:
                logging.getLogger(__name__).warning("Deleted parcels could not be erased: %s", error)
            finally:
                connection.close()
            time.sleep(_EVERY_SECONDS)

    threading.Thread(target=loop, name="purge", daemon=True).start()
