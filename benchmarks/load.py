"""The site under load, on loopback, as the tables of docs/performance.md.

python -m benchmarks.load [GROUP ...]

The groups are saves, kills, drawings, files, texts, links, leaving and viewers. Each takes under two minutes.
"""

import asyncio
import http.client
import json
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from typing import Any

import numpy as np
from websockets.asyncio.client import connect
from websockets.sync.client import connect as connect_once

from arealambert.server import open_files
from benchmarks import stalls
from tests.support.reference import LOT_1
from tests.support.saving import create, fair_races, save
from tests.support.servers import Server, free_port, postgres, redis, serve
from tests.support.shapes import wavy_polygon

VIEWERS, EDITS = 200, 30
CROWD, ARRIVING = 2000, 100
CLIENTS, SAVES = 20, 1000
RACES, KILLS = 100, 5
BOTH = "| | SQLite, one worker | PostgreSQL and Redis, two workers |\n|---|---|---|"


async def fan_out(server: Server, viewers: int = VIEWERS) -> str:
    """From just before a save is sent to each viewer's receiving it."""
    parcel, delays = create(server), []
    address, sockets = server.socket_url(parcel["id"]) + "?room", list[Any]()
    for _ in range(viewers // ARRIVING):
        arriving = (connect(address, proxy=None, max_queue=None, open_timeout=60) for _ in range(ARRIVING))
        sockets += await asyncio.gather(*arriving)
    firsts = await asyncio.gather(*(socket.recv() for socket in sockets), return_exceptions=True)
    if refused := sum(isinstance(first, Exception) for first in firsts):
        return f"{refused:,} were turned away: raise the hard limit on open files (ulimit -Hn)"

    async def arrival(socket: Any, version: int) -> float:
        while json.loads(await socket.recv()).get("version", 0) < version:
            pass
        return time.perf_counter()

    for version in range(1, EDITS + 1):
        start = time.perf_counter()
        waits = asyncio.gather(*(arrival(socket, version + 1) for socket in sockets))
        await asyncio.to_thread(save, server, parcel, version)
        delays += [arrived - start for arrived in await asyncio.wait_for(waits, 30)]
        await asyncio.sleep(0.1)
    await asyncio.gather(*(socket.close() for socket in sockets))
    return f"{1000 * np.percentile(delays, 95):.0f} ms"


def many_saves(server: Server) -> str:
    """Each client saves its own parcel, as fast as it can."""

    def client(_: int) -> list[int]:
        parcel = create(server)
        return [save(server, parcel, version) for version in range(1, SAVES // CLIENTS + 1)]

    with ThreadPoolExecutor(CLIENTS) as pool:
        statuses = Counter(status for each in pool.map(client, range(CLIENTS)) for status in each)
    return f"{SAVES - statuses[200]} of {SAVES:,}"


def beside_a_giant(server: Server) -> str:
    """Small requests while another client measures and saves 200,000 vertices, again and again."""
    giant, done = json.dumps({"geometry": wavy_polygon(200_000)}).encode(), threading.Event()

    def small() -> float:
        start = time.perf_counter()
        server.call("POST", "/api/v1/measure", {"geometry": LOT_1})
        time.sleep(0.01)
        return 1000 * (time.perf_counter() - start - 0.01)

    def large() -> None:
        try:
            for path in ("/api/v1/measure", "/api/v1/parcels", "/_/tabs/area-check") * 2:
                assert server.call("POST", path, giant)[0] < 300
        finally:
            done.set()

    alone = [small() for _ in range(100)]
    with ThreadPoolExecutor(1) as pool:
        running, beside = pool.submit(large), []
        while not done.is_set():
            beside.append(small())
        running.result()
    return f"{np.percentile(alone, 95):.0f} → {np.percentile(beside, 95):.0f} ms (worst {max(beside):.0f})"


def killed(folder: str, settings: dict[str, str]) -> str:
    """SIGKILL while eight clients are saving; then every acknowledged version must be there."""
    acknowledged: dict[str, int] = {}

    def client(server: Server) -> None:
        with suppress(OSError, http.client.HTTPException):
            parcel = create(server)
            acknowledged[parcel["id"]] = 1
            while save(server, parcel, acknowledged[parcel["id"]]) == 200:
                acknowledged[parcel["id"]] += 1

    for turn in range(KILLS):
        with serve(folder, **settings) as server, ThreadPoolExecutor(8) as pool:  # type: ignore[arg-type]
            create(server)
            for _ in range(8):
                pool.submit(client, server)
            time.sleep(0.7 + turn / 17)
            server.process.kill()
    with serve(folder, **settings) as server:  # type: ignore[arg-type]
        stored = {id: server.call("GET", f"/api/v1/parcels/{id}")[1].get("version", 0) for id in acknowledged}
    return (
        f"{sum(max(0, version - stored[id]) for id, version in acknowledged.items())} of {sum(acknowledged.values()):,}"
    )


def without_redis(folder: str, database: str) -> str:
    """A save through one server, and a viewer on another, while Redis is stopped and after it is back."""
    port = free_port()
    settings: dict[str, Any] = {"DATABASE_URL": database, "REDIS_URL": f"redis://127.0.0.1:{port}"}
    with serve(folder, **settings) as one, serve(folder, **settings) as other, ExitStack() as sockets:
        parcel = create(one)

        def delay(version: int) -> float:
            start = time.perf_counter()
            assert save(one, parcel, version) == 200
            assert json.loads(viewer.recv(30))["version"] == version + 1
            return 1000 * (time.perf_counter() - start)

        with redis(port):
            viewer = sockets.enter_context(connect_once(other.socket_url(parcel["id"]), proxy=None))
            viewer.recv(30)
        down = max(map(delay, range(1, 5)))
        with redis(port):
            time.sleep(4)
            back = max(map(delay, range(5, 9)))
    return f"{down:,.0f} ms while down; {back:.0f} ms once back"


@contextmanager
def shared_services() -> Iterator[dict[str, Any]]:
    """The settings of a PostgreSQL and a Redis."""
    with postgres() as database, redis() as cache:
        yield {"DATABASE_URL": database, "REDIS_URL": cache}


def saves(folder: str) -> None:
    """Saving and its viewers, on both databases."""
    rows: dict[str, Callable[[Server], str]] = {
        f"An edit reaches {VIEWERS} viewers, 95th percentile": lambda server: asyncio.run(fan_out(server)),
        f"Failed saves, {CLIENTS} clients at once": many_saves,
        "Races that exactly one save won": lambda server: f"{fair_races(server, RACES)} of {RACES}",
        "A small request, alone and beside 200,000 vertices, 95th percentile": beside_a_giant,
    }
    columns = []
    with shared_services() as shared:
        for workers, settings in (("1", {}), ("2", shared)):
            with serve(folder, "--workers", workers, **settings) as server:
                columns.append([measure(server) for measure in rows.values()])
    print(BOTH)
    for row in zip(rows, *columns, strict=True):
        print(f"| {' | '.join(row)} |")


def kills(folder: str) -> None:
    """The server dies, and then Redis does."""
    print(BOTH)
    with shared_services() as shared:
        print(f"| Acknowledged saves lost in {KILLS} kills | {killed(folder, {})} | {killed(folder, shared)} |")
        delays = without_redis(folder, shared["DATABASE_URL"])
        print(f"| An edit crosses servers when Redis stops, at worst | | {delays} |")


def crowd(folder: str) -> None:
    """Many viewers of one parcel."""
    open_files.raise_limit()
    with shared_services() as shared, serve(folder, "--workers", "2", **shared) as server:
        found = asyncio.run(fan_out(server, CROWD))
    print("| | PostgreSQL and Redis, two workers |\n|---|---|")
    print(f"| An edit reaches {CROWD:,} viewers, 95th percentile | {found} |")


GROUPS: dict[str, Callable[[str], None]] = {
    "saves": saves,
    "kills": kills,
    **{kind: partial(stalls.beside_costly, kind) for kind in ("drawings", "files", "texts", "links")},
    "leaving": stalls.leaving,
    "viewers": crowd,
}


def main() -> None:
    """Print a table for each group."""
    if unknown := [word for word in sys.argv[1:] if word not in GROUPS]:
        sys.exit(f"There is no group {unknown[0]}. Choose from: {', '.join(GROUPS)}.")
    for name in sys.argv[1:] or GROUPS:
        with tempfile.TemporaryDirectory() as folder:
            GROUPS[name](folder)
        print(flush=True)


if __name__ == "__main__":
    main()
