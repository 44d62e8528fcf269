"""An import's progress, and cancelling it by the name that its page gave it. Both pass through the cache."""

import time
from collections.abc import Callable

from django.core.cache import cache
from django.http import HttpRequest

from areacore import AreaError

# What a worker process adds to a request's META: a mark, and a function that has the server watch a key of the cache.
IN_WORKER, CANCEL_ON = "arealambert.in_worker", "arealambert.cancel_on"
_KEEP_SECONDS = 600
_REPORT_SECONDS = 0.1


def start(request: HttpRequest, job: str) -> Callable[[int, int], None]:
    """Let `cancel` stop this request. Gives the function that it tells how much is done, of how much."""
    if not job:
        return lambda done, total: None
    if cache.get(f"cancel:{job}"):
        raise AreaError("cancelled", "The work was cancelled.")
    if CANCEL_ON in request.META:
        request.META[CANCEL_ON](f"cancel:{job}")
    told = 0.0

    def report(done: int, total: int) -> None:
        nonlocal told
        if time.monotonic() > told + _REPORT_SECONDS:
            told = time.monotonic()
            cache.set(f"progress:{job}", (done, total), _KEEP_SECONDS)

    return report


def progress(job: str) -> tuple[int, int] | None:
    """The last report."""
    counts: tuple[int, int] | None = cache.get(f"progress:{job}")
    return counts


def cancel(job: str) -> None:
    """Stop it, whether it is running or yet to start."""
    cache.set(f"cancel:{job}", True, _KEEP_SECONDS)
