"""Settings for a site whose workers hang, crash or gorge when a request's headers say so."""

import os
import resource
import signal
import threading
import time
from pathlib import Path

from django.conf import settings
from django.db.models.signals import post_save

from arealambert.settings import *  # noqa: F403
from arealambert.settings import DATA_DIR, MIDDLEWARE
from arealambert.web import jobs

MIDDLEWARE[:] = [f"{__name__}.deadline", *MIDDLEWARE, f"{__name__}.mishaps"]
# `serve` cannot raise it past this.
resource.setrlimit(resource.RLIMIT_NOFILE, (64, 140))


def deadline(get_response):
    def answer(request):
        settings.HEAVY_SECONDS = float(request.headers.get("Seconds", 600))
        return get_response(request)

    return answer


def mishaps(get_response):
    post_save.connect(_while_saving)

    def answer(request):
        if job := request.headers.get("Job"):
            jobs.start(request, job)(1, 2)
        if name := request.headers.get("Hang"):
            _hang(name)
        if "Crash" in request.headers:
            os.kill(os.getpid(), signal.SIGKILL)
        return get_response(request)

    return answer


def _while_saving(instance, **_):
    name = getattr(instance, "name", "")
    if name == "hang":
        _hang(name)
    if name == "gorge":
        bytearray((settings.HEAVY_MEMORY_MB + 500) * 2**20)


def _hang(name):
    """Leaves a link, by this name, whose target is the thread's folder in /proc."""
    Path(DATA_DIR, name).symlink_to(f"/proc/{os.getpid()}/task/{threading.get_native_id()}")
    busy_until = time.process_time() + 1.2 * (name == "running")  # Only work that uses the processor loses priority.
    while time.process_time() < busy_until:
        pass
    threading.Event().wait()
