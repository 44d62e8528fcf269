"""A stand-in for every tile server, inside the browser."""

import base64
import io
from contextlib import suppress
from http import HTTPStatus

from PIL import Image
from playwright.sync_api import Error

_HEADERS = {"Content-Type": "image/png", "Access-Control-Allow-Origin": "*", "Cache-Control": "no-store"}


def png(image):
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


GREEN = png(Image.new("RGB", (256, 256), "#5b7050"))


class Tiles:
    """``answer`` gives an address's PNG, an HTTPStatus, or None for a request that fails. ``asked`` lists addresses.

    Playwright's own routes hold up every request and turn the cache off, which makes a page twice as dear to load.
    """

    def __init__(self, site=""):
        self.site = site
        self.asked = []
        self.answer = lambda url: GREEN

    def fail(self, part=""):
        """From now on, the addresses that hold this text fail."""
        self.answer = lambda url: None if part in url else GREEN

    def serve(self, page):
        session = page.context.new_cdp_session(page)
        session.on("Fetch.requestPaused", lambda event: self._reply(session, event))
        pattern = {"urlPattern": "https://*"}
        if self.site.startswith("https:"):  # Pausing the site's own upload would hold up its pings too.
            pattern["resourceType"] = "Image"
        session.send("Fetch.enable", {"patterns": [pattern]})

    def _reply(self, session, event):
        url, request = event["request"]["url"], {"requestId": event["requestId"]}
        if url.startswith(f"{self.site}/"):  # The site itself, over TLS.
            with suppress(Error):
                session.send("Fetch.continueRequest", request)
            return
        self.asked.append(url)
        answer = self.answer(url)
        with suppress(Error):  # The map no longer wants the tile, or the tab is closed.
            if answer is None:
                session.send("Fetch.failRequest", {**request, "errorReason": "Failed"})
                return
            status, body = (answer, b"") if isinstance(answer, HTTPStatus) else (HTTPStatus.OK, answer)
            headers = [{"name": name, "value": value} for name, value in _HEADERS.items()]
            reply = {"responseCode": int(status), "responseHeaders": headers, "body": base64.b64encode(body).decode()}
            session.send("Fetch.fulfillRequest", request | reply)
