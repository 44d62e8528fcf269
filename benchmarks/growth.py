"""How each route's processor time and peak memory grow at ten times the usual size. For Linux.

python -m benchmarks.growth [WORD…]

The words choose rows by their titles. Each row runs in a process of its own, through Django's test client.
"""

import ctypes
import gc
import multiprocessing
import os
import re
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import NamedTuple

import django
from django.core.management import call_command
from django.db import connections
from django.test import Client

from benchmarks.costly import CASES, Case

# Sorting alone grows 13 times from 2,000 to 20,000, and a shared machine adds noise.
_TOO_FAST = 20
# Less than these is lost in the noise, so a ratio counts from them.
_LEAST_SECONDS, _LEAST_MB = 0.005, 1
_MOST_SECONDS = 20


class Cost(NamedTuple):
    """Of one request."""

    seconds: float
    megabytes: float
    status: int


def _resident_mb(name: str) -> float:
    return int(re.findall(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def _cost(case: Case, size: int) -> Cost:
    """The memory is the rise in resident size, so what GEOS allocates counts too."""
    body, content_type = case.request(size)
    client = Client(raise_request_exception=False, HTTP_HOST="localhost")
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")  # Forget the peak so far.
    before, start = _resident_mb("VmRSS"), time.process_time()
    status = client.generic("POST", case.path, body, content_type).status_code
    return Cost(time.process_time() - start, _resident_mb("VmHWM") - before, status)


def _costs(index: int) -> tuple[Cost, Cost]:
    resource.setrlimit(resource.RLIMIT_CPU, (_MOST_SECONDS, _MOST_SECONDS))
    case = CASES[index]
    _cost(case, max(case.usual // 10, 2))
    return _cost(case, case.usual), _cost(case, 10 * case.usual)


def _row(index: int) -> str:
    case = CASES[index]
    start = f"| {case.title} | {case.usual:,} {case.unit}"
    try:
        with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
            usual, large = pool.submit(_costs, index).result()
    except BrokenProcessPool:
        return f"{start} | | | | | | Stopped at {_MOST_SECONDS} s |"
    slower = large.seconds / max(usual.seconds, _LEAST_SECONDS)
    larger = large.megabytes / max(usual.megabytes, _LEAST_MB)
    notes = [f"Answers {status}" for status in sorted({usual.status, large.status}) if status >= 300]
    if max(slower, larger) > _TOO_FAST:
        notes.append(f"Over {_TOO_FAST}×")
    return (
        f"{start} | {usual.seconds * 1000:,.0f} ms | {large.seconds * 1000:,.0f} ms | {slower:.1f}× "
        f"| {large.megabytes:.0f} MB | {larger:.1f}× | {'. '.join(notes)} |"
    )


def main() -> None:
    """Print the table."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"  # They run heavy work in place, and ask no other host.
    django.setup()
    call_command("migrate", verbosity=0)
    chosen = [at for at, case in enumerate(CASES) if any(word in case.title for word in sys.argv[1:] or [""])]
    # What a route loads on first use is loaded once, for all the processes.
    for case in {CASES[at].path: CASES[at] for at in reversed(chosen)}.values():
        _cost(case, max(case.usual // 10, 2))
    connections.close_all()
    gc.freeze()
    print("| Request | Usual size | Time | At ten times | Ratio | Memory at ten times | Ratio | Notes |")
    print("|---" * 8 + "|", flush=True)
    for index in chosen:
        print(_row(index), flush=True)


if __name__ == "__main__":
    main()
