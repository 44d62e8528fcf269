"""A class room with 40 pupils and with 400, on loopback, as a table of docs/performance.md. Takes three minutes.

python -m benchmarks.rooms

All pupils come from one address, with the default limits. This one process plays them all, on the server's own
cores, so the delays include its work. Memory is read from Linux's /proc.
"""

import asyncio
import json
import tempfile
import time
from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import ConnectionClosed

from tests.support.reference import LOT_1
from tests.support.saving import create
from tests.support.servers import Server, postgres, redis, serve

CLASSES = (40, 400)
PLACES, PLACES_A_SECOND = 40, 10
PATIENCE_SECONDS = 120
QUERY = "left=robinson&right=globe&shape=GL&at={},20&turn=15&zoom=2&look=-45,25"

Message = dict[str, Any]


async def call(server: Server, method: str, path: str, body: Any = None, key: str = "") -> Any:
    """One request that must succeed, on a connection of its own, as each phone has."""
    reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
    content = "" if body is None else json.dumps(body)
    head = f"Host: 127.0.0.1:{server.port}\r\nConnection: close\r\nAuthorization: Bearer {key or 'none'}"
    writer.write(f"{method} {path} HTTP/1.1\r\n{head}\r\nContent-Length: {len(content)}\r\n\r\n{content}".encode())
    head, _, content = (await reader.read()).decode().partition("\r\n\r\n")
    writer.close()
    assert head.startswith("HTTP/1.1 2"), f"{method} {path}: {head[:12]} {content[:200]}"
    return json.loads(content) if "application/json" in head else content


async def open_socket(server: Server, path: str) -> ClientConnection:
    """With the patience that a crowd needs."""
    return await connect(f"ws://127.0.0.1:{server.port}{path}", proxy=None, open_timeout=PATIENCE_SECONDS)


class Screen:
    """A page with the room's socket open. It keeps the last message of each type, and when each place came."""

    def __init__(self, socket: ClientConnection, token: str) -> None:
        self.socket, self.token = socket, token
        self.last: dict[str, Message] = {}
        self.places: list[tuple[float, str]] = []
        self._news = asyncio.Event()
        self._reader = asyncio.create_task(self._read())

    @classmethod
    async def enter(cls, server: Server, id: str, token: str) -> "Screen":
        """Connect, and wait for the whole room."""
        screen = cls(await open_socket(server, f"/ws/rooms/{id}"), token)
        await screen.socket.send(json.dumps({"type": "hello", "token": token}))
        await screen.until("place", lambda _: True)
        return screen

    async def until(self, kind: str, test: Callable[[Message], object]) -> None:
        """Return once the last message of this type passes the test."""
        while not (kind in self.last and test(self.last[kind])):
            self._news.clear()
            await self._news.wait()

    async def _read(self) -> None:
        with suppress(ConnectionClosed):
            async for text in self.socket:
                message = json.loads(text)
                self.last[message["type"]] = message
                if message.get("place"):
                    self.places.append((time.perf_counter(), message["place"]["query"]))
                self._news.set()


async def seconds_for(work: Iterable[Awaitable[Any]]) -> float:
    """Until the last of them ends."""
    start = time.perf_counter()
    await asyncio.wait_for(asyncio.gather(*work), PATIENCE_SECONDS)
    return time.perf_counter() - start


async def drag(teacher: Screen, pupils: list[Screen]) -> dict[str, float]:
    """From the sending of each place until the last pupil has it, or a later one."""
    sent, start = {}, time.perf_counter()
    for step in range(PLACES):
        await asyncio.sleep(start + step / PLACES_A_SECOND - time.perf_counter())
        sent[query := QUERY.format(step)] = time.perf_counter()
        await teacher.socket.send(json.dumps({"type": "place", "place": {"page": "lab", "query": query}}))
    await seconds_for(
        pupil.until("place", lambda last: (last["place"] or {}).get("query") == query) for pupil in pupils
    )
    delays = [
        max(next(came for came, query in pupil.places if sent[query] >= left) for pupil in pupils) - left
        for left in sent.values()
    ]
    return {
        "A place reaches the last pupil, median (ms)": 1000 * float(np.median(delays)),
        "The same, 95th percentile (ms)": 1000 * float(np.percentile(delays, 95)),
        f"Places a second for the worst-served pupil, of {PLACES_A_SECOND}": (
            PLACES_A_SECOND * min(len(pupil.places) for pupil in pupils) / PLACES
        ),
    }


