"""Rate limits, counted in fixed windows in the cache."""

import time

from django.core.cache import cache
from django.http import HttpRequest
from ninja.throttling import BaseThrottle

from areacore import AreaError


def allow(bucket: str, most: int, seconds: int) -> bool:
    """Count one event, and say whether it is within the window's limit."""
    key = _key(bucket, seconds)
    if cache.add(key, 1, seconds + 1):
        return most >= 1
    try:
        return cache.incr(key) <= most
    except ValueError:  # The counter expired between the two calls.
        return True


def limit(request: HttpRequest, action: str, most: int, seconds: int) -> None:
    """Refuse a client that has done this too often."""
    if not allow(_bucket(request, action), most, seconds):
        raise _too_many(seconds)


def check(request: HttpRequest, action: str, most: int, seconds: int) -> None:
    """Refuse a client that has used up its `limit`, and count nothing."""
    if cache.get(_key(_bucket(request, action), seconds), 0) >= most:
        raise _too_many(seconds)


def _bucket(request: HttpRequest, action: str) -> str:
    return f"{action}:{BaseThrottle().get_ident(request)}"


def _key(bucket: str, seconds: int) -> str:
    return f"rate:{bucket}:{int(time.time()) // seconds}"


def _too_many(seconds: int) -> AreaError:
    return AreaError(
        "too_many_requests",
        "Too many requests from this address. Try again in {seconds} seconds.",
        seconds=seconds - int(time.time()) % seconds,
    )
