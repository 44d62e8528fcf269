"""Answering the requests that a whole class sends in one instant.

Under ASGI, Django moves to a thread and back for each hook of each middleware, which costs more than a guess does.
It also runs all requests at once, so that hundreds would wait for the database's few connections until they failed,
and the teacher would wait among them. These requests take turns instead, each with one change of thread.
"""

import asyncio
import re
from typing import Any

from asgiref.sync import sync_to_async
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpRequest, HttpResponseBase

# Fewer than the connections in PostgreSQL's pool.
_AT_ONCE = 6
_CROWDED = re.compile(
    "|".join(
        (
            r"/r/\w+",
            r"/_/rooms/\w+/(pupils|poll|guess|hand-in|me)",
            r"/p/\w+(/v/\d+)?",
            r"/_/parcels/\w+/poll",
        )
    )
)


class _InTurns(ASGIHandler):
    """A turn starts once the body has come, and ends before the answer is sent, so a slow phone holds up nobody."""

    def __init__(self) -> None:
        super().__init__()
        self._turns = asyncio.Semaphore(_AT_ONCE)

    def load_middleware(self, is_async: bool = False) -> None:
        super().load_middleware(is_async=False)

    async def get_response_async(self, request: HttpRequest) -> HttpResponseBase:
        async with self._turns:
            return await sync_to_async(self.get_response)(request)


class Handlers:
    """The Django application. Both handlers run the same middleware and the same routes."""

    def __init__(self) -> None:
        self._usual, self._in_turns = ASGIHandler(), _InTurns()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        await (self._in_turns if _CROWDED.fullmatch(scope["path"]) else self._usual)(scope, receive, send)
