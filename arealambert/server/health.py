"""/healthz, and the answer to a request that meets a full, read-only or unreachable database."""

import logging
import os
import threading
import time

from django import db
from django.core.cache import cache, caches
from django.db import transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.deprecation import MiddlewareMixin

from arealambert.database.faults import is_storage_fault
from arealambert.parcels.models import Parcel, TrialWrite
from arealambert.web.cache import ForgivingRedisCache
from arealambert.web.errors import storage_unavailable

_TRIAL_SECONDS = 1
# More than the save of an ordinary parcel writes.
_LEAST_TRIAL_BYTES = 2**16
_MOST_TRIAL_BYTES = 2**23
# A save writes its body twice, as the parcel and as an entry of its history, with what is computed from it.
_BYTES_WRITTEN_PER_BYTE_SENT = 3
_REFUSED_BYTES = "storage-refused-bytes"
_log = logging.getLogger(__name__)


class Health(MiddlewareMixin):
    """503 unless the database can be written. Without Redis the site still saves, so that is reported and no more."""

    _trying = threading.Lock()
    _tried_at = -float("inf")
    _writable = True

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        """Answer before the host is checked: a load balancer asks by address."""
        if request.path != "/healthz":
            return None
        report = {"status": "ok", "database": self._database()}
        if isinstance(shared := caches["default"], ForgivingRedisCache) and not shared.reachable():
            report |= {"status": "degraded", "redis": "down"}
        if report["database"] != "ok":
            report["status"] = "down"
        return JsonResponse(
            report, status=503 if report["status"] == "down" else 200, headers={"Cache-Control": "no-store"}
        )

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not is_storage_fault(error):
            return None
        _log.error("The database or its disk cannot be used: %s", error)
        sent = request.headers.get("Content-Length", "")
        cache.set(_REFUSED_BYTES, max(int(sent) if sent.isdecimal() else 0, cache.get(_REFUSED_BYTES) or 0), 60)
        return storage_unavailable(request)

    def _database(self) -> str:
        try:
            Parcel.objects.exists()
        except db.Error:
            return "down"
        # Anyone may ask, so a good answer is reused for a moment, and only one trial runs at a time.
        refused = cache.get(_REFUSED_BYTES)
        due = refused is not None or not self._writable or time.monotonic() > self._tried_at + _TRIAL_SECONDS
        if due and self._trying.acquire(blocking=False):
            try:
                self._writable, self._tried_at = _can_write(refused or 0), time.monotonic()
            finally:
                self._trying.release()
            if self._writable and refused is not None:
                cache.set(_REFUSED_BYTES, None, 1)
        return "ok" if self._writable else "unwritable"


def _can_write(refused_bytes: int) -> bool:
    """Only a real write meets every limit. A disk with a little room must also take the save that it last refused."""
    size = min(_LEAST_TRIAL_BYTES + _BYTES_WRITTEN_PER_BYTE_SENT * refused_bytes, _MOST_TRIAL_BYTES)
    try:
        with transaction.atomic():
            TrialWrite.objects.create(filler=os.urandom(size)).delete()  # Random, or PostgreSQL would compress it.
    except db.Error:
        return False
    return True
