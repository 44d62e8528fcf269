"""The real site, PostgreSQL and Redis, each in a process of its own on a free loopback port."""

import http.client
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from tests.support.reference import ROOT

COMMAND = [sys.executable, "-m", "arealambert"]
MANAGE = [sys.executable, "manage.py"]
_NOT_INHERITED = ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "REDIS_URL", "WEB_CONCURRENCY")


class NotInstalled(Exception):
    """A server's program is missing."""


@dataclass
class Server:
    """A running site."""

    port: int
    process: subprocess.Popen[str]

    @property
    def url(self) -> str:
        """Its address."""
        return f"http://127.0.0.1:{self.port}"

    def call(self, method: str, path: str, body: Any = None, key: str = "", **headers: str) -> tuple[int, Any]:
        """One request on a new connection: the status, and the answer's JSON or bytes."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            content = body if body is None or isinstance(body, bytes) else json.dumps(body)
            connection.request(
                method, path, content, {**headers, **({"Authorization": f"Bearer {key}"} if key else {})}
            )
            answer = connection.getresponse()
            data = answer.read()
            # Parsing a giant answer would hold up the benchmark's other threads.
            if "json" in answer.getheader("Content-Type", "") and len(data) < 2**20:
                return answer.status, json.loads(data)
            return answer.status, data
        finally:
            connection.close()

    def socket_url(self, id: str) -> str:
        """A parcel's socket."""
        return f"ws://127.0.0.1:{self.port}/ws/parcels/{id}"


def environment(data_dir: str | Path, **settings: str) -> dict[str, str]:
    """The variables for a site that knows no address outside this machine."""
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("AREALAMBERT_") and k not in _NOT_INHERITED}
    services = {"AREALAMBERT_GEOCODER": "", "AREALAMBERT_CAR_SERVICE": ""}
    return {**inherited, "AREALAMBERT_DATA_DIR": str(data_dir), **services, **settings}


def run_command(
    data_dir: str | Path, *arguments: object, command: Sequence[str] = COMMAND, **settings: str
) -> subprocess.CompletedProcess[str]:
    """One of the site's commands, run to its end."""
    line, variables = [*command, *map(str, arguments)], environment(data_dir, **settings)
    return subprocess.run(line, env=variables, cwd=ROOT, capture_output=True, text=True, timeout=120)


@cache
def _shelf() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory()


def _share_static_files(data_dir: Path) -> None:
    """Compressing them is two thirds of a site's first start, so this process's sites share one copy."""
    if data_dir.is_dir() and not os.path.lexists(data_dir / "static"):
        (data_dir / "static").symlink_to(_shelf().name)


@contextmanager
def serve(
    data_dir: str | Path,
    *arguments: str,
    command: Sequence[str | Path] = COMMAND,
    cwd: Path = ROOT,
    stderr: Any = None,
    **settings: str,
) -> Iterator[Server]:
    """``arealambert serve``."""
    if command is COMMAND and cwd == ROOT:
        _share_static_files(Path(data_dir))
    line = [*command, "serve", "--no-browser", "--port", "0", *arguments]
    process = subprocess.Popen(
        line, env=environment(data_dir, **settings), cwd=cwd, stdout=subprocess.PIPE, stderr=stderr, text=True
    )
    try:
        found = re.search(r":(\d+)/", process.stdout.readline() if process.stdout else "")
        if found is None:
            raise RuntimeError("The site did not start.")
        server = Server(int(found[1]), process)
        server.call("GET", "/healthz")
        yield server
    finally:
        process.terminate()
        process.wait(30)


def free_port() -> int:
    """A port that nothing listens on now."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_for_port(port: int, seconds: float = 60) -> None:
    """Return as soon as a server that is starting listens."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.05)
    raise TimeoutError(f"Nothing listens on port {port}.")


@contextmanager
def redis(port: int | None = None) -> Iterator[str]:
    """An empty Redis. Yields its URL."""
    port = port or free_port()
    line = [_program("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL) as process:
        try:
            wait_for_port(port)
            yield f"redis://127.0.0.1:{port}"
        finally:
            process.kill()


# By a running cluster's URL: within this context, it is stopped.
OUTAGES: dict[str, Callable[[], AbstractContextManager[None]]] = {}


@contextmanager
def postgres() -> Iterator[str]:
    """An empty PostgreSQL cluster. Yields the URL of its one database."""
    user = "postgres" if os.geteuid() == 0 else None  # It refuses to run as root.
    control, port = _program("pg_ctl"), free_port()
    with tempfile.TemporaryDirectory() as folder:

        def run(*arguments: str) -> None:
            subprocess.run(
                [control, "-D", folder, *arguments], user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL
            )

        def start() -> None:
            run("start", "--wait", "-l", f"{folder}/log", "-o", f"-h 127.0.0.1 -p {port} -k {folder}")

        @contextmanager
        def outage() -> Iterator[None]:
            run("stop", "-m", "fast")
            try:
                yield
            finally:
                start()

        if user:
            shutil.chown(folder, user)
        run("init", "-o", "--username=postgres --auth=trust --encoding=UTF8 --locale=C --no-sync")
        start()
        url = f"postgres://postgres@127.0.0.1:{port}/postgres"
        OUTAGES[url] = outage
        try:
            yield url
        finally:
            run("stop", "-m", "immediate")


def _program(name: str) -> str:
    found = shutil.which(name) or max(map(str, Path("/usr/lib/postgresql").glob(f"*/bin/{name}")), default=None)
    if found is None:
        raise NotInstalled(f"{name} is not installed.")
    return found
