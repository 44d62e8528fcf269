"""Leaving an outside service alone for as long as it asks (RFC 9110, 10.2.3). Workers share this through the cache."""

import math
import re
import time
from email.message import Message
from urllib.error import HTTPError

from django.core.cache import cache
from django.utils.http import parse_http_date_safe

from areacore import AreaError

_USUAL_SECONDS = 60
_LONGEST_SECONDS = 24 * 3600


def check_pause(service: str) -> None:
    """Refuse with the code ``{service}_busy`` while the service wants no requests."""
    seconds = cache.get(f"pause:{service}", 0) - time.time()
    if seconds > 0:
        raise _busy(f"{service}_busy", seconds)


def pause_if_asked(service: str, reply: HTTPError) -> None:
    """After a 429, or a 503 that names a time, start a pause and refuse as `check_pause` does."""
    asked = _retry_after(reply.headers)
    if reply.code == 429 or (reply.code == 503 and asked is not None):
        seconds = _USUAL_SECONDS if asked is None else min(max(asked, 2), _LONGEST_SECONDS)
        # Of requests that were under way together, the one told to wait longest counts.
        seconds = max(seconds, cache.get(f"pause:{service}", 0) - time.time())
        cache.set(f"pause:{service}", time.time() + seconds, math.ceil(seconds))
        raise _busy(f"{service}_busy", seconds) from reply


def _retry_after(headers: Message) -> float | None:
    value = headers.get("Retry-After", "").strip()
    if re.fullmatch(r"[0-9]+", value):
        return float(value)
    moment: int | None = parse_http_date_safe(value)
    # The service's clock may differ from ours.
    now: float = parse_http_date_safe(headers.get("Date", "")) or time.time()
    return None if moment is None else moment - now


def _busy(code: str, seconds: float) -> AreaError:
    if seconds > 2 * 3600:
        hours = math.ceil(seconds / 3600)
        return AreaError(code, "The search service asked for a pause. Try again in {count} hours.", count=hours)
    if seconds > 2 * 60:
        minutes = math.ceil(seconds / 60)
        return AreaError(code, "The search service asked for a pause. Try again in {count} minutes.", count=minutes)
    count = max(2, math.ceil(seconds))
    return AreaError(code, "The search service asked for a pause. Try again in {count} seconds.", count=count)
