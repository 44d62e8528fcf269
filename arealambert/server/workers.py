"""The server's end of the worker processes: it starts them, keeps them warm, and stops them."""

import multiprocessing
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from django.core.cache import cache

from arealambert.server.fair_queue import cancelled
from arealambert.server.pipe import Answer, Job

_TICK_SECONDS = 0.1
# Work that is about to end costs less than a new worker would, so leaving does not stop it at once.
_GRACE_SECONDS = 0.3
# A fork of the server itself would copy its threads' locks. The fork server has no threads, and loads the site once.
_PROCESSES: Any = multiprocessing.get_context("spawn" if sys.platform == "win32" else "forkserver")


class OverLimit(Exception):
    """The work passed its deadline or its memory cap, or crashed its process."""


class Workers:
    """As many processes as have been needed at once. The first job starts the first."""

    def __init__(self) -> None:
        self._idle: list[_Worker] = []

    def run(self, job: Job, body: bytes, has_left: Callable[[], bool]) -> tuple[Answer, bytes]:
        """Raises `OverLimit`, or the error ``cancelled``. Either way the process is killed, and no other is."""
        worker, is_reusable = self._take(), False
        try:
            answer, content = worker.run(job, body, has_left)
            is_reusable = not answer.is_last
            return answer, content
        finally:
            if is_reusable:
                self._idle.append(worker)
            else:
                worker.stop()

    def _take(self) -> "_Worker":
        with suppress(IndexError):
            while not (worker := self._idle.pop()).is_alive():
                worker.stop()
            return worker
        return _Worker()


class _Worker:
    def __init__(self) -> None:
        if sys.platform != "win32":
            _PROCESSES.set_forkserver_preload(["arealambert.server.worker"])
        self._pipe, theirs = _PROCESSES.Pipe()
        self._process = _PROCESSES.Process(target=_work, args=(theirs,), daemon=True)
        with theirs:
            self._process.start()

    def is_alive(self) -> bool:
        """An idle worker says nothing, so a pipe that can be read has been closed."""
        try:
            return not self._pipe.poll()
        except OSError:
            return False

    def run(self, job: Job, body: bytes, has_left: Callable[[], bool]) -> tuple[Answer, bytes]:
        try:
            self._pipe.send(job)
            self._pipe.send_bytes(body)
            return self._await_answer(job.seconds, has_left), self._pipe.recv_bytes()
        except (EOFError, OSError):
            raise OverLimit from None

    def stop(self) -> None:
        self._process.kill()
        self._pipe.close()

    def _await_answer(self, seconds: float, has_left: Callable[[], bool]) -> Answer:
        start, cancel_key = time.monotonic(), ""
        while (spent := time.monotonic() - start) < seconds:
            if spent > _GRACE_SECONDS and (has_left() or (cancel_key and cache.get(cancel_key))):
                raise cancelled()
            if not self._pipe.poll(_TICK_SECONDS):
                continue
            match self._pipe.recv():
                case Answer() as answer:
                    return answer
                case "cache", (method, arguments, options):
                    self._pipe.send(_use_cache(method, arguments, options))
                case "cancel_on", key:
                    cancel_key = key
        raise OverLimit


def _use_cache(method: str, arguments: Any, options: Any) -> Any:
    try:
        return getattr(cache, method)(*arguments, **options)
    except ValueError as error:  # How `incr` says that the key is gone.
        return error


def _work(pipe: Connection) -> None:
    from arealambert.server.worker import serve  # Importing it sets Django up, which only the new process may do.

    serve(pipe)
