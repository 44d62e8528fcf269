"""ws /ws/parcels/{id}. A socket only listens: every change goes through HTTP, with the key."""

import asyncio
import time
from io import BytesIO
from typing import Any
from urllib.parse import urlsplit

from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.core.handlers.asgi import ASGIRequest

from areacore import AreaError
from arealambert.live.hub import hub
from arealambert.web import rates
from arealambert.web.address import site_address

MOST_MESSAGE_BYTES = 1024
_MOST_MESSAGES, _WINDOW_SECONDS = 20, 10
_TOO_OFTEN, _TOO_LARGE, _NOT_FOUND = 4429, 4413, 4404


class ParcelSocket(AsyncWebsocketConsumer):  # type: ignore[misc]
    """Sends the parcel on connecting and after each save; with ``?room``, its watchers and presenter too."""

    channel_layer_alias = None  # The hub listens once for all of this process's sockets.
    site = ""

    def __init__(self) -> None:
        super().__init__()
        self._unsent: dict[str, str] = {}
        self._writer: asyncio.Task[None] | None = None
        self._window, self._received = 0.0, 0

    async def connect(self) -> None:
        scheme = "https" if self.scope.get("scheme") == "wss" else "http"
        request = ASGIRequest({**self.scope, "method": "GET", "scheme": scheme}, BytesIO())
        try:
            self.site = site_address(request)
            await asyncio.to_thread(rates.limit, request, "socket", settings.SOCKETS_PER_MINUTE, 60)
            ours = {request.get_host().lower(), urlsplit(self.site).netloc}
            # A browser always sends its page's origin. A program that sends none is no confused browser.
            allowed = "Origin" not in request.headers or urlsplit(request.headers["Origin"]).netloc.lower() in ours
        except (DisallowedHost, AreaError, ValueError):
            allowed = False
        if not allowed:
            await self.close()
            return
        await self.accept()
        if not await hub().join(self._id, self):
            await self.send('{"type": "deleted"}')
            await self.close(_NOT_FOUND)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        """Any small message is a ping."""
        if time.monotonic() > self._window + _WINDOW_SECONDS:
            self._window, self._received = time.monotonic(), 0
        self._received += 1
        if len(text_data or bytes_data or "") > MOST_MESSAGE_BYTES:
            await self.close(_TOO_LARGE)
        elif self._received == _MOST_MESSAGES + 1:
            await self.close(_TOO_OFTEN)
        elif self._received <= _MOST_MESSAGES:
            self.tell("pong", '{"type": "pong"}')

    async def disconnect(self, code: int) -> None:
        hub().leave(self._id, self)
        if self._writer:
            self._writer.cancel()

    def tell(self, kind: str, text: str) -> None:
        """Send a message. A slow viewer gets only the newest of each kind, and holds up nobody else."""
        if kind == "parcel" or b"room" in self.scope.get("query_string", b""):
            self._unsent[kind] = text
            if self._writer is None or self._writer.done():
                self._writer = asyncio.create_task(self._write())

    @property
    def _id(self) -> Any:
        return self.scope["url_route"]["kwargs"]["id"]

    async def _write(self) -> None:
        try:
            while self._unsent:
                await self.send(self._unsent.pop(next(iter(self._unsent))))
        except (OSError, RuntimeError):  # The socket closed meanwhile.
            hub().leave(self._id, self)


class NoSuchSocket(AsyncWebsocketConsumer):  # type: ignore[misc]
    """Any other address."""

    channel_layer_alias = None

    async def connect(self) -> None:
        await self.close()
