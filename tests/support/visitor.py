"""A person at a browser: real clicks, taps and drags on the map, with tiles answered locally."""

import os
import re
import shutil
import time
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.support.tiles import Tiles

DESKTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True, "device_scale_factor": 2}
PASTE = """(text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def launch(playwright, *flags):
    """The system's Chromium if there is one, else the one that Playwright installed."""
    names = (os.environ.get("CHROMIUM", ""), "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    return playwright.chromium.launch(
        executable_path=next(filter(None, map(shutil.which, names)), None),
        args=[
            "--host-resolver-rules=MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--no-proxy-server",
            *flags,
        ],
    )


def number_in(text, decimal_comma=False):
    digits = re.search(r"[−-]?\d[\d.,]*", text)[0].replace("−", "-")
    return float(digits.replace(".", "").replace(",", ".") if decimal_comma else digits.replace(",", ""))


class Visitor:
    def __init__(self, browser, site, device=DESKTOP, tiles=True, **options):
        self.site = site
        self.context = browser.new_context(**{"locale": "en-GB", "service_workers": "block", **device, **options})
        self.context.set_default_timeout(15_000)
        self.touch = device.get("has_touch", False)
        self.tiles, self.errors = Tiles(site), []
        if not tiles:
            self.tiles.fail()
        self.page = self.new_tab()

    def new_tab(self):
        page = self.context.new_page()
        page.on("pageerror", lambda error: self.errors.append(f"{error}\n{error.stack}"))
        page.on("console", self._note_console)
        self.tiles.serve(page)
        return page

    def _note_console(self, message):
        # The browser itself reports each refused request and cut socket, which some tests ask for.
        if message.type == "error" and not message.text.startswith(("Failed to load resource", "WebSocket connection")):
            self.errors.append(message.text)

    def open(self, address="/"):
        self.page.goto(address if urlsplit(address).scheme else self.site + address)
        self.page.wait_for_selector("body[data-ready]", state="attached")
        return self

    def reload(self):
        self.page.reload()
        self.page.wait_for_selector("body[data-ready]", state="attached")

    def hold(self, pattern):
        """Hold back matching requests. Returns a function that waits for the next one, and gives its route."""
        held = []

        def keep(route):
            held.append(route)
            self.page.evaluate("heldRequests++")

        def next_request():
            self.page.wait_for_function("() => heldRequests > 0")
            self.page.evaluate("heldRequests--")
            return held.pop(0)

        self.page.evaluate("window.heldRequests = 0")
        self.page.route(pattern, keep)
        return next_request

    def press(self, name):
        button = self.page.get_by_role("button", name=name, exact=True).last
        button.tap() if self.touch else button.click()

    def tool(self, name):
        self.page.locator("#more-tools").click()
        self.press(name)

    def menu(self, name):
        self.press("More for this parcel")
        self.press(name)

    def look_at(self, lon, lat, zoom):
        self.page.evaluate(
            "([lat, lon, zoom]) => void maps[0].setView([lat, lon], zoom, {animate: false})", [lat, lon, zoom]
        )

    def centre(self):
        return tuple(self.page.evaluate("[maps[0].getCenter().lng, maps[0].getCenter().lat]"))

    def pixel(self, point):
        script = """([lon, lat]) => {
            const box = maps[0].getContainer().getBoundingClientRect(), at = maps[0].latLngToContainerPoint([lat, lon]);
            return [box.left + at.x, box.top + at.y];
        }"""
        return self.page.evaluate(script, list(point))

    def click(self, *points):
        for point in points:
            (self.page.touchscreen.tap if self.touch else self.page.mouse.click)(*self.pixel(point))

    def double_click(self, point):
        self.double_click_pixel(*self.pixel(point))

    def double_click_pixel(self, x, y):
        """Two quick presses. A finger's carry their own times, so that a busy machine cannot draw them apart."""
        if not self.touch:
            self.page.mouse.dblclick(x, y)
            return
        # A second after any earlier tap, which is then no part of this one.
        session, start = self.context.new_cdp_session(self.page), time.time() + 1
        for step, touches in enumerate(([{"x": x, "y": y}], [], [{"x": x + 4, "y": y - 3}], [])):
            event = {"type": "touchStart" if touches else "touchEnd", "touchPoints": touches}
            session.send("Input.dispatchTouchEvent", {**event, "timestamp": start + 0.05 * step})

    def zoom(self):
        return self.page.evaluate("maps[0].getZoom()")

    def corners(self):
        """How many corners each ring has, part by part."""
        script = """async () => {
            const { state } = await import(new URL("../parcels/store.js", document.querySelector("[type=module]").src));
            return state.parcel.parts.map((part) => part.map((ring) => ring.length));
        }"""
        return self.page.evaluate(script)

    def draw(self, *points):
        """Mark a ring's corners, and finish it."""
        self.click(*points)
        return self.done()

    def edit(self):
        self.page.locator("#edit").click()
        return self

    def done(self):
        self.page.locator("#tool-done").click()
        return self

    def drag(self, start, end, release=True):
        self.drag_pixels(self.pixel(start), self.pixel(end), release)

    def drag_pixels(self, start, end, release=True):
        if not self.touch:
            self.page.mouse.move(*start)
            self.page.mouse.down()
            self.page.mouse.move(*end, steps=6)
            if release:
                self.page.mouse.up()
            return
        session = self.context.new_cdp_session(self.page)
        for step in range(7):
            x, y = (a + (b - a) * step / 6 for a, b in zip(start, end, strict=True))
            kind = "touchMove" if step else "touchStart"
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    def example(self):
        self.page.locator("#welcome [data-action=example]").click()
        expect(self.page.locator("#true-area")).to_be_visible()
        return self

    def with_drawing(self, geometry):
        """Put a boundary on the page without clicking each of its points."""
        script = """async (geometry) => {
            const from = (path) => import(new URL(path, document.querySelector("script[type=module]").src));
            const paths = ["../parcels/store.js", "../geo/shape.js", "../map/map.js"];
            const [store, shape, map] = await Promise.all(paths.map(from));
            store.edit({parts: shape.fromGeometry(geometry)}, store.LOCKED);
            map.fit(store.state.parcel.parts);
        }"""
        self.page.evaluate(script, geometry)
        expect(self.page.locator("#true-area")).to_be_visible()
        return self

    def tab(self, name):
        self.page.click(f"#tab-{name}")
        self.page.wait_for_selector(f"#panel-{name}:not([inert])", state="attached")
        return self

    def area(self):
        """The true area shown."""
        portuguese = self.page.locator("html").get_attribute("lang") == "pt-BR"
        return number_in(self.page.locator("#true-area").inner_text(), portuguese)

    def save(self, name="Sítio", notes=""):
        """Save a new parcel; returns the view link and the edit link."""
        self.page.locator("#save").click()
        self.page.fill("#name-field", name)
        self.page.fill("#notes-field", notes)
        self.page.locator("#save-form .primary").click()
        expect(self.page.locator("#share-dialog")).to_be_visible()
        links = self.page.input_value("#view-link"), self.page.input_value("#edit-link")
        self.page.keyboard.press("Escape")
        # Closing it is a step back through the history, which would cut short a page that is opened meanwhile.
        self.page.wait_for_function("() => !document.getElementById('share-dialog').open && !history.state?.dialogs")
        return links
