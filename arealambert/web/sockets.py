"""What the site's sockets share: who may connect, limits on what they send, and a queue that holds up nobody."""

import asyncio
import time
from contextlib import suppress
from io import BytesIO
from typing import Any
from urllib.parse import urlsplit

from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.core.handlers.asgi import ASGIRequest

from areacore import AreaError
from arealambert.web import rates
from arealambert.web.address import site_address

NOT_FOUND = 4404
_TOO_OFTEN, _TOO_LARGE = 4429, 4413
_WINDOW_SECONDS = 10


class SiteSocket(AsyncWebsocketConsumer):  # type: ignore[misc]
    """A socket at an address with an ``id``."""

    channel_layer_alias = None  # A hub listens once for all of this process's sockets.
    site = ""
    longest_message = 1024
    most_messages = 20
    """In ten seconds."""

    def __init__(self) -> None:
        super().__init__()
        self._unsent: dict[str, str] = {}
        self._writer: asyncio.Task[None] | None = None
        self._close_code: int | None = None
        self._window, self._received = 0.0, 0

    @property
    def id(self) -> Any:
        """Of what it watches."""
        return self.scope["url_route"]["kwargs"]["id"]

    def handshake(self) -> ASGIRequest:
        """The request that opened it."""
        scheme = "https" if self.scope.get("scheme") == "wss" else "http"
        return ASGIRequest({**self.scope, "method": "GET", "scheme": scheme}, BytesIO())

    async def admit(self, action: str) -> bool:
        """Accept our own pages, within their address's limit for this kind of socket, and refuse the rest."""
        request = self.handshake()
        try:
            self.site = site_address(request)
            await asyncio.to_thread(rates.limit, request, action, settings.SOCKETS_PER_MINUTE, 60)
            ours = {request.get_host().lower(), urlsplit(self.site).netloc}
            # A browser always sends its page's origin. A program that sends none is no confused browser.
            allowed = "Origin" not in request.headers or urlsplit(request.headers["Origin"]).netloc.lower() in ours
        except (DisallowedHost, AreaError, ValueError):
            allowed = False
        await (self.accept() if allowed else self.close())
        return allowed

    async def within_limits(self, message: str | bytes) -> bool:
        """Count a message, and close the socket if it is too large or one too many."""
        if time.monotonic() > self._window + _WINDOW_SECONDS:
            self._window, self._received = time.monotonic(), 0
        self._received += 1
        if len(message) > self.longest_message:
            await self.close(_TOO_LARGE)
            return False
        if self._received == self.most_messages + 1:
            await self.close(_TOO_OFTEN)
        return self._received <= self.most_messages

    async def disconnect(self, code: int) -> None:
        if self._writer:
            self._writer.cancel()

    def tell(self, kind: str, text: str) -> None:
        """Send a message. A slow reader gets only the newest of each kind, and holds up nobody else."""
        if self._close_code is None:
            self._unsent[kind] = text
            if self._writer is None or self._writer.done():
                self._writer = asyncio.create_task(self._write())

    def end(self, kind: str, code: int) -> None:
        """Send a last message, which has only its type, in place of any unsent ones; then close."""
        if self._close_code is None:
            self._unsent.clear()
            self.tell(kind, f'{{"type": "{kind}"}}')
            self._close_code = code

    async def _write(self) -> None:
        with suppress(OSError, RuntimeError):  # The socket closed meanwhile, and `disconnect` follows.
            while self._unsent:
                await self.send(self._unsent.pop(next(iter(self._unsent))))
            if self._close_code:
                await self.close(self._close_code)