async def follow_to_a_parcel(server: Server, count: int) -> float:
    """Everyone opens a parcel's socket, and gets the parcel."""
    id, sockets = create(server)["id"], []

    async def follow() -> None:
        sockets.append(socket := await open_socket(server, f"/ws/parcels/{id}?room"))
        await socket.recv()

    seconds = await seconds_for(follow() for _ in range(count))
    await seconds_for(socket.close() for socket in sockets)
    return seconds


async def lesson(server: Server, count: int) -> dict[str, float]:
    """One lesson, in which the whole class does each thing in the same instant."""
    room = await call(server, "POST", "/_/rooms", {})
    path, key = f"/_/rooms/{room['id']}", room["key"]
    teacher, pupils = await Screen.enter(server, room["id"], key), []

    async def join(number: int) -> None:
        await call(server, "GET", f"/r/{room['code']}")
        token = (await call(server, "POST", f"{path}/pupils", {"nickname": f"Aluno {number}"}))["token"]
        pupils.append(await Screen.enter(server, room["id"], token))

    def everyone(route: str, body: Any) -> list[Awaitable[Any]]:
        return [call(server, "PUT", f"{path}/{route}", body, pupil.token) for pupil in pupils]

    found = {"All join (s)": await seconds_for(map(join, range(count)))}
    found |= await drag(teacher, pupils)
    await call(server, "POST", f"{path}/question", {"lesson": 1, "choices": 3}, key)
    counted = teacher.until("class", lambda last: last["counts"] == [0, count, 0])
    found["All guess, until the teacher has the counts (s)"] = await seconds_for(
        [counted, *everyone("guess", {"question": 1, "choice": 1})]
    )
    revealed = [pupil.until("room", lambda last: (last["question"] or {}).get("counts")) for pupil in pupils]
    found["The reveal reaches the last pupil (ms)"] = 1000 * await seconds_for(
        [*revealed, call(server, "POST", f"{path}/reveal", {}, key)]
    )
    measured = teacher.until("class", lambda last: last["statistics"]["count"] == count)
    found["All hand in 30 corners, until the teacher has the areas (s)"] = await seconds_for(
        [measured, *everyone("hand-in", {"geometry": LOT_1})]
    )
    found["The teacher fetches all outlines (ms)"] = 1000 * await seconds_for(
        [call(server, "GET", f"{path}/hand-ins", None, key)]
    )
    found["All open a saved parcel's socket (s)"] = await follow_to_a_parcel(server, count)
    found["The server's memory at the end (MB)"] = resident_megabytes(server.process.pid)
    await call(server, "DELETE", path, None, key)
    await seconds_for(screen.socket.wait_closed() for screen in (teacher, *pupils))
    return found


def resident_megabytes(pid: int) -> float:
    """Of a process and all that it started."""
    folder = Path(f"/proc/{pid}")
    own = next(int(line.split()[1]) for line in (folder / "status").read_text().splitlines() if "VmRSS" in line)
    children: list[int] = []
    for thread in (folder / "task").iterdir():
        with suppress(OSError):  # Each request's thread ends with it.
            children += map(int, (thread / "children").read_text().split())
    return own / 1024 + sum(map(resident_megabytes, children))


def main() -> None:
    """Print the table."""
    cells: dict[str, list[str]] = {}
    with tempfile.TemporaryDirectory() as folder, postgres() as database, redis() as cache:
        shared: dict[str, Any] = {"DATABASE_URL": database, "REDIS_URL": cache}
        for workers, settings in (("1", {}), ("2", shared)):
            with serve(folder, "--workers", workers, **settings) as server:
                asyncio.run(lesson(server, 10))  # Loads each worker's modules.
                small, large = (asyncio.run(lesson(server, count)) for count in CLASSES)
            for title in small:
                numbers = [f"{value:.{0 if value >= 20 else 1}f}" for value in (small[title], large[title])]
                cells.setdefault(title, []).extend([numbers[0], f"{numbers[1]} (×{large[title] / small[title]:.1f})"])
    setups = ("SQLite, one worker", "PostgreSQL and Redis, two workers")
    print(f"| | {' | '.join(f'{setup}: {count}' for setup in setups for count in CLASSES)} |\n|---|---|---|---|---|")
    for title, found in cells.items():
        print(f"| {title} | {' | '.join(found)} |")


if __name__ == "__main__":
    main()
