"""The real ``arealambert serve``, in a process of its own on a free loopback port."""

import os
import re
import subprocess
import sys
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass

from tests.support import ROOT

COMMAND = [sys.executable, "-m", "arealambert"]


@dataclass
class Server:
    url: str
    process: subprocess.Popen


def environment(data_dir, **settings):
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("AREALAMBERT_") and name not in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "REDIS_URL")
    }
    return {**inherited, "AREALAMBERT_DATA_DIR": str(data_dir), "AREALAMBERT_GEOCODER": "", **settings}


@contextmanager
def serve(data_dir, *arguments, command=COMMAND, cwd=ROOT, **settings):
    process = subprocess.Popen(
        [*command, "serve", "--no-browser", "--port", "0", *arguments],
        env=environment(data_dir, **settings),
        cwd=cwd,
        stdout=subprocess.PIPE,
        text=True,
    )
    try:
        url = "http://127.0.0.1:" + re.search(r":(\d+)/", process.stdout.readline())[1]
        urllib.request.urlopen(url, timeout=60).close()
        yield Server(url, process)
    finally:
        process.terminate()
        process.communicate(timeout=30)
