"""Who is watching a parcel, and what its editor is presenting. Kept in the cache, which all workers share."""

import time
from typing import Any

from django.core.cache import cache

# Each watcher, and each presenter, reports again well within these.
_WATCHER_SECONDS = 10
_PRESENTER_SECONDS = 30
_MOST_SOURCES = 1000


def count_watchers(id: str, source: str, pages: frozenset[str]) -> int:
    """Report one source's watchers, and get everyone's. A source is a worker, or a page that polls.

    Pages are counted by name: one may poll while its socket opens, or leave a dead socket behind.
    Two sources may overwrite each other's report, which the next one mends.
    """
    now = time.time()
    reports: dict[str, tuple[frozenset[str], float]] = cache.get(f"pages:{id}") or {}
    reports = {name: report for name, report in reports.items() if report[1] > now and name != source}
    if pages and len(reports) < _MOST_SOURCES:
        reports[source] = pages, now + _WATCHER_SECONDS
    cache.set(f"pages:{id}", reports, _WATCHER_SECONDS)
    return len({page for pages, _ in reports.values() for page in pages})


def set_presented(id: str, view: dict[str, Any] | None) -> None:
    """The view that others should follow, or None to stop."""
    cache.set(f"presented:{id}", view, _PRESENTER_SECONDS)


def room_state(id: str, source: str, pages: frozenset[str]) -> dict[str, Any]:
    """What a page shows beside the parcel."""
    return {"type": "room", "watchers": count_watchers(id, source, pages), "presented": cache.get(f"presented:{id}")}
