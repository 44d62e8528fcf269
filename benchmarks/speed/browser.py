"""In Chromium, with tiles answered locally. Clicks, taps and corners' drags have a 300 ms round trip to the server.

The lab's drags have a 200 ms round trip.
"""

import json
import tempfile
import time
from collections.abc import Iterator
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

import numpy as np
from playwright.sync_api import sync_playwright

from benchmarks.speed.timing import Row, ms
from tests.support.reference import polygon
from tests.support.servers import Server, serve
from tests.support.shapes import wavy_polygon
from tests.support.visitor import DESKTOP, PHONE, Visitor, launch

_ROUND_TRIP_MS = 300
_LAB_ROUND_TRIP_MS = 200
_LAB_FRAMES_A_SECOND = 50
_CORNERS_TIMED = 60
# From the time stamp of each release on the map, until the frame with the new area and figures has been drawn.
_WATCH_CLICKS = """() => {
    window.delays = [];
    const shown = () => ["true-area", "utm-area"].map((id) => document.getElementById(id)?.textContent);
    document.getElementById("map").addEventListener("pointerup", async ({timeStamp}) => {
        const before = shown();
        do await new Promise(requestAnimationFrame);
        while (shown().some((text, index) => text === before[index]));
        setTimeout(() => delays.push(performance.now() - timeStamp));
    }, true);
}"""
_REOPEN_RING = """async () => {
    const store = await import(new URL("../parcels/store.js", document.querySelector("script[type=module]").src));
    store.set({tool: "draw", open: [0, 0]});
}"""
# Moves a held pointer round an ellipse, on every frame for three seconds.
# Gives the mean frame time, and how often each second the watched element changed.
DRAG = """async ({x, y, across, down, kind, held, watched}) => {
    let [frames, updates, updated] = [0, 0, false];
    const note = () => { updated = true; };
    new MutationObserver(note).observe(document.getElementById(watched), {childList: true, subtree: true});
    const [target, start] = [document.querySelector(held), performance.now()];
    while (performance.now() - start < 3000) {
        await new Promise(requestAnimationFrame);
        [frames, updates, updated] = [frames + 1, updates + updated, false];
        const at = {clientX: x + across * Math.sin(frames / 20), clientY: y + down * (1 - Math.cos(frames / 20))};
        target.dispatchEvent(new PointerEvent(kind, {...at, bubbles: true, buttons: 1}));
    }
    const seconds = (performance.now() - start) / 1000;
    return [seconds / frames, updates / seconds];
}"""

# Moves the held mouse round a circle in a map, on every frame for three seconds.
# Gives the seconds, and the frames in which one of that map's canvases was painted anew.
_DRAG_IN_LAB = """async ({x, y, held}) => {
    const [box, start] = [document.querySelector(held), performance.now()];
    let [frames, updates, updated] = [0, 0, false];
    for (const canvas of box.querySelectorAll("canvas")) {
        const pen = canvas.getContext("2d"), clear = pen.clearRect.bind(pen);
        pen.clearRect = (...area) => { updated = true; clear(...area); };
    }
    while (performance.now() - start < 3000) {
        await new Promise(requestAnimationFrame);
        [frames, updates, updated] = [frames + 1, updates + updated, false];
        const at = {clientX: x + 60 * Math.sin(frames / 20), clientY: y + 60 * (1 - Math.cos(frames / 20))};
        box.dispatchEvent(new PointerEvent("pointermove", {...at, pointerId: 1, pointerType: "mouse", buttons: 1}));
    }
    return [(performance.now() - start) / 1000, updates];
}"""


def rows() -> Iterator[Row]:
    """Each row has a new browser profile."""
    with tempfile.TemporaryDirectory() as folder, serve(folder) as server, sync_playwright() as playwright:
        browser = launch(playwright)

        def as_a_visitor(measure: Any, *arguments: Any, device: Any = DESKTOP) -> Any:
            user = Visitor(browser, server.url, device, locale="pt-BR")
            try:
                return measure(user, *arguments)
            finally:
                user.context.close()

        for what, device in (("click", DESKTOP), ("tap on a phone", PHONE)):
            median, slow = np.percentile(as_a_visitor(_corner_delays, device=device), [50, 95])
            title = f"From a {what} to new numbers and figures, 95th percentile"
            yield title, ms(slow), f"median, {ms(median)}", "", "60 ms", slow <= 0.06
        for what, crossing in (("with the area live", False), ("across other sides", True)):
            small, large = (as_a_visitor(_drag_vertex, count, crossing) for count in (30, 10_000))
            title = f"A frame while dragging a vertex of 10,000, {what}"
            yield title, ms(large), f"of 30, {ms(small)}", f"{large / small:.2f}×", "2×", large <= 2 * small
        size = as_a_visitor(_first_visit_bytes)
        yield "First visit to `/`, without tiles", f"{size / 1000:.0f} KB", "", "", "200 KB", size <= 200_000
        yield (
            "Kept for no signal, that visit's files included",
            f"{_kept_bytes(server) / 1000:.0f} KB",
            "",
            "",
            "",
            True,
        )
        for what, query, side, grip in (
            ("carrying Greenland", "", "left", "[data-grip=shape]"),
            ("turning Lambert's map", "", "right", "canvas"),
            ("turning the globe", "?right=globe", "right", "canvas"),
        ):
            rate, requests = as_a_visitor(_drag_in_lab, query, f".world[data-on={side}]", grip)
            title, target = f"Lab: frames painted while {what}", f"{_LAB_FRAMES_A_SECOND}, and no request"
            met = rate >= _LAB_FRAMES_A_SECOND and not requests
            yield title, f"{rate:.0f} a second", f"{requests} requests", "", target, met


