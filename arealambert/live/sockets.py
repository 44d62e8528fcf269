"""ws /ws/parcels/{id}. A socket only listens: every change goes through HTTP, with the key."""

import secrets
from functools import cached_property

from channels.generic.websocket import AsyncWebsocketConsumer

from arealambert.live.hub import hub
from arealambert.web.sockets import NOT_FOUND, SiteSocket


class ParcelSocket(SiteSocket):
    """Sends the parcel on connecting and after each save; with ``?room``, its watchers and presenter too."""

    @cached_property
    def page(self) -> str:
        """The name that its page also polls by."""
        return self.handshake().GET.get("page", "")[:40] or secrets.token_hex(8)

    async def connect(self) -> None:
        if await self.admit("socket") and not await hub().join(self.id, self):
            await self.send('{"type": "deleted"}')
            await self.close(NOT_FOUND)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        """Any small message is a ping."""
        if await self.within_limits(text_data or bytes_data or ""):
            self.tell("pong", '{"type": "pong"}')

    async def disconnect(self, code: int) -> None:
        hub().leave(self.id, self)
        await super().disconnect(code)

    def tell(self, kind: str, text: str) -> None:
        """Without ``?room``, only the parcel is sent."""
        if kind == "parcel" or b"room" in self.scope.get("query_string", b""):
            super().tell(kind, text)


class NoSuchSocket(AsyncWebsocketConsumer):  # type: ignore[misc]
    """Any other address."""

    channel_layer_alias = None

    async def connect(self) -> None:
        await self.close()
