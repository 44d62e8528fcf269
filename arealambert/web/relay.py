"""Messages between the site's processes, on the channel layer. Any of them may be lost."""

import asyncio
import contextvars
import logging
import secrets
from collections.abc import Callable, Coroutine
from typing import Any

from channels.layers import get_channel_layer
from django.conf import settings

_PUBLISH_SECONDS = 0.5
_log = logging.getLogger(__name__)


class Relay:
    """One hub's line to its twins in the other processes, and its background tasks."""

    def __init__(self, group: str) -> None:
        self.name = secrets.token_hex(8)
        self._group = group
        self._tasks: set[asyncio.Task[None]] = set()

    def spawn(self, work: Coroutine[Any, Any, None]) -> None:
        """Run a task that outlives the request in hand."""
        # In the caller's context, database calls would wait for that request's own thread.
        task = asyncio.create_task(work, context=contextvars.Context())
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def publish(self, **members: Any) -> None:
        """Tell the other processes, if the channel layer answers in time."""
        try:
            message = {"type": "changed", "from": self.name, **members}
            await asyncio.wait_for(get_channel_layer().group_send(self._group, message), _PUBLISH_SECONDS)
        except Exception as error:  # The change is stored, and the others will find it by looking.
            _log.info("The channel layer did not take a message: %r", error)

    async def listen(self, hear: Callable[[dict[str, Any]], None]) -> None:
        """Pass on the other processes' messages, for ever."""
        layer = get_channel_layer()
        while True:
            try:
                channel = await layer.new_channel()
                await layer.group_add(self._group, channel)
                while True:
                    if (message := await layer.receive(channel))["from"] != self.name:
                        hear(message)
            except Exception as error:
                _log.warning("The channel layer cannot be heard, so viewers' updates may be late: %r", error)
                await asyncio.sleep(settings.LOOK_SECONDS)