def _with_tiles_in(user: Visitor) -> Visitor:
    """Tiles are answered only while Playwright waits, and their arrival should not be timed."""
    user.page.wait_for_timeout(1000)
    return user


def _far_from_server(user: Visitor, round_trip_ms: int = _ROUND_TRIP_MS) -> Visitor:
    session = _with_tiles_in(user).context.new_cdp_session(user.page)
    session.send("Network.enable")
    conditions = {"offline": False, "latency": round_trip_ms, "downloadThroughput": -1, "uploadThroughput": -1}
    session.send("Network.emulateNetworkConditions", conditions)
    return user


def _corner_delays(user: Visitor) -> list[float]:
    """A corner is added to an unfinished ring of 30 and taken back, again and again."""
    turns = np.linspace(0, 2 * np.pi, 30, endpoint=False)
    circle = np.column_stack((-53 + 0.05 * np.cos(turns), -24 + 0.05 * np.sin(turns)))
    user.open().with_drawing(polygon(circle.tolist())).page.evaluate(_REOPEN_RING)
    _far_from_server(user).page.evaluate(_WATCH_CLICKS)
    for turn in range(_CORNERS_TIMED):
        # Two places by turns, which are too far apart for a double tap.
        user.click((-52.965 - 0.015 * (turn % 2), -24.003))
        time.sleep(0.15)  # Playwright's own polling would compete for the processor.
        user.page.wait_for_function(f"() => delays.length > {turn}")
        user.page.click("#undo")
        time.sleep(0.15)
    return [delay / 1000 for delay in user.page.evaluate("delays")]


def _drag_vertex(user: Visitor, count: int, crossing: bool) -> float:
    """The easternmost vertex goes out and back, or round a loop that cuts through the outline."""
    ring = wavy_polygon(count)["coordinates"][0]
    first = ring.index(max(ring))
    _far_from_server(user.open().with_drawing(polygon(ring[first:] + ring[:first])).edit())
    x, y = user.pixel(ring[first])
    user.drag_pixels((x, y), (x + 45, y), release=False)
    path = {"x": x - 40, "across": 60, "down": 120} if crossing else {"x": x + 45, "across": 40, "down": 0}
    drag = {**path, "y": y, "kind": "mousemove", "held": ".leaflet-drag-target", "watched": "headline"}
    seconds, updates = user.page.evaluate(DRAG, drag)
    if not crossing and (updates * seconds < 0.8 or not user.page.is_visible("#true-area")):
        raise RuntimeError("The area did not follow the drag.")
    return float(seconds)


def _drag_in_lab(user: Visitor, query: str, held: str, grip: str) -> tuple[float, int]:
    """Frames a second, and requests. A frame counts if the map was painted anew and Chromium's trace shows it drawn."""
    page = _far_from_server(user.open(f"/lab{query}"), _LAB_ROUND_TRIP_MS).page
    box = page.locator(f"{held} {grip}").first.bounding_box()
    # On a canvas, this is in the open sea.
    x, y = box["x"] + box["width"] * 0.55, box["y"] + box["height"] / 2
    requests: list[Any] = []
    page.on("request", lambda request: requests.append(request))
    user.drag_pixels((x, y), (x + 8, y), release=False)
    user.context.browser.start_tracing(page=page, categories=["disabled-by-default-devtools.timeline.frame"])
    seconds, updates = page.evaluate(_DRAG_IN_LAB, {"x": x, "y": y, "held": held})
    events = json.loads(user.context.browser.stop_tracing())["traceEvents"]
    drawn = sum(event["name"] == "DrawFrame" for event in events)
    return min(updates, drawn) / seconds, len(requests)


def _kept_bytes(server: Server) -> int:
    """Compressed bodies. The browser's cache already has those of the first visit."""
    heading = server.call("GET", "/service-worker.js")[1].decode().splitlines()[0]
    release = json.loads(heading.removeprefix("const RELEASE = ").removesuffix(";"))
    addresses = [*release["files"], *release["pages"].values()]
    requests = [Request(server.url + address, headers={"Accept-Encoding": "gzip, br"}) for address in addresses]
    opener = build_opener(ProxyHandler({}))
    return sum(len(opener.open(request).read()) for request in requests)


def _first_visit_bytes(user: Visitor) -> int:
    """Headers and bodies, as sent."""
    finished: list[Any] = []
    user.page.on("requestfinished", lambda request: finished.append(request))
    user.open().page.wait_for_load_state("networkidle")
    sizes = [request.sizes() for request in finished if request.url.startswith(user.site)]
    return sum(size["responseBodySize"] + size["responseHeadersSize"] for size in sizes)
