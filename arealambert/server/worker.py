"""A worker process, which answers one request at a time with the whole site. Importing this module loads the site."""

import os
import signal
import sys
import threading
import time
from contextlib import suppress
from functools import partialmethod
from io import BytesIO
from multiprocessing import parent_process
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from django.core.cache import caches
from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

from arealambert.server.pipe import Answer, Job
from arealambert.web.jobs import CANCEL_ON, IN_WORKER

_NICENESS = 10
# Of processor time. By the clock, a busy machine would make every job seem long, and then starve it.
_SHORT_SECONDS = 1
_MOST_GROWTH_BYTES = 300 * 2**20

_site = get_wsgi_application()
_routes = get_resolver().url_patterns


class _ServersCache:
    """Without Redis, rate limits and progress are in the server's memory, so the server is asked."""

    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe

    def _ask(self, method: str, *arguments: Any, **options: Any) -> Any:
        self._pipe.send(("cache", (method, arguments, options)))
        if isinstance(reply := self._pipe.recv(), ValueError):
            raise reply
        return reply

    add = partialmethod(_ask, "add")
    get = partialmethod(_ask, "get")
    set = partialmethod(_ask, "set")
    incr = partialmethod(_ask, "incr")
    delete = partialmethod(_ask, "delete")

    def close(self) -> None:
        """Django calls this after each request."""


def serve(pipe: Connection) -> None:
    """Until the server ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform not in ("linux", "win32"):
        os.nice(_NICENESS)
    most_resident = _memory()[1] + _MOST_GROWTH_BYTES
    with suppress(EOFError, OSError):
        while True:
            job, body = pipe.recv(), pipe.recv_bytes()
            _cap_memory(job.megabytes)
            thread = threading.Thread(target=_answer, args=(pipe, job, body, most_resident))
            thread.start()
            _watch(thread)
            _cap_memory(None)


def _answer(pipe: Connection, job: Job, body: bytes, most_resident: int) -> None:
    caches["default"] = _ServersCache(pipe)  # type: ignore[assignment]
    ours = {"wsgi.input": BytesIO(body), IN_WORKER: True, CANCEL_ON: lambda key: pipe.send(("cancel_on", key))}
    try:
        response: Any = _site({**job.environ, **ours}, lambda status, headers: None)  # type: ignore[arg-type]
        content = response.getvalue()
        response.close()
        is_last = response.status_code == 500 or _memory()[1] > most_resident
        pipe.send(Answer(response.status_code, dict(response.headers), response.cookies, is_last))
        pipe.send_bytes(content)
    except BaseException:  # Django answers a view's errors itself. After any other, the server must not wait in vain.
        os._exit(1)


def _watch(thread: threading.Thread) -> None:
    """Lower the priority of work that turns out long, and end with the server."""
    start = time.process_time()
    while thread.is_alive() and time.process_time() - start < _SHORT_SECONDS and _has_server():
        thread.join(0.1)
    if sys.platform == "linux" and thread.is_alive() and thread.native_id:
        # A priority cannot be raised again. On Linux it is a thread's own, so the next job starts afresh.
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, thread.native_id, os.nice(0) + _NICENESS)
    while thread.is_alive():
        thread.join(1)
        if not _has_server():
            os._exit(0)


def _has_server() -> bool:
    server = parent_process()
    return server is None or server.is_alive()


def _memory() -> tuple[int, int]:
    """This process's mapped and resident bytes, where the system tells."""
    if sys.platform != "linux":
        return 0, 0
    mapped, resident = Path("/proc/self/statm").read_text().split()[:2]
    return int(mapped) * os.sysconf("SC_PAGE_SIZE"), int(resident) * os.sysconf("SC_PAGE_SIZE")


def _cap_memory(more_megabytes: int | None) -> None:
    if sys.platform == "linux":
        import resource

        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        cap = hard if more_megabytes is None else _memory()[0] + more_megabytes * 2**20
        resource.setrlimit(resource.RLIMIT_AS, (cap if hard == resource.RLIM_INFINITY else min(cap, hard), hard))
