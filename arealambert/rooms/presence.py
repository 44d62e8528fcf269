"""Which pupils have a page open. Kept in the cache, which all workers share."""

import time

from django.core.cache import cache

_SECONDS = 20


def report_present(id: str, source: str, numbers: frozenset[int]) -> frozenset[int]:
    """Report one source's pupils, and get everyone's. A source is a worker, or a page that polls.

    Two sources may overwrite each other's report, which the next one mends. A report is renewed only when it is
    half spent, so that seldom happens.
    """
    now, key = time.time(), f"room-present:{id}"
    reports: dict[str, tuple[frozenset[int], float]] = cache.get(key) or {}
    reports = {name: report for name, report in reports.items() if report[1] > now}
    known, until = reports.get(source, (frozenset(), 0))
    if numbers != known or (numbers and until < now + _SECONDS / 2):
        reports[source] = numbers, now + _SECONDS
        cache.set(key, reports, _SECONDS)
    return frozenset().union(*(each for each, _ in reports.values()))
