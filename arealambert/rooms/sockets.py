"""ws /ws/rooms/{id}. The first message brings the key or the token, which an address would leave in logs.

Only the teacher's place comes in by socket; every other change goes through HTTP.
"""

import asyncio
import json
from typing import Any

from channels.db import database_sync_to_async
from django.utils import translation
from pydantic import ValidationError

from areacore import AreaError
from arealambert.languages import wording_in
from arealambert.rooms import leading
from arealambert.rooms.access import find, find_pupil
from arealambert.rooms.hub import hub
from arealambert.rooms.models import Room
from arealambert.rooms.place import Leading
from arealambert.web.api import invalid_field
from arealambert.web.sockets import NOT_FOUND, SiteSocket

_HELLO_SECONDS = 10
_CLOSE_CODES = {"refused": 4401, "removed": 4403, "closed": NOT_FOUND}
_REASONS = {"not_found": "closed", "removed": "removed"}
_NO_HELLO = 4408
_TEACHERS_LONGEST_MESSAGE, _TEACHERS_MOST_MESSAGES = 60_000, 400


class RoomSocket(SiteSocket):
    """A teacher's or a pupil's."""

    number: int | None = None

    def __init__(self) -> None:
        super().__init__()
        self._room: Room | None = None
        self._told: dict[str, str] = {}
        self._deadline: asyncio.TimerHandle | None = None

    async def connect(self) -> None:
        if await self.admit("room-socket"):
            self._deadline = asyncio.get_running_loop().call_later(_HELLO_SECONDS, self.end, "late", _NO_HELLO)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        """A hello, and then the teacher's places. Anything else is a ping."""
        if not await self.within_limits(text_data or bytes_data or ""):
            return
        message = _parsed(text_data or "")
        if self._room is None:
            await self._greet(str(message.get("token", "")))
        elif self.number is None and message.get("type") == "place":
            await self._lead(self._room, message)
        else:
            self.tell("pong", '{"type": "pong"}')

    async def disconnect(self, code: int) -> None:
        if self._deadline:
            self._deadline.cancel()
        await super().disconnect(code)
        if self._room:
            hub().leave(self.id, self)
            if self.number is None:  # The server may be stopping.
                await database_sync_to_async(leading.save)(self.id)

    def update(self, kind: str, text: str) -> None:
        """Send a message, unless it says what the last of its kind did."""
        if self._told.get(kind) != text:
            self._told[kind] = text
            self.tell(kind, text)

    def turn_away(self, why: str) -> None:
        """Say why, and close."""
        self.end(why, _CLOSE_CODES[why])

    async def _greet(self, token: str) -> None:
        if self._deadline:
            self._deadline.cancel()
        try:
            self._room, self.number = await database_sync_to_async(_identify)(self.id, token)
        except AreaError as error:
            self.turn_away(_REASONS.get(error.code, "refused"))
            return
        if self.number is None:
            self.longest_message, self.most_messages = _TEACHERS_LONGEST_MESSAGE, _TEACHERS_MOST_MESSAGES
        hub().join(self.id, self)

    async def _lead(self, room: Room, message: dict[str, Any]) -> None:
        try:
            asked = Leading.model_validate(message)
        except ValidationError as error:
            first = error.errors()[0]
            wording = wording_in(translation.get_language_from_request(self.handshake()))
            refusal = invalid_field(first["loc"], first["msg"]).to_json(wording)
            self.tell("error", json.dumps({"type": "error", "error": refusal}))
        else:
            hub().lead(room.id, await asyncio.to_thread(leading.remember, room, asked))


def _identify(id: str, token: str) -> tuple[Room, int | None]:
    room = find(id)
    return room, None if room.opens_with(token) else find_pupil(room, token).number


def _parsed(text: str) -> dict[str, Any]:
    try:
        message = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    return message if isinstance(message, dict) else {}
