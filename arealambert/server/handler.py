"""Django under ASGI, with one change of thread for each request.

Django's own handler moves to a thread and back for each hook of each middleware, which costs more than most views do.
It also runs all requests at once. Hundreds from one class would wait for the database's few connections until they
failed, and the teacher would wait among them, so the requests that a class sends together take turns.
"""

import asyncio
import re
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from asgiref.sync import sync_to_async
from django.core.handlers.asgi import ASGIHandler
from django.db import close_old_connections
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
_EXCHANGE = "arealambert.exchange"


@dataclass
class Exchange:
    """What a request's thread shares with the event loop."""

    sender_left: threading.Event = field(default_factory=threading.Event)
    end_turn: Callable[[], object] = lambda: None
    """Lets the next of a crowd start, while this request waits for something else."""


def exchange_of(request: HttpRequest) -> Exchange:
    """Under WSGI there are no turns, and no word comes when a sender leaves."""
    return getattr(request, "scope", {}).get(_EXCHANGE) or Exchange()


class Handler(ASGIHandler):
    """A turn starts once the body has come, and ends before the answer is sent, so a slow phone holds up nobody."""

    def __init__(self) -> None:
        super().__init__()
        self._turns = asyncio.Semaphore(_AT_ONCE)

    def load_middleware(self, is_async: bool = False) -> None:
        super().load_middleware(is_async=False)

    async def handle(self, scope: Any, receive: Any, send: Any) -> None:
        exchange = Exchange()

        async def watched() -> Any:
            message = await receive()
            if message["type"] == "http.disconnect":
                exchange.sender_left.set()
            return message

        try:
            await super().handle(scope | {_EXCHANGE: exchange}, watched, send)
        finally:
            exchange.sender_left.set()  # A server that is stopping cancels its requests.

    async def get_response_async(self, request: HttpRequest) -> HttpResponseBase:
        if not _CROWDED.fullmatch(request.path_info):
            return await sync_to_async(self._answer)(request)
        await self._turns.acquire()
        loop, has_turn = asyncio.get_running_loop(), True

        def end_turn() -> None:
            nonlocal has_turn
            if has_turn:
                has_turn = False
                self._turns.release()

        exchange_of(request).end_turn = lambda: loop.call_soon_threadsafe(end_turn)
        try:
            return await sync_to_async(self._answer)(request)
        finally:
            end_turn()

    def _answer(self, request: HttpRequest) -> HttpResponseBase:
        """Django would close the connection only after sending the answer.

        While one that SQLite opened for reading alone is open, the next request's cannot write either.
        """
        try:
            return self.get_response(request)
        finally:
            close_old_connections()
