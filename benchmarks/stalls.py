"""Small requests beside costly ones, and beside senders who leave. These are groups of `benchmarks.load`."""

import http.client
import json
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from typing import NamedTuple

import numpy as np

from benchmarks.costly import CASES
from tests.support.reference import LOT_1
from tests.support.servers import Server, serve
from tests.support.shapes import wavy_polygon

_MOST_RATIO = 3
_SAMPLES, _PAUSE_SECONDS = 60, 0.01
_LEAVERS = 20
_AWKWARD = ("zigzag", "scribble", "all overlapping", "many pieces", "“angulo” repeated")
_PATHS = {
    "files": ("/_/export", "/api/v1/import", "/_/plane-outlines", "/_/outline", "/_/areas"),
    "texts": ("/api/v1/deed", "/_/places", "/_/position", "/_/deed-area", "/_/car", "/api/v1/traverse", "/_/survey"),
}


class Costly(NamedTuple):
    """A request. With no body, it is a GET."""

    title: str
    path: str
    body: bytes | None = None
    content_type: str = "application/json"

    def start(self, server: Server) -> http.client.HTTPConnection:
        """Send it, and read no answer yet."""
        connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=200)
        connection.request("POST" if self.body else "GET", self.path, self.body, {"Content-Type": self.content_type})
        return connection


def _posts(kind: str) -> Iterator[Costly]:
    """Each route's first case and its most awkward ones, at ten times the usual size."""
    seen = set()
    for case in CASES:
        its_kind = next((name for name, starts in _PATHS.items() if case.path.startswith(starts)), "drawings")
        if its_kind == kind and (case.path not in seen or case.shape in _AWKWARD):
            seen.add(case.path)
            size = 10 * case.usual
            yield Costly(f"`{case.path}`, {case.shape}, {size:,} {case.unit}", case.path, *case.request(size))


def _links(server: Server) -> Iterator[Costly]:
    large = server.call("POST", "/api/v1/parcels", {"geometry": wavy_polygon(5000)})[1]["id"]
    for path in ("/p/{}", "/p/{}/embed", "/p/{}/preview.png", "/p/{}.pdf", "/p/{}.xlsx", "/api/v1/parcels/{}"):
        yield Costly(f"`{path.format('…')}`, 5,000 vertices", path.format(large))
    compared = {"geometry": LOT_1, "references": [{"name": "CAR", "geometry": wavy_polygon(20_000)}]}
    id = server.call("POST", "/api/v1/parcels", compared)[1]["id"]
    yield Costly("`/api/v1/parcels/…`, a reference of 20,000 vertices", f"/api/v1/parcels/{id}")
    yield Costly("`/_/qr.svg`, 1,400 characters", "/_/qr.svg?path=/" + "a" * 1400)
    for path in ("/lab/left.svg", "/lab/left.png", "/api/v1/openapi.json"):
        yield Costly(f"`{path}`", path)


def _small_ms(server: Server) -> list[float]:
    times = []
    for _ in range(_SAMPLES):
        start = time.perf_counter()
        assert server.call("POST", "/api/v1/measure", {"geometry": LOT_1})[0] == 200
        times.append(1000 * (time.perf_counter() - start))
        time.sleep(_PAUSE_SECONDS)
    return times


def _beside(server: Server, costly: Costly) -> tuple[list[float], set[int]]:
    """The small requests' times while another client repeats a costly one, and the statuses that it got."""
    done, statuses = threading.Event(), set()

    def repeat() -> None:
        while not done.is_set():
            with closing(costly.start(server)) as connection:
                answer = connection.getresponse()
                answer.read()
                statuses.add(answer.status)

    with ThreadPoolExecutor(1) as pool:
        repeating = pool.submit(repeat)
        try:
            times = _small_ms(server)
        finally:
            done.set()
        repeating.result()
    return times, statuses


def beside_costly(kind: str, folder: str) -> None:
    """Measuring Lot 1, on a quiet server and then beside each costly request."""
    print("| Beside | Its status | Quiet, 95th percentile | Beside it | Ratio | Worst |\n|---|---|---|---|---|---|")
    with serve(folder) as server:
        server.call("POST", "/_/tabs/methods", {"geometry": LOT_1})  # The first heavy request loads the workers.
        _small_ms(server)
        for costly in _links(server) if kind == "links" else _posts(kind):
            quiet = np.percentile(_small_ms(server), 95)
            times, statuses = _beside(server, costly)
            ratio = (beside := np.percentile(times, 95)) / quiet
            print(
                f"| {costly.title} | {', '.join(map(str, sorted(statuses)))} | {quiet:.0f} ms | {beside:.0f} ms "
                f"| {ratio:.1f}×{' **too slow**' if ratio > _MOST_RATIO else ''} | {max(times):.0f} ms |",
                flush=True,
            )


def leaving(folder: str) -> None:
    """A large request, alone and just after others have sent slow ones and gone."""
    slow = Costly("", "/_/tabs/methods", json.dumps({"geometry": wavy_polygon(100_000)}).encode())
    large = json.dumps({"geometry": wavy_polygon(10_000)}).encode()
    with serve(folder) as server:

        def seconds() -> float:
            start = time.perf_counter()
            assert server.call("POST", "/api/v1/measure", large)[0] == 200
            return time.perf_counter() - start

        alone = min(seconds(), seconds())
        with ExitStack() as senders:
            for _ in range(_LEAVERS):
                senders.enter_context(closing(slow.start(server)))
            time.sleep(1)
        print(f"| | Alone | After {_LEAVERS} senders of 100,000 vertices have left |\n|---|---|---|")
        print(f"| Measuring 10,000 vertices | {alone:.2f} s | {seconds():.2f} s |")
