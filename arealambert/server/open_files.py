"""The limit on open files, of which each socket and each HTTP connection takes one."""

import sys
from collections.abc import Awaitable, Callable
from contextlib import suppress

from arealambert.server.body_limit import Message, Receive, Send

# Where the hard limit is "unlimited" the kernel still has one: Linux's usual, and then macOS's.
_KERNEL_LIMITS = (2**20, 61_440, 24_576, 10_240)
_LEAST_SPARE, _MOST_SPARE = 128, 2048
_TRY_AGAIN_LATER = 1013


def raise_limit() -> None:
    """As far as the system allows. A process starts with 1,024 on Linux, or 256 on macOS."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        for wanted in (hard, *_KERNEL_LIMITS):
            if soft != resource.RLIM_INFINITY and wanted > soft:
                with suppress(ValueError, OSError):
                    resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
                    return


def most_sockets() -> int:
    """What this process's limit leaves, with a quarter kept for HTTP, the database and the workers."""
    if sys.platform == "win32":
        return sys.maxsize
    import resource

    limit = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
    if limit == resource.RLIM_INFINITY:
        return sys.maxsize
    return max(0, limit - min(max(limit // 4, _LEAST_SPARE), _MOST_SPARE))


class SocketLimit:
    """ASGI middleware that turns sockets away near the limit. Their pages poll instead, and try again later."""

    def __init__(self, application: Callable[..., Awaitable[None]], most: int) -> None:
        self._application = application
        self._free = most

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        if scope["type"] != "websocket":
            return await self._application(scope, receive, send if self._free else _closing(send))
        if not self._free:
            await receive()
            await send({"type": "websocket.accept"})
            return await send({"type": "websocket.close", "code": _TRY_AGAIN_LATER, "reason": "The server is full."})
        self._free -= 1
        try:
            return await self._application(scope, receive, send)
        finally:
            self._free += 1


def _closing(send: Send) -> Send:
    """A page that polls would keep its connection open, and take the very file that its socket was refused."""

    async def send_and_close(message: Message) -> None:
        if message["type"] == "http.response.start":
            message = {**message, "headers": [*message.get("headers", ()), (b"connection", b"close")]}
        await send(message)

    return send_and_close
